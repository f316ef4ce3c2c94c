/**
 * Conversion between bytes and JavaScript strings. A byte that is not part of a character is escaped as a lone low
 * surrogate, so any bytes survive a round trip: U+DC00 + byte where it is invalid UTF-8, and U+DD00 + byte where the
 * string is declared as "bytes".
 */
import { newBytes } from "./storage.ts";

export const INVALID_BYTE_BASE = 0xdc00, OPAQUE_BYTE_BASE = 0xdd00;

/** Below this length a loop costs less than a call of the encoder or decoder. */
const MIN_NATIVE_CONVERSION_LENGTH = 64;
const MAX_LOOP_TEST_LENGTH = 24, MAX_ARGUMENT_COUNT = 8192;
const NON_ASCII = /[^\0-\x7f]/;
const encoder = new TextEncoder();
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
let shortTextBytes: Uint8Array | undefined;

/** Whether this session has escaped a byte. Until it has, every string is well formed. */
export let hasEscapedBytes = false;

export function isAscii(text: string): boolean {
  if (text.length > MAX_LOOP_TEST_LENGTH) return !NON_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 127) return false;
  return true;
}

/** The string that stands for `byte`, which is above 127. `base` is `INVALID_BYTE_BASE` or `OPAQUE_BYTE_BASE`. */
export function escapeByte(byte: number, base = INVALID_BYTE_BASE): string {
  hasEscapedBytes = true;
  return String.fromCharCode(base + byte);
}

/** Whether a code point is an escaped byte of either kind. The byte is `codePoint & 0xff`. */
export function isEscapedByte(codePoint: number): boolean {
  return (codePoint & ~0x17f) === INVALID_BYTE_BASE + 0x80;
}

/** One code unit for each byte, with `highByteBase` added to those above 127. */
export function decodeSingleBytes(bytes: Uint8Array, highByteBase = 0): string {
  hasEscapedBytes ||= highByteBase !== 0;
  let text = "";
  for (let start = 0; start < bytes.length; start += MAX_ARGUMENT_COUNT) {
    const units = new Array<number>(Math.min(MAX_ARGUMENT_COUNT, bytes.length - start));
    for (let i = 0; i < units.length; i++) units[i] = bytes[start + i] + (bytes[start + i] >> 7) * highByteBase;
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

/** The low byte of each code unit: the inverse of `decodeSingleBytes`. */
export function encodeSingleBytes(text: string): Uint8Array {
  const bytes = newBytes(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Avoids allocating a buffer for the result, which costs more than the conversion. */
function encodeShortText(text: string): Uint8Array {
  const { written } = encoder.encodeInto(text, shortTextBytes ??= new Uint8Array(3 * MIN_NATIVE_CONVERSION_LENGTH));
  const bytes = newBytes(written);
  for (let i = 0; i < written; i++) bytes[i] = shortTextBytes[i];
  return bytes;
}

export function encodeUtf8(text: string): Uint8Array {
  if (text.isWellFormed()) {
    return text.length < MIN_NATIVE_CONVERSION_LENGTH ? encodeShortText(text) : encoder.encode(text);
  }
  const bytes = new Uint8Array(3 * text.length);
  let byteCount = 0, runStart = 0;
  const flushRun = (end: number) => {
    if (end > runStart) byteCount += encoder.encodeInto(text.slice(runStart, end), bytes.subarray(byteCount)).written;
  };
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i)!;
    if (codePoint > 0xffff) i++;
    else if (isEscapedByte(codePoint)) {
      flushRun(i);
      bytes[byteCount++] = codePoint;
      runStart = i + 1;
    }
  }
  flushRun(text.length);
  return bytes.slice(0, byteCount);
}

export function decodeUtf8(bytes: Uint8Array): string {
  let highBits = bytes.length < MIN_NATIVE_CONVERSION_LENGTH ? 0 : 128;
  for (let i = 0; i < bytes.length && highBits < 128; i++) highBits |= bytes[i];
  if (highBits < 128) return decodeSingleBytes(bytes);
  // A failure costs an exception, so short input is validated first.
  if (bytes.length < MIN_NATIVE_CONVERSION_LENGTH) return decodeEscapingInvalidBytes(bytes);
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeEscapingInvalidBytes(bytes);
  }
}

function decodeEscapingInvalidBytes(bytes: Uint8Array): string {
  let text = "";
  let runStart = 0;
  for (let index = 0; index < bytes.length;) {
    const length = getSequenceLength(bytes, index);
    if (length === 0) {
      if (index > runStart) text += strictDecoder.decode(bytes.subarray(runStart, index));
      text += escapeByte(bytes[index]);
      runStart = index + 1;
    }
    index += length || 1;
  }
  return text + strictDecoder.decode(runStart === 0 ? bytes : bytes.subarray(runStart));
}

/** The length of the valid UTF-8 sequence that starts at `index`, or 0 if there is none. */
export function getSequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[index + 1] >= lowest && bytes[index + 1] <= highest)) return 0;
  for (let i = 2; i < length; i++) if ((bytes[index + i] & 0xc0) !== 0x80) return 0;
  return length;
}
