/**
 * `<-`, `=` and `<<-`. A replacement such as `a$b[i] <- v` goes down through the parts and back up. Each value on the
 * way comes with `held`, the number of its references that belong to the place being assigned: if it has no others,
 * it is changed in place.
 */
import { assign } from "../builtins/subset/assign.ts";
import { assignElement } from "../builtins/subset/assign_element.ts";
import { putFew } from "../builtins/subset/few.ts";
import { putRectangle } from "../builtins/subset/rectangles.ts";
import { grow } from "../builtins/subset/resize.ts";
import * as v from "../values/mod.ts";
import { type Call, type Environment, RError, type RSymbol, type RValue } from "../values/mod.ts";
import { type CallNode, evaluated } from "./calls.ts";
import { applyClosure } from "./closures.ts";
import { nameIn } from "./control.ts";
import { applyMethod, internalMethod, primitiveMethod } from "./dispatch.ts";
import { setField } from "./fields.ts";
import { cellOffset, Field, fieldName, Index, namedOffset, plainOffset } from "./indexing.ts";
import { subscriptList, subscriptValue, variableName } from "./indexing.ts";
import { applyFunction, quoted } from "./invoke.ts";
import { findBinding, valueOfVariable } from "./lookup.ts";
import { type Generic, genericNamed, s4Hooks } from "./methods.ts";
import { promiseFor } from "./natives.ts";
import { Constant, type Context, Inlined, type Node } from "./node.ts";
import { plainNumber } from "./operators.ts";
import { answerPoll, pollFlags } from "./poll.ts";
import { applyPrimitive, definitionOf, runPrimitive } from "./primitives.ts";
import { SlotAccess } from "./slots.ts";
import { state } from "./stack.ts";
import { Target, Variable } from "./variables.ts";

export class Assignment extends Inlined {
  readonly value: Node = this.context.operand(this.expr.args[1]);
  readonly target: Target;

  constructor(call: Call, symbol: RSymbol, context: Context, variable: RSymbol, isOuter: boolean) {
    super(call, symbol, context);
    this.target = new Target(variable, context.scope, isOuter);
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    const value = this.value.eval(env);
    this.target.assign(env, value);
    state.visible = false;
    return value;
  }
}

const TEMPORARY = v.symbol("*tmp*");

/** Stores one element if that changes neither the vector's type nor its length, and says whether it did. */
function storeElement(x: RValue, offset: number, value: RValue, isElement: boolean): boolean {
  if (offset < 0) return false;
  if (x.type === "list") {
    if (!isElement || value === v.NULL) return false;
    v.setElement(x, offset, value);
  } else if (x.type === "character") {
    if (value.type !== "character" || value.length !== 1) return false;
    x.data[offset] = v.getStringElement(value, 0);
  } else if (!v.isNumeric(value) || value.length !== 1) return false;
  else if (x.type === "double") {
    x.data[offset] = value.type === "double" ? v.numberAt(value, 0) : v.integerToDouble(v.numberAt(value, 0));
  } else if (x.type === value.type) x.data[offset] = v.numberAt(value, 0);
  else return false;
  return true;
}

/** Stores one element just past the end of a vector that has no attributes, if it keeps its type. */
function appendElement(x: RValue, index: RValue, value: RValue, isElement: boolean): boolean {
  if (x.attrs !== null || !v.isVector(x) || index.type === "logical" || plainNumber(index) !== x.length + 1) {
    return false;
  }
  const isOfType = x.type === "double"
    ? v.isNumeric(value)
    : value.type === x.type && (v.isNumeric(x) || x.type === "character");
  const isElementOfType = isOfType && v.lengthOf(value) === 1;
  if (x.type === "list" ? !isElement || value === v.NULL : !isElementOfType) return false;
  grow(x, x.length + 1, null);
  return storeElement(x, x.length - 1, value, isElement);
}

const SLOT_SETTER = v.symbol("@<-");

