/** What generated code calls, by these names. The functions are small so that V8 inlines them. */
import { announceCall, bindDefaults } from "../eval/closures.ts";
import type { Plan } from "../eval/matching.ts";
import type { Scope } from "../eval/scope.ts";
import { Frame, state } from "../eval/stack.ts";
import type { Target } from "../eval/variables.ts";
import { probe } from "../probe.ts";
import * as v from "../values/mod.ts";
import { type Environment, INDIRECT, type RValue, UNBOUND } from "../values/mod.ts";

export * from "./scalar/journal.ts";
export * from "./scalar/peeks.ts";
export { applyClosure, bindDefaults, checkDepth, dropArgument, endFrame, leaveByJump } from "../eval/closures.ts";
export { runExitCode } from "../eval/closures.ts";
export { listWith } from "../eval/calls.ts";
export { isTrue, reach, returnFrom } from "../eval/control.ts";
export { listElement, plainOffset, subscriptValue } from "../eval/indexing.ts";
export { JUMP } from "../eval/jumps.ts";
export { announceNative, isMissingNode } from "../eval/natives.ts";
export { plainNumber } from "../eval/operators.ts";
export { codeStamp, tally } from "../probe.ts";
export { answerPoll, pollFlags } from "../eval/poll.ts";
export { runPrimitive } from "../eval/primitives.ts";
export { Frame, state } from "../eval/stack.ts";
export { Dots, double, elementAt, FALSE, integer, logical, makePromise, MISSING_ARG, NO_DOTS } from "../values/mod.ts";
export { discard, Environment, NULL, setElement, TRUE, UNBOUND } from "../values/mod.ts";

export function countScalars(integers: number, doubles: number): void {
  if (probe !== null) probe.scalars(integers, doubles);
}

export function setLocal(slots: v.Slot[], slot: number, value: RValue, target: Target, env: Environment): RValue {
  const old = slots[slot];
  if (old !== UNBOUND) {
    if (old.flags & INDIRECT) return target.assign(env, value), value;
    if (--old.refs === 0 && old !== value) v.discard(old);
  }
  value.refs++;
  return slots[slot] = value;
}

/** A promise that a slot is about to hold. Nobody is tracing. */
export function boundPromise(code: v.Evaluable, env: Environment): v.RPromise {
  const promise = new v.RPromise(code, env, null);
  promise.refs = 1;
  return promise;
}

/** Whether `x` is a list without a class, in which `value` can be stored without a copy. */
export function isOwnedList(x: v.Slot, value: RValue): boolean {
  return x.type === "list" && x.refs === 1 && x !== value && (x.attrs === null || x.attrs.classes === null);
}

export function bound<B extends v.Binding>(binding: B): B {
  binding.refs++;
  return binding;
}

export function enterTraced(fn: v.Closure, scope: Scope, slots: v.Slot[], call: v.Call, from: Environment, plan: Plan) {
  const env = new v.Environment(fn.env, scope, slots), frame = new Frame(call, fn, env, from, state.frame);
  if (scope.defaults.length > 0) bindDefaults(scope, env);
  announceCall(frame, plan);
  return scope.runFrame(frame, env);
}
