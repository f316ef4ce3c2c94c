/** Calling a closure: binding its arguments, running its frame, and ending that frame however the call ends. */
import { probe } from "../probe.ts";
import * as v from "../values/mod.ts";
import { type Argument, type ArgumentNames, type Call, type Closure, Environment, type RValue } from "../values/mod.ts";
import { INDIRECT, MISSING_ARG, RError } from "../values/mod.ts";
import { isFinal, settle } from "./conditions.ts";
import type { UseMethod } from "./control.ts";
import { applyMethod, requiredMethod } from "./dispatch.ts";
import { JUMP, LoopJump, Unwind } from "./jumps.ts";
import { type Plan, TO_DOTS } from "./matching.ts";
import { defineDispatchVariables, type Dispatch } from "./methods.ts";
import { callNative, recipeFor } from "./natives.ts";
import { answerPoll, pollFlags } from "./poll.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { Frame, FrameExtras, state } from "./stack.ts";

/** Calls a closure on arguments that may be promises. It takes over `args`. */
export function applyClosure(
  fn: Closure,
  args: readonly Argument[],
  names: ArgumentNames,
  call: Call,
  callerEnv: Environment,
  dispatch: Dispatch | null = null,
): RValue {
  const scope = scopeOf(fn), plan = scope.signature.planFor(args.length, names);
  if (plan.isIrregular) plan.complain(args.map(v.expressionOf), dispatch?.shownCall(call) ?? call);
  const recipe = scope.native === null ? null : recipeFor(scope.native, plan);
  if (recipe === null) return enterClosure(fn, scope, plan, args, call, callerEnv, dispatch);
  return callNative(recipe, fn, null, args, call, callerEnv, dispatch);
}

export function enterClosure(
  fn: Closure,
  scope: Scope,
  plan: Plan,
  args: readonly Argument[],
  call: Call,
  callerEnv: Environment,
  dispatch: Dispatch | null,
): RValue {
  if (scope.onlyDispatch !== null && dispatch === null && isReadyToDispatch(scope.onlyDispatch, plan, args)) {
    return dispatchAtOnce(scope.onlyDispatch, fn, plan, args, call, callerEnv);
  }
  const env = environmentFor(fn, scope, plan, args), frame = new Frame(call, fn, env, callerEnv, state.frame);
  if (probe !== null) announceCall(frame, plan);
  if (dispatch === null && !scope.keepsArguments) return scope.runFrame(frame, env);
  const extras = frame.extras = new FrameExtras();
  for (let i = 0; i < args.length; i++) args[i].refs++;
  extras.args = { items: args, names: plan.names };
  extras.dispatch = dispatch;
  if (dispatch !== null && scope.dispatchVariables.length > 0) {
    defineDispatchVariables(dispatch, env, scope.dispatchVariables);
  }
  const result = scope.runFrame(frame, env);
  for (let i = 0; i < args.length; i++) dropArgument(args[i], result);
  return result;
}

export function environmentFor(fn: Closure, scope: Scope, plan: Plan, args: readonly Argument[]): Environment {
  const slots = scope.newSlots(), { targets } = plan;
  for (let i = 0; i < targets.length; i++) {
    if (targets[i] === TO_DOTS) continue;
    args[i].refs++;
    slots[targets[i]] = args[i];
  }
  if (plan.byDots > 0) (slots[scope.signature.dotsAt] = gatherDots(plan, args)).refs++;
  const env = new Environment(fn.env, scope, slots);
  if (scope.defaults.length > 0) bindDefaults(scope, env);
  return env;
}

function isReadyToDispatch({ generic, symbol }: UseMethod, plan: Plan, args: readonly Argument[]): boolean {
  return generic !== null && plan.targets[0] === 0 && args[0] !== MISSING_ARG && probe === null &&
    !symbol.boundOutsideBase && !state.marksEveryStatement;
}

