/** Running R code from TypeScript. */
import * as v from "../values/mod.ts";
import type { Argument, ArgumentNames, Call, Environment, RFunction, RValue } from "../values/mod.ts";
import { nodeFor } from "./build.ts";
import { applyClosure } from "./closures.ts";
import { namespaceOf } from "./library.ts";
import { findFunction } from "./lookup.ts";
import { applyPrimitive } from "./primitives.ts";
import { isSelfEvaluating } from "./scope.ts";
import { state } from "./stack.ts";

/** `eval(expr, env)`, without a frame of its own. The result is retained. */
export function evaluate(expr: RValue, env: Environment): RValue {
  return v.retain(nodeFor(expr).eval(env));
}

/** The low-level call: arguments may be promises, `call` is what `sys.call()` shows, nothing is retained. */
export function applyFunction(
  fn: RFunction,
  args: Argument[],
  names: ArgumentNames,
  call: Call,
  callerEnv: Environment,
): RValue {
  if (fn.type === "closure") return applyClosure(fn, args, names, call, callerEnv);
  return applyPrimitive(fn, args, names, call, callerEnv);
}

/** An expression whose value is `value`. */
export function quoted(value: RValue): RValue {
  return isSelfEvaluating(value) || value === v.MISSING_ARG ? value : new v.Call(v.symbol("quote"), [value]);
}

/** `base::quote(value)`. */
export function baseQuoted(value: RValue): Call {
  return new v.Call(new v.Call(v.symbol("::"), [v.symbol("base"), v.symbol("quote")]), [value]);
}

/** Where the running builtin was called from, so that what it calls finds the same methods. */
function callingEnvironment(): Environment {
  return state.frame.env ?? state.frame.callerEnv;
}

/** Calls a function on values. Arguments are protected during the call and the result is retained. */
export function callFunction(fn: RFunction, values: RValue[], names: ArgumentNames = null, call?: Call): RValue {
  for (let i = 0; i < values.length; i++) values[i].refs++;
  const shown = call ?? shownCallOf(fn, values, names);
  const result = v.retain(applyFunction(fn, values.slice(), names, shown, callingEnvironment()));
  for (let i = 0; i < values.length; i++) values[i].refs--;
  return result;
}

/** The call holds the values only to show them, so it does not count as a reference once the function returns. */
function shownCallOf(fn: RValue, values: RValue[], names: ArgumentNames): Call {
  const call = new v.Call(fn, values.map(quoted), names);
  for (const argument of call.args) if (isSelfEvaluating(argument)) argument.refs--;
  return call;
}

/** Calls a library function, `"format"` or `"stats::sd"`, as `callFunction` does; generics dispatch as usual. */
export function callNamed(name: string, values: RValue[], names: ArgumentNames = null): RValue {
  const split = name.indexOf("::"), own = split > 0 ? name.slice(split).replace(/^:+/, "") : name;
  const fn = findFunction(own, split > 0 ? namespaceOf(name.slice(0, split)) : v.baseNamespace);
  if (fn === undefined) throw v.notImplemented(`the function '${name}'`);
  return callFunction(fn, values, names, shownCallOf(v.symbol(own), values, names));
}

function readActiveBinding(this: v.ActiveBinding): RValue {
  return callFunction(this.fn, []);
}

function writeActiveBinding(this: v.ActiveBinding, value: RValue): void {
  callFunction(this.fn, [value]);
}

/** What `makeActiveBinding` makes of `fn`. */
export function createActiveBinding(fn: RFunction): v.ActiveBinding {
  return new v.ActiveBinding(v.retain(fn), readActiveBinding, writeActiveBinding);
}
