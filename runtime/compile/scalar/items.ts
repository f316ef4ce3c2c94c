/** Calls of `c` whose items scalar code takes one by one, and `%in%`. */
import { CallNode } from "../../eval/calls.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Unary } from "../../eval/operators.ts";
import * as v from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import { isRange, rangeOf } from "./ranges.ts";
import type { ScalarCode } from "./scalars.ts";
import type { Scalar } from "./tags.ts";
import { textCode } from "./texts.ts";

/** The arguments of a call of `c` that has at least one, and at most `most`. */
export function itemsOf(node: Node, most: number, code: ScalarCode): readonly Node[] | null {
  if (!(node instanceof CallNode) || node.reference?.symbol.name !== "c" || node.expr.names !== null) return null;
  // The tracer counts the vector.
  const isShort = node.args.length > 0 && node.args.length <= most && node.dots === null && !code.unit.isTraced;
  return isShort && code.surroundings.assumeBase(node.reference.symbol) ? node.args : null;
}

export const MOST_ITEMS = 16;

/** What `c(-1, 0, 1)` and the like give, or `null`. */
export function constantItems(node: Node, code: ScalarCode): v.NumericVector | null {
  const items = itemsOf(node, MOST_ITEMS, code) ?? [], numbers: number[] = [], types = new Set<string>();
  for (const item of items) {
    const isNegated = item instanceof Unary && item.operator === "-", literal = isNegated ? item.left : item;
    if (!(literal instanceof Constant) || !v.isNumeric(literal.expr) || literal.expr.length !== 1) return null;
    const number = v.firstDouble(literal.expr), { type, attrs } = literal.expr;
    if (isNegated) code.surroundings.assumeInlined(item);
    if (number !== number || type === "logical" || attrs !== null) return null;
    numbers.push(!isNegated ? number : type === "double" ? -number : 0 - number);
    types.add(type);
  }
  return items.length === 0 ? null : v.retain(types.has("double") ? v.doubleVector(numbers) : v.integerVector(numbers));
}

/** `x %in% table`, where the table is a range or a call of `c`. */
export function membership(code: ScalarCode, [x, table, ...more]: readonly Node[]): Scalar {
  if (table === undefined || more.length > 0) throw UNFIT;
  const items = itemsOf(table, MOST_ITEMS, code), isText = items?.[0].expr.type === "character";
  const valueOf = (node: Node) => isText ? textCode(node, code) : code.sound(code.scalar(node)).number;
  if (items === null && !isRange(table)) throw UNFIT;
  const sought = code.copied(valueOf(x));
  if (items !== null) return code.truth(`(${items.map((item) => `${sought} === ${valueOf(item)}`).join(" || ")})`);
  const { first, last, isEmpty } = rangeOf(table, code);
  return code.truth(
    `(!(${isEmpty}) && floor(${sought}) === ${sought} && (${sought} - ${first}) * (${sought} - ${last}) <= 0)`,
  );
}
