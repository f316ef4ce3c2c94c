/** The sequences of `for` loops that need not be built: `a:b`, `seq_len(n)` and `seq_along(x)`. */
import { CallNode } from "../../eval/calls.ts";
import { Parenthesis } from "../../eval/control.ts";
import type { Node } from "../../eval/node.ts";
import { UNFIT } from "../unit.ts";
import type { ScalarCode } from "./scalars.ts";
import { DOUBLE, INTEGER, type Scalar } from "./tags.ts";

/** Integers, and the condition under which there are none, if that can be. */
export interface Range {
  readonly first: string;
  readonly last: string;
  readonly step: string;
  readonly isEmpty: string | null;
}

const RANGES = [":", "seq_len", "seq_along"];

function whole(scalar: Scalar, code: ScalarCode): string {
  const number = code.named(scalar.number);
  if ((scalar.tag === INTEGER && scalar.isSound) || /^\d{1,9}$/.test(number)) return number;
  code.failIf(`(${number} | 0) !== ${number} || ${number} === -2147483648`);
  return code.copied(`${number} | 0`);
}

export function isRange(node: Node): boolean {
  if (node instanceof Parenthesis) return isRange(node.inner);
  return node instanceof CallNode && RANGES.includes(node.reference?.symbol.name ?? "");
}

export function rangeOf(node: Node, code: ScalarCode): Range {
  if (node instanceof Parenthesis) {
    code.surroundings.assumeInlined(node);
    return rangeOf(node.inner, code);
  }
  if (!(node instanceof CallNode) || node.reference === null || node.dots !== null || node.expr.names !== null) {
    throw UNFIT;
  }
  const { symbol } = node.reference, { args } = node, { isTraced } = code.unit;
  if (args.length !== (symbol.name === ":" ? 2 : 1)) throw UNFIT;
  if (!RANGES.includes(symbol.name) || !code.surroundings.assumeBase(symbol)) throw UNFIT;
  if (symbol.name === ":") {
    const [first, last] = args.map((bound) => whole(code.scalar(bound), code));
    // A sequence of one is a scalar, which the tracer counts.
    if (isTraced) code.counted({ tag: `(${first} === ${last} ? ${INTEGER} : 0)`, number: first, isSound: true });
    return { first, last, step: `${first} <= ${last} ? 1 : -1`, isEmpty: null };
  }
  const last = whole(
    symbol.name === "seq_len"
      ? code.scalar(args[0])
      : { tag: DOUBLE, number: `peekLength(${code.boxed(args[0])})`, isSound: false },
    code,
  );
  code.failIf(`${last} < ${isTraced ? 2 : 0}`);
  return { first: "1", last, step: "1", isEmpty: `${last} === 0` };
}
