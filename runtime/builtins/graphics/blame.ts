import { RError } from "../../api.ts";
import { callOfFunction, currentFrame } from "../../eval/stack.ts";

/** Runs the body of a private builtin so that its errors name the R function that called it. */
export function blamingCaller<T>(body: () => T): T {
  const caller = currentFrame().parent!;
  try {
    return body();
  } catch (thrown) {
    throw thrown instanceof RError ? new RError(thrown.message, { call: callOfFunction(caller) }) : thrown;
  }
}
