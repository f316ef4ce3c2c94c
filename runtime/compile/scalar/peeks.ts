/** What scalar code calls. A peek runs no R code, and gives `NULL`, NaN or -1 for whatever is not plainly at hand. */
import { floorDivide, modulo, power } from "../../builtins/arithmetic/scalar.ts";
import { grow } from "../../builtins/subset/resize.ts";
import { type Field, yieldsBareElement } from "../../eval/indexing.ts";
import { plainNumber } from "../../eval/operators.ts";
import { storedSlot } from "../../eval/slots.ts";
import { type Reference, type Target, Variable } from "../../eval/variables.ts";
import { probe } from "../../probe.ts";
import * as v from "../../values/mod.ts";
import { type Environment, INDIRECT, NA_INTEGER, NULL, type RValue, UNBOUND } from "../../values/mod.ts";
import { DOUBLE, INTEGER, LOGICAL } from "./tags.ts";

export const { floor } = Math;

export function vectorTag({ type }: RValue): number {
  return type === "double" ? DOUBLE : type === "integer" ? INTEGER : type === "logical" ? LOGICAL : 0;
}

export function isPlainScalar(x: RValue): boolean {
  return v.isNumeric(x) && x.length === 1 && x.attrs === null;
}

/** 0 unless `x` is one number with no attributes that is neither NA nor NaN. */
export function tagOf(x: RValue): number {
  return Number.isNaN(plainNumber(x)) ? 0 : vectorTag(x);
}

export function numberOf(x: v.NumericVector): number {
  return x.store === null ? x.first : x.store[0];
}

export function numberWithTag(x: RValue, tag: number): number {
  return vectorTag(x) === tag ? plainNumber(x) : NaN;
}

/** The tracer has counted the scalar already. */
export function box(tag: number, value: number): RValue {
  // V8 stores a small whole number without a box of its own, and goes on to expect one where it is used.
  if (tag === DOUBLE) {
    return new v.Vector<"double", Float64Array>(
      "double",
      1,
      null,
      (value | 0) === value && value !== 0 ? value | 0 : value,
    );
  }
  return tag === INTEGER ? new v.Vector<"integer", Int32Array>("integer", 1, null, value | 0) : v.bool(value !== 0);
}

export function settled(binding: v.Slot): RValue {
  if (!(binding.flags & INDIRECT)) return binding as RValue;
  return binding.type === "promise" ? binding.value ?? NULL : NULL;
}

export function peek(reference: Reference, env: Environment): RValue {
  return settled(reference.binding(env));
}

const LONGEST_CHAIN = 8;
const NO_SYMBOLS: readonly v.RSymbol[] = [];

/** Like `settled`, and for a promise that only reads a variable, what it will give unless that is `changed`. */
export function foreseen(binding: v.Binding, changed = NO_SYMBOLS): RValue {
  for (let i = 0; i < LONGEST_CHAIN && binding.type === "promise" && binding.value === null; i++) {
    const { code } = binding;
    if (!(code instanceof Variable) || changed.includes(code.expr) || binding.startedAt !== 0) return NULL;
    binding = code.reference.binding(binding.env!);
  }
  return settled(binding);
}

/** Like `settled`, but forces a promise that only reads a variable. */
export function forcedIfPlain(binding: v.Slot): RValue {
  if (binding.type !== "promise") return settled(binding);
  return binding.value ?? (foreseen(binding) === NULL ? NULL : binding.evaluate());
}

export function isForeseen(reference: Reference, env: Environment): boolean {
  return foreseen(reference.binding(env)) !== NULL;
}

/** The function that a call would find. */
export function peekFunction(reference: Reference, from: Environment): v.RFunction | null {
  const nearest = peek(reference, from);
  if (v.isFunction(nearest)) return nearest;
  for (let env: Environment | null = from; env !== null; env = env.parent) {
    const binding = env.binding(reference.symbol.name), value = binding.type === "promise" ? binding.value : binding;
    if (value === UNBOUND) continue;
    if (value === null || value.flags & INDIRECT) return null;
    if (v.isFunction(value as RValue)) return value as v.RFunction;
  }
  return null;
}

