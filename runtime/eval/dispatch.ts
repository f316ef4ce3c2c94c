/** S3 dispatch: by `UseMethod`, by `NextMethod`, and from inside primitives. */
import * as v from "../values/mod.ts";
import { type Argument, type ArgumentNames, type Call, type Environment, RError, type RValue } from "../values/mod.ts";
import { applyClosure } from "./closures.ts";
import { protect } from "./conditions.ts";
import { applyFunction, quoted } from "./invoke.ts";
import { findFunction, valueOfVariable } from "./lookup.ts";
import {
  Dispatch,
  dispatchClassOf,
  type Generic,
  genericNamed,
  s4Hooks,
  selectDefault,
  selectMethod,
} from "./methods.ts";
import { applyPrimitive, definitionOf, forceAndRun, type PrimitiveDefinition } from "./primitives.ts";
import { scopeOf } from "./scope.ts";
import { type ArgumentList, type Frame, state } from "./stack.ts";

export function applyMethod(dispatch: Dispatch, args: readonly Argument[], names: ArgumentNames, call: Call): RValue {
  const { method, callerEnv } = dispatch;
  if (dispatch.s4 !== null) return dispatch.s4.apply({ items: args, names }, call, callerEnv);
  if (method.type === "closure") return applyClosure(method, args, names, call, callerEnv, dispatch);
  return applyPrimitive(method, args, names, call, callerEnv);
}

/** The arguments of a closure's call. If the frame did not keep them, its formals stand in. */
export function argumentsOf(frame: Frame): ArgumentList {
  if (frame.extras?.args) return frame.extras.args;
  const items: Argument[] = [], names: string[] = [];
  let isPositional = true;
  for (const name of frame.fn?.type === "closure" ? scopeOf(frame.fn).signature.names : []) {
    const binding = frame.env?.binding(name) ?? v.UNBOUND;
    if (binding.type === "...") {
      items.push(...binding.items);
      names.push(...binding.names ?? binding.items.map(() => ""));
      isPositional = false;
    } else if (binding.type === "promise" ? binding.flags & v.DEFAULT_ARGUMENT : binding.flags & v.INDIRECT) {
      isPositional = false;
    } else {
      items.push(binding as Argument);
      names.push(isPositional ? "" : name);
    }
  }
  return { items, names: names.some((name) => name !== "") ? names : null };
}

/** The value of the first formal, as it was passed. */
export function dispatchObject(frame: Frame): RValue {
  const { signature } = scopeOf(frame.fn as v.Closure);
  if (signature.names.length === 0) throw new RError("generic function must have at least one argument");
  const { items, names } = argumentsOf(frame);
  if (items.length === 0) {
    const first = frame.env?.binding(signature.names[0]);
    return first?.type === "promise" ? first.force() : v.NULL;
  }
  const at = names === null || signature.dotsAt === 0 ? 0 : signature.planFor(items.length, names).targets.indexOf(0);
  const argument = items[Math.max(at, 0)];
  return argument.type === "promise" ? argument.force() : valueOfVariable(argument, signature.names[0]);
}

/** The method that `UseMethod`, in `call`, chooses. */
export function requiredMethod(generic: Generic, object: RValue, callerEnv: Environment, call: Call): Dispatch {
  const classes = dispatchClassOf(object);
  const dispatch = selectMethod(generic, null, classes, 0, callerEnv) ?? selectDefault(generic, classes, callerEnv);
  if (dispatch === null) {
    const shown = classes.length === 1 ? classes[0] : `c('${classes.join("', '")}')`;
    throw new RError(`no applicable method for '${generic.name}' applied to an object of class "${shown}"`, { call });
  }
  return dispatch;
}

export function useMethod(generic: Generic, object: RValue, frame: Frame, call: Call): RValue {
  const dispatch = requiredMethod(generic, object, frame.callerEnv, call);
  const { items, names } = argumentsOf(frame);
  return applyMethod(dispatch, items, names, frame.written);
}

/** The generic and object for which internal dispatch is skipped once, because `NextMethod` has run out of methods. */
let bypass: { generic: string; object: RValue } | null = null;

