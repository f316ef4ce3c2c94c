/** Which operations of an expression can run as one loop over the elements, and which of its parts feed that loop. */
import { CallNode } from "../../eval/calls.ts";
import { Parenthesis } from "../../eval/control.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import { Variable } from "../../eval/variables.ts";
import { baseEnv } from "../../values/mod.ts";

/** Each leaf takes three bits of a signature. */
const MOST_LEAVES = 10;
/** `exp`, `log` and their kin are faster in loops of their own. */
const ELEMENT_WISE = new Set(["abs", "sqrt", "floor", "ceiling"]);

export type Operation = Binary | Unary | Parenthesis | CallNode;

export function operandsOf(node: Operation): readonly Node[] {
  if (node instanceof Binary) return [node.left, node.right];
  return node instanceof Unary ? [node.left] : node instanceof Parenthesis ? [node.inner] : node.args;
}

/** Whether the node has so far worked on plain vectors, element by element. */
export function isElementWise(node: Node): node is Operation {
  if (node instanceof Binary) return node.sawVectors && !node.sawIrregular && !node.symbol.boundOutsideBase;
  if (node instanceof Parenthesis) return !node.symbol.boundOutsideBase && isElementWise(node.inner);
  if (node instanceof Unary) return node.operator !== "+" && !node.symbol.boundOutsideBase && isElementWise(node.left);
  if (!(node instanceof CallNode) || node.reference === null || node.seen?.type !== "builtin") return false;
  const { name } = node.reference.symbol, { args, names } = node.expr;
  return ELEMENT_WISE.has(name) && node.seen === baseEnv.get(name) && args.length === 1 && names === null &&
    node.dots === null && isElementWise(node.args[0]);
}

/**
 * Leaves are all worked out before any operation, which only shows if an operation warns. It cannot while, in each
 * of the sets in `needsDouble`, one leaf is a double; `null` says that it always may.
 */
export interface Leaf {
  readonly node: Node;
  readonly needsDouble: readonly (readonly number[])[] | null;
}

function mayWarn(node: Operation): boolean {
  return node instanceof Binary
    ? node.operator === "%%"
    : node instanceof CallNode && node.reference!.symbol.name === "sqrt";
}

function nameOf(node: Binary | Unary | CallNode): string {
  if (node instanceof CallNode) return node.reference!.symbol.name;
  return node instanceof Unary && node.operator === "-" ? "neg" : node.operator;
}

export class Tree {
  readonly leaves: Leaf[] = [];
  readonly operations = new Set<Node>();
  /** The leaves and operations in the order they are worked out, as `fillWide` takes them. */
  readonly postfix: string;
  private readonly steps: string[] = [];
  private needsDouble: number[][] | null = [];

  constructor(readonly root: Operation, private readonly apart: ReadonlySet<Node>) {
    this.add(root);
    this.postfix = this.steps.join(" ");
  }

  /** Gives the leaves of which a double makes the node's value one, or `null` if it is one anyway. */
  private add(node: Node): number[] | null {
    // The functions are looked up first, so nothing that could redefine one may come before its call.
    const isTooLate = node instanceof CallNode && this.leaves.some((leaf) => !leaf.node.quiet);
    if (!isElementWise(node) || this.apart.has(node) || isTooLate) {
      this.steps.push("x");
      const position = this.leaves.push({ node, needsDouble: this.needsDouble?.slice() ?? null }) - 1;
      return node instanceof Constant && node.expr.type === "double" ? null : [position];
    }
    const sources = operandsOf(node).map((operand) => this.add(operand));
    const deciding = sources.includes(null) ? null : (sources as number[][]).flat();
    this.operations.add(node);
    if (!(node instanceof Parenthesis)) this.steps.push(nameOf(node));
    if (mayWarn(node)) this.needsDouble = null;
    if (!(node instanceof Binary)) return node instanceof Unary && node.operator === "!" ? [] : deciding;
    if (node.operator === "/" || node.operator === "^") return null;
    if (!/^[-+*%]/.test(node.operator)) return [];
    if (deciding !== null && node.operator[0] !== "%") this.needsDouble?.push(deciding);
    return deciding;
  }

  get isWorkable(): boolean {
    const isInOrder = ({ node, needsDouble }: Leaf) =>
      needsDouble !== null || node instanceof Variable || node instanceof Constant;
    return this.leaves.length <= MOST_LEAVES && this.leaves.every(isInOrder);
  }
}

/** The largest workable tree at `root`. The operations left out become leaves, and trees of their own. */
export function treeAt(root: Operation): Tree {
  const apart = new Set<Node>();
  for (let tree = new Tree(root, apart);; tree = new Tree(root, apart)) {
    if (tree.isWorkable) return tree;
    const inner = [...tree.operations].filter((node) => node !== root) as Operation[];
    apart.add(inner.find(mayWarn) ?? operandsOf(root).find((operand) => tree.operations.has(operand))!);
  }
}
