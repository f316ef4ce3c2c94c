/** `sample.int`. Each method consumes uniforms exactly as GNU R's does, so that seeded scripts agree. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import {
  fillIndices,
  fillShrinkingIndices,
  generator,
  openGenerator,
  REJECTION,
  uniform,
  uniformIndex,
} from "./uniform.ts";

function drawWithoutReplacement(n: number, out: Int32Array | Float64Array): void {
  fillShrinkingIndices(out, n);
  if (out.length * 64 < n) {
    // Only the places that differ from the identity are stored.
    const moved = new Map<number, number>();
    for (let i = 0; i < out.length; i++) {
      const j = out[i];
      out[i] = (moved.get(j) ?? j) + 1;
      moved.set(j, moved.get(--n) ?? n);
    }
    return;
  }
  const pool = r.newIntegers(n);
  for (let i = 0; i < n; i++) pool[i] = i + 1;
  for (let i = 0; i < out.length; i++) {
    const j = out[i];
    out[i] = pool[j];
    pool[j] = pool[--n];
  }
}

function drawRejectingRepeats(n: number, out: Int32Array | Float64Array): void {
  const seen = new Set<number>();
  while (seen.size < out.length) {
    const value = out[seen.size] = uniformIndex(n) + 1;
    seen.add(value);
  }
}

/** Heapsorts the weights into decreasing order and returns their labels. Its order of ties decides the draws. */
function sortWeights(weights: Float64Array): Int32Array {
  const n = weights.length, labels = r.newIntegers(n);
  for (let i = 0; i < n; i++) labels[i] = i + 1;
  const siftDown = (hole: number, end: number, weight: number, label: number): void => {
    for (let child = 2 * hole + 1; child < end; child = 2 * hole + 1) {
      if (child + 1 < end && weights[child] > weights[child + 1]) child++;
      if (!(weight > weights[child])) break;
      weights[hole] = weights[child];
      labels[hole] = labels[child];
      hole = child;
    }
    weights[hole] = weight;
    labels[hole] = label;
  };
  for (let i = (n >> 1) - 1; i >= 0; i--) siftDown(i, n, weights[i], labels[i]);
  for (let end = n - 1; end > 0; end--) {
    const weight = weights[end], label = labels[end];
    weights[end] = weights[0];
    labels[end] = labels[0];
    siftDown(0, end, weight, label);
  }
  return labels;
}

/** Walker's alias method, as in Ripley (1987). */
function drawByAlias(weights: Float64Array, out: Int32Array): void {
  const n = weights.length, cutoffs = weights.map((weight) => weight * n);
  const aliases = r.newIntegers(n), queue = r.newIntegers(n);
  let large = n;
  for (let i = 0, small = 0; i < n; i++) queue[cutoffs[i] < 1 ? small++ : --large] = i;
  for (let k = 0; k < n - 1 && large > 0 && large < n; k++) {
    const donor = aliases[queue[k]] = queue[large];
    cutoffs[donor] += cutoffs[queue[k]] - 1;
    if (cutoffs[donor] < 1) large++;
  }
  for (let i = 0; i < out.length; i++) {
    const point = generator.sampleKind === REJECTION ? uniformIndex(n) + uniform() : uniform() * n,
      k = Math.floor(point);
    out[i] = (point < cutoffs[k] + k ? k : aliases[k]) + 1;
  }
}

function drawWeighted(weights: Float64Array, out: Int32Array): void {
  const n = weights.length;
  let substantial = 0;
  for (let i = 0; i < n; i++) if (n * weights[i] > 0.1) substantial++;
  if (substantial > 200) return drawByAlias(weights, out);
  const labels = sortWeights(weights);
  for (let i = 1; i < n; i++) weights[i] += weights[i - 1];
  for (let i = 0; i < out.length; i++) {
    const point = uniform();
    let j = 0;
    while (j < n - 1 && point > weights[j]) j++;
    out[i] = labels[j];
  }
}

function drawWeightedOnce(weights: Float64Array, out: Int32Array): void {
  const labels = sortWeights(weights);
  for (let i = 0, last = weights.length - 1, remaining = 1; i < out.length; i++, last--) {
    const point = remaining * uniform();
    let j = 0;
    for (let mass = weights[0]; j < last && point > mass;) mass += weights[++j];
    out[i] = labels[j];
    remaining -= weights[j];
    if (i + 1 === out.length) return;
    weights.copyWithin(j, j + 1, last + 1);
    labels.copyWithin(j, j + 1, last + 1);
  }
}

export function normalized(prob: Float64Array, needed: number): Float64Array {
  let sum = 0, positive = 0;
  for (let i = 0; i < prob.length; i++) {
    if (!Number.isFinite(prob[i])) throw new RError("NA in probability vector");
    if (prob[i] < 0) throw new RError("negative probability");
    if (prob[i] > 0) positive++;
    sum += prob[i];
  }
  if (positive < Math.max(needed, 1)) throw new RError("too few positive probabilities");
  const weights = r.newDoubles(prob.length);
  for (let i = 0; i < prob.length; i++) weights[i] = prob[i] / sum;
  return weights;
}

function sampleIntegers(population: RValue, count: RValue | undefined, replace: boolean, prob: RValue, hash?: boolean) {
  if (r.lengthOf(population) !== 1) throw new RError("length(n) == 1L is not TRUE");
  const extent = r.firstDouble(population), n = Math.floor(extent);
  const size = count === undefined ? n : r.lengthOf(count) === 1 ? Math.trunc(r.firstDouble(count)) : NaN;
  if (!(extent >= 0 && extent <= 4.5e15) || (size > 0 && extent === 0)) throw new RError("invalid first argument");
  if (!(size >= 0 && size < Infinity)) throw r.invalidArgument("size");
  if (prob.type !== "NULL" && r.lengthOf(prob) !== n) throw new RError("incorrect number of probabilities");
  if (!replace && size > extent) {
    throw new RError("cannot take a sample larger than the population when 'replace = FALSE'");
  }
  openGenerator();
  if (prob.type !== "NULL") {
    const weights = normalized(r.asDouble(prob).data, replace ? 1 : size), drawn = r.allocInteger(size);
    (replace ? drawWeighted : drawWeightedOnce)(weights, drawn.data);
    return drawn;
  }
  if (size === 1 && n <= r.MAX_INTEGER && !hash) return r.integer(uniformIndex(n) + 1);
  const result = n > r.MAX_INTEGER ? r.allocDouble(size) : r.allocInteger(size), out = result.data;
  if (hash ?? (n > 1e7 && !replace && size <= n / 2)) {
    if (size > n / 2) throw new RError("This algorithm is for size <= n/2");
    drawRejectingRepeats(extent, out);
  } else if (replace) fillIndices(out, n > r.MAX_INTEGER ? extent : n);
  else drawWithoutReplacement(n, out);
  return result;
}

builtin(
  "sample.int",
  "n, size = n, replace = FALSE, prob = NULL, useHash = (n > 1e+07 && !replace && is.null(prob) && size <= n/2)",
  [arg.value, arg.optional(arg.value), arg.flag, arg.value, arg.optional(arg.flag)],
  sampleIntegers,
);
