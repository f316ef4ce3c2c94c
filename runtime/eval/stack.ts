/** The R call stack, and the rest of the evaluator's changing state. */
import { baseNamespace, Call, Environment, globalEnv, NULL, symbol } from "../values/mod.ts";
import type { Argument, ArgumentNames, RFunction, RValue, SourceLocation } from "../values/mod.ts";
import type { Handler, Restart } from "./conditions.ts";
import type { Dispatch } from "./methods.ts";
import type { Node } from "./node.ts";

/** The arguments of a call in the order they were written, as dispatch passes them on. */
export interface ArgumentList {
  readonly items: readonly Argument[];
  readonly names: ArgumentNames;
}

/** What few frames need. Keeping it apart makes a frame cheaper to allocate. */
export class FrameExtras {
  args: ArgumentList | null = null;
  dispatch: Dispatch | null = null;
  onExit: Node[] | null = null;
  /** How an S4 method was chosen. Belongs to the methods package. */
  selection: object | null = null;
}

export class Frame {
  /** The call as it was written. After S3 dispatch, `call` names the method instead. */
  declare readonly written: Call;
  declare readonly fn: RFunction | null;
  /** `null` for a function written in TypeScript, until something asks for its frame. */
  declare env: Environment | null;
  declare readonly callerEnv: Environment;
  /** `null` for the top level only, whose depth is 0. */
  declare readonly parent: Frame | null;
  declare readonly depth: number;
  declare extras: FrameExtras | null;
  /** The call of the primitive that is running, which errors and profiles blame. */
  declare primitiveCall: Call | null;
  /** The statement that is running, if it came from a user's file. */
  declare location: SourceLocation | null;

  constructor(call: Call, fn: RFunction | null, env: Environment | null, callerEnv: Environment, parent: Frame | null) {
    this.written = call;
    this.fn = fn;
    this.env = env;
    this.callerEnv = callerEnv;
    this.parent = parent;
    this.depth = parent === null ? 0 : parent.depth + 1;
    this.extras = null;
    this.primitiveCall = null;
    this.location = null;
  }

  get call(): Call {
    const { written } = this, method = this.extras?.dispatch?.methodName;
    if (method === undefined || written.fn === method) return written;
    return Object.assign(new Call(method, written.args, written.names), { location: written.location });
  }
}

export const TOP_LEVEL: Frame = new Frame(new Call(symbol("<top level>"), []), null, globalEnv, globalEnv, null);

/** As a `callerEnv`: the frame was called from the one before it, which has no environment. */
export const ENCLOSING_FRAME: Environment = new Environment(baseNamespace, null, []);

export const BREAK = 1, NEXT = 2, RETURN = 3;

/** One object rather than module variables, so that generated code can reach it. */
export const state = {
  frame: TOP_LEVEL,
  visible: true,
  /** What the last `JUMP` stands for: `BREAK`, `NEXT`, or `RETURN` with the value `returned`. */
  jump: 0,
  returned: NULL as RValue,
  handlers: null as Handler | null,
  restarts: null as Restart | null,
  /** The `expressions` option. */
  maxDepth: 5000,
  interactive: false,
  /** Set while the debugger steps through a call. */
  beforeStatement: null as ((statement: RValue, env: Environment) => void) | null,
  marksEveryStatement: false,
};

export function currentFrame(): Frame {
  return state.frame;
}

export function setVisible(visible: boolean): void {
  state.visible = visible;
}

/** The innermost frame, from `from` outwards, that runs in `env`; the top level if there is none. */
export function frameOf(env: Environment, from: Frame = state.frame): Frame {
  let frame = from;
  while (frame.env !== env && frame.parent !== null) frame = frame.parent;
  return frame;
}

/** The call that an error or warning raised now would blame, or `NULL` at the top level. */
export function callToBlame(frame: Frame = state.frame): RValue {
  return frame.primitiveCall !== null && !callsHelper(frame.primitiveCall)
    ? frame.primitiveCall
    : callOfFunction(frame);
}

/** The names in base that GNU R does not have, which mean nothing to the user. */
export const baseHelpers = { has: (_name: string): boolean => false };

/** The functions written in TypeScript that a package other than base keeps private. */
export const privateBuiltins = new WeakSet<RFunction>();

function isHelperFrame({ fn, written }: Frame): boolean {
  if (fn?.type !== "closure") return false;
  return fn.env === baseNamespace ? callsHelper(written) : privateBuiltins.has(fn);
}

function callsHelper({ fn }: Call): boolean {
  return fn.type === "symbol" && fn.name[0] === "." && baseHelpers.has(fn.name);
}

/** The call of the function that runs in `frame`, or that of its caller if it is one of rinst's own helpers. */
export function callOfFunction(frame: Frame): RValue {
  while (isHelperFrame(frame)) frame = frame.parent!;
  return frame === TOP_LEVEL ? NULL : frame.call;
}

/** The calls in progress, the innermost first. */
export function activeFrames(from: Frame = state.frame): Frame[] {
  const frames: Frame[] = [];
  for (let frame = from; frame.parent !== null; frame = frame.parent) frames.push(frame);
  return frames;
}
