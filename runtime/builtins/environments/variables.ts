/** Reading, writing and removing variables by name. */
import * as r from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { arg, builtin, type Environment, RError, type RValue } from "../../api.ts";
import { asEnvironment, requireEnvironment } from "./coercion.ts";

const optional = arg.optional(arg.value);

function chosenEnvironment(envir: RValue | undefined, pos: RValue | undefined, caller: Environment): Environment {
  if (envir !== undefined) return requireEnvironment(envir, "invalid 'envir' argument");
  if (pos === undefined) return caller;
  const converted = r.isObject(pos) && pos.type !== "environment" ? r.callNamed("as.environment", [pos]) : pos;
  return asEnvironment(converted, caller);
}

function frameNumbered(which: RValue, caller: Environment): Environment {
  const number = r.firstInteger(which);
  if (number === -1) return caller;
  // A negative number counts back from the builtin's own frame, one beyond the caller's.
  const call = r.makeCall(r.baseEnv.get("sys.frame")!, [r.integer(number < 0 ? number + 1 : number)]);
  return r.evaluate(call, caller) as Environment;
}

/** For the functions that read a variable, `envir` may also be the number of a frame. */
function environmentToRead(envir: RValue | undefined, pos: RValue | undefined, caller: Environment): Environment {
  if (envir?.type === "environment") return envir;
  if (envir?.type === "double" || envir?.type === "integer") return frameNumbered(envir, caller);
  return chosenEnvironment(envir, pos, caller);
}

function nameToRead(x: RValue): string {
  if (x.type === "character" && x.length > 0) {
    if (x.length > 1) throw new RError("first argument has length > 1");
    const name = r.stringAt(x, 0);
    if (name !== "") return name ?? "NA";
  }
  if (x.type === "symbol") return x.name;
  throw new RError("invalid first argument");
}

function modeFamily(mode: string): string {
  if (mode === "integer" || mode === "double") return "numeric";
  if (mode === "closure" || mode === "builtin" || mode === "special") return "function";
  return mode === "name" ? "symbol" : mode;
}

/** The environment in which `name` has a value of that mode, or `null`. */
function locate(name: string, start: Environment, mode: string, inherits: boolean): Environment | null {
  if (mode === "any") return inherits ? start.where(name) : start.has(name) ? start : null;
  const family = modeFamily(mode);
  for (let env: Environment | null = start; env !== null; env = inherits ? env.parent : null) {
    const value = env.get(name);
    if (value !== undefined && modeFamily(value.type) === family) return env;
  }
  return null;
}

function read(name: string, env: Environment, mode: string, inherits: boolean): RValue | undefined {
  if (mode !== "any") return locate(name, env, mode, inherits)?.get(name);
  return env.get(name) ?? (inherits ? env.parent?.lookup(name) : undefined);
}

function readArgument(name: string, env: Environment, mode: string, inherits: boolean): RValue | undefined {
  const value = read(name, env, mode, inherits);
  if (value === r.MISSING_ARG) throw missingArgumentError(name, "getMissingError");
  return value;
}

builtin(
  "assign",
  "x, value, pos = -1, envir = as.environment(pos), inherits = FALSE, immediate = TRUE",
  [arg.value, arg.value, optional, optional, arg.flag, optional, arg.callerEnv],
  (x, value, pos, envir, inherits, _immediate, caller) => {
    if (x.type !== "character" || x.length === 0) throw new RError("invalid first argument");
    if (x.length > 1) r.warn("only the first element is used as variable name");
    const name = r.stringAt(x, 0) ?? "NA";
    if (name === "") throw new RError("attempt to use zero-length variable name");
    const env = chosenEnvironment(envir, pos, caller);
    if (env === r.emptyEnv && !inherits) throw new RError("cannot assign values in the empty environment");
    (inherits ? env.where(name) ?? r.globalEnv : env).set(name, value);
    return value;
  },
  { visibility: "invisible" },
);

