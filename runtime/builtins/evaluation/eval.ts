/** Evaluating expressions and calling functions on request. */
import * as v from "../../api.ts";
import { arg, builtin, type Environment, RError, type RValue, special } from "../../api.ts";
import { literalNodeFor, nodeFor } from "../../eval/build.ts";
import type { CallNode } from "../../eval/calls.ts";
import { leaveByJump, runExitCode } from "../../eval/closures.ts";
import { shownCall } from "../../eval/conditions.ts";
import { locationOf, reach, referencesOf, withReference } from "../../eval/control.ts";
import { baseQuoted } from "../../eval/invoke.ts";
import { findBinding, missingArgumentError } from "../../eval/lookup.ts";
import { isSelfEvaluating } from "../../eval/scope.ts";
import { Frame, frameOf, state, TOP_LEVEL } from "../../eval/stack.ts";
import { environmentIn } from "../environments/coercion.ts";
import { environmentOf, frameAt } from "./frames.ts";
import { listEnvironment, matchedArguments } from "./promises.ts";
import { spreadDots } from "./syntax.ts";

const OWN = { visibility: "own" } as const;
let evalPrimitive: v.Primitive | undefined;

function seesBase(from: Environment): boolean {
  let env: Environment | null = from;
  while (env !== null && env !== v.globalEnv && env.table !== v.baseEnv.table) env = env.parent;
  return env !== null;
}

function run(expr: RValue, env: Environment, srcref?: RValue): RValue {
  const location = withReference(locationOf(expr), srcref);
  if (location !== null) reach(location);
  return (seesBase(env) ? nodeFor(expr) : literalNodeFor(expr)).eval(env);
}

function evalFrame(env: Environment, outer: Frame): Frame {
  evalPrimitive ??= new v.Primitive("builtin", "eval", (v.baseEnv.get("(") as v.Primitive).declaration);
  return new Frame(outer.written, evalPrimitive, env, environmentOf(outer), outer);
}

/** Evaluates in a frame of its own, which `return`, `on.exit` and `sys.call` in the expression refer to. */
function evalInFrame(expr: RValue, env: Environment): RValue {
  if (expr.type === "symbol" && expr !== v.MISSING_ARG) {
    // Only the error about a variable without a value needs the frame.
    const binding = findBinding(expr.name, env);
    if (binding !== v.UNBOUND && binding !== v.MISSING_ARG) return nodeFor(expr).eval(env);
  } else if (expr.type !== "language" && expr.type !== "expression") return expr;
  const outer = state.frame;
  const frame = state.frame = evalFrame(env, outer);
  let result: RValue = v.NULL;
  try {
    if (expr.type !== "expression") result = run(expr, env);
    else for (let i = 0; i < expr.length; i++) result = run(expr.data[i], env, referencesOf(expr)[i]);
  } catch (thrown) {
    return leaveByJump(frame, thrown);
  }
  if (frame.extras?.onExit) result = runExitCode(frame, result, null);
  state.frame = outer;
  return result;
}

function evaluationEnvironment(
  envir: RValue | undefined,
  enclos: RValue | undefined,
  caller: Environment,
): Environment {
  if (envir === undefined) return caller;
  const direct = environmentIn(envir);
  if (direct !== null) return direct;
  if (envir.type === "NULL" || envir.type === "list" || envir.type === "pairlist") {
    const parent = enclos === undefined ? caller : enclos === v.NULL ? v.baseEnv : environmentIn(enclos);
    if (parent === null) throw new RError(`invalid 'enclos' argument of type '${enclos!.type}'`);
    return envir.type === "NULL" ? parent : listEnvironment(envir, parent);
  }
  if (envir.type !== "integer" && envir.type !== "double") {
    throw new RError(`invalid 'envir' argument of type '${envir.type}'`);
  }
  if (envir.length !== 1) throw new RError(`invalid 'envir' argument of length ${envir.length}`);
  const which = v.firstInteger(envir);
  return which === 0 ? v.globalEnv : environmentOf(frameAt(which, state.frame));
}

const EVAL_FORMALS = "expr, envir = parent.frame(), " +
  "enclos = if (is.list(envir) || is.pairlist(envir)) parent.frame() else baseenv()";
const optional = arg.optional(arg.value);

builtin(
  "eval",
  EVAL_FORMALS,
  [arg.value, optional, optional, arg.callerEnv],
  (expr, envir, enclos, caller) => {
    const env = evaluationEnvironment(envir, enclos, caller);
    v.setVisible(true);
    return evalInFrame(expr, env);
  },
  OWN,
);

