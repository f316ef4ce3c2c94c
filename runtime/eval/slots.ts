/** `x@name` and `x@name <- value`. A slot is an attribute; whatever needs the class goes to the methods package. */
import * as v from "../values/mod.ts";
import { type Environment, NULL, RError, type RValue } from "../values/mod.ts";
import { evaluated } from "./calls.ts";
import { nameIn } from "./control.ts";
import { applyMethod, internalMethod } from "./dispatch.ts";
import { genericNamed, s4Hooks } from "./methods.ts";
import { Inlined, type Node } from "./node.ts";
import { plainNumber } from "./operators.ts";
import { state } from "./stack.ts";

/** What a slot holds in place of `NULL`, which no attribute can be. */
const NULL_SLOT = v.symbol("\x01NULL\x01");

export function storedSlot(x: RValue, name: string): RValue | null {
  const value = v.getAttr(x, name);
  return value === NULL ? null : value === NULL_SLOT ? NULL : value;
}

export function slotOf(x: RValue, name: string): RValue {
  return (name === "row.names" ? null : storedSlot(x, name)) ?? s4Hooks.computedSlot(x, name);
}

/** Changes `x` itself, and checks nothing. */
export function setSlot<V extends RValue>(x: V, name: string, value: RValue): V {
  return v.setAttr(x, name, value === NULL ? NULL_SLOT : value);
}

export class SlotAccess extends Inlined {
  readonly object: Node = this.context.operand(this.expr.args[0]);
  /** The symbol's own string, so that comparing it with attributes' names is quick. */
  readonly name: string = v.symbol(nameIn(this.expr.args[1])!).name;

  /** Whether it has given anything but a plain number, which tells the compiler what to expect. */
  sawOther = false;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    const object = this.object.eval(env), value = this.from(object, env);
    if (!this.sawOther && (object.type !== "S4" || !(plainNumber(value) < Infinity))) this.sawOther = true;
    return value;
  }

  from(x: RValue, env: Environment): RValue {
    const { name } = this;
    if (!v.isS4(x)) {
      const dispatch = v.isObject(x) ? internalMethod(genericNamed("@"), null, x, env) : null;
      if (dispatch !== null) return applyMethod(dispatch, [evaluated(this.object, x), v.string(name)], null, this.expr);
      if (name !== ".Data") {
        const message = `no applicable method for \`@\` applied to an object of class "${v.classOf(x)[0]}"`;
        throw new RError(message, { call: this.expr });
      }
    }
    const value = slotOf(x, name);
    state.visible = true;
    return value;
  }
}
