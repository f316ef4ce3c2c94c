/** Turns a vector of any atomic type into words whose signed order is the order wanted. */
import * as r from "../../api.ts";
import { MAX_INTEGER, NA_INTEGER, newIntegers } from "../../api.ts";
import { compareStrings } from "./collation.ts";
import { countingOrder, orderByWords, type Word } from "./radix.ts";
import { stringRanks } from "./string_ranks.ts";

export type Sortable = Exclude<r.AtomicVector, r.RawVector>;

function integerWord(data: Int32Array, decreasing: boolean, naLast: boolean): Int32Array {
  // Negation leaves NA the least word, and subtracting one wraps it round to the greatest.
  const word = newIntegers(data.length, false), sign = decreasing ? -1 : 1, shift = naLast ? 1 : 0;
  for (let i = 0; i < word.length; i++) word[i] = Math.imul(data[i], sign) - shift;
  return word;
}

const FEWEST_SPREAD = 1 << 14;
const cell = new Float64Array(1), cellWords = new Int32Array(cell.buffer);

/** The values spread evenly over 32 bits, which tells most of them apart; `null` if their range is not finite. */
function coarseWord(data: Float64Array, sign: number, missing: number): Int32Array | null {
  let low = Infinity, high = -Infinity;
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const scale = sign * (2 ** 32 - 16) / (high - low), origin = sign > 0 ? low : high;
  if (scale === 0 || !Number.isFinite(scale)) return null;
  const word = newIntegers(data.length, false);
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    word[i] = value !== value ? missing : (value - origin) * scale - 2147483640;
  }
  return word;
}

function addDoubleWords(words: Word[], data: Float64Array, decreasing: boolean, naLast: boolean): void {
  const sign = decreasing ? -1 : 1, missing = naLast ? MAX_INTEGER : NA_INTEGER;
  const high = (i: number): number => {
    // Adding zero merges -0 with 0.
    cell[0] = sign * data[i] + 0;
    return data[i] !== data[i] ? missing : cellWords[1] ^ (cellWords[1] >> 31 >>> 1);
  };
  const low = (i: number): number => {
    cell[0] = sign * data[i] + 0;
    return data[i] !== data[i] ? 0 : cellWords[0] ^ (cellWords[1] >> 31) ^ NA_INTEGER;
  };
  const coarse = data.length >= FEWEST_SPREAD ? coarseWord(data, sign, missing) : null;
  if (coarse !== null) return void words.push(coarse, high, low);
  const first = newIntegers(data.length, false);
  for (let i = 0; i < data.length; i++) first[i] = high(i);
  words.push(first, low);
}

export function addWords(words: Word[], x: Sortable, decreasing: boolean, naLast: boolean, byCodePoint: boolean) {
  if (x.type === "double") addDoubleWords(words, x.data, decreasing, naLast);
  else if (x.type === "complex") {
    for (const part of [0, 1]) {
      const parts = Float64Array.from({ length: x.length }, (_, i) => isMissingAt(x, i) ? NaN : x.data[2 * i + part]);
      addDoubleWords(words, parts, decreasing, naLast);
    }
  } else {
    const data = x.type === "character" ? stringRanks(r.getStrings(x), byCodePoint) : x.data;
    words.push(integerWord(data, decreasing, naLast));
  }
}

export function isMissingAt(x: Sortable, i: number): boolean {
  if (x.type === "double") return Number.isNaN(x.data[i]);
  if (x.type === "character") return x.data[i] === null;
  return x.type === "complex"
    ? Number.isNaN(x.data[2 * i]) || Number.isNaN(x.data[2 * i + 1])
    : x.data[i] === NA_INTEGER;
}

/** The sign of element `i` less element `j`, neither of them missing. */
export function compareAt(x: r.AtomicVector, i: number, j: number): number {
  if (x.type === "character") {
    return r.stringAt(x, i) === r.stringAt(x, j) ? 0 : compareStrings(r.stringAt(x, i)!, r.stringAt(x, j)!);
  }
  const data = x.data;
  if (x.type === "complex") {
    const part = data[2 * i] === data[2 * j] ? 1 : 0;
    i = 2 * i + part;
    j = 2 * j + part;
  }
  return data[i] < data[j] ? -1 : data[i] > data[j] ? 1 : 0;
}

/** The positions from 0 that sort `x`, stably. `naLast` is 1, 0, or `NA_INTEGER` to leave the missing out. */
export function sortedPositions(x: Sortable, decreasing = false, naLast = 1, byCodePoint = false): Int32Array {
  const counted = (x.type === "integer" || x.type === "logical") && !decreasing && countingOrder(x.data);
  if (counted) return counted;
  const words: Word[] = [];
  addWords(words, x, decreasing, naLast !== 0, byCodePoint);
  const positions = orderByWords(words);
  if (naLast !== NA_INTEGER) return positions;
  let count = positions.length;
  while (count > 0 && isMissingAt(x, positions[count - 1])) count--;
  return count === positions.length ? positions : positions.subarray(0, count);
}

/** Makes positions count from 1, in place. */
export function fromOne(positions: Int32Array): r.IntegerVector {
  for (let i = 0; i < positions.length; i++) positions[i]++;
  return r.integerVector(positions);
}
