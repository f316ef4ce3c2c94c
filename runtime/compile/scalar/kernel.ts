/**
 * A loop whose statements are all scalar, with the loops inside it, as one small function. It loads its variables
 * first and writes them back last. In between it runs no other code: it leaves instead, and says where.
 */
import type { CallNode } from "../../eval/calls.ts";
import { type Block, If, Parenthesis, Return } from "../../eval/control.ts";
import { For, type Loop, type Progress, type While } from "../../eval/loops.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { Reference, type Target, Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import type { Environment, RSymbol, RValue } from "../../values/mod.ts";
import { reachingCode } from "../general/expressions.ts";
import { UNFIT, Unit } from "../unit.ts";
import type { Exit } from "./exits.ts";
import type { Frameless } from "./frameless.ts";
import { callFrameless } from "./frameless_calls.ts";
import { foreseen, isPlainScalar, tagOf, vectorTag } from "./peeks.ts";
import { joined, type Place } from "./places.ts";
import { type Observations, Routine } from "./routine.ts";
import type { ScalarCode } from "./scalars.ts";
import { isFresh } from "./stores.ts";
import { DOUBLE, type Scalar, SHARED, type Tag } from "./tags.ts";
import { emitStringElement, isText } from "./texts.ts";

/** What a kernel gives, besides the position from 1 of an exit. */
export const FINISHED = 0, PAUSED = -1, REFUSED = -2;

export interface Kernel {
  /** Runs at most `limit` iterations. `inputs` are the values of `sources`, then the environments of `callees`. */
  readonly run: (env: Environment, progress: Progress, inputs: unknown[], limit: number) => number;
  /** An estimate of the iterations of inner loops in each of its own. */
  readonly work: number;
  /** Whether what it assumes is true. */
  readonly holds: (env: Environment, progress: Progress) => boolean;
  readonly sources: readonly Source[];
  readonly callees: readonly { reference: Reference; callee: Frameless }[];
  /** The variables it assigns numbers, and the names of all that it changes. */
  readonly targets: readonly Target[];
  readonly changed: readonly RSymbol[];
  /** Where it leaves a tag and a number for each target, whether it used each source, and its inner loops' counters. */
  readonly assigned: Float64Array;
  readonly used: Uint8Array;
  readonly counters: Float64Array;
  readonly exits: readonly Exit[];
}

/** A variable whose value a kernel starts with. */
export interface Source {
  readonly reference: Reference;
  /** Set if its elements are assigned. The kernel is then also told whether it may change them in place. */
  readonly target: Target | null;
  readonly isLazy: boolean;
}

/** Whether the code has a replacement such as `x[i] <- ` or `names(x) <- ` for one of the variables. */
function replacesPartOf(expr: RValue, symbols: RSymbol[]): boolean {
  if (expr.type !== "language") return false;
  let target = expr.fn.type === "symbol" && /^(<-|<<-|=)$/.test(expr.fn.name) ? expr.args[0] : undefined;
  if (target?.type === "language") {
    while (target?.type === "language") target = target.args[0];
    if (symbols.includes(target as RSymbol)) return true;
  }
  return expr.args.some((argument) => replacesPartOf(argument, symbols));
}

/** The parts of an expression that may give its value. */
function outcomesOf(node: Node | null): Node[] {
  if (node instanceof Parenthesis) return outcomesOf(node.inner);
  return node instanceof If ? [true, false].flatMap((isTaken) => outcomesOf(node.branch(isTaken))) : node ? [node] : [];
}

export class KernelCode extends Routine {
  readonly hidesVariables = true;
  private exits: Exit[] = [];
  /** The frameless functions it calls, and the locals that hold their environments. */
  private readonly callees = new Map<CallNode, { callee: Frameless; env: string }>();

  constructor(
    private readonly loop: Loop,
    env: Environment,
    private readonly progress: Progress,
    protected readonly observations: Observations,
  ) {
    super(new Unit(env, null), loop.context.scope);
  }

  protected leaving(statement: Node | null, isExpected = false): string {
    this.exits.push({ path: this.path.slice(1), statement, isExpected });
    return `{ exit = ${this.exits.length}; break kernel; }`;
  }

  protected polling(): string {
    return `if (pollFlags[0] !== 0) ${this.leaving(null, true)}`;
  }

  protected special(node: Node | null): string | null {
    return node instanceof Return ? this.leaving(node, true) : null;
  }

  protected override reaching({ locations }: Block, position: number): string {
    const location = this.marksStatements || this.unit.isTraced ? locations[position] : null;
    return location === null ? "" : `${reachingCode(location, this.unit)};`;
  }

