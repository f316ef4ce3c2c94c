/** Constructors of vectors. `xVector(data)` takes over the array it is given; `allocX(n)` is filled with zeros. */
import { probe } from "../probe.ts";
import { withNames } from "./attributes.ts";
import { DESCENDING, LARGE } from "./flags.ts";
import { MAX_INTEGER, NA_INTEGER, naReal } from "./na.ts";
import { LARGE_LENGTH, newArray, newBytes, newDoubles, newIntegers, recycle } from "./storage.ts";
import type { StringElement } from "./strings.ts";
import type { RValue } from "./value.ts";
import { constant, NULL, Vector } from "./vector.ts";
import type {
  AnyVector,
  CharacterVector,
  ComplexVector,
  DoubleVector,
  Expression,
  IntegerVector,
  List,
  ListLike,
  LogicalVector,
  Null,
  Pairlist,
  RawVector,
  VectorOf,
  VectorType,
} from "./vector.ts";

function wrap<Type extends VectorType, Data>(type: Type, length: number, data: Data): Vector<Type, Data> {
  if (probe !== null) probe.vector(type, length);
  const vector = new Vector(type, length, data, 0);
  if (length >= LARGE_LENGTH) vector.flags = LARGE;
  return vector;
}

/**
 * Uses the storage of a value again, if it is `LARGE` and nothing holds it. The caller knows that no TypeScript code
 * is still using it either. It is left empty, so that a mistake cannot show another vector's numbers.
 */
export function discard(x: { readonly flags: number; readonly refs: number }): void {
  if (x.flags !== LARGE || x.refs !== 0) return;
  const vector = x as AnyVector;
  if (vector.type !== "double" && vector.type !== "integer" && vector.type !== "logical" && vector.type !== "complex") {
    return;
  }
  if (!recycle(vector.data)) return;
  vector.store = vector.store instanceof Float64Array ? newDoubles(0) : newIntegers(0);
  vector.flags = vector.length = 0;
  vector.attrs = null;
}

export const TRUE: LogicalVector = constant(new Vector<"logical", Int32Array>("logical", 1, Int32Array.of(1), 1));
export const FALSE: LogicalVector = constant(new Vector<"logical", Int32Array>("logical", 1, Int32Array.of(0), 0));
export const NA: LogicalVector = constant(
  new Vector<"logical", Int32Array>("logical", 1, Int32Array.of(NA_INTEGER), NA_INTEGER),
);

/** One of the shared constants `TRUE` and `FALSE`, which cannot take attributes. */
export function bool(value: boolean): LogicalVector {
  return value ? TRUE : FALSE;
}

/** The shared constant for 0, 1 or `NA_INTEGER`. */
export function logical(value: number): LogicalVector {
  return value === 0 ? FALSE : value === NA_INTEGER ? NA : TRUE;
}

export function integer(value: number): IntegerVector {
  if (probe !== null) probe.vector("integer", 1);
  return new Vector<"integer", Int32Array>("integer", 1, null, value | 0);
}

export function double(value: number): DoubleVector {
  if (probe !== null) probe.vector("double", 1);
  return boxDouble(value);
}

/** A double scalar that the tracer has already counted. */
export function boxDouble(value: number): DoubleVector {
  if (value === value) return new Vector<"double", Float64Array>("double", 1, null, value);
  const data = newDoubles(1);
  data[0] = value;
  return new Vector("double", 1, data, 0);
}

/** A length or position: an integer where one can hold it. */
export function count(value: number): IntegerVector | DoubleVector {
  return Math.abs(value) <= MAX_INTEGER ? integer(value) : double(value);
}

export function string(value: StringElement): CharacterVector {
  if (probe !== null) probe.vector("character", 1);
  return new Vector<"character", StringElement[], StringElement>("character", 1, null, value);
}

export function complex(real: number, imaginary: number): ComplexVector {
  const result = allocComplex(1);
  result.data[0] = real;
  result.data[1] = imaginary;
  return result;
}

/** `length` whole numbers from `first`, counting up or down, with no storage until it is needed. */
export function sequence(first: number, length: number, descending = false): IntegerVector | DoubleVector {
  if (length === 0) return allocInteger(0);
  const last = descending ? first - length + 1 : first + length - 1;
  const fits = Math.abs(first) <= MAX_INTEGER && Math.abs(last) <= MAX_INTEGER;
  if (length === 1) return fits ? integer(first) : double(first);
  const result = fits
    ? new Vector<"integer", Int32Array>("integer", length, null, first | 0)
    : new Vector<"double", Float64Array>("double", length, null, first);
  if (descending) result.flags = DESCENDING;
  return result;
}

