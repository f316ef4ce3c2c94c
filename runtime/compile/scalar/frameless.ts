/**
 * Functions that only work on numbers run as plain JavaScript functions, with no frame, promise or box. One that meets
 * anything unusual returns NaN, its changes are undone, and it is called again the usual way. That is how errors,
 * warnings, `sys.call` and the like always see a real frame.
 */
import type { CallNode } from "../../eval/calls.ts";
import { settle } from "../../eval/conditions.ts";
import type { Node } from "../../eval/node.ts";
import { answerPoll, onPoll, pollFlags } from "../../eval/poll.ts";
import { type Scope, scopeOf } from "../../eval/scope.ts";
import { Frame, state } from "../../eval/stack.ts";
import { Reference } from "../../eval/variables.ts";
import { codeStamp } from "../../probe.ts";
import * as v from "../../values/mod.ts";
import type { Call, Closure, Environment, RSymbol } from "../../values/mod.ts";
import { attempt, UNFIT } from "../unit.ts";
import { idleFormals, outerTargets, vectorNames } from "./formals.ts";
import { FramelessCode } from "./frameless_code.ts";
import { INTRINSICS, MEASURES } from "./intrinsics.ts";
import { peekFunction } from "./peeks.ts";
import { MIXED, UNSEEN } from "./places.ts";
import { surelyRead } from "./strictness.ts";

/** Each failure wastes the work done so far, and in a recursion every level would fail in turn. */
const MOST_FAILURES = 8;
const MOST_VARIANTS = 6;

const known = new WeakMap<Scope, Frameless | null>();
/** Those that have code, by the name of its JavaScript function. */
const named = new Map<string, Frameless>();
let framelessCount = 0;

/** The code for arguments of certain types. */
export interface Variant {
  /** For each formal: a tag, `MIXED`, or `UNSEEN` for a vector or for no argument. */
  readonly types: readonly number[];
  /** Whether the caller uses the result. */
  readonly hasResult: boolean;
  /** Until it has been compiled, and if it cannot be, it fails. */
  run: (...args: unknown[]) => number;
  /** `null` while it is being compiled, then a tag or `MIXED`, or `UNSEEN` if it cannot be. */
  resultType: number | null;
}

/** Frames like those from `env` outwards, with no values in them. */
function copyLayouts(env: Environment): Environment {
  if (env.layout === null) return v.isTopLevel(env) ? env : v.globalEnv;
  return new v.Environment(copyLayouts(env.parent!), env.layout, env.slots.map(() => v.UNBOUND));
}

export class Frameless {
  readonly name = `frameless${framelessCount++}`;
  readonly scope: Scope;
  readonly stamp = codeStamp.value;
  /** The formals that are used as whole vectors. The others are scalars. */
  readonly vectors: ReadonlySet<string>;
  readonly idle: ReadonlySet<string>;
  readonly targets: ReturnType<typeof outerTargets>;
  /** The formals that it is sure to evaluate. */
  strict: ReadonlySet<string>;
  readonly freeNames = new Set<RSymbol>();
  readonly callees: { reference: Reference; closure: Closure; callee: Frameless }[] = [];
  /** What the variants assume of names. */
  readonly conditions: ((env: Environment) => boolean)[] = [];
  private readonly variants = new Map<string, Variant>();
  private failures = 0;
  private isVisited = false;

  /** `call` is what a profile shows for it. */
  /** Whether `closure` only stands in for one that may have been finalized. */
  private hasPlaceholder = false;

  constructor(public closure: Closure, readonly call: Call) {
    if (!v.isTopLevel(closure.env)) v.registerTransientCache(this);
    this.scope = scopeOf(closure);
    this.strict = new Set(this.scope.signature.names);
    this.vectors = vectorNames(closure.body);
    this.idle = idleFormals(this.scope, (call) => this.calleeOf(call) === closure);
    this.targets = outerTargets(closure.body);
  }

  private calleeOf({ fn }: Call): v.RFunction | null {
    if (fn.type !== "symbol" || this.scope.slotOf.has(fn.name)) return null;
    return peekFunction(new Reference(fn, this.scope.parent), this.closure.env);
  }

  findStrictFormals(): void {
    for (let before = -1; before !== this.strict.size;) {
      before = this.strict.size;
      this.strict = this.strict.intersection(surelyRead(this.scope.body, new Set(), (call) => this.forcedBy(call)));
    }
  }

  private forcedBy(node: CallNode): Node[] {
    const name = node.reference?.symbol.name ?? "";
    if (INTRINSICS.has(name) || [":", ...MEASURES, "seq_len"].includes(name)) {
      return node.args.slice(0, name === "ifelse" ? 1 : undefined);
    }
    const fn = this.calleeOf(node.expr);
    const callee = fn === this.closure ? this : attempt(() => framelessFor(fn, node.expr));
    if (callee === null) return [];
    const { names } = callee.scope.signature;
    return matched(callee, node).filter((argument, i): argument is Node => !!argument && callee.strict.has(names[i]));
  }