  protected observe(place: Place, use: "number" | "elements"): void {
    const { seen } = place, binding = new Reference(place.symbol, this.scope).binding(this.unit.sample);
    const now = foreseen(binding);
    place.isLazy = binding.type === "promise" && !(binding.flags & v.DEFAULT_ARGUMENT) && !this.unit.isTraced &&
      binding.expr.type === "symbol";
    if (use === "elements") seen.elementType = joined(seen.elementType, vectorTag(now));
    else if (now !== v.NULL && !isPlainScalar(now)) throw UNFIT;
    else {
      seen.scalarType = joined(seen.scalarType, vectorTag(now));
      if (tagOf(now) === 0 || (binding.type === "promise" && binding.value === null && !place.isLazy)) {
        seen.isUnsure = true;
      }
    }
  }

  /** Reading a name must find the variable that assigning it changes. */
  protected checkTarget(target: Target): void {
    const place = this.placeOf(target.symbol), earlier = place.target ?? place.elementTarget;
    const isShadowed = target.isOuter && (this.scope === null || this.scope.slotOf.has(target.name));
    if (isShadowed || (earlier !== null && earlier.isOuter !== target.isOuter)) throw UNFIT;
    if (!target.isPlain(this.unit.sample)) throw UNFIT;
  }

  protected claim({ vector, elementTarget }: Place, offset: string): string {
    return this.unit.js`(${vector} = claimed(${elementTarget}, env, ${vector}, ${offset})) !== NULL`;
  }

  protected override markAssigned({ dirtyTag }: Place, tag: Tag): string {
    return `${dirtyTag} = ${tag};`;
  }

  container(target: Target): string {
    this.checkTarget(target);
    this.vectorPlace(target.symbol).elementTarget = target;
    return this.unit.js`owned(${target}, env)`;
  }

  override boxed(symbol: RSymbol): string {
    if (!this.placeOf(symbol).seen.isText) return super.boxed(symbol);
    return this.unit.peeked(new Reference(symbol, this.scope));
  }

  /** `fail` is the statement that gives up. */
  private assignText(target: Target, text: string, fail: string): string {
    const { seen } = this.placeOf(target.symbol), { js, isTraced } = this.unit;
    if (isTraced) throw UNFIT;
    this.checkTarget(target);
    if (!seen.isText) this.unsettle();
    seen.isText = true;
    return js`if (!${target}.isPlain(env)) ${fail} ${target}.assign(env, ${v.string}(${text}));`;
  }

  override assign(targets: Target[], node: Node, code: ScalarCode): string {
    if (targets.length === 1 && isText(node, code)) {
      return this.assignText(targets[0], emitStringElement(node, code), code.fail);
    }
    if (!this.unit.isTraced || (outcomesOf(node).every(isFresh) && targets.length === 1)) {
      return super.assign(targets, node, code);
    }
    // The interpreter would share the value, and a later change would then count as a copy.
    const value = code.sound(code.scalar(node));
    if (outcomesOf(node).every((outcome) => outcome instanceof Constant)) {
      return this.assignScalar(targets, value, `${value.tag} | ${SHARED}`);
    }
    // Two boxes pass for one shared value as long as neither is changed in place, and nothing else holds it.
    if (!(node instanceof Variable) || this.scope === null || targets.some(({ isOuter }) => isOuter)) throw UNFIT;
    const source = this.placeOf(node.expr), symbols = [node.expr, ...targets.map(({ symbol }) => symbol)];
    if (source.target === null || replacesPartOf(this.scope.definition.body, symbols)) throw UNFIT;
    code.failIf(`${source.dirtyTag} === 0`);
    return this.assignScalar(targets, value, source.dirtyTag);
  }

  call(node: CallNode, code: ScalarCode, hasResult: boolean): Scalar {
    if (this.marksStatements) throw UNFIT;
    const enclosure = (callee: Frameless) => {
      const env = this.callees.get(node)?.env ?? this.unit.fresh("enclosure");
      this.callees.set(node, { callee, env });
      return env;
    };
    return callFrameless(node, code, { depth: "depth", hasResult, enclosure });
  }

  /** What is loaded at the start must not be assigned by a callee, other than element by element. */
  private checkEffectsOf(callee: Frameless): void {
    const whole = callee.assigned("whole");
    for (const symbol of callee.assigned("any")) {
      const place = this.places.get(symbol);
      if (place?.isScalar || (place?.isBoxed && whole.includes(symbol))) throw UNFIT;
    }
  }

