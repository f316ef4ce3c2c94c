/** Making environments, naming them and moving between them. */
import * as r from "../../api.ts";
import { arg, builtin, type Environment, primitive, RError, type RValue } from "../../api.ts";
import { namespaceName } from "../../eval/library.ts";
import { state } from "../../eval/stack.ts";
import { asEnvironment, callerOf, DEFAULT_HASH_SIZE, environmentAtPosition, environmentIn } from "./coercion.ts";
import { requireEnvironment } from "./coercion.ts";

builtin(
  "new.env",
  "hash = TRUE, parent = parent.frame(), size = 29L",
  [arg.logical, arg.optional(arg.value), arg.value, arg.callerEnv],
  (hash, parent, size, caller) => {
    const enclosure = parent === undefined ? caller : requireEnvironment(parent, "'enclos' must be an environment");
    const buckets = r.firstInteger(size);
    return r.newEnvironment(enclosure, hash === 0 ? 0 : buckets > 0 ? buckets : DEFAULT_HASH_SIZE);
  },
);

primitive("globalenv", "", [], () => r.globalEnv);
primitive("emptyenv", "", [], () => r.emptyEnv);
primitive("baseenv", "", [], () => r.baseEnv);

builtin("parent.env", "env", [arg.value], (x) => {
  const { parent } = requireEnvironment(x, "argument is not an environment");
  if (parent === null) throw new RError("the empty environment has no parent");
  return r.retain(parent);
});

function hasNamePrefix(env: Environment, prefix: string): boolean {
  return env.attrs !== null && (r.firstString(r.getAttr(env, "name"))?.startsWith(prefix) ?? false);
}

builtin("parent.env<-", "env, value", [arg.value, arg.value], (x, value) => {
  const env = requireEnvironment(x, "argument is not an environment");
  if (env === r.emptyEnv) throw new RError("can not set parent of the empty environment");
  if (env.locked && namespaceName(env) !== null) throw new RError("can not set the parent environment of a namespace");
  if (env.locked && env.parent === r.baseNamespace && hasNamePrefix(env, "imports:")) {
    throw new RError("can not set the parent environment of package imports");
  }
  env.setParent(requireEnvironment(value, "'parent' is not an environment"));
  return x;
});

builtin("environmentName", "env", [arg.value], (x) => {
  const env = environmentIn(x);
  if (env === null) return r.string("");
  if (env === r.globalEnv) return r.string("R_GlobalEnv");
  if (env === r.baseEnv) return r.string("base");
  if (env === r.emptyEnv) return r.string("R_EmptyEnv");
  const namespace = namespaceName(env);
  if (namespace !== null) return r.string(namespace);
  const name = r.getAttr(env, "name");
  return name === r.NULL ? r.string("") : name;
});

primitive("environment<-", "fun, value", [arg.value, arg.value], (fun, value) => {
  if (fun.type === "closure") {
    const moved = new r.Closure(fun.definition, requireEnvironment(value, "replacement object is not an environment"));
    moved.attrs = fun.attrs;
    return moved;
  }
  if (r.isFunction(fun)) {
    if (value !== r.NULL) {
      r.warn("setting environment(<primitive function>) is not possible and trying it is deprecated");
    }
    return fun;
  }
  const env = value === r.NULL ? value : requireEnvironment(value, "replacement object is not an environment");
  if (fun === r.NULL && env !== r.NULL) throw new RError("attempt to set an attribute on NULL");
  if (fun.type === "symbol") {
    if (env === r.NULL) return fun;
    throw new RError("cannot set attribute on a 'symbol' object");
  }
  return r.setAttr(r.unshared(fun), ".Environment", env);
});

/** Position -1. In an argument of the running function, it is the environment that called that function. */
function getCallingEnvironment(caller: Environment): Environment {
  return state.frame.callerEnv === caller ? caller : callerOf(caller);
}

function environmentsAt(positions: RValue, caller: Environment): RValue {
  const envs = Array.from(
    r.asInteger(positions).data,
    (at) => at === -1 ? getCallingEnvironment(caller) : environmentAtPosition(at),
  );
  if (envs.length === 0) throw r.invalidArgument("pos");
  return envs.length === 1 ? envs[0] : r.list(envs);
}

primitive("as.environment", "x", [arg.value, arg.callerEnv], (x, caller) => {
  if (x.type === "environment") return x;
  const dispatched = r.isObject(x) ? r.tryDispatch("as.environment", [x]) : undefined;
  if (dispatched !== undefined) return dispatched;
  return x.type === "integer" || x.type === "double" ? environmentsAt(x, caller) : asEnvironment(x, caller);
});

primitive("pos.to.env", "x", [arg.value, arg.callerEnv], environmentsAt);

/** The nearest package, namespace or global environment from `start` outwards, unless `target` comes first. */
export function topEnvironment(start: Environment, target: RValue = r.NULL): Environment {
  for (let env = start; env.parent !== null; env = env.parent) {
    if (env === target || env === r.globalEnv || env === r.baseEnv || env.has(".packageName")) return env;
    if (hasNamePrefix(env, "package:") || namespaceName(env) !== null) return env;
  }
  return r.globalEnv;
}

builtin(
  "topenv",
  'envir = parent.frame(), matchThisEnv = getOption("topLevelEnvironment")',
  [arg.optional(arg.value), arg.optional(arg.value), arg.callerEnv],
  (envir, target, caller) =>
    r.retain(
      topEnvironment(
        envir === undefined ? caller : envir.type === "environment" ? envir : r.baseNamespace,
        target ?? r.getOption("topLevelEnvironment"),
      ),
    ),
);
