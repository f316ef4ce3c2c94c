/** Which elements are missing, not a number, or infinite. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { isBareFactor } from "../frames/frame.ts";

const INTERNAL = { dispatch: "internal" } as const;

function isMissingAt(x: r.AnyVector, i: number): boolean {
  switch (x.type) {
    case "double":
      return x.store !== null && x.store[i] !== x.store[i];
    case "integer":
    case "logical":
      return r.numberAt(x, i) === NA_INTEGER;
    case "character":
      return r.stringAt(x, i) === null;
    case "complex":
      return Number.isNaN(x.data[2 * i]) || Number.isNaN(x.data[2 * i + 1]);
    case "raw":
      return false;
    default: {
      const element = x.data[i];
      return r.isAtomic(element) && element.length === 1 && isMissingAt(element, 0);
    }
  }
}

function markMissing(x: r.AnyVector, marks: Int32Array): void {
  const n = marks.length;
  if (x.store === null && n > 1) return;
  if (x.type === "double") { for (let i = 0, from = x.data; i < n; i++) marks[i] = +(from[i] !== from[i]); }
  else if (x.type === "integer" || x.type === "logical") {
    for (let i = 0, from = x.data; i < n; i++) marks[i] = +(from[i] === NA_INTEGER);
  } else if (x.type === "character") { for (let i = 0, from = x.data; i < n; i++) marks[i] = +(from[i] === null); }
  else for (let i = 0; i < n; i++) marks[i] = +isMissingAt(x, i);
}

primitive("is.na", "x", [arg.value], (x) => {
  if (r.isVector(x) && x.length === 1 && x.attrs === null) return r.bool(isMissingAt(x, 0));
  const result = r.allocLogical(r.lengthOf(x));
  if (r.isVector(x) && x.type !== "expression") markMissing(x, result.data);
  else if (result.length > 0) r.warn(`is.na() applied to non-(list or vector) of type '${x.type}'`);
  return r.isVector(x) ? r.copyShape(result, x) : result;
}, INTERNAL);

function anyMissing(x: RValue, recursive: boolean): boolean {
  if (r.isObject(x) && !isBareFactor(x)) return r.asLogical(r.callNamed("is.na", [x])).data.includes(1);
  if (x.type === "NULL") return false;
  if (!r.isVector(x) || x.type === "expression") {
    throw new RError(`anyNA() applied to non-(list or vector) of type '${x.type}'`);
  }
  if (r.isAtomic(x)) return hasMissing(x);
  if (recursive) {
    return x.data.some((element) => {
      const dispatched = r.isObject(element) ? r.tryDispatch("anyNA", [element, r.TRUE]) : undefined;
      return dispatched === undefined ? anyMissing(element, true) : r.firstLogical(dispatched) === 1;
    });
  } else for (let i = 0; i < x.length; i++) if (isMissingAt(x, i)) return true;
  return false;
}

/** Without dispatch. */
export function hasMissing(x: r.AtomicVector): boolean {
  if (x.store === null) return isMissingAt(x, 0);
  if (x.type === "integer" || x.type === "logical") return x.store.includes(NA_INTEGER);
  if (x.type === "character") return x.store.includes(null);
  return x.type !== "raw" && hasNaN(x.store);
}

function hasNaN(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== values[i]) return true;
  return false;
}

primitive("anyNA", "x, recursive = FALSE", [arg.value, arg.logical], (x, recursive) => {
  return r.bool(anyMissing(x, recursive === 1));
}, INTERNAL);

function allFalse(x: RValue): r.LogicalVector {
  if (!r.isAtomic(x) && x.type !== "NULL") throw new RError(`default method not implemented for type '${x.type}'`);
  return r.copyShape(r.allocLogical(x.length), x);
}

function isPlainDouble(x: RValue): x is r.DoubleVector & { length: 1 } {
  return x.type === "double" && x.length === 1 && x.attrs === null;
}

function isOnlyNaN(value: number): boolean {
  return value !== value && !r.isNaReal(value);
}

primitive("is.nan", "x", [arg.value], (x) => {
  if (isPlainDouble(x)) return r.bool(isOnlyNaN(r.numberAt(x, 0)));
  const result = allFalse(x), marks = result.data;
  if (x.type === "double") { for (let i = 0, from = x.data; i < from.length; i++) marks[i] = +isOnlyNaN(from[i]); }
  else if (x.type === "complex") {
    for (let i = 0, from = x.data; i < from.length; i++) marks[i >> 1] |= +isOnlyNaN(from[i]);
  }
  return result;
}, INTERNAL);

primitive("is.finite", "x", [arg.value], (x) => {
  if (isPlainDouble(x)) return r.bool(Number.isFinite(r.numberAt(x, 0)));
  const result = allFalse(x), marks = result.data, n = marks.length;
  if (x.type === "double") { for (let i = 0, from = x.data; i < n; i++) marks[i] = +(from[i] - from[i] === 0); }
  else if (x.type === "integer" || x.type === "logical") {
    for (let i = 0; i < n; i++) marks[i] = +(r.numberAt(x, i) !== NA_INTEGER);
  } else if (x.type === "complex") {
    for (let i = 0; i < n; i++) marks[i] = +(Number.isFinite(x.data[2 * i]) && Number.isFinite(x.data[2 * i + 1]));
  }
  return result;
}, INTERNAL);

primitive("is.infinite", "x", [arg.value], (x) => {
  if (isPlainDouble(x)) return r.bool(Math.abs(r.numberAt(x, 0)) === Infinity);
  const result = allFalse(x), marks = result.data;
  if (x.type === "double" || x.type === "complex") {
    const from = x.data, shift = x.type === "complex" ? 1 : 0;
    for (let i = 0; i < from.length; i++) if (Math.abs(from[i]) === Infinity) marks[i >> shift] = 1;
  }
  return result;
}, INTERNAL);
