/** `readBin`, `writeBin`, `readChar` and `writeChar`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, NULL, RError, type RValue, warn } from "../../api.ts";
import { decodeLongDoubles, encodeLongDoubles, LONG_DOUBLE_SIZE } from "../../values/long_double.ts";
import { joinBytes } from "../../host/compression.ts";
import { MemoryChannel } from "./channel.ts";
import { Input } from "./input.ts";
import { fileCall, getOutputText, usingConnection, writeBytesToPath } from "./text_output.ts";

const NATURAL_SIZE = { logical: 4, integer: 4, double: 8, complex: 16, raw: 1, character: NA_INTEGER };
type BinaryType = keyof typeof NATURAL_SIZE;
const QUIET_NA = 0x7ff80000000007a2n;
const TYPE_NAMED: Record<string, BinaryType> = { numeric: "double", int: "integer" };

const swapArg = arg.optional(arg.custom((value) => {
  const endian = r.firstString(value);
  if (endian !== "big" && endian !== "little" && endian !== "swap") throw r.invalidArgument("endian");
  return endian !== "little";
}));

function reverseEach(bytes: Uint8Array, size: number): Uint8Array {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  return bytes;
}

const bytesOf = (data: ArrayBufferView) => new Uint8Array(data.buffer, data.byteOffset, data.byteLength);

function checkedSize(type: BinaryType, requested: RValue): number {
  const size = r.firstInteger(requested);
  if (size === NA_INTEGER || size === NATURAL_SIZE[type] || type === "character") return NATURAL_SIZE[type];
  if (type === "complex") throw new RError("size changing is not supported for complex vectors");
  if (type === "raw") throw new RError("raw is always of size 1");
  if (type === "double" && size === LONG_DOUBLE_SIZE) return size;
  if (size === 4 || type !== "double" && (size === 1 || size === 2 || size === 8)) return size;
  throw new RError(`size ${size} is unknown on this machine`);
}

function decodeNumbers(
  type: Exclude<BinaryType, "character">,
  bytes: Uint8Array,
  size: number,
  signed: boolean,
): RValue {
  const count = bytes.length / size, result = r.allocVector(type, count), { buffer, byteOffset } = bytes;
  if (size === NATURAL_SIZE[type]) bytesOf(result.data).set(bytes);
  else if (size === LONG_DOUBLE_SIZE) result.data.set(decodeLongDoubles(bytes));
  else if (type === "double") result.data.set(new Float32Array(buffer, byteOffset, count));
  else if (size === 1) result.data.set(signed ? new Int8Array(buffer, byteOffset, count) : bytes);
  else if (size === 2) {
    result.data.set(new (signed ? Int16Array : Uint16Array)(buffer as ArrayBuffer, byteOffset, count));
  } else result.data.set(new Int32Array(buffer, byteOffset, 2 * count).filter((_, i) => i % 2 === 0));
  return result;
}

function readTerminatedStrings(input: Input, most: number, fromRaw: boolean): RValue {
  const strings: r.StringElement[] = [];
  let pieces: Uint8Array[] = [];
  for (let chunk; strings.length < most && (chunk = input.readSomeBytes()) !== null;) {
    const end = chunk.indexOf(0);
    pieces.push(end < 0 ? chunk : chunk.subarray(0, end));
    if (end < 0) continue;
    input.unreadBytes(chunk.subarray(end + 1));
    strings.push(r.decodeElement(joinBytes(pieces), "unknown"));
    pieces = [];
  }
  const rest = joinBytes(pieces);
  if (rest.length > 0 && fromRaw) strings.push(r.decodeElement(rest, "unknown"));
  else if (rest.length > 0) warn("incomplete string at end of file has been discarded");
  return r.characterVector(strings);
}

function reading(source: RValue, needsBinary: boolean, read: (input: Input) => RValue): RValue {
  if (source.type === "raw") return read(new Input(new MemoryChannel(source.data)));
  return usingConnection(source, "rb", (connection) => {
    if (needsBinary && connection.isText && connection.className !== "gzcon") {
      throw new RError("can only read from a binary connection");
    }
    return read(connection.input);
  });
}

function writing(target: RValue, needsBinary: boolean, bytes: Uint8Array): RValue {
  r.setVisible(target.type === "raw");
  if (target.type === "raw") return r.rawVector(bytes.slice());
  if (target.type === "character" && target.data[0]) {
    writeBytesToPath(r.stringAt(target, 0)!, false, bytes, fileCall("con", "wb"));
  } else {
    usingConnection(target, "wb", (connection) => {
      if (needsBinary && connection.isText && connection.className !== "gzcon") {
        throw new RError("can only write to a binary connection");
      }
      connection.writeBytes(bytes);
    });
  }
  return NULL;
}

function typeToRead(what: RValue): BinaryType {
  const name = what.type === "character" && what.length === 1 ? r.stringAt(what, 0) ?? "" : "";
  const type = Object.hasOwn(TYPE_NAMED, name)
    ? TYPE_NAMED[name]
    : Object.hasOwn(NATURAL_SIZE, name)
    ? name
    : what.type;
  if (!Object.hasOwn(NATURAL_SIZE, type)) throw r.invalidArgument("what");
  return type as BinaryType;
}

builtin(
  "readBin",
  "con, what, n = 1L, size = NA_integer_, signed = TRUE, endian = .Platform$endian",
  [arg.value, arg.custom(typeToRead), arg.number, arg.value, arg.flag, swapArg],
  (source, type, n, requestedSize, signed, swap) => {
    if (!(n >= 0)) throw r.invalidArgument("n");
    const size = checkedSize(type, requestedSize);
    if (!signed && (type !== "integer" || size > 2)) {
      warn("'signed = FALSE' is only valid for integers of sizes 1 and 2");
    }
    return reading(source, true, (input) => {
      if (type === "character") return readTerminatedStrings(input, Math.trunc(n), source.type === "raw");
      const read = input.readBytes(Math.trunc(n) * size), bytes = r.newBytes(read.length - read.length % size);
      bytes.set(read.subarray(0, bytes.length));
      if (type === "raw") return r.rawVector(bytes);
      return decodeNumbers(type, swap ? reverseEach(bytes, Math.min(size, 8)) : bytes, size, signed);
    });
  },
);

function encodeNumbers(x: Exclude<r.AtomicVector, r.CharacterVector>, size: number): Uint8Array {
  if (x.type === "double" && size === 8 && x.data.includes(NaN)) {
    // GNU R's NA is a signalling NaN.
    return bytesOf(
      new BigUint64Array(x.data.slice().buffer).map((bits) => bits === QUIET_NA ? bits ^ 1n << 51n : bits),
    );
  }
  if (size === NATURAL_SIZE[x.type]) return bytesOf(x.data);
  if (x.type === "double" && size === LONG_DOUBLE_SIZE) return encodeLongDoubles(x.data);
  if (x.type === "double") return bytesOf(Float32Array.from(x.data));
  if (size === 8) return bytesOf(BigInt64Array.from(x.data, BigInt));
  return bytesOf(size === 1 ? Int8Array.from(x.data) : Int16Array.from(x.data));
}

builtin(
  "writeBin",
  "object, con, size = NA_integer_, endian = .Platform$endian, useBytes = FALSE",
  [arg.value, arg.value, arg.value, swapArg, arg.flag],
  (x, target, requestedSize, swap, useBytes) => {
    if (!r.isAtomic(x) || r.attributeEntries(x).some(([name]) => name !== "names")) {
      throw new RError("can only write vector objects");
    }
    if (x.type === "character") {
      return writing(
        target,
        true,
        r.encodeUtf8(x.data.map((s) => `${getOutputText(s, useBytes)}\0`).join("")),
      );
    }
    const size = checkedSize(x.type, requestedSize), bytes = encodeNumbers(x, size);
    return writing(target, true, swap ? reverseEach(bytes.slice(), Math.min(size, 8)) : bytes);
  },
  { visibility: "own" },
);

/** The bytes of the next `count` UTF-8 characters. */
function readCharacters(input: Input, count: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  // Each character takes at least a byte, so reading `count` bytes never reads too far.
  for (let piece; count > 0 && (piece = input.readBytes(count)).length > 0;) {
    let at = 0;
    for (; at < piece.length; count--) at += piece[at] < 0xc0 ? 1 : piece[at] < 0xe0 ? 2 : piece[at] < 0xf0 ? 3 : 4;
    pieces.push(piece, input.readBytes(at - piece.length));
  }
  return joinBytes(pieces);
}

