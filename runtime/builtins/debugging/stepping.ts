/** Stopping before each statement of a call, and on entry to a function. */
import { writeOutput } from "../../console.ts";
import { protect } from "../../eval/conditions.ts";
import { NativeDefinition } from "../../eval/natives.ts";
import { type Scope, scopeOf } from "../../eval/scope.ts";
import { activeFrames, frameOf, state } from "../../eval/stack.ts";
import * as v from "../../values/mod.ts";
import type { Closure, Environment, RValue } from "../../values/mod.ts";
import { browse, codeText, type Resumption, type Tags } from "./browser.ts";

export const debugging = { isOn: true };

/** The calls being stepped through. `passedLoop` is one that `f` is running to its end. */
const stepped = new Map<Environment, { tags: Tags; passedLoop?: RValue }>();
/** The functions that stop on entry: always, the next time, or if the statement given `s` calls them. */
const marks = new Map<Closure, { tags: Tags; until: "undebug" | "called" | "stopped" }>();
const usualRuns = new Map<Scope, Scope["run"]>();

function callsIn(expr: RValue): v.Call[] {
  if (expr.type !== "language") return [];
  return v.isCallTo(expr, "function")
    ? [expr]
    : [expr, ...[(expr as v.Call).fn, ...(expr as v.Call).args].flatMap(callsIn)];
}

function isInside(statement: RValue, outer: RValue): boolean {
  return callsIn(outer).some((call) => call.args.includes(statement));
}

function innermostLoop(statement: RValue, env: Environment): RValue | undefined {
  const { fn } = frameOf(env), calls = fn?.type === "closure" ? callsIn(fn.body) : [];
  return calls.findLast((call) =>
    ["for", "while", "repeat"].some((name) => v.isCallTo(call, name)) && isInside(statement, call)
  );
}

function markCallees(statement: RValue, env: Environment, tags: Tags): void {
  for (const { fn } of callsIn(statement)) {
    const callee = fn.type === "symbol" && !env.has(fn.name) ? env.lookup(fn.name) : undefined;
    const local = fn.type === "symbol" ? env.binding(fn.name) : undefined;
    const closure = callee ?? (local?.type === "promise" ? local.value : local);
    if (closure?.type === "closure" && !(closure.definition instanceof NativeDefinition) && !marks.has(closure)) {
      mark(closure, tags, "stopped");
    }
  }
}

/** Does what was asked at a prompt in `env`, before `statement` if that is known. */
export function resume(how: Resumption, env: Environment, tags: Tags, statement?: RValue): void {
  const passedLoop = how === "finish" && statement ? innermostLoop(statement, env) : undefined;
  if (how === "next" || how === "step" || passedLoop) stepped.set(env, { tags, passedLoop });
  else stepped.delete(env);
  if (how === "step" && statement) markCallees(statement, env, tags);
  const running = new Set(activeFrames().map((frame) => frame.env));
  for (const known of stepped.keys()) if (!running.has(known)) stepped.delete(known);
  state.beforeStatement = stepped.size > 0 ? beforeStatement : null;
}

function stopAt(statement: RValue, env: Environment, tags: Tags): void {
  for (const [closure, { until }] of marks) if (until === "stopped") unmark(closure);
  const location = statement.type === "language" ? statement.location : null;
  const place = location && ` at ${location.file.name.replace(/^<.*/, "")}#${location.line}`;
  writeOutput(`debug${place ?? ""}: ${codeText(statement)}\n`);
  stepped.delete(env);
  resume(browse(env, tags, stepped.size + 1), env, tags, statement);
}

function beforeStatement(statement: RValue, env: Environment): void {
  const step = stepped.get(env);
  // A body without braces has been shown on entry.
  if (statement === (env.layout as Scope | null)?.definition.body) return;
  if (step && !(step.passedLoop && isInside(statement, step.passedLoop))) stopAt(statement, env, step.tags);
}

function runMarked(scope: Scope, env: Environment): RValue {
  const { fn, call } = state.frame, found = debugging.isOn ? marks.get(fn as Closure) : undefined;
  if (found === undefined) return scope.body.eval(env);
  if (found.until !== "undebug") unmark(fn as Closure);
  writeOutput(`debugging in: ${codeText(call)}\n`);
  const result = protect(() => {
    stopAt(scope.definition.body, env, found.tags);
    return scope.body.eval(env);
  }, () => resume("continue", env, found.tags));
  writeOutput(`exiting from: ${codeText(call)}\n`);
  return result;
}

/** While a function is marked, it and its kin run in the interpreter. */
export function mark(closure: Closure, tags: Tags, until: "undebug" | "called" | "stopped"): void {
  const scope = scopeOf(closure);
  marks.set(closure, { tags, until });
  if (!usualRuns.has(scope)) usualRuns.set(scope, scope.run);
  scope.runWith((env) => runMarked(scope, env));
}

export function unmark(closure: Closure): void {
  const scope = scopeOf(closure);
  if (!marks.delete(closure) || [...marks.keys()].some((other) => scopeOf(other) === scope)) return;
  scope.runWith(usualRuns.get(scope)!);
  usualRuns.delete(scope);
}

export function isMarked(closure: Closure): boolean {
  return marks.get(closure)?.until === "undebug";
}
