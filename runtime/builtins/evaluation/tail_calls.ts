/**
 * `Tailcall` and `Exec`. The first one in a chain becomes a loop; each later one returns from its function to that
 * loop, which makes the next call, so the stack does not grow. Outside tail position they are ordinary calls.
 */
import * as v from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { Unwind } from "../../eval/jumps.ts";
import { type Frame, frameOf, state } from "../../eval/stack.ts";
import { matchedArguments } from "./promises.ts";

interface Loop {
  /** Where its calls are made from. */
  readonly frame: Frame;
  next: { expr: RValue; env: v.Environment } | null;
}

let innermost: Loop | null = null;

/** Whether the value of `call` is the value of the function, if `code` is a statement of it and, with `isLast`, its last. */
function isInTailPosition(call: v.Call, code: RValue, isLast: boolean): boolean {
  if (code === call) return isLast;
  if (code.type !== "language" || code.fn.type !== "symbol") return false;
  const { args } = code;
  switch (code.fn.name) {
    case "{":
      return args.some((statement, i) => isInTailPosition(call, statement, isLast && i === args.length - 1));
    case "if":
    case "switch":
      return args.some((branch, i) => i > 0 && isInTailPosition(call, branch, isLast));
    case "return":
      return args.length === 1 && isInTailPosition(call, args[0], true);
    default:
      return false;
  }
}

function runInPlaceOf(call: v.Call, caller: v.Environment, expr: RValue, env: v.Environment): RValue {
  const frame = frameOf(caller), outer = innermost;
  // The arguments are evaluated after the frame has ended.
  v.retain(env);
  if (frame.fn?.type !== "closure" || !isInTailPosition(call, frame.fn.body, true)) return v.evaluate(expr, env);
  if (outer !== null && frame.parent === outer.frame) {
    outer.next = { expr, env };
    throw new Unwind(frame, v.NULL);
  }
  // The calls replace this frame on the stack, unless it still has exit code to run.
  const current = state.frame;
  if (current === frame && !frame.extras?.onExit) state.frame = frame.parent!;
  const loop: Loop = innermost = { frame: state.frame, next: { expr, env } };
  let result: RValue = v.NULL;
  v.protect(() => {
    for (let step; (step = loop.next) !== null;) {
      loop.next = null;
      result = v.evaluate(step.expr, step.env);
    }
  }, () => innermost = outer);
  state.frame = current;
  throw new Unwind(frame, result);
}

v.special("Tailcall", "FUN, ...", (call, env) => {
  const { args, names } = call;
  if (args.length === 0) throw missingArgumentError("FUN");
  const name = args[0].type === "character" ? v.firstString(args[0]) : null;
  return runInPlaceOf(call, env, v.makeCall(name ?? args[0], args.slice(1), names && names.slice(1)), env);
});

v.special("Exec", "expr, envir", (call, env) => {
  const [given = v.NULL, where = env] = matchedArguments(call, "expr, envir")
    .map((argument) => argument && v.evaluate(argument, env));
  const expr = given.type === "expression" && given.length === 1 ? given.data[0] : given;
  if (expr.type !== "language") throw new RError('"expr" must be a call expression');
  if (where.type !== "environment") throw v.invalidArgument("envir");
  return runInPlaceOf(call, env, expr, where);
});