/** Calls a primitive or internal generic as its own default method. */
export function applyWithoutDispatch(
  fn: v.RFunction,
  generic: string,
  args: ArgumentList,
  call: Call,
  env: Environment,
) {
  const { names } = args;
  let { items } = args;
  if (fn.type === "builtin") {
    for (const item of items) item.refs++;
    const result = forceAndRun(definitionOf(fn), items, names, call, env);
    for (const item of items) v.release(item);
    return result;
  }
  // `$` and `$<-` take the name itself, which the method holds as a string.
  if (fn.type === "special" && items.length > 1) items = items.with(1, v.forceArgument(items[1]));
  bypass = items.length === 0 ? null : { generic, object: v.forceArgument(items[0]) };
  return protect(() => applyFunction(fn, items.slice(), names, call, env), () => bypass = null);
}

/** The S4 dispatcher or S3 method that a primitive or internal generic has for an object. */
export function internalMethod(generic: Generic, group: Generic | null, x: RValue, env: Environment): Dispatch | null {
  if (bypass !== null && bypass.object === x && bypass.generic === generic.name) return bypass = null;
  return s4Method(generic, x, env) ?? selectMethod(generic, group, dispatchClassOf(x), 0, env);
}

function s4Method(generic: Generic, x: RValue, env: Environment, position = 0): Dispatch | null {
  const s4 = x.attrs?.classes?.attrs && v.isS4(x) ? s4Hooks.generic(generic.name, x, position) : null;
  if (s4 === null) return null;
  const dispatch = new Dispatch(generic, null, NO_CLASSES, 0, s4.fn, v.MISSING_ARG, env);
  dispatch.s4 = s4;
  return dispatch;
}

const NO_CLASSES: readonly string[] = [];

const GENERIC_OF: Record<string, string> = { "seq.int": "seq", "as.numeric": "as.double" };

/** The method that a dispatching primitive has for these first two arguments. Only operators look at the second. */
export function primitiveMethod(
  { name, dispatch: kind }: PrimitiveDefinition,
  x: RValue,
  y: RValue | null,
  env: Environment,
  call: RValue = v.NULL,
): Dispatch | null {
  if (kind === "internal") {
    const found = internalMethod(genericNamed(GENERIC_OF[name] ?? name), null, x, env);
    return found ?? (name === "as.double" ? internalMethod(genericNamed("as.numeric"), null, x, env) : null);
  }
  const generic = genericNamed(name), group = genericNamed(kind!);
  const s4 = s4Method(generic, x, env) ?? (y && s4Method(generic, y, env, 1));
  if (s4 !== null) return s4;
  let left = v.isObject(x) ? selectMethod(generic, group, dispatchClassOf(x), 0, env) : null;
  let right = y !== null && v.isObject(y) ? selectMethod(generic, group, dispatchClassOf(y), 0, env) : null;
  if (left !== null && right !== null && !isSameFunction(left.method, right.method)) {
    const [leftName, rightName] = [left.methodName.name, right.methodName.name];
    if (rightName === "Ops.difftime" && /^[+-]\.(POSIXt|Date)$/.test(leftName)) right = null;
    else if (leftName === "Ops.difftime" && /^\+\.(POSIXt|Date)$/.test(rightName)) left = null;
    else if (choosesMethod(x, y!, left, right, call, false)) right = null;
    else if (choosesMethod(y!, x, right, left, call, true)) left = null;
    else {
      v.warn(`Incompatible methods ("${leftName}", "${rightName}") for "${name}"`, v.ENCLOSING_CALL);
      return null;
    }
  }
  const chosen = left ?? right;
  if (chosen !== null) chosen.operands = y === null ? ONE_OPERAND : [left !== null, right !== null];
  return chosen;
}

const ONE_OPERAND = [true];

