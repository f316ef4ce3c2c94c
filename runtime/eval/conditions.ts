/**
 * Signalling conditions. TypeScript code throws an `RError`; the innermost `catch` hands it to `settle`, which runs
 * R's handlers while the R call stack is still intact and gives back the jump that they or the default handler chose.
 */
import { ClosedPipe } from "../host/output.ts";
import { getOption, integerOption } from "../options.ts";
import { parseExpression, RSyntaxError } from "../syntax/mod.ts";
import * as v from "../values/mod.ts";
import { type Call, NULL, RError, type RValue } from "../values/mod.ts";
import { applyFunction, baseQuoted, evaluate } from "./invoke.ts";
import { LoopJump, Quit, Unwind } from "./jumps.ts";
import { dispatchClassOf } from "./methods.ts";
import { recordWarning, reportError, setErrorMessage, type WarningStyle } from "./reports.ts";
import { callOfFunction, callToBlame, ENCLOSING_FRAME, Frame, state, TOP_LEVEL } from "./stack.ts";

export interface Handler {
  readonly className: string;
  readonly fn: RValue;
  /** The frame that an exiting handler runs in; `null` for a calling handler. */
  readonly target: Frame | null;
  readonly next: Handler | null;
}

export interface Restart {
  readonly name: string;
  readonly target: Frame;
  /** The object that R code sees, made when it first asks. */
  object: v.List | null;
  readonly next: Restart | null;
}

/** The `reason` of the jump to the top level that follows an unhandled error. */
export const UNHANDLED_ERROR: object = {};

/** The call that a frame written in TypeScript shows. */
export function shownCall(source: string): () => Call {
  let call: Call | undefined;
  return () => call ??= v.retain(parseExpression(source) as Call);
}

/**
 * Runs `cleanup` however `body` ends. Use it, not `finally`, around anything that runs R code.
 * A cleanup that `isUserCode` is skipped when the session ends, as `on.exit` code is.
 */
export function protect<T>(body: () => T, cleanup: () => void, isUserCode = false): T {
  const { frame } = state;
  let result: T;
  try {
    result = body();
  } catch (thrown) {
    const jump = settle(thrown);
    state.frame = frame;
    if (!isUserCode || !isFinal(jump)) cleanup();
    throw jump;
  }
  cleanup();
  return result;
}

/**
 * Runs `body` under a frame that R code counting frames expects. Its function is that of base which `call` names, if
 * there is one. By default its caller is the enclosing frame.
 */
export function inShownFrame<T>(call: Call, body: (frame: Frame) => T, callerEnv?: v.Environment): T {
  const outer = state.frame, named = call.fn.type === "symbol" ? v.baseEnv.get(call.fn.name) : undefined;
  const fn = named?.type === "closure" ? named : outer.fn;
  const frame = state.frame = new Frame(call, fn, null, callerEnv ?? outer.env ?? ENCLOSING_FRAME, outer);
  // A jump leaves the frame in place, for the handlers; whoever catches the jump resets the stack.
  const result = body(frame);
  state.frame = outer;
  return result;
}

/** Runs `body` with a restart in place, and returns the arguments it was invoked with, if it was. */
export function withRestart(name: string, target: Frame, object: v.List | null, body: () => void): v.List | null {
  const { restarts, handlers, frame } = state, restart = { name, target, object, next: restarts };
  state.restarts = restart;
  try {
    body();
    state.restarts = restarts;
    return null;
  } catch (thrown) {
    const jump = settle(thrown);
    state.restarts = restarts;
    state.handlers = handlers;
    state.frame = frame;
    if (jump instanceof Unwind && jump.reason === restart) return jump.value as v.List;
    throw jump;
  }
}

export function makeCondition(message: v.StringElement, call: RValue, classes: string[], fields = {}): v.List {
  const condition = v.namedList({ message: v.string(message), call, ...fields });
  return v.retain(v.withClass(condition, ...classes, "condition"));
}

