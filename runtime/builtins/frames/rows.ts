/** Row subscripts: the positions they pick, and the columns and row names at those positions. */
import * as r from "../../api.ts";
import { NA_INTEGER, type RValue } from "../../api.ts";
import { isBareFactor, isBareTime, isCompact, rowCount, storedRowNumbers } from "./frame.ts";
import { gatherPresent } from "../subset/transfer.ts";

/** Stands for a row that does not exist. */
export const NO_ROW = -1;

function flaggedPositions(flags: Int32Array): Int32Array {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += flags[i] === 0 ? 0 : 1;
  const positions = r.newIntegers(count);
  for (let i = 0, k = 0; k < count; i++) {
    positions[k] = flags[i] === NA_INTEGER ? NO_ROW : i;
    k += flags[i] === 0 ? 0 : 1;
  }
  return positions;
}

function positivePositions(index: r.NumericVector, rows: number): Int32Array | null {
  const positions = r.newIntegers(index.length);
  for (let k = 0; k < positions.length; k++) {
    const value = r.numberAt(index, k);
    if (value >= 1) positions[k] = value < rows + 1 ? Math.trunc(value) - 1 : NO_ROW;
    else if (value !== value || value === NA_INTEGER) positions[k] = NO_ROW;
    else return null;
  }
  return positions;
}

/** Positions from 0 for a numeric or logical subscript with no class; `null` for any other. */
export function simplePositions(index: RValue, rows: number): Int32Array | null {
  if (r.isObject(index)) return null;
  if (index.type === "logical") return index.length === rows ? flaggedPositions(index.data) : null;
  return index.type === "integer" || index.type === "double" ? positivePositions(index, rows) : null;
}

function matchRowNames(x: RValue, wanted: r.CharacterVector): RValue {
  const stored = r.getAttr(x, "row.names");
  if (stored.type === "character" && wanted.length === 1 && r.stringAt(wanted, 0)) {
    const found = r.indexOfText(stored.data, r.stringAt(wanted, 0));
    if (found >= 0) return r.integer(found + 1);
  }
  return r.callNamed(".matchRowNames", [wanted, x]);
}

export function rowPositions(x: RValue, index: RValue): Int32Array {
  const rows = rowCount(x);
  const numbers = index.type === "character" ? matchRowNames(x, index) : index;
  return simplePositions(numbers, rows) ??
    simplePositions(r.callNamed(".pickRows", [r.sequence(1, rows), numbers]), rows)!;
}

export function oneBased(positions: Int32Array): r.IntegerVector {
  const result = r.allocInteger(positions.length), numbers = result.data;
  for (let k = 0; k < numbers.length; k++) numbers[k] = positions[k] === NO_ROW ? NA_INTEGER : positions[k] + 1;
  return result;
}

function areAllWithin(positions: Int32Array, length: number): boolean {
  for (let k = 0; k < positions.length; k++) if (positions[k] >>> 0 >= length) return false;
  return true;
}

function gatherRows<V extends r.AnyVector>(column: V, positions: Int32Array): V {
  return areAllWithin(positions, column.length) ? gatherPresent(column, positions) : r.gather(column, positions);
}

export function takeRows(column: RValue, positions: Int32Array): RValue {
  if (column.attrs === null && r.isVector(column)) return gatherRows(column, positions);
  if (isBareTime(column) && column.attrs!.earlier === null) {
    return r.setAttr(gatherRows(column, positions), "class", column.attrs!.classes!);
  }
  if (!isBareFactor(column)) return r.callNamed(".takeRows", [column, oneBased(positions)]);
  const part = gatherRows(column, positions);
  if (column.attrs!.name === "class") part.attrs = column.attrs;
  else r.setAttr(r.setAttr(part, "levels", r.getAttr(column, "levels")), "class", column.attrs!.classes!);
  return part;
}

/** Whether every position exists and occurs once. Increasing positions need no search. */
function areDistinctRows(positions: Int32Array, rows: number): boolean {
  let k = 0;
  for (let previous = NO_ROW; k < positions.length && positions[k] > previous; k++) previous = positions[k];
  if (k === positions.length) return true;
  if (positions.length * 64 < rows) return !positions.includes(NO_ROW) && new Set(positions).size === positions.length;
  const seen = r.newBytes(rows);
  for (k = 0; k < positions.length; k++) {
    if (positions[k] === NO_ROW || seen[positions[k]] === 1) return false;
    seen[positions[k]] = 1;
  }
  return true;
}

/** `make.unique` for row numbers, whose suffixed forms cannot collide with one another. */
function uniqueRowNumbers(numbers: Int32Array, positions: Int32Array, rows: number): r.CharacterVector {
  const uses = r.newIntegers(rows + 1), names = r.newArray<r.RString>(numbers.length, null);
  for (let k = 0; k < numbers.length; k++) {
    const stem = positions[k] === NO_ROW ? "NA" : `${numbers[k]}`, earlier = uses[positions[k] + 1]++;
    names[k] = earlier === 0 ? stem : `${stem}.${earlier}`;
  }
  return r.characterVector(names);
}

export function takeRowNames(x: RValue, positions: Int32Array): RValue {
  const stored = r.getAttr(x, "row.names"), rows = rowCount(x), distinct = areDistinctRows(positions, rows);
  if (stored.type === "character") {
    const names = r.gather(stored, positions);
    return distinct ? names : r.callNamed("make.unique", [r.characterVector(names.data.map((name) => name ?? "NA"))]);
  }
  const numbers = (isCompact(stored) ? oneBased(positions) : r.gather(r.asInteger(stored), positions)).data;
  return distinct ? storedRowNumbers(numbers) : uniqueRowNumbers(numbers, positions, rows);
}
