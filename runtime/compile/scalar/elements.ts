/** One operation of an element-wise formula, on one element of each operand. */
import { CallNode } from "../../eval/calls.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import type { Operation } from "../fusion/trees.ts";
import { ON_SCALARS } from "./intrinsics.ts";
import type { ScalarCode } from "./scalars.ts";
import { COMPARISONS, LOGICAL, type Scalar } from "./tags.ts";

/** With no branch on the data. */
function bit(condition: string): Scalar {
  return { tag: LOGICAL, number: `((${condition}) | 0)`, isSound: true };
}

export function elementOperation(node: Operation, [x, y]: Scalar[], code: ScalarCode): Scalar {
  if (node instanceof CallNode) return code.sound(ON_SCALARS[node.reference!.symbol.name](code, x));
  if (node instanceof Unary) return node.operator === "-" ? code.negated(x) : bit(`${code.sound(x).number} === 0`);
  if (!(node instanceof Binary)) return x;
  const { operator } = node;
  // Here NaN may stand for a warning, or for an NA that has lost its mark.
  if (operator[0] === "%") return code.sound(code.arithmetic(operator, x, y));
  if (!(operator in COMPARISONS) && operator !== "&" && operator !== "|") return code.arithmetic(operator, x, y);
  const [a, b] = [x, y].map((operand) => code.sound(operand).number);
  return bit(operator in COMPARISONS ? `${a} ${COMPARISONS[operator]} ${b}` : `(${a} !== 0) ${operator} (${b} !== 0)`);
}
