/** The common replacements in data frames. The general rules are in `library/base/frame_replace.R`. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import {
  columnsOf,
  isBareFactor,
  isPlainColumn,
  isPlainFrame,
  rowCount,
  singleColumn,
  withClassLast,
} from "./frame.ts";
import { NO_ROW, simplePositions } from "./rows.ts";

const hasDuplicates = (names: readonly r.StringElement[]) => new Set(r.getTexts(names)).size < names.length;

/** `value` as a column of `rows` rows: recycled if it fits a whole number of times, and without names. */
function fitColumn(value: RValue, rows: number): RValue {
  const plain = value.attrs === null;
  if (plain && r.lengthOf(value) === rows) return value;
  const given = plain ? r.lengthOf(value) : r.firstDouble(r.callNamed("NROW", [value]));
  if (given !== rows) {
    const recyclable = given > 0 && given < rows && rows % given === 0;
    if (!recyclable || !plain && r.lengthOf(r.callNamed("dim", [value])) > 1) {
      throw new RError(`replacement has ${given} ${given === 1 ? "row" : "rows"}, data has ${rows}`);
    }
    value = r.callNamed("rep", [value, r.integer(rows)], ["", "length.out"]);
  }
  if (!r.isAtomic(value) || r.namesOf(value) === null) return value;
  return r.callNamed("names<-", [value, r.NULL]);
}

function withColumnAt(x: r.List, position: number, column: RValue): r.List {
  const columns = x.data.slice();
  columns[position] = column;
  const result = r.list(columns);
  result.attrs = withClassLast(x.attrs);
  return result;
}

function withNamedColumn(frame: RValue, name: string, value: RValue): RValue {
  const x = columnsOf(frame), names = r.namesOf(x) ?? x.data.map(() => ""), position = r.indexOfText(names, name);
  if (value !== r.NULL) {
    const column = fitColumn(value, rowCount(x));
    if (position >= 0) return withColumnAt(x, position, column);
    return r.withNames(withColumnAt(x, x.length, column), [...names, name]);
  }
  const result = r.list(x.data.filter((_, k) => k !== position));
  result.attrs = withClassLast(x.attrs);
  return r.withNames(result, names.filter((_, k) => k !== position));
}

const columnName = arg.custom((name) => r.firstString(name) ?? "NA");

builtin("$<-.data.frame", "x, name, value", [arg.value, columnName, arg.value], withNamedColumn);

/** `x[[j]] <- value` for a vector that is a whole column; `NULL` for anything else. */
builtin(".replaceColumn", "x, j, value", [arg.value, arg.value, arg.value], (frame, j, value) => {
  const x = columnsOf(frame), position = singleColumn(x, j);
  if (position < 0 || !r.isAtomic(value) || value.length !== rowCount(x)) return r.NULL;
  return value.attrs === null || isBareFactor(value) ? withColumnAt(x, position, value) : r.NULL;
});

/** `x[j] <- value` for named columns and a plain vector for each; `NULL` for anything else. */
builtin(".replaceColumns", "x, j, value", [arg.value, arg.value, arg.value], (frame, j, value) => {
  const x = columnsOf(frame), rows = rowCount(x), names = r.namesOf(x)?.slice(), columns = x.data.slice();
  const given = value.type === "list" && (!r.isObject(value) || isPlainFrame(value)) ? value.data : [value];
  if (j.type !== "character" || j.attrs !== null || j.length !== given.length || j.length === 0) return r.NULL;
  if (!names || rows === 0 || !given.every((column) => isPlainColumn(column) && column.length === rows)) return r.NULL;
  if (hasDuplicates(names) || hasDuplicates(j.data) || !j.data.every(Boolean)) return r.NULL;
  j.data.forEach((name, k) => {
    const index = r.indexOfText(names, r.getText(name));
    columns[index >= 0 ? index : names.push(name) - 1] = given[k];
  });
  const result = r.list(columns);
  result.attrs = withClassLast(x.attrs);
  return columns.length > x.length ? r.withNames(result, names) : result;
});

function existingRows(x: r.List, i: RValue): Int32Array | null {
  const rows = simplePositions(i, rowCount(x));
  return rows === null || rows.length === 0 || rows.includes(NO_ROW) ? null : rows;
}

/** A copy of `column` with `value` at `rows`, or `null` if that needs a method, recycling or a conversion to text. */
function withCells(column: RValue, height: number, rows: Int32Array, value: RValue): RValue | null {
  if (!r.isAtomic(column) || !r.isAtomic(value) || column.length !== height) return null;
  if (column.attrs !== null || value.attrs !== null) {
    const sameLevels = r.getAttr(column, "levels") === r.getAttr(value, "levels");
    if (!sameLevels || !isBareFactor(column) || !isBareFactor(value)) return null;
  }
  if (column.type !== value.type && !(r.isNumeric(column) && r.isNumeric(value))) return null;
  if (value.length !== 1 && value.length !== rows.length) return null;
  const type = r.commonType(column.type, value.type), source = r.coerce(value, type);
  const changed = type === column.type ? r.duplicate(column) : r.coerce(column, type);
  for (let k = 0; k < rows.length; k++) {
    r.copyElement<r.AnyVector>(changed, rows[k], source, value.length === 1 ? 0 : k);
  }
  return changed;
}

/** `x[i, j] <- value` for existing rows of one plain column; `NULL` for anything else. */
builtin(".replaceCells", "x, i, j, value", [arg.value, arg.value, arg.value, arg.value], (frame, i, j, value) => {
  const x = columnsOf(frame), position = singleColumn(x, j), rows = position < 0 ? null : existingRows(x, i);
  const changed = rows && withCells(x.data[position], rowCount(x), rows, value);
  return changed ? withColumnAt(x, position, changed) : r.NULL;
});

/** `x[i, ] <- value` for existing rows and a list with an element per column; `NULL` for anything else. */
builtin(".replaceRows", "x, i, value", [arg.value, arg.value, arg.value], (frame, i, value) => {
  const x = columnsOf(frame), rows = existingRows(x, i);
  if (rows === null || value.type !== "list" || value.length !== x.length) return r.NULL;
  const columns = x.data.map((column, k) => withCells(column, rowCount(x), rows, value.data[k]));
  if (columns.includes(null)) return r.NULL;
  const result = r.list(columns as RValue[]);
  result.attrs = withClassLast(x.attrs);
  return result;
});