/** Calls a generic that only dispatches, under a frame that has no environment until R code asks for it. */
function dispatchAtOnce(
  { generic, expr }: UseMethod,
  fn: Closure,
  plan: Plan,
  args: readonly Argument[],
  call: Call,
  callerEnv: Environment,
): RValue {
  const frame = state.frame = new Frame(call, fn, null, callerEnv, state.frame);
  (frame.extras = new FrameExtras()).args = { items: args, names: plan.names };
  for (let i = 0; i < args.length; i++) args[i].refs++;
  let result: RValue;
  try {
    if (frame.depth > state.maxDepth) checkDepth(frame);
    const dispatch = requiredMethod(generic!, v.forceArgument(args[0]), callerEnv, expr);
    result = applyMethod(dispatch, args, plan.names, call);
  } catch (thrown) {
    return leaveByJump(frame, thrown);
  }
  if (frame.extras.onExit !== null) result = runExitCode(frame, result, null);
  state.frame = frame.parent!;
  for (let i = 0; i < args.length; i++) dropArgument(args[i], result);
  return result;
}

/** A closure whose first formal takes a single unnamed argument, and that needs nothing else set up. */
export interface SingleEntry {
  readonly fn: Closure;
  readonly scope: Scope;
}

export function singleEntryOf(fn: v.RFunction): SingleEntry | null {
  if (fn.type !== "closure") return null;
  const scope = scopeOf(fn), isSimple = scope.native === null && !scope.keepsArguments;
  return isSimple && scope.formalCount > 0 && scope.signature.dotsAt !== 0 ? { fn, scope } : null;
}

/** `applyClosure` for the inner loops of the apply family. Nobody is tracing. */
export function enterWithOne(
  { fn, scope }: SingleEntry,
  argument: Argument,
  call: Call,
  callerEnv: Environment,
): RValue {
  const slots = scope.newSlots();
  (slots[0] = argument).refs++;
  return scope.enter(fn, slots, call, callerEnv, scope.defaults.length > 0);
}

export function dotsAmong(plan: Plan, args: readonly Argument[]): readonly Argument[] {
  if (plan.byDots === args.length) return args;
  const items = new Array<Argument>(plan.byDots);
  for (let i = 0; i < items.length; i++) items[i] = args[plan.dots[i]];
  return items;
}

export function gatherDots(plan: Plan, args: readonly Argument[]): v.Dots {
  return new v.Dots(dotsAmong(plan, args), plan.dotsNames);
}

export function announceCall(frame: Frame, plan: Plan): void {
  state.frame = frame;
  probe!.call(plan);
  probe!.node("environment");
}

export function bindDefaults({ defaults }: Scope, env: Environment): void {
  const { slots } = env;
  for (let i = 0; i < defaults.length; i++) {
    const { slot, node, shared } = defaults[i];
    if (slots[slot] !== MISSING_ARG) continue;
    const promise = shared !== null && probe === null ? shared : v.makePromise(node, env);
    promise.flags |= v.DEFAULT_ARGUMENT;
    promise.refs++;
    slots[slot] = promise;
  }
}

/** A method starts with the variables that its generic assigned before `UseMethod`. */
export function checkDepth(frame: Frame): void {
  if (frame.depth <= state.maxDepth) return;
  // The handlers need room too. Unwinding takes it back.
  if (spareDepth === 0) state.maxDepth += spareDepth = 500;
  throw new RError("evaluation nested too deeply: infinite recursion / options(expressions=)?", {
    call: v.NULL,
    classes: ["expressionStackOverflowError", "stackOverflowError"],
  });
}

let spareDepth = 0;

/** Runs a closure whose slots are filled already. Nobody is tracing. */
export function enter(fn: Closure, slots: v.Slot[], call: Call, from: Environment, needsDefaults: boolean): RValue {
  const scope = fn.cache as Scope, env = new Environment(fn.env, scope, slots);
  if (needsDefaults) bindDefaults(scope, env);
  return runFrame(new Frame(call, fn, env, from, state.frame), env);
}

/** A compiled function has its own copy of this and of `enter`, from `compile/general/frames.ts`. */
export function runFrame(frame: Frame, env: Environment): RValue {
  let result: RValue;
  state.frame = frame;
  try {
    if (frame.depth > state.maxDepth) checkDepth(frame);
    if (pollFlags[0] !== 0) answerPoll();
    result = (env.layout as Scope).run(env);
    if (result === JUMP) result = state.returned;
  } catch (thrown) {
    return leaveByJump(frame, thrown);
  }
  if (frame.extras !== null && frame.extras.onExit !== null) result = runExitCode(frame, result, null);
  state.frame = frame.parent!;
  endFrame(env, result);
  return result;
}

