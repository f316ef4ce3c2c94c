/**
 * Statements that are all scalar, as one JavaScript function whose locals hold R's variables. Each variable has one
 * type throughout, or else a tag of its own. The code is generated again until no type has changed.
 */
import { Block, If, LoopExit, Switch } from "../../eval/control.ts";
import { For, Loop, type While } from "../../eval/loops.ts";
import { Constant, Inlined, type Node } from "../../eval/node.ts";
import type { Target } from "../../eval/variables.ts";
import { NA_INTEGER, NULL, type RSymbol, type RValue } from "../../values/mod.ts";
import { attempt, UNFIT } from "../unit.ts";
import { joined, Observation, Place, UNSEEN } from "./places.ts";
import { isRange, rangeOf } from "./ranges.ts";
import { ScalarCode } from "./scalars.ts";
import { store } from "./stores.ts";
import { type Change, Surroundings } from "./surroundings.ts";
import { DOUBLE, EMPTIED, INTEGER, type Scalar } from "./tags.ts";
import { walkDeclarations, walkOf } from "./walks.ts";

export type Observations = Map<RSymbol, Observation>;

/** The locals of a `for` loop: it is at `at`, and goes by `step` until it reaches `end`. */
export interface Counter {
  readonly at: string;
  readonly step: string;
  readonly end: string;
  /** Where the three are in the list of all the counters' locals. */
  readonly index: number;
  /** For a loop over a vector, whose positions it counts: where the vector is left for the interpreter. */
  readonly over: { vector: RValue } | null;
}

/** What encloses a statement. */
export type Step = { block: Block; position: number } | { loop: Loop; counter: Counter | null };

/** A branch is rare if at most this share of its loop's iterations take it. */
const RARE = 1 / 8;

export abstract class Routine extends Surroundings {
  protected abstract readonly observations: Observations;
  protected readonly places = new Map<RSymbol, Place>();
  /** What encloses the statement being generated, the outermost first. */
  protected readonly path: Step[] = [];
  protected counters: Counter[] = [];
  /** The variables that have surely been assigned by this point, and those of the `for` loops around it. */
  private assigned = new Set<Place>();
  private readonly loopVariables: Place[] = [];
  /** The variables of loops that may be empty, which leaves them `NULL`. */
  private readonly emptied = new Set<Place>();
  /** The variables that hold what loops go over. */
  private readonly walked = new Set<Place>();
  private isRare = false;
  private isSettled = false;

  /** The statement that gives up before `node`, or with `null` before the innermost loop's next iteration. */
  protected abstract leaving(node: Node | null): string;
  /** Code for the start of an iteration that lets signals in. */
  protected abstract polling(): string;
  /** Code for a statement that is none of the usual ones, or `null`. */
  protected abstract special(node: Node | null, isResult: boolean): string | null;
  /** Notes what the variable holds at the start, before its number or its elements are first used. */
  protected abstract observe(place: Place, use: "number" | "elements"): void;
  /** Code that makes the vector one that may be changed at the offset, and is `false` if it cannot. */
  protected abstract claim(place: Place, offset: string): string;
  protected abstract checkTarget(target: Target): void;

  /** Code that follows the assignment of a number. */
  protected markAssigned(_place: Place, _tag: Scalar["tag"]): string {
    return "";
  }

  protected beforeStore(_place: Place, _offset: string): string {
    return "";
  }

  /** Code that starts a statement of a block. */
  protected reaching(_block: Block, _position: number): string {
    return "";
  }

  protected placeOf(symbol: RSymbol): Place {
    let place = this.places.get(symbol);
    if (place !== undefined) return place;
    if (!this.observations.has(symbol)) this.observations.set(symbol, new Observation());
    this.places.set(symbol, place = new Place(this.unit.fresh("_"), symbol, this.observations.get(symbol)!));
    return place;
  }

  /** What `generate` gives once the types have settled. */
  protected settled(generate: () => string): string {
    for (;;) {
      this.isSettled = true;
      this.assigned = new Set();
      this.counters = [];
      const code = generate();
      for (const place of this.places.values()) {
        const isChanged = place.target !== null || place.elementTarget !== null;
        if (isChanged && place.isScalar && place.isBoxed) throw UNFIT;
      }
      if (this.isSettled) return code;
    }
  }

