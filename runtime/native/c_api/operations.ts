/** What C asks of the runtime. Each takes up to three nodes or integers, and gives a node or an integer from 0 up. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { openGenerator, uniform, uniformIndex } from "../../builtins/random/uniform.ts";
import { exponential, normal } from "../../builtins/random/variates.ts";
import { nodeFor } from "../../eval/build.ts";
import * as finalizers from "../../eval/finalizers.ts";
import { jumpForSignal } from "../../eval/interrupts.ts";
import { findBinding, findDots, valueOfVariable } from "../../eval/lookup.ts";
import { answerPoll, interrupts, pollFlags } from "../../eval/poll.ts";
import { state, TOP_LEVEL } from "../../eval/stack.ts";
import { eventLoop, SIGINT } from "../../host/signals.ts";
import { findRoutine, INTERFACES, libraryNumbered } from "../libraries.ts";
import { callShimRoutine, isThreadedCall, type Operation } from "./calls.ts";
import { startSlab } from "./collection.ts";
import { argumentAt, cellsAt, environmentAt, mirroredAt, nameAt, storageAt, valueAt } from "./from_c.ts";
import { resumeJump, suspendJump } from "./jumps.ts";
import { attachStorage } from "./links.ts";
import * as n from "./nodes.ts";
import { type NodeId, numbers } from "./nodes.ts";
import { textAt } from "./strings.ts";
import { fillAttributes, fillContent, fillForThreads, nodeOf, nodeOfBinding } from "./to_c.ts";

function drawing(draw: () => number): Operation {
  return () => {
    openGenerator();
    numbers[0] = draw();
  };
}

const computations = new Map<NodeId, { fn: r.RFunction; names: string[] | null }>();

/** Calls a numeric function of R's, given as `"stats::dgamma(,shape,scale,log"`, on the shared numbers. */
function compute(signature: NodeId, count: number): void {
  let computation = computations.get(signature);
  if (computation === undefined) {
    const [name, labels] = nameAt(signature).split("("), [own, home = "base"] = name.split("::").reverse();
    computation = { fn: r.findFunction(own, r.namespaceOf(home))!, names: labels === "" ? null : labels.split(",") };
    computations.set(signature, computation);
  }
  const values: RValue[] = [];
  for (let i = 0; i < count; i++) values.push(r.double(numbers[i]));
  numbers[0] = r.firstDouble(r.callFunction(computation.fn, values, computation.names));
}

/** These read no value that C may have changed. */
export const SIMPLE_OPERATIONS: Record<string, Operation> = {
  fillContent,
  fillAttributes,
  newSlab: startSlab,
  giveStorage(id) {
    const type = n.typeAt(id), length = n.word(id, n.LENGTH);
    const make = type === n.RAWSXP ? r.newBytes : type === n.LGLSXP || type === n.INTSXP ? r.newIntegers : r.newDoubles;
    attachStorage(id, make(type === n.CPLXSXP ? 2 * length : length), length);
  },
  moveStorage: (from, to) => attachStorage(to, storageAt(from), n.word(from, n.LENGTH)),
  countAllocation(type, length) {
    if (type === n.LISTSXP) r.probe?.cells(length);
    else if (type === n.EXTPTRSXP) r.probe?.node("externalptr");
    else r.probe?.vector(n.TYPE_NAMES[type] as r.VectorType, length);
  },
  countScratch: () => r.probe?.scratch("external", numbers[0]),
  print: (text, isMessage) => (isMessage ? r.writeMessage : r.writeOutput)(textAt(text)),
  makeVisible: () => r.setVisible(true),
  suspendJump: () => nodeOf(suspendJump()),
  compute,
  drawUniform: drawing(uniform),
  drawNormal: drawing(normal),
  drawExponential: drawing(exponential),
  drawIndex: drawing(() => uniformIndex(numbers[0])),
};

