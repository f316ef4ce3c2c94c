/** `for`, `while` and `repeat`. A loop that runs often is handed to the compiler, between two iterations. */
import * as v from "../values/mod.ts";
import { type Environment, NULL, RError, type RValue } from "../values/mod.ts";
import { isTrue, marked } from "./control.ts";
import { JUMP, LoopJump } from "./jumps.ts";
import { Inlined, type Node } from "./node.ts";
import { answerPoll, pollFlags } from "./poll.ts";
import { BREAK, RETURN, state } from "./stack.ts";
import { Target } from "./variables.ts";

/** One run of a loop. Only `for` has a sequence. */
export class Progress {
  /** How many iterations have started. */
  index = 0;

  constructor(readonly sequence: v.AnyVector | v.Null) {}
}

/** Runs the rest of a loop. Gives `NULL`, `JUMP` for a `return`, or `null` to hand back before an iteration. */
export type CompiledLoop = (env: Environment, progress: Progress) => RValue | null;

export const loopCompiler = {
  /** How many iterations a loop runs in the interpreter before `consider` is first called. */
  threshold: Infinity,
  /** Compiles the loop, or says when it is `due` again. */
  consider: (_loop: Loop, _env: Environment, _progress: Progress): void => {},
};

/** What a loop gives once its body has given `value`, or `null` if it goes on. */
export function outcomeOf(value: RValue): RValue | null {
  if (value !== JUMP) return v.discard(value), null;
  return state.jump === BREAK ? NULL : state.jump === RETURN ? JUMP : null;
}

export abstract class Loop extends Inlined {
  readonly body: Node = this.context.loopBody(marked(this.expr.args.at(-1)!), this);
  /** How many iterations the interpreter has run, in how many runs of the loop. */
  iterations = 0;
  runs = 0;
  due = loopCompiler.threshold;
  /** The compiler's estimate of the iterations in one run, and of those of inner loops in one iteration. */
  work = 1;
  innerWork = 1;
  compiled: CompiledLoop | null = null;

  abstract start(env: Environment): Progress;
  /** Prepares the next iteration, and says whether there is one. */
  abstract advance(env: Environment, progress: Progress): boolean;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    return this.finish(env, this.start(env));
  }

  /** Runs the remaining iterations, after the `rest` of one that compiled code has left. */
  finish(env: Environment, progress: Progress, rest: (() => RValue) | null = null): RValue {
    const { frame } = state;
    if (this.compiled === null) this.runs++;
    let result: RValue | null = null;
    for (; result === null; rest = null) {
      try {
        result = rest === null ? this.iterate(env, progress) : outcomeOf(rest());
      } catch (thrown) {
        if (!(thrown instanceof LoopJump) || thrown.env !== env) throw thrown;
        v.noteJump();
        state.frame = frame;
        frame.primitiveCall = null;
        if (thrown.isBreak) result = NULL;
      }
    }
    progress.sequence.refs--;
    if (result !== JUMP) state.visible = false;
    return result;
  }

  private iterate(env: Environment, progress: Progress): RValue {
    for (;;) {
      if (this.compiled === null && this.iterations >= this.due) loopCompiler.consider(this, env, progress);
      const finished = this.compiled === null ? null : this.compiled(env, progress);
      if (finished !== null) return finished;
      if (pollFlags[0] !== 0) answerPoll();
      if (!this.advance(env, progress)) return NULL;
      this.iterations++;
      const outcome = outcomeOf(this.body.eval(env));
      if (outcome !== null) return outcome;
    }
  }
}

export class For extends Loop {
  readonly target: Target = new Target(this.expr.args[0] as v.RSymbol, this.context.scope, false);
  readonly sequence: Node = this.context.operand(this.expr.args[1]);

  start(env: Environment): Progress {
    return this.startOver(this.sequence.eval(env), env);
  }

  startOver(value: RValue, env: Environment): Progress {
    let sequence = value;
    if (!v.isVector(sequence) && sequence.type !== "NULL") {
      throw new RError("invalid for() loop sequence", { call: this.expr });
    }
    if (v.isFactor(sequence)) sequence = labelsOf(sequence as v.IntegerVector);
    if (sequence.length === 0) this.target.assign(env, NULL);
    return new Progress(v.retain(sequence));
  }

  advance(env: Environment, progress: Progress): boolean {
    const { sequence } = progress;
    if (progress.index >= sequence.length) return false;
    this.target.assign(env, v.elementAt(sequence as v.AnyVector, progress.index++));
    return true;
  }
}

/** Unlike `as.character`, this takes levels of any type. */
function labelsOf(factor: v.IntegerVector): v.CharacterVector {
  return v.gather(v.asCharacter(v.getAttr(factor, "levels")), factor.data.map((code) => code < 1 ? -1 : code - 1));
}

/** `while`, or with no condition `repeat`. */
export class While extends Loop {
  readonly condition: Node | null = this.expr.args.length > 1 ? this.context.operand(this.expr.args[0]) : null;

  start(): Progress {
    return new Progress(v.retain(NULL));
  }

  advance(env: Environment, progress: Progress): boolean {
    progress.index++;
    return this.condition === null || isTrue(this.condition.eval(env), this.expr);
  }
}
