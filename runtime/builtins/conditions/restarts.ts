/** Establishing, finding and invoking restarts. */
import * as v from "../../api.ts";
import { arg, type Argument, builtin, NULL, RError, type RValue } from "../../api.ts";
import { type Restart, withOneRestart } from "../../eval/conditions.ts";
import { Unwind } from "../../eval/jumps.ts";
import { state, TOP_LEVEL } from "../../eval/stack.ts";
import { environmentOf } from "../evaluation/frames.ts";
import { forceExpression } from "./handlers.ts";

function restartObject(name: string, specification: RValue): v.List {
  return v.callNamed(".makeRestart", [v.string(name), specification]) as v.List;
}

function objectOf(restart: Restart): v.List {
  const object = restart.object ??= restartObject(restart.name, NULL);
  if (object.data[1] === NULL) v.setElement(object, 1, environmentOf(restart.target));
  return object;
}

function abortObject(): v.List {
  return v.withClass(v.list([v.string("abort"), NULL]), "restart");
}

function applicable(condition: RValue, name: string | null): Restart[] {
  const found: Restart[] = [];
  for (let restart = state.restarts; restart !== null; restart = restart.next) {
    if (name !== null && restart.name !== name) continue;
    const test = condition === NULL || restart.object === null ? NULL : v.fieldOf(restart.object, "test");
    if (v.isFunction(test) && v.firstLogical(v.callFunction(test, [condition])) !== 1) continue;
    found.push(restart);
    if (name !== null) break;
  }
  return found;
}

/** Forces `expr` with the first `count` restarts in place; the first listed is the innermost. */
function withRestarts(expr: Argument, objects: v.List[], count: number): RValue {
  if (count === 0) return forceExpression(expr);
  const object = objects[count - 1];
  let result: RValue = NULL;
  const args = withOneRestart(
    v.firstString(object.data[0])!,
    object,
    () => result = withRestarts(expr, objects, count - 1),
  );
  if (args === null) return result;
  return v.callFunction(
    v.fieldOf(object, "handler") as v.RFunction,
    args.data.slice(),
    v.getNameStrings(args) as string[] | null,
  );
}

builtin("withRestarts", "expr, ...", [arg.lazy, arg.dots], (expr, { values, names }) => {
  const objects = values.map((specification, i) => restartObject(names?.[i] ?? "", specification));
  return withRestarts(expr, objects, objects.length);
}, { visibility: "own" });

builtin("computeRestarts", "cond = NULL", [arg.value], (condition) => {
  return v.list([...applicable(condition, null).map(objectOf), abortObject()]);
});

builtin("findRestart", "name, cond = NULL", [arg.string, arg.value], (name, condition) => {
  const [restart] = applicable(condition, name);
  return restart !== undefined ? objectOf(restart) : name === "abort" ? abortObject() : NULL;
});

function jumpTo(chosen: RValue, args: v.List): Unwind {
  const isObject = chosen.type === "list" && v.hasClass(chosen, "restart");
  const name = v.firstString(isObject ? chosen.data[0] : chosen);
  for (let restart = state.restarts; restart !== null; restart = restart.next) {
    if (isObject ? restart.target.env === chosen.data[1] : restart.name === name) {
      return new Unwind(restart.target, args, restart);
    }
  }
  if (name === "abort") return new Unwind(TOP_LEVEL, NULL);
  throw new RError(isObject ? "restart not on stack" : `no 'restart' '${name}' found`);
}

builtin("invokeRestart", "r, ...", [arg.value, arg.dots], (restart, { values, names }) => {
  throw jumpTo(restart, v.list(values, names));
});

for (const [name, restartName] of [[".muffleWarning", "muffleWarning"], [".muffleMessage", "muffleMessage"]]) {
  builtin(name, "condition", [arg.lazy], () => {
    const [restart] = applicable(NULL, restartName);
    if (restart !== undefined) throw new Unwind(restart.target, v.list([]), restart);
    return NULL;
  });
}
