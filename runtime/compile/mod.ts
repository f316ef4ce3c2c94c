/** When code is compiled. `RINST_JIT` is `off`, `on` or `always`; the compiler itself is loaded when first needed. */
import { type Loop, loopCompiler, type Progress } from "../eval/loops.ts";
import { fuser } from "../eval/operators.ts";
import { type Scope, setFirstTier } from "../eval/scope.ts";
import { state } from "../eval/stack.ts";
import { onDemand } from "../host/on_demand.ts";
import type { Environment } from "../values/mod.ts";

const compiler = onDemand(import.meta, () => import("./compiler.ts"));

/** How many calls and iterations the interpreter runs first. It learns what each call calls, and is soon fast itself. */
const THRESHOLDS = {
  off: { calls: Infinity, iterations: Infinity, elements: Infinity },
  on: { calls: 3000, iterations: 500, elements: 300_000 },
  always: { calls: 1, iterations: 0, elements: 0 },
};

const RECURSION_WEIGHT = 10;

export type Tier = keyof typeof THRESHOLDS;

let callThreshold = Infinity;
const usualThreshold = () => callThreshold;
let chosen: Tier = "on";

export function currentTier(): Tier {
  return chosen;
}

export function selectTier(tier: Tier): void {
  chosen = tier;
  callThreshold = THRESHOLDS[tier].calls;
  loopCompiler.threshold = THRESHOLDS[tier].iterations;
  fuser.threshold = THRESHOLDS[tier].elements;
}

function counting(scope: Scope, threshold: () => number): Scope["run"] {
  let calls = 0;
  return (env: Environment) => {
    // A recursion that has come this far seldom ends soon.
    const { fn, parent } = state.frame;
    calls += fn === parent!.fn ? RECURSION_WEIGHT : 1;
    if (calls <= threshold()) return scope.body.eval(env);
    compiler().compileFunction(scope, env);
    return scope.run(env);
  };
}

/** Makes the function's second call compile it, as `cmpfun` asks. */
export function hurry(scope: Scope): void {
  if (scope.native === null && Deno.env.get("RINST_JIT") !== "off") scope.runWith(counting(scope, () => 1));
}

/** A loop that does this many iterations in a run gains nothing from being part of the kernel around it. */
const LONG_RUN = 5000;

/** A short loop waits a while for the loop around it, which is due at its next iteration and takes this one along. */
function considerLoop(loop: Loop, env: Environment, progress: Progress): void {
  const { loop: outer } = loop.context, { threshold } = loopCompiler;
  loop.work = loop.innerWork * Math.max(loop.iterations / (loop.runs || 1), progress.sequence.length);
  if (chosen === "on" && outer !== null && outer.compiled === null && loop.due <= threshold && loop.work < LONG_RUN) {
    outer.innerWork = Math.max(outer.innerWork, loop.work);
    if (outer.due <= threshold) outer.due = 0;
    loop.due = 4 * threshold;
  } else loop.compiled = compiler().compileLoop(loop, env, progress);
}

export function installCompiler(): void {
  const requested = Deno.env.get("RINST_JIT");
  selectTier(requested === "off" || requested === "always" ? requested : "on");
  setFirstTier((scope) => counting(scope, usualThreshold));
  loopCompiler.consider = considerLoop;
  fuser.compile = (node, env) => compiler().compileExpression(node, env);
}
