/** `x[i]`, `x[[i]]` and `x$name`. One element of a plain vector or matrix is fetched here. */
import { extractElement } from "../builtins/subset/element.ts";
import { takeFew } from "../builtins/subset/few.ts";
import { takeRectangle } from "../builtins/subset/rectangles.ts";
import { extract } from "../builtins/subset/extract.ts";
import * as v from "../values/mod.ts";
import { type Call, type Environment, MISSING_ARG, type RSymbol, type RValue } from "../values/mod.ts";
import { evaluated } from "./calls.ts";
import { nameIn } from "./control.ts";
import { applyMethod, internalMethod } from "./dispatch.ts";
import { getField } from "./fields.ts";
import { type Generic, genericNamed, s4Hooks, selectMethod } from "./methods.ts";
import { isMissingNode, promiseFor } from "./natives.ts";
import { type Context, Inlined, type Node } from "./node.ts";
import { plainNumber } from "./operators.ts";
import { answerPoll, pollFlags } from "./poll.ts";
import { state } from "./stack.ts";
import { LocalVariable } from "./variables.ts";

/** A subscript's value. An empty or missing one gives `MISSING_ARG`. */
export function subscriptValue(node: Node, env: Environment): RValue {
  if (node instanceof LocalVariable) {
    const binding = env.slots[node.reference.slot];
    if (!(binding.flags & v.INDIRECT)) return binding as RValue;
  }
  return node.expr.type === "symbol" && isMissingNode(node, env) ? MISSING_ARG : node.eval(env);
}

/** The position from 0 that a plain positive number selects among `extent`, or -1. */
export function plainOffset(index: RValue, extent: number): number {
  if ((index.type !== "integer" && index.type !== "double") || index.length !== 1 || index.attrs !== null) return -1;
  const position = index.store === null ? index.first : index.store[0];
  return position >= 1 && position <= extent ? (position | 0) - 1 : -1;
}

/** `x[[index]]` if `x` is a list and that is a position in it, or else `null`. */
export function listElement(x: RValue, index: RValue): RValue | null {
  const offset = x.type === "list" ? plainOffset(index, x.length) : -1;
  return offset < 0 ? null : (x as v.List).store![offset];
}

/** The position from 0 of the element that a single string names exactly, or -1. */
export function namedOffset({ attrs }: RValue, index: RValue): number {
  const name = attrs === null || attrs.names === null || attrs.names.length > MOST_SCANNED ? null : variableName(index);
  return name === null ? -1 : v.indexOfText(attrs!.names!.data, name);
}

/** More names than this are worth a hash table. */
const MOST_SCANNED = 64;

/** The position from 0 of the one element that one to three subscripts select, or -1. */
export function cellOffset(x: v.AnyVector, i: RValue, j: RValue | null, k: RValue | null): number {
  if (j === null) return plainOffset(i, x.length);
  const dim = x.attrs === null ? null : x.attrs.dim;
  if (dim === null || dim.length !== (k === null ? 2 : 3)) return -1;
  const row = plainOffset(i, dim[0]), column = plainOffset(j, dim[1]), layer = k === null ? 0 : plainOffset(k, dim[2]);
  return row < 0 || column < 0 || layer < 0 ? -1 : row + dim[0] * (column + dim[1] * layer);
}

export function subscriptList(i: RValue, j: RValue | null, k: RValue | null): RValue[] {
  return j === null ? [i] : k === null ? [i, j] : [i, j, k];
}

/** The name that a subscript of an environment spells, if it is a valid one. */
export function variableName(index: RValue): string | null {
  return index.type === "character" && index.length === 1 ? v.stringAt(index, 0) || null : null;
}

/** Whether one element taken with `[` has no attributes. */
export function yieldsBareElement(x: RValue, subscripts: number): boolean {
  const { attrs } = x;
  if (attrs === null || (attrs.earlier === null && attrs.dim !== null)) return true;
  if (attrs.classes !== null) return false;
  if (subscripts === 1) return attrs.names === null && attrs.dim?.length !== 1;
  // An array with labels along one side only names the element after those.
  const labels = v.dimnamesOf(x);
  return labels === null || !labels.data.includes(v.NULL);
}

/** `[` or `[[` with one to three subscripts that have no names. */
export class Index extends Inlined {
  readonly object: Node = this.context.operand(this.expr.args[0]);
  readonly first: Node = this.context.operand(this.expr.args[1]);
  readonly second: Node | null = this.expr.args.length > 2 ? this.context.operand(this.expr.args[2]) : null;
  readonly third: Node | null = this.expr.args.length > 3 ? this.context.operand(this.expr.args[3]) : null;
  readonly subscripts: readonly Node[] = [this.first, this.second, this.third].filter((node) => node !== null);
  override quiet: boolean = this.object.quiet && this.subscripts.every(({ quiet }) => quiet);
  /** Whether it has done anything but fetch one number, which tells the compiler what to expect. */
  sawOther = false;
  sawList = false;
  private readonly generic: Generic;

  constructor(call: Call, symbol: RSymbol, context: Context, readonly isElement: boolean) {
    super(call, symbol, context);
    this.generic = genericNamed(isElement ? "[[" : "[");
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    return this.from(this.object.eval(env), env);
  }

