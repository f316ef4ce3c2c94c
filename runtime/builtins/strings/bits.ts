/** Numbers and bytes as bits, least significant first. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { rawParam } from "./codes.ts";

function bitsOf({ buffer, byteOffset, byteLength }: Uint8Array | Int32Array | Float64Array): r.RawVector {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const result = r.allocRaw(8 * byteLength), bits = result.data;
  for (let i = 0; i < bits.length; i++) bits[i] = (bytes[i >> 3] >> (i & 7)) & 1;
  return result;
}

builtin("rawToBits", "x", [rawParam], (x) => bitsOf(x.data));
builtin("intToBits", "x", [arg.integers], (x) => bitsOf(x.data));
builtin("numToBits", "x", [arg.doubles], (x) => bitsOf(x.data));
builtin("numToInts", "x", [arg.doubles], (x) => r.integerVector(new Int32Array(x.data.slice().buffer)));

builtin(
  "packBits",
  'x, type = c("raw", "integer", "double")',
  [arg.value, arg.optional(arg.choice("raw", "integer", "double"))],
  (x, type = "raw") => {
    if (x.type !== "raw" && x.type !== "integer" && x.type !== "logical") {
      throw new RError("argument 'x' must be raw, integer or logical");
    }
    const width = type === "raw" ? 8 : type === "integer" ? 32 : 64;
    if (x.length % width !== 0) throw new RError(`argument 'x' must be a multiple of ${width} long`);
    const result = r.allocVector(type, x.length / width), bits = x.data;
    const bytes = new Uint8Array(result.data.buffer, result.data.byteOffset, result.data.byteLength);
    for (let i = 0; i < bits.length; i++) {
      if (bits[i] === r.NA_INTEGER) throw new RError("argument 'x' must not contain NAs");
      bytes[i >> 3] |= (bits[i] & 1) << (i & 7);
    }
    return result;
  },
);

builtin("rawShift", "x, n", [rawParam, arg.value], (x, n) => {
  const shift = r.firstInteger(n);
  if (shift < -8 || shift > 8) throw new RError("argument 'n' must be a small integer");
  const result = r.rawVector(x.data.map((byte) => shift > 0 ? byte << shift : byte >> -shift));
  result.attrs = x.attrs;
  return result;
});
