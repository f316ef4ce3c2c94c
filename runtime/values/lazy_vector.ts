import { LAZY } from "./flags.ts";
import type { RValue } from "./value.ts";
import { type AnyVector, Vector, type VectorType } from "./vector.ts";

/** Computes the elements of a vector on request, as an ALTREP class does. Each method may run R code. */
export interface ElementSource {
  /** The `store` of the entire vector. */
  load(vector: AnyVector): unknown;
  /** A fresh vector of the elements at `oneBasedIndices`, with NA or `NULL` where there is none. */
  select(vector: AnyVector, oneBasedIndices: Int32Array): AnyVector;
  /** `sum`, `min` or `max` of the vector, or `null` if the source cannot tell without loading it. */
  summarize(vector: AnyVector, name: string, skipsNa: boolean): RValue | null;
}

/** A vector whose elements are loaded when `store` is first read. Subsetting and summaries ask its source instead. */
export class LazyVector extends Vector<VectorType, unknown, unknown> {
  declare loaded: unknown;

  constructor(type: VectorType, length: number, readonly source: ElementSource) {
    super(type, length, null, 0);
    this.flags = LAZY;
  }

  static {
    Object.defineProperty(this.prototype, "store", {
      get(this: LazyVector) {
        return this.loaded ??= this.source.load(this as unknown as AnyVector);
      },
      set(this: LazyVector, store: unknown) {
        this.loaded = store;
      },
    });
  }
}

/** The source of `x`, if it has one and its elements have not been loaded. */
export function getPendingSource(x: RValue): ElementSource | null {
  if (!(x.flags & LAZY)) return null;
  const lazy = x as unknown as LazyVector;
  return lazy.loaded === null ? lazy.source : null;
}