/** One call on the left of a replacement, with `*tmp*` as its first argument. */
export class Part {
  readonly getter: Node;
  readonly setterCall: Call;
  /** The getter's arguments, for the general case. */
  private readonly general: CallNode;
  private readonly setter: CallNode;
  readonly setterSymbol: RSymbol | null;
  private readonly generic: Generic | null;
  private readonly name: v.CharacterVector | null;
  /** Whether it has done anything but store one number, which tells the compiler what to expect. */
  sawOther = false;
  sawList = false;
  /** Whether it has had to copy or lengthen a vector. */
  sawChange = false;

  constructor(part: Call, private readonly whole: Replacement) {
    const { context, expr } = whole, { fn } = part;
    const call = new v.Call(fn, [TEMPORARY, ...part.args.slice(1)], part.names);
    this.getter = context.operand(call);
    this.general = context.ordinaryCall(call);
    const setterOf = (name: RValue) => v.symbol(`${nameIn(name)}<-`);
    const setter = fn.type === "language" ? new v.Call(fn.fn, [fn.args[0], setterOf(fn.args[1])]) : setterOf(fn);
    const names = [...call.names ?? call.args.map(() => ""), "value"];
    this.setterCall = new v.Call(setter, [...call.args, expr.args[1]], names);
    this.setter = context.ordinaryCall(this.setterCall);
    const isInlined = this.getter instanceof Index || this.getter instanceof Field;
    this.setterSymbol = isInlined ? setter as RSymbol : null;
    this.generic = isInlined ? genericNamed(this.setterSymbol!.name) : null;
    this.name = this.getter instanceof Field ? fieldName(part.args[1]) : null;
  }

  /** Whether this is `[`, `[[` or `$` with its usual meaning. */
  isInlined(env: Environment): boolean {
    const { setterSymbol: symbol } = this, getter = this.getter as Inlined;
    if (symbol === null || (getter.symbol.boundOutsideBase && getter.isRedefined(env))) return false;
    return !symbol.boundOutsideBase || this.setter.callee(env) === v.baseEnv.get(symbol.name);
  }

  get(x: RValue, env: Environment): RValue {
    if (this.getter instanceof SlotAccess && !this.getter.symbol.boundOutsideBase && v.isS4(x)) {
      return this.getter.from(x, env);
    }
    if (this.isInlined(env)) return (this.getter as Index | Field).from(x, env);
    const { general } = this, dots = general.dotsIn(env);
    return applyFunction(
      general.callee(env),
      general.promises(env, dots, x),
      general.namesWith(dots),
      general.expr,
      env,
    );
  }

  /** Whether what `get` gives is stored in `x` itself, and is replaced by `set`. */
  holdsDirectly(x: RValue, env: Environment): boolean {
    if ((x.type !== "list" && x.type !== "environment") || !this.isInlined(env)) return false;
    if (this.getter instanceof Index && !this.getter.isElement) return false;
    if (!v.isObject(x)) return true;
    const getter = genericNamed((this.getter as Inlined).symbol.name);
    return internalMethod(this.generic!, null, x, env) === null && internalMethod(getter, null, x, env) === null;
  }

  /** The position from 0 of this part in a list without a class, if no code has to run to find it; or else -1. */
  offsetIn(x: RValue, env: Environment): number {
    const { getter, setterSymbol } = this;
    if (x.type !== "list" || v.isObject(x) || setterSymbol === null) return -1;
    if (setterSymbol.boundOutsideBase || (getter as Inlined).symbol.boundOutsideBase) return -1;
    if (getter instanceof Field) return getter.offsetIn(x);
    const { isElement, first, second } = getter as Index;
    if (!isElement || second !== null || first.expr.type === "language") return -1;
    const binding = first instanceof Variable ? first.reference.binding(env) : first.expr;
    const index = binding.type === "promise" ? binding.value : binding;
    if (index === null || index.flags & v.INDIRECT) return -1;
    return index.type === "character" ? namedOffset(x, index) : plainOffset(index as RValue, x.length);
  }