/** Asks `chooseOpsMethod` whether `own`, the method for the operand `x`, overrides `other`, the method for `y`. */
function choosesMethod(
  x: RValue,
  y: RValue,
  own: Dispatch,
  other: Dispatch,
  call: RValue,
  isReversed: boolean,
): boolean {
  const values = [x, y, own.method, other.method, call, v.bool(isReversed)].map((value) => v.retain(value));
  const shownCall = v.makeCall("chooseOpsMethod", ["x", "y", "mx", "my", "cl", "rev"].map((name) => v.symbol(name)));
  const generic = v.baseEnv.get("chooseOpsMethod") as v.RFunction;
  return v.firstLogical(applyFunction(generic, values, null, shownCall, own.callerEnv)) === 1;
}

function isSameFunction(a: v.RFunction, b: v.RFunction): boolean {
  if (a === b || (a.type === "closure" && b.type === "closure" && a.definition === b.definition)) return true;
  const identical = v.baseEnv.get("identical") as v.RFunction;
  return v.firstLogical(applyFunction(identical, [a, b], null, new v.Call(identical, [a, b]), v.baseEnv)) === 1;
}

/** Calls a primitive's method. Operators drop their arguments' names; summaries always pass `na.rm`. */
export function applyPrimitiveMethod(
  definition: PrimitiveDefinition,
  dispatch: Dispatch,
  args: readonly Argument[],
  names: ArgumentNames,
  call: Call,
): RValue {
  if (definition.dispatch === "Ops") names = null;
  else if (definition.name === "signif" && args.length === 1) [args, names] = [[args[0], v.double(6)], null];
  else if (definition.dispatch === "Summary" && !names?.includes("na.rm")) {
    names = [...names ?? args.map(() => ""), "na.rm"];
    args = [...args, v.FALSE];
    call = new v.Call(call.fn, args.map((argument) => quoted(v.forceArgument(argument))), names);
  }
  return applyMethod(dispatch, args, names, call);
}

/** Whether the first argument of a primitive is named as one that methods are not selected by. */
export function startsWithOption(names: ArgumentNames): boolean {
  return names !== null && (names[0] === "na.rm" || names[0] === "digits" || names[0] === "base");
}

/** The result of the primitive's method for these arguments, or `undefined` if there is none. */
export function dispatchPrimitive(
  definition: PrimitiveDefinition,
  args: readonly Argument[],
  names: ArgumentNames,
  call: Call,
  env: Environment,
): RValue | undefined {
  if (definition.dispatch === undefined || args.length === 0) return undefined;
  if (definition.dispatch === "Math" && args.length === 2 && startsWithOption(names)) {
    [args, names] = [args.toReversed(), names!.toReversed()];
  }
  const x = v.forceArgument(
    args[definition.dispatch === "Summary" && names?.[0] === "na.rm" && args.length > 1 ? 1 : 0],
  );
  const y = definition.dispatchesOnBoth && args.length > 1 ? v.forceArgument(args[1]) : null;
  if (!v.isObject(x) && (y === null || !v.isObject(y))) return undefined;
  const dispatch = primitiveMethod(definition, x, y, env, call);
  return dispatch === null ? undefined : applyPrimitiveMethod(definition, dispatch, args, names, call);
}

/** Internal dispatch for builtins that are closures (`unlist`, `nchar`): a method's result, or `undefined` if none. */
export function tryDispatch(generic: string, values: RValue[], names: ArgumentNames = null): RValue | undefined {
  if (values.length === 0 || !v.isObject(values[0])) return undefined;
  const { frame } = state, env = (frame.primitiveCall === null ? null : frame.env) ?? frame.callerEnv;
  const dispatch = internalMethod(genericNamed(generic), null, values[0], env);
  if (dispatch === null) return undefined;
  const call = frame.primitiveCall ?? frame.written;
  const shown = v.isCallTo(call, generic) ? call : new v.Call(v.symbol(generic), [v.symbol("x")]);
  for (const value of values) value.refs++;
  const result = v.retain(applyMethod(dispatch, values.slice(), names, shown));
  for (const value of values) value.refs--;
  return result;
}