/** A longer compact sequence is left to the interpreter, which reads it without expanding it. */
const LONGEST_EXPANDED = 1 << 22;

/** How many elements of `x` can be read straight from its `data` by one subscript, or by two. */
function readableLength(x: RValue, subscripts: number): number {
  if (!v.isNumeric(x) || (x.attrs !== null && !yieldsBareElement(x, subscripts))) return 0;
  return x.store === null && x.length > (probe === null ? LONGEST_EXPANDED : 1) ? 0 : x.length;
}

const NO_DOUBLES = new Float64Array(0), NO_INTEGERS = new Int32Array(0);

/** The elements of a vector with that tag, or any for 0, if they can be read with each number of `subscripts`. */
export function elementsOf(x: RValue, tag: number, subscripts: number): Float64Array | Int32Array {
  const rank = subscripts < 2 ? 0 : x.attrs?.dim?.length ?? 0;
  const isReadable = (!(subscripts & 1) || readableLength(x, 1) > 0) &&
    (subscripts < 2 || ((subscripts & ~1) === 1 << (rank - 1) && rank <= 3 && readableLength(x, rank) > 0));
  if (isReadable && (tag === 0 || vectorTag(x) === tag)) return (x as v.NumericVector).data;
  return tag === DOUBLE ? NO_DOUBLES : NO_INTEGERS;
}

export function extent({ attrs }: RValue, axis: number): number {
  return attrs === null || attrs.dim === null || attrs.dim.length < 2 ? 0 : attrs.dim[axis];
}

/** The position from 0 of an element that can be read straight from `data`, or -1. */
export function offsetIn1(x: RValue, i: number): number {
  return i >= 1 && i <= readableLength(x, 1) ? (i | 0) - 1 : -1;
}

export function offsetIn2(x: RValue, i: number, j: number): number {
  const rows = x.attrs?.dim?.length === 2 && readableLength(x, 2) > 0 ? extent(x, 0) : 0;
  return i >= 1 && i <= rows && j >= 1 && j <= x.attrs!.dim![1] ? (i | 0) - 1 + ((j | 0) - 1) * rows : -1;
}

export function offsetIn3(x: RValue, i: number, j: number, k: number): number {
  const dim = x.attrs === null ? null : x.attrs.dim;
  if (dim === null || dim.length !== 3 || readableLength(x, 3) === 0) return -1;
  const isWithin = i >= 1 && i <= dim[0] && j >= 1 && j <= dim[1] && k >= 1 && k <= dim[2];
  return isWithin ? (i | 0) - 1 + dim[0] * ((j | 0) - 1 + dim[1] * ((k | 0) - 1)) : -1;
}

export function numberIn(x: RValue, offset: number): number {
  if (offset < 0) return NaN;
  if (x.type === "double") return x.data[offset];
  const number = (x as v.IntegerVector).data[offset];
  return number === NA_INTEGER ? NaN : number;
}

export function canHold(x: RValue, tag: number): boolean {
  return x.type === "double" || vectorTag(x) === tag;
}

/** An element of a list that may be changed in place, if that goes for the element too. */
export function ownedElement(list: RValue, position: number): RValue {
  const element = peekElement(list, position);
  return element.refs === 1 ? element : NULL;
}

/** The variable's vector if an assignment may change it in place. */
export function ownedIn(binding: v.Slot): RValue {
  return binding.flags & INDIRECT || binding.refs !== 1 ? NULL : binding as RValue;
}

export function owned(target: Target, env: Environment): RValue {
  return target.isPlain(env) ? ownedIn(target.binding(env)) : NULL;
}

/** The variable's vector `x`, copied and lengthened as an assignment at the offset would do it. */
export function claimed(target: Target, env: Environment, x: v.NumericVector, offset: number): RValue {
  const binding = target.isPlain(env) ? target.binding(env) : UNBOUND, isPromise = binding.type === "promise";
  const isAppended = offset === x.length;
  if (x.flags & v.TRACED || (isAppended && x.attrs !== null)) return NULL;
  if ((isPromise ? foreseen(binding) : binding) !== x) return NULL;
  if (isPromise) binding.force();
  const own = x.refs > (isPromise && binding.refs !== 1 ? 0 : 1) ? v.duplicate(x) : x;
  if (isAppended) grow(own, offset + 1, null);
  if (own !== binding) target.assign(env, own);
  return own;
}

