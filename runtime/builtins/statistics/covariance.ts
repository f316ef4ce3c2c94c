/** `var`, `sd`, `cov` and `cor`. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { applyExponentSteps, countExponentSteps, Extended, productError, sumError } from "../arithmetic/extended.ts";
import { addProduct, Block, mirrorUpper } from "../linalg/multiply.ts";
import { ranksOf } from "../sorting/order.ts";
import { meanOf } from "../summary/sums.ts";

const builtin = r.builtinsOf("stats");

const USES = ["all.obs", "complete.obs", "pairwise.complete.obs", "everything", "na.or.complete"] as const;
type Use = typeof USES[number];
type Method = "pearson" | "kendall" | "spearman";
const LONGEST_EXACT = 2000, FEWEST_BLOCKED_TERMS = 5e4;

const sum = new Extended();

/** The sum of products of deviations over `n - 1`, with the digits of GNU R's `long double` sums. */
function comoment(x: Float64Array, xMean: number, y: Float64Array, yMean: number): number {
  const n = x.length;
  let head = 0, tail = 0, i = 0;
  for (; n > LONGEST_EXACT && i + 4 <= n; i += 4) {
    const block = (x[i] - xMean) * (y[i] - yMean) + (x[i + 1] - xMean) * (y[i + 1] - yMean) +
      ((x[i + 2] - xMean) * (y[i + 2] - yMean) + (x[i + 3] - xMean) * (y[i + 3] - yMean));
    const next = head + block;
    tail += sumError(head, block, next);
    head = next;
  }
  for (; i < n; i++) {
    const a = x[i] - xMean, b = y[i] - yMean, product = a * b, next = head + product;
    tail += sumError(head, product, next) + productError(a, b, product) +
      (a * sumError(y[i], -yMean, b) + b * sumError(x[i], -xMean, a));
    head = next;
  }
  return sum.set(head).add(tail === tail ? tail : 0).divide(n - 1).value;
}

/** Kendall's sum over ordered pairs. */
function concordance(x: Float64Array, y: Float64Array): number {
  let total = 0;
  for (let i = 1; i < x.length; i++) {
    for (let j = 0; j < i; j++) total += (+(x[i] > x[j]) - +(x[i] < x[j])) * (+(y[i] > y[j]) - +(y[i] < y[j]));
  }
  return 2 * total;
}

class Variable {
  readonly values: Float64Array;
  readonly mean: number;
  readonly incomplete: boolean;
  private knownSpread: number | undefined;
  private knownRescaled: [Variable, number] | undefined;

  constructor(values: Float64Array, private readonly method: Method) {
    this.mean = meanOf(values, 0, values.length, 1);
    this.incomplete = this.mean !== this.mean && values.some(Number.isNaN);
    this.values = values;
    if (method !== "spearman" || this.incomplete) return;
    this.values = ranksOf(r.doubleVector(values), "average");
    this.mean = (values.length + 1) / 2;
  }

  covariance(other: Variable): number {
    if (this.incomplete || other.incomplete || this.values.length < 2) return r.naReal();
    if (this.method === "kendall") return concordance(this.values, other.values);
    const value = comoment(this.values, this.mean, other.values, other.mean);
    return Number.isFinite(value) ? value : this.rescaledCovariance(other);
  }

  rescaledCovariance(other: Variable): number {
    const [x, xSteps] = this.rescaled, [y, ySteps] = other.rescaled;
    return applyExponentSteps(comoment(x.values, x.mean, y.values, y.mean), xSteps + ySteps);
  }

  /** This variable brought to a magnitude whose squares are in range, and the exponent steps that were removed. */
  get rescaled(): [Variable, number] {
    if (this.knownRescaled !== undefined) return this.knownRescaled;
    let largest = 0;
    for (let i = 0; i < this.values.length; i++) largest = Math.max(largest, Math.abs(this.values[i]));
    const steps = countExponentSteps(largest);
    const variable = steps === 0
      ? this
      : new Variable(this.values.map((x) => applyExponentSteps(x, -steps)), this.method);
    return this.knownRescaled = [variable, steps];
  }