/** Works out what a method that was called directly is a method of, from its name. */
function impliedDispatch(frame: Frame, genericName: string | null): Dispatch {
  const { fn } = frame.written, last = fn.type === "language" ? fn.args.at(-1)! : fn;
  const called = last.type === "symbol" ? last.name : "", classes = dispatchClassOf(dispatchObject(frame));
  const declared = frame.env!.get(".Generic");
  genericName ??= declared === undefined ? null : v.firstString(declared);
  const position = classes.findIndex((name) =>
    genericName ? called === `${genericName}.${name}` : called.endsWith(`.${name}`)
  );
  genericName ??= position >= 0 ? called.slice(0, -classes[position].length - 1) : called.split(/(?<=.)\./)[0];
  if (genericName === "") throw new RError("generic function not specified");
  return new Dispatch(genericNamed(genericName), null, classes, position, frame.fn!, v.symbol(called), frame.callerEnv);
}

/** The method's arguments, with each that matched a formal replaced by a promise to read that formal. */
function currentArguments(frame: Frame): ArgumentList {
  const { items, names } = argumentsOf(frame), scope = scopeOf(frame.fn as v.Closure);
  const { targets } = scope.signature.planFor(items.length, names), current = items.slice();
  for (let i = 0; i < items.length; i++) {
    if (targets[i] >= 0) current[i] = v.makePromise(scope.formalReader(targets[i]), frame.env!);
  }
  return { items: current, names };
}

/** The method's own arguments, with those given to `NextMethod` replacing the ones of the same name, or added. */
function nextArguments(own: ArgumentList, extra: ArgumentList): ArgumentList {
  if (extra.items.length === 0) return own;
  const items = own.items.slice(), names = own.names?.slice() ?? items.map(() => "");
  extra.items.forEach((item, i) => {
    const name = extra.names?.[i] ?? "", at = name === "" ? -1 : names.indexOf(name);
    if (at >= 0) items[at] = item;
    else {
      items.push(item);
      names.push(name);
    }
  });
  return { items, names: names.some((name) => name !== "") ? names : null };
}

/** The call that the next method sees shows the named arguments that were added. */
function withNamedExtras(call: Call, { items, names }: ArgumentList): Call {
  if (names === null) return call;
  const added = names.flatMap((name, i) => name === "" || call.names?.includes(name) ? [] : [i]);
  if (added.length === 0) return call;
  const allNames = [...call.names ?? call.args.map(() => ""), ...added.map((i) => names[i])];
  return new v.Call(call.fn, [...call.args, ...added.map((i) => v.expressionOf(items[i]))], allNames);
}

/** `NextMethod`, called from the method that runs in `frame`. */
export function nextMethod(frame: Frame, genericName: string | null, extra: ArgumentList): RValue {
  const current = frame.extras?.dispatch ?? impliedDispatch(frame, genericName);
  const { generic, group } = current, { callerEnv } = frame, args = nextArguments(currentArguments(frame), extra);
  let { classes, position } = current;
  const chosen = frame.env!.layout?.slotOf.has(".Class") ? frame.env!.get(".Class") : undefined;
  if (chosen?.type === "character") {
    classes = v.getStrings(chosen) as string[];
    const isCurrent = (owner: typeof group, name: string) => current.methodName.name === `${owner?.name}.${name}`;
    position = classes.findIndex((name) => isCurrent(generic, name) || isCurrent(group, name));
  }
  const next = selectMethod(generic, group, classes, position + 1, callerEnv) ??
    (position < classes.length ? selectDefault(generic, classes, callerEnv) : null);
  if (next !== null) {
    next.operands = current.operands;
    if (next.method.type === "closure") {
      return applyMethod(next, args.items, args.names, withNamedExtras(frame.written, extra));
    }
  }
  const internal = next?.method ?? findFunction(generic.name, v.baseEnv);
  if (internal === undefined || (internal.type === "closure" && scopeOf(internal).native === null)) {
    throw new RError("no more methods for NextMethod");
  }
  const call = new v.Call(v.symbol(`${generic.name}.default`), frame.written.args, frame.written.names);
  return applyWithoutDispatch(internal, generic.name, args, call, callerEnv);
}
