/** How numbers and bytes are read in each format. Nothing is allocated until the bytes that fill it have arrived. */
import { NA_INTEGER, newBytes, newDoubles, newIntegers, RError, textToDouble } from "../../api.ts";
import { joinBytes } from "../../host/compression.ts";
import { ESCAPE_LETTERS, ESCAPED } from "./sinks.ts";
import { sharedBuilder } from "../strings/builder.ts";

export class ByteStream {
  at = 0;
  view: DataView;

  /** `more` gives the bytes that follow, for a connection. It is told how many are needed. */
  constructor(public bytes: Uint8Array, private readonly more?: (count: number) => Uint8Array | null) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  has(count: number): boolean {
    let held = this.bytes.length - this.at;
    if (held >= count) return true;
    const chunks = held > 0 ? [this.unread] : [];
    for (let chunk; held < count && (chunk = this.more?.(count - held)); held += chunk.length) chunks.push(chunk);
    this.bytes = joinBytes(chunks);
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, held);
    this.at = 0;
    return held >= count;
  }

  require(count: number): void {
    if (!this.has(count)) throw new RError(this.more ? "error reading from connection" : "read error");
  }

  /** Passes over `count` bytes, and gives where they start. Read `bytes` and `view` afterwards. */
  take(count: number): number {
    if (this.at + count > this.bytes.length) this.require(count);
    return (this.at += count) - count;
  }

  byte(): number {
    const at = this.take(1);
    return this.bytes[at];
  }

  get unread(): Uint8Array {
    return this.bytes.subarray(this.at);
  }
}

export interface Source {
  int(): number;
  ints(count: number): Int32Array;
  doubles(count: number): Float64Array;
  raw(count: number): Uint8Array;
  /** The bytes of a string, which must not be kept. */
  text(count: number): Uint8Array;
  /** The string, if it is short and all ASCII, which is faster; otherwise nothing is read. */
  shortText(count: number): string | undefined;
}

const LONGEST_SHORT_TEXT = 64;

export class BinarySource implements Source {
  constructor(private readonly stream: ByteStream, private readonly littleEndian: boolean) {}

  int(): number {
    const at = this.stream.take(4);
    return this.stream.view.getInt32(at, this.littleEndian);
  }

  ints(count: number): Int32Array {
    const at = this.stream.take(4 * count), { view } = this.stream, values = newIntegers(count);
    for (let i = 0; i < count; i++) values[i] = view.getInt32(at + 4 * i, this.littleEndian);
    return values;
  }

  doubles(count: number): Float64Array {
    const at = this.stream.take(8 * count), { view } = this.stream, values = newDoubles(count);
    for (let i = 0; i < count; i++) values[i] = view.getFloat64(at + 8 * i, this.littleEndian);
    return values;
  }

  raw(count: number): Uint8Array {
    const bytes = this.text(count), copy = newBytes(count);
    copy.set(bytes);
    return copy;
  }

  text(count: number): Uint8Array {
    const at = this.stream.take(count);
    return this.stream.bytes.subarray(at, at + count);
  }

  shortText(count: number): string | undefined {
    const { bytes, at } = this.stream;
    if (count > LONGEST_SHORT_TEXT || at + count > bytes.length) return undefined;
    const builder = sharedBuilder();
    for (let i = at; i < at + count; i++) {
      if (bytes[i] > 127 || bytes[i] === 0) return undefined;
      builder.addUnit(bytes[i]);
    }
    this.stream.at += count;
    return builder.take();
  }
}

const BACKSLASH = 92, DIGIT_ZERO = 48, LONGEST_WORD = 128;

export class AsciiSource implements Source {
  constructor(private readonly stream: ByteStream) {}

  private firstVisibleByte(): number {
    let byte = this.stream.byte();
    while (byte <= 32) byte = this.stream.byte();
    return byte;
  }

  private word(): string {
    let word = "";
    for (let byte = this.firstVisibleByte(); byte > 32; byte = this.stream.has(1) ? this.stream.byte() : 0) {
      if ((word += String.fromCharCode(byte)).length > LONGEST_WORD) throw new RError("read error");
    }
    return word;
  }

  private fill<T extends Int32Array | Float64Array | Uint8Array>(
    count: number,
    allocate: (count: number) => T,
    next: () => number | undefined,
  ): T {
    this.stream.require(count);
    const values = allocate(count);
    for (let i = 0; i < count; i++) {
      const value = next();
      if (value === undefined) throw new RError("read error");
      values[i] = value;
    }
    return values;
  }

  int(): number {
    const word = this.word();
    if (word === "NA") return NA_INTEGER;
    if (!/^-?\d+$/.test(word)) throw new RError("read error");
    return Number(word) | 0;
  }

  ints(count: number): Int32Array {
    return this.fill(count, newIntegers, () => this.int());
  }

  doubles(count: number): Float64Array {
    return this.fill(count, newDoubles, () => textToDouble(this.word()));
  }

  raw(count: number): Uint8Array {
    return this.fill(count, newBytes, () => textToDouble(`0x${this.word()}`));
  }

  text(count: number): Uint8Array {
    return this.fill(count, newBytes, () => {
      const byte = this.firstVisibleByte();
      if (byte !== BACKSLASH) return byte;
      const first = this.stream.byte(), letter = ESCAPE_LETTERS.indexOf(String.fromCharCode(first));
      if (letter >= 0) return ESCAPED.charCodeAt(letter);
      return 64 * (first - DIGIT_ZERO) + 8 * (this.stream.byte() - DIGIT_ZERO) + this.stream.byte() - DIGIT_ZERO;
    });
  }

  shortText(): undefined {}
}
