/** `x[[...]] <- value`. */
import * as r from "../../api.ts";
import { type AnyVector, NULL, RError, type RValue } from "../../api.ts";
import { writable } from "./assign.ts";
import * as element from "./element.ts";
import { invalidSubscript, missingSubscriptError, notSubsettable, outOfBounds } from "./errors.ts";
import { scalarOffset } from "./extract.ts";
import { offsetOfExactName } from "./name_lookup.ts";
import { grow, incompatibleTypes, widened, withoutElements } from "./resize.ts";
import { cellsOf, copyRange, fromCells } from "./transfer.ts";

function nameAt(index: RValue, level: number): r.StringElement | undefined {
  return index.type === "character"
    ? r.getStringElement(index, level)
    : index.type === "symbol"
    ? index.name
    : undefined;
}

/** The position, from 0, that element `level` of `index` assigns to. A new name goes after the last element. */
function offsetToWrite(x: AnyVector, index: RValue, level: number): number {
  const name = nameAt(index, level);
  if (name !== undefined) {
    const names = r.namesOf(x), found = name && names ? offsetOfExactName(names, r.getText(name)) : -1;
    return found < 0 ? x.length : found;
  }
  if (!r.isNumeric(index)) throw invalidSubscript(index);
  const at = Math.trunc(r.numberAt(index, level));
  if (index.type !== "double") return element.integerOffset(at, x.length);
  if (at !== at || at === Infinity) throw outOfBounds(x, index, r.NA_INTEGER, "[[ ]] ");
  if (at > 0) return at - 1;
  if (at < 0 && x.length === 2 && at > -3) return 2 + at;
  throw element.selectsWrongCount(at < 0 && x.length >= 2, "OneIndex <real>");
}

function checkSingleValue(x: AnyVector, value: RValue): void {
  if (r.isListLike(x)) return;
  const length = r.lengthOf(value);
  if (length === 0) throw new RError("replacement has length zero");
  if (length > 1) throw new RError("more elements supplied than there are to replace");
}

function store(x: AnyVector, offset: number, name: r.StringElement | undefined, value: RValue): AnyVector {
  if (!r.isListLike(x)) {
    if (!r.isVector(value) || value.type === "pairlist") throw incompatibleTypes(x, value);
    x = widened(x, value);
  }
  if (offset >= x.length) grow(x, offset + 1, name === undefined ? null : [name]);
  if (r.isListLike(x)) r.setElement(x, offset, value);
  else copyRange(x, offset, r.coerce(value, x.type), 0, 1);
  return x;
}

/** Assigns into an unshared vector, following `index` from `level` on. */
function assignAtLevel(x: AnyVector, index: RValue, level: number, value: RValue): AnyVector {
  if (level < r.lengthOf(index) - 1) {
    const offset = element.offsetToDescend(x, index, level, 1), inner = (x as r.List).data[offset];
    r.setElement(x as r.List, offset, assignNested(inner, index, level + 1, value));
    return x;
  }
  checkSingleValue(x, value);
  const offset = offsetToWrite(x, index, level);
  if (value !== NULL || !r.isListLike(x)) return store(x, offset, nameAt(index, level), value);
  if (offset >= x.length) return x;
  const doomed = r.newBytes(x.length);
  doomed[offset] = 1;
  return withoutElements(x, doomed);
}

/** `inner` is held by the list being changed, so it may be changed too if nothing else holds it. */
function assignNested(inner: RValue, index: RValue, level: number, value: RValue): RValue {
  if (inner.type === "language" || inner.type === "pairlist") {
    return fromCells(assignAtLevel(cellsOf(inner), index, level, value) as r.List, inner.type);
  }
  if (inner.type === "NULL") return value === NULL ? NULL : assignAtLevel(r.list([]), index, level, value);
  if (!r.isVector(inner)) throw notSubsettable(inner);
  return assignAtLevel(inner.refs === 1 && inner !== value ? inner : r.duplicate(inner), index, level, value);
}

function assignInVector(x: AnyVector, indices: readonly RValue[], from: number, count: number, value: RValue) {
  const index = indices[from];
  if (count === 0 || index === r.MISSING_ARG) {
    checkSingleValue(x, value);
    throw missingSubscriptError();
  }
  if (count === 1) {
    if (r.lengthOf(index) > 0) return assignAtLevel(x, index, 0, value);
    checkSingleValue(x, value);
    throw element.selectsWrongCount(false, "OneIndex");
  }
  checkSingleValue(x, value);
  const dim = r.dimOf(x);
  if (dim?.length !== count) throw new RError("[[ ]] improper number of subscripts");
  const offset = element.cellOffset(x, dim, indices, from, "[[ ]] ");
  if (value === NULL) throw incompatibleTypes(x, value, "[[ assignment");
  return store(x, offset, undefined, value);
}

/** `x[[...]] <- value` without dispatch, for the `count` indices that start at `indices[from]`. */
export function assignElement(
  x: RValue,
  indices: readonly RValue[],
  from: number,
  count: number,
  value: RValue,
): RValue {
  if (x.type === "language" || x.type === "pairlist") {
    return fromCells(assignInVector(cellsOf(x), indices, from, count, value) as r.List, x.type);
  }
  if (x.type === "NULL") return value === NULL ? NULL : assignInVector(r.list([]), indices, from, count, value);
  if (r.isVector(x)) {
    const target = writable(x, indices, from, value);
    const offset = count === 1 && x.type === "list" && value !== NULL ? scalarOffset(indices[from], x.length) : -1;
    if (offset < 0) return assignInVector(target, indices, from, count, value);
    r.setElement(target as r.List, offset, value);
    return target;
  }
  const env = element.dataEnvironment(x), name = indices[from];
  if (env.type === "S4") throw new RError('[[<- defined for objects of type "S4" only for subclasses of environment');
  if (env.type !== "environment") throw notSubsettable(x);
  if (count !== 1 || name.type !== "character" || name.length !== 1) {
    throw new RError("wrong args for environment subassignment");
  }
  if (r.stringAt(name, 0) === "") throw new RError("attempt to use zero-length variable name");
  env.set(r.stringAt(name, 0) ?? "NA", value);
  return x;
}
