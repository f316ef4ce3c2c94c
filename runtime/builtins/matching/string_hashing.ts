/** Finding equal strings. With many of them a `Map` spends its time growing, and a typed array is five times as fast. */
import { newArray, newIntegers, recycle, type RString } from "../../values/mod.ts";
import { BATCH, GOLDEN, hashes, prefetch, shiftFor } from "./slots.ts";

type Texts = readonly RString[];

const FEWEST_FOR_SLOTS = 2048;
/** Longer strings are left to a `Map`, since V8 hashes each of them only once. */
export const LONGEST_HASHED = 48;
/** V8 hashes a longer string by its length alone, so in a `Map` all those of one length collide. */
const MAX_MAP_KEY_LENGTH = 16383;

export function hashText(text: string): number {
  let hash = text.length;
  for (let i = 0, n = text.length; i < n; i++) hash = Math.imul(hash, 0x01000193) + text.charCodeAt(i) | 0;
  return Math.imul(hash ^ (hash >>> 15), GOLDEN);
}

/** 0 for what is left to a `Map`. */
function hashOf(text: RString): number {
  return text === null || text.length > LONGEST_HASHED && text.length <= MAX_MAP_KEY_LENGTH ? 0 : hashText(text);
}

const isTooLongForMap = (text: RString) => text !== null && text.length > MAX_MAP_KEY_LENGTH;

const SKETCH_BITS = 11, FIRST_MISSES = 2000, MOST_SKETCHED = 64;
type Recent = { readonly texts: RString[]; readonly positions: Int32Array };

function sketchOf(text: RString): number {
  if (text === null || text.length === 0) return 0;
  const n = text.length;
  const ends = text.charCodeAt(0) << 24 ^ text.charCodeAt(n - 1) << 16 ^ text.charCodeAt(n > 1 ? n - 2 : 0) << 8;
  return Math.imul(ends ^ n, GOLDEN) >>> (32 - SKETCH_BITS);
}

class StringTable {
  private readonly slots: Int32Array;
  private readonly shift: number;
  private readonly others = new Map<RString, number>();

  constructor(private readonly texts: Texts) {
    this.shift = shiftFor(texts.length);
    this.slots = newIntegers(2 ** (32 - this.shift));
  }

  /** With `insert`, `x` is the table's own vector. */
  search(x: Texts, out: Int32Array | null, insert: boolean): void {
    const recent = { texts: newArray<RString>(1 << SKETCH_BITS, null), positions: newIntegers(1 << SKETCH_BITS) };
    for (let start = 0, misses = 0; start < x.length; start += BATCH) {
      const count = Math.min(BATCH, x.length - start);
      if (out !== null && 3 * misses < start + FIRST_MISSES) {
        misses += this.searchRepeats(x, start, count, out, insert, recent);
      } else {
        hashBatch(x, start, count);
        prefetch(this.slots, this.shift, count);
        this.searchBatch(x, start, count, out, insert);
        // Just under a third, so that repeats are looked for again now and then.
        misses += count * 0.32 | 0;
      }
    }
  }

  /** Few distinct strings are told apart by a few of their characters. Returns how many needed a full search. */
  private searchRepeats(
    x: Texts,
    start: number,
    count: number,
    out: Int32Array,
    insert: boolean,
    recent: Recent,
  ): number {
    const { texts, positions } = recent;
    let misses = 0;
    for (let i = start; i < start + count; i++) {
      const text = x[i], at = sketchOf(text);
      if (text === null || texts[at] !== text) {
        positions[at] = this.find(text, hashOf(text), insert ? i + 1 : 0);
        texts[at] = text;
        misses++;
      }
      out[i] = positions[at];
    }
    return misses;
  }

  private searchBatch(x: Texts, start: number, count: number, out: Int32Array | null, insert: boolean): void {
    for (let i = start; i < start + count; i++) {
      const found = this.find(x[i], hashes[i - start], insert ? i + 1 : 0);
      if (out !== null) out[i] = found;
    }
  }

  /** A text that is not there gets `newPosition`, unless that is 0. */
  private find(text: RString, hash: number, newPosition: number): number {
    const { slots, shift, texts } = this, mask = slots.length - 1, tag = hash << (32 - shift);
    if (hash === 0) return this.findOther(text, newPosition);
    let slot = hash >>> shift, found: number;
    while ((found = slots[slot]) !== 0 && ((found & ~mask) !== tag || texts[(found & mask) - 1] !== text)) {
      slot = (slot + 1) & mask;
    }
    if (found === 0 && newPosition > 0) found = slots[slot] = tag | newPosition;
    return found & mask;
  }

  private findOther(text: RString, newPosition: number): number {
    const found = this.others.get(text);
    if (found === undefined && newPosition > 0) this.others.set(text, newPosition);
    return found ?? newPosition;
  }

  release(): void {
    recycle(this.slots);
  }
}

function hashBatch(x: Texts, start: number, count: number): void {
  for (let i = 0; i < count; i++) hashes[i] = hashOf(x[start + i]);
}

function locateByMap(x: Texts, table: Texts, out: Int32Array): void {
  const positions = new Map<RString, number>();
  for (let j = table.length - 1; j >= 0; j--) positions.set(table[j], j + 1);
  for (let i = 0; i < x.length; i++) out[i] = positions.get(x[i]) ?? 0;
}

/** Chains the table's strings by their sketches, so that most others are passed over without being read in full. */
function locateAmongFew(x: Texts, table: Texts, out: Int32Array): void {
  const firsts = newIntegers(1 << SKETCH_BITS), nexts = newIntegers(table.length + 1);
  for (let j = table.length; j > 0; j--) {
    const at = sketchOf(table[j - 1]);
    nexts[j] = firsts[at];
    firsts[at] = j;
  }
  for (let i = 0; i < x.length; i++) {
    const text = x[i];
    let found = firsts[sketchOf(text)];
    while (found > 0 && table[found - 1] !== text) found = nexts[found];
    out[i] = found;
  }
}

/** Sets `out[i]` to the position, from 1, of the first string of `table` that equals `x[i]`, or to 0. */
export function locateStrings(x: Texts, table: Texts, out: Int32Array): void {
  if (x.length <= 2 || table.length <= 2 || x.length * table.length <= 256 || x === table && x.length <= 24) {
    for (let i = 0; i < x.length; i++) out[i] = table.indexOf(x[i]) + 1;
  } else if (x.length + table.length < FEWEST_FOR_SLOTS && !table.some(isTooLongForMap)) locateByMap(x, table, out);
  else if (table.length <= MOST_SKETCHED) locateAmongFew(x, table, out);
  else {
    const known = new StringTable(table);
    known.search(table, x === table ? out : null, true);
    if (x !== table) known.search(x, out, false);
    known.release();
  }
}