  /** Goes on once the object is known. */
  from(x: RValue, env: Environment): RValue {
    const result = x.attrs !== null && x.attrs.classes !== null ? this.dispatch(x, env) : null;
    if (result !== null) return result;
    x.refs++;
    const i = subscriptValue(this.first, env);
    i.refs++;
    const j = this.second === null ? null : subscriptValue(this.second, env);
    const k = this.lastSubscript(j, env);
    i.refs--;
    x.refs--;
    return this.apply(x, i, j, k);
  }

  /** The third subscript, if there is one, worked out with the second held. */
  lastSubscript(second: RValue | null, env: Environment): RValue | null {
    if (this.third === null) return null;
    second!.refs++;
    const third = subscriptValue(this.third, env);
    second!.refs--;
    return third;
  }

  /** The result of the object's method, if it has one. */
  dispatch(x: RValue, env: Environment): RValue | null {
    this.sawOther = true;
    const dispatch = internalMethod(this.generic, null, x, env);
    if (dispatch === null) return null;
    const args = [evaluated(this.object, x)];
    for (const subscript of this.subscripts) args.push(promiseFor(subscript, env));
    return applyMethod(dispatch, args, null, this.expr);
  }

  apply(x: RValue, i: RValue, j: RValue | null, k: RValue | null): RValue {
    state.visible = true;
    if (x.type === "list" ? this.isElement : v.isAtomic(x)) {
      const offset = cellOffset(x as v.AnyVector, i, j, k);
      if (
        offset >= 0 && (this.isElement ? x.type === "list" || !v.isObject(x) : yieldsBareElement(x, j === null ? 1 : 2))
      ) {
        const element = v.elementAt(x as v.AnyVector, offset);
        if (x.type === "list") this.sawList = true;
        if (!v.isNumeric(x) && !(plainNumber(element) < Infinity)) this.sawOther = true;
        return element;
      }
    }
    this.sawOther = true;
    const few = j === null && !this.isElement
      ? takeFew(x, i)
      : j !== null && k === null && !this.isElement
      ? takeRectangle(x, i, j)
      : null;
    if (few !== null) return few;
    const key = this.isElement && j === null ? variableName(i) : null;
    if (key !== null && x.type === "environment") {
      const binding = x.binding(key);
      if (binding === v.UNBOUND) return v.NULL;
      if (!(binding.flags & v.INDIRECT)) return binding as RValue;
    } else if (key !== null && v.isVector(x) && (x.type === "list" || !v.isObject(x))) {
      const at = namedOffset(x, i);
      if (at >= 0) return v.elementAt(x, at);
    }
    const { frame } = state, indices = subscriptList(i, j, k);
    frame.primitiveCall = this.expr;
    const result = this.isElement ? extractElement(x, indices) : extract(x, indices);
    if (pollFlags[0] !== 0) answerPoll();
    frame.primitiveCall = null;
    if (x !== result) v.discard(x);
    if (i !== result) v.discard(i);
    state.visible = true;
    return result;
  }
}

/** The name after `$` as the method of `$` or `$<-` takes it. */
export function fieldName(expr: RValue): v.CharacterVector {
  return v.retain(new v.Vector<"character", v.RString[], v.RString>("character", 1, null, nameIn(expr)));
}

export class Field extends Inlined {
  readonly object: Node = this.context.operand(this.expr.args[0]);
  readonly name: string = nameIn(this.expr.args[1])!;
  override quiet: boolean = this.object.quiet;
  /** Whether it has given anything but a plain number, which tells the compiler what to expect. */
  sawOther = false;
  private readonly generic = genericNamed("$");
  /** The attributes of the last list without a class that had the name, and its position there. */
  plainAttrs: v.Attributes | undefined = undefined;
  private names: v.CharacterVector | null = null;
  position = -1;

  /** The position from 0 of exactly this name, or -1. */
  offsetIn({ attrs }: RValue): number {
    if (attrs === null || attrs.names === null) return -1;
    if (attrs.names !== this.names) {
      this.position = v.indexOfText((this.names = attrs.names).data, this.name);
      this.plainAttrs = undefined;
    } else if (this.position >= 0 && attrs.classes === null) this.plainAttrs = attrs;
    return this.position;
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    const value = this.from(this.object.eval(env), env);
    if (!this.sawOther && !(plainNumber(value) < Infinity)) this.sawOther = true;
    return value;
  }

  from(x: RValue, env: Environment): RValue {
    if (x.type === "S4") {
      const field = s4Hooks.field(x, this.name);
      state.visible = true;
      if (field !== null) return field;
    }
    const dispatch = x.attrs !== null && x.attrs.classes !== null ? internalMethod(this.generic, null, x, env) : null;
    if (dispatch === null) return this.apply(x);
    return applyMethod(dispatch, [evaluated(this.object, x), fieldName(this.expr.args[1])], null, this.expr);
  }

  lacksMethod(classes: v.CharacterVector, env: Environment): boolean {
    return classes.attrs === null &&
      selectMethod(this.generic, null, v.getStrings(classes) as string[], 0, env) === null;
  }

  apply(x: RValue): RValue {
    state.visible = true;
    if (x.type === "list") {
      const at = this.offsetIn(x);
      if (at >= 0) return x.store![at];
    } else if (x.type === "environment") {
      const binding = x.binding(this.name);
      if (!(binding.flags & v.INDIRECT)) return binding as RValue;
      const value = v.valueOfBinding(binding) ?? v.NULL;
      state.visible = true;
      return value;
    }
    const { frame } = state;
    frame.primitiveCall = this.expr;
    const result = getField(x, this.name);
    frame.primitiveCall = null;
    return result;
  }
}