/** Calls `fn` on a call's arguments, which may include promises, and evaluates the first `forced` of them. */
function applyCells(id: NodeId, env: r.Environment, forced: number): RValue {
  const { items: [head, ...items], names: tags } = cellsAt(id)!, given = items.map(argumentAt), callee = valueAt(head);
  const call = new r.Call(callee, given.map(r.expressionOf), tags?.slice(1));
  const fn = callee.type === "symbol" ? functionNamed(callee.name, env) : nodeFor(callee).eval(env);
  if (!r.isFunction(fn)) throw new RError("attempt to apply non-function");
  if (fn.type === "special") return nodeFor(valueAt(id)).eval(env);
  const args: r.Argument[] = [], names: string[] = [];
  given.forEach((argument, i) => {
    const dots = argument === r.DOTS_SYMBOL ? findDots(env) ?? r.NO_DOTS : null;
    const isCode = argument.type === "language" || (argument.type === "symbol" && argument !== r.MISSING_ARG);
    args.push(...dots?.items ?? [isCode ? r.makePromise(nodeFor(argument), env) : argument]);
    names.push(...dots === null ? [call.names?.[i] ?? ""] : dots.names ?? dots.items.map(() => ""));
  });
  args.slice(0, forced).forEach(r.forceArgument);
  return r.applyFunction(fn, args, names.some(Boolean) ? names : null, call, env);
}

function hasPromise(call: NodeId): boolean {
  for (let cell = call; n.isCell(cell) && !n.hasFlag(cell, n.CONTENT_PENDING); cell = n.child(cell, n.CDR)) {
    if (n.typeAt(n.child(cell, n.CAR)) === n.PROMSXP) return true;
  }
  return false;
}

function evaluate(id: NodeId, env: r.Environment): RValue {
  if (n.typeAt(id) === n.PROMSXP) return r.forceArgument(argumentAt(id));
  if (n.typeAt(id) === n.SYMSXP && id !== n.MISSING_NODE) {
    const name = nameAt(id), binding = name[0] === "." ? r.UNBOUND : findBinding(name, env);
    state.visible = true;
    if (binding !== r.UNBOUND) return valueOfVariable(binding, name);
  }
  return n.isCell(id) && hasPromise(id) ? applyCells(id, env, 0) : nodeFor(valueAt(id)).eval(env);
}

function functionNamed(name: string, env: r.Environment): r.RFunction {
  const fn = r.findFunction(name, env);
  if (fn === undefined) throw new RError(`could not find function "${name}"`, { call: callerOfC() });
  return fn;
}

/** Conditions from C blame the function that called `.Call`. */
function callerOfC(): RValue {
  return state.frame === TOP_LEVEL ? r.NULL : state.frame.call;
}

/** The node of a value that the running routine may pass to its threads. */
function nodeOfResult(value: RValue): NodeId {
  if (isThreadedCall) fillForThreads(value);
  return nodeOf(value);
}

function nodeOfVariable(binding: r.Binding): NodeId {
  return isThreadedCall && !(binding.flags & r.INDIRECT) ? nodeOfResult(binding as RValue) : nodeOfBinding(binding);
}

/** The node holds the key and the value, so that a signal handler can read them. */
function createWeakReferenceNode(key: NodeId, value: NodeId, finalizer: RValue, runsAtExit: boolean): NodeId {
  const reference = finalizers.createWeakReference(valueAt(key), valueAt(value), finalizer, runsAtExit);
  const id = nodeOf(reference);
  n.setChild(id, n.CAR, key);
  n.setChild(id, n.CDR, value);
  reference.onFinalize = () => [n.CAR, n.CDR].forEach((field) => n.setChild(id, field, n.NIL_NODE));
  return id;
}

