/** Going on in the interpreter from where a kernel has left off. */
import { JUMP } from "../../eval/jumps.ts";
import { Progress } from "../../eval/loops.ts";
import type { Node } from "../../eval/node.ts";
import * as v from "../../values/mod.ts";
import type { Environment, RValue } from "../../values/mod.ts";
import type { Counter, Step } from "./routine.ts";

export interface Exit {
  /** What encloses the statement, within the kernel's own loop. */
  readonly path: readonly Step[];
  /** `null` for the start of the innermost loop's next iteration. */
  readonly statement: Node | null;
  /** Whether leaving here is no sign that the kernel has guessed wrong. */
  readonly isExpected: boolean;
}

/** The rest of a `for` loop. */
function progressOf(counters: Float64Array, { index, over }: Counter, hasStarted: boolean): Progress {
  const [at, step, end] = counters.subarray(index, index + 3);
  if (over !== null) {
    return Object.assign(new Progress(v.retain(over.vector as v.AnyVector)), { index: hasStarted ? at : at - 1 });
  }
  const rest = new v.Vector<"integer", Int32Array>("integer", Math.abs(end - at), null, at | 0);
  if (step < 0) rest.flags = v.DESCENDING;
  const progress = new Progress(v.retain(rest));
  if (hasStarted) progress.index = 1;
  return progress;
}

/** Runs what is left of the iteration of the kernel's own loop, and gives the value of its body. */
export function resume({ path, statement }: Exit, counters: Float64Array, env: Environment): RValue {
  // The code that runs next may run the same kernel, so the counters are read first.
  const runs = path.map((step, depth) => {
    if (!("loop" in step)) return null;
    const hasStarted = statement !== null || depth < path.length - 1;
    return step.counter === null ? new Progress(v.retain(v.NULL)) : progressOf(counters, step.counter, hasStarted);
  });
  const from = (depth: number): RValue => {
    const step = path[depth];
    if (step === undefined) return statement === null ? v.NULL : statement.eval(env);
    if ("loop" in step) return step.loop.finish(env, runs[depth]!, () => from(depth + 1));
    step.block.standAt(step.position);
    const value = from(depth + 1);
    return value === JUMP ? value : step.block.evalFrom(step.position + 1, env);
  };
  return from(0);
}
