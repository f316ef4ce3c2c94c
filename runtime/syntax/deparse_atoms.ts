/** The elements of atomic vectors as R source. */
import * as v from "../values/mod.ts";
import { type AtomicVector, isNaReal, NA_INTEGER } from "../values/mod.ts";
import { DeparseControl as Control } from "./deparse_options.ts";
import { quoteString } from "./quote.ts";

const DIGITS = 15;

function hexadecimal(x: number): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, x);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n & 0x7ffn);
  const fraction = (bits & (1n << 52n) - 1n).toString(16).padStart(13, "0").replace(/0+$/, "");
  const power = x === 0 ? 0 : Math.max(biased, 1) - 1023;
  const mantissa = (biased === 0 ? "0" : "1") + (fraction && `.${fraction}`);
  return `${bits >> 63n ? "-" : ""}0x${mantissa}p${power < 0 ? "" : "+"}${power}`;
}

/** C's `%.17g`. */
function seventeenDigits(x: number): string {
  if (x === 0) return Object.is(x, -0) ? "-0" : "0";
  const { digits, exponent } = v.significantDigits(Math.abs(x), 17);
  const sign = x < 0 ? "-" : "";
  const withPoint = (whole: number) =>
    digits.slice(0, whole).padEnd(whole, "0") + (digits[whole] ? "." : "") +
    digits.slice(whole);
  if (exponent < -4 || exponent >= 17) {
    return `${sign}${withPoint(1)}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  }
  return sign + (exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : withPoint(exponent + 1));
}

function doubleSource(x: number, control: number): string {
  if (!Number.isFinite(x)) return v.doubleToText(x);
  if (control & Control.hexNumeric) return hexadecimal(x);
  const text = control & Control.digits17 ? seventeenDigits(x) : v.doubleToText(x, DIGITS);
  return control & Control.S_compatible && control & Control.keepInteger && !/[.e]/.test(text) ? `${text}.` : text;
}

function complexSource(real: number, imaginary: number, control: number): string {
  if (isNaReal(real) && isNaReal(imaginary)) return "NA";
  if (!Number.isFinite(real) || !Number.isFinite(imaginary)) {
    if (Number.isNaN(real) || !Number.isFinite(imaginary)) {
      return `complex(real=${doubleSource(real, control)}, imaginary=${doubleSource(imaginary, control)})`;
    }
    return v.complexToText(real, imaginary);
  }
  if (control & Control.hexNumeric) return `${hexadecimal(real)} + ${hexadecimal(imaginary)}i`;
  if (control & Control.digits17) {
    return `${seventeenDigits(real)}${imaginary < 0 ? "-" : "+"}${seventeenDigits(Math.abs(imaginary))}i`;
  }
  return v.complexToText(real, imaginary);
}

/** One element. NA of any type is plain `NA`. */
export function atomSource(x: AtomicVector, i: number, control: number): string {
  switch (x.type) {
    case "character": {
      const text = v.stringAt(x, i);
      return text === null ? "NA" : quoteString(text);
    }
    case "double":
      return doubleSource(v.numberAt(x, i), control);
    case "integer": {
      const value = v.numberAt(x, i);
      if (value === NA_INTEGER) return "NA";
      return control & Control.keepInteger && !(control & Control.S_compatible) ? `${value}L` : String(value);
    }
    case "logical":
      return v.textAt(x, i) ?? "NA";
    case "complex":
      return complexSource(x.data[2 * i], x.data[2 * i + 1], control);
    case "raw":
      return `0x${x.data[i].toString(16).padStart(2, "0")}`;
  }
}

function isNaAt(x: AtomicVector, i: number): boolean {
  if (x.type === "character") return v.stringAt(x, i) === null;
  if (x.type === "complex") return isNaReal(x.data[2 * i]) && isNaReal(x.data[2 * i + 1]);
  if (x.type === "double") return isNaReal(v.numberAt(x, i));
  return x.type === "integer" && v.numberAt(x, i) === NA_INTEGER;
}

/** Whether nothing but NA shows the vector's type, and `control` wants the type kept. */
export function needsTypedNa(x: AtomicVector, control: number): boolean {
  if (!(control & Control.keepNA) && !(x.type === "integer" && control & Control.keepInteger)) return false;
  for (let i = 0; i < x.length; i++) if (!isNaAt(x, i)) return false;
  return true;
}

/** Whether the vector is written as `from:to`. */
export function isIntegerRange(x: v.RValue): boolean {
  if (x.type !== "integer" || x.length < 2) return false;
  if (x.store === null) return true;
  const data = x.store, step = data[1] - data[0];
  if (step !== 1 && step !== -1) return false;
  for (let i = 0; i < data.length; i++) if (data[i] === NA_INTEGER || data[i] !== data[0] + i * step) return false;
  return true;
}
