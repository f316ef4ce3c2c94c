import type { Attributes } from "./attributes.ts";
import type { Dots, RPromise } from "./binding.ts";
import type { RValue } from "./value.ts";

/** What C can have a `SEXP` for. */
export type Mirrored = RValue | RPromise | Dots;

/**
 * Joins a value to the node that mirrors it in C. The value refers to its link, so the link is reachable exactly as
 * long as the value is. A vector with elements has no use for `first` and keeps its link there; others in `link`.
 */
export class NativeLink {
  declare readonly type: "link";
  declare readonly id: number;
  declare readonly value: Mirrored;
  /** The attributes that the node was last given. */
  declare attrs: Attributes | null;
  /** For a call: when C last changed it or a call within it, and the node of the call that contains it, or 0. */
  declare changedAt: number;
  declare outerId: number;
  /** During a collection: the links that the node refers to, in nested arrays. */
  declare successors: object[] | null;

  constructor(id: number, value: Mirrored) {
    this.type = "link";
    this.id = id;
    this.value = value;
    this.attrs = null;
    this.changedAt = 0;
    this.outerId = 0;
    this.successors = null;
  }
}