/** Lets go of a frame's variables, unless something can still reach them. */
export function endFrame(env: Environment, result: RValue): void {
  if ((env.refs !== 0 && isCaptured(env, result)) || result === env) return noteCapture(env);
  const { slots } = env;
  for (let i = 0; i < slots.length; i++) dropArgument(slots[i], result);
}

/** Lets go of a value that a call held, and of its storage if that was the last use. */
export function dropValue(value: RValue, result: RValue): void {
  if (--value.refs === 0 && value.flags === v.LARGE && value !== result) v.discard(value);
}

/** `release` for a call that has ended with `result`. */
export function dropArgument(argument: v.Slot, result: RValue): void {
  if (argument === v.UNBOUND) return;
  if (!(argument.flags & INDIRECT)) dropValue(argument as RValue, result);
  else if (argument.type === "promise") {
    if (--argument.refs === 0 && argument.value !== null) dropValue(argument.value, result);
  } else if (argument.type === "..." && argument !== v.NO_DOTS) v.release(argument);
}

/** Functions that the frame made and that only it holds do not count. */
function isCaptured(env: Environment, result: RValue): boolean {
  let outside = env.refs;
  for (const held of env.slots) {
    if (held.type === "closure" && held.env === env && held.refs === 1 && held !== result) outside--;
  }
  return outside !== 0;
}

/** What a surviving frame can reach survives too: its enclosure, and the frames of its unforced promises. */
function noteCapture(env: Environment): void {
  env.parent!.refs++;
  for (const slot of env.slots) {
    const held = slot.type === "cell" ? slot.value : slot;
    if (held.type === "promise") keepPromiseEnvironment(held);
    else if (held.type === "...") held.items.forEach(keepPromiseEnvironment);
  }
}

function keepPromiseEnvironment(argument: Argument): void {
  if (argument.type === "promise" && argument.env !== null) argument.env.refs++;
}

/** Ends a frame that something was thrown through. Returns a value only if the jump was aimed at this frame. */
export function leaveByJump(frame: Frame, thrown: unknown): RValue {
  if (thrown instanceof LoopJump && thrown.env === frame.env && frame.env.layout !== null && !isEvalFrame(frame)) {
    thrown = new RError("no loop for break/next, jump to top level");
  }
  const jump = settle(thrown);
  if (spareDepth !== 0 && frame.depth + spareDepth <= state.maxDepth) {
    state.maxDepth -= spareDepth;
    spareDepth = 0;
  }
  state.frame = frame;
  frame.primitiveCall = null;
  let result = jump instanceof Unwind && jump.target === frame ? jump.value : null;
  if (frame.extras?.onExit && !isFinal(jump)) result = runExitCode(frame, result, jump);
  state.frame = frame.parent!;
  // After a `return` the frame is as good as any other that ends.
  if (frame.env !== null && frame.env.layout !== null && !isEvalFrame(frame)) {
    if (result !== null) endFrame(frame.env, result);
    else if (frame.env.refs !== 0) noteCapture(frame.env);
  }
  if (result === null) throw jump;
  return result;
}

/** `eval` has a frame that runs in someone else's environment. */
export function isEvalFrame(frame: Frame): boolean {
  return frame.fn !== null && frame.fn.type !== "closure";
}

/** What `returnValue()` gives: the result of the function whose `on.exit` code is running, if it has one. */
export let exitingWith: RValue | null = null;

/** Runs the frame's `on.exit` code, which may replace the result, or the `jump` that is under way. */
export function runExitCode(frame: Frame, result: RValue | null, jump: unknown): RValue {
  const extras = frame.extras!, { visible } = state, outer = exitingWith;
  let isReplaced = false;
  if (result !== null) result.refs++;
  for (let code = extras.onExit?.shift(); code !== undefined; code = extras.onExit?.shift()) {
    exitingWith = result;
    try {
      code.eval(frame.env!);
    } catch (thrown) {
      jump = settle(thrown);
      state.frame = frame;
      frame.primitiveCall = null;
      result = jump instanceof Unwind && jump.target === frame ? v.retain(jump.value) : null;
      isReplaced = true;
      if (isFinal(jump)) break;
    }
  }
  extras.onExit = null;
  exitingWith = outer;
  if (result === null) {
    state.frame = frame.parent!;
    throw jump;
  }
  if (!isReplaced) state.visible = visible;
  result.refs--;
  return result;
}
