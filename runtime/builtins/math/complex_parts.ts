/** Making complex vectors and taking them apart. */
import * as r from "../../api.ts";
import { arg, builtin, primitive, RError, type RValue } from "../../api.ts";
import { hypot } from "../arithmetic/complex.ts";

function partOf(x: RValue, part: (re: number, im: number) => number): r.DoubleVector {
  if (x.type !== "complex" && (!r.isNumeric(x) || r.isFactor(x))) throw new RError("non-numeric argument to function");
  if (x.type === "complex" && x.length === 1 && x.attrs === null) return r.double(part(x.data[0], x.data[1]));
  const result = r.allocDouble(x.length), to = result.data;
  if (x.type === "complex") {
    for (let i = 0, from = x.data; i < to.length; i++) to[i] = part(from[2 * i], from[2 * i + 1]);
  } else for (let i = 0, from = r.asDouble(x).data; i < to.length; i++) to[i] = part(from[i], 0);
  result.attrs = x.attrs;
  return result;
}

const realPart = (x: RValue): RValue => partOf(x, (re) => re);

export function complexModulus(x: RValue): r.DoubleVector {
  return partOf(x, (re, im) => {
    const size = hypot(re, im);
    return size === size ? size : re + im;
  });
}

const COMPLEX = { dispatch: "Complex" } as const;
primitive("Re", "z", [arg.value], realPart, COMPLEX);
primitive("Im", "z", [arg.value], (x) => partOf(x, (_, im) => im), COMPLEX);
primitive("Mod", "z", [arg.value], complexModulus, COMPLEX);
primitive(
  "Arg",
  "z",
  [arg.value],
  (x) => partOf(x, (re, im) => re !== re || im !== im ? re + im : Math.atan2(im, re)),
  COMPLEX,
);
primitive("Conj", "z", [arg.value], (x) => {
  if (x.type !== "complex") return realPart(x);
  const result = r.clone(x), data = result.data;
  for (let i = 1; i < data.length; i += 2) data[i] = -data[i];
  return result;
}, COMPLEX);

function fromParts(length: number, real: Float64Array, imaginary: Float64Array): r.ComplexVector {
  const result = r.allocComplex(Math.max(length, real.length, imaginary.length)), data = result.data;
  for (let i = 0; i < result.length; i++) {
    if (real.length > 0) data[2 * i] = real[i % real.length];
    if (imaginary.length > 0) data[2 * i + 1] = imaginary[i % imaginary.length];
  }
  return result;
}

function fromPolar(length: number, modulus: Float64Array, argument: Float64Array): r.ComplexVector {
  const result = fromParts(length, modulus, argument), data = result.data;
  if (modulus.length === 0 || argument.length === 0) return result.data.fill(r.naReal()), result;
  for (let i = 0; i < data.length; i += 2) {
    const size = data[i], angle = data[i + 1];
    data[i] = angle === angle ? size * Math.cos(angle) : angle;
    data[i + 1] = angle === angle ? size * Math.sin(angle) : angle;
  }
  return result;
}

const PART = arg.optional(arg.doubles), NONE = new Float64Array(0);

builtin(
  "complex",
  "length.out = 0L, real = numeric(), imaginary = numeric(), modulus = 1, argument = 0",
  [arg.value, PART, PART, PART, PART],
  (lengthOut, real, imaginary, modulus, argument) => {
    const length = r.firstInteger(lengthOut);
    if (length < 0) throw new RError("invalid length");
    if (modulus === undefined && argument === undefined) {
      return fromParts(length, real?.data ?? NONE, imaginary?.data ?? NONE);
    }
    return fromPolar(length, modulus?.data ?? Float64Array.of(1), argument?.data ?? Float64Array.of(0));
  },
);
