/** Reading, copying and moving elements whatever the vector's type. Positions count from 0. */
import { probe } from "../probe.ts";
import * as create from "./create.ts";
import { CONSTANT, DESCENDING, LAZY, TRACED } from "./flags.ts";
import { Closure, Primitive } from "./function.ts";
import { Call } from "./language.ts";
import { type ElementSource, getPendingSource, LazyVector } from "./lazy_vector.ts";
import { NA_INTEGER, naReal } from "./na.ts";
import { S4Object } from "./opaque.ts";
import { newArray } from "./storage.ts";
import { getText, getTexts, indexOfText, type RString, type StringElement } from "./strings.ts";
import { isNumeric, isVector, type RValue } from "./value.ts";
import { NULL, Vector } from "./vector.ts";
import type { AnyVector, CharacterVector, ListLike, NumericVector } from "./vector.ts";

/** An element as stored, without expanding a compact vector. Integer NA stays `NA_INTEGER`. */
export function numberAt(x: NumericVector, index: number): number {
  if (x.store !== null) return x.store[index];
  return index === 0 ? x.first : x.flags & DESCENDING ? x.first - index : x.first + index;
}

/** An element with its declared encoding, for code that moves it to another vector. */
export function getStringElement(x: CharacterVector, index: number): StringElement {
  return x.store === null ? x.first : x.store[index];
}

/** The text of an element, whatever its encoding. */
export function stringAt(x: CharacterVector, index: number): RString {
  return getText(x.store === null ? x.first : x.store[index]);
}

/** The text of every element. Takes linear time, so call it outside loops. */
export function getStrings(x: CharacterVector): readonly RString[] {
  return getTexts(x.data);
}

/** `x[[index + 1]]`: a list's element itself, or a scalar with no attributes. */
export function elementAt(x: AnyVector, index: number): RValue {
  if (x.flags & LAZY && getPendingSource(x) !== null) {
    return elementAt(getPendingSource(x)!.select(x, Int32Array.of(index + 1)), 0);
  }
  switch (x.type) {
    case "double":
      return create.double(numberAt(x, index));
    case "integer":
      return create.integer(numberAt(x, index));
    case "logical":
      return create.logical(numberAt(x, index));
    case "character":
      return create.string(getStringElement(x, index));
    case "complex":
    case "raw":
      return gather(x, [index]);
    default:
      return x.data[index];
  }
}

/** The first element with exactly that name, or `NULL`. */
export function fieldOf(x: ListLike, name: string): RValue {
  const names = x.attrs?.names, index = names ? indexOfText(names.data, name) : -1;
  return index < 0 ? NULL : x.data[index];
}

/** Replaces an element of a fresh or unshared list. */
export function setElement(x: ListLike, index: number, value: RValue): void {
  const data = x.store as RValue[];
  value.refs++;
  data[index].refs--;
  data[index] = value;
}

/** A fresh vector of the elements at `positions`, with no attributes. A position out of range gives NA or `NULL`. */
export function gather<V extends AnyVector>(x: V, positions: ArrayLike<number>): V;
export function gather(x: AnyVector, positions: ArrayLike<number>): AnyVector {
  const n = positions.length;
  const length = x.length;
  switch (x.type) {
    case "double": {
      const result = create.allocDouble(n), to = result.data, from = x.data;
      for (let i = 0; i < n; i++) {
        const at = positions[i];
        to[i] = at >= 0 && at < length ? from[at] : naReal();
      }
      return result;
    }
    case "integer":
    case "logical": {
      const result = create.allocVector(x.type, n), to = result.data, from = x.store;
      for (let i = 0; i < n; i++) {
        const at = positions[i];
        to[i] = at >= 0 && at < length ? (from === null ? numberAt(x, at) : from[at]) : NA_INTEGER;
      }
      return result;
    }
    case "character": {
      const to = newArray<StringElement>(n, null), from = x.data;
      for (let i = 0; i < n; i++) if (positions[i] >= 0 && positions[i] < length) to[i] = from[positions[i]];
      return create.characterVector(to);
    }
    case "complex": {
      const result = create.allocComplex(n), to = result.data, from = x.data;
      for (let i = 0; i < n; i++) {
        const at = positions[i], present = at >= 0 && at < length;
        to[2 * i] = present ? from[2 * at] : naReal();
        to[2 * i + 1] = present ? from[2 * at + 1] : naReal();
      }
      return result;
    }
    case "raw": {
      const result = create.allocRaw(n), to = result.data, from = x.data;
      for (let i = 0; i < n; i++) if (positions[i] >= 0 && positions[i] < length) to[i] = from[positions[i]];
      return result;
    }
    default: {
      const to = newArray<RValue>(n, NULL), from = x.data;
      for (let i = 0; i < n; i++) if (positions[i] >= 0 && positions[i] < length) to[i] = from[positions[i]];
      return create.listOfType(x.type, to);
    }
  }
}