  /** Past a few variants, the types are left open. */
  variantFor(given: readonly number[], hasResult: boolean): Variant {
    const isExact = this.variants.size < MOST_VARIANTS || this.variants.has(`${given} ${hasResult}`);
    const types = isExact ? given : given.map((type) => type === UNSEEN ? type : MIXED);
    const key = `${types} ${hasResult}`;
    let variant = this.variants.get(key);
    if (variant === undefined) {
      this.variants.set(key, variant = { types, hasResult, run: () => NaN, resultType: null });
      variant.resultType = attempt(() => new FramelessCode(this, variant!).compile()) ?? UNSEEN;
      if (variant.resultType !== UNSEEN) named.set(this.name, this);
    }
    if (variant.resultType === UNSEEN || this.failures > MOST_FAILURES) throw UNFIT;
    return variant;
  }

  clearCache(): void {
    this.closure = new v.Closure(this.closure.definition, copyLayouts(this.closure.env));
    this.hasPlaceholder = true;
  }

  replacePlaceholder(closure: Closure): void {
    if (!this.hasPlaceholder) return;
    v.registerTransientCache(this);
    this.closure = closure;
    this.hasPlaceholder = false;
  }

  /** This function and all that it is known to call. */
  get family(): Frameless[] {
    const family = new Set<Frameless>([this]);
    for (const { callees } of family) for (const { callee } of callees) family.add(callee);
    return [...family];
  }

  reads(symbol: RSymbol): boolean {
    return this.family.some(({ freeNames }) => freeNames.has(symbol));
  }

  /** The variables outside that it or its callees assign: whole, or also in part. */
  assigned(kind: "whole" | "any"): RSymbol[] {
    return this.family.flatMap(({ targets }) =>
      kind === "whole" ? targets.whole : [...targets.whole, ...targets.inPart]
    );
  }

  /** The environment to run `fn` in if it is this function and every name it calls means what it did, or `null`. */
  enclosureOf(fn: v.RFunction | null): Environment | null {
    if (fn?.type !== "closure" || scopeOf(fn) !== this.scope || this.failures > MOST_FAILURES) return null;
    this.replacePlaceholder(fn);
    if (this.stamp !== codeStamp.value) return null;
    const { conditions } = this, { env } = fn;
    for (let i = 0; i < conditions.length; i++) if (!conditions[i](env)) return null;
    if (this.callees.length === 0) return env;
    // In a mutual recursion this function is being checked already, but only for its usual closure.
    if (this.isVisited) return fn === this.closure ? env : null;
    this.isVisited = true;
    const isSame = this.callees.every(({ reference, closure, callee }) => {
      const found = peekFunction(reference, env);
      return callee === this ? found === fn : found === closure && callee.enclosureOf(closure) !== null;
    });
    this.isVisited = false;
    return isSame ? env : null;
  }

  noteFailure(): void {
    this.failures++;
    if (deferredJump !== null) pollFlags[0] = 1;
  }
}

/** The form of a closure that needs no frame, if it may have one. */
export function framelessFor(closure: v.RFunction | null, call: Call): Frameless {
  if (closure?.type !== "closure") throw UNFIT;
  const scope = scopeOf(closure);
  if (!known.has(scope) || (known.get(scope)?.stamp ?? codeStamp.value) !== codeStamp.value) {
    known.set(scope, null);
    const frameless = scope.native === null && scope.signature.dotsAt < 0 ? new Frameless(closure, call) : null;
    known.set(scope, attempt(() => (frameless?.findStrictFormals(), frameless)));
  }
  const frameless = known.get(scope)!;
  frameless?.replacePlaceholder(closure);
  if (frameless === null) throw UNFIT;
  return frameless;
}

/** For each formal of the callee, the argument that matches it. */
export function matched({ scope: { signature } }: Frameless, node: CallNode): (Node | undefined)[] {
  const plan = signature.planFor(node.args.length, node.expr.names);
  if (plan.isIrregular || node.dots !== null) throw UNFIT;
  return signature.names.map((_, position) => node.args[plan.targets.indexOf(position)]);
}

/** An interrupt that arrived while no frame could take it. */
let deferredJump: unknown = null;

onPoll(() => {
  const jump = deferredJump;
  deferredJump = null;
  if (jump !== null) throw jump;
});

/** Answers a poll with the frames that the running functions would have had, read off JavaScript's stack. */
export function pollWithoutFrames(): boolean {
  const { frame } = state, limit = Error.stackTraceLimit;
  Error.stackTraceLimit = state.maxDepth;
  const running = [...new Error().stack!.matchAll(/at (?:\w+\.)?(frameless\d+) /g)].map(([, name]) => named.get(name)!);
  Error.stackTraceLimit = limit;
  for (const { call, closure } of running.reverse()) {
    state.frame = new Frame(call, closure, null, state.frame.env ?? v.globalEnv, state.frame);
  }
  try {
    answerPoll();
  } catch (thrown) {
    deferredJump = settle(thrown);
  }
  state.frame = frame;
  // A time limit or gctorture polls at every call. Reading the stack each time is quadratic, so frames take over.
  return deferredJump === null && pollFlags[0] === 0;
}
