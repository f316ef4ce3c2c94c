/** Scalar code for one statement among others that are not scalar. It reads and writes R's variables themselves. */
import type { CallNode } from "../../eval/calls.ts";
import type { Node } from "../../eval/node.ts";
import { Reference, type Target } from "../../eval/variables.ts";
import { NULL, type RSymbol } from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import type { Frameless } from "./frameless.ts";
import { callFrameless } from "./frameless_calls.ts";
import { isPlainScalar, peek } from "./peeks.ts";
import type { ScalarCode } from "./scalars.ts";
import { isFresh, storeInBoxed } from "./stores.ts";
import { type Change, Surroundings } from "./surroundings.ts";
import type { Scalar } from "./tags.ts";

export class Direct extends Surroundings {
  readonly hidesVariables = false;

  boxed(symbol: RSymbol): string {
    return this.unit.peeked(new Reference(symbol, this.scope));
  }

  override operand(symbol: RSymbol, code: ScalarCode): string {
    const { hops, slot } = new Reference(symbol, this.scope);
    const isFormal = hops === 0 && slot >= 0 && slot < this.scope!.formalCount;
    return isFormal && code.isSurelyNeeded && code.effects === 0 ? `forcedIfPlain(slots[${slot}])` : this.boxed(symbol);
  }

  scalar(symbol: RSymbol, code: ScalarCode): Scalar {
    const now = peek(new Reference(symbol, this.scope), this.unit.sample);
    if (now !== NULL && !isPlainScalar(now)) throw UNFIT;
    return code.sound(code.unboxed(code.copied(this.operand(symbol, code))));
  }

  element(symbol: RSymbol, positions: string[], code: ScalarCode): Scalar {
    return code.elementOfBoxed(code.copied(this.boxed(symbol)), positions);
  }

  call(node: CallNode, code: ScalarCode, hasResult: boolean): Scalar {
    if (this.marksStatements) throw UNFIT;
    const enclosure = (callee: Frameless) => {
      const env = code.copied(this.unit.js`${callee}.enclosureOf(peekFunction(${node.reference}, env))`);
      code.failIf(`${env} === null`);
      return env;
    };
    return callFrameless(node, code, { depth: "frame.depth + 1", hasResult, enclosure });
  }

  assign(targets: Target[], node: Node, code: ScalarCode): string {
    if (targets.length > 1 || (this.unit.isTraced && !isFresh(node))) throw UNFIT;
    const [target] = targets, { tag, number } = code.sound(code.scalar(node)), value = `box(${tag}, ${number})`;
    const { js } = this.unit;
    if (target.slot < 0) return js`${target}.assign(env, ${value});`;
    return js`setLocal(slots, ${target.slot}, ${value}, ${target}, env);`;
  }

  store(target: Target, positions: string[], value: Scalar, change: Change, code: ScalarCode): string {
    if (change === "growth") throw UNFIT;
    return storeInBoxed(code.copied(this.container(target)), positions, value, code);
  }

  container(target: Target): string {
    const { js } = this.unit;
    return target.slot < 0 ? js`owned(${target}, env)` : js`ownedIn(slots[${target.slot}])`;
  }
}