export const OPERATIONS: Record<string, Operation> = {
  collect: finalizers.collectAndScheduleFinalizers,
  collectIfTortured: () => finalizers.isTortureDue() ? finalizers.collectAndScheduleFinalizers() : undefined,
  runPendingFinalizers: finalizers.runPendingFinalizers,
  runExitFinalizers: finalizers.runExitFinalizers,
  startEventLoop: () =>
    void (eventLoop.run ??= (seconds) => callShimRoutine("rinst_run_event_loop", r.double(seconds))),
  checkInterrupt: () => pollFlags[0] === 0 ? undefined : answerPoll(),
  interrupt() {
    if (!interrupts.areSuspended) throw jumpForSignal(SIGINT);
    Deno.kill(Deno.pid, "SIGINT");
  },
  countCopy: (id) => r.probe?.copy(valueAt(id)),
  evaluate: (id, env) => nodeOfResult(evaluate(id, environmentAt(env))),
  forceAndCall: (call, env, forced) => nodeOf(applyCells(call, environmentAt(env), forced)),
  apply(call, cells, env) {
    const { items: [fn, ...items], names } = cellsAt(cells)!, args = items.map(argumentAt);
    const shown = valueAt(call) as r.Call;
    return nodeOf(
      r.applyFunction(valueAt(fn) as r.RFunction, args, names && names.slice(1), shown, environmentAt(env)),
    );
  },
  callLibrary(name, args) {
    const { visible } = state, result = r.callNamed(textAt(name), cellsAt(args)!.items.map(valueAt));
    state.visible = visible;
    return nodeOf(result);
  },
  coerce(id, type) {
    const x = valueAt(id), target = n.TYPE_NAMES[type] as r.VectorType;
    if (!r.isVector(x) && x.type !== "NULL") return nodeOf(r.callNamed("as.vector", [x, r.string(target)]));
    const result = r.clone(r.coerce(x, target));
    if (r.isAtomic(x) && r.isAtomic(result)) result.attrs = x.attrs;
    else r.setAttr(result, "names", r.getAttr(x, "names"));
    if (r.isFactor(x)) result.attrs = r.attributesWithout(result.attrs, "levels", "class");
    return nodeOfResult(result);
  },
  printValue: (id) => r.printValue(valueAt(id), r.globalEnv),
  option: (name) => nodeOf(r.getOption(nameAt(name))),
  error(text, call) {
    throw new RError(textAt(text), { call: call === 0 ? callerOfC() : valueAt(call) });
  },
  warning: (text, call) => r.warn(textAt(text).replace(/\n$/, ""), call === 0 ? callerOfC() : valueAt(call)),
  resumeJump: (token) => resumeJump(valueAt(token)),

  newEnvironment: (parent, size) => nodeOf(r.newEnvironment(environmentAt(parent), size)),
  currentEnvironment: () => nodeOf(state.frame.callerEnv),
  parentOf: (env) => nodeOf(environmentAt(env).parent ?? r.NULL),
  setParent: (env, parent) => environmentAt(env).setParent(environmentAt(parent)),
  setLocked: (env, isLocked) => void (environmentAt(env).locked = isLocked !== 0),
  countVariables: (env) => environmentAt(env).size(),
  findVariable: (env, name) => nodeOfVariable(findBinding(nameAt(name), environmentAt(env))),
  getVariable(id, symbol, inherits) {
    const env = environmentAt(id),
      name = nameAt(symbol),
      binding = inherits ? findBinding(name, env) : env.binding(name);
    return binding.type === "..." || binding === r.UNBOUND
      ? nodeOfBinding(binding)
      : nodeOfResult(valueOfVariable(binding, name));
  },
  findFunction: (env, name) => nodeOf(functionNamed(nameAt(name), environmentAt(env))),
  readVariable: (env, name) => nodeOfVariable(environmentAt(env).binding(nameAt(name))),
  writeVariable(env, name, value) {
    if (value === n.UNBOUND_NODE) environmentAt(env).remove(nameAt(name));
    else if (value === n.MISSING_NODE && nameAt(name) === "...") environmentAt(env).set("...", r.NO_DOTS);
    else environmentAt(env).set(nameAt(name), mirroredAt(value));
  },
  bindingState(id, symbol) {
    const env = environmentAt(id), name = nameAt(symbol), binding = env.binding(name);
    return binding === r.UNBOUND ? 0 : 1 | (env.cell(name)!.locked ? 2 : 0) | (binding.type === "active" ? 4 : 0);
  },

  newWeakReference(key, value, settings) {
    const [finalizer, atExit] = cellsAt(settings)!.items.map(valueAt);
    return createWeakReferenceNode(key, value, finalizer, r.firstLogical(atExit) === 1);
  },
  finalizeWeakReference: (id) => finalizers.finalize(valueAt(id) as r.WeakReference),

  registerRoutine(library, name, pointer) {
    libraryNumbered(library).register(INTERFACES[numbers[0]], textAt(name), n.addressIn(pointer), numbers[1]);
  },
  setLookup(number, isAboutStrings, value) {
    const library = libraryNumbered(number), setting = isAboutStrings ? "refusesStrings" : "hasDynamicLookup";
    const before = library[setting];
    library[setting] = value !== 0;
    return +before;
  },
  findRoutine: (name, library) => nodeOf(findRoutine(textAt(name), textAt(library))?.pointer ?? r.NULL),
};
