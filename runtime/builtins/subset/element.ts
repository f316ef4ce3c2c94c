/** `x[[...]]`. */
import * as r from "../../api.ts";
import { NA_INTEGER, NULL, RError, type RValue } from "../../api.ts";
import { labelsOf } from "./array_selection.ts";
import { invalidSubscript, missingSubscriptError, notSubsettable, outOfBounds } from "./errors.ts";
import { scalarOffset } from "./extract.ts";
import { offsetOfExactName } from "./name_lookup.ts";
import { takeOne } from "./transfer.ts";

export function selectsWrongCount(tooMany: boolean, where: string): RError {
  return new RError(`attempt to select ${tooMany ? "more" : "less"} than one element in ${where}`);
}

/** The position, from 0, that a whole number other than NA selects. A negative one must leave a single element. */
export function integerOffset(at: number, length: number): number {
  if (at > 0) return at - 1;
  if (at === 0 || length < 2) throw selectsWrongCount(false, "integerOneIndex");
  if (length === 2 && at > -3) return 2 + at;
  throw selectsWrongCount(true, "integerOneIndex");
}

function offsetOfName(name: r.RString, names: readonly r.StringElement[] | null, exact: number): number {
  if (!name || names === null) return -1;
  const found = offsetOfExactName(names, name);
  if (found >= 0 || exact === 1) return found;
  const candidates = r.getTexts(names).filter((candidate) => candidate?.startsWith(name));
  if (exact === NA_INTEGER) {
    candidates.slice(0, 2).forEach((candidate, i) => {
      r.warn(`${i === 0 ? "" : "further "}partial match of '${name}' to '${candidate}'`);
    });
  }
  return candidates.length === 1 ? r.indexOfText(names, candidates[0]) : -1;
}

/** The position, from 0, that element `level` of `index` selects. It may lie beyond `length`; -1 for no match. */
export function offsetToRead(
  index: RValue,
  level: number,
  length: number,
  names: readonly r.StringElement[] | null,
  exact: number,
): number {
  switch (index.type) {
    case "integer":
    case "logical": {
      const at = r.numberAt(index, level);
      return at === NA_INTEGER ? -1 : integerOffset(at, length);
    }
    case "double": {
      const at = Math.trunc(r.numberAt(index, level));
      if (at !== at || at === Infinity) return -1;
      if (at > 0) return at - 1;
      if (at < 0 && length === 2 && at > -3) return 2 + at;
      if (at === 0) throw selectsWrongCount(false, "get1index <real>");
      throw new RError("invalid negative subscript in get1index <real>");
    }
    case "character":
      return offsetOfName(r.stringAt(index, level), names, exact);
    case "symbol":
      if (index === r.MISSING_ARG) throw missingSubscriptError();
      return offsetOfName(index.name, names, exact);
    default:
      throw invalidSubscript(index);
  }
}

/** Where one index per dimension points in the array's vector. */
export function cellOffset(x: RValue, dim: Int32Array, indices: readonly RValue[], from: number, prefix = ""): number {
  let offset = 0;
  for (let axis = 0, stride = 1; axis < dim.length; stride *= dim[axis++]) {
    const index = indices[from + axis];
    let at = scalarOffset(index, dim[axis]);
    if (at < 0) {
      if (r.lengthOf(index) !== 1) throw selectsWrongCount(r.lengthOf(index) > 1, "get1index");
      at = offsetToRead(index, 0, dim[axis], labelsOf(x, axis), 1);
      if (at < 0 || at >= dim[axis]) throw outOfBounds(x, index, axis, prefix);
    }
    offset += at * stride;
  }
  return offset;
}

export function holdsValues(x: RValue): x is r.ListLike | r.Call {
  return r.isListLike(x) || x.type === "language";
}

export function valueAt(x: r.AnyVector | r.Call, offset: number): RValue {
  if (x.type === "language") return offset === 0 ? x.fn : x.args[offset - 1];
  if (x.attrs === null || x.attrs.classes === null || !r.isFactor(x)) return r.elementAt(x, offset);
  return r.setAttr(r.setAttr(takeOne(x, offset), "levels", r.getAttr(x, "levels")), "class", x.attrs.classes);
}

/** One step of recursive indexing: the position of the list that the next level indexes. */
export function offsetToDescend(x: RValue, index: RValue, level: number, exact: number): number {
  if (!holdsValues(x) && x !== NULL) {
    if (level === 0) throw selectsWrongCount(true, "vectorIndex");
    throw new RError(`recursive indexing failed at level ${level}\n`);
  }
  const length = r.lengthOf(x), offset = offsetToRead(index, level, length, r.namesOf(x), exact);
  if (offset >= 0 && offset < length) return offset;
  throw new RError(level > 0 ? `recursive indexing failed at level ${level}\n` : "no such index at level 1\n");
}

/** The environment that an S4 object stands for, or the value itself. */
export function dataEnvironment(x: RValue): RValue {
  if (x.type !== "S4") return x;
  const carried = r.getAttr(x, ".xData");
  return carried.type === "environment" ? carried : x;
}

function variableOf(env: r.Environment, indices: readonly RValue[], from: number): RValue {
  const name = indices[from];
  if (indices.length - from !== 1 || name.type !== "character" || name.length !== 1) {
    throw new RError("wrong arguments for subsetting an environment");
  }
  if (r.stringAt(name, 0) === "") throw new RError("attempt to use zero-length variable name");
  return env.get(r.stringAt(name, 0) ?? "NA") ?? NULL;
}

/** `x[[...]]` without dispatch. The indices start at `indices[from]`; `exact` is 0, 1 or NA. */
export function extractElement(x: RValue, indices: readonly RValue[], from = 0, exact = 1): RValue {
  if (x.type === "NULL" && indices[from] === r.MISSING_ARG) throw missingSubscriptError();
  if (x.type === "NULL") return NULL;
  const count = indices.length - from;
  if (count === 0) throw new RError("no index specified");
  if (count > 1 && count !== r.dimOf(x)?.length) throw new RError("incorrect number of subscripts");
  if (!r.isVector(x) && x.type !== "language") {
    const env = dataEnvironment(x);
    if (env.type === "environment") return variableOf(env, indices, from);
    throw x.type === "S4" ? new RError(`this ${r.getTypeName(x)} class is not subsettable`) : notSubsettable(x);
  }
  if (count > 1) return valueAt(x, cellOffset(x, r.dimOf(x)!, indices, from));
  const index = indices[from], direct = scalarOffset(index, r.lengthOf(x));
  if (direct >= 0) return valueAt(x, direct);
  const last = r.lengthOf(index) - 1;
  if (last < 0) throw selectsWrongCount(false, "get1index");
  let inner: RValue = x;
  for (let level = 0; level < last; level++) {
    inner = valueAt(inner as r.List, offsetToDescend(inner, index, level, exact));
  }
  const length = r.lengthOf(inner), offset = offsetToRead(index, last, length, r.namesOf(inner), exact);
  if (offset < 0 && (holdsValues(inner) || inner === NULL)) return NULL;
  if (offset < 0 || offset >= length) throw outOfBounds(inner, index);
  if (!r.isVector(inner) && inner.type !== "language") throw notSubsettable(inner);
  return valueAt(inner, offset);
}
