/**
 * Every vector, `NULL` and pairlists included, is an instance of one class, so that V8 sees one shape.
 * Scalars and `a:b` start compact, with no array; reading `data` expands them.
 */
import { probe } from "../probe.ts";
import type { Attributes } from "./attributes.ts";
import { ALWAYS_SHARED, CONSTANT, DESCENDING } from "./flags.ts";
import { MAX_INTEGER } from "./na.ts";
import { newDoubles, newIntegers } from "./storage.ts";
import type { StringElement } from "./strings.ts";
import type { RValue } from "./value.ts";

export class Vector<Type extends string, Data, First = number> {
  declare readonly type: Type;
  declare flags: number;
  /** How many variables, promises and lists hold this. Only a value nothing else holds may be changed. */
  declare refs: number;
  declare attrs: Attributes | null;
  declare length: number;
  /** The elements, or `null` while the vector is compact. */
  declare store: Data | null;
  /** The first element of a compact vector. Never NaN. */
  declare first: First;

  /** Use the functions of `create.ts`, which tell the tracer. */
  constructor(type: Type, length: number, store: Data | null, first: First) {
    this.type = type;
    this.flags = 0;
    this.refs = 0;
    this.attrs = null;
    // A length that was worked out in doubles would make V8 box the length of every vector.
    this.length = length > MAX_INTEGER ? length : length | 0;
    this.store = store;
    this.first = first;
  }

  /** Exactly the elements. A typed array may be a view into a larger buffer. Read it once, outside loops. */
  get data(): Data {
    return this.store ?? (this.store = expand(this as Vector<string, unknown, unknown>) as Data);
  }
}

function expand({ type, length, first, flags }: Vector<string, unknown, unknown>): unknown {
  if (type === "character") return [first];
  if (probe !== null && length > 1) probe.vector(type as VectorType, length);
  const data = type === "double" ? newDoubles(length) : newIntegers(length);
  const step = flags & DESCENDING ? -1 : 1;
  data[0] = first as number;
  for (let i = 1; i < length; i++) data[i] = (first as number) + i * step;
  return data;
}

/** 0, 1 or `NA_INTEGER`. */
export type LogicalVector = Vector<"logical", Int32Array>;
export type IntegerVector = Vector<"integer", Int32Array>;
export type DoubleVector = Vector<"double", Float64Array>;
/** Real and imaginary parts alternate, so `data` is twice as long as the vector. */
export type ComplexVector = Vector<"complex", Float64Array>;
export type CharacterVector = Vector<"character", StringElement[], StringElement>;
export type RawVector = Vector<"raw", Uint8Array>;
/** Elements are counted references: change them with `setElement`. */
export type List = Vector<"list", readonly RValue[]>;
export type Expression = Vector<"expression", readonly RValue[]>;
/** Never empty. Its tags are its `names` attribute. */
export type Pairlist = Vector<"pairlist", readonly RValue[]>;
export type Null = Vector<"NULL", readonly RValue[]>;

export type NumericVector = LogicalVector | IntegerVector | DoubleVector;
export type AtomicVector = NumericVector | ComplexVector | CharacterVector | RawVector;
export type ListLike = List | Expression | Pairlist;
/** What has elements and is not `NULL`. */
export type AnyVector = AtomicVector | ListLike;
export type VectorType = AnyVector["type"];
export type VectorOf<Type extends VectorType> = Extract<AnyVector, { type: Type }>;

export function constant<V extends { flags: number; refs: number }>(value: V): V {
  value.flags |= CONSTANT;
  value.refs = ALWAYS_SHARED;
  return value;
}

// A non-number in `first` makes V8 store that field untyped from the start, with no box for integers.
new Vector("character", 1, null, "");

export const NULL: Null = constant(new Vector<"NULL", readonly RValue[]>("NULL", 0, [], 0));