  /** `x` with this part replaced. `isLast` says that `value` is the right-hand side itself. */
  set(x: RValue, held: number, value: RValue, isLast: boolean, env: Environment): RValue {
    if (this.getter instanceof SlotAccess && !SLOT_SETTER.boundOutsideBase && v.isS4(x)) {
      const { name } = this.getter;
      return this.lending(x, held, value, () => s4Hooks.assignSlot(x, name, value));
    }
    if (!this.isInlined(env)) return this.callSetter(x, held, value, isLast, env);
    const dispatch = x.attrs !== null && x.attrs.classes !== null ? internalMethod(this.generic!, null, x, env) : null;
    const { getter } = this;
    if (dispatch !== null) {
      this.sawOther = true;
      const subscripts = this.name !== null
        ? [this.name]
        : this.general.args.slice(1).map((node) => promiseFor(node, env));
      const args = [this.temporary(x, held), ...subscripts, this.valueArgument(value, isLast)];
      return applyMethod(dispatch, args, this.setterCall.names, this.shownCall(value));
    }
    if (!(getter instanceof Index)) return this.setField(x, held, value);
    const i = v.retain(subscriptValue(getter.first, env));
    const j = getter.second === null ? null : subscriptValue(getter.second, env);
    const k = getter.lastSubscript(j, env);
    i.refs--;
    return this.setSubscripted(x, held, i, j, k, value);
  }

  setSubscripted(x: RValue, held: number, i: RValue, j: RValue | null, k: RValue | null, value: RValue): RValue {
    const { isElement } = this.getter as Index;
    const key = x.type === "environment" && isElement && j === null ? variableName(i) : null;
    if (key !== null) {
      this.sawOther = true;
      (x as Environment).set(key, value);
      return x;
    }
    if (x.refs > held && v.isVector(x)) {
      x = v.duplicate(x);
      held = 0;
      this.sawChange = true;
    }
    const isNamed = i.type === "character" && j === null;
    if (
      x !== value && v.isVector(x) &&
      storeElement(x, isNamed ? namedOffset(x, i) : cellOffset(x, i, j, k), value, isElement)
    ) {
      if (isNamed || !v.isNumeric(value) || value.length !== 1) this.sawOther = true;
      if (x.type === "list") this.sawList = true;
      return x;
    }
    if (!v.isNumeric(x) || !v.isNumeric(value) || value.length !== 1 || v.lengthOf(i) !== 1) this.sawOther = true;
    this.sawChange = true;
    if (j === null && x !== value && appendElement(x, i, value, isElement)) return x;
    if (k === null && !isElement && x !== value && (j === null ? putFew(x, i, value) : putRectangle(x, i, j, value))) {
      return x;
    }
    const indices = subscriptList(i, j, k);
    return this.lending(
      x,
      held,
      value,
      () => (isElement ? assignElement : assign)(x, indices, 0, indices.length, value),
    );
  }

  setField(x: RValue, held: number, value: RValue): RValue {
    const { name } = this.getter as Field;
    if (!v.isNumeric(value) || value.length !== 1 || x.type !== "list") this.sawOther = true;
    if (x.type === "environment") {
      x.set(name, value);
      return x;
    }
    if (x.type === "list") {
      if (x.refs > held) {
        x = v.duplicate(x);
        held = 0;
      }
      const at = value === v.NULL ? -1 : (this.getter as Field).offsetIn(x);
      if (at >= 0) {
        this.sawList = true;
        v.setElement(x, at, value);
        return x;
      }
    }
    return this.lending(x, held, value, () => setField(x, this.name!, value));
  }

  /** Runs a primitive's code with `x` looking as if the place being assigned did not hold it. */
  private lending(x: RValue, held: number, value: RValue, body: () => RValue): RValue {
    const { frame } = state;
    frame.primitiveCall = this.whole.expr;
    x.refs -= held;
    try {
      const result = body();
      if (pollFlags[0] !== 0) answerPoll();
      frame.primitiveCall = null;
      return result;
    } catch (thrown) {
      // For a subscript out of range, GNU R blames the call of the replacement function.
      if (thrown instanceof RError && /subscript out of bounds|^no such index|in vectorIndex$/.test(thrown.message)) {
        thrown.details.call = this.shownCall(value);
      }
      throw thrown;
    } finally {
      x.refs += held;
    }
  }

