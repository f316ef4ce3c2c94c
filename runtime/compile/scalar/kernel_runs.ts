/** Running a loop's kernel, and replacing one that keeps leaving: by a new one first, and then by general code. */
import { type CompiledLoop, type Loop, outcomeOf, type Progress } from "../../eval/loops.ts";
import { type Environment, NULL, retain, type RValue } from "../../values/mod.ts";
import { attempt } from "../unit.ts";
import { resume } from "./exits.ts";
import { FINISHED, type Kernel, KernelCode, PAUSED, REFUSED } from "./kernel.ts";
import { box, foreseen, owned, peekFunction, settled } from "./peeks.ts";
import type { Observations, Step } from "./routine.ts";
import { DOUBLE, EMPTIED, SHARED } from "./tags.ts";

/** A kernel returns every so often. V8 then uses its best version, rather than one made to enter in mid-loop. */
const WORK_PER_CALL = 1000;
const MOST_VERSIONS = 4;
/** Leaving costs about as much as this many iterations gain. */
const COST_OF_LEAVING = 4;
const MOST_DEBT = 8 * COST_OF_LEAVING, MOST_CREDIT = 200 * COST_OF_LEAVING;

/** What the kernel starts with, or `null` if it may not run. */
function inputsOf({ sources, callees, changed }: Kernel, env: Environment): unknown[] | null {
  const inputs = new Array<unknown>(2 * sources.length + callees.length);
  let count = 0;
  for (let i = 0; i < sources.length; i++) {
    const { reference, target, isLazy } = sources[i], binding = reference.binding(env);
    const value = inputs[count++] = isLazy ? foreseen(binding, changed) : settled(binding);
    if (target !== null) inputs[count++] = binding === value && value.refs === 1 && owned(target, env) === value;
  }
  for (let i = 0; i < callees.length; i++) {
    const { reference, callee } = callees[i];
    if ((inputs[count++] = callee.enclosureOf(peekFunction(reference, env))) === null) return null;
  }
  return inputs;
}

/** Promises are forced last, as they may read what has been assigned. */
function writeBack({ targets, assigned, sources, used }: Kernel, env: Environment): void {
  for (let i = 0; i < targets.length; i++) {
    const tag = assigned[2 * i] | 0;
    if (tag === 0) continue;
    const value = tag === EMPTIED ? NULL : box(tag & DOUBLE, assigned[2 * i + 1]);
    targets[i].assign(env, tag & SHARED ? retain(value) : value);
  }
  for (let i = 0; i < sources.length; i++) {
    const binding = used[i] === 0 ? NULL : sources[i].reference.binding(env);
    if (binding.type === "promise" && binding.value === null && foreseen(binding) !== NULL) binding.force();
  }
}

/** The loading and storing are shared by all kernels, which leaves V8 little to optimise in each. */
function runOnce(kernel: Kernel, env: Environment, progress: Progress, limit: number): number {
  const { targets } = kernel;
  for (let i = 0; i < targets.length; i++) if (!targets[i].isPlain(env)) return REFUSED;
  const inputs = kernel.holds(env, progress) ? inputsOf(kernel, env) : null;
  const code = inputs === null ? REFUSED : kernel.run(env, progress, inputs, limit);
  if (code !== REFUSED) writeBack(kernel, env);
  return code;
}

function isBlock(step: Step): boolean {
  return "block" in step;
}

class KernelRuns {
  private readonly observations: Observations = new Map();
  private kernel!: Kernel;
  private general: CompiledLoop | null = null;
  private versions = 0;
  private credit = 0;
  private limit = 0.5;

  constructor(private readonly loop: Loop, private readonly fallback: (env: Environment) => CompiledLoop) {}

  /** The code that is to run the loop from now on. */
  renewed(env: Environment, progress: Progress): CompiledLoop {
    const compile = () => new KernelCode(this.loop, env, progress, this.observations).compile();
    const kernel = this.general === null && this.versions++ < MOST_VERSIONS ? attempt(compile) : null;
    if (kernel === null) return this.general ??= this.fallback(env);
    this.kernel = kernel;
    this.credit = 0;
    this.limit = WORK_PER_CALL / kernel.work;
    return (env, progress) => this.run(env, progress);
  }

  private run(env: Environment, progress: Progress): RValue | null {
    for (;;) {
      const { kernel } = this, before = progress.index;
      const code = runOnce(kernel, env, progress, Math.ceil(this.limit));
      this.credit = Math.min(this.credit + progress.index - before, MOST_CREDIT);
      if (code === FINISHED) return NULL;
      if (code === PAUSED) {
        // The estimate of its work may be far too high.
        if (this.limit < WORK_PER_CALL) this.limit += 0.25;
        continue;
      }
      const exit = code === REFUSED ? null : kernel.exits[code - 1];
      // The first iteration is often the one that forces arguments and copies vectors.
      const isExpected = exit?.isExpected ||
        (before === 0 && progress.index <= 1 && exit?.path.every(isBlock) !== false);
      const isInDebt = !isExpected && (this.credit -= COST_OF_LEAVING) < -MOST_DEBT;
      // The next version is made where this one fails, so that it sees the values that did not fit.
      if (isInDebt) this.loop.compiled = this.renewed(env, progress);
      if (exit === null || (exit.statement === null && exit.path.length === 0)) return null;
      const outcome = outcomeOf(resume(exit, kernel.counters, env));
      if (outcome !== null || isInDebt) return outcome;
    }
  }
}

/** Code for a loop: its kernel if it can have one, or else what `fallback` gives. */
export function kernelFor(
  loop: Loop,
  env: Environment,
  progress: Progress,
  fallback: (env: Environment) => CompiledLoop,
): CompiledLoop {
  return new KernelRuns(loop, fallback).renewed(env, progress);
}
