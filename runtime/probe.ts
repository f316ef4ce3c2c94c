/** The events the runtime announces. `trace/` implements them; while nobody listens each costs one comparison. */
import type { RPromise, RValue, SourceLocation, VectorType } from "./values/mod.ts";

/** How the arguments of one closure call were matched. */
export interface ArgumentStyles {
  readonly byPosition: number;
  readonly byKeyword: number;
  readonly byDots: number;
}

export interface Probe {
  /** A vector was allocated. Compact sequences count when they are expanded, `NULL` and pairlists never. */
  vector(type: VectorType, length: number): void;
  /** Compiled code has worked out scalars that the interpreter would have allocated: of four bytes, and of eight. */
  scalars(integers: number, doubles: number): void;
  /** A fixed-size object was allocated. */
  node(kind: "environment" | "closure" | "symbol" | "externalptr" | "S4"): void;
  /** A pairlist, call or `...` list of that many cells was built. */
  cells(count: number): void;
  /** Scratch memory, in bytes: `R_alloc`, work arrays, or the buffer of a builtin that builds strings. */
  scratch(kind: "external" | "string", bytes: number): void;
  /** A shared value was copied so that it could be modified. */
  copy(original: RValue): void;
  /** A closure is about to run, and its frame is the current one. Its promises and environment are announced apart. */
  call(styles: ArgumentStyles): void;
  promiseMade(promise: RPromise): void;
  /** Brackets the evaluation of a promise. The end is announced on errors too. */
  promiseForcing(promise: RPromise): void;
  promiseForced(promise: RPromise): void;
  /**
   * A closure written in TypeScript ran without real promises. It stands for an environment and `made` promises,
   * of which `forced` were evaluated one level below where they were made.
   */
  elidedFrame(made: number, forced: number): void;
  /** A statement of code that has a source location is about to run. */
  statement(location: SourceLocation): void;
  nativeCall(kind: ".C" | ".Call" | ".Fortran" | ".External", name: string, address: bigint, library: string): void;
}

export let probe: Probe | null = null;

/**
 * Compiled code runs only while this has the value it was compiled under. The lowest bit says whether anyone listens;
 * the rest counts the operators that have been given a meaning outside base.
 */
export const codeStamp = { value: 0 };

export function setProbe(listener: Probe | null): void {
  probe = listener;
  codeStamp.value = listener === null ? codeStamp.value & ~1 : codeStamp.value | 1;
}

/** What the tracer keeps for one source line. */
export interface LineTally {
  executions: number;
  vectors: number;
  bytes: number;
}

/**
 * The tracer's most frequent counts, where compiled code can add to them without a call. It may do so in place of
 * `statement` and `scalars` while `frame` is its own, and for a location whose `tracedBy` is `owner`.
 */
export const tally = {
  frame: null as object | null,
  owner: null as object | null,
  line: { executions: 0, vectors: 0, bytes: 0 } as LineTally,
  scalars: 0,
  scalarBytes: 0,
};
