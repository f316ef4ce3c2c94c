/** An inner `for` loop over a numeric vector, which scalar code walks by position. */
import { Field, Index } from "../../eval/indexing.ts";
import type { Node } from "../../eval/node.ts";
import { Variable } from "../../eval/variables.ts";
import { NA_INTEGER, NULL, type RSymbol } from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import { constantItems } from "./items.ts";
import { vectorTag } from "./peeks.ts";
import type { Range } from "./ranges.ts";
import { lengthToRead } from "./reductions.ts";
import type { Counter } from "./routine.ts";
import type { ScalarCode } from "./scalars.ts";
import type { Scalar } from "./tags.ts";

export interface Walk {
  readonly range: Range;
  /** The variable that holds the vector. The loop goes over it as it was, so nothing may change it meanwhile. */
  readonly holder: RSymbol | null;
  /** Generates the code for the element that the counter is at. */
  readonly item: (code: ScalarCode) => Scalar;
}

export function walkDeclarations({ at, over }: Counter): string {
  return over === null ? "" : `let ${at}Items = null, ${at}Tag = 0;`;
}

export function walkOf(sequence: Node, { at, over }: Counter, code: ScalarCode): Walk {
  const { surroundings, unit: { js, isTraced } } = code, constant = constantItems(sequence, code);
  let root = sequence;
  while (root instanceof Index || root instanceof Field) root = root.object;
  const holder = root instanceof Variable ? root.expr : null;
  if (isTraced || (constant === null && holder === null)) throw UNFIT;
  const now = constant ?? (sequence instanceof Variable ? surroundings.sampleOf(sequence.expr) : NULL);
  if (now !== NULL && lengthToRead(now, false) === 0) throw UNFIT;
  const vector = constant === null ? code.boxed(sequence) : js`${constant}`;
  const count = code.copied(js`${lengthToRead}(${vector}, false)`), type = vectorTag(now);
  code.failIf(`${count} === 0 && (peekLength(${vector}) !== 0 || ${vector} === NULL)`);
  if (type !== 0) code.failIf(`vectorTag(${vector}) !== ${type}`);
  code.add(`${at}Items = ${count} === 0 ? null : ${vector}.data; ${at}Tag = vectorTag(${vector});`);
  if (!surroundings.isJournalled) code.add(js`${over}.vector = ${vector};`);
  return {
    range: { first: "1", last: count, step: "1", isEmpty: constant === null ? `${count} === 0` : null },
    holder,
    item: (code) => {
      const number = code.copied(`${at}Items[${at} - 1]`);
      code.failIf(`${number} !== ${number} || ${number} === ${NA_INTEGER}`);
      return { tag: type || `${at}Tag`, number, isSound: true };
    },
  };
}
