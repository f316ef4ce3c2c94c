/** Distances between rows, and hierarchical clustering. A `dist` holds the lower triangle by columns. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { allFinite, Matrix } from "../linalg/matrix.ts";
import { DOUBLES, fields, routine, SCRATCH } from "../statistics/routine.ts";

type Numbers = Float64Array;
const EUCLIDEAN = 1, MAXIMUM = 2, MANHATTAN = 3, CANBERRA = 4, BINARY = 5;

/** Coordinates that cannot be compared are left out, and the sum is scaled up for them. */
function distance(x: Numbers, a: number, b: number, width: number, method: number, power: number): number {
  let sum = 0, count = 0, present = 0;
  for (let k = 0; k < width; k++) {
    const u = x[a + k], v = x[b + k];
    let gap = Math.abs(u - v);
    if (method === BINARY) {
      if (Number.isFinite(gap)) count++, present += +(u !== 0 || v !== 0), sum += +((u !== 0) !== (v !== 0));
      else if (u === u && v === v) r.warn("treating non-finite values as NA");
      continue;
    }
    if (method === CANBERRA) gap = gap === Infinity ? 1 : gap / (Math.abs(u) + Math.abs(v));
    if (gap !== gap) continue;
    count++;
    if (method === MAXIMUM) sum = Math.max(sum, gap);
    else sum += method === EUCLIDEAN ? gap * gap : method <= CANBERRA ? gap : Math.pow(gap, power);
  }
  if (count === 0) return r.naReal();
  if (method === BINARY || method === MAXIMUM) return sum && sum / (present || 1);
  if (count < width) sum /= count / width;
  return method === EUCLIDEAN
    ? Math.sqrt(sum)
    : method === MANHATTAN || method === CANBERRA
    ? sum
    : Math.pow(sum, 1 / power);
}

export function squaredDistance(x: Numbers, a: number, y: Numbers, b: number, width: number): number {
  let sum = 0;
  for (let k = 0; k < width; k++) sum += (x[a + k] - y[b + k]) * (x[a + k] - y[b + k]);
  return sum;
}

routine("rowDistances", "x, method, p", [arg.value, arg.int, arg.number], (x, method, power) => {
  if (method > BINARY && !(power > 0 && power < Infinity)) throw new RError("distance(): invalid p");
  const { re: data, rows: width, columns: n } = Matrix.from(x, false).adjoint(),
    out = r.newDoubles(n * (n - 1) / 2 || 0);
  const plain = method === EUCLIDEAN && width > 0 && allFinite(data);
  for (let j = 0, at = 0; j < n; j++) {
    if (plain) {
      for (let i = j + 1; i < n; i++) out[at++] = Math.sqrt(squaredDistance(data, i * width, data, j * width, width));
    } else for (let i = j + 1; i < n; i++) out[at++] = distance(data, i * width, j * width, width, method, power);
  }
  return r.doubleVector(out);
});

routine("squareDistances", "d, n", [DOUBLES, arg.int], (d, n) => {
  if (d.length !== n * (n - 1) / 2) throw new RError("dissimilarities of improper length");
  const result = Matrix.zeros(n, n), out = result.re;
  for (let j = 0, at = 0; j < n; at += n - ++j) out.set(d.subarray(at, at + n - j - 1), j * n + j + 1);
  for (let top = 0; top < n; top += 32) {
    for (let j = top + 1; j < n; j++) for (let i = top; i < Math.min(top + 32, j); i++) out[i + j * n] = out[j + i * n];
  }
  return result.toValue();
});

const WARD = 1, SINGLE = 2, COMPLETE = 3, AVERAGE = 4, MCQUITTY = 5, MEDIAN = 6, CENTROID = 7, WARD_SQUARED = 8;

/** Lance and Williams: the distance of a cluster of size `k` from the union of two of sizes `i` and `j`. */
function linkage(method: number, toI: number, toJ: number, between: number, i: number, j: number, k: number): number {
  switch (method) {
    case SINGLE:
      return Math.min(toI, toJ);
    case COMPLETE:
      return Math.max(toI, toJ);
    case AVERAGE:
      return (i * toI + j * toJ) / (i + j);
    case MCQUITTY:
      return (toI + toJ) / 2;
    case MEDIAN:
      return (toI + toJ - between / 2) / 2;
    case CENTROID:
      return (i * toI + j * toJ - i * j * between / (i + j)) / (i + j);
    case WARD:
    default:
      return ((i + k) * toI + (j + k) * toJ - k * between) / (i + j + k);
  }
}