builtin(
  "evalq",
  EVAL_FORMALS,
  [arg.lazy, optional, optional, arg.callerEnv],
  (expr, envir, enclos, caller) => {
    if (expr === v.MISSING_ARG) throw missingArgumentError("expr");
    return evalInFrame(v.expressionOf(expr), evaluationEnvironment(envir, enclos, caller));
  },
  OWN,
);

const localCalls = ["eval.parent(substitute(eval(quote(expr), envir)))", "eval(expr, p)"].map(shownCall);

// Under the frames that GNU R's goes through, which code that counts frames expects.
builtin("local", "expr, envir = new.env()", [arg.lazy, optional, arg.callerEnv], (expr, envir, caller) => {
  if (expr === v.MISSING_ARG) throw missingArgumentError("expr");
  const code = v.expressionOf(expr), own = state.frame;
  const env = envir === undefined ? v.newEnvironment(caller) : evaluationEnvironment(envir, undefined, caller);
  const call = new v.Call(v.symbol("eval"), [new v.Call(v.symbol("quote"), [code]), envirExpression(own.written)]);
  const evalFunction = v.baseEnv.get("eval") as v.RFunction;
  const viaParent = new Frame(
    localCalls[0](),
    v.baseEnv.get("eval.parent") as v.RFunction,
    null,
    environmentOf(own),
    own,
  );
  const outerEval = new Frame(localCalls[1](), evalFunction, null, environmentOf(viaParent), viaParent);
  state.frame = new Frame(call, evalFunction, null, caller, evalFrame(caller, outerEval));
  const result = evalInFrame(code, env);
  state.frame = own;
  return result;
}, OWN);

function envirExpression(call: v.Call): RValue {
  const given = call.args.length > 1 && !call.args.includes(v.DOTS_SYMBOL)
    ? matchedArguments(call, "expr, envir")[1]
    : undefined;
  return given ?? new v.Call(v.symbol("new.env"), []);
}

/** Calls a function by a call that is made for one use, without the cost of building nodes where that is safe. */
function runCall(call: v.Call, env: Environment): RValue {
  const fn = call.fn.type === "symbol" ? v.findFunction(call.fn.name, env) : call.fn;
  if (fn === undefined || !v.isFunction(fn) || fn.type === "special" || !call.args.every(isSelfEvaluating)) {
    return nodeFor(call).eval(env);
  }
  return v.applyFunction(fn, call.args.slice(), call.names, call, env);
}

builtin(
  "do.call",
  "what, args, quote = FALSE, envir = parent.frame()",
  [arg.value, arg.value, arg.flag, optional, arg.callerEnv],
  (what, args, quote, envir, caller) => {
    if (args.type !== "list" && args.type !== "pairlist" && args.type !== "NULL") {
      throw new RError("second argument must be a list");
    }
    const name = what.type === "character" && what.length === 1 ? v.stringAt(what, 0) : null;
    if (!name && !v.isFunction(what)) throw new RError("'what' must be a function or character string");
    const env = envir === undefined ? caller : environmentIn(envir);
    if (env === null) throw new RError("'envir' must be an environment");
    const names = v.getNameStrings(args)?.map((label) => label ?? "NA") ?? null;
    return runCall(v.makeCall(name ?? what, quote ? args.data.map(enquoted) : args.data.slice(), names), env);
  },
  OWN,
);

function enquoted(value: RValue): RValue {
  return isSelfEvaluating(value) ? value : baseQuoted(value);
}

builtin("Recall", "...", [arg.lazyDots, arg.callerEnv], ({ items, names }, caller) => {
  const frame = frameOf(caller);
  if (frame === TOP_LEVEL || frame.fn?.type !== "closure") throw new RError("'Recall' called from outside a closure");
  return v.applyFunction(frame.fn, items.slice(), names, frame.written, frame.callerEnv);
}, OWN);

special("forceAndCall", "n, FUN, ...", (written, env) => {
  const { args, names } = written.args.indexOf(v.DOTS_SYMBOL) < 2 ? spreadDots(written, env) : written;
  if (args.length < 2) throw new RError('argument "FUN" is missing, with no default', { call: written });
  const count = v.firstInteger(nodeFor(args[0]).eval(env));
  const node = literalNodeFor(new v.Call(args[1], args.slice(2), names && names.slice(2))) as CallNode;
  const fn = node.callee(env);
  if (fn.type !== "closure") return node.call(fn, env);
  const dots = node.dotsIn(env), promises = node.promises(env, dots, null);
  promises.slice(0, Math.max(count, 0)).forEach(v.forceArgument);
  return v.applyFunction(fn, promises, node.namesWith(dots), node.expr, env);
});
