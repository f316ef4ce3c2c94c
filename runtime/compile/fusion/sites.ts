/** An element-wise expression in compiled code. It runs as one loop, or else one operation at a time as usual. */
import { sameDim } from "../../builtins/arithmetic/results.ts";
import { fillWide, SHORTEST_WIDE } from "../../builtins/arithmetic/wide.ts";
import { CallNode } from "../../eval/calls.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import { answerPoll, pollFlags } from "../../eval/poll.ts";
import { definitionOf } from "../../eval/primitives.ts";
import { Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import type { Environment, NumericVector, RValue } from "../../values/mod.ts";
import type { Expressions } from "../general/expressions.ts";
import { type FusedLoop, layoutOf, loopFor } from "./loops.ts";
import { type Leaf, operandsOf, type Operation, type Tree, treeAt } from "./trees.ts";

/** In place of a variable whose vector may take the result: the result is used up at once, as by `sum`. */
export const SCRATCH = "null";

const MOST_LOOPS = 8, MOST_FAILURES = 4;
/** A loop is called for this many elements at a time, so that V8 soon uses its best version. */
const BLOCK = 4096;

/** The length of the result so far, given that of the earlier leaves, or 0 if the leaf will not do. */
function conforming(length: number, x: RValue): number {
  if (!v.isNumeric(x) || (x.attrs !== null && (x.attrs.earlier !== null || x.attrs.dim === null || x.length === 1))) {
    return 0;
  }
  return x.length === 1 ? length : length === 1 || length === x.length ? x.length : 0;
}

class Site {
  private readonly loops = new Map<number, FusedLoop>();
  private failures = 0;
  /** That of the loop that ran last. */
  whole: FusedLoop["whole"] = () => null;

  constructor(private readonly tree: Tree) {}

  private loopFor(leaves: NumericVector[]): FusedLoop | undefined {
    let signature = 0;
    for (let i = 0; i < leaves.length; i++) signature = signature << 3 | layoutOf(leaves[i]);
    if (!this.loops.has(signature) && this.loops.size < MOST_LOOPS) {
      this.loops.set(signature, loopFor(this.tree, leaves));
    }
    return this.loops.get(signature);
  }

  /** Goes on once all leaves conform. `old` is what the variable that is being assigned holds. */
  run(length: number, old: v.Slot | null, leaves: NumericVector[], env: Environment): RValue {
    let attrs: v.Attributes | null = null, isFit = length > 1 && this.failures < MOST_FAILURES;
    for (const x of leaves) if (x.attrs !== null && !sameDim((attrs ??= x.attrs).dim!, x.attrs.dim!)) isFit = false;
    const loop = isFit ? this.loopFor(leaves) : undefined;
    if (loop === undefined) return this.stepwise(leaves, leaves.length, env);
    this.whole = loop.whole;
    const result = loop.resultFor(length, old, ...leaves);
    const isDone = length >= SHORTEST_WIDE && fillWide(this.tree.postfix, result.store!, leaves);
    for (let from = 0; from < length && !isDone; from += BLOCK) {
      if (loop.fill(result.store!, from, Math.min(from + BLOCK, length), ...leaves)) continue;
      this.failures++;
      this.whole = () => null;
      return this.stepwise(leaves, leaves.length, env);
    }
    result.attrs = attrs;
    for (const leaf of leaves) if (leaf !== result) v.discard(leaf);
    if (pollFlags[0] !== 0) answerPoll();
    return result;
  }

  /** Goes on when only the first `count` leaves have been worked out, or they do not conform. */
  stepwise(values: RValue[], count: number, env: Environment): RValue {
    let position = 0;
    const evaluate = (node: Node): RValue => {
      if (!this.tree.operations.has(node)) return position < count ? values[position++] : node.eval(env);
      const x = evaluate(operandsOf(node as Operation)[0]);
      if (node instanceof CallNode) return node.callGeneric(this.primitiveOf(node), x, env);
      if (!(node instanceof Binary)) return node instanceof Unary ? node.apply(x, env) : x;
      x.refs++;
      const y = evaluate(node.right);
      x.refs--;
      return node.apply(x, y, env);
    };
    return evaluate(this.tree.root);
  }

  private primitiveOf({ reference }: CallNode) {
    return definitionOf(v.baseEnv.get(reference!.symbol.name) as v.Primitive);
  }
}

/** A condition under which working the leaf out cannot come before a warning that should have preceded it. */
function isInOrder({ node, needsDouble }: Leaf, names: string[], { unit }: Expressions): string | null {
  if (node instanceof Constant || needsDouble?.length === 0) return null;
  const areDoubles = needsDouble?.map((set) =>
    `(${set.map((i) => `${names[i]}.type === "double"`).join(" || ") || false})`
  );
  const isAtHand = node instanceof Variable ? unit.js`isForeseen(${node.reference}, env)` : "false";
  return `(${areDoubles?.join(" && ") ?? false} || ${isAtHand})`;
}

/** `old` is code for what the variable that is being assigned holds, or `SCRATCH`. */
export function fusedCode(root: Operation, code: Expressions, old = "NULL"): string {
  const { unit } = code, { js } = unit, tree = treeAt(root), { leaves } = tree;
  const names = leaves.map(() => code.temporary()), length = code.temporary(), count = code.temporary();
  // A leaf is kept from change while later ones are worked out.
  const areHeld = leaves.map((_, i) => leaves.slice(i + 1).some(({ node }) => !node.quiet));
  const steps = leaves.flatMap((leaf, i) => {
    const holding = areHeld[i] ? `${names[i]}.refs++,` : "";
    const isScalar = leaf.node instanceof Constant && conforming(1, leaf.node.expr) === 1;
    const check = isScalar ? "true" : js`(${length} = ${conforming}(${length}, ${names[i]})) > 0`;
    return [
      isInOrder(leaf, names, code) ?? [],
      `(${names[i]} = ${code.value(leaf.node)}, ${count} = ${i + 1}, ${holding} ${check})`,
    ].flat();
  });
  const site = new Site(tree), isFit = code.temporary();
  const releases = names.flatMap((name, i) => areHeld[i] ? `${count} > ${i} && ${name}.refs--,` : []).join("");
  const fused = js`(${length} = 1, ${isFit} = ${steps.join(" && ")}, ${releases} ${isFit}
    ? ${site}.whole(${length}, ${old}, ${names}) ?? ${site}.run(${length}, ${old}, [${names}], env)
    : ${site}.stepwise([${names}], ${count}, env))`;
  const assumptions = [...tree.operations].filter((node) => node instanceof CallNode)
    .map(({ reference, seen }) => unit.means(reference!, seen!));
  if (assumptions.length === 0) return fused;
  return js`(${assumptions.join(" && ")} ? ${fused} : ${root}.${root instanceof Binary ? "stepwise" : "eval"}(env))`;
}
