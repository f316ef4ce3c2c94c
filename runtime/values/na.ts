/**
 * Missing values. `NA_real_` is a NaN whose low word is 1954. Typed arrays, arguments and local variables keep that
 * payload; constants, `number[]`, object fields, `Map`s, `Math.*` and `**` may drop it.
 */

/** NA in integer and logical vectors. In character vectors NA is `null`. */
export const NA_INTEGER = -2147483648;
export const MAX_INTEGER = 2147483647;

const NA_PAYLOAD = 1954;
const cells = new Float64Array(2);
const words = new Uint32Array(cells.buffer);
words[0] = NA_PAYLOAD;
words[1] = 0x7ff80000;

/** `NA_real_`. A function, because V8 would fold a constant into a plain NaN. */
export function naReal(): number {
  return cells[0];
}

/** Whether a double is NA and not merely NaN. `x !== x` tests for either. */
export function isNaReal(x: number): boolean {
  if (x === x) return false;
  cells[1] = x;
  return words[2] === NA_PAYLOAD;
}

export function integerToDouble(x: number): number {
  return x === NA_INTEGER ? cells[0] : x;
}
