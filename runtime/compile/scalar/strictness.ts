/** Which variables a piece of code is sure to read, so that an argument can be evaluated before the call. */
import { Assignment, Replacement } from "../../eval/assignment.ts";
import { CallNode } from "../../eval/calls.ts";
import { Block, If, LoopExit, Parenthesis, Return, ShortCircuit, Switch } from "../../eval/control.ts";
import { Index } from "../../eval/indexing.ts";
import { For, While } from "../../eval/loops.ts";
import type { Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import { Variable } from "../../eval/variables.ts";

type Names = ReadonlySet<string>;
const NONE: Names = new Set();

/** `forcedBy` gives the arguments that a call is sure to evaluate; `after` is what is read if the node completes. */
export function surelyRead(node: Node, after: Names, forcedBy: (call: CallNode) => readonly Node[]): Names {
  const inTurn = (nodes: readonly (Node | null)[], then: Names) =>
    nodes.reduceRight((later, part) => part === null ? later : surelyRead(part, later, forcedBy), then);
  if (node instanceof Variable) return new Set([...after, node.expr.name]);
  if (node instanceof Block) return inTurn(node.statements, after);
  if (node instanceof Parenthesis) return inTurn([node.inner], after);
  if (node instanceof Binary) return inTurn([node.left, node.right], after);
  if (node instanceof Unary || node instanceof ShortCircuit) return inTurn([node.left], after);
  if (node instanceof Index) return inTurn([node.object, ...node.subscripts], after);
  if (node instanceof Return) return inTurn([node.value], NONE);
  if (node instanceof Assignment) return inTurn([node.value], after.difference(new Set([node.target.name])));
  if (node instanceof Replacement) return inTurn([node.value], after);
  if (node instanceof CallNode) return inTurn(forcedBy(node), after);
  if (node instanceof For) return inTurn([node.sequence], NONE);
  if (node instanceof While) return inTurn([node.condition], NONE);
  if (node instanceof If) {
    return inTurn(
      [node.condition],
      inTurn([node.branch(true)], after).intersection(inTurn([node.branch(false)], after)),
    );
  }
  if (node instanceof Switch) {
    const outcomes = node.alternatives.map((position) => inTurn([node.branch(position)], after));
    return inTurn([node.selector], outcomes.reduce((all, names) => all.intersection(names), after));
  }
  return node instanceof LoopExit ? NONE : after;
}