  protected unsettle(): void {
    this.isSettled = false;
  }

  private widen(place: Place, tag: Scalar["tag"]): void {
    const { seen } = place, type = joined(seen.scalarType, tag);
    if (type !== seen.scalarType && (seen.scalarType !== UNSEEN || place.isLoaded)) this.unsettle();
    seen.scalarType = type;
  }

  private noteUse(place: Place, code: ScalarCode): void {
    if (place.isLazy) code.add(`${place.isUsed} = 1;`);
  }

  scalar(symbol: RSymbol, code: ScalarCode): Scalar {
    const place = this.placeOf(symbol), { seen } = place, isAssigned = this.assigned.has(place);
    if (!isAssigned && !place.isLoaded) {
      const before = seen.scalarType;
      this.observe(place, "number");
      if (place.target !== null && seen.scalarType !== before) this.unsettle();
      place.isLoaded = true;
    }
    if (!isAssigned) this.noteUse(place, code);
    const isSound = !seen.isUnsure || this.loopVariables.includes(place) || (isAssigned && !this.emptied.has(place));
    return { tag: place.tag, number: place.number, isSound };
  }

  protected vectorPlace(symbol: RSymbol): Place {
    const place = this.placeOf(symbol);
    if (!place.isBoxed) this.observe(place, "elements");
    place.isBoxed = true;
    return place;
  }

  boxed(symbol: RSymbol): string {
    const place = this.vectorPlace(symbol);
    return place.isLazy ? `(${place.isUsed} = 1, ${place.vector})` : place.vector;
  }

  private offset(place: Place, positions: string[], code: ScalarCode): string {
    place.subscripts |= 1 << (positions.length - 1);
    this.noteUse(place, code);
    // A last subscript that is out of range gives an offset that is.
    const [i, j, k] = positions.map((position, axis) => {
      if (axis < positions.length - 1) {
        position = code.named(position);
        code.failIf(`!(${position} > 0 && ${position} <= ${axis === 0 ? place.rows : place.columns})`);
      }
      return /^\d{1,9}$/.test(position) ? String(+position - 1) : `(${position} - 1)`;
    });
    if (j === undefined || (j === "0" && k === undefined)) return i;
    return `${i} + ${k === undefined ? j : `(${j} + ${k} * ${place.columns})`} * ${place.rows}`;
  }

  element(symbol: RSymbol, positions: string[], code: ScalarCode): Scalar {
    const place = this.vectorPlace(symbol), tag = place.elementTag;
    const element = `${place.data}[${this.offset(place, positions, code)}]`;
    // Past either end of a typed array is `undefined`, which makes NaN.
    if (tag === DOUBLE) return { tag, number: code.copied(`+${element}`), isSound: false };
    const number = code.copied(element), isPresent = `${number} > ${NA_INTEGER}`;
    code.failIf(
      typeof tag === "number" ? `!(${isPresent})` : `!(${isPresent} || ${tag} === ${DOUBLE} && ${number} < 0)`,
    );
    return { tag, number, isSound: true };
  }

  store(target: Target, positions: string[], value: Scalar, change: Change, code: ScalarCode): string {
    this.checkTarget(target);
    const place = this.vectorPlace(target.symbol), { elementTag, data, writable, vector } = place;
    place.elementTarget = target;
    if (typeof elementTag === "string") code.failIf(`${elementTag} !== ${DOUBLE} && ${elementTag} !== ${value.tag}`);
    else if (elementTag !== DOUBLE && elementTag !== value.tag) code.failIf(`${value.tag} !== ${elementTag}`);
    const offset = code.named(this.offset(place, positions, code));
    const isOutside = `!(${offset} >= 0 && ${offset} < ${writable})`;
    if (change === "none") code.failIf(isOutside);
    else {
      const limit = `${offset} ${change === "growth" && positions.length === 1 ? "<=" : "<"} ${data}.length`;
      code.add(`if (${isOutside}) {
        if (!(${offset} >= 0 && ${limit} && ${data} === ${vector}.store && ${this.claim(place, offset)})) ${code.fail}
        ${writable} = (${data} = ${vector}.store).length;
      }`);
    }
    return `${this.beforeStore(place, offset)} ${data}[${offset}] = ${value.number};`;
  }

