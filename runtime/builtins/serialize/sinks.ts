/** How numbers and bytes are written in each format. */
import { encodeUtf8, isNaReal, NA_INTEGER } from "../../api.ts";
import { conversion, convertDouble } from "../format/conversion.ts";
import type { Format } from "./codes.ts";

export interface Sink {
  int(value: number): void;
  ints(values: Int32Array): void;
  doubles(values: Float64Array): void;
  raw(bytes: Uint8Array): void;
  /** The bytes of a string, after their count. */
  text(bytes: Uint8Array): void;
  asciiText(text: string): void;
  finish(): Uint8Array;
}

export function sinkFor(format: Format): Sink {
  return format === "xdr" || format === "binary"
    ? new BinarySink(format === "binary")
    : new AsciiSink(format === "hex");
}

/** GNU R's NA is a signalling NaN. Any other NaN keeps its bits: on x86-64 that of `0 / 0` has the sign set. */
function getNaNBits(values: Float64Array, index: number): bigint {
  if (isNaReal(values[index])) return 0x7ff00000000007a2n;
  return new BigUint64Array(values.buffer, values.byteOffset + 8 * index, 1)[0];
}

class BinarySink implements Sink {
  private bytes = new Uint8Array(256);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  constructor(private readonly littleEndian: boolean) {
    this.raw(encodeUtf8(littleEndian ? "B\n" : "X\n"));
  }

  private reserve(count: number): number {
    const at = this.length;
    if ((this.length += count) > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.length + 1024, 2 * this.bytes.length));
      larger.set(this.bytes.subarray(0, at));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return at;
  }

  int(value: number): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value, this.littleEndian);
  }

  ints(values: Int32Array): void {
    const at = this.reserve(4 * values.length), { view, littleEndian } = this;
    for (let i = 0; i < values.length; i++) view.setInt32(at + 4 * i, values[i], littleEndian);
  }

  doubles(values: Float64Array): void {
    const at = this.reserve(8 * values.length), { view, littleEndian } = this;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === value) view.setFloat64(at + 8 * i, value, littleEndian);
      else view.setBigUint64(at + 8 * i, getNaNBits(values, i), littleEndian);
    }
  }

  raw(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
  }

  text(bytes: Uint8Array): void {
    this.int(bytes.length);
    this.raw(bytes);
  }

  asciiText(text: string): void {
    this.int(text.length);
    const at = this.reserve(text.length), { bytes } = this;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

export const ESCAPED = "\n\t\v\b\r\f\x07\\?'\"", ESCAPE_LETTERS = "ntvbrfa\\?'\"";

class AsciiSink implements Sink {
  private readonly lines = ["A"];

  constructor(private readonly hexadecimal: boolean) {}

  int(value: number): void {
    this.lines.push(value === NA_INTEGER ? "NA" : String(value));
  }

  ints(values: Int32Array): void {
    for (const value of values) this.int(value);
  }

  doubles(values: Float64Array): void {
    const spec = this.hexadecimal ? conversion("a", "", 0, -1) : conversion("g", "", 0, 16);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (Number.isFinite(value)) this.lines.push(convertDouble(value, spec));
      else this.lines.push(isNaReal(value) ? "NA" : value !== value ? "NaN" : value > 0 ? "Inf" : "-Inf");
    }
  }

  raw(bytes: Uint8Array): void {
    for (const byte of bytes) this.lines.push(byte.toString(16).padStart(2, "0"));
  }

  text(bytes: Uint8Array): void {
    let line = "";
    for (const byte of bytes) {
      const character = String.fromCharCode(byte), escape = ESCAPED.indexOf(character);
      if (escape >= 0) line += `\\${ESCAPE_LETTERS[escape]}`;
      else line += byte > 32 && byte < 127 ? character : `\\${byte.toString(8).padStart(3, "0")}`;
    }
    this.lines.push(String(bytes.length), line);
  }

  asciiText(text: string): void {
    this.text(encodeUtf8(text));
  }

  finish(): Uint8Array {
    return encodeUtf8(`${this.lines.join("\n")}\n`);
  }
}
