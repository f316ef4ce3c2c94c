/** The values of numeric and string literals. They belong to the code, so the tracer is not told of them. */
import * as v from "../values/mod.ts";
import { type RValue, Vector, warn } from "../values/mod.ts";
import { RSyntaxError } from "./syntax_error.ts";

export function stringConstant(text: v.StringElement): v.CharacterVector {
  return new Vector<"character", v.StringElement[], v.StringElement>("character", 1, null, text);
}

function integerConstant(value: number): v.IntegerVector {
  return new Vector<"integer", Int32Array>("integer", 1, null, value | 0);
}

function complexConstant(real: number, imaginary: number): v.ComplexVector {
  const data = v.newDoubles(2);
  data[0] = real;
  data[1] = imaginary;
  return new Vector("complex", 1, data, 0);
}

/** The value of a reserved word such as `TRUE` or `NA_real_`. */
export function namedConstant(word: string): RValue {
  switch (word) {
    case "TRUE":
      return v.TRUE;
    case "FALSE":
      return v.FALSE;
    case "NA":
      return v.NA;
    case "Inf":
      return v.boxDouble(Infinity);
    case "NaN":
      return v.boxDouble(NaN);
    case "NA_integer_":
      return integerConstant(v.NA_INTEGER);
    case "NA_real_":
      return v.boxDouble(v.naReal());
    case "NA_character_":
      return stringConstant(null);
    default:
      return complexConstant(v.naReal(), v.naReal());
  }
}

/** The value of a well-formed number with its suffix: `"L"`, `"i"` or none. */
export function numericConstant(digits: string, suffix: string): RValue {
  const value = v.textToDouble(digits)!;
  if (suffix === "i") return complexConstant(0, value);
  if (suffix !== "L") return v.boxDouble(value);
  const plainDecimal = digits.includes(".") && !/[eEpP]/.test(digits);
  if ((value | 0) === value) {
    if (plainDecimal) warn(`integer literal ${digits}L contains unnecessary decimal point`);
    return integerConstant(value);
  }
  if (plainDecimal) warn(`integer literal ${digits}L contains decimal; using numeric value`);
  else warn(`non-integer value ${digits}L qualified with L; using numeric value`);
  return v.boxDouble(value);
}

export function symbolNamed(name: string): v.RSymbol {
  if (name === "") throw new RSyntaxError("attempt to use zero-length variable name");
  return v.symbol(name);
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
  '"': '"',
  "'": "'",
  "`": "`",
  " ": " ",
  "\n": "\n",
};

/** Decodes the escapes of a quoted string or name. */
export class EscapeDecoder {
  private at: number;
  private hasBytes = false;
  private hasCodePoints = false;

  /** `start` is the offset of the opening quote. */
  constructor(private readonly text: string, private readonly start: number) {
    this.at = start + 1;
  }

  /** The encoding that the escapes which `decode` met give the string, if they do. */
  get encoding(): v.StringEncoding | null {
    return this.hasCodePoints ? "UTF-8" : this.hasBytes ? "unknown" : null;
  }

  /** The characters up to `end`, the offset of the closing quote. */
  decode(end: number): string {
    const { text } = this;
    let decoded = "";
    for (let next = text.indexOf("\\", this.at); next >= 0 && next < end; next = text.indexOf("\\", this.at)) {
      decoded += text.slice(this.at, next);
      this.at = next + 1;
      decoded += this.escape();
    }
    decoded += text.slice(this.at, end);
    if (this.hasBytes && this.hasCodePoints) {
      throw this.createError("mixedEscapes", "mixing Unicode and octal/hex escapes in a string is not allowed", end);
    }
    if (this.hasCodePoints && !decoded.isWellFormed()) decoded = spellOutSurrogates(decoded);
    return decoded.isWellFormed() ? decoded : v.decodeUtf8(v.encodeUtf8(decoded));
  }

  private escape(): string {
    const letter = String.fromCodePoint(this.text.codePointAt(this.at)!);
    if (letter >= "0" && letter <= "7") {
      const value = this.digits(8, 3);
      if (value > 0xff) {
        throw this.createError("invalidOctal", `\\${value.toString(8)} exceeds maximum allowed octal value \\377`);
      }
      return this.byte(value);
    }
    this.at += letter.length;
    if (letter === "x") return this.byte(this.hexDigits(letter, 2));
    if (letter === "u" || letter === "U") return this.codePoint(letter);
    if (Object.hasOwn(SIMPLE_ESCAPES, letter)) return SIMPLE_ESCAPES[letter];
    throw this.createError("unrecognizedEscape", `'\\${letter}' is an unrecognized escape in character string`);
  }

  private byte(value: number): string {
    if (value === 0) throw this.createError("nulNotAllowed", "nul character not allowed");
    this.hasBytes = true;
    return value < 0x80 ? String.fromCharCode(value) : v.escapeByte(value);
  }

  private codePoint(letter: string): string {
    const places = letter === "u" ? "xxxx" : "xxxxxxxx";
    if (this.text[this.start] === "`") {
      throw this.createError("unicodeInBackticks", `\\${letter}${places} sequences not supported inside backticks`);
    }
    const braced = this.text[this.at] === "{";
    if (braced) this.at++;
    const value = this.hexDigits(letter, places.length);
    if (braced && this.text[this.at++] !== "}") {
      throw this.createError("invalidUnicode", `invalid \\${letter}{${places}} sequence`);
    }
    if (value === 0) throw this.createError("nulNotAllowed", "nul character not allowed");
    if (value > 0x10ffff) {
      throw this.createError(
        "invalidUnicode",
        `invalid \\U${braced ? `{${places}}` : places} value ${value.toString(16)}`,
      );
    }
    this.hasCodePoints = true;
    return String.fromCodePoint(value);
  }

  private hexDigits(letter: string, most: number): number {
    const from = this.at, value = this.digits(16, most);
    if (this.at === from) {
      throw this.createError(
        letter === "x" ? "badHex" : "badUnicodeHex",
        `'\\${letter}' used without hex digits in character string`,
      );
    }
    return value;
  }

  private digits(radix: number, most: number): number {
    let value = 0;
    for (; most > 0; most--, this.at++) {
      const digit = parseInt(this.text[this.at], radix);
      if (digit !== digit) break;
      value = value * radix + digit;
    }
    return value;
  }

  private createError(subclass: string, problem: string, offset = this.at - 1): RSyntaxError {
    return new RSyntaxError(problem, { condition: { subclass, text: this.text, offset } });
  }
}

/** A surrogate with no partner is kept as the three bytes that would encode it. */
function spellOutSurrogates(text: string): string {
  return text.replace(/\p{Surrogate}/gu, (surrogate) => {
    const code = surrogate.charCodeAt(0);
    warn(`unpaired surrogate Unicode point ${code.toString(16)}`);
    return v.decodeUtf8(Uint8Array.of(0xed, 0x80 | (code >> 6 & 0x3f), 0x80 | (code & 0x3f)));
  });
}