  get spread(): number {
    return this.knownSpread ??= Math.sqrt(this.covariance(this));
  }
}

function columnsOf(x: RValue): Float64Array[] {
  const data = r.asDouble(x).data, dim = r.dimOf(x);
  if (dim?.length !== 2) return [data];
  return Array.from({ length: dim[1] }, (_, j) => data.subarray(j * dim[0], (j + 1) * dim[0]));
}

function completeRows(columns: Float64Array[]): Float64Array[] {
  const dropped = r.newBytes(columns[0].length);
  for (const column of columns) for (let i = 0; i < column.length; i++) if (column[i] !== column[i]) dropped[i] = 1;
  return dropped.includes(1) ? columns.map((column) => column.filter((_, i) => dropped[i] === 0)) : columns;
}

function blockedCovariances(out: Float64Array, xs: Variable[], ys: Variable[]): void {
  const n = xs[0].values.length;
  const centered = (variables: Variable[]): Block => {
    const data = r.newDoubles(n * variables.length);
    variables.forEach(({ values, mean }, j) => {
      for (let i = 0; i < n; i++) data[i + j * n] = values[i] - mean;
    });
    return new Block(data, n, variables.length);
  };
  const left = centered(xs);
  addProduct(new Block(out, xs.length, ys.length), left.transposed(), xs === ys ? left : centered(ys), 1, xs === ys);
  for (let i = 0; i < out.length; i++) out[i] /= n - 1;
}

const isModerate = (spread: number): boolean => spread > 1e-140 && spread < 1e140;

function associations(
  x: Float64Array[],
  y: Float64Array[],
  use: Use,
  method: Method,
  correlate: boolean,
): Float64Array {
  const same = x === y, pairwise = use === "pairwise.complete.obs", out = r.newDoubles(x.length * y.length);
  const xs = x.map((column) => new Variable(column, method)),
    ys = same ? xs : y.map((column) => new Variable(column, method));
  const complete = !xs.some((variable) => variable.incomplete) && !ys.some((variable) => variable.incomplete);
  if (use === "all.obs" && !complete) throw new RError("missing observations in cov/cor");
  const blocked = complete && method !== "kendall" && out.length >= 64 &&
    out.length * x[0].length >= FEWEST_BLOCKED_TERMS;
  if (blocked) blockedCovariances(out, xs, ys);
  let constant = false;
  for (let j = 0; j < y.length; j++) {
    for (let i = 0; i < (same ? j + 1 : x.length); i++) {
      let a = xs[i], b = ys[j];
      if (pairwise && (a.incomplete || b.incomplete)) {
        [a, b] = completeRows([x[i], y[j]]).map((column) => new Variable(column, method));
      }
      if (correlate && !(isModerate(a.spread) && isModerate(b.spread))) [a, b] = [a.rescaled[0], b.rescaled[0]];
      const at = i + j * x.length, isKnown = blocked && a === xs[i] && b === ys[j] && Number.isFinite(out[at]);
      const covariance = isKnown ? out[at] : a.covariance(b);
      if (correlate && a === b && !pairwise && a.values.length > 1) out[at] = 1;
      else if (!correlate || r.isNaReal(covariance)) out[at] = covariance;
      else if (a.spread === 0 || b.spread === 0) out[at] = r.naReal(), constant = true;
      else out[at] = same && i === j ? 1 : Math.max(-1, Math.min(1, covariance / (a.spread * b.spread)));
    }
  }
  if (same) mirrorUpper(out, x.length);
  if (constant) r.warn("the standard deviation is zero");
  return out;
}

