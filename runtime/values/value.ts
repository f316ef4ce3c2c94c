import type { Environment } from "./environment.ts";
import type { Closure, Primitive, RFunction } from "./function.ts";
import type { Call, RSymbol } from "./language.ts";
import type { ExternalPointer, S4Object, WeakReference } from "./opaque.ts";
import type { AnyVector, AtomicVector, ListLike, Null, NumericVector } from "./vector.ts";

/** Anything R code can hold. `type` is what `typeof()` says, and narrows the union. */
export type RValue =
  | Null
  | AnyVector
  | RSymbol
  | Call
  | Closure
  | Primitive
  | Environment
  | S4Object
  | ExternalPointer
  | WeakReference;

/** Logical, integer or double, whatever the class. */
export function isNumeric(x: RValue): x is NumericVector {
  return x.type === "double" || x.type === "integer" || x.type === "logical";
}

export function isAtomic(x: RValue): x is AtomicVector {
  return isNumeric(x) || x.type === "character" || x.type === "complex" || x.type === "raw";
}

export function isListLike(x: RValue): x is ListLike {
  return x.type === "list" || x.type === "expression" || x.type === "pairlist";
}

export function isVector(x: RValue): x is AnyVector {
  return isAtomic(x) || isListLike(x);
}

export function isFunction(x: RValue): x is RFunction {
  return x.type === "closure" || x.type === "builtin" || x.type === "special";
}

/** `length(x)` without dispatch. */
export function lengthOf(x: RValue): number {
  if (isVector(x) || x.type === "NULL") return x.length;
  if (x.type === "language") return x.args.length + 1;
  return x.type === "environment" ? x.size() : 1;
}

/** Records that TypeScript state keeps a value, so that R code copies it before any change. */
export function retain<V extends RValue>(value: V): V {
  value.refs++;
  return value;
}
