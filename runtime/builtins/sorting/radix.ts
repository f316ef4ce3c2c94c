/**
 * Stable ordering by a list of 32-bit words per element. The first word is radix sorted; later words only break the
 * ties it leaves, which are usually few.
 */
import { NA_INTEGER, newIntegers, recycle } from "../../api.ts";

/** A word for every element, or a function that gives that of one. Arrays are used up by ordering. */
export type Word = Int32Array | ((position: number) => number);

const LONGEST_INSERTION_SORT = 20;
const MOST_DIGIT_BITS = 11, MOST_COUNTED = 1 << 16;

interface Pairs {
  readonly keys: Int32Array;
  readonly index: Int32Array;
}

/** The counts of digits, for each depth of recursion. */
const counters: Int32Array[] = [];

/** `from` may be `to`. */
function insertionSort(from: Pairs, { keys, index }: Pairs, start: number, end: number): void {
  const { keys: fromKeys, index: fromIndex } = from;
  for (let i = start; i < end; i++) {
    const key = fromKeys[i], position = fromIndex[i];
    let j = i;
    for (; j > start && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      index[j] = index[j - 1];
    }
    keys[j] = key;
    index[j] = position;
  }
}

let lowest = 0;

/** How many bits it takes to tell the keys from the least, which is left in `lowest`; 0 if they are in order. */
function spanOf(keys: Int32Array, start: number, end: number): number {
  let i = start + 1;
  while (i < end && keys[i - 1] <= keys[i]) i++;
  if (i === end) return 0;
  let low = keys[start], high = keys[i - 1];
  for (; i < end; i++) {
    const key = keys[i];
    if (key < low) low = key;
    else if (key > high) high = key;
  }
  lowest = low;
  return 32 - Math.clz32(high - low);
}

function countDigits(keys: Int32Array, start: number, end: number, low: number, shift: number, counts: Int32Array) {
  for (let i = start; i < end; i++) counts[(keys[i] - low | 0) >>> shift | 0]++;
}

/** Turns counts into the places where their groups start, and returns the bits that any count has. */
function accumulate(counts: Int32Array, digits: number, start: number): number {
  let bits = 0;
  for (let digit = 0; digit < digits; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
    bits |= count;
  }
  return bits;
}

function distribute(from: Pairs, to: Pairs, start: number, end: number, low: number, shift: number, next: Int32Array) {
  const { keys, index } = from, { keys: toKeys, index: toIndex } = to;
  for (let i = start; i < end; i++) {
    const key = keys[i], at = next[(key - low | 0) >>> shift | 0]++;
    toKeys[at] = key;
    toIndex[at] = index[i];
  }
}

class Sorter {
  private spare: Pairs | null = null;

  constructor(private readonly words: Word[], private readonly own: Pairs) {}

  sort(level: number, start: number, end: number): void {
    if (level > 0) this.load(this.words[level], start, end);
    if (end - start <= LONGEST_INSERTION_SORT) insertionSort(this.own, this.own, start, end);
    else this.radixSort(this.own, start, end, 0);
    if (level + 1 < this.words.length) this.breakTies(level + 1, start, end);
  }

  private breakTies(level: number, start: number, end: number): void {
    const keys = this.own.keys;
    for (let from = start; from < end - 1; from++) {
      if (keys[from] !== keys[from + 1]) continue;
      let to = from + 2;
      while (to < end && keys[to] === keys[from]) to++;
      this.sort(level, from, to);
      from = to - 1;
    }
  }

  private load(word: Word, start: number, end: number): void {
    const { keys, index } = this.own;
    if (word instanceof Int32Array) { for (let i = start; i < end; i++) keys[i] = word[index[i]]; }
    else for (let i = start; i < end; i++) keys[i] = word(index[i]);
  }