  assign(targets: Target[], node: Node, code: ScalarCode): string {
    return this.assignScalar(targets, code.sound(code.scalar(node)));
  }

  protected assignScalar(targets: Target[], value: Scalar, dirtyTag = value.tag): string {
    for (const target of targets) this.checkTarget(target);
    return targets.map((target) => {
      const place = this.placeOf(target.symbol);
      this.widen(place, value.tag);
      place.target = target;
      this.assigned.add(place);
      const tagging = typeof place.tag === "string" ? `${place.tag} = ${value.tag};` : "";
      return `${this.markAssigned(place, dirtyTag)} ${tagging} ${place.number} = ${value.number};`;
    }).join("");
  }

  /** The code of a statement or condition, and what `generate` gave. */
  protected piece<T>(node: Node | null, generate: (code: ScalarCode) => T): [code: string, result: T] {
    const code = new ScalarCode(this, this.leaving(node)), result = generate(code);
    return [code.finish(), result];
  }

  /** A statement that cannot be scalar is left to the interpreter, provided that it seldom runs. */
  protected statement(node: Node | null, isResult: boolean): string {
    if (!this.isRare) return this.scalarStatement(node, isResult);
    const { path, loopVariables } = this, depth = path.length, loops = loopVariables.length;
    const assigned = new Set(this.assigned), code = attempt(() => this.scalarStatement(node, isResult));
    if (code !== null) return code;
    path.length = depth;
    loopVariables.length = loops;
    this.assigned = assigned;
    this.isRare = true;
    return this.leaving(node);
  }

  private scalarStatement(node: Node | null, isResult: boolean): string {
    if (node instanceof Inlined) this.assumeInlined(node);
    if (node instanceof Block && node.statements.length > 0) return this.block(node, isResult);
    if (node instanceof If) return this.conditional(node, isResult);
    if (node instanceof Switch) return this.selection(node, isResult);
    if (node instanceof LoopExit && node.context.handsUpBreak) return node.isBreak ? "break;" : "continue;";
    const special = this.special(node, isResult);
    if (special !== null) return special;
    if (node === null || node instanceof Constant) return "";
    if (node instanceof Loop) return node instanceof For ? this.forLoop(node) : this.whileLoop(node as While);
    return `{${this.piece(node, (code) => store(node, code)).join("\n")}}`;
  }

  private block(block: Block, isResult: boolean): string {
    return block.statements.map((statement, position, all) => {
      this.path.push({ block, position });
      const code = this.statement(statement, isResult && position === all.length - 1);
      this.path.pop();
      return this.reaching(block, position) + code;
    }).join("\n");
  }

  /** How often the loop around the statement being generated has gone round. */
  private get rounds(): number {
    return this.path.findLast((step) => "loop" in step)?.loop.iterations ?? 0;
  }

  /** The code of statements of which just one runs, each given with how often it has. */
  private alternatives(options: [node: Node | null, times: number][], isResult: boolean): string[] {
    const { assigned, isRare, rounds } = this, outcomes: Set<Place>[] = [];
    const codes = options.map(([node, times]) => {
      this.assigned = new Set(assigned);
      this.isRare = isRare || times <= rounds * RARE;
      const code = this.statement(node, isResult);
      outcomes.push(this.assigned);
      return code;
    });
    this.assigned = outcomes.reduce((all, outcome) => all.intersection(outcome));
    this.isRare = isRare;
    return codes;
  }

  private conditional(node: If, isResult: boolean): string {
    const [steps, truth] = this.piece(node, (code) => code.condition(node.condition));
    const [yes, no] = this.alternatives([true, false].map((is) => [node.branch(is), node.timesTaken(is)]), isResult);
    return `{${steps} if (${truth}) {${yes}} else {${no}}}`;
  }