function toIntegers(values: readonly (number | boolean)[]): Int32Array {
  const data = newIntegers(values.length);
  for (let i = 0; i < values.length; i++) data[i] = +values[i];
  return data;
}

export function logicalVector(data: Int32Array | readonly (number | boolean)[]): LogicalVector {
  return wrap("logical", data.length, data instanceof Int32Array ? data : toIntegers(data));
}

export function integerVector(data: Int32Array | readonly number[]): IntegerVector {
  return wrap("integer", data.length, data instanceof Int32Array ? data : toIntegers(data));
}

/** In a plain array, write NA as `null`: it cannot keep NA apart from NaN. */
export function doubleVector(values: Float64Array | readonly (number | null)[]): DoubleVector {
  if (values instanceof Float64Array) return wrap("double", values.length, values);
  const data = newDoubles(values.length);
  for (let i = 0; i < values.length; i++) data[i] = values[i] ?? naReal();
  return wrap("double", data.length, data);
}

export function complexVector(interleaved: Float64Array): ComplexVector {
  return wrap("complex", interleaved.length / 2, interleaved);
}

export function characterVector(data: StringElement[]): CharacterVector {
  if (probe !== null) probe.vector("character", data.length);
  return new Vector<"character", StringElement[], StringElement>("character", data.length, data, null);
}

export function rawVector(data: Uint8Array): RawVector {
  return wrap("raw", data.length, data);
}

export const allocLogical = (length: number): LogicalVector => wrap("logical", length, newIntegers(length));
export const allocInteger = (length: number): IntegerVector => wrap("integer", length, newIntegers(length));
export const allocDouble = (length: number): DoubleVector => wrap("double", length, newDoubles(length));
/** Like `allocVector`, for a caller that sets every element. */
export function allocUnset<Type extends "logical" | "integer" | "double">(type: Type, length: number): VectorOf<Type> {
  return wrap(type, length, type === "double" ? newDoubles(length, false) : newIntegers(length, false)) as VectorOf<
    Type
  >;
}

export const allocComplex = (length: number): ComplexVector => wrap("complex", length, newDoubles(2 * length));
export const allocRaw = (length: number): RawVector => wrap("raw", length, newBytes(length));
export const allocCharacter = (length: number): CharacterVector => characterVector(newArray<StringElement>(length, ""));

/** A list, expression or pairlist that takes over `elements` and counts a reference to each. */
export function listOfType<Type extends ListLike["type"]>(
  type: Type,
  elements: RValue[],
  names: readonly StringElement[] | null = null,
): VectorOf<Type> {
  for (let i = 0; i < elements.length; i++) elements[i].refs++;
  if (probe !== null) type === "pairlist" ? probe.cells(elements.length) : probe.vector(type, elements.length);
  const result = new Vector(type, elements.length, elements, 0) as unknown as VectorOf<Type>;
  return names === null ? result : withNames(result, characterVector(names.slice()));
}

export function list(elements: RValue[], names: readonly StringElement[] | null = null): List {
  return listOfType("list", elements, names);
}

export function namedList(fields: Record<string, RValue>): List {
  return list(Object.values(fields), Object.keys(fields));
}

export function expression(elements: RValue[], names: readonly StringElement[] | null = null): Expression {
  return listOfType("expression", elements, names);
}

export function pairlist(elements: RValue[], names: readonly StringElement[] | null = null): Pairlist | Null {
  if (elements.length === 0) return NULL;
  return listOfType("pairlist", elements, names?.some((name) => name !== "") ? names : null);
}

/** What `vector(type, length)` gives. */
export function allocVector<Type extends VectorType>(type: Type, length: number): VectorOf<Type>;
export function allocVector(type: VectorType, length: number): AnyVector {
  switch (type) {
    case "double":
      return allocDouble(length);
    case "integer":
      return allocInteger(length);
    case "logical":
      return allocLogical(length);
    case "character":
      return allocCharacter(length);
    case "complex":
      return allocComplex(length);
    case "raw":
      return allocRaw(length);
    default:
      return listOfType(type, newArray<RValue>(length, NULL));
  }
}
