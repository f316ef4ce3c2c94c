import * as r from "../../api.ts";
import { arg, builtin, type CharacterVector, RError, type RString, type RValue } from "../../api.ts";
import { flattened, MOST_CONCATENATED, sharedBuilder, type TextBuilder } from "./builder.ts";
import { textsByRow } from "./sharing.ts";
import { built, declareJoinedRows, mapStrings, recycledAt, textOf } from "./text.ts";

type Separator = NonNullable<r.StringElement>;

const separatorParam = arg.custom((x) => {
  const separator = x.type === "character" && x.length === 1 ? r.getStringElement(x, 0) : null;
  if (separator === null) throw new RError("invalid separator");
  return separator;
});

const collapseParam = arg.custom((x) => {
  if (x === r.NULL) return null;
  const separator = x.type === "character" && x.length > 0 ? r.getStringElement(x, 0) : null;
  if (separator === null) throw r.invalidArgument("collapse");
  return separator;
});

/** The result when every argument is an unclassed scalar whose encoding needs no attention, else `null`. */
function joinScalars(values: readonly RValue[], separator: string): string | null {
  let text = "";
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    let piece: RString;
    if (x.type === "character" && x.length === 1 && !r.isObject(x)) {
      if (r.affectsJoinedEncoding(r.getStringElement(x, 0))) return null;
      piece = r.stringAt(x, 0);
    } else if (r.isNumeric(x) && x.length === 1 && x.attrs === null) piece = r.textAt(x, 0);
    else return null;
    text = i === 0 ? piece ?? "NA" : text + separator + (piece ?? "NA");
  }
  return text;
}

type Column = CharacterVector | r.IntegerVector | r.DoubleVector;

/** Many plain numbers stay numbers, to be written straight into the result. */
function columnOf(x: RValue): Column {
  if (x.type === "environment" && !r.isObject(x)) throw new RError("environments cannot be coerced to other types");
  if (r.isObject(x)) return textOf(r.callNamed("as.character", [x]));
  const isNumber = x.type === "integer" || x.type === "double" && r.numberStyle.decimalMark === ".";
  if (!isNumber || x.length <= MOST_CONCATENATED) return textOf(x);
  r.probe?.vector("character", x.length);
  return x;
}

function concatenateRows(columns: readonly CharacterVector[], separator: string, length: number): string[] {
  const result = r.newArray(length, "");
  for (let i = 0; i < length; i++) {
    let row = "";
    for (let j = 0; j < columns.length; j++) {
      const column = columns[j], size = column.length;
      if (j > 0) row += separator;
      if (size > 0) row += r.stringAt(column, i < size ? i : i % size) ?? "NA";
    }
    result[i] = row;
  }
  return result;
}

function addRow(builder: TextBuilder, columns: readonly Column[], separator: string, row: number): void {
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j], size = column.length;
    if (j > 0) builder.add(separator);
    if (size === 0) continue;
    const i = row < size ? row : size === 1 ? 0 : row % size;
    if (column.type === "character") builder.add(r.stringAt(column, i) ?? "NA");
    else if (column.type === "double") builder.addDouble(r.numberAt(column, i));
    else if (r.numberAt(column, i) === r.NA_INTEGER) builder.add("NA");
    else builder.addInteger(r.numberAt(column, i));
  }
}

/** A row with a "bytes" string in it joins the bytes of its pieces, and translates none. */
function joinBytesRow(columns: readonly Column[], separator: string, row: number): string {
  return columns.map((column) => {
    if (column.length === 0) return "";
    const index = row % column.length;
    return (column.type === "character" ? r.getByteText(r.getStringElement(column, index)) : r.textAt(column, index)) ??
      "NA";
  }).join(separator);
}

