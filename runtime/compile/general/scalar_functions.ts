/** An expression on scalars in the middle of general code, as a small function of its own. */
import { CallNode } from "../../eval/calls.ts";
import { Parenthesis } from "../../eval/control.ts";
import { Field, Index } from "../../eval/indexing.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import { LocalVariable } from "../../eval/variables.ts";
import { Direct } from "../scalar/direct.ts";
import { ScalarCode } from "../scalar/scalars.ts";
import { attempt } from "../unit.ts";
import type { Expressions } from "./expressions.ts";

/** Fewer operations than this are not worth a second version. */
const LEAST_OPERATIONS = 3;

/** The variable that the interpreter would evaluate before it does anything else. */
function leadingVariable(node: Node): LocalVariable | null {
  if (node instanceof LocalVariable) return node;
  if (node instanceof Parenthesis) return leadingVariable(node.inner);
  if (node instanceof Index || node instanceof Field) return leadingVariable(node.object);
  if (node instanceof Binary && node.left instanceof Constant) return leadingVariable(node.right);
  return node instanceof Binary || node instanceof Unary ? leadingVariable(node.left) : null;
}

/** Code that gives the node's value, or `null` if it fails. There is none where trying does not pay. */
export function scalarFunction(node: Node, { unit }: Expressions): string | null {
  if (!(node instanceof Binary || node instanceof Unary || node instanceof CallNode)) return null;
  const { scope } = node.context, direct = new Direct(unit, scope), code = new ScalarCode(direct, "return null;");
  const result = attempt(() => code.sound(code.scalar(node)));
  if (result === null || (!code.savesCall && code.operations < LEAST_OPERATIONS)) return null;
  const name = unit.fresh("scalar"), { slot = Infinity } = leadingVariable(node)?.reference ?? {};
  const forcing = slot < (scope?.formalCount ?? 0)
    ? `if (slots[${slot}].type === "promise") slots[${slot}].force();`
    : "";
  unit.declare(`function ${name}(env) {
    const slots = env.slots, frame = state.frame;
    if (!(${direct.assumptions})) return null;
    ${forcing}
    ${forcing && `if (!(${unit.isCurrent})) return null;`}
    ${code.finish()}
    return box(${result.tag}, ${result.number});
  }`);
  return `${name}(env)`;
}