function covariance(x: RValue, y: RValue, use: Use, method: Method, correlate: boolean): RValue {
  if (x === r.NULL) throw new RError("'x' is NULL");
  if (r.isFactor(x) || r.isFactor(y)) {
    throw new RError(
      "Calling var(x) on a factor x is defunct.\n" +
        "  Use something like 'all(duplicated(x)[-1L])' to test for a constant vector.",
    );
  }
  let xs = columnsOf(x), ys = y === r.NULL ? xs : columnsOf(y);
  if (xs.length > 0 && ys.length > 0 && xs[0].length !== ys[0].length) throw new RError("incompatible dimensions");
  if (r.lengthOf(x) === 0 && use !== "everything" && use !== "na.or.complete") {
    throw new RError(use === "complete.obs" ? "no complete element pairs" : "'x' is empty");
  }
  if (xs.length > 0 && (use === "complete.obs" || use === "na.or.complete")) {
    const kept = completeRows(xs === ys ? xs : [...xs, ...ys]);
    [xs, ys] = xs === ys ? [kept, kept] : [kept.slice(0, xs.length), kept.slice(xs.length)];
    if (use === "complete.obs" && xs[0].length === 0) throw new RError("no complete element pairs");
  }
  const result = r.doubleVector(associations(xs, ys, use, method, correlate)), sides = [x, y === r.NULL ? x : y];
  if (!sides.some((side) => r.dimOf(side)?.length === 2)) return result;
  const labels = sides.map((side) => r.dimOf(side)?.length === 2 && r.dimnamesOf(side)?.data[1] || r.NULL);
  r.withDim(result, [xs.length, ys.length]);
  return labels.some((side) => side !== r.NULL) ? r.setAttr(result, "dimnames", r.list(labels)) : result;
}

const USE = arg.custom((x): Use => {
  const given = r.firstString(x) ?? "NA", matches = USES.filter((use) => use.startsWith(given));
  if (matches.length !== 1) throw r.invalidArgument("use");
  return matches[0];
});

const DATA = arg.custom((x) => r.hasClass(x, "data.frame") ? r.callNamed("as.matrix", [x]) : x);

function variance(x: RValue, skipNa: boolean): number {
  const data = r.asDouble(x).data, variable = new Variable(skipNa ? completeRows([data])[0] : data, "pearson");
  return variable.covariance(variable);
}

builtin("var", "x, y = NULL, na.rm = FALSE, use", [DATA, DATA, arg.flag, arg.optional(USE)], (x, y, skipNa, use) => {
  if (r.isNumeric(x) && x.attrs === null && y === r.NULL && use === undefined) return r.double(variance(x, skipNa));
  for (const [name, value] of Object.entries({ x, y })) {
    if (value !== r.NULL && !r.isAtomic(value)) throw new RError(`is.atomic(${name}) is not TRUE`);
  }
  return covariance(x, y, use ?? (skipNa ? "na.or.complete" : "everything"), "pearson", false);
});

builtin("sd", "x, na.rm = FALSE", [arg.value, arg.flag], (x, skipNa) => {
  if (r.isFactor(x) || x.type === "list" && !r.isObject(x)) return r.callNamed("stats::var", [x]);
  const value = variance(r.isObject(x) ? r.callNamed("as.double", [x]) : x, skipNa);
  return r.double(value === value ? Math.sqrt(value) : value);
});

function isNumbers(x: RValue): boolean {
  return r.isNumeric(x) &&
    (!r.isObject(x) || x.type === "logical" || r.firstLogical(r.callNamed("is.numeric", [x])) === 1);
}

for (const name of ["cov", "cor"]) {
  builtin(
    name,
    'x, y = NULL, use = "everything", method = c("pearson", "kendall", "spearman")',
    [DATA, DATA, USE, arg.optional(arg.choice("pearson", "kendall", "spearman"))],
    (x, y, use, method = "pearson") => {
      if (y === r.NULL && r.dimOf(x)?.length !== 2) throw new RError("supply both 'x' and 'y' or a matrix-like 'x'");
      for (const [side, value] of Object.entries(y === r.NULL ? { x } : { x, y })) {
        if (isNumbers(value)) continue;
        throw new RError(
          name === "cor" ? `'${side}' must be numeric` : `is.numeric(${side}) || is.logical(${side}) is not TRUE`,
        );
      }
      if (name === "cov" && method !== "pearson" && use === "pairwise.complete.obs") {
        throw new RError("cannot handle 'pairwise.complete.obs'");
      }
      return covariance(x, y, use, method, name === "cor");
    },
  );
}
