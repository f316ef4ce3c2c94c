/** Finding variables and functions by name, with nothing cached. */
import * as v from "../values/mod.ts";
import { type Binding, type Environment, RError, type RFunction, type RValue } from "../values/mod.ts";
import { deparseLine } from "../syntax/mod.ts";
import { callOfFunction, frameOf, state } from "./stack.ts";

/** The first class of the condition. GNU R signals `getvarError` from byte code, which all package code is. */
type MissingArgumentClass = "getvarError" | "evalError" | "getMissingError";

export function missingArgumentError(name: string, subclass?: MissingArgumentClass, call?: RValue): RError {
  subclass ??= name === "" ? "evalError" : "getvarError";
  return new RError(
    name === "" ? "argument is missing, with no default" : `argument "${name}" is missing, with no default`,
    { classes: [subclass, "missingArgError"], call },
  );
}

/** The call of the function in whose frame `env` code runs, which is the call in an error about one of its variables. */
export function getLexicalCall(env: Environment): RValue {
  return callOfFunction(frameOf(env));
}

function isPackageCode(env: Environment): boolean {
  while (env.parent !== null && !v.isTopLevel(env)) env = env.parent;
  return env !== v.globalEnv;
}

/** The value of a variable that holds `binding`. `env` is where the expression that reads it is evaluated. */
export function valueOfVariable(binding: Binding, name: string, env?: Environment): RValue {
  if (binding === v.MISSING_ARG) {
    throw missingArgumentError(
      name,
      env && !isPackageCode(env) ? "evalError" : "getvarError",
      env && getLexicalCall(env),
    );
  }
  if (binding === v.UNBOUND) throw new RError(`object '${name}' not found`, { call: env && getLexicalCall(env) });
  return v.valueOfBinding(binding)!;
}

export function findBinding(name: string, from: Environment | null): Binding {
  for (let env = from; env !== null; env = env.parent) {
    const binding = env.binding(name);
    if (binding !== v.UNBOUND) return binding;
  }
  return v.UNBOUND;
}

/** The function of that name seen from `from`. Variables that hold anything else are passed over. */
export function findFunction(name: string, from: Environment): RFunction | undefined {
  for (let env: Environment | null = from; env !== null; env = env.parent) {
    const binding = env.binding(name);
    if (binding === v.UNBOUND) continue;
    if (binding === v.MISSING_ARG) throw missingArgumentError(name, "getMissingError");
    const value = valueOfVariable(binding, name);
    if (v.isFunction(value)) return value;
  }
}

/** `match.fun`, for the function that is running. `expr` is how the argument was written. */
export function matchFunction(
  value: RValue,
  formal = "FUN",
  expr: RValue = value,
  env = state.frame.callerEnv,
): RFunction {
  if (v.isFunction(value)) return value;
  const named = value.type === "symbol" || (value.type === "character" && value.length === 1) ? value : expr;
  if (named.type !== "symbol" && !(named === value && value.type === "character" && value.length === 1)) {
    const call = new v.Call(v.symbol("match.fun"), [v.symbol(formal)]);
    throw new RError(`'${deparseLine(expr)}' is not a function, character or symbol`, { call });
  }
  const name = named.type === "symbol" ? named.name : v.firstString(named) ?? "NA";
  const found = findFunction(name, env);
  if (found !== undefined) return found;
  const args = [new v.Call(v.symbol("as.character"), [v.symbol("FUN")]), v.string("function"), v.symbol("envir")];
  const call = new v.Call(v.symbol("get"), args, ["", "mode", "envir"]);
  throw new RError(`object '${name}' of mode 'function' was not found`, { call });
}

/** The `n` of `..n`, or 0 for any other name. */
export function dotsPosition(name: string): number {
  return name.charCodeAt(1) === 46 && /^\.\.\d+$/.test(name) ? Number(name.slice(2)) : 0;
}

/** The `...` that code running in `env` sees, or `null`. */
export function findDots(env: Environment): v.Dots | null {
  const dots = findBinding("...", env);
  return dots.type === "..." ? dots : dots === v.MISSING_ARG || dots === v.NULL ? v.NO_DOTS : null;
}

export function dotsElement(position: number, env: Environment): RValue {
  const dots = findDots(env);
  if (dots === null) throw new RError(`..${position} used in an incorrect context, no ... to look in`);
  if (position > dots.items.length) {
    throw new RError(`the ... list contains fewer than ${position} element${position === 1 ? "" : "s"}`);
  }
  return valueOfVariable(dots.items[position - 1], `..${position}`);
}

const LONGEST_CHAIN = 5000;

/** Whether an argument is empty, or only passes on a variable that is missing and has no default. */
export function isMissingArgument(argument: Binding): boolean {
  for (let steps = 0; steps < LONGEST_CHAIN; steps++) {
    if (argument === v.MISSING_ARG) return true;
    if (argument.type === "...") return argument.items.length === 0;
    if (argument.type !== "promise" || argument.env === null) return false;
    const { expr } = argument.code, env: Environment = argument.env;
    if (expr.type !== "symbol" || env === v.baseEnv) return false;
    argument = ownBinding(expr.name, env);
  }
  return true;
}

/** What the variable holds in `env` itself, with `..n` read from its `...`. */
export function ownBinding(name: string, env: Environment): Binding {
  const position = dotsPosition(name);
  if (position === 0) return env.binding(name);
  const dots = env.binding("...");
  return dots.type === "..." ? dots.items[position - 1] ?? v.MISSING_ARG : dots;
}

/** `missing(x)` for a variable that holds `binding`. */
export function isMissing(binding: Binding): boolean {
  return (binding.type === "promise" && (binding.flags & v.DEFAULT_ARGUMENT) !== 0) || isMissingArgument(binding);
}
