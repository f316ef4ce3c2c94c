/** Assignments in scalar code. The store is the last step, after everything that can fail. */
import { Assignment, Replacement } from "../../eval/assignment.ts";
import { CallNode } from "../../eval/calls.ts";
import { Field, Index } from "../../eval/indexing.ts";
import type { Inlined, Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import type { RSymbol } from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import { symbolsIn } from "./formals.ts";
import type { ScalarCode } from "./scalars.ts";
import { spanStore } from "./spans.ts";
import type { Scalar } from "./tags.ts";

/** The last step of `x <- value`, `x[i] <- value`, `x$a[[i]] <- value` and the like, or of a call. */
export function store(node: Node, code: ScalarCode): string {
  if (node instanceof Assignment) return assignment(node, code);
  if (node instanceof Replacement) return replacement(node, code);
  if (!(node instanceof CallNode)) throw UNFIT;
  code.procedure(node);
  return "";
}

/** Whether the interpreter would make a value that nothing else holds. */
export function isFresh(node: Node): boolean {
  return node instanceof Binary || node instanceof Unary || node instanceof CallNode ||
    (node instanceof Index && !node.sawList);
}

function assignment(node: Assignment, code: ScalarCode): string {
  const { surroundings } = code, targets = [];
  let value: Node = node;
  for (; value instanceof Assignment; value = value.value) {
    surroundings.assumeInlined(value);
    targets.unshift(value.target);
  }
  return surroundings.assign(targets, value, code);
}

function assumeUsual(node: Replacement, { surroundings }: ScalarCode): void {
  surroundings.assumeInlined(node);
  for (const part of node.parts) {
    if (part.setterSymbol === null || !surroundings.assumeBase(part.setterSymbol)) throw UNFIT;
    surroundings.assumeInlined(part.getter as Inlined);
  }
}

/** `x[i] <- y[j] <- value`. */
function chain(outermost: Replacement, code: ScalarCode): string {
  const links: Replacement[] = [], assigned: RSymbol[] = [];
  let node: Node = outermost;
  for (; node instanceof Replacement; node = node.value) links.unshift(node);
  const scalar = code.sound(code.scalar(node)), { draws, effects } = code;
  const stores = links.map((link) => {
    const [{ getter, sawList, sawOther }, ...more] = link.parts;
    assumeUsual(link, code);
    if (!(getter instanceof Index) || sawList || sawOther || more.length > 0) throw UNFIT;
    if (getter.subscripts.some(({ expr }) => symbolsIn(expr).some((symbol) => assigned.includes(symbol)))) throw UNFIT;
    assigned.push(link.target.symbol);
    return code.surroundings.store(link.target, code.subscripts(getter), scalar, "copy", code);
  });
  if (code.unit.isTraced || code.draws > draws || code.effects > effects || code.savesCall) throw UNFIT;
  return stores.join("");
}

function replacement(node: Replacement, code: ScalarCode): string {
  const { surroundings } = code, { parts, target } = node, { getter, sawList, sawOther, sawChange } = parts.at(-1)!;
  code.operations++;
  if (node.value instanceof Replacement) return chain(node, code);
  assumeUsual(node, code);
  const isInVector = getter instanceof Index && !sawList;
  if (sawOther && isInVector && parts.length === 1 && !getter.isElement && getter.second === null) {
    return spanStore(target, getter.first, node.value, code);
  }
  // The interpreter works the outer subscripts out twice, and a list would share the value.
  if (sawOther || (code.unit.isTraced && (parts.length > 1 || !isInVector))) throw UNFIT;
  const value = code.sound(code.scalar(node.value)), { draws, effects } = code;
  const positions = isInVector ? code.subscripts(getter) : [];
  // The interpreter has fetched the variable by the time it works out the subscripts.
  if (code.effects > effects) throw UNFIT;
  if (isInVector && parts.length === 1) {
    return surroundings.store(target, positions, value, sawChange ? "growth" : "none", code);
  }
  let container = code.named(surroundings.container(target));
  for (const part of parts.slice(0, -1)) {
    container = code.copied(`ownedElement(${container}, ${listPosition(container, part.getter, code)})`);
  }
  const position = isInVector ? "" : code.named(listPosition(container, getter, code));
  if (code.effects > effects || (parts.length > 1 && code.draws > draws)) throw UNFIT;
  if (isInVector) return storeInBoxed(container, positions, value, code);
  code.failIf(`peekElement(${container}, ${position}) === NULL`);
  return `setElement(${container}, ${position} - 1, box(${value.tag}, ${value.number}));`;
}

export function storeInBoxed(x: string, positions: string[], { tag, number }: Scalar, code: ScalarCode): string {
  const offset = code.copied(`offsetIn${positions.length}(${x}, ${positions})`);
  code.failIf(`${offset} < 0 || !canHold(${x}, ${tag})`);
  return `${x}.data[${offset}] = ${number};`;
}

/** The position from 1 that `$` or `[[` selects in a list. */
function listPosition(list: string, getter: Node, code: ScalarCode): string {
  if (getter instanceof Field) return code.unit.js`(${getter}.offsetIn(${list}) + 1)`;
  if (!(getter instanceof Index) || !getter.isElement || getter.second !== null) throw UNFIT;
  return code.position(getter.first);
}
