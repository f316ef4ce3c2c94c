/** How a profile names the calls on the stack. */
import type { Frame } from "../../runtime/eval/stack.ts";
import { numberAt, type RValue, stringAt } from "../../runtime/values/mod.ts";

export const ANONYMOUS = "<Anonymous>";

function indexText(index: RValue): string | undefined {
  if (index.type === "symbol") return index.name;
  if (index.type === "character" && index.length > 0) return `"${stringAt(index, 0)}"`;
  if ((index.type === "integer" || index.type === "double") && index.length > 0) return numberAt(index, 0).toFixed(0);
}

/** `f`, `pkg::f`, `obj$f`, `x[["f"]]`, or `<Anonymous>`. */
export function calleeName(call: RValue | null): string {
  if (call?.type !== "language") return ANONYMOUS;
  const { fn } = call;
  if (fn.type === "symbol") return fn.name;
  if (fn.type !== "language" || fn.fn.type !== "symbol" || fn.args.length !== 2) return ANONYMOUS;
  const operator = fn.fn.name, [owner, member] = fn.args;
  if (owner.type !== "symbol") return ANONYMOUS;
  if (operator === "[[" && indexText(member) !== undefined) return `${owner.name}[[${indexText(member)}]]`;
  const isMember = (operator === "::" || operator === ":::" || operator === "$") && member.type === "symbol";
  return isMember ? owner.name + operator + member.name : ANONYMOUS;
}

/** The next frame outwards that is not there only because of lazy evaluation or `eval`. */
export function callingFrame(frame: Frame): Frame | null {
  let caller = frame.parent, found: Frame | null = null;
  for (; caller !== null; caller = caller.parent) if (caller.env === frame.callerEnv) found = caller;
  return found;
}
