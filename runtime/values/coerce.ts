/**
 * Changing a vector's type, with GNU R's warnings and no dispatch. A vector that already has the type is returned
 * itself, attributes and all; any other result has no attributes.
 */
import { namesOf } from "./attributes.ts";
import { getTypeName } from "./classes.ts";
import * as create from "./create.ts";
import { elementAt, getStringElement, getStrings, numberAt, stringAt } from "./elements.ts";
import { ENCLOSING_CALL, RError, warn } from "./errors.ts";
import { getNameElement } from "./language.ts";
import { integerToDouble, isNaReal, NA_INTEGER, naReal } from "./na.ts";
import { complexToText, doubleToText, numberStyle, textToComplex, textToDouble } from "./number_text.ts";
import { newArray } from "./storage.ts";
import type { RString } from "./strings.ts";
import { isAtomic, isListLike, isVector, type RValue } from "./value.ts";
import { NULL } from "./vector.ts";
import type * as v from "./vector.ts";

let deparseElement: (element: RValue) => string = (element) => `<${element.type}>`;

/** `as.character` of a list deparses its elements, which only a higher layer can do. */
export function setElementDeparser(deparser: typeof deparseElement): void {
  deparseElement = deparser;
}

/** The elements of any vector or call, as values. The array must not be changed. */
export function elementsOf(x: RValue): readonly RValue[] {
  if (isListLike(x) || x.type === "NULL") return x.data;
  if (x.type === "language") return [x.fn, ...x.args];
  if (!isAtomic(x)) return [x];
  const elements = newArray<RValue>(x.length, NULL);
  for (let i = 0; i < x.length; i++) elements[i] = elementAt(x, i);
  return elements;
}

/** A list of the elements of `x`. It keeps their names. */
export function asList(x: RValue): v.List {
  return x.type === "list" ? x : create.list(elementsOf(x).slice(), namesOf(x));
}

function fromNonAtomic<Type extends "logical" | "integer" | "double" | "complex" | "raw">(x: RValue, type: Type) {
  if (x.type === "NULL") return create.allocVector(type, 0);
  if (!isListLike(x) && x.type !== "language") {
    throw new RError(`cannot coerce type '${getTypeName(x)}' to vector of type '${type}'`);
  }
  const elements = elementsOf(x), result = create.allocVector(type, elements.length);
  const data = (result as v.DoubleVector).data, width = type === "complex" ? 2 : 1;
  if (elements.some((element) => !isVector(element) || element.length > 1 || x.type === "language")) {
    throw new RError(`'${x.type === "expression" ? "list" : x.type}' object cannot be coerced to type '${type}'`, {
      call: ENCLOSING_CALL,
    });
  }
  elements.forEach((element, i) => {
    const scalar = isAtomic(element) && element.length === 1 ? element : create.NA;
    data.set((coerce(scalar, type) as v.DoubleVector).data, i * width);
  });
  return result;
}

function isBlank(text: RString): text is null {
  return text === null || text.trim() === "";
}

export function asDouble(x: RValue): v.DoubleVector {
  if (x.type === "double") return x;
  if (!isAtomic(x)) return fromNonAtomic(x, "double");
  const n = x.length;
  if (n === 1 && (x.type === "integer" || x.type === "logical")) return create.double(integerToDouble(numberAt(x, 0)));
  const result = create.allocDouble(n), to = result.data;
  let lossy = false;
  if (x.type === "character") {
    const from = getStrings(x);
    for (let i = 0; i < n; i++) {
      const text = from[i], value = text === null ? undefined : textToDouble(text);
      if (value === undefined && !isBlank(text)) lossy = true;
      to[i] = value ?? naReal();
    }
    if (lossy) warn("NAs introduced by coercion", ENCLOSING_CALL);
  } else if (x.type === "complex") {
    const from = x.data;
    for (let i = 0; i < n; i++) {
      const real = from[2 * i], imaginary = from[2 * i + 1];
      to[i] = imaginary !== imaginary && real === real ? naReal() : real;
      if (imaginary !== 0 && to[i] === to[i]) lossy = true;
    }
    if (lossy) warn("imaginary parts discarded in coercion", ENCLOSING_CALL);
  } else if (x.type === "raw") to.set(x.data);
  else if (x.store === null) { for (let i = 0; i < n; i++) to[i] = numberAt(x, i); }
  else for (let i = 0, from = x.store; i < n; i++) to[i] = integerToDouble(from[i]);
  return result;
}