  /** Divides by the leading digit, so that all later work is in the cache. The result is left in `own`. */
  private radixSort(from: Pairs, start: number, end: number, depth: number): void {
    const { own } = this, bits = spanOf(from.keys, start, end), low = lowest, n = own.keys.length;
    if (bits === 0) return from === own ? undefined : insertionSort(from, own, start, end);
    const width = Math.min(bits, MOST_DIGIT_BITS, 32 - Math.clz32(end - start)), shift = bits - width;
    const to = from !== own ? own : this.spare ??= { keys: newIntegers(n, false), index: newIntegers(n, false) };
    const ends = counters[depth] ??= new Int32Array(1 << MOST_DIGIT_BITS), digits = 1 << width;
    for (let digit = 0; digit < digits; digit++) ends[digit] = 0;
    countDigits(from.keys, start, end, low, shift, ends);
    const hasLargeGroups = accumulate(ends, digits, start) > 15 && shift > 0;
    distribute(from, to, start, end, low, shift, ends);
    // Neighbouring small groups are finished together.
    let done = start;
    for (let digit = 0, first = start; hasLargeGroups && digit < digits; first = ends[digit++]) {
      if (ends[digit] - first <= LONGEST_INSERTION_SORT) continue;
      insertionSort(to, own, done, first);
      this.radixSort(to, first, done = ends[digit], depth + 1);
    }
    if (shift > 0 || to !== own) insertionSort(to, own, done, end);
  }

  /** Gives back the scratch arrays, and returns the order. */
  finish(): Int32Array {
    for (const scratch of [this.own.keys, this.spare?.keys, this.spare?.index, ...this.words.slice(1)]) {
      if (scratch instanceof Int32Array) recycle(scratch);
    }
    return this.own.index;
  }
}

/** The order of keys that have few values, in one pass that leaves them as they are; `null` for many values or NA. */
export function countingOrder(keys: Int32Array): Int32Array | null {
  const n = keys.length, bits = n > 2 * LONGEST_INSERTION_SORT ? spanOf(keys, 0, n) : 0, low = lowest;
  if (bits === 0 || low === NA_INTEGER || 2 ** bits > Math.min(n, MOST_COUNTED)) return null;
  const next = newIntegers(1 << bits), index = newIntegers(n, false);
  countDigits(keys, 0, n, low, 0, next);
  accumulate(next, next.length, 0);
  placePositions(keys, low, next, index);
  recycle(next);
  return index;
}

function placePositions(keys: Int32Array, low: number, next: Int32Array, index: Int32Array): void {
  for (let i = 0; i < keys.length; i++) index[next[keys[i] - low]++] = i;
}

/** Positions from 0 in order of the signed words, of which the first is an array. */
export function orderByWords(words: Word[]): Int32Array {
  const keys = words[0] as Int32Array, n = keys.length, index = newIntegers(n, false);
  for (let i = 0; i < n; i++) index[i] = i;
  if (n <= 1) return index;
  const sorter = new Sorter(words, { keys, index });
  sorter.sort(0, 0, n);
  return sorter.finish();
}

/** The sorted values of many integers in a narrow range, without their order; `null` for any others. */
export function sortedByCounting(values: Int32Array, decreasing: boolean): Int32Array | null {
  const n = values.length, bits = n > 2 * LONGEST_INSERTION_SORT ? spanOf(values, 0, n) : 0, low = lowest;
  if (bits === 0 || low === NA_INTEGER || 2 ** bits > Math.min(4 * n, 2 ** 24)) return null;
  const counts = newIntegers(1 << bits), sorted = newIntegers(n, false);
  countDigits(values, 0, n, low, 0, counts);
  repeatByCounts(counts, low, sorted);
  recycle(counts);
  return decreasing ? sorted.reverse() : sorted;
}

function repeatByCounts(counts: Int32Array, low: number, out: Int32Array): void {
  for (let digit = 0, at = 0; at < out.length; digit++) {
    for (const end = at + counts[digit]; at < end; at++) out[at] = low + digit;
  }
}
