/**
 * Puts short pieces together as one flat string. Joining with `+` makes a string of each number and a tree of the
 * parts, which in a long vector take twice the time and memory.
 */
import { decodeUtf8, doubleToText, numberStyle } from "../../values/mod.ts";

/** For up to this many strings, joining with `+` is faster, and keeps `x <- paste(x, more)` from copying `x`. */
export const MOST_CONCATENATED = 200;

const CAPACITY = 8192, LONGEST_COPIED = 48;
const SPACE = 32, MINUS = 45, POINT = 46, ZERO = 48;

/** An array of each short length, to pass as the arguments of `String.fromCharCode`. */
const argumentLists: number[][] = [];

let bytes: Uint8Array | undefined;

function asciiText(units: Uint16Array): string {
  (bytes ??= new Uint8Array(CAPACITY)).set(units);
  return decodeUtf8(bytes.subarray(0, units.length));
}

function digitCount(value: number): number {
  let count = 1;
  for (let bound = 10; bound <= value; bound *= 10) count++;
  return count;
}

export class TextBuilder {
  private readonly units = new Uint16Array(CAPACITY);
  private used = 0;
  /** The bits that any of the units has. */
  private bits = 0;
  /** What comes before the units. */
  private start = "";

  private drain(): string {
    const { units, used, bits } = this;
    this.used = this.bits = 0;
    if (used > 2 * LONGEST_COPIED) {
      const part = units.subarray(0, used);
      return bits < 128 ? asciiText(part) : Reflect.apply(String.fromCharCode, null, part);
    }
    const codes = argumentLists[used] ??= Array.from({ length: used }, () => 0);
    for (let i = 0; i < used; i++) codes[i] = units[i];
    return String.fromCharCode.apply(null, codes);
  }

  private makeRoom(): void {
    if (this.used > CAPACITY - LONGEST_COPIED) this.start += this.drain();
  }

  addUnit(unit: number): void {
    this.makeRoom();
    this.bits |= this.units[this.used++] = unit;
  }

  addCharacter(code: number): void {
    if (code > 0xffff) this.add(String.fromCodePoint(code));
    else this.addUnit(code);
  }

  add(text: string, from = 0, to = text.length): void {
    if (to - from > LONGEST_COPIED) return void (this.start += this.drain() + text.slice(from, to));
    this.makeRoom();
    const { units } = this;
    let at = this.used, bits = this.bits;
    for (let i = from; i < to; i++) bits |= units[at++] = text.charCodeAt(i);
    this.bits = bits;
    this.used = at;
  }

  /** Writes the last `count` digits of a number that is not negative, with a point before `places` of them. */
  private addDigits(value: number, count: number, places = 0): void {
    const { units, used } = this, end = this.used = used + count + (places > 0 ? 1 : 0);
    for (let at = end - 1; at >= used; at--) {
      if (places > 0 && at === end - 1 - places) units[at--] = POINT;
      const rest = value / 10 | 0;
      units[at] = ZERO + value - 10 * rest;
      value = rest;
    }
  }

  /** Writes `scaled / 10^places` with that many decimals, filled on the left to a `width` of at most 24. */
  addFixed(isNegative: boolean, scaled: number, places: number, width = 0, withZeros = false): void {
    this.makeRoom();
    const count = Math.max(digitCount(scaled), places + 1);
    let padding = width - count - (places > 0 ? 1 : 0) - (isNegative ? 1 : 0);
    for (; padding > 0 && !withZeros; padding--) this.units[this.used++] = SPACE;
    if (isNegative) this.units[this.used++] = MINUS;
    this.addDigits(scaled, count + Math.max(padding, 0), places);
  }

  addInteger(value: number): void {
    this.addFixed(value < 0, Math.abs(value) | 0, 0);
  }

  /** As `doubleToText` writes it, with a point for the decimal mark. */
  addDouble(value: number): void {
    const size = Math.abs(value), millionths = Math.floor(size * 1e6 + 0.5);
    if (numberStyle.scipen < 0) return this.add(doubleToText(value));
    if ((size | 0) === size && (size | 0) % 100000 !== 0) return this.addInteger(value | 0);
    if (!(size >= 1e-3 && size < 1e5 && millionths / 1e6 === size)) return this.add(doubleToText(value));
    if (value < 0) this.addUnit(MINUS);
    this.addInteger(size | 0);
    let fraction = millionths - (size | 0) * 1e6 | 0, places = 6;
    for (; fraction % 10 === 0; fraction = fraction / 10 | 0) places--;
    this.units[this.used++] = POINT;
    this.addDigits(fraction, places);
  }

  cleared(): this {
    this.used = this.bits = 0;
    this.start = "";
    return this;
  }

  /** All that has been added. The builder is then empty. */
  take(): string {
    if (this.start === "") return this.drain();
    const text = this.start + this.drain();
    this.start = "";
    return text;
  }
}

let shared: TextBuilder | undefined;

/** For a caller that takes its text before it runs any other code. An error may have left some behind. */
export function sharedBuilder(): TextBuilder {
  return (shared ??= new TextBuilder()).cleared();
}

/** The same text without the tree of parts that V8 keeps for a joined string, even after reading it. */
export function flattened(text: string): string {
  if (text.length < 13) return text;
  if (text.length > LONGEST_COPIED) return Number.isNaN(text.charCodeAt(0)) ? "" : text;
  const builder = sharedBuilder();
  builder.add(text);
  return builder.take();
}
