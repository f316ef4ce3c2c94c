/**
 * `Math.exp` and `Math.log` of many numbers at half the cost. The engine's are correctly rounded, but are calls out of compiled
 * code. These use tables (Tang, 1989 and 1990), and ask the engine whenever the last bit is in doubt (Ziv, 1991).
 */

import { vectorBatches } from "./exponential_avx.ts";
import { BATCH, type Batch, doubts, logarithms, powers, scales, WIDEST_EXPONENT } from "./exponential_tables.ts";

const expBatch: Batch = (out, from, start, end) => {
  let count = 0;
  for (let i = start; i < end; i++) {
    // Adding 1.5 * 2^52 rounds to a whole number. The first part of log(2) / 512 has few bits, so its product is exact.
    const x = from[i], steps = x * 738.6598609351493 + 6755399441055744 - 6755399441055744;
    const k = steps | 0, at = (k & 511) << 1, head = powers[at];
    const t = x - steps * 0.0013538030871131923 + steps * 8.204912251330243e-14;
    const growth = t + t * t * (0.5 + t * (1 / 6) + t * t * (1 / 24 + t * (1 / 120)));
    const tail = head * growth + powers[at + 1] * (1 + growth), result = head + (tail + 8e-19);
    if (result === head + (tail - 8e-19) && Math.abs(x) < 700) out[i] = result * scales[(k >> 9) + WIDEST_EXPONENT];
    else out[doubts[count++] = i] = x;
  }
  return count;
};

const logBatch: Batch = (out, from, start, end) => {
  const words = new Int32Array(from.buffer, from.byteOffset, 2 * end);
  let count = 0;
  for (let i = start; i < end; i++) {
    const x = from[i], high = words[2 * i + 1], exponent = (high >> 20) - 1023, at = high >> 10 & 1020;
    if (exponent >= -WIDEST_EXPONENT && exponent <= WIDEST_EXPONENT) {
      const middle = logarithms[at], reciprocal = logarithms[at + 1];
      const offset = x * scales[WIDEST_EXPONENT - exponent] - middle, t = offset * reciprocal, square = t * t;
      // With `t` cut to 30 binary places, the head is exact.
      const coarse = t + 6291456 - 6291456, head = exponent * 0.6931471805598903 + logarithms[at + 2] + coarse;
      const curve = t * (1 / 3) - 0.5 + square * (t * 0.2 - 0.25 + square * (t * (1 / 7) - 1 / 6));
      const fine = exponent * 5.497923018708371e-14 + logarithms[at + 3] + (offset - coarse * middle) * reciprocal;
      const tail = fine + square * curve, result = head + (tail + 3e-21);
      if (result === head + (tail - 3e-21)) {
        out[i] = result;
        continue;
      }
    }
    out[doubts[count++] = i] = x;
  }
  return count;
};

export const portableBatches = { exp: expBatch, log: logBatch };

/** A call of machine code pays from this many numbers on. */
const FEWEST_FOR_VECTORS = 600;

export function fillInBatches(
  out: Float64Array,
  from: Float64Array,
  isLog: boolean,
  batches = out.length >= FEWEST_FOR_VECTORS && vectorBatches || portableBatches,
): boolean {
  let madeNaN = false;
  for (let start = 0; start < out.length; start += BATCH) {
    const count = (isLog ? batches.log : batches.exp)(out, from, start, Math.min(start + BATCH, out.length));
    for (let k = 0; k < count; k++) {
      const x = out[doubts[k]];
      if (isLog && x < 0) madeNaN = true;
      if (x === x) out[doubts[k]] = !isLog ? Math.exp(x) : x < 0 ? NaN : Math.log(x);
    }
  }
  return madeNaN;
}