  private callSetter(x: RValue, held: number, value: RValue, isLast: boolean, env: Environment): RValue {
    const { general } = this, fn = this.setter.callee(env), dots = general.dotsIn(env);
    const names = this.setter.namesWith(dots);
    const definition = fn.type === "builtin" ? definitionOf(fn) : null;
    if (definition !== null && !(definition.dispatch && v.isObject(x) && primitiveMethod(definition, x, null, env))) {
      const values = general.values(env, dots, x, definition.allowsEmpty);
      values.push(value);
      return this.lending(x, held, value, () => runPrimitive(definition, values, names, this.whole.expr, env));
    }
    const args = general.promises(env, dots, v.NULL);
    args[0] = this.temporary(x, held);
    args.push(this.valueArgument(value, isLast));
    if (fn.type === "closure") return applyClosure(fn, args, names, this.shownCall(value), env);
    return applyPrimitive(fn, args, names, this.shownCall(value), env);
  }

  private temporary(x: RValue, held: number): v.Argument {
    return evaluated(this.general.args[0], x.refs > held && v.isVector(x) ? v.duplicate(x) : x);
  }

  private valueArgument(value: RValue, isLast: boolean): v.Argument {
    return evaluated(isLast ? this.whole.value : new Constant(v.symbol("*vtmp*")), value);
  }

  /** Errors in a replacement function show the value, not the code that gave it. */
  private shownCall(value: RValue): Call {
    const { fn, args, names } = this.setterCall, call = new v.Call(fn, args.with(-1, quoted(value)), names);
    if (call.args.at(-1) === value) value.refs--;
    return call;
  }
}

export class Replacement extends Inlined {
  readonly value: Node = this.context.operand(this.expr.args[1]);
  readonly target: Target;
  /** The innermost, which applies to the variable itself, comes first. */
  readonly parts: Part[];

  constructor(call: Call, symbol: RSymbol, context: Context, variable: RSymbol, parts: Call[], isOuter: boolean) {
    super(call, symbol, context);
    this.target = new Target(variable, context.scope, isOuter);
    this.parts = parts.map((part) => new Part(part, this));
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    return this.apply(this.value.eval(env), env);
  }

  /** Assigns `value`, and gives it back. */
  apply(value: RValue, env: Environment): RValue {
    const { target } = this;
    value.refs++;
    let binding = target.binding(env), held = 1;
    if (binding.flags & v.INDIRECT) {
      if (binding.type !== "promise" || binding.refs !== 1) held = 0;
      this.parts[0].sawChange = true;
      if (binding === v.UNBOUND && !target.isOuter) binding = findBinding(target.name, env.parent);
      binding = valueOfVariable(binding, target.name, binding === v.UNBOUND ? env.parent ?? env : env);
    }
    const updated = this.update(0, binding as RValue, held, value, env);
    if (target.slot < 0 || env.slots[target.slot] !== updated) target.assign(env, updated);
    value.refs--;
    state.visible = false;
    return value;
  }

  /** Does the only part, a subscript of a value without a class, once the subscripts are known. `value` has been held meanwhile. */
  finish(x: RValue, i: RValue, j: RValue | null, k: RValue | null, value: RValue, env: Environment): RValue {
    const { target } = this, updated = this.parts[0].setSubscripted(x, 1, i, j, k, value);
    if (target.slot < 0 || env.slots[target.slot] !== updated) target.assign(env, updated);
    value.refs--;
    state.visible = false;
    return value;
  }

  private update(level: number, x: RValue, held: number, value: RValue, env: Environment): RValue {
    const part = this.parts[level];
    if (level === this.parts.length - 1) return part.set(x, held, value, true, env);
    if (x.refs > held && v.isVector(x)) {
      x = v.duplicate(x);
      held = 0;
    }
    const offset = part.offsetIn(x, env);
    if (offset >= 0) part.sawList = true;
    // The getter must not take a fresh copy for a temporary that it may reuse.
    x.refs++;
    const inner = offset < 0 ? part.get(x, env) : (x as v.List).store![offset];
    x.refs--;
    const updated = this.update(level + 1, inner, offset >= 0 || part.holdsDirectly(x, env) ? 1 : 0, value, env);
    if (offset >= 0 && updated !== v.NULL && x.refs <= held && part.offsetIn(x, env) === offset) {
      v.setElement(x as v.List, offset, updated);
      return x;
    }
    updated.refs++;
    const result = part.set(x, held, updated, false, env);
    updated.refs--;
    return result;
  }
}
