/** The language's syntax as functions, for when it is called by another name or after being passed around. */
import * as v from "../../api.ts";
import { arg, type Call, type Environment, primitive, RError, type RValue, special } from "../../api.ts";
import { nodeFor, specialNode } from "../../eval/build.ts";
import { evaluated } from "../../eval/calls.ts";
import { nameIn } from "../../eval/control.ts";
import { applyMethod, internalMethod } from "../../eval/dispatch.ts";
import { setField } from "../../eval/fields.ts";
import { fieldName } from "../../eval/indexing.ts";
import { originalFunction } from "../../eval/library.ts";
import { findDots, isMissing, missingArgumentError } from "../../eval/lookup.ts";
import { genericNamed, s4Hooks } from "../../eval/methods.ts";
import { promiseFor } from "../../eval/natives.ts";
import type { Node } from "../../eval/node.ts";
import { arityError, asExpression } from "../../eval/primitives.ts";
import { state } from "../../eval/stack.ts";

/** The call with the arguments that `...` holds written out. */
export function spreadDots(call: Call, env: Environment): Call {
  if (!call.args.includes(v.DOTS_SYMBOL)) return call;
  const dots = findDots(env);
  if (dots === null) throw new RError("'...' used in an incorrect context");
  const spread = dots.items.map((item) => asExpression(item, env)), spreadNames = dots.names ?? spread.map(() => "");
  const args = call.args.flatMap((argument) => argument === v.DOTS_SYMBOL ? spread : [argument]);
  const names = call.args.flatMap((argument, i) => argument === v.DOTS_SYMBOL ? spreadNames : call.names?.[i] ?? "");
  return new v.Call(call.fn, args, names);
}

const FORMALS: Record<string, string> = {
  switch: "EXPR, ...",
  quote: "expr",
  missing: "x",
  UseMethod: "generic, object",
};

for (
  const name of "{ if for while repeat break next return function switch quote missing UseMethod <- = <<- && || $ @"
    .split(" ")
) {
  let nodes: WeakMap<Call, Node> | undefined;
  special(name, FORMALS[name] ?? "", (call, env) => {
    const node = (nodes ??= new WeakMap()).get(call) ?? specialNode(name, call);
    if (node === null) return specialNode(name, spreadDots(call, env))!.eval(env);
    nodes.set(call, node);
    return node.eval(env);
  });
}

primitive("(", "x", [arg.value], (x) => x);

special("$<-", "", (written, env) => {
  // In `x$... <- value` the dots are a name.
  const named = written.args.length === 3 && written.args[0] !== v.DOTS_SYMBOL;
  const call = named ? written : spreadDots(written, env), { args } = call;
  if (args.length !== 3) throw arityError("$<-", args.length, 3, call);
  if (nameIn(args[1]) === null) throw new RError(`invalid subscript type '${args[1].type}'`, { call });
  const object = nodeFor(args[0]), x = v.retain(object.eval(env)), name = fieldName(args[1]);
  const dispatch = v.isObject(x) ? internalMethod(genericNamed("$<-"), null, x, env) : null;
  if (dispatch !== null) {
    return applyMethod(
      dispatch,
      [evaluated(object, x), name, promiseFor(nodeFor(args[2]), env)],
      ["", "", "value"],
      call,
    );
  }
  const value = nodeFor(args[2]).eval(env);
  x.refs--;
  v.setVisible(true);
  return setField(x, name, value);
});

special("@<-", "", (written, env) => {
  const call = spreadDots(written, env), { args } = call;
  if (args.length !== 3) throw arityError("@<-", args.length, 3, call);
  const name = nameIn(args[1]), object = nodeFor(args[0]);
  if (name === null) throw new RError(`invalid type '${args[1].type}' for slot name`, { call });
  const x = v.retain(object.eval(env));
  const dispatch = v.isObject(x) ? internalMethod(genericNamed("@<-"), null, x, env) : null;
  const value = promiseFor(nodeFor(args[2]), env);
  if (dispatch !== null) {
    return applyMethod(dispatch, [evaluated(object, x), v.string(name), value], ["", "", "value"], call);
  }
  const result = s4Hooks.assignSlot(x, name, v.forceArgument(value));
  v.setVisible(true);
  return result;
});

special("declare", "...", () => {
  v.setVisible(false);
  return v.NULL;
});

primitive("invisible", "x = NULL", [arg.value], (x) => x, { visibility: "invisible" });

v.builtin("withVisible", "x", [arg.lazy], (x) => {
  if (x === v.MISSING_ARG) throw missingArgumentError("x");
  v.setVisible(true);
  const value: RValue = v.forceArgument(x);
  return v.namedList({ value, visible: v.bool(state.visible) });
});

primitive(".Primitive", "name", [arg.value], (name) => {
  if (name.type !== "character" || name.length !== 1) throw new RError("string argument required");
  const fn = v.baseEnv.get(v.stringAt(name, 0) ?? "NA");
  if (fn?.type !== "builtin" && fn?.type !== "special") throw new RError("no such primitive function");
  return fn;
});

// The body of a function written in TypeScript is a `.Internal` call that passes on each formal.
special(".Internal", "call", ({ args: [inner] }, env) => {
  if (inner?.type !== "language" || inner.fn.type !== "symbol") throw new RError("invalid .Internal() argument");
  const { name } = inner.fn, split = name.indexOf("::");
  // An internal function with no counterpart in base is a private function of base, named with a leading dot.
  const fn = split > 0
    ? originalFunction(name.slice(0, split), name.slice(split + 2))
    : originalFunction("base", name) ?? originalFunction("base", `.${name}`);
  if (fn?.type !== "closure") throw v.notImplemented(`.Internal(${name}())`);
  const formals = v.getNameStrings(fn.formals) ?? [];
  const isOwnBody = inner.args.length === formals.length &&
    inner.args.every((given, i) => nameIn(given) === formals[i]);
  if (!isOwnBody) {
    // The internal function behind a generic does what its default method does.
    const method = formals.includes("...") ? v.baseEnv.get(`${name}.default`) : undefined;
    if (method !== undefined && inner.args.length === 1) return nodeFor(new v.Call(method, inner.args)).eval(env);
    if (formals.includes("...") || inner.args.length > formals.length) throw v.notImplemented(`.Internal(${name}())`);
    return nodeFor(new v.Call(fn, inner.args, inner.names)).eval(env);
  }
  const defaults = fn.formals as v.Pairlist;
  const passed = (formals as string[]).filter((formal, i) => {
    const binding = env.binding(formal);
    return formal === "..." || !isMissing(binding) || (binding.type === "promise" && binding.expr !== defaults.data[i]);
  });
  return nodeFor(new v.Call(fn, passed.map(v.symbol), passed.map((formal) => formal === "..." ? "" : formal))).eval(
    env,
  );
});
