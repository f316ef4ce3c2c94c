/** Which calls are written as operators, and when an operand needs parentheses. */
import type { Call, RValue } from "../values/mod.ts";
import { Precedence } from "./tokens.ts";

export interface Operator {
  readonly precedence: Precedence;
  /** Which operand may be another use of the same precedence without parentheses. */
  readonly grouping: "left" | "right" | "none";
  /** Whether spaces surround it, and whether a line may break after it. */
  readonly spacing: "tight" | "spaced" | "breakable";
}

function operator(precedence: Precedence, grouping: Operator["grouping"], spacing: Operator["spacing"]): Operator {
  return { precedence, grouping, spacing };
}

function infixNamed(name: string): Operator | null {
  switch (name) {
    case "=":
      return operator(Precedence.Equals, "right", "spaced");
    case "<-":
    case "<<-":
      return operator(Precedence.LeftAssign, "right", "spaced");
    case "~":
      return operator(Precedence.Tilde, "left", "breakable");
    case "|":
    case "||":
      return operator(Precedence.Or, "left", "breakable");
    case "&":
    case "&&":
      return operator(Precedence.And, "left", "breakable");
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return operator(Precedence.Comparison, "none", "breakable");
    case "+":
    case "-":
      return operator(Precedence.Additive, "left", "breakable");
    case "*":
      return operator(Precedence.Multiplicative, "left", "breakable");
    case "/":
      return operator(Precedence.Multiplicative, "left", "tight");
    case "%%":
    case "%/%":
      return operator(Precedence.Special, "left", "tight");
    case ":":
      return operator(Precedence.Colon, "left", "tight");
    case "^":
      return operator(Precedence.Power, "right", "tight");
    case "::":
    case ":::":
      return operator(Precedence.Namespace, "left", "tight");
    default:
      return isUserOperator(name) ? operator(Precedence.Special, "left", "breakable") : null;
  }
}

function isUserOperator(name: string): boolean {
  return name.length > 1 && name[0] === "%" && name.endsWith("%");
}

/** The operator of a call that is written `a op b`. */
export function infixOf({ fn, args, names }: Call): Operator | null {
  if (fn.type !== "symbol" || args.length !== 2 || (names !== null && isUserOperator(fn.name))) return null;
  return infixNamed(fn.name);
}

/** The operator of a call that is written `op a`. */
export function prefixOf({ fn, args }: Call): Operator | null {
  if (fn.type !== "symbol" || args.length !== 1) return null;
  if (fn.name === "-" || fn.name === "+") return operator(Precedence.Sign, "left", "tight");
  if (fn.name === "!") return operator(Precedence.Not, "right", "tight");
  return fn.name === "~" ? operator(Precedence.Tilde, "left", "tight") : null;
}

/** `$`, `@` and the subscripts bind alike, from the left. */
export const SUFFIX: Operator = operator(Precedence.Member, "left", "tight");

function isControlFlow({ fn }: Call): boolean {
  return fn.type === "symbol" && (fn.name === "if" || fn.name === "for" || fn.name === "while" || fn.name === "repeat");
}

/**
 * Whether the operand on one `side` of `outer` needs parentheses. `follower` is the precedence of the operator
 * written right after the operand, which a prefix operator or a keyword would swallow.
 */
export function needsParentheses(
  operand: RValue,
  outer: Operator,
  side: "left" | "right",
  follower: Precedence,
): boolean {
  const inner = operand.type === "language"
    ? infixOf(operand)?.precedence
    : operand.type === "complex" && operand.length === 1
    ? Precedence.Additive
    : undefined;
  if (inner !== undefined) return inner < outer.precedence || (inner === outer.precedence && outer.grouping !== side);
  if (operand.type !== "language" || follower === Precedence.None) return false;
  return isControlFlow(operand) || (prefixOf(operand)?.precedence ?? follower) < follower;
}

/** Whether the function of a call needs parentheses before the argument list. */
export function calleeNeedsParentheses(callee: RValue): boolean {
  if (callee.type !== "language") return callee.type === "closure";
  if (callee.fn.type !== "symbol") return false;
  const { name } = callee.fn;
  if (isControlFlow(callee) || name === "function" || name === "break" || name === "next") return true;
  return ((infixOf(callee) ?? prefixOf(callee))?.precedence ?? Precedence.Subscript) < Precedence.Member;
}
