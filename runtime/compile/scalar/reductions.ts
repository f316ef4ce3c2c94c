/** `sum`, `min`, `max`, `any` or `all` of a formula on short vectors and slices, as a loop with no vector between. */
import { sumDoubles, total } from "../../builtins/summary/sums.ts";
import { CallNode } from "../../eval/calls.ts";
import { Parenthesis } from "../../eval/control.ts";
import { Field, Index } from "../../eval/indexing.ts";
import type { Inlined, Node } from "../../eval/node.ts";
import { Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import { isElementWise, operandsOf } from "../fusion/trees.ts";
import { UNFIT } from "../unit.ts";
import { elementOperation } from "./elements.ts";
import { isRange, rangeOf } from "./ranges.ts";
import type { ScalarCode } from "./scalars.ts";
import { combinedTag, DOUBLE, LOGICAL, type Scalar } from "./tags.ts";

/** Longer vectors are faster in loops of their own. */
const MOST_TERMS = 2048;
/** Beyond this the builtin is as fast on a whole variable, and it has shortcuts. */
const LONGEST_WHOLE = 64;
const terms = new Float64Array(MOST_TERMS);

function sumOfTerms(count: number): number {
  sumDoubles(terms, 0, count, 1, false);
  return total.value + 0;
}

/** The length of a numeric vector without a class, or 0. In a formula, only names are sure to make no difference. */
export function lengthToRead(x: v.RValue, isInFormula: boolean): number {
  if (!v.isNumeric(x) || (x.store === null && x.length > MOST_TERMS)) return 0;
  const { attrs } = x;
  return attrs === null || (isInFormula ? attrs.earlier === null && attrs.names !== null : attrs.classes === null)
    ? x.length
    : 0;
}

/** A single number stays compact. */
function numbersOf(x: v.NumericVector, single: Float64Array): Float64Array | Int32Array {
  if (x.store !== null || x.length > 1) return x.data;
  single[0] = x.first;
  return single;
}

/** Elements of a vector: `count` of them, of which `offset` gives the one at an index from 0. */
interface View {
  readonly vector: string;
  readonly count: string;
  readonly offset: (index: string) => string;
  /** Whether it may be a single number that goes with every element of the others. */
  readonly isRecycled: boolean;
}

/** The positions from 0 that a subscript selects among `extent`. */
function runOf(subscript: Node, extent: string, code: ScalarCode): { count: string; at(index: string): string } {
  if (subscript.expr === v.MISSING_ARG) return { count: extent, at: (index) => index };
  const isWithin = (position: string) => `${position} >= 1 && ${position} <= ${extent}`;
  if (!isRange(subscript)) {
    const position = code.named(code.position(subscript)), offset = code.copied(`${position} - 1 | 0`);
    code.failIf(`!(${isWithin(position)})`);
    return { count: "1", at: () => offset };
  }
  const range = rangeOf(subscript, code), { first, last } = range, step = code.named(range.step);
  code.failIf(`!(${isWithin(first)} && ${isWithin(last)})`);
  return { count: code.copied(`(${last} - ${first}) * ${step} + 1`), at: (at) => `(${first} - 1 + ${at} * ${step})` };
}

function isSlice(node: Node): node is Index {
  return node instanceof Index && !node.isElement && node.third === null &&
    node.subscripts.some((subscript) => subscript.expr === v.MISSING_ARG || isRange(subscript));
}

function sliceOf(node: Index, isInFormula: boolean, code: ScalarCode): View {
  const now = node.object instanceof Variable ? code.surroundings.sampleOf(node.object.expr) : v.NULL;
  if (now !== v.NULL && lengthToRead(now, false) === 0) throw UNFIT;
  code.surroundings.assumeInlined(node);
  const vector = code.operand(node.object), length = code.copied(code.unit.js`${lengthToRead}(${vector}, false)`);
  if (node.second === null) {
    // `x[]` keeps its shape, and so does a slice of an array with one dimension.
    if (node.first.expr === v.MISSING_ARG && isInFormula) throw UNFIT;
    code.failIf(`${vector}.attrs?.dim?.length === 1`);
    const { count, at } = runOf(node.first, length, code);
    return { vector, count, offset: at, isRecycled: false };
  }
  const [height, width] = [0, 1].map((axis) => code.copied(`peekExtent(${vector}, ${axis})`));
  code.failIf(`${length} === 0 || !(${height} > 0)`);
  const rows = runOf(node.first, height, code), columns = runOf(node.second, width, code);
  const isLine = rows.count === "1" || columns.count === "1";
  if (!isLine && isInFormula) throw UNFIT;
  const offset = (index: string) =>
    `${rows.at(isLine ? index : `(${index} % ${rows.count})`)} + ${height} * ${
      columns.at(isLine ? index : `(${index} / ${rows.count} | 0)`)
    }`;
  return { vector, count: code.copied(`${rows.count} * ${columns.count}`), offset, isRecycled: false };
}

/** `null` for a node that is taken to be a scalar. */
function viewOf(node: Node, isInFormula: boolean, code: ScalarCode): View | null {
  if (isSlice(node)) return sliceOf(node, isInFormula, code);
  if (node instanceof Variable) {
    const now = code.surroundings.sampleOf(node.expr), length = lengthToRead(now, isInFormula);
    if (now === v.NULL ? !code.surroundings.mayHoldVector(node.expr) : length === 1) return null;
    if (now !== v.NULL && (length === 0 || length > (isInFormula ? MOST_TERMS : LONGEST_WHOLE))) throw UNFIT;
  } else if (!(node instanceof Field || (node instanceof Index && node.sawList)) || !node.sawOther) return null;
  const vector = code.operand(node), count = code.copied(code.unit.js`${lengthToRead}(${vector}, ${isInFormula})`);
  const step = code.copied(`${count} > 1 ? 1 : 0`);
  return { vector, count, offset: (index) => `${index} * ${step}`, isRecycled: true };
}

/** Works out the parts of the formula, and gives what generates the code for its element at an index. */
function prepared(node: Node, views: View[], isInFormula: boolean, code: ScalarCode): (index: string) => Scalar {
  if (node instanceof Parenthesis) {
    code.surroundings.assumeInlined(node);
    return prepared(node.inner, views, isInFormula, code);
  }
  if (isElementWise(node)) {
    if (!code.surroundings.assumeBase(node instanceof CallNode ? node.reference!.symbol : (node as Inlined).symbol)) {
      throw UNFIT;
    }
    const operands = operandsOf(node).map((operand) => prepared(operand, views, true, code));
    return (index) => elementOperation(node, operands.map((operand) => operand(index)), code);
  }
  const view = viewOf(node, isInFormula, code);
  if (view === null) {
    const scalar = code.sound(code.scalar(node)), tag = code.namedTag(scalar.tag);
    return () => ({ ...scalar, tag });
  }
  views.push(view);
  code.failIf(`${view.count} === 0`);
  const data = code.copied(code.unit.js`${numbersOf}(${view.vector}, ${new Float64Array(1)})`),
    tag = code.copied(`vectorTag(${view.vector})`);
  return (index) => {
    const number = code.copied(`${data}[${view.offset(index)}]`);
    code.failIf(`${number} === ${v.NA_INTEGER}`);
    return { tag, number, isSound: false };
  };
}

/** How each reduction starts, and takes in another element. */
const REDUCTIONS: Partial<Record<string, [start: string, step: (result: string, x: string) => string]>> = {
  sum: ["0", (result, x) => `${result} += ${x};`],
  min: ["Infinity", (result, x) => `if (${x} < ${result}) ${result} = ${x};`],
  max: ["-Infinity", (result, x) => `if (${x} > ${result}) ${result} = ${x};`],
  any: ["0", (result, x) => `${result} |= ${x};`],
  all: ["1", (result, x) => `${result} &= ${x};`],
};

function isVectorial(node: Node, { surroundings }: ScalarCode): boolean {
  if (node instanceof Variable) {
    const now = surroundings.sampleOf(node.expr);
    // With no sample, only the text of a function without a frame can tell.
    return now === v.NULL ? surroundings.isJournalled && surroundings.mayHoldVector(node.expr) : v.lengthOf(now) > 1;
  }
  return isSlice(node) || isElementWise(node);
}

/** `null` for a call of anything else. */
export function reductionCode(node: CallNode, code: ScalarCode): Scalar | null {
  const { symbol } = node.reference!, { unit, draws, effects } = code, [argument] = node.args;
  const reduction = Object.hasOwn(REDUCTIONS, symbol.name) && REDUCTIONS[symbol.name];
  if (!reduction || node.args.length !== 1 || node.expr.names !== null || !isVectorial(argument, code)) return null;
  if (!code.surroundings.assumeBase(symbol)) return null;
  if (unit.isTraced) throw UNFIT;
  const views: View[] = [], elementAt = prepared(argument, views, false, code);
  if (views.length === 0 || code.draws > draws || code.effects > effects) throw UNFIT;
  const count = code.copied(`Math.max(${views.map((view) => view.count)})`);
  const misfits = views.map((view) => `${view.count} !== ${count}${view.isRecycled ? ` && ${view.count} !== 1` : ""}`);
  code.failIf([`${count} > ${MOST_TERMS}`, ...misfits].join(" || "));
  const [index, result, tag] = ["i", "n", "t"].map((prefix) => unit.fresh(prefix)), [start, step] = reduction;
  const [steps, element] = code.nested(() => code.sound(elementAt(index))), isSum = symbol.name === "sum";
  const isKnown = typeof element.tag === "number", type = isKnown ? element.tag : tag;
  const isLogic = symbol.name === "any" || symbol.name === "all";
  // The rest of a formula has to be worked out, as it may warn.
  const isOpen = isLogic && (isSlice(argument) || argument instanceof Variable) ? `&& ${result} === ${start}` : "";
  code.add(`let ${result} = ${start}, ${tag} = 0;
    for (let ${index} = 0; ${index} < ${count} ${isOpen}; ${index}++) {
      ${steps} ${isKnown ? "" : `${tag} = ${element.tag};`} ${step(result, element.number)}
      ${isSum && type !== LOGICAL ? unit.js`${terms}[${index}] = ${element.number};` : ""}
    }`);
  code.operations += 3;
  if (isLogic) {
    code.failIf(`${type} !== ${LOGICAL}`);
    return { tag: LOGICAL, number: result, isSound: true };
  }
  const sum = isSum ? unit.js`${type} === ${DOUBLE} ? ${sumOfTerms}(${count}) : ${result}` : result;
  return code.checked(combinedTag({ ...element, tag: type }), sum);
}
