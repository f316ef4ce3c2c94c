/** Single strings in scalar code, which are compared, switched on, and assigned. NA makes the code give up. */
import { slice } from "../../builtins/strings/substring.ts";
import { CallNode } from "../../eval/calls.ts";
import { Index } from "../../eval/indexing.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import type { ScalarCode } from "./scalars.ts";
import { DOUBLE, fitsInteger } from "./tags.ts";

function isSubstring(node: Node): node is CallNode {
  return node instanceof CallNode && /^substr(ing)?$/.test(node.reference?.symbol.name ?? "") &&
    node.args.length === 3 && node.expr.names === null && node.dots === null;
}

/** Whether the node is likely to give a string. */
export function isText(node: Node, { surroundings }: ScalarCode): boolean {
  const source = node instanceof Index ? node.object : node;
  if (source instanceof Variable) return surroundings.sampleOf(source.expr).type === "character";
  return node.expr.type === "character" || isSubstring(node);
}

function substringCode({ reference, args: [whole, ...ends] }: CallNode, code: ScalarCode): string {
  if (code.unit.isTraced || !code.surroundings.assumeBase(reference!.symbol)) throw UNFIT;
  const text = emitStringElement(whole, code), [first, last] = ends.map((end) => code.named(code.position(end)));
  code.failIf(code.unit.js`!(${fitsInteger(first)} && ${fitsInteger(last)})`);
  code.operations++;
  return code.copied(code.unit.js`${slice}(${text}, ${first}, ${last})`);
}

/** A name for the text of the string, for comparing it. */
export function textCode(node: Node, code: ScalarCode): string {
  const element = emitStringElement(node, code);
  if (node instanceof Constant) return code.unit.constant(v.firstString(node.expr));
  return code.copied(code.unit.js`${v.getText}(${element})`);
}

/** A name for the string with its declared encoding. */
export function emitStringElement(node: Node, code: ScalarCode): string {
  if (node instanceof Constant && node.expr.type === "character" && node.expr.attrs === null) {
    if (node.expr.length !== 1 || v.stringAt(node.expr, 0) === null) throw UNFIT;
    return code.unit.constant(v.getStringElement(node.expr, 0));
  }
  if (isSubstring(node)) return substringCode(node, code);
  const now = node instanceof Variable ? code.surroundings.sampleOf(node.expr) : v.NULL;
  if (v.lengthOf(now) > 1) throw UNFIT;
  let text: string;
  if (node instanceof Index && !node.sawList && node.second === null) {
    code.surroundings.assumeInlined(node);
    text = code.copied(`peekStringAt(${code.boxed(node.object)}, ${code.position(node.first)})`);
    code.counted({ tag: DOUBLE, number: "0", isSound: true });
  } else text = code.copied(`peekString(${code.boxed(node)})`);
  code.failIf(`${text} === null`);
  return text;
}
