/** Replacing a few elements at once, as in `x[c(i, j)] <- x[c(j, i)]` or `p[1:k] <- p[k:1]`, with no vector between. */
import { Index } from "../../eval/indexing.ts";
import type { Node } from "../../eval/node.ts";
import { type Target, Variable } from "../../eval/variables.ts";
import { MISSING_ARG } from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import { itemsOf } from "./items.ts";
import { rangeOf } from "./ranges.ts";
import type { ScalarCode } from "./scalars.ts";

const MOST_ITEMS = 4;

/** The variable and the subscript of `y[i]`, or of `y` alone. */
function sourceOf(node: Node, code: ScalarCode): [Variable, Node | null] {
  if (node instanceof Variable) return [node, null];
  if (!(node instanceof Index) || node.isElement || node.second !== null || !(node.object instanceof Variable)) {
    throw UNFIT;
  }
  code.surroundings.assumeInlined(node);
  return [node.object, node.first];
}

function itemStores(target: Target, subscripts: readonly Node[], value: Node, code: ScalarCode): string {
  const { surroundings } = code,
    listed = itemsOf(value, MOST_ITEMS, code),
    [source, index] = listed ? [] : sourceOf(value, code);
  const items = listed ?? (index ? itemsOf(index, MOST_ITEMS, code) : null);
  if (items?.length !== subscripts.length) throw UNFIT;
  const values = items.map((item) =>
    code.sound(source ? surroundings.element(source.expr, [code.position(item)], code) : code.scalar(item))
  ).map((scalar) => ({ ...scalar, number: code.copied(scalar.number) }));
  const positions = subscripts.map((subscript) => code.named(code.position(subscript)));
  return values.map((scalar, i) => surroundings.store(target, [positions[i]], scalar, "copy", code)).join("");
}

/** The first and last position that a subscript selects, where none selects all. */
function endsOf(subscript: Node | null, vector: string, code: ScalarCode): string[] {
  if (subscript === null || subscript.expr === MISSING_ARG) return ["1", code.copied(`peekLength(${vector})`)];
  const { first, last } = rangeOf(subscript, code);
  return [first, last];
}

function rangeStore(target: Target, subscript: Node, value: Node, code: ScalarCode): string {
  const { surroundings } = code, [source, index] = sourceOf(value, code);
  const from = code.named(surroundings.boxed(source.expr)), read = endsOf(index, from, code);
  const written = endsOf(subscript, surroundings.boxed(target.symbol), code);
  code.failIf(`Math.abs(${read.join(" - ")}) !== Math.abs(${written.join(" - ")})`);
  // What holds for the two ends holds for all between them.
  const [element] = read.map((position) => code.sound(surroundings.element(source.expr, [position], code)));
  for (const position of written) surroundings.store(target, [position], element, "copy", code);
  return `copyRange(${from}, ${read}, ${surroundings.boxed(target.symbol)}, ${written});`;
}

/** The last step of `target[subscript] <- value`. */
export function spanStore(target: Target, subscript: Node, value: Node, code: ScalarCode): string {
  const items = itemsOf(subscript, MOST_ITEMS, code), { draws, effects } = code;
  if (code.unit.isTraced || (items === null && target.isOuter && code.surroundings.isJournalled)) throw UNFIT;
  const last = items === null ? rangeStore(target, subscript, value, code) : itemStores(target, items, value, code);
  if (code.draws > draws || code.effects > effects) throw UNFIT;
  return last;
}
