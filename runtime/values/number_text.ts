/** Numbers to and from text, as `as.character` and `as.numeric` do it. */
import { isNaReal, naReal } from "./na.ts";

/** The options that shape the text of a double. `options()` keeps them current. */
export const numberStyle = { scipen: 0, decimalMark: "." };

/** `toExponential` rounds an exact tie up, and C to even. A tie has exactly one more decimal place than is kept. */
function roundedToEven(magnitude: number, most: number): string {
  const text = magnitude.toExponential(most - 1);
  if (Number.isInteger(magnitude) || !Number.isInteger(magnitude * 2 ** 40)) return text;
  const [digits, power] = magnitude.toExponential(most).split("e"), places = most - Number(power);
  const isTie = magnitude * 2 ** places % 2 === 1 && digits.endsWith("5");
  return isTie && /[02468]\.?5$/.test(digits) ? `${digits.slice(0, -1)}e${power}` : text;
}

function roundHalfToEven(magnitude: number): number {
  return magnitude % 2 === 0.5 ? Math.floor(magnitude) : Math.round(magnitude);
}

/** A non-negative finite double as digits without trailing zeros, and the power of ten of the first. */
export function significantDigits(magnitude: number, most: number): { digits: string; exponent: number } {
  const text = roundedToEven(magnitude, most);
  const marker = text.indexOf("e");
  let end = marker;
  while (end > 1 && (text[end - 1] === "0" || text[end - 1] === ".")) end--;
  return { digits: text[0] + text.slice(2, Math.max(end, 2)), exponent: Number(text.slice(marker + 1)) };
}

/** The shortest text that shows a double to `most` significant digits, fixed unless scientific is narrower. */
export function doubleToText(x: number, most = 15): string {
  if ((x | 0) === x && x % 1e5 !== 0 && numberStyle.scipen >= 0 && most >= 10) return String(x);
  if (x !== x) return isNaReal(x) ? "NA" : "NaN";
  // A number with few decimals, in this range, is never narrower in scientific notation.
  if (most === 15 && numberStyle.scipen >= 0 && Math.abs(x) >= 1e-3 && Math.abs(x) < 1e5) {
    if (Math.round(x * 1e6) / 1e6 === x) return String(x);
    // Away from a tie, the error of scaling cannot change the 15 digits, which then are the shortest of some double.
    let scale = 1e10;
    while (Math.abs(x) * scale < 1e14) scale *= 10;
    const digits = Math.round(x * scale);
    if (Math.abs(digits - x * scale) < 0.43 && Math.abs(digits) < 1e15) return String(digits / scale);
  }
  if (!Number.isFinite(x)) return x > 0 ? "Inf" : "-Inf";
  const { digits, exponent } = significantDigits(Math.abs(x), most);
  const power = (exponent < 0 ? "e-" : "e+") + String(Math.abs(exponent)).padStart(2, "0");
  const scientific = (digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits) + power;
  let fixed: string;
  if (exponent < 0) fixed = `0.${"0".repeat(-exponent - 1)}${digits}`;
  else if (digits.length > exponent + 1) fixed = `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
  else if (digits.length === exponent + 1) fixed = digits;
  else fixed = BigInt(roundHalfToEven(Math.abs(x))).toString();
  return (x < 0 ? "-" : "") + (fixed.length <= scientific.length + numberStyle.scipen ? fixed : scientific);
}

export function complexToText(real: number, imaginary: number): string {
  const sign = imaginary < 0 ? "-" : "+";
  return `${doubleToText(real)}${sign}${doubleToText(Math.abs(imaginary))}i`;
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;
const HEXADECIMAL = /^([-+]?)0[xX]([\da-fA-F]*)(?:\.([\da-fA-F]*))?(?:[pP]([-+]?\d+))?$/;

/** The double that a text spells, or `undefined` if it spells none. Surrounding white space is allowed. */
export function textToDouble(text: string): number | undefined {
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) return Number(trimmed);
  if (trimmed === "NA") return naReal();
  if (/^[-+]?nan$/i.test(trimmed)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(trimmed)) return trimmed[0] === "-" ? -Infinity : Infinity;
  const hex = HEXADECIMAL.exec(trimmed);
  if (hex === null) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = hex;
  if (whole + fraction === "") return undefined;
  const exponent = Number(power) - 4 * fraction.length, half = Math.trunc(exponent / 2);
  const magnitude = Number(BigInt(`0x${whole}${fraction}`)) * 2 ** half * 2 ** (exponent - half);
  return sign === "-" ? -magnitude : magnitude;
}

/** The real and imaginary parts that a text spells, or `undefined`. */
export function textToComplex(text: string): Float64Array | undefined {
  const trimmed = text.trim();
  const parts = /^(.*?[^eEpP])([-+].*)i$/.exec(trimmed)?.slice(1) ??
    (trimmed.endsWith("i") ? ["0", trimmed.slice(0, -1)] : [trimmed, "0"]);
  const real = textToDouble(parts[0]), imaginary = textToDouble(parts[1]);
  return real === undefined || imaginary === undefined ? undefined : Float64Array.of(real, imaginary);
}