/** Copies one element into a fresh or unshared vector of the same type. */
export function copyElement<V extends AnyVector>(to: V, toIndex: number, from: V, fromIndex: number): void;
export function copyElement(to: AnyVector, toIndex: number, from: AnyVector, fromIndex: number): void {
  switch (to.type) {
    case "list":
    case "expression":
    case "pairlist":
      return setElement(to, toIndex, (from as ListLike).data[fromIndex]);
    case "complex":
      return to.data.set((from as typeof to).data.subarray(2 * fromIndex, 2 * fromIndex + 2), 2 * toIndex);
    default:
      to.data[toIndex] = (from as typeof to).data[fromIndex];
  }
}

/** Loads into a buffer of its own, which it may change. */
function cloneLazily(x: AnyVector, source: ElementSource): AnyVector {
  const copy = new LazyVector(x.type, x.length, {
    load: () => (x.store, cloneVector(x).data),
    select: (_, oneBasedIndices) => source.select(x, oneBasedIndices),
    summarize: (_, name, skipsNa) => source.summarize(x, name, skipsNa),
  });
  x.refs++;
  return copy as unknown as AnyVector;
}

/** A shorter lazy vector is loaded when it is copied. */
const MIN_LAZY_COPY_LENGTH = 2;

function cloneVector(x: AnyVector): AnyVector {
  const source = getPendingSource(x);
  if (source !== null && x.length >= MIN_LAZY_COPY_LENGTH) return cloneLazily(x, source);
  if (x.store === null) {
    if (probe !== null && x.length === 1) probe.vector(x.type, 1);
    const compact = new Vector(x.type, x.length, null, x.first) as unknown as AnyVector;
    compact.flags = x.flags & DESCENDING;
    return compact;
  }
  if (x.type === "character") return create.characterVector(x.store.slice());
  if (x.type === "list" || x.type === "expression" || x.type === "pairlist") {
    return create.listOfType(x.type, x.store.slice());
  }
  const result = isNumeric(x) ? create.allocUnset(x.type, x.length) : create.allocVector(x.type, x.length);
  result.data.set(x.data as ArrayLike<number>);
  return result;
}

/** A fresh shallow copy with the same attributes. Values with identity, such as environments, are returned as is. */
export function clone<V extends RValue>(x: V): V;
export function clone(x: RValue): RValue {
  let result: RValue;
  if (isVector(x)) result = cloneVector(x);
  else if (x.type === "language") {
    result = Object.assign(new Call(x.fn, x.args, x.names), { location: x.location, fnName: x.fnName });
  } else if (x.type === "closure") result = Object.assign(new Closure(x.definition, x.env), { cache: x.cache });
  else if (x.type === "builtin" || x.type === "special") result = new Primitive(x.type, x.name, x.declaration);
  else if (x.type === "S4") result = new S4Object(x.isS4);
  else return x;
  result.attrs = x.attrs;
  return result;
}

let reportTracedCopy: (original: RValue, copy: RValue) => void = () => {};

export function setTracedCopyReporter(reporter: typeof reportTracedCopy): void {
  reportTracedCopy = reporter;
}

/** Tells `tracemem` that `copy` was made from `original`, as GNU R also does for some coercions. */
export function noteCopy(original: RValue, copy: RValue): void {
  if (!(original.flags & TRACED) || copy.flags & CONSTANT) return;
  copy.flags |= TRACED;
  reportTracedCopy(original, copy);
}

/** How many copies `duplicate` has made, for memory profiles. */
export let copyCount = 0;

/** A `clone` that `tracemem` and the tracer report. Use it exactly where GNU R copies. */
export function duplicate<V extends RValue>(x: V): V {
  const copy = clone(x);
  if (copy === x) return x;
  copyCount++;
  if (probe !== null) probe.copy(x);
  noteCopy(x, copy);
  return copy;
}

/** `x` if nothing holds it, else a `duplicate`: the way for a builtin to get an argument it may change. */
export function unshared<V extends RValue>(x: V): V {
  return x.refs === 0 ? x : duplicate(x);
}
