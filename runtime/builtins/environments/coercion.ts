/** The ways to name an environment: itself, a position or name on the search path, a list, an S4 object. */
import {
  arg,
  baseEnv,
  emptyEnv,
  type Environment,
  evaluate,
  firstInteger,
  firstString,
  getNameStrings,
} from "../../api.ts";
import { getAttr, globalEnv, type ListLike, makeCall, NA_INTEGER, newEnvironment } from "../../api.ts";
import { isS4, type Param, RError, type RValue, stringAt } from "../../api.ts";

export const DEFAULT_HASH_SIZE = 29;
/** A longer list becomes a hashed environment. */
export const LONGEST_UNHASHED_LIST = 100;

/** `x` if it is an environment, or the one inside an S4 object that extends `"environment"`. */
export function environmentIn(x: RValue): Environment | null {
  if (x.type === "environment") return x;
  if (!isS4(x)) return null;
  const data = getAttr(x, ".xData");
  return data.type === "environment" ? data : null;
}

export function requireEnvironment(x: RValue, complaint: string): Environment {
  if (x.type === "environment") return x;
  const env = environmentIn(x);
  if (env === null) throw new RError(x.type === "NULL" ? "use of NULL environment is defunct" : complaint);
  return env;
}

export function environmentParam(complaint: string): Param<Environment> {
  return arg.custom((x) => requireEnvironment(x, complaint));
}

/** The global environment and its ancestors, as far as base. */
export function searchPath(): Environment[] {
  const path: Environment[] = [];
  for (let env = globalEnv; env !== emptyEnv; env = env.parent!) path.push(env);
  return path;
}

export function searchName(env: Environment): string {
  if (env === globalEnv) return ".GlobalEnv";
  return env === baseEnv ? "package:base" : firstString(getAttr(env, "name")) ?? "(unknown)";
}

export function environmentAtPosition(position: number): Environment {
  const env = position === NA_INTEGER ? undefined : searchPath()[position - 1];
  if (env === undefined) throw new RError("invalid 'pos' argument");
  return env;
}

/** Position -1: where the function that is running in `env` was called from. */
export function callerOf(env: Environment): Environment {
  if (env === globalEnv) throw new RError("no enclosing environment");
  return evaluate(makeCall(baseEnv.get("parent.frame")!, []), env) as Environment;
}

export function assignElements(x: ListLike, env: Environment): Environment {
  const names = getNameStrings(x), values = x.data;
  if (names === null && x.length > 0) throw new RError("names(x) must be a character vector of the same length as x");
  for (let i = 0; i < values.length; i++) {
    if (names![i] === "") throw new RError("attempt to use zero-length variable name");
    env.set(names![i] ?? "NA", values[i]);
  }
  return env;
}

/** `as.environment(x)` without dispatch, where -1 stands for `current`. */
export function asEnvironment(x: RValue, current: Environment): Environment {
  switch (x.type) {
    case "environment":
      return x;
    case "integer":
    case "double": {
      const position = firstInteger(x);
      return position === -1 ? current : environmentAtPosition(position);
    }
    case "character": {
      const name = x.length > 0 ? stringAt(x, 0) : "";
      const env = searchPath().find((attached) => searchName(attached) === name);
      if (env === undefined) throw new RError(`no item called "${name ?? "NA"}" on the search list`);
      return env;
    }
    case "list":
      return assignElements(x, newEnvironment(emptyEnv, x.length > LONGEST_UNHASHED_LIST ? x.length : 0));
    case "NULL":
      throw new RError("using 'as.environment(NULL)' is defunct");
    case "S4":
      return requireEnvironment(x, 'S4 object does not extend class "environment"');
    default:
      throw new RError("invalid object for 'as.environment'");
  }
}
