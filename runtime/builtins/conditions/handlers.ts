/** Establishing handlers. `tryCatch` shows the same frames as in GNU R, because code counts them. */
import * as v from "../../api.ts";
import { arg, type Args, type Argument, builtin, MISSING_ARG, NULL, RError, type RValue } from "../../api.ts";
import { type Handler, inShownFrame, protect, settle, shownCall } from "../../eval/conditions.ts";
import { Unwind } from "../../eval/jumps.ts";
import { isMissingArgument, missingArgumentError } from "../../eval/lookup.ts";
import { Constant } from "../../eval/node.ts";
import { ENCLOSING_FRAME, Frame, state } from "../../eval/stack.ts";
import { session } from "../../session.ts";
import { environmentOf } from "../evaluation/frames.ts";

const OWN = { visibility: "own" } as const;

export function forceExpression(expr: Argument): RValue {
  if (expr === MISSING_ARG) throw missingArgumentError("expr");
  state.visible = true;
  return v.forceArgument(expr);
}

const listCall = shownCall("tryCatchList(expr, classes, parentenv, handlers)");
const shorterListCall = shownCall("tryCatchList(expr, names[-nh], parentenv, handlers[-nh])");
const onlyHandlerCall = shownCall("tryCatchOne(expr, names, parentenv, handlers[[1L]])");
const lastHandlerCall = shownCall(
  "tryCatchOne(tryCatchList(expr, names[-nh], parentenv, handlers[-nh]), names[nh], parentenv, handlers[[nh]])",
);
const bodyCall = shownCall("doTryCatch(return(expr), name, parentenv, handler)");
const handlerCall = shownCall("value[[3L]](cond)");

function pushFrame(call: v.Call, callerEnv = ENCLOSING_FRAME): Frame {
  const outer = state.frame;
  return state.frame = new Frame(call, outer.fn, null, callerEnv, outer);
}

/** Forces `expr` with exiting handlers for the first `count` classes; the first listed is the innermost. */
function catching(expr: Argument, handlers: Args, count: number): RValue {
  const outer = state.frame, earlier = state.handlers;
  if (count === handlers.values.length) pushFrame(listCall());
  else pushFrame(shorterListCall(), environmentOf(outer.parent!.parent!));
  let result: RValue;
  if (count === 0) result = forceExpression(expr);
  else {
    const target = pushFrame(count === 1 ? onlyHandlerCall() : lastHandlerCall()), fn = handlers.values[count - 1];
    const handler = state.handlers = { className: handlers.names?.[count - 1] ?? "", fn, target, next: earlier };
    pushFrame(bodyCall());
    try {
      result = count === 1 ? forceExpression(expr) : catching(expr, handlers, count - 1);
      state.handlers = earlier;
    } catch (thrown) {
      const jump = settle(thrown);
      state.handlers = earlier;
      state.frame = target;
      if (!(jump instanceof Unwind) || jump.reason !== handler) throw jump;
      if (!v.isFunction(fn)) throw new RError("attempt to apply non-function");
      const condition = v.forcedPromise(new Constant(v.symbol("cond")), jump.value);
      result = v.applyFunction(fn, [condition], null, handlerCall(), environmentOf(target));
    }
  }
  state.frame = outer;
  return result;
}

builtin("tryCatch", "expr, ..., finally", [arg.lazy, arg.dots, arg.lazy], (expr, handlers, final) => {
  if (isMissingArgument(final)) return catching(expr, handlers, handlers.values.length);
  const result = protect(() => v.retain(catching(expr, handlers, handlers.values.length)), () => {
    const { visible } = state;
    v.forceArgument(final);
    state.visible = visible;
  }, true);
  result.refs--;
  return result;
}, OWN);

function callingHandlers({ values, names }: Args, outer: Handler | null): Handler | null {
  if (values.length > 0 && (names === null || names.includes(""))) {
    throw new RError("condition handlers must be specified with a condition class");
  }
  return values.reduceRight<Handler | null>((next, fn, i) => ({ className: names![i], fn, target: null, next }), outer);
}

function withHandlers(expr: Argument, handlers: Args): RValue {
  const earlier = state.handlers;
  state.handlers = callingHandlers(handlers, earlier);
  return protect(() => forceExpression(expr), () => state.handlers = earlier);
}

builtin("withCallingHandlers", "expr, ...", [arg.lazy, arg.dots], withHandlers, OWN);

for (
  const [name, className, muffler] of [["suppressWarnings", "warning", ".muffleWarning"], [
    "suppressMessages",
    "message",
    ".muffleMessage",
  ]]
) {
  const muffling = `function(${className[0]}) if (inherits(${className[0]}, classes)) tryInvokeRestart("${
    muffler.slice(1)
  }")`;
  const muffledCall = shownCall(`withCallingHandlers(expr, ${className} = ${muffling})`);
  builtin(name, `expr, classes = "${className}"`, [arg.lazy, arg.character], (expr, classes) => {
    const chosen = classes.length === 1 && v.stringAt(classes, 0) === className;
    const handler = chosen ? v.baseEnv.get(muffler)! : v.callNamed(".muffleOnly", [classes, v.baseEnv.get(muffler)!]);
    return inShownFrame(muffledCall(), () => withHandlers(expr, { values: [handler], names: [className] }));
  }, OWN);
}

builtin(".setGlobalHandlers", "handlers", [arg.value], (handlers) => {
  if (state.handlers !== session.globalHandlers) throw new RError("should not be called with handlers on the stack");
  const args = {
    values: v.elementsOf(v.retain(handlers)).slice(),
    names: v.getNameStrings(handlers) as string[] | null,
  };
  state.handlers = session.globalHandlers = callingHandlers(args, null);
  return NULL;
}, { visibility: "invisible" });