builtin(
  "get",
  'x, pos = -1L, envir = as.environment(pos), mode = "any", inherits = TRUE',
  [arg.value, optional, optional, arg.string, arg.flag, arg.callerEnv],
  (x, pos, envir, mode, inherits, caller) => {
    const name = nameToRead(x);
    const value = readArgument(name, environmentToRead(envir, pos, caller), mode, inherits);
    if (value !== undefined) return value;
    throw new RError(
      mode === "any" ? `object '${name}' not found` : `object '${name}' of mode '${mode}' was not found`,
    );
  },
);

builtin(
  "get0",
  'x, envir = pos.to.env(-1L), mode = "any", inherits = TRUE, ifnotfound = NULL',
  [arg.value, optional, arg.string, arg.flag, arg.value, arg.callerEnv],
  (x, envir, mode, inherits, fallback, caller) =>
    readArgument(nameToRead(x), environmentToRead(envir, undefined, caller), mode, inherits) ?? fallback,
);

builtin(
  "exists",
  "x, where = -1, envir = if (missing(frame)) as.environment(where) else sys.frame(frame), frame, " +
    'mode = "any", inherits = TRUE',
  [arg.value, optional, optional, optional, arg.string, arg.flag, arg.callerEnv],
  (x, where, envir, frame, mode, inherits, caller) =>
    r.bool(locate(nameToRead(x), environmentToRead(envir ?? frame, where, caller), mode, inherits) !== null),
);

builtin(
  "mget",
  'x, envir = as.environment(-1L), mode = "any", ifnotfound, inherits = FALSE, pos = -1L',
  [arg.value, optional, arg.character, optional, arg.flag, optional, arg.callerEnv],
  (x, envir, modes, ifnotfound, inherits, pos, caller) => {
    if (x.type !== "character") throw new RError("invalid first argument");
    const env = chosenEnvironment(envir, pos, caller);
    const fallbacks = ifnotfound === undefined ? undefined : ifnotfound === r.NULL ? [] : r.asList(ifnotfound).data;
    if (modes.length !== 1 && modes.length !== x.length) throw new RError("wrong length for argument 'mode'");
    if (fallbacks && fallbacks.length !== 1 && fallbacks.length !== x.length) {
      throw new RError("wrong length for argument 'ifnotfound'");
    }
    const values = r.getStrings(x).map((name, i) => {
      if (name === "") throw new RError(`invalid name in position ${i + 1}`);
      const value = read(name ?? "NA", env, r.stringAt(modes, i % modes.length) ?? "NA", inherits);
      if (value !== undefined) return value;
      if (fallbacks === undefined) throw new RError(`value for ‘${name}’ not found`, { call: r.NULL });
      const fallback = fallbacks[i % fallbacks.length];
      return r.isFunction(fallback) ? r.callFunction(fallback, [r.string(name)]) : fallback;
    });
    return r.list(values, x.data);
  },
);

function nameToRemove(item: r.Argument): string {
  const expr = r.expressionOf(item);
  if (expr.type === "symbol") return expr.name;
  if (expr.type === "character" && expr.length === 1) return r.stringAt(expr, 0) ?? "NA";
  throw new RError("... must contain names or character strings");
}

function removeVariable(name: string, start: Environment, inherits: boolean): void {
  const env = inherits ? start.where(name) ?? start : start;
  if (env === r.baseNamespace) throw new RError("cannot remove variables from base namespace");
  if (env === r.baseEnv) throw new RError("cannot remove variables from the base environment");
  if (env === r.emptyEnv) throw new RError("cannot remove bindings from empty environment");
  if (!env.remove(name)) r.warn(`object '${name}' not found`);
}

for (const name of ["rm", "remove"]) {
  builtin(
    name,
    "..., list = character(), pos = -1, envir = as.environment(pos), inherits = FALSE",
    [arg.lazyDots, optional, optional, optional, arg.flag, arg.callerEnv],
    (dots, list, pos, envir, inherits, caller) => {
      const named = dots.items.map(nameToRemove);
      if (list !== undefined && list.type !== "character" && list !== r.NULL) {
        throw new RError("invalid first argument");
      }
      const env = chosenEnvironment(envir, pos, caller);
      if (list?.type === "character") {
        for (const listed of r.getStrings(list)) removeVariable(listed ?? "NA", env, inherits);
      }
      for (const variable of named) removeVariable(variable, env, inherits);
      return r.NULL;
    },
    { visibility: "invisible" },
  );
}
