/** What a variable can hold besides a plain value. */
import { probe } from "../probe.ts";
import type { Environment } from "./environment.ts";
import { RError, warn } from "./errors.ts";
import { ALWAYS_SHARED, INDIRECT } from "./flags.ts";
import type { RFunction } from "./function.ts";
import type { ArgumentNames } from "./language.ts";
import type { NativeLink } from "./native_link.ts";
import type { RValue } from "./value.ts";

/** An expression in a form that can run. */
export interface Evaluable {
  readonly expr: RValue;
  eval(env: Environment): RValue;
}

/** Set on a promise that stands for the default of an argument that was not supplied. */
export const DEFAULT_ARGUMENT = 32;

/**
 * A promise notes this number when its evaluation starts. Meeting the note again under the same number is a cycle;
 * under a later one, a jump has interrupted the evaluation. So forcing needs no `try`.
 */
let jumpCount = 1;

export function noteJump(): void {
  jumpCount++;
}

export class RPromise {
  declare readonly type: "promise";
  declare flags: number;
  declare refs: number;
  declare readonly code: Evaluable;
  /** `null` once forced. */
  declare env: Environment | null;
  declare value: RValue | null;
  declare startedAt: number;
  /** Belongs to the tracer. */
  declare origin: object | null;
  declare link: NativeLink | null;

  /** Use `makePromise` or `forcedPromise`, which tell the tracer. */
  constructor(code: Evaluable, env: Environment | null, value: RValue | null) {
    this.type = "promise";
    this.flags = INDIRECT;
    this.refs = 0;
    this.code = code;
    this.env = env;
    this.value = value;
    this.startedAt = 0;
    this.origin = null;
    this.link = null;
  }

  get expr(): RValue {
    return this.code.expr;
  }

  force(): RValue {
    return this.value ?? this.evaluate();
  }

  evaluate(): RValue {
    if (this.startedAt !== 0) complainOfRestart(this);
    this.startedAt = jumpCount;
    const value = probe === null ? this.code.eval(this.env!) : evaluateTraced(this);
    value.refs++;
    this.value = value;
    this.env = null;
    return value;
  }
}

function complainOfRestart(promise: RPromise): void {
  if (promise.startedAt !== jumpCount) return warn("restarting interrupted promise evaluation");
  throw new RError("promise already under evaluation: recursive default argument reference or earlier problems?");
}

function evaluateTraced(promise: RPromise): RValue {
  const listener = probe!;
  listener.promiseForcing(promise);
  try {
    return promise.code.eval(promise.env!);
  } finally {
    listener.promiseForced(promise);
  }
}

export function makePromise(code: Evaluable, env: Environment): RPromise {
  const promise = new RPromise(code, env, null);
  if (probe !== null) probe.promiseMade(promise);
  return promise;
}

/** A promise whose value is already known, as when dispatch has evaluated an argument. */
export function forcedPromise(code: Evaluable, value: RValue): RPromise {
  value.refs++;
  const promise = new RPromise(code, null, value);
  if (probe !== null) {
    probe.promiseMade(promise);
    probe.promiseForcing(promise);
    probe.promiseForced(promise);
  }
  return promise;
}

/** An argument as it is passed: a promise, a value that is its own expression, or `MISSING_ARG`. */
export type Argument = RValue | RPromise;

export function forceArgument(argument: Argument): RValue {
  return argument.type === "promise" ? argument.force() : argument;
}

export function expressionOf(argument: Argument): RValue {
  return argument.type === "promise" ? argument.code.expr : argument;
}

/** The value of `...`. It holds a reference to each item. */
export class Dots {
  declare readonly type: "...";
  declare flags: number;
  declare refs: number;
  declare readonly items: readonly Argument[];
  declare readonly names: ArgumentNames;
  declare link: NativeLink | null;

  constructor(items: readonly Argument[], names: ArgumentNames) {
    this.type = "...";
    this.flags = INDIRECT;
    this.refs = 0;
    this.items = items;
    this.names = names;
    this.link = null;
    for (let i = 0; i < items.length; i++) items[i].refs++;
  }
}

export const NO_DOTS: Dots = new Dots([], null);
NO_DOTS.refs = ALWAYS_SHARED;

export class ActiveBinding {
  readonly type = "active";
  flags = INDIRECT;
  refs = 0;

  /** `read` and `write` reach R objects through `this.fn`: what a JavaScript closure holds is never finalized. */
  constructor(
    readonly fn: RFunction,
    readonly read: (this: ActiveBinding) => RValue,
    readonly write: (this: ActiveBinding, value: RValue) => void,
  ) {}
}

class Unbound {
  readonly type = "unbound";
  flags = INDIRECT;
  refs = 0;
}

/** What a slot holds before its variable is assigned, and a cell after it is removed. */
export const UNBOUND: Unbound = new Unbound();

export type Binding = Argument | Dots | ActiveBinding | Unbound;

/** A variable of a table. A frame's slot holds one only if the variable is locked or active. */
export class Cell {
  declare readonly type: "cell";
  declare flags: number;
  declare refs: number;
  declare value: Binding;
  declare locked: boolean;

  constructor(value: Binding) {
    this.type = "cell";
    this.flags = INDIRECT;
    this.refs = 0;
    this.value = value;
    this.locked = false;
  }
}

/** Drops one reference. A promise or `...` that nothing holds any more lets go of its values too. */
export function release(binding: Binding): void {
  if (--binding.refs !== 0 || !(binding.flags & INDIRECT)) return;
  if (binding.type === "promise") {
    if (binding.value !== null) binding.value.refs--;
  } else if (binding.type === "...") {
    for (let i = 0; i < binding.items.length; i++) release(binding.items[i]);
  }
}