export function asInteger(x: RValue): v.IntegerVector {
  if (x.type === "integer") return x;
  if (!isAtomic(x)) return fromNonAtomic(x, "integer");
  if (x.type === "double" && x.length === 1 && Math.abs(numberAt(x, 0)) < 2 ** 31) {
    return create.integer(numberAt(x, 0));
  }
  const result = create.allocInteger(x.length), to = result.data;
  if (x.type === "logical" || x.type === "raw") {
    to.set(x.data);
    return result;
  }
  const from = asDouble(x).data;
  let lossy = false;
  for (let i = 0; i < from.length; i++) {
    const value = from[i];
    if (value > -2147483648 && value < 2147483648) to[i] = value;
    else {
      to[i] = NA_INTEGER;
      if (value === value) lossy = true;
    }
  }
  if (lossy) warn("NAs introduced by coercion to integer range", ENCLOSING_CALL);
  return result;
}

export function textToLogical(text: RString): number {
  if (text === "TRUE" || text === "T" || text === "true" || text === "True") return 1;
  return text === "FALSE" || text === "F" || text === "false" || text === "False" ? 0 : NA_INTEGER;
}

function logicalAt(x: v.AtomicVector, i: number): number {
  switch (x.type) {
    case "character":
      return textToLogical(stringAt(x, i));
    case "raw":
      return x.data[i] === 0 ? 0 : 1;
    case "complex": {
      const size = Math.abs(x.data[2 * i]) + Math.abs(x.data[2 * i + 1]);
      return size !== size ? NA_INTEGER : size === 0 ? 0 : 1;
    }
    default: {
      const value = numberAt(x, i);
      return (x.type === "double" ? value !== value : value === NA_INTEGER) ? NA_INTEGER : value === 0 ? 0 : 1;
    }
  }
}

export function asLogical(x: RValue): v.LogicalVector {
  if (x.type === "logical") return x;
  if (!isAtomic(x)) return fromNonAtomic(x, "logical");
  const result = create.allocLogical(x.length), to = result.data;
  for (let i = 0; i < to.length; i++) to[i] = logicalAt(x, i);
  return result;
}

export function asComplex(x: RValue): v.ComplexVector {
  if (x.type === "complex") return x;
  if (!isAtomic(x)) return fromNonAtomic(x, "complex");
  const result = create.allocComplex(x.length), to = result.data;
  if (x.type === "character") {
    let lossy = false;
    getStrings(x).forEach((text, i) => {
      const parts = text === null ? undefined : textToComplex(text);
      if (parts === undefined && !isBlank(text)) lossy = true;
      if (parts === undefined || text === "NA") to.fill(naReal(), 2 * i, 2 * i + 2);
      else to.set(parts, 2 * i);
    });
    if (lossy) warn("NAs introduced by coercion", ENCLOSING_CALL);
    return result;
  }
  const from = asDouble(x).data;
  for (let i = 0; i < from.length; i++) to[2 * i] = from[i];
  return result;
}

export function asRaw(x: RValue): v.RawVector {
  if (x.type === "raw") return x;
  if (!isAtomic(x)) return fromNonAtomic(x, "raw");
  const from = asInteger(x).data, result = create.allocRaw(from.length), to = result.data;
  let lossy = false;
  for (let i = 0; i < from.length; i++) {
    if (from[i] >= 0 && from[i] <= 255) to[i] = from[i];
    else lossy = true;
  }
  if (lossy) warn("out-of-range values treated as 0 in coercion to raw", ENCLOSING_CALL);
  return result;
}

function withDecimalMark(text: string): string {
  return numberStyle.decimalMark === "." ? text : text.replace(".", () => numberStyle.decimalMark);
}

