/** The loop for a tree, generated for the types and layouts of its leaves. It gives up on whatever would warn. */
import { CallNode } from "../../eval/calls.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Binary } from "../../eval/operators.ts";
import { allocUnset, DESCENDING, globalEnv, LARGE, LARGE_LENGTH, NA_INTEGER, retain } from "../../values/mod.ts";
import type { NumericVector, Slot } from "../../values/mod.ts";
import { Direct } from "../scalar/direct.ts";
import { elementOperation } from "../scalar/elements.ts";
import { tagOf } from "../scalar/peeks.ts";
import { ScalarCode } from "../scalar/scalars.ts";
import { DOUBLE, INTEGER, LOGICAL, type Scalar, type Tag } from "../scalar/tags.ts";
import { Unit } from "../unit.ts";
import { operandsOf, type Operation, type Tree } from "./trees.ts";

export interface FusedLoop {
  /** Fills that part of `out`, and says whether it could. */
  readonly fill: (out: Float64Array | Int32Array, from: number, to: number, ...leaves: NumericVector[]) => boolean;
  /** The vector to fill: `old` if only its variable holds it, a leaf that nothing holds, or a new one. */
  readonly resultFor: (length: number, old: Slot | null, ...leaves: NumericVector[]) => NumericVector;
  /** Does all for short leaves of the expected layouts that have no attributes, and gives `null` for others. */
  readonly whole: (length: number, old: Slot | null, ...leaves: NumericVector[]) => NumericVector | null;
}

const LONGEST_SCRATCH = 32;
const scratch = { double: [], integer: [], logical: [] } as Record<NumericVector["type"], NumericVector[]>;

/** A result with no `old` is used up at once, so one vector of each small size serves them all. */
function freshResult(type: NumericVector["type"], length: number, old: Slot | null): NumericVector {
  if (old !== null || length > LONGEST_SCRATCH) return allocUnset(type, length);
  return scratch[type][length] ??= retain(allocUnset(type, length));
}

const SCALAR = 3, SEQUENCE = 6;
const TAGS = [DOUBLE, INTEGER, LOGICAL];

/** From 0 to 7: the type, plus `SCALAR` or `SEQUENCE` unless its elements are stored. */
export function layoutOf({ type, length, store }: NumericVector): number {
  return (type === "double" ? 0 : type === "integer" ? 1 : 2) + (length === 1 ? SCALAR : store === null ? SEQUENCE : 0);
}

const FAIL = "return false;";

class ElementCode extends ScalarCode {
  readonly setup: string[] = [];
  private readonly elements: Scalar[] = [];
  private leavesRead = 0;
  /** V8 may swap the operands of a sum or product, and of NA and NaN the first has to win. */
  private orderMatters = false;
  private keepsOrder = false;

  constructor(private readonly tree: Tree, private readonly leaves: readonly NumericVector[]) {
    super(new Direct(new Unit(globalEnv, null), null), FAIL);
  }

  /** Sets `out[i]`, and gives the tag of the result. Only an element that comes out as NaN pays for the order. */
  store(): Tag {
    const { tag, number } = this.scalar(this.tree.root), result = this.named(number);
    if (!this.orderMatters || tag !== DOUBLE) return this.add(`out[i] = ${result};`), tag;
    this.keepsOrder = true;
    this.leavesRead = 0;
    const [steps, ordered] = this.nested(() => this.scalar(this.tree.root));
    this.add(`if (${result} === ${result}) out[i] = ${result}; else { ${steps} out[i] = ${ordered.number}; }`);
    return tag;
  }

  override scalar(node: Node): Scalar {
    if (!this.tree.operations.has(node)) {
      const position = this.leavesRead++;
      return this.elements[position] ??= this.leaf(node, position);
    }
    const operands = operandsOf(node as Operation).map((operand) => this.scalar(operand)), [x, y] = operands;
    const isSwappable = node instanceof Binary && "+*".includes(node.operator) && !x.isSound && !y.isSound;
    this.orderMatters ||= isSwappable;
    if (!isSwappable || !this.keepsOrder) return elementOperation(node as Operation, operands, this);
    const first = this.named(x.number), result = this.arithmetic(node.operator, { ...x, number: first }, y);
    return { ...result, number: `(${first} === ${first} ? ${result.number} : ${first})` };
  }

  private leaf(node: Node, position: number): Scalar {
    if (node instanceof Constant && tagOf(node.expr) !== 0) return super.scalar(node);
    const layout = layoutOf(this.leaves[position]), tag = TAGS[layout % 3], x = `x${position}`;
    const name = `leaf${position}`, isSound = tag !== DOUBLE;
    if (layout >= SEQUENCE) {
      this.setup.push(`const ${name} = ${x}.first, ${name}Step = ${x}.flags & ${DESCENDING} ? -1 : 1;`);
      return { tag, number: `(${name} + i * ${name}Step)`, isSound: true };
    }
    if (layout >= SCALAR) {
      this.setup.push(`const ${name} = +numberOf(${x}); ${isSound ? `if (${name} === ${NA_INTEGER}) ${FAIL}` : ""}`);
      return { tag, number: name, isSound };
    }
    this.setup.push(`const ${name} = ${x}.store;`);
    const number = this.copied(`${name}[i]`);
    if (isSound) this.failIf(`${number} === ${NA_INTEGER}`);
    return { tag, number, isSound };
  }
}

/** Sites that do the same share a loop, which V8 then has to optimise only once. */
const known = new Map<string, FusedLoop>();

function hasLayout(x: NumericVector, name: string): string {
  const layout = layoutOf(x), test = `${name}.type === "${x.type}" && ${name}.attrs === null`;
  if (x.length === 1) return `${test} && ${name}.length === 1`;
  return `${test} && ${name}.length === length && ${name}.store ${layout >= SEQUENCE ? "===" : "!=="} null`;
}

export function loopFor(tree: Tree, leaves: readonly NumericVector[]): FusedLoop {
  const code = new ElementCode(tree, leaves), tag = code.store(), steps = code.finish();
  const type = tag === DOUBLE ? "double" : tag === INTEGER ? "integer" : "logical",
    names = leaves.map((_, i) => `x${i}`);
  // A loop that cannot fail may write over its own operands.
  const reusing = (name: string, refs: number) =>
    steps.includes(FAIL) ? "" : `if (${name} !== null && ${name}.refs === ${refs} && ${name}.type === "${type}" &&
      ${name}.length === length && (${name}.flags & ${~LARGE}) === 0 && ${name}.store !== null) return ${name};`;
  const source = code.unit.js`function fill(out, from, to, ${names}) {
    ${code.setup.join("\n")}
    for (let i = from; i < to; i++) { ${steps} }
    return true;
  }
  function resultFor(length, old, ${names}) {
    ${reusing("old", 1)}
    ${names.map((name, i) => leaves[i].length > 1 && leaves[i].type === type ? reusing(name, 0) : "").join("\n")}
    return ${freshResult}("${type}", length, old);
  }
  function whole(length, old, ${names}) {
    if (!(length > 1 && length < ${LARGE_LENGTH} && ${
    leaves.map((x, i) => hasLayout(x, names[i])).join(" && ")
  })) return null;
    const result = resultFor(length, old, ${names});
    result.attrs = null;
    return fill(result.store, 0, length, ${names}) ? result : null;
  }`;
  const calls = [...tree.operations].map((node) => node instanceof CallNode ? node.reference!.symbol.name : "");
  const key = `${calls} ${source}`;
  if (!known.has(key)) {
    code.unit.declare(source);
    known.set(key, code.unit.build("{ fill, resultFor, whole }"));
  }
  return known.get(key)!;
}