builtin(
  "readChar",
  "con, nchars, useBytes = FALSE",
  [arg.value, arg.integers, arg.flag],
  (source, counts, useBytes) => {
    if (counts.length === 0 || counts.data.some((count) => count < 0)) throw r.invalidArgument("nchars");
    return reading(source, false, (input) => {
      const strings: r.StringElement[] = [];
      for (const count of counts.data) {
        const bytes = useBytes || !r.isUtf8Locale ? input.readBytes(count) : readCharacters(input, count),
          end = bytes.indexOf(0);
        if (count > 0 && bytes.length === 0) break;
        if (end >= 0) warn("truncating string with embedded nuls");
        const text = r.decodeUtf8(end < 0 ? bytes : bytes.subarray(0, end));
        if (!useBytes && r.hasInvalidBytes(text)) throw new RError("invalid UTF-8 input in readChar()");
        strings.push(r.toNativeElement(text));
      }
      return r.characterVector(strings);
    });
  },
);

function fixedWidthBytes(text: string, count: number, useBytes: boolean): Uint8Array {
  const units = useBytes ? r.encodeUtf8(text) : [...text];
  if (count > units.length) {
    warn(`writeChar: more ${useBytes ? "bytes" : "characters"} requested than are in the string - will zero-pad`);
  }
  const kept = Array.isArray(units) ? r.encodeUtf8(units.slice(0, count).join("")) : units.subarray(0, count);
  return joinBytes([kept, r.newBytes(Math.max(0, count - units.length))]);
}

builtin(
  "writeChar",
  'object, con, nchars = nchar(object, type = "chars"), eos = "", useBytes = FALSE',
  [arg.value, arg.value, arg.integers, arg.value, arg.flag],
  (x, target, counts, eos, useBytes) => {
    if (x.type !== "character") throw new RError("can only write character objects");
    if (eos !== NULL && (eos.type !== "character" || eos.length !== 1)) throw r.invalidArgument("sep");
    if (x.length < counts.length) throw new RError("'object' is too short");
    if (counts.data.some((count) => count < 0)) throw r.invalidArgument("nchars");
    const ending = r.encodeUtf8(eos === NULL ? "" : `${r.firstString(eos)}\0`);
    const pieces = [...counts.data].flatMap((
      count,
      i,
    ) => [fixedWidthBytes(getOutputText(x.data[i], useBytes), count, useBytes), ending]);
    return writing(target, false, joinBytes(pieces));
  },
  { visibility: "own" },
);