/** One element as `as.character` spells it. */
export function textAt(x: v.AtomicVector, i: number): RString {
  switch (x.type) {
    case "character":
      return stringAt(x, i);
    case "integer":
      return numberAt(x, i) === NA_INTEGER ? null : String(numberAt(x, i));
    case "double":
      return isNaReal(numberAt(x, i)) ? null : withDecimalMark(doubleToText(numberAt(x, i)));
    case "logical":
      return numberAt(x, i) === NA_INTEGER ? null : numberAt(x, i) === 0 ? "FALSE" : "TRUE";
    case "raw":
      return x.data[i].toString(16).padStart(2, "0");
    case "complex":
      return isNaReal(x.data[2 * i]) || isNaReal(x.data[2 * i + 1])
        ? null
        : complexToText(x.data[2 * i], x.data[2 * i + 1]);
  }
}

export function asCharacter(x: RValue): v.CharacterVector {
  if (x.type === "character") return x;
  if (x.type === "symbol") return create.string(getNameElement(x.name));
  if (isAtomic(x)) {
    if (x.length === 1) return create.string(textAt(x, 0));
    const to = newArray<RString>(x.length, null);
    for (let i = 0; i < to.length; i++) to[i] = textAt(x, i);
    return create.characterVector(to);
  }
  if (!isListLike(x) && x.type !== "language" && x.type !== "NULL") {
    throw new RError(`cannot coerce type '${getTypeName(x)}' to vector of type 'character'`);
  }
  return create.characterVector(
    elementsOf(x).map((element) => {
      if (element.type === "character" && element.length === 1) return getStringElement(element, 0);
      return element.type === "symbol" ? getNameElement(element.name) : deparseElement(element);
    }),
  );
}

export function coerce<Type extends v.VectorType>(x: RValue, type: Type): v.VectorOf<Type>;
export function coerce(x: RValue, type: v.VectorType): v.AnyVector {
  if (x.type === type) return x;
  switch (type) {
    case "logical":
      return asLogical(x);
    case "integer":
      return asInteger(x);
    case "double":
      return asDouble(x);
    case "complex":
      return asComplex(x);
    case "character":
      return asCharacter(x);
    case "raw":
      return asRaw(x);
    default:
      return create.listOfType(type, elementsOf(x).slice(), namesOf(x));
  }
}

const TYPE_ORDER: readonly v.VectorType[] = [
  "raw",
  "logical",
  "integer",
  "double",
  "complex",
  "character",
  "list",
  "expression",
];

/** The type that can hold the elements of both, as in `c()`. */
export function commonType(a: v.VectorType, b: v.VectorType): v.VectorType {
  if (a === "pairlist") a = "list";
  if (b === "pairlist") b = "list";
  return a === b || TYPE_ORDER.indexOf(a) > TYPE_ORDER.indexOf(b) ? a : b;
}

/** The first element as 0, 1 or `NA_INTEGER`; NA if there is none. */
export function firstLogical(x: RValue): number {
  return isAtomic(x) && x.length > 0 ? logicalAt(x, 0) : NA_INTEGER;
}

/** The first element as a double; NA if there is none. */
export function firstDouble(x: RValue): number {
  if (!isAtomic(x) || x.length === 0) return naReal();
  if (x.type === "double") return numberAt(x, 0);
  if (x.type === "integer" || x.type === "logical") return integerToDouble(numberAt(x, 0));
  return numberAt(asDouble(elementAt(x, 0)), 0);
}

/** The first element as an integer; `NA_INTEGER` if there is none. */
export function firstInteger(x: RValue): number {
  const value = firstDouble(x);
  if (Math.abs(value) < 2 ** 31) return value | 0;
  if (value === value) warn("NAs introduced by coercion to integer range", ENCLOSING_CALL);
  return NA_INTEGER;
}

/** The first element as text, or a symbol's name; `null` if there is none. */
export function firstString(x: RValue): RString {
  if (x.type === "symbol") return x.name;
  return isAtomic(x) && x.length > 0 ? textAt(x, 0) : null;
}
