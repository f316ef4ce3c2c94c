/** Environments as lists of names or values, and back. */
import * as r from "../../api.ts";
import { arg, builtin, type Environment, RError, type RValue } from "../../api.ts";
import { sortedStrings } from "../sorting/string_ranks.ts";
import { assignElements, DEFAULT_HASH_SIZE, environmentIn, LONGEST_UNHASHED_LIST } from "./coercion.ts";
import { asEnvironment, environmentParam, requireEnvironment } from "./coercion.ts";
import { omitUnlistedNames } from "../../eval/library.ts";
import { orderedNames, replayInsertions } from "./order.ts";

const optional = arg.optional(arg.value);

function listedNames(env: Environment, all: boolean, sorted: boolean): string[] {
  const names = sorted ? omitUnlistedNames(env, env.names()) : orderedNames(env);
  const shown = all ? names : names.filter((name) => name[0] !== ".");
  return sorted ? sortedStrings(shown) : shown;
}

/** The `name` argument of `ls`. An unquoted name such as `package:base`, which cannot be evaluated, stands for itself. */
function placeNamed(name: r.Argument, caller: Environment): RValue {
  const expr = r.expressionOf(name);
  const bare = expr.type === "symbol" ? expr : r.isCallTo(expr, ":") ? expr.args[0] : r.NULL;
  const unevaluable = name.type === "promise" && name.env !== null && bare.type === "symbol" &&
    !bare.name.startsWith("..") && name.env.where(bare.name) === null;
  if (!unevaluable) return r.forceArgument(name);
  const text = r.callNamed("deparse", [expr]);
  r.warn(`‘${r.firstString(text)}’ converted to character string`);
  return asEnvironment(text, caller);
}

for (const name of ["ls", "objects"]) {
  builtin(
    name,
    "name, pos = -1L, envir = as.environment(pos), all.names = FALSE, pattern, sorted = TRUE",
    [arg.lazy, optional, optional, arg.logical, optional, arg.logical, arg.callerEnv],
    (place, pos, envir, all, pattern, sorted, caller) => {
      if (envir === undefined) {
        const given = place === r.MISSING_ARG ? pos : placeNamed(place, caller);
        envir = given === undefined ? caller : asEnvironment(given, caller);
      }
      const env = environmentIn(envir);
      if (env === null) throw r.invalidArgument("envir");
      const names = r.characterVector(listedNames(env, all === 1, sorted === 1));
      if (pattern === undefined) return names;
      if (r.firstString(pattern) === "[") {
        r.warn("replaced regular expression pattern '[' by  '\\\\['");
        pattern = r.string("\\[");
      }
      return r.callNamed("grep", [pattern, names, r.TRUE], ["", "", "value"]);
    },
  );
}

builtin(
  "list2env",
  "x, envir = NULL, parent = parent.frame(), hash = (length(x) > 100), size = max(29L, length(x))",
  [arg.value, arg.value, optional, arg.optional(arg.flag), arg.optional(arg.int), arg.callerEnv],
  (x, envir, parent, hash, size, caller) => {
    if (x.type !== "list") throw new RError("first argument must be a named list");
    if (envir.type === "environment") return assignElements(x, envir);
    if (envir !== r.NULL) throw new RError("'envir' argument must be an environment");
    const enclosure = parent === undefined ? caller : requireEnvironment(parent, "'enclos' must be an environment");
    const buckets = size !== undefined && size > 0 ? size : Math.max(DEFAULT_HASH_SIZE, x.length);
    return assignElements(x, r.newEnvironment(enclosure, hash ?? x.length > LONGEST_UNHASHED_LIST ? buckets : 0));
  },
);

/** `as.list(env)`. */
export function environmentToList(env: Environment, all = false, sorted = false): r.List {
  const names = listedNames(env, all, sorted);
  return r.list(names.map((name) => env.get(name) ?? r.NULL), names.length > 0 ? names : null);
}

const listedEnvironment = environmentParam("argument must be an environment");

builtin(
  "as.list.environment",
  "x, all.names = FALSE, sorted = FALSE, ...",
  [listedEnvironment, arg.logical, arg.logical, arg.ignoredDots],
  (env, all, sorted) => environmentToList(env, all === 1, sorted === 1),
);

builtin("env.profile", "env", [arg.value], (env) => {
  if (env.type !== "environment") throw new RError("argument must be a hashed environment");
  if (env.hashSize === 0) return r.NULL;
  const { heads, next } = replayInsertions(env.names(), env.hashSize);
  const counts = heads.map((head) => {
    let count = 0;
    for (let at = head; at >= 0; at = next[at]) count++;
    return count;
  });
  const chains = counts.filter((count) => count > 0).length;
  return r.namedList({ size: r.integer(heads.length), nchains: r.integer(chains), counts: r.integerVector(counts) });
});