function callHandler(handler: Handler, condition: RValue, call?: Call, callerEnv = v.globalEnv): void {
  if (!v.isFunction(handler.fn)) throw new RError("attempt to apply non-function");
  applyFunction(handler.fn, [condition], null, call ?? new v.Call(handler.fn, [condition]), callerEnv);
}

/** Offers a condition to the handlers, the innermost first. Returns the jump to an exiting one, or else `null`. */
export function signal(condition: RValue, invoke: typeof callHandler = callHandler): Unwind | null {
  const all = state.handlers, classes = dispatchClassOf(condition);
  for (let handler = all; handler !== null; handler = handler.next) {
    if (!classes.includes(handler.className)) continue;
    if (handler.target !== null) return new Unwind(handler.target, condition, handler);
    state.handlers = handler.next;
    const found = handler;
    protect(() => invoke(found, condition), () => state.handlers = all);
  }
  return null;
}

const handlerCall = shownCall("h(simpleError(msg, call))");

function callSimpleErrorHandler(handler: Handler, condition: RValue): void {
  const [message, call] = (condition as v.List).data;
  const shown = new v.Call(v.symbol(".handleSimpleError"), [handler.fn, message, baseQuoted(call)]);
  inShownFrame(shown, (frame) => {
    frame.env = new v.Environment(v.baseNamespace, null, []);
    callHandler(handler, condition, handlerCall(), frame.env);
  }, v.globalEnv);
}

/** What happens to an error that no handler has taken: it is printed, and the program goes to the top level. */
export function failToTopLevel(message: string, call: RValue): Unwind {
  reportError(message, call);
  const action = getOption("error");
  if (action !== NULL && !isRunningErrorOption) {
    isRunningErrorOption = true;
    protect(() => {
      for (const step of action.type === "expression" ? action.data : [action]) evaluate(step, v.globalEnv);
    }, () => isRunningErrorOption = false);
  }
  for (let restart = state.restarts; restart !== null; restart = restart.next) {
    if (restart.name === "abort" || restart.name === "tryRestart") {
      return new Unwind(restart.target, v.list([]), restart);
    }
  }
  return new Unwind(TOP_LEVEL, NULL, UNHANDLED_ERROR);
}

let isRunningErrorOption = false;

function blamedCall(blame: v.Blame | undefined): RValue {
  return blame === v.ENCLOSING_CALL ? callOfFunction(state.frame) : blame ?? callToBlame();
}

/** Signals an error and returns the jump that is to follow. */
export function raise({ message, details }: RError): Unwind {
  const call = blamedCall(details.call);
  if (state.handlers !== null) {
    setErrorMessage(message);
    const condition = makeCondition(
      v.toNativeElement(message),
      call,
      [...details.classes ?? ["simpleError"], "error"],
      details.fields,
    );
    const jump = signal(condition, details.classes === undefined ? callSimpleErrorHandler : callHandler);
    if (jump !== null) return jump;
  }
  return failToTopLevel(message, call);
}

const STACK_BYTES = 7600 * 1024;

function asRError(thrown: unknown): RError {
  if (thrown instanceof RError) return thrown;
  if (thrown instanceof RSyntaxError) return thrown.toRError();
  if (thrown instanceof RangeError && thrown.message.includes("call stack")) {
    const details = { call: NULL, classes: ["CStackOverflowError", "stackOverflowError"] };
    return new RError(`C stack usage  ${STACK_BYTES} is too close to the limit`, details);
  }
  if (Deno.env.get("RINST_DEBUG")) console.error(thrown);
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (thrown instanceof RangeError && /Invalid (typed )?(array|string)|allocation failed|maximum size/i.test(message)) {
    return new RError(`cannot allocate memory: ${message.toLowerCase()}`);
  }
  return new RError(`internal error in rinst (${message}); please report this as a bug`);
}

/** Turns anything that was thrown into a jump, signalling it first if it is an error. */
export function settle(thrown: unknown): Unwind | LoopJump | Quit | ClosedPipe {
  for (let attempts = 0;; attempts++) {
    // With no stack left to signal on, a frame further out has to try.
    if (attempts > 0 && thrown instanceof RangeError) throw thrown;
    if (thrown instanceof Unwind || thrown instanceof LoopJump || isFinal(thrown)) {
      v.noteJump();
      return thrown;
    }
    try {
      thrown = raise(asRError(thrown));
    } catch (next) {
      thrown = next;
    }
  }
}

