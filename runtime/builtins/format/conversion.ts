/** One conversion of C's `printf`, as `sprintf` and `formatC` share it. */
import { exponentialText, fixedText, generalText, hexadecimalText } from "./decimal.ts";
import { spaces } from "./text.ts";

export interface Conversion {
  readonly letter: string;
  readonly width: number;
  /** -1 for none. */
  readonly precision: number;
  readonly left: boolean;
  readonly zeros: boolean;
  readonly alternate: boolean;
  /** What a number that is not negative starts with. */
  readonly plus: string;
}

export function conversion(letter: string, flags: string, width: number, precision: number): Conversion {
  return {
    letter,
    width: Math.abs(width),
    precision,
    left: width < 0 || flags.includes("-"),
    zeros: flags.includes("0"),
    alternate: flags.includes("#"),
    plus: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
  };
}

/** Pads a text that counts as `length` wide with spaces. */
export function inField(text: string, length: number, { width, left }: Conversion): string {
  if (length >= width) return text;
  return left ? text + spaces(width - length) : spaces(width - length) + text;
}

function signedField(prefix: string, digits: string, spec: Conversion, zeros: boolean): string {
  if (zeros && !spec.left) return prefix + digits.padStart(spec.width - prefix.length, "0");
  return inField(prefix + digits, prefix.length + digits.length, spec);
}

/** `%d`, `%i`, `%o`, `%x` or `%X`. */
export function convertInteger(value: number, spec: Conversion): string {
  const { letter, precision } = spec;
  let prefix = "", digits: string;
  if (letter === "d" || letter === "i") {
    prefix = value < 0 ? "-" : spec.plus;
    digits = String(Math.abs(value));
  } else {
    digits = (value >>> 0).toString(letter === "o" ? 8 : 16);
    if (letter === "X") digits = digits.toUpperCase();
    if (spec.alternate && value !== 0) {
      if (letter === "o") digits = "0" + digits;
      else prefix = "0" + letter;
    }
  }
  if (precision >= 0) digits = precision === 0 && value === 0 ? "" : digits.padStart(precision, "0");
  return signedField(prefix, digits, spec, spec.zeros && precision < 0);
}

function magnitudeText(magnitude: number, { letter, precision, alternate }: Conversion): string {
  const digits = precision < 0 ? 6 : precision;
  if (letter === "f") return fixedText(magnitude, digits);
  if (letter === "e" || letter === "E") return exponentialText(magnitude, digits);
  if (letter === "g" || letter === "G") return generalText(magnitude, digits, alternate);
  return hexadecimalText(magnitude, precision);
}

/** `%f`, `%e`, `%g`, `%a` or their capitals, for a finite number. */
export function convertDouble(value: number, spec: Conversion): string {
  const { letter } = spec;
  let digits = magnitudeText(Math.abs(value), spec);
  if (spec.alternate && !digits.includes(".")) digits = digits.replace(/(?=[ep]|$)/, ".");
  let prefix = value < 0 || 1 / value < 0 ? "-" : spec.plus;
  if (letter === "a" || letter === "A") prefix += letter === "a" ? "0x" : "0X";
  if (letter === "E" || letter === "G" || letter === "A") digits = digits.toUpperCase();
  return signedField(prefix, digits, spec, spec.zeros);
}
