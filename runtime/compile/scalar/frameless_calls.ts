/** Code for a call of a function that runs without a frame. Its arguments are worked out before the call. */
import type { CallNode } from "../../eval/calls.ts";
import { Constant, type Node } from "../../eval/node.ts";
import * as v from "../../values/mod.ts";
import type { RValue } from "../../values/mod.ts";
import { attempt, UNFIT } from "../unit.ts";
import { symbolsIn } from "./formals.ts";
import { type Frameless, framelessFor, matched, type Variant } from "./frameless.ts";
import { peekFunction } from "./peeks.ts";
import { MIXED, UNSEEN } from "./places.ts";
import type { ScalarCode } from "./scalars.ts";
import type { Scalar, Tag } from "./tags.ts";

function containsCall({ expr }: { expr: RValue }): boolean {
  if (expr.type !== "language") return false;
  const isOwn = expr.fn.type !== "symbol" || !v.baseEnv.has(expr.fn.name);
  return isOwn || expr.args.some((argument) => containsCall({ expr: argument }));
}

/** What a formal is given: the code of a number or a vector, or nothing. */
interface Given {
  readonly type: number;
  readonly tag: Tag;
  readonly value: string | null;
}

const NOTHING: Given = { type: UNSEEN, tag: 0, value: null };

function argumentsFor(callee: Frameless, node: CallNode, code: ScalarCode): Given[] {
  const { names } = callee.scope.signature, { effects, isSurelyNeeded } = code;
  const all = matched(callee, node).map((argument, position): Given => {
    if (callee.vectors.has(names[position])) {
      return { ...NOTHING, value: argument === undefined ? "NULL" : code.boxed(argument) };
    }
    if (callee.idle.has(names[position])) return NOTHING;
    // Evaluating early is harmless, unless it takes long and turns out to be needless.
    if (argument !== undefined && containsCall(argument) && !callee.strict.has(names[position])) throw UNFIT;
    const given = argument ?? callee.scope.defaults.find(({ slot }) => slot === position)?.node;
    if (given === undefined || (argument === undefined && !(given instanceof Constant))) return NOTHING;
    code.isSurelyNeeded = isSurelyNeeded && callee.strict.has(names[position]);
    const scalar = argument === undefined ? attempt(() => code.scalar(given)) : code.scalar(given);
    code.isSurelyNeeded = isSurelyNeeded;
    if (scalar === null) return NOTHING;
    const { tag, number } = code.sound(scalar);
    return { type: typeof tag === "string" ? MIXED : tag, tag, value: number };
  });
  // The callee decides when an argument has its effect.
  if (code.effects > effects) throw UNFIT;
  return all;
}

/** Whether the argument's value may depend on how far the callee has come. */
function mayBeChanged(argument: Node, changed: v.RSymbol[]): boolean {
  return containsCall(argument) || symbolsIn(argument.expr).some((symbol) => changed.includes(symbol));
}

/** Where a call stands. */
export interface CallSite {
  readonly depth: string;
  readonly hasResult: boolean;
  /** The code for the callee's environment. */
  enclosure(callee: Frameless): string;
  /** Set if the callee is not found by the call's name. */
  readonly callee?: Frameless;
  /** For a call from another function without a frame. */
  readonly inner?: { caller: Variant; ownResultType(): number };
}

export function callFrameless(node: CallNode, code: ScalarCode, site: CallSite): Scalar {
  const { js, sample } = code.unit, { inner } = site, { draws } = code;
  const callee = site.callee ?? framelessFor(node.seen ?? peekFunction(node.reference!, sample), node.expr);
  const given = argumentsFor(callee, node, code);
  const variant = callee.variantFor(given.map(({ type }) => type), site.hasResult), changed = callee.assigned("any");
  const resultType = variant === inner?.caller && site.hasResult ? inner.ownResultType() : variant.resultType;
  const args = given.flatMap(({ tag, value }, i) =>
    value === null ? [] : variant.types[i] === MIXED ? [tag, value] : value
  );
  if (code.draws > draws + 1) throw UNFIT;
  if (changed.length > 0) {
    if (node.args.some((argument) => mayBeChanged(argument, changed))) throw UNFIT;
    if (code.effects++ === 0 && inner === undefined) {
      code.prepare("closeJournal(false);", "closeJournal(true);", "closeJournal(false);");
    }
  }
  const run = variant === inner?.caller
    ? callee.name
    : variant.resultType === null
    ? js`${variant}.run`
    : js`${variant.run}`;
  const number = code.copied(`${run}(${[site.enclosure(callee), site.depth, ...args]})`);
  code.add(`if (${number} !== ${number}) { ${inner ? "" : js`${callee}.noteFailure();`} ${code.fail} }`);
  const tag = resultType !== null && resultType > 0 ? resultType : site.hasResult ? code.copied("returned.tag") : 0;
  return { tag, number, isSound: true };
}
