/** Replacing `.` in a formula, for `terms` and `update`. */
import * as r from "../../api.ts";
import type { RValue } from "../../api.ts";

/** For each operator, the operators that need parentheses as its operands. */
const LOOSER: Readonly<Record<string, readonly string[]>> = {
  "-": ["+", "-"],
  "*": ["+", "-"],
  "/": ["+", "-"],
  ":": ["+", "-", "*", "/"],
  "%in%": ["+", "-", "*", "/"],
  "^": ["+", "-", "*", "/", ":"],
};

export const isDot = (x: RValue): boolean => x.type === "symbol" && x.name === ".";

export const operatorOf = (x: RValue): string => x.type === "language" && x.fn.type === "symbol" ? x.fn.name : "";

export function expandDot(x: RValue, replacement: RValue): RValue {
  if (isDot(x)) return replacement;
  if (x.type !== "language") return x;
  const operator = operatorOf(x);
  const needsParentheses = Object.hasOwn(LOOSER, operator) && LOOSER[operator].includes(operatorOf(replacement));
  const args = x.args.map((operand) =>
    needsParentheses && isDot(operand) ? r.makeCall("(", [replacement]) : expandDot(operand, replacement)
  );
  return r.makeCall(x.fn, args, x.names);
}