/** A copy for a function with no frame to change, unless the copy would have been reported. */
export function privateCopy(x: v.NumericVector): RValue {
  return x.flags & v.TRACED ? NULL : v.clone(x);
}

let passing = new Float64Array(16);

/** `to[first:last] <- from[start:end]`, where all is within bounds and `to` can hold the elements. */
export function copyRange(
  from: v.NumericVector,
  start: number,
  end: number,
  to: v.NumericVector,
  first: number,
  last: number,
): void {
  const count = Math.abs(end - start) + 1, source = from.data, data = to.data, isWidened = from.type !== to.type;
  const buffer = count <= passing.length
    ? passing
    : count <= 4096
    ? passing = new Float64Array(2 * count)
    : new Float64Array(count);
  for (let i = 0, step = start <= end ? 1 : -1; i < count; i++) {
    const element = source[start - 1 + i * step];
    buffer[i] = isWidened ? v.integerToDouble(element) : element;
  }
  for (let i = 0, step = first <= last ? 1 : -1; i < count; i++) data[first - 1 + i * step] = buffer[i];
}

export function peekElement(x: RValue, position: number): RValue {
  const isPlainList = x.type === "list" && (x.attrs === null || x.attrs.classes === null);
  return isPlainList && position >= 1 && position <= x.length ? x.store![(position | 0) - 1] : NULL;
}

export function peekSlot(x: RValue, name: string): RValue {
  return x.type === "S4" && x.isS4 && name !== "row.names" ? storedSlot(x, name) ?? NULL : NULL;
}

export function peekField(x: RValue, field: Field, env: Environment, hidesVariables: boolean): RValue {
  const { attrs } = x, { name } = field;
  if (attrs !== null && attrs.classes !== null && !field.lacksMethod(attrs.classes, env)) return NULL;
  if (x.type === "environment") {
    // Only a frame, or an environment that code runs in, can have its variables waiting in JavaScript locals.
    return hidesVariables && (x.layout !== null || x === env || x.flags & (v.SEARCHED | v.REPARENTED))
      ? NULL
      : settled(x.binding(name));
  }
  const at = x.type === "list" ? field.offsetIn(x) : -1;
  return at < 0 ? NULL : (x as v.List).store![at];
}

/** These two give `null` for NA too. */
export function peekString(x: RValue): v.StringElement {
  return x.type === "character" && x.attrs === null && x.length === 1 ? v.getStringElement(x, 0) : null;
}

export function peekStringAt(x: RValue, position: number): v.StringElement {
  if (x.type !== "character" || x.attrs !== null) return null;
  return position >= 1 && position <= x.length ? v.getStringElement(x, position - 1) : null;
}

export function peekLength(x: RValue): number {
  return v.isVector(x) && (x.attrs === null || x.attrs.classes === null) ? x.length : NaN;
}

export function peekExtent(x: RValue, axis: number): number {
  const { attrs } = x;
  return attrs === null || attrs.classes !== null || attrs.dim === null || attrs.dim.length !== 2
    ? NaN
    : attrs.dim[axis];
}

export function integerModulo(a: number, b: number): number {
  return a >= 0 && b > 0 ? a % b : quietModulo(a, b);
}

/** NaN where the interpreter leaves `%%` to the primitive, which may warn. */
export function quietModulo(a: number, b: number): number {
  if (a >= 0 && b > 0 && (a | 0) === a && (b | 0) === b) return (a | 0) % (b | 0);
  return Math.abs(a) < 2 ** 52 && Math.abs(b) >= 1 ? modulo(a, b) : NaN;
}

export function quietDivide(a: number, b: number): number {
  return b === 0 ? NaN : floorDivide(a, b);
}

export function quietPower(a: number, b: number): number {
  return a === -1 && (b | 0) === b ? 1 - 2 * (b & 1) : power(a, b);
}

/** Where a function with no frame leaves the tag of the number it returns. */
export const returned = { tag: 0 };
