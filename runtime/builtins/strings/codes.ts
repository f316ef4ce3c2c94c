/** Strings as code points, bytes and digits. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RString } from "../../api.ts";
import { sharedBuilder } from "./builder.ts";
import { textsByRow } from "./sharing.ts";
import { built, hex, textOf } from "./text.ts";

const singleString = arg.custom((x) => {
  if (x.type !== "character" || x.length === 0) throw new RError("argument must be a character vector of length 1");
  if (x.length > 1) {
    r.warn("argument should be a character vector of length 1\nall but the first element will be ignored");
  }
  return x;
});

export const rawParam = arg.custom((x, name) => {
  if (x.type !== "raw") throw new RError(`argument '${name}' must be a raw vector`);
  return x;
});

builtin("utf8ToInt", "x", [singleString], (x) => {
  const text = r.getText(r.redeclareElement(r.getStringElement(x, 0), "UTF-8"));
  if (text === null || !text.isWellFormed()) return r.integer(NA_INTEGER);
  if (text.length === 1) return r.integer(text.charCodeAt(0));
  const codes = r.newIntegers(text.length);
  let count = 0;
  for (let at = 0; at < text.length; at++) if ((codes[count++] = text.codePointAt(at)!) > 0xffff) at++;
  return r.integerVector(count === codes.length ? codes : codes.slice(0, count));
});

function characterOf(code: number): RString {
  if (code < 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return null;
  return code === 0 ? "" : String.fromCodePoint(code);
}

builtin(
  "intToUtf8",
  "x, multiple = FALSE, allow_surrogate_pairs = FALSE",
  [arg.integers, arg.flag, arg.flag],
  (x, multiple, pairs) => {
    if (x.length === 1) return r.string(characterOf(r.numberAt(x, 0)));
    const codes = x.data;
    if (multiple) {
      if (pairs) r.warn("allow_surrogate_pairs = TRUE is incompatible with multiple = TRUE and will be ignored");
      return r.characterVector(textsByRow(codes.length, null, (i) => characterOf(codes[i])));
    }
    const builder = sharedBuilder();
    for (let i = 0; i < codes.length; i++) {
      if (codes[i] > 0 && codes[i] < 0xd800) {
        builder.addUnit(codes[i]);
        continue;
      }
      const paired = pairs && codes[i] >> 10 === 0x36 && codes[i + 1] >> 10 === 0x37;
      const character = paired ? String.fromCharCode(codes[i], codes[++i]) : characterOf(codes[i]);
      if (character === null) return r.string(null);
      builder.add(character);
    }
    return built(r.string(builder.take()));
  },
);

builtin("charToRaw", "x", [singleString], (x) => r.rawVector(r.getBytes(r.getStringElement(x, 0))));

function showByte(byte: number): string {
  if (byte === 0) return "\\0";
  if (byte >= 7 && byte <= 13) return `\\${"abtnvfr"[byte - 7]}`;
  if (byte < 32 || byte === 127) return `\\${byte.toString(8).padStart(3, "0")}`;
  return byte > 127 ? `\\x${hex(byte, 2)}` : String.fromCharCode(byte);
}

/** Returns `bytes`, or throws if they include a zero, which no string can. */
export function requireNoNul(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(0)) return bytes;
  throw new RError(`embedded nul in string: '${Array.from(bytes.subarray(0, 1000), showByte).join("")}'`);
}

builtin("rawToChar", "x, multiple = FALSE", [rawParam, arg.flag], (x, multiple) => {
  const bytes = x.data;
  if (multiple) {
    return r.characterVector(
      Array.from(bytes, (byte) => byte > 127 ? r.escapeByte(byte) : byte ? String.fromCharCode(byte) : ""),
    );
  }
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return built(
    r.string(r.decodeElement(requireNoNul(end === bytes.length ? bytes : bytes.subarray(0, end)), "unknown")),
  );
});

function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 && (code | 32) <= 122 ? (code | 32) - 87 : 99;
}

/** Reads as C's `strtol` does, but the whole text must be used. */
function parseInBase(text: RString, base: number): number {
  if (text === null) return NA_INTEGER;
  let at = 0;
  while (text[at] === " " || (text[at] >= "\t" && text[at] <= "\r")) at++;
  const negative = text[at] === "-";
  if (negative || text[at] === "+") at++;
  if ((base === 0 || base === 16) && text[at] === "0" && (text[at + 1] === "x" || text[at + 1] === "X")) {
    at += 2;
    base = 16;
  } else if (base === 0) base = text[at] === "0" ? 8 : 10;
  if (at === text.length) return NA_INTEGER;
  let value = 0;
  for (; at < text.length; at++) {
    const digit = digitValue(text.charCodeAt(at));
    value = value * base + digit;
    if (digit >= base || value > r.MAX_INTEGER) return NA_INTEGER;
  }
  return negative ? -value : value;
}

builtin("strtoi", "x, base = 0L", [arg.custom(textOf), arg.int], (x, base) => {
  if (base < 0 || base === 1 || base > 36) throw r.invalidArgument("base");
  if (x.length === 1) return r.integer(parseInBase(r.stringAt(x, 0), base));
  const result = r.allocInteger(x.length), values = result.data, texts = r.getStrings(x);
  for (let i = 0; i < values.length; i++) values[i] = parseInBase(texts[i], base);
  return result;
});
