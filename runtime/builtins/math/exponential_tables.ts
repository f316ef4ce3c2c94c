/** What the portable and the vector forms of `exp` and `log` share. The tables are made when this is loaded. */

const POWER_STEPS = 512, LOG_STEPS = 256;
export const WIDEST_EXPONENT = 1020;

/** `2^(j / POWER_STEPS)` as pairs of head and tail, and the whole powers of two. */
export const powers = new Float64Array(2 * POWER_STEPS), scales = new Float64Array(2 * WIDEST_EXPONENT + 1);
/** For the middle of each step from 1 to 2: itself, its reciprocal, and the head and tail of its logarithm. */
export const logarithms = new Float64Array(4 * LOG_STEPS);

export const BATCH = 4096;
/** The positions in a batch that are left to the engine. */
export const doubts = new Int32Array(BATCH);

/** Sets `out` from `start` to `end`, but only copies the numbers it notes in `doubts`, and says how many those are. */
export type Batch = (out: Float64Array, from: Float64Array, start: number, end: number) => number;

/** `2 * atanh(1 / n)`, which is the logarithm of `(n + 1) / (n - 1)`, in units of `2^-100`. */
function fixedLogarithm(n: bigint): bigint {
  let sum = 0n;
  for (let term = (2n << 100n) / n, k = 1n; term > 0n; term /= n * n, k += 2n) sum += term / k;
  return sum;
}

/** Stores a number in units of `2^-100` as a head with `bits` binary places and a tail. */
function storeSplit(table: Float64Array, at: number, fixed: bigint, bits: bigint): void {
  const head = fixed >> 100n - bits << 100n - bits;
  table[at] = Number(head) / 2 ** 100;
  table[at + 1] = Number(fixed - head) / 2 ** 100;
}

function fillTables(): void {
  const step = fixedLogarithm(3n) / BigInt(POWER_STEPS);
  let root = 0n;
  for (let term = 1n << 100n, k = 1n; term > 0n; term = (term * step >> 100n) / k++) root += term;
  for (let j = 0, power = 1n << 100n; j < POWER_STEPS; j++, power = power * root >> 100n) {
    storeSplit(powers, 2 * j, power, 52n);
  }
  for (let i = 0, scale = 2 ** -WIDEST_EXPONENT; i < scales.length; i++, scale *= 2) scales[i] = scale;
  for (let j = 0, sum = fixedLogarithm(BigInt(4 * LOG_STEPS + 1)); j < LOG_STEPS; j++) {
    logarithms[4 * j + 1] = 1 / (logarithms[4 * j] = 1 + (j + 0.5) / LOG_STEPS);
    storeSplit(logarithms, 4 * j + 2, sum, 42n);
    sum += fixedLogarithm(BigInt(2 * (LOG_STEPS + j + 1)));
  }
}

fillTables();
