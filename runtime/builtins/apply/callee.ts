/** Calling a function once per element so that it sees the call, the expressions and the caller that GNU R shows. */
import * as r from "../../api.ts";
import type { Argument, ArgumentNames, Call, Dots, Environment, Evaluable, RFunction, RValue } from "../../api.ts";
import { enterWithOne, type SingleEntry, singleEntryOf } from "../../eval/closures.ts";

/** Promise code for an expression whose value the caller supplies. */
export function codeFor(expr: RValue): Evaluable {
  return { expr: r.retain(expr), eval: (env) => r.evaluate(expr, env) };
}

export function indexCall(operator: string, variable: string, ...subscripts: RValue[]): Call {
  return new r.Call(r.symbol(operator), [r.symbol(variable), ...subscripts]);
}

/** A call such as `FUN(X[[i]], ...)`, with the code of its first argument. */
export interface ElementCall {
  readonly call: Call;
  readonly element: Evaluable;
}

export function elementCall(fn: RValue, element: RValue): ElementCall {
  return { call: r.retain(new r.Call(fn, [element, r.DOTS_SYMBOL])), element: codeFor(element) };
}

/** A function applied to one changing argument followed by fixed `...`. */
export class Callee {
  /** The position being worked on, from 0. */
  index = 0;
  private readonly names: ArgumentNames;
  /** Set for a closure that takes the element as its only argument, the usual case. */
  private readonly entry: SingleEntry | null;

  constructor(
    private readonly fn: RFunction,
    private readonly shape: ElementCall,
    private readonly dots: Dots,
    private readonly env: Environment,
  ) {
    this.names = dots.names && ["", ...dots.names];
    this.entry = dots.items.length === 0 ? singleEntryOf(fn) : null;
  }

  /** Makes `i` readable in the calling frame, for callees that evaluate their own call there. */
  exposeIndex(): this {
    const read = () => r.integer(this.index + 1);
    this.env.set("i", new r.ActiveBinding(this.fn, read, () => {}));
    return this;
  }

  on(value: RValue): RValue {
    const promise = r.forcedPromise(this.shape.element, value);
    if (this.entry !== null && r.probe === null) return enterWithOne(this.entry, promise, this.shape.call, this.env);
    const args: Argument[] = [promise];
    const extra = this.dots.items;
    for (let k = 0; k < extra.length; k++) args.push(extra[k]);
    return r.applyFunction(this.fn, args, this.names, this.shape.call, this.env);
  }
}

/** The elements of an object, reached through its `[[` method if it has a class. `lapply` ignores a `length` method. */
export class Elements {
  readonly length: number;

  constructor(private readonly x: RValue, dispatchesLength = true) {
    this.length = dispatchesLength && r.isObject(x) ? r.firstDouble(r.callNamed("length", [x])) : r.lengthOf(x);
    this.plain = r.isVector(x) && !r.isObject(x) ? x : null;
  }

  private readonly plain: r.AnyVector | null;

  at(index: number): RValue {
    return this.plain !== null ? r.elementAt(this.plain, index) : r.callNamed("[[", [this.x, r.count(index + 1)]);
  }
}

/** What `lapply` iterates over: a vector with no class as it is, anything else through `as.list`. */
export function iterable(x: RValue): RValue {
  return r.isVector(x) && x.type !== "pairlist" && !r.isObject(x) ? x : r.callNamed("as.list", [x]);
}

/** `names(x)` without dispatch, sharing the stored vector. */
export function namesValue(x: RValue): r.CharacterVector | null {
  if (x.attrs === null) return null;
  if (x.attrs.names !== null) return x.attrs.names;
  const names = r.namesOf(x);
  return names && r.characterVector(names.slice());
}

/** The strings of `x` with no attributes, for use as names. */
export function bareStrings(x: r.CharacterVector): r.CharacterVector {
  return x.attrs === null ? x : r.characterVector(x.data.slice());
}
