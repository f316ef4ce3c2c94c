/** What `enter` and `runFrame` of `eval/closures.ts` do, for one function, so that V8 learns what each slot holds. */
import type { Scope } from "../../eval/scope.ts";
import { INDIRECT, LARGE } from "../../values/mod.ts";
import type { Unit } from "../unit.ts";

/** More slots than this are let go of in a loop. */
const MOST_UNROLLED = 10;

function dropping(slot: number, isFormal: boolean): string {
  const dropValue = `if (--x.refs === 0 && x.flags === ${LARGE} && x !== result) discard(x);`;
  const other = isFormal
    ? `if (x.type !== "promise") dropArgument(x, result); else if (--x.refs === 0 && (x = x.value) !== null) { ${dropValue} }`
    : "if (x !== UNBOUND) dropArgument(x, result);";
  return `if (((x = slots[${slot}]).flags & ${INDIRECT}) === 0) { ${dropValue} } else ${other}`;
}

/** Declares `enter`, `runFrame` and `newSlots`, around a function `body`. */
export function frameCode(scope: Scope, { js }: Unit): string {
  const { template, formalCount } = scope;
  const ending = template.length > MOST_UNROLLED ? "endFrame(env, result);" : `
    if (env.refs !== 0 || result === env) endFrame(env, result);
    else { const slots = env.slots; let x; ${
    template.map((_, slot) => dropping(slot, slot < formalCount)).join("\n")
  } }`;
  return js`function runFrame(frame, env) {
    let result;
    state.frame = frame;
    try {
      if (frame.depth > state.maxDepth) checkDepth(frame);
      if (pollFlags[0] !== 0) answerPoll();
      if ((result = body(env)) === JUMP) result = state.returned;
    } catch (thrown) {
      return leaveByJump(frame, thrown);
    }
    if (frame.extras !== null && frame.extras.onExit !== null) result = runExitCode(frame, result, null);
    state.frame = frame.parent;
    ${ending}
    return result;
  }
  function enter(fn, slots, call, from, needsDefaults) {
    const env = new Environment(fn.env, ${scope}, slots);
    if (needsDefaults) bindDefaults(${scope}, env);
    return runFrame(new Frame(call, fn, env, from, state.frame), env);
  }
  function newSlots() { return [${template}]; }`;
}
