import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { MOST_CONCATENATED, sharedBuilder, type TextBuilder } from "../strings/builder.ts";
import { textsByRow } from "../strings/sharing.ts";
import { declareJoinedRows } from "../strings/text.ts";
import { type Conversion, convertDouble, convertInteger, inField } from "./conversion.ts";
import { roundedIfSafe } from "./decimal.ts";
import { type Field, parseConversion, type Template, templateOf } from "./template.ts";

const ADVICE: Readonly<Record<string, string>> = {
  logical: "%d or %i for logical",
  integer: "%d, %i, %o, %x or %X for integer",
  double: "%f, %e, %g or %a for numeric",
  character: "%s for character",
};

function mismatch(field: Field, x: RValue): RError {
  const advice = ADVICE[x.type];
  return new RError(advice ? `invalid format '${field.source}'; use format ${advice} objects` : "unsupported type");
}

function holdsIntegers(x: r.DoubleVector): boolean {
  for (let i = 0; i < x.length; i++) {
    const value = r.numberAt(x, i);
    if (((value | 0) !== value || value === NA_INTEGER) && !r.isNaReal(value)) return false;
  }
  return true;
}

/** The argument in the type that the field's letter takes. */
function operandFor(field: Field, x: RValue): r.CharacterVector | r.NumericVector {
  const letter = field.source[field.source.length - 1];
  switch (letter) {
    case "s": {
      if (x.type === "character") return x;
      return r.asCharacter(r.isObject(x) || !r.isAtomic(x) ? r.callNamed("as.character", [x]) : x);
    }
    case "d":
    case "i":
    case "o":
    case "x":
    case "X":
      if (x.type === "integer" || (x.type === "logical" && (letter === "d" || letter === "i"))) return x;
      if (x.type === "double" && holdsIntegers(x)) return r.asInteger(x);
      throw mismatch(field, x);
    default:
      if (x.type === "double") return x;
      if (x.type === "character") throw mismatch(field, x);
      return r.asDouble(r.isObject(x) ? r.callNamed("as.double", [x]) : x);
  }
}

/** Widths and precisions of `%s` count bytes. */
function convertString(text: string, spec: Conversion): string {
  if (spec.width === 0 && spec.precision < 0) return text;
  let ascii = 0;
  while (ascii < text.length && text.charCodeAt(ascii) < 0x80) ascii++;
  if (ascii === text.length) {
    const kept = spec.precision < 0 ? text : r.detachPart(text.slice(0, spec.precision), text);
    return inField(kept, kept.length, spec);
  }
  const bytes = r.encodeUtf8(text).subarray(0, spec.precision < 0 ? undefined : spec.precision);
  return inField(r.decodeUtf8(bytes), bytes.length, spec);
}

function nonFiniteText(value: number, { plus }: Conversion): string {
  if (value === value) return value < 0 ? "-Inf" : plus + "Inf";
  return (plus === " " ? " " : "") + (r.isNaReal(value) ? "NA" : "NaN");
}

function convert(x: r.CharacterVector | r.NumericVector, i: number, spec: Conversion): string {
  if (x.type === "character") return convertString(r.requireCharacters(r.stringAt(x, i)) ?? "NA", spec);
  const value = r.numberAt(x, i);
  if (x.type !== "double") return value === NA_INTEGER ? inField("NA", 2, spec) : convertInteger(value, spec);
  if (Number.isFinite(value)) return convertDouble(value, spec);
  const text = nonFiniteText(value, spec);
  return inField(text, text.length, spec);
}

/** Adds a number in the commonest forms, `%d` and `%f` with a width at most, and says whether it did. */
function addPlainNumber(builder: TextBuilder, x: r.NumericVector, i: number, spec: Conversion): boolean {
  const value = r.numberAt(x, i), isWhole = spec.letter === "d" && spec.precision < 0 && value !== NA_INTEGER;
  if (!isWhole && spec.letter !== "f" || spec.left || spec.alternate || spec.plus !== "" || spec.width > 24) {
    return false;
  }
  const places = isWhole ? 0 : spec.precision < 0 ? 6 : spec.precision, scaled = roundedIfSafe(Math.abs(value), places);
  if (!(scaled >= 0 && scaled <= r.MAX_INTEGER)) return false;
  builder.addFixed(value < 0 || 1 / value < 0, scaled | 0, places, spec.width, spec.zeros);
  return true;
}

function conversionFor(field: Field, values: RValue[], i: number): Conversion {
  let source = field.source;
  if (field.starArgument >= 0) {
    const star = values[field.starArgument];
    const size = r.isNumeric(star) ? r.firstInteger(r.elementAt(star, i % star.length)) : NA_INTEGER;
    if (size === NA_INTEGER) {
      throw new RError("argument for '*' conversion specification must be a number of length 1");
    }
    source = source.replace("*", String(size));
  }
  const spec = parseConversion(source);
  if (spec === null) throw mismatch(field, values[field.argument]);
  return spec;
}