  /** Not JavaScript's `switch`, which would catch a `break`. */
  private selection(node: Switch, isResult: boolean): string {
    const [steps, position] = this.piece(node, (code) => code.selected(node)), { alternatives, timesTaken } = node;
    const options = alternatives.map((at): [Node, number] => [node.branch(at), timesTaken[at]]);
    const codes = this.alternatives([...options, [null, 0]], isResult);
    const cases = alternatives.map((at, i) => `if (${position} === ${at}) {${codes[i]}} else`);
    return `{${steps} ${cases.join(" ")} {${codes.at(-1)}}}`;
  }

  /** `start` generates what comes before the loop's statements in each iteration. */
  protected loopBody(loop: Loop, counter: Counter | null, start: () => string): string {
    const { assigned, isRare, loopVariables } = this, depth = loopVariables.length;
    this.assigned = new Set(assigned);
    this.isRare = false;
    this.path.push({ loop, counter });
    const head = this.polling() + start();
    if (loop instanceof For) loopVariables.push(this.placeOf(loop.target.symbol));
    const code = head + this.statement(loop.body, false);
    loopVariables.length = depth;
    this.path.pop();
    this.isRare = isRare;
    this.assigned = assigned;
    return code;
  }

  protected whileTest({ condition }: While): string {
    if (condition === null) return "";
    const [steps, truth] = this.piece(null, (code) => code.condition(condition));
    return `{${steps} if (!${truth}) break;}`;
  }

  private whileLoop(loop: While): string {
    return `for (;;) {${this.loopBody(loop, null, () => this.whileTest(loop))}}`;
  }

  /** Code that gives a `for` loop's variable its next value. */
  protected advance({ target }: For, value: Scalar): string {
    const [count] = this.piece(null, (code) => code.counted(value));
    return `{${count}} ${this.assignScalar([target], value)}`;
  }

  protected checkWalks(changedByCallees: readonly RSymbol[]): void {
    for (const { symbol, elementTarget } of this.walked) {
      if (elementTarget !== null || changedByCallees.includes(symbol)) throw UNFIT;
    }
  }

  private forLoop(loop: For): string {
    const [at, step, end] = ["at", "step", "end"].map((name) => this.unit.fresh(name));
    const over = isRange(loop.sequence) ? null : { vector: NULL as RValue }, place = this.placeOf(loop.target.symbol);
    const counter = { at, step, end, index: 3 * this.counters.length, over };
    this.counters.push(counter);
    let item = (): [code: string, value: Scalar] => ["", { tag: INTEGER, number: at, isSound: true }];
    const [steps, range] = this.piece(loop, (code) => {
      const walk = over && walkOf(loop.sequence, counter, code), range = walk?.range ?? rangeOf(loop.sequence, code);
      if (walk?.holder) this.walked.add(this.placeOf(walk.holder));
      if (walk) item = () => this.piece(null, walk.item);
      if (range.isEmpty !== null && this.loopVariables.includes(place)) code.failIf(range.isEmpty);
      return range;
    });
    let emptying = "";
    if (range.isEmpty !== null && !this.loopVariables.includes(place)) {
      if (!this.emptied.has(place) && (place.isScalar || this.assigned.has(place))) this.unsettle();
      this.emptied.add(place);
      place.seen.isUnsure = true;
      emptying = `if (${range.isEmpty}) { ${this.markAssigned(place, EMPTIED)} ${place.number} = NaN; }`;
    }
    const body = this.loopBody(loop, counter, () => {
      const [fetching, value] = item();
      return `{${fetching} ${this.advance(loop, value)}}`;
    });
    return `{${steps} ${at} = ${range.first}; ${step} = ${range.step}; ${end} = ${range.last} + ${step}; ${emptying}}
      for (; ${at} !== ${end}; ${at} += ${step}) {${body}}`;
  }

  protected get counterDeclarations(): string {
    return this.counters.map((counter) =>
      `let ${counter.at} = 0, ${counter.step} = 0, ${counter.end} = 0; ${walkDeclarations(counter)}`
    ).join("");
  }
}
