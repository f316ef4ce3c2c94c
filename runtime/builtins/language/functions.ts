/** Taking closures apart and putting them together. */
import * as v from "../../api.ts";
import { arg, builtin, NULL, RError, type RValue } from "../../api.ts";
import type { Declaration } from "../../eval/declare.ts";
import { parseExpression } from "../../syntax/mod.ts";

/** Primitives that are syntax, and so have no argument list to show. */
const WITHOUT_ARGS = ": ( { [ [[ $ @ [<- [[<- $<- @<- <- <<- = && || ~ if for while repeat break next return function";

function functionNamed(fun: RValue, env: v.Environment): RValue {
  if (fun.type !== "character") return fun;
  return v.callNamed("get", [fun, env, v.string("function")], ["", "envir", "mode"]);
}

function partOf(fun: RValue, part: "formals" | "body"): RValue {
  if (fun.type === "closure") return fun[part];
  if (!v.isFunction(fun)) v.warn("argument is not a function", v.makeCall(part, [v.symbol("fun")]));
  return NULL;
}

builtin(
  "formals",
  "fun = sys.function(sys.parent()), envir = parent.frame()",
  [arg.value, arg.optional(arg.env), arg.callerEnv],
  (fun, envir, caller) => partOf(functionNamed(fun, envir ?? caller), "formals"),
);

builtin(
  "body",
  "fun = sys.function(sys.parent())",
  [arg.value, arg.callerEnv],
  (fun, caller) => partOf(functionNamed(fun, caller), "body"),
);

/** The primitives whose documented formals are not those by which they match their arguments. */
const DOCUMENTED_FORMALS: Readonly<Record<string, string>> = {
  "rep": "x, ...",
  "round": "x, digits = 0, ...",
  ".subset": "x, ...",
  ".subset2": "x, ...",
};

builtin("args", "name", [arg.value, arg.callerEnv], (name, caller) => {
  const fn = name.type === "character" && name.length === 1
    ? v.findFunction(v.firstString(name) ?? "NA", caller)
    : name;
  if (fn === undefined) throw new RError(`could not find function "${v.firstString(name)}"`);
  if (fn.type === "closure") return v.makeClosure(fn.formals, NULL, v.globalEnv);
  if (!v.isFunction(fn) || WITHOUT_ARGS.split(" ").includes(fn.name)) return NULL;
  const formals = DOCUMENTED_FORMALS[fn.name] ?? (fn.declaration as Declaration).formals;
  const definition = parseExpression(`function(${formals}) NULL`) as v.Call;
  return v.makeClosure(definition.args[0], NULL, v.globalEnv);
});

builtin(
  "as.function.default",
  "x, envir = parent.frame(), ...",
  [arg.value, arg.value, arg.ignoredDots],
  (x, envir) => {
    if (v.isFunction(x)) return x;
    if (x.type !== "list" && x.type !== "pairlist") throw new RError("list argument expected");
    if (envir === NULL) throw new RError("use of NULL environment is defunct");
    if (envir.type !== "environment") throw new RError("invalid environment");
    if (x.length === 0) throw new RError("argument must have length at least 1");
    const body = x.data[x.length - 1], defaults = x.data.slice(0, -1);
    const names = defaults.map((_, i) => v.namesOf(x)?.[i] ?? "");
    if (!v.isVector(body) && body.type !== "language" && body.type !== "symbol" && body !== NULL) {
      throw new RError("invalid body for function");
    }
    if (names.includes("")) throw new RError('invalid formal argument list for "as.function"');
    return v.makeClosure(v.pairlist(defaults, names), body, envir);
  },
);