type Operands = (r.CharacterVector | r.NumericVector)[];

function operandsOf({ fields, needed, positional }: Template, values: RValue[]): Operands {
  if (needed > values.length) {
    throw new RError(positional ? `reference to non-existent argument ${needed}` : "too few arguments");
  }
  const operands: Operands = [];
  for (let k = 0; k < fields.length; k++) operands.push(operandFor(fields[k], values[fields[k].argument]));
  return operands;
}

function fill({ fields, tail }: Template, operands: Operands, values: RValue[], i: number): string {
  let text = "";
  for (let k = 0; k < fields.length; k++) {
    const field = fields[k], x = operands[k];
    text += field.before + convert(x, i % x.length, field.conversion ?? conversionFor(field, values, i));
  }
  return text + tail;
}

/** `fill` for a row of a long result, when no field has an asterisk. */
function build({ fields, tail }: Template, operands: Operands, row: number): string {
  const builder = sharedBuilder();
  for (let k = 0; k < fields.length; k++) {
    const spec = fields[k].conversion!, x = operands[k], i = row < x.length ? row : row % x.length;
    builder.add(fields[k].before);
    if (x.type === "character" || !addPlainNumber(builder, x, i, spec)) builder.add(convert(x, i, spec));
  }
  builder.add(tail);
  return builder.take();
}

function warnOfUnused(formats: r.CharacterVector, values: RValue[]): void {
  const used = new Set<number>();
  for (const format of r.getStrings(formats)) {
    for (const field of templateOf(format ?? "NA").fields) used.add(field.argument).add(field.starArgument);
  }
  const unused = values.filter((_, k) => !used.has(k)).length;
  if (unused === 0) return;
  const which = formats.length === 1 ? ` '${formats.data[0] ?? "NA"}'` : "";
  r.warn(`${unused === 1 ? "one argument" : `${unused} arguments`} not used by format${which}`);
}

function resultLength(formats: r.CharacterVector, values: RValue[]): number {
  let longest = formats.length, shortest = formats.length;
  for (let k = 0; k < values.length; k++) {
    const x = values[k];
    if (x.type === "symbol" || x.type === "language") {
      throw new RError(`invalid type of argument[${k + 1}]: '${x.type}'`);
    }
    const length = r.lengthOf(x);
    if (length > longest) longest = length;
    if (length < shortest) shortest = length;
  }
  if (shortest === 0 || longest === 1) return shortest;
  if (longest % formats.length !== 0 || values.some((x) => longest % r.lengthOf(x) !== 0)) {
    throw new RError("arguments cannot be recycled to the same length");
  }
  return longest;
}

function declareResults(texts: r.StringElement[], inputs: readonly r.AtomicVector[]): r.CharacterVector {
  declareJoinedRows(texts, inputs, "", "unknown");
  return texts.length === 1 ? r.string(texts[0]) : r.characterVector(texts);
}

export function sprintf(formats: RValue, values: RValue[]): r.CharacterVector {
  if (formats.type !== "character") throw new RError("'fmt' is not a character vector");
  const length = resultLength(formats, values);
  if (length === 0) return r.allocCharacter(0);
  if (formats.length === 1) {
    const template = templateOf(r.stringAt(formats, 0) ?? "NA"), operands = operandsOf(template, values);
    if (template.used < values.length) warnOfUnused(formats, values);
    if (length === 1 && !r.hasEncodedStrings && !r.hasEscapedBytes) {
      return r.string(fill(template, operands, values, 0));
    }
    const isFixed = length > MOST_CONCATENATED && template.fields.every((field) => field.conversion !== null);
    const textAt = (i: number) => isFixed ? build(template, operands, i) : fill(template, operands, values, i);
    return declareResults(textsByRow(length, isFixed ? operands : null, textAt), [formats, ...operands]);
  }
  const texts: r.RString[] = [], prepared = new Map<Template, Operands>();
  for (let i = 0; i < length; i++) {
    const template = templateOf(r.stringAt(formats, i % formats.length) ?? "NA");
    if (!prepared.has(template)) prepared.set(template, operandsOf(template, values));
    texts.push(fill(template, prepared.get(template)!, values, i));
  }
  warnOfUnused(formats, values);
  return declareResults(texts, [formats, ...values.filter(r.isAtomic)]);
}

builtin("sprintf", "fmt, ...", [arg.value, arg.dots], (formats, { values }) => sprintf(formats, values));