function joinRows(columns: readonly Column[], separator: Separator, length: number): r.StringElement[] {
  const separatorText = r.getText(separator), builder = sharedBuilder();
  const rows = length <= MOST_CONCATENATED
    ? concatenateRows(columns as CharacterVector[], separatorText, length)
    : textsByRow(length, columns, (row) => (addRow(builder, columns, separatorText, row), builder.take()));
  if (r.hasEscapedBytes) {
    for (let i = 0; i < length; i++) {
      if (r.hasOpaqueBytes(r.getText(rows[i])!)) rows[i] = joinBytesRow(columns, separatorText, i);
    }
  }
  return declareJoinedRows(rows, columns, separator, "UTF-8");
}

const convertLatin1 = (element: r.StringElement) => r.getEncoding(element) === "latin1" ? r.getText(element) : element;

function collapsePieces(pieces: readonly r.StringElement[], collapse: Separator): CharacterVector {
  const text = r.getTexts(pieces).join(r.getText(collapse));
  const isDeclared = r.affectsJoinedEncoding(collapse) || r.affectsJoinedEncoding(text) || !r.areTexts(pieces);
  return r.string(isDeclared ? r.declareJoinedText(text, [...pieces, collapse].map(convertLatin1)) : text);
}

function paste(values: readonly RValue[], separator: Separator, collapse: r.StringElement, recycle0: boolean) {
  const isSimple = values.length > 0 && !r.affectsJoinedEncoding(separator);
  const scalar = isSimple ? joinScalars(values, r.getText(separator)) : null;
  if (scalar !== null) return r.string(scalar);
  const columns = values.map(columnOf), only = columns.length === 1 ? columns[0] : null;
  if (collapse !== null && only?.type === "character" && !only.data.includes(null)) {
    return collapsePieces(only.data, collapse);
  }
  let length = 0;
  for (let j = 0; j < columns.length; j++) length = Math.max(length, columns[j].length);
  if (recycle0 && columns.some((column) => column.length === 0)) length = 0;
  const rows = joinRows(columns, separator, length);
  return collapse === null ? r.characterVector(rows) : collapsePieces(rows, collapse);
}

builtin(
  "paste",
  '..., sep = " ", collapse = NULL, recycle0 = FALSE',
  [arg.dots, separatorParam, collapseParam, arg.logical],
  (dots, separator, collapse, recycle0) => built(paste(dots.values, separator, collapse, recycle0 === 1)),
);

builtin(
  "paste0",
  "..., collapse = NULL, recycle0 = FALSE",
  [arg.dots, collapseParam, arg.logical],
  (dots, collapse, recycle0) => built(paste(dots.values, "", collapse, recycle0 === 1)),
);

builtin(
  "file.path",
  "..., fsep = .Platform$file.sep",
  [arg.dots, arg.optional(separatorParam)],
  (dots, separator) => {
    const paths = paste(dots.values, separator ?? "/", null, true);
    if (!r.hasEncodedStrings && !r.hasEscapedBytes) return built(paths);
    return built(mapStrings(paths, (path, _, element) => {
      if (r.hasOpaqueBytes(path)) throw new RError('strings with "bytes" encoding are not allowed');
      return r.isUtf8Locale ? r.declareText(path, "UTF-8") : element;
    }));
  },
);

/** The longest string V8 can hold. */
const MOST_UNITS = 2 ** 29 - 24;

builtin("strrep", "x, times", [arg.custom(textOf), arg.integers], (x, times) => {
  const length = x.length && times.length && Math.max(x.length, times.length);
  const elements = x.data, counts = times.data;
  const repeated = textsByRow(length, [x, times], (i) => {
    const element = recycledAt(elements, i), text = r.getText(element), count = recycledAt(counts, i);
    if (text === null || count === r.NA_INTEGER) return null;
    if (count < 0) throw new RError("invalid 'times' value");
    if (count * text.length > MOST_UNITS) throw new RError("character strings are limited to 2^29-24 bytes in rinst");
    return r.withEncodingOf(length > MOST_CONCATENATED ? flattened(text.repeat(count)) : text.repeat(count), element);
  });
  return built(r.withNames(r.characterVector(repeated), length === x.length ? r.namesOf(x) : null));
});