  /** The outermost loop, which the interpreter has begun. */
  private outermost(): string {
    const { loop } = this;
    this.exits = [];
    if (!(loop instanceof For)) {
      const body = this.loopBody(loop, null, () => this.whileTest(loop as While));
      return `for (;;) { if (limit-- === 0) { exit = ${PAUSED}; break; } index++; ${body} }`;
    }
    const type = vectorTag(this.progress.sequence);
    if (type === 0 && this.progress.sequence.type !== "character") throw UNFIT;
    const body = this.loopBody(loop, null, () => {
      if (type === 0) {
        return `${this.assignText(loop.target, "items === null ? first : items[index]", this.leaving(null))} index++;`;
      }
      const isAbsent = type === DOUBLE ? "item !== item" : `item === ${v.NA_INTEGER}`;
      return `const item = items === null ? first + index * step : items[index];
        if (${isAbsent}) ${this.leaving(null)}
        index++; ${this.advance(loop, { tag: type, number: "item", isSound: true })}`;
    });
    this.require(`progress.sequence.type === "${this.progress.sequence.type}"`);
    return `const { store: items, length, flags } = progress.sequence, step = flags & ${v.DESCENDING} ? -1 : 1;
      const first = items === null ? progress.sequence.first : 0, end = length - index > limit ? index + limit : length;
      for (;;) { if (index >= end) { exit = index < length ? ${PAUSED} : ${FINISHED}; break; } ${body} }`;
  }

  /** `next` gives the code for the next input. */
  private loading(place: Place, next: () => string): string {
    const steps: string[] = [], value = place.isLoaded || place.isBoxed ? next() : "";
    if (place.isLazy) steps.push(`let ${place.isUsed} = 0;`);
    if (place.isScalar) steps.push(place.scalarDeclaration);
    if (place.target !== null) steps.push(`let ${place.dirtyTag} = 0;`);
    if (place.isLoaded) steps.push(place.loadScalar(value));
    if (place.isLoaded && !place.seen.isUnsure) {
      steps.push(`if (${place.number} !== ${place.number}) return ${REFUSED};`);
    }
    if (place.isBoxed) {
      steps.push(`let ${place.vector} = ${value};`, place.loadElements(place.elementTarget ? next() : ""));
    }
    return steps.join(" ");
  }

  /** An array, and code that fills it with those locals. */
  private output<A>(array: A, locals: readonly (string | null)[]): [A, string] {
    return [array, locals.map((local, i) => local === null ? "" : this.unit.js`${array}[${i}] = ${local};`).join("")];
  }

  compile(): Kernel {
    const body = this.settled(() => this.outermost()), { unit, exits } = this, places = [...this.places.values()];
    const read = places.filter((place) => place.isLoaded || place.isBoxed),
      written = places.filter((place) => place.target);
    const targets = written.map(({ target }) => target!);
    const callees = [...this.callees].map(([{ reference }, { callee }]) => ({ reference: reference!, callee }));
    const changedByCallees = callees.flatMap(({ callee }) => callee.assigned("any"));
    this.checkWalks(changedByCallees);
    const texts = places.filter(({ seen }) => seen.isText);
    if (texts.some((place) => place.isScalar || place.subscripts !== 0 || place.elementTarget !== null)) throw UNFIT;
    // A callee reads its free variables from their environments.
    for (const { reference, callee } of callees) {
      if (targets.some(({ symbol }) => callee.reads(symbol) || symbol === reference.symbol)) throw UNFIT;
      if (texts.some(({ symbol }) => symbol === reference.symbol)) throw UNFIT;
      this.checkEffectsOf(callee);
    }
    const results = written.flatMap(({ dirtyTag, number }) => [dirtyTag, number]);
    const names = this.counters.flatMap(({ at, step, end }) => [at, step, end]);
    const [assigned, assigning] = this.output(new Float64Array(results.length), results);
    const [used, using] = this.output(
      new Uint8Array(read.length),
      read.map((place) => place.isLazy ? place.isUsed : null),
    );
    const [counters, counting] = this.output(new Float64Array(names.length), names);
    let inputs = 0;
    const next = () => `inputs[${inputs++}]`;
    unit.declare(unit.js`function kernel(env, progress, inputs, limit) {
      const slots = env.slots, frame = state.frame, depth = frame.depth + 1;
      ${places.map((place) => this.loading(place, next)).join("\n")}
      ${[...this.callees.values()].map(({ env }) => `const ${env} = ${next()};`).join("")}
      let exit = ${FINISHED}, index = progress.index; ${this.counterDeclarations}
      kernel: { ${body} }
      progress.index = index;
      ${assigning} ${using} ${counting}
      return exit;
    }`);
    const [run, holds] = unit.build<[Kernel["run"], Kernel["holds"]]>(
      `[kernel, (env, progress) => ${unit.isCurrent} && ${this.assumptions}]`,
    );
    const sources = read.map(({ symbol, elementTarget, isLazy }) => (
      { reference: new Reference(symbol, this.scope), target: elementTarget, isLazy }
    ));
    const work = Math.max(1, ...exits.flatMap(({ path }) => path).map((step) => "loop" in step ? step.loop.work : 1));
    const changed = places.flatMap(({ target, elementTarget }) => (target ?? elementTarget)?.symbol ?? [])
      .concat(texts.map(({ symbol }) => symbol), changedByCallees);
    return { run, holds, sources, callees, targets, changed, assigned, used, counters, exits, work };
  }
}
