import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { type Conversion, conversion, convertDouble, convertInteger, inField } from "./conversion.ts";
import { exponentialText, exponentOf, fixedText, withoutTrailingZeros } from "./decimal.ts";
import { applyMarks, WIDTH_POLICIES } from "./marks.ts";
import { MARK_FORMALS, MARK_PARAMS } from "./pretty_num.ts";
import { pad, widest } from "./text.ts";

const NUMBER_FORMATS = ["d", "f", "e", "E", "g", "G", "fg"];
const MOST_DIGITS = 50;

/** The `"fg"` format: fixed notation with `precision` significant digits. */
function convertSignificant(value: number, spec: Conversion): string {
  if (value === 0) return "0";
  const digits = spec.precision < 0 ? 6 : Math.max(spec.precision, 1);
  const exponent = exponentOf(exponentialText(Math.abs(value), digits - 1));
  if (exponent >= digits) return convertDouble(value, { ...spec, letter: "f", precision: 0 });
  if (exponent >= -4) return convertDouble(value, { ...spec, letter: "g" });
  const text = fixedText(Math.abs(value), digits - 1 - exponent);
  return (value < 0 ? "-" : spec.plus) + (spec.alternate ? text : withoutTrailingZeros(text));
}

function convertNumbers(x: r.DoubleVector, spec: Conversion): string[] {
  const convert = spec.letter === "d" ? convertInteger : spec.letter === "fg" ? convertSignificant : convertDouble;
  const data = x.data, texts: string[] = [], nonFinite: number[] = [];
  for (let i = 0; i < data.length; i++) {
    if (Number.isFinite(data[i])) texts.push(convert(data[i], spec));
    else {
      texts.push(r.doubleToText(data[i]));
      nonFinite.push(i);
    }
  }
  const field = { ...spec, width: Math.max(spec.width, widest(nonFinite.map((i) => texts[i]))) };
  for (const i of nonFinite) texts[i] = inField(texts[i], texts[i].length, field);
  return texts;
}

function padStrings(x: RValue, { width, left }: Conversion): r.StringElement[] {
  const texts = r.asCharacter(x).data.map((element) => r.getDisplayText(element) ?? "NA"),
    common = Math.max(width, widest(texts));
  return texts.map((text) => r.toNativeElement(pad(text, common, left ? "left" : "right")));
}

function formatLetter(x: RValue, format: string | null, mode: string): string {
  if (mode === "character") return "s";
  if (format === "s") {
    r.warn('coercing argument to "character" for format="s"');
    return "s";
  }
  if (format !== null && !NUMBER_FORMATS.includes(format)) {
    throw new RError(`'format' must be one of {"f","e","E","g","G", "fg", "s"}`);
  }
  if (r.isListLike(x)) throw new RError(`default method not implemented for type '${x.type}'`);
  if (!r.isNumeric(x) || (mode === "logical" && format !== "d")) throw new RError("unsupported type ");
  return format ?? (mode === "integer" ? "d" : "g");
}

function conversionFor(letter: string, flags: string, width: number | null, digits: number | null): Conversion {
  if (/[^-0+ #'I]/.test(flags)) throw new RError("'flag' should contain only characters from [0+- #'I]");
  if (digits !== null && digits < 0) digits = 6;
  if (digits !== null && digits > MOST_DIGITS && letter !== "f" && letter !== "s") {
    r.warn(`'digits' reduced to ${digits = MOST_DIGITS}`);
  }
  if (width === null) width = digits === null ? 1 : digits + 1;
  else if (width === 0) width = digits ?? 0;
  return conversion(letter, flags, width, letter === "d" ? -1 : digits ?? 4);
}

builtin(
  "formatC",
  `x, digits = NULL, width = NULL, format = NULL, flag = "", mode = NULL, ${MARK_FORMALS}, ` +
    'preserve.width = "individual", zero.print = NULL, replace.zero = TRUE, drop0trailing = FALSE',
  [
    arg.value,
    arg.orNull(arg.int),
    arg.orNull(arg.int),
    arg.orNull(arg.string),
    arg.character,
    arg.orNull(arg.string),
    ...MARK_PARAMS,
    arg.choice(...WIDTH_POLICIES),
    arg.value,
    arg.flag,
    arg.flag,
  ],
  (x, digits, width, format, flags, mode, ...rest) => {
    const [big, bigInterval, small, smallInterval, decimalMark, preserveWidth, zero, replaceZero, drop] = rest;
    if (r.lengthOf(x) === 0) return r.allocCharacter(0);
    const letter = formatLetter(x, format, mode ?? x.type);
    const spec = conversionFor(letter, flags.data.join(""), width, digits);
    const result = r.characterVector(
      letter === "s"
        ? padStrings(x, { ...spec, width: Math.abs(width ?? 0) })
        : applyMarks(convertNumbers(r.asDouble(letter === "d" ? r.asInteger(x) : x), spec), {
          big,
          bigInterval,
          small,
          smallInterval,
          decimal: decimalMark ?? r.numberStyle.decimalMark,
          inputDecimal: ".",
          preserveWidth,
          zero,
          replaceZero,
          dropTrailingZeros: drop,
          complex: false,
        }),
    );
    result.attrs = r.attributesWithout(x.attrs, "class");
    return result;
  },
);
