/** `x[...] <- value`. */
import * as r from "../../api.ts";
import { type AnyVector, NULL, RError, type RValue } from "../../api.ts";
import { flatten, selectAlong, selectElements } from "./array_selection.ts";
import { isBlock, putBlock } from "./blocks.ts";
import { notSubsettable } from "./errors.ts";
import { grow, incompatibleTypes, widened, withoutElements } from "./resize.ts";
import type { Selection } from "./selection.ts";
import { cellsOf, fromCells, put } from "./transfer.ts";

const NOT_A_MULTIPLE = "number of items to replace is not a multiple of replacement length";

/** The vector whose elements are assigned. */
function sourceVector(x: AnyVector, value: RValue): AnyVector {
  if (r.isVector(value) && (value.type !== "pairlist" || r.isListLike(x))) return value;
  if (!r.isListLike(x)) throw incompatibleTypes(x, value);
  if (x.type === "expression" && (value.type === "language" || value.type === "symbol")) return r.expression([value]);
  if (value.type === "language") return r.asList(value);
  if (value.type === "symbol" || value.type === "S4") return r.list([value]);
  if (value.type === "environment") throw new RError("environments cannot be coerced to other types");
  throw new RError(`cannot coerce type '${value.type}' to vector of type '${x.type}'`);
}

function rejectMissingPositions(selection: Selection, value: RValue): void {
  if (selection.hasNA && r.lengthOf(value) > 1) throw new RError("NAs are not allowed in subscripted assignments");
}

function removeElements(x: r.ListLike, selection: Selection): r.ListLike {
  if (selection.highest > x.length) grow(x, selection.highest, null);
  const doomed = r.newBytes(x.length);
  for (let i = 0; i < selection.length; i++) if (selection.at(i) > 0) doomed[selection.at(i) - 1] = 1;
  return withoutElements(x, doomed);
}

function assignElements(x: AnyVector, index: RValue, value: RValue): AnyVector {
  const selection = selectElements(x, index);
  rejectMissingPositions(selection, value);
  if (value === NULL) {
    if (r.isListLike(x)) return removeElements(x, selection);
    if (selection.length === 0) return x;
    throw new RError("replacement has length zero");
  }
  const source = sourceVector(x, value), target = widened(x, source);
  if (selection.length > 0) {
    if (source.length === 0) throw new RError("replacement has length zero");
    if (selection.length % source.length !== 0) r.warn(NOT_A_MULTIPLE);
  }
  if (selection.highest > target.length) grow(target, selection.highest, selection.addedNames);
  if (selection.length > 0) put(target, selection, r.coerce(source, target.type));
  return target;
}

function assignCells(x: AnyVector, indices: readonly RValue[], from: number, count: number, value: RValue): AnyVector {
  const dim = r.dimOf(x);
  if (dim === null || dim.length !== count) {
    throw new RError(`incorrect number of subscripts${count === 2 ? " on matrix" : ""}`);
  }
  const along: Selection[] = [];
  for (let axis = 0; axis < count; axis++) along.push(selectAlong(x, axis, dim[axis], indices[from + axis]));
  if (isBlock(x, along) && value.type === x.type && value.length === along[0].length * along[1].length) {
    putBlock(x, dim[0], along, value);
    return x;
  }
  const selection = flatten(dim, along, x.length), supplied = r.lengthOf(value);
  if (selection.length > 0) {
    if (supplied === 0 && value !== NULL) throw new RError("replacement has length zero");
    if (supplied === 0 || selection.length % supplied !== 0) throw new RError(NOT_A_MULTIPLE);
  }
  for (let axis = 0; axis < count; axis++) rejectMissingPositions(along[axis], value);
  if (value === NULL) return x;
  const source = sourceVector(x, value), target = widened(x, source);
  if (selection.length > 0) put(target, selection, r.coerce(source, target.type));
  return target;
}

/** `x`, or a copy if anything else holds it, the other arguments included. */
export function writable<V extends RValue>(x: V, indices: readonly RValue[], from: number, value: RValue): V {
  return x.refs === 0 && x !== value && !indices.includes(x, from) ? x : r.duplicate(x);
}

/** `x[...] <- value` without dispatch, for the `count` indices that start at `indices[from]`. */
export function assign(x: RValue, indices: readonly RValue[], from: number, count: number, value: RValue): RValue {
  let target: AnyVector;
  if (x.type === "language" || x.type === "pairlist") {
    const cells = assign(cellsOf(x), indices, from, count, value) as r.List;
    return x.type === "language" ? fromCells(cells, "language") : cells;
  } else if (x.type === "NULL") {
    if (r.lengthOf(value) === 0) return NULL;
    target = r.allocVector(r.isVector(value) && value.type !== "pairlist" ? value.type : "list", 0);
  } else if (r.isVector(x)) {
    const isEmpty = x.length === 0 && r.lengthOf(value) === 0;
    if (isEmpty && (value === NULL || value.type === x.type || r.isListLike(value))) return x;
    target = writable(x, indices, from, value);
  } else throw notSubsettable(x);
  if (count > 1) return assignCells(target, indices, from, count, value);
  return assignElements(target, count === 0 ? r.MISSING_ARG : indices[from], value);
}
