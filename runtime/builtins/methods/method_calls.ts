/** Running methods: `standardGeneric`, `callNextMethod` and `callGeneric`. */
import * as r from "../../api.ts";
import { arg, type Call, type Closure, Environment, MISSING_ARG, RError, type RValue } from "../../api.ts";
import { nodeFor } from "../../eval/build.ts";
import { announceCall, bindDefaults, gatherDots } from "../../eval/closures.ts";
import { type Handler, settle } from "../../eval/conditions.ts";
import { argumentsOf } from "../../eval/dispatch.ts";
import { findFunction, isMissing } from "../../eval/lookup.ts";
import { type Scope, scopeOf } from "../../eval/scope.ts";
import { type ArgumentList, Frame, FrameExtras, frameOf, state } from "../../eval/stack.ts";
import { probe } from "../../probe.ts";
import { deparseLine } from "../../syntax/mod.ts";
import { classNameOf } from "./class_graph.ts";
import { builtin, callMethods, stringsOf, textAttr } from "./metadata.ts";
import { type MethodTable, type Selection, tableOf } from "./method_tables.ts";

/** Runs a method whose arguments are in `slots` already. */
function runMethod(
  selection: Selection,
  scope: Scope,
  slots: r.Slot[],
  args: ArgumentList,
  call: Call,
  callerEnv: Environment,
): RValue {
  const method = selection.method as Closure, env = new Environment(method.env, scope, slots);
  const frame = new Frame(call, method, env, callerEnv, state.frame), extras = frame.extras = new FrameExtras();
  extras.args = args;
  extras.selection = selection;
  if (scope.defaults.length > 0) bindDefaults(scope, env);
  if (scope.dispatchVariables.length > 0) env.set(".Generic", selection.table.genericName);
  if (selection.coerced.length > 0) coerceArguments(selection, env);
  if (probe !== null) announceCall(frame, scope.signature.planFor(args.items.length, args.names));
  return scope.runFrame(frame, env);
}

function coerceArguments({ table, entry, coerced }: Selection, env: Environment): void {
  for (const i of coerced) {
    const name = table.signature[i], value = env.get(name);
    if (value !== undefined) env.set(name, callMethods(".coerceUp", value, r.string(entry!.classes[i]), r.FALSE));
  }
}

/** Calls the selected method on arguments as they were written. */
export function applySelection(selection: Selection, args: ArgumentList, call: Call, callerEnv: Environment): RValue {
  const method = selection.method!, { items, names } = args;
  if (method.type !== "closure" || r.hasClass(method, "internalDispatchMethod")) {
    return applyInternal(selection.table, args, call, callerEnv);
  }
  const scope = scopeOf(method), plan = scope.signature.planFor(items.length, names);
  if (scope.native !== null) return r.applyFunction(method, items.slice(), names, call, callerEnv);
  // `log` and `trunc` take more arguments than the methods of their group do.
  if (plan.isIrregular && !/^(log|trunc)$/.test(selection.table.name)) plan.complain(items.map(r.expressionOf), call);
  const slots = scope.template.slice(), { targets } = plan;
  for (let i = 0; i < targets.length; i++) {
    items[i].refs++;
    if (targets[i] >= 0) (slots[targets[i]] = items[i]).refs++;
  }
  if (plan.byDots > 0) (slots[scope.signature.dotsAt] = gatherDots(plan, items)).refs++;
  const result = runMethod(selection, scope, slots, args, call, callerEnv);
  result.refs++;
  for (let i = 0; i < items.length; i++) r.release(items[i]);
  result.refs--;
  return result;
}

/** The call of a primitive whose S4 methods have been tried, and are to be passed over. */
export let passingOver: { name: string; operands: readonly (RValue | null)[] } | null = null;