export function isFinal(thrown: unknown): thrown is Quit | ClosedPipe {
  return thrown instanceof Quit || thrown instanceof ClosedPipe;
}

const oneRestartCall = shownCall("withOneRestart(expr, restarts[[1L]])");
const doWithRestartCall = shownCall("doWithOneRestart(return(expr), restart)");

/** `withRestart` under the two frames that GNU R shows for a single restart. */
export function withOneRestart(name: string, object: v.List | null, body: () => void): v.List | null {
  return inShownFrame(
    oneRestartCall(),
    (frame) => withRestart(name, frame, object, () => inShownFrame(doWithRestartCall(), body)),
  );
}

const signalConditionCall = shownCall("signalCondition(cond)");

function signalAsMessage(condition: RValue, signaller: Frame): Unwind | null {
  const callerEnv = signaller.env ??= new v.Environment(v.baseNamespace, null, []);
  return inShownFrame(signalConditionCall(), () => signal(condition), callerEnv);
}

/** Signals a condition with a restart that muffles it, and runs `otherwise` unless a handler used that. */
export function signalMuffled(condition: RValue, restart: string, shown: Call, otherwise: () => void): void {
  const signaller = state.frame;
  inShownFrame(shown, () =>
    withOneRestart(restart, null, () => {
      const jump = restart === "muffleMessage" ? signalAsMessage(condition, signaller) : signal(condition);
      if (jump !== null) throw jump;
      otherwise();
    }));
}

export const muffledWarningCall: () => Call = shownCall("withRestarts(expr, muffleWarning = function() NULL)");

/** What happens to a warning that no handler has muffled. */
export function defaultWarning(message: string, call: RValue, style: WarningStyle = {}): void {
  const replacement = getOption("warning.expression");
  if (replacement !== NULL) return void evaluate(replacement, state.frame.env ?? v.globalEnv);
  const level = integerOption("warn", 0);
  if (level >= 2) throw new RError(`(converted from warning) ${message}`, { call });
  if (level >= 0 || style.immediate) {
    recordWarning(message, call, { ...style, immediate: style.immediate || level === 1 });
  }
}

export function signalWarning(message: string, call: RValue = callToBlame(), style: WarningStyle = {}): void {
  if (state.handlers === null) return defaultWarning(message, call, style);
  const condition = makeCondition(v.toNativeElement(message), call, ["simpleWarning", "warning"]), { visible } = state;
  const shown = new v.Call(v.symbol(".signalSimpleWarning"), [
    condition.data[0],
    baseQuoted(call),
  ]);
  inShownFrame(
    shown,
    () => signalMuffled(condition, "muffleWarning", muffledWarningCall(), () => defaultWarning(message, call, style)),
    v.globalEnv,
  );
  state.visible = visible;
}

v.setWarningHandler((message, blame) => signalWarning(message, blamedCall(blame)));

/** Signals an interrupt, as Ctrl-C does, and returns the jump that is to follow. */
export function interrupt(reason: object): Unwind {
  const condition = v.retain(v.withClass(v.list([]), "interrupt", "condition"));
  return signal(condition) ?? new Unwind(TOP_LEVEL, NULL, reason);
}

/** Warns that the name `argument` was taken for `formal`, as `warnPartialMatchArgs` and `warnPartialMatchAttr` ask. */
export function warnOfPartialMatch(argument: string, formal: string, call: RValue = callToBlame()): void {
  const message = `partial argument match of '${argument}' to '${formal}'`;
  const fields = { argument: v.symbol(argument), formal: v.symbol(formal) };
  const condition = makeCondition(v.toNativeElement(message), call, ["partialMatchWarning", "warning"], fields);
  signalMuffled(condition, "muffleWarning", muffledWarningCall(), () => defaultWarning(message, call));
}