function positionOfLeast(values: Numbers): number {
  let best = 0;
  for (let k = 1, least = values[0]; k < values.length; k++) if (values[k] < least) least = values[best = k];
  return best;
}

/** -1 if no cluster is left after `i`. */
function nearestAfter(d: Numbers, start: number, i: number, labels: Int32Array): number {
  let best = -1;
  for (let j = i + 1, least = Infinity; j < labels.length; j++) {
    if (d[start + j] < least && labels[j] !== 0) least = d[start + (best = j)];
  }
  return best;
}

function leafOrder(merge: Int32Array): Int32Array {
  const steps = merge.length / 2, order: number[] = [];
  for (const pending = [steps]; pending.length > 0;) {
    const node = pending.pop()!;
    if (node < 0) order.push(-node);
    else pending.push(merge[node - 1 + steps], merge[node - 1]);
  }
  return Int32Array.from(order);
}

/** Murtagh's (1985) algorithm: each cluster remembers its nearest neighbour among those after it. */
routine("agglomerate", "d, sizes, method", [SCRATCH, SCRATCH, arg.int], (d, sizes, method) => {
  if (!allFinite(d)) throw new RError("NA/NaN/Inf in foreign function call (arg 10)");
  if (method === WARD_SQUARED) { for (let at = 0; at < d.length; at++) d[at] *= d[at]; }
  const n = sizes.length,
    nearest = r.newIntegers(n),
    gaps = r.newDoubles(n),
    merge = r.newIntegers(2 * n - 2),
    height = r.newDoubles(n - 1);
  const starts = nearest.map((_, i) => i * n - (i + 1) * (i + 2) / 2), labels = nearest.map((_, i) => -i - 1);
  const findNearest = (i: number) => {
    const j = nearestAfter(d, starts[i], i, labels);
    gaps[i] = j < 0 ? Infinity : d[starts[i] + (nearest[i] = j)];
  };
  const relink = (i: number, j: number, between: number) => {
    for (let k = 0; k < n; k++) {
      if (labels[k] === 0 || k === i) continue;
      const at = k < i ? starts[k] + i : starts[i] + k;
      d[at] = linkage(method, d[at], d[k < j ? starts[k] + j : starts[j] + k], between, sizes[i], sizes[j], sizes[k]);
      if (k < i && d[at] < gaps[k]) gaps[k] = d[at], nearest[k] = i;
    }
  };
  for (let i = 0; i < n; i++) findNearest(i);
  for (let step = 0; step < n - 1; step++) {
    const i = positionOfLeast(gaps),
      j = nearest[i],
      between = gaps[i],
      swapped = labels[i] > 0 && labels[j] < labels[i];
    height[step] = method === WARD_SQUARED ? Math.sqrt(between) : between;
    [merge[step], merge[step + n - 1]] = swapped ? [labels[j], labels[i]] : [labels[i], labels[j]];
    [labels[i], labels[j], gaps[j]] = [step + 1, 0, Infinity];
    relink(i, j, between);
    sizes[i] += sizes[j];
    for (let k = 0; k < j; k++) if (labels[k] !== 0 && (nearest[k] === i || nearest[k] === j)) findNearest(k);
  }
  return fields({ merge: r.withDim(r.integerVector(merge), [n - 1, 2]), height, order: leafOrder(merge) });
});

/** The group of each observation when `k` groups are left, numbered by first appearance. */
routine("groupsOfTree", "merge, k", [arg.integers, arg.int], ({ data: merge }, k) => {
  const steps = merge.length / 2,
    roots = r.newIntegers(steps + 1),
    groups = r.newIntegers(steps + 1),
    numbers = new Map<number, number>();
  for (let step = steps + 1 - k; step >= 1; step--) {
    for (const child of [merge[step - 1], merge[step - 1 + steps]]) {
      (child > 0 ? roots : groups)[child > 0 ? child : -child - 1] = roots[step] || step;
    }
  }
  return r.integerVector(
    groups.map((root, i) => numbers.get(root || -i - 1) ?? numbers.set(root || -i - 1, numbers.size + 1).size),
  );
});