/** What a primitive or internal generic does when it has no S4 method: an S3 method, or its own code. */
export function applyInternal({ name }: MethodTable, args: ArgumentList, call: Call, env: Environment): RValue {
  const fn = r.baseEnv.get(name) as r.RFunction, outer = passingOver;
  const items = args.items.map((item, i) => i === 1 && name[0] === "$" ? r.forceArgument(item) : item);
  const operands = items.slice(0, /^(\[|rep$)/.test(name) ? 1 : 2).map((item) =>
    isMissing(item) ? null : r.forceArgument(item)
  );
  passingOver = { name: name === "as.numeric" ? "as.double" : name, operands };
  return r.protect(() => r.applyFunction(fn, items, args.names, call, env), () => passingOver = outer);
}

export function keyOfArgument(binding: r.Binding, table: MethodTable, position: number): string {
  if (!(binding.flags & r.INDIRECT)) return classNameOf(binding as RValue);
  if (binding.type === "promise" && binding.value !== null && !(binding.flags & r.DEFAULT_ARGUMENT)) {
    return classNameOf(binding.value);
  }
  if (isMissing(binding)) return "missing";
  if (binding.type !== "promise") return classNameOf(r.valueOfBinding(binding)!);
  return classNameOf(binding.value ?? forceForDispatch(binding, table, position));
}

/** Raises an error in an argument that is being evaluated for dispatch again, with the generic's name. */
class ArgumentHandler implements Handler {
  declare readonly className: string;
  declare readonly fn: RValue;
  declare readonly target: null;

  constructor(
    readonly table: MethodTable,
    readonly position: number,
    readonly next: Handler | null,
    readonly outer: ArgumentHandler | null,
  ) {
    this.className = "error";
    this.fn = explainError ??= r.namespaceOf("methods").get(".explainArgumentError")!;
    this.target = null;
  }
}

let explainError: RValue | undefined;
let innermost: ArgumentHandler | null = null;

function forceForDispatch(promise: r.RPromise, table: MethodTable, position: number): RValue {
  const handler = state.handlers = innermost = new ArgumentHandler(table, position, state.handlers, innermost);
  try {
    return promise.force();
  } catch (thrown) {
    throw settle(thrown);
  } finally {
    state.handlers = handler.next;
    innermost = handler.outer;
  }
}

builtin(".explainArgumentError", "condition", [arg.value], (condition) => {
  let handler = innermost!;
  while (handler.next !== state.handlers && handler.outer !== null) handler = handler.outer;
  const { table: { name, signature }, position } = handler;
  const message = r.firstString(r.callNamed("conditionMessage", [condition]));
  throw new RError(
    `error in evaluating the argument '${
      signature[position]
    }' in selecting a method for function '${name}': ${message}`,
  );
});

function selectInFrame(table: MethodTable, env: Environment): Selection {
  let node = table.cache();
  const { positions, activeLength } = table;
  for (let i = 0; i < activeLength; i++) node = node.child(keyOfArgument(formalIn(env, positions[i]), table, i));
  return node.selection ??
    table.select(positions.slice(0, activeLength).map((at, i) => keyOfArgument(formalIn(env, at), table, i)));
}

function formalIn(env: Environment, position: number): r.Binding {
  const slot = env.slots[position];
  return slot.type === "cell" ? slot.value : slot;
}

function selectOnDots(table: MethodTable, frame: Frame): Selection {
  const { items } = frame.env!.binding("...") as r.Dots;
  const keys = [...new Set(items.map((item) => keyOfArgument(item, table, 0)))];
  const selection = table.select(keys.length === 0 ? ["missing"] : keys);
  if (selection.method !== null) return selection;
  throw new RError(`no method or default matching the "..." arguments in ${deparseLine(frame.call)}`);
}

function standardGeneric(name: string, env: Environment): RValue {
  const frame = frameOf(env), { fn } = frame;
  if (fn?.type !== "closure" || env.layout === null) throw outsideGenericError(name);
  const table = tableOf(fn.attrs?.classes ? fn : genericLike(fn, name));
  frame.primitiveCall = null;
  if (r.isCallTo(fn.body, "standardGeneric") && state.beforeStatement === null) shortenCalls(fn, table);
  return dispatchFrom(frame, table);
}

/** A generic that does nothing but dispatch need not run its body again. */
function shortenCalls(generic: Closure, table: MethodTable): void {
  const scope = scopeOf(generic), { body } = scope;
  scope.runWith((env) =>
    state.frame.fn === generic && probe === null ? dispatchFrom(state.frame, table) : body.eval(env)
  );
}

function dispatchFrom(frame: Frame, table: MethodTable): RValue {
  const env = frame.env!, selection = table.isOnDots ? selectOnDots(table, frame) : selectInFrame(table, env);
  const scope = selection.matchingScope, args = argumentsOf(frame);
  if (scope === null) {
    if (selection.method !== null) return applySelection(selection, args, frame.call, frame.callerEnv);
    return callMethods(".stopForNoMethod", r.list(selection.target.map(r.string)), table.generic);
  }
  const slots = scope.template.slice();
  for (let i = 0; i < scope.formalCount; i++) {
    const binding = formalIn(env, i);
    if (binding === MISSING_ARG || (binding.type === "promise" && binding.flags & r.DEFAULT_ARGUMENT)) continue;
    (slots[i] = binding).refs++;
  }
  return runMethod(selection, scope, slots, args, frame.call, frame.callerEnv);
}

function outsideGenericError(name: string): RError {
  const message = `call to standardGeneric("${name}") apparently not from the body of that generic function`;
  return new RError(message, { call: state.frame.parent === null ? r.NULL : state.frame.call });
}

/** The generic that a plain function stands in for, such as a copy that has lost its attributes. */
function genericLike(fn: Closure, name: string): Closure {
  const generic = callMethods("getGeneric", r.string(name)),
    formals = (of: Closure) => scopeOf(of).signature.names.join();
  if (generic.type !== "closure" || formals(generic) !== formals(fn)) throw outsideGenericError(name);
  return generic;
}

const GENERIC_NAME = arg.custom((name) => {
  if (name.type === "character" && name.length > 0 && r.stringAt(name, 0)) return r.stringAt(name, 0)!;
  throw new RError("argument to 'standardGeneric' must be a non-empty character string");
});

r.primitive(
  "standardGeneric",
  "f, fdef",
  [GENERIC_NAME, arg.optional(arg.value), arg.callerEnv],
  (name, _fdef, env) => standardGeneric(name, env),
  { visibility: "own" },
);

/** The frame of the method that code in `env` belongs to, and how the method was chosen. */
function runningMethod(env: Environment, caller: string): [Frame, Selection] {
  const candidates: Frame[] = [];
  for (let outer: Environment | null = env; outer !== null && outer !== r.globalEnv; outer = outer.parent) {
    const own = frameOf(outer), frame = r.isCallTo(own.written, ".local") ? frameOf(own.callerEnv) : own;
    const selection = frame.extras?.selection;
    if (selection) return [frame, selection as Selection];
    candidates.push(frame);
  }
  for (const frame of candidates) {
    // A method that was called directly still knows its generic and signature.
    const defined = frame.fn === null ? r.NULL : r.getAttr(frame.fn, "defined");
    const generic = defined === r.NULL ? defined : callMethods("getGeneric", r.getAttr(frame.fn!, "generic"));
    if (generic.type === "closure") return [frame, tableOf(generic).search(stringsOf(defined), [])];
  }
  if (caller === "callGeneric") throw new RError("'callGeneric' must be called from a method");
  const { fn } = frameOf(env).call, shown = frameOf(env).parent === null ? caller : deparseLine(fn);
  throw new RError(
    `a call to callNextMethod() appears in a call to ‘${shown}’, but the call does not seem to come from either a ` +
      "generic function or another 'callNextMethod'",
  );
}

/** The arguments of the method's call, each formal standing for its value now in `env`. */
function currentArguments(frame: Frame, env: Environment): ArgumentList {
  const { items, names } = argumentsOf(frame), scope = scopeOf(frame.fn as Closure);
  const { targets } = scope.signature.planFor(items.length, names), isOwnFrame = env === frame.env;
  const current = items.map((item, i) => {
    const name = targets[i] >= 0 ? scope.signature.names[targets[i]] : isOwnFrame ? "" : names?.[i] ?? "";
    if (name === "" || (targets[i] < 0 && !env.has(name))) return item;
    const home = env.has(name) ? env : frame.env!;
    if (isMissing(home.binding(name))) return MISSING_ARG;
    return r.makePromise(home === frame.env ? scope.formalReader(targets[i]) : nodeFor(r.symbol(name)), home);
  });
  return { items: current, names };
}

function callWith(name: string, { items, names }: ArgumentList): Call {
  return new r.Call(r.symbol(name), items.map(r.expressionOf), names);
}

builtin("callNextMethod", "...", [arg.lazyDots, arg.callerEnv], (dots, env) => {
  const [frame, { next }] = runningMethod(env, "callNextMethod");
  if (next.method === null) throw new RError("no next method available");
  const args = dots.items.length > 0 ? dots : currentArguments(frame, env);
  return applySelection(next, args, callWith(".nextMethod", args), env);
}, { visibility: "own" });

builtin("callGeneric", "...", [arg.lazyDots, arg.callerEnv], (dots, env) => {
  const [frame, { table }] = runningMethod(env, "callGeneric"), { name, defaultMethod } = table;
  const args = dots.items.length > 0 ? dots : currentArguments(frame, env);
  const isInternal = defaultMethod !== null && defaultMethod.type !== "closure";
  const fn = isInternal ? findFunction(textAttr(table.generic, "generic"), r.baseEnv)! : table.generic;
  const items = args.items.map((item, i) => i === 1 && name[0] === "$" && isInternal ? r.forceArgument(item) : item);
  return r.applyFunction(fn, items, args.names, callWith(name, args), env);
}, { visibility: "own" });
