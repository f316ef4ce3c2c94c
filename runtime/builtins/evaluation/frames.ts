/** Looking at the call stack: `sys.call`, `parent.frame` and their kin, and `on.exit`. */
import * as v from "../../api.ts";
import { arg, builtin, type Environment, NULL, primitive, RError, special } from "../../api.ts";
import { nodeFor } from "../../eval/build.ts";
import { environmentFor, exitingWith } from "../../eval/closures.ts";
import { argumentsOf } from "../../eval/dispatch.ts";
import { defineDispatchVariables } from "../../eval/methods.ts";
import { scopeOf } from "../../eval/scope.ts";
import { activeFrames, ENCLOSING_FRAME, type Frame, FrameExtras, frameOf, state, TOP_LEVEL } from "../../eval/stack.ts";
import { matchedArguments } from "./promises.ts";

function belatedEnvironment({ fn, extras }: Frame): Environment {
  if (fn?.type !== "closure") return new v.Environment(v.baseNamespace, null, []);
  const scope = scopeOf(fn), args = scope.native === null ? extras?.args : null;
  if (!args) return new v.Environment(fn.env, null, []);
  return environmentFor(fn, scope, scope.signature.planFor(args.items.length, args.names), args.items);
}

/** A frame's environment, completed with what the evaluator puts off until R code can see it. */
export function environmentOf(frame: Frame): Environment {
  const env = frame.env ??= belatedEnvironment(frame);
  if (frame.extras?.dispatch) defineDispatchVariables(frame.extras.dispatch, env);
  return env;
}

/** For `sys.frame`. Packages look for `envir` in the frame of `eval`, which is too hot to bind its arguments. */
function inspectedEnvironment(frame: Frame): Environment {
  const env = environmentOf(frame);
  if (frame.fn !== v.baseEnv.get("eval") || frame.depth >= state.frame.depth || env.has("envir")) return env;
  const inner = frameAt(frame.depth + 1, state.frame);
  if (inner.fn?.type === "builtin" && inner.env !== null) env.set("envir", v.retain(inner.env));
  return env;
}

/** Frame number `which`, or for 0 and less that many back from `from`. */
export function frameAt(which: number, from: Frame): Frame {
  const depth = which > 0 ? which : from.depth + which;
  if (depth < 0 || depth > from.depth) throw new RError("not that many frames on the stack");
  let frame = from;
  while (frame.depth > depth) frame = frame.parent!;
  return frame;
}

/** The number of the frame that `frame` was called from. */
export function parentNumber(frame: Frame): number {
  if (frame.callerEnv === v.globalEnv) return 0;
  // The frames that a function written in TypeScript only shows, such as those within `tryCatch`.
  if (frame.callerEnv === ENCLOSING_FRAME) return frame.depth - 1;
  let number = frame.depth;
  for (let outer = frame.parent; outer !== null; outer = outer.parent) {
    if (outer.env === frame.callerEnv) number = outer.depth;
  }
  return number;
}

export function ancestorNumber(generations: number, from: Frame): number {
  let frame = from;
  for (let i = 0; i < generations && frame.depth > 0; i++) {
    const number = parentNumber(frame);
    frame = number === 0 ? TOP_LEVEL : frameAt(number, frame);
  }
  return frame.depth;
}

export function parentFrame(generations: number, caller: Environment): Environment {
  let env = caller, frame = state.frame;
  for (let n = generations; n > 0; n--) {
    frame = frameOf(env, frame);
    if (frame === TOP_LEVEL) return v.globalEnv;
    env = frame.callerEnv === ENCLOSING_FRAME ? environmentOf(frame.parent!) : frame.callerEnv;
    frame = frame.parent!;
  }
  if (frame.env === env && frame.extras !== null) environmentOf(frame);
  return env;
}

const WHICH = [arg.int, arg.callerEnv] as const;

builtin("sys.call", "which = 0L", WHICH, (which, caller) => {
  const frame = frameAt(which, frameOf(caller));
  return frame === TOP_LEVEL ? NULL : v.retain(callWithReference(frame));
});

builtin("sys.frame", "which = 0L", WHICH, (which, caller) => {
  return which === 0 ? v.globalEnv : inspectedEnvironment(frameAt(which, frameOf(caller)));
});

builtin("sys.function", "which = 0L", WHICH, (which, caller) => frameAt(which, frameOf(caller)).fn ?? NULL);
builtin("sys.nframe", "", [arg.callerEnv], (caller) => v.integer(frameOf(caller).depth));
builtin("sys.parent", "n = 1L", WHICH, (n, caller) => v.integer(ancestorNumber(n, frameOf(caller))));

function callWithReference({ call, parent }: Frame): v.Call {
  const srcref = parent!.location?.srcref ?? v.getAttr(parent!.fn ?? NULL, "srcref");
  return srcref === NULL ? call : v.setAttr(v.clone(call), "srcref", srcref);
}

function framesUpTo(caller: Environment): Frame[] {
  return activeFrames(frameOf(caller)).reverse();
}

builtin("sys.calls", "", [arg.callerEnv], (caller) => v.pairlist(framesUpTo(caller).map(callWithReference)));
builtin("sys.frames", "", [arg.callerEnv], (caller) => v.pairlist(framesUpTo(caller).map(inspectedEnvironment)));
builtin("sys.parents", "", [arg.callerEnv], (caller) => v.integerVector(framesUpTo(caller).map(parentNumber)));

builtin("parent.frame", "n = 1", [arg.value, arg.callerEnv], (n, caller) => {
  const generations = v.firstInteger(n);
  if (generations < 1) throw new RError("invalid 'n' value");
  return parentFrame(generations, caller);
});

builtin("environment", "fun = NULL", [arg.value, arg.callerEnv], (fun, caller) => {
  if (fun.type === "closure") return fun.env;
  return fun === NULL ? caller : v.getAttr(fun, ".Environment");
});

primitive("nargs", "", [arg.callerEnv], (caller) => {
  const frame = frameOf(caller);
  return v.integer(frame === TOP_LEVEL ? v.NA_INTEGER : argumentsOf(frame).items.length);
});

const ON_EXIT_FORMALS = "expr = NULL, add = FALSE, after = TRUE";

special("on.exit", ON_EXIT_FORMALS, (call, env) => {
  const [expr = NULL, ...options] = matchedArguments(call, ON_EXIT_FORMALS);
  const [add, after] = ["add", "after"].map((name, i) => {
    const flag = options[i] === undefined ? i : v.firstLogical(nodeFor(options[i]).eval(env));
    if (flag === v.NA_INTEGER) throw new RError(`invalid '${name}' argument`, { call });
    return flag !== 0;
  });
  const frame = frameOf(env);
  if (frame !== TOP_LEVEL) {
    const extras = frame.extras ??= new FrameExtras();
    if (!add || extras.onExit === null) extras.onExit = [];
    if (expr !== NULL) extras.onExit[after ? "push" : "unshift"](nodeFor(expr));
  }
  v.setVisible(false);
  return NULL;
});

builtin("sys.on.exit", "", [arg.callerEnv], (caller) => {
  const code = frameOf(caller).extras?.onExit?.map(({ expr }) => expr) ?? [];
  return code.length > 1 ? v.makeCall("{", code) : code[0] ?? NULL;
});

builtin("returnValue", "default = NULL", [arg.lazy], (fallback) => exitingWith ?? v.forceArgument(fallback));
