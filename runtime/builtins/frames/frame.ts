/** What the data frame kernels share: row names in their stored form, and the columns they can handle directly. */
import * as r from "../../api.ts";
import { NA_INTEGER, type RValue } from "../../api.ts";

/** Whether stored row names are `c(NA, n)` or `c(NA, -n)`, which both stand for `1:n`. */
export function isCompact(rowNames: RValue): boolean {
  return rowNames.type === "integer" && rowNames.length === 2 && r.numberAt(rowNames, 0) === NA_INTEGER;
}

export function rowCount(x: RValue): number {
  const rowNames = r.getAttr(x, "row.names");
  return isCompact(rowNames) ? Math.abs(r.numberAt(rowNames as r.IntegerVector, 1)) : r.lengthOf(rowNames);
}

export function automaticRowNames(count: number): r.IntegerVector {
  return r.integerVector(count === 0 ? [] : [NA_INTEGER, -count]);
}

export function isOneToN(values: Int32Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== i + 1) return false;
  return true;
}

/** Integer row names as `attr<-` stores them. */
export function storedRowNumbers(numbers: Int32Array): r.IntegerVector {
  return r.integerVector(numbers.length > 2 && isOneToN(numbers) ? [NA_INTEGER, numbers.length] : numbers);
}

export function columnsOf(x: RValue): r.List {
  if (x.type !== "list") throw new r.RError("a data frame must be a list");
  return x;
}

/** A factor with nothing but its levels and a standard class, so that no method need be called. */
export function isBareFactor(x: RValue): x is r.IntegerVector {
  const attrs = x.attrs, classes = attrs?.classes?.data;
  if (x.type !== "integer" || !classes || attrs.earlier === null || attrs.earlier.earlier !== null) return false;
  return classes.length === 1 ? classes[0] === "factor" : classes.length === 2 && classes[0] === "ordered";
}

/** Dates or times with nothing but their standard class and a zone. */
export function isBareTime(x: RValue): x is r.DoubleVector {
  const classes = x.attrs?.classes?.data.join();
  return x.type === "double" && (classes === "Date" || classes === "POSIXct,POSIXt") &&
    r.attributesWithout(x.attrs, "class", "tzone") === null;
}

export function isPlainColumn(x: RValue): x is r.AtomicVector {
  return r.isAtomic(x) && (x.attrs === null || isBareFactor(x));
}

export function isPlainFrame(x: RValue): x is r.List {
  const classes = x.attrs?.classes;
  return x.type === "list" && classes?.length === 1 && r.stringAt(classes, 0) === "data.frame";
}

/** The position of the existing column that one name or number picks, or -1. */
export function singleColumn(x: r.List, j: RValue): number {
  if (j.attrs !== null || r.lengthOf(j) !== 1) return -1;
  if (j.type === "character") {
    const name = r.stringAt(j, 0);
    return name ? r.indexOfText(r.namesOf(x) ?? [], name) : -1;
  }
  const position = j.type === "integer" || j.type === "double" ? r.numberAt(j, 0) : 0;
  return position >= 1 && position < x.length + 1 ? Math.trunc(position) - 1 : -1;
}

/** A frame's attributes with `class` moved to the end, where GNU R's methods leave it. */
export function withClassLast(attrs: r.Attributes | null): r.Attributes | null {
  if (attrs === null || attrs.name === "class" || attrs.classes === null) return attrs;
  return r.attributesWith(r.attributesWith(attrs, "class", r.NULL), "class", attrs.classes);
}
