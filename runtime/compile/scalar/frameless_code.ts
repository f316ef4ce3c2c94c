/** Generates one variant of a function that runs without a frame. */
import type { CallNode } from "../../eval/calls.ts";
import { Return } from "../../eval/control.ts";
import type { Node } from "../../eval/node.ts";
import { Binary } from "../../eval/operators.ts";
import type { Scope } from "../../eval/scope.ts";
import { Reference, type Target, Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import { UNFIT, Unit } from "../unit.ts";
import { callFrameless } from "./frameless_calls.ts";
import { type Frameless, framelessFor, pollWithoutFrames, type Variant } from "./frameless.ts";
import { isPlainScalar, peek, peekFunction } from "./peeks.ts";
import { joined, MIXED, type Place, UNSEEN } from "./places.ts";
import { type Observations, Routine } from "./routine.ts";
import type { ScalarCode } from "./scalars.ts";
import type { Change } from "./surroundings.ts";
import { LOGICAL, type Scalar } from "./tags.ts";

const FAIL = "return NaN;";

export class FramelessCode extends Routine {
  /** A caller's variables may be hidden. */
  readonly hidesVariables = true;
  override readonly isJournalled = true;
  protected readonly observations: Observations = new Map();
  private readonly own: Scope;
  private resultType = UNSEEN;
  private isResultTypeUsed = false;
  private hasCalls = false;
  private readonly volatile: Set<v.RSymbol>;

  constructor(private readonly frameless: Frameless, private readonly variant: Variant) {
    super(new Unit(frameless.closure.env, null), frameless.scope.parent);
    this.own = frameless.scope;
    this.volatile = new Set(frameless.assigned("any"));
  }

  /** Fills in the variant's code, and gives the type of its result. */
  compile(): number {
    const { frameless, own, unit, variant } = this, parameters = ["env", "depth"], locals: string[] = [];
    const formals = own.signature.names.map((name) => this.placeOf(v.symbol(name)));
    formals.forEach(({ seen }, i) => Object.assign(seen, { scalarType: variant.types[i] }));
    const body = this.settled(() => this.statement(own.body, true));
    this.checkEffects();
    this.checkWalks([...this.volatile]);
    formals.forEach((place, i) => {
      const type = variant.types[i], isMixed = typeof place.tag === "string";
      if (frameless.vectors.has(place.symbol.name)) parameters.push(place.vector);
      else if (type === UNSEEN) locals.push(this.unset(place));
      else {
        parameters.push(...type === MIXED ? [place.mixedTag, place.number] : [place.number]);
        if (isMixed && type !== MIXED) locals.push(`let ${place.mixedTag} = ${type};`);
      }
    });
    for (const place of this.places.values()) {
      if (!this.isOwn(place.symbol)) locals.push(this.loadingFree(place));
      else if (!formals.includes(place)) locals.push(this.unset(place));
      const isOutside = place.elementTarget?.isOuter, reference = new Reference(place.symbol, this.scope);
      locals.push(
        place.loadElements(isOutside ? unit.js`ownedOutside(${reference}, env) === ${place.vector}` : "false"),
      );
      if (isOutside) locals.push(`const ${place.data}Backup = backupOf(${place.data});`);
    }
    unit.declare(`function ${frameless.name}(${parameters}) {
      ${this.hasCalls ? `if (depth > state.maxDepth) ${FAIL} ${this.polling()}` : ""}
      ${locals.join("\n")} ${this.counterDeclarations}
      ${body}
    }`);
    const [run, holds] = unit.build<[Variant["run"], Frameless["conditions"][number]]>(
      `[${frameless.name}, (env) => ${this.assumptions}]`,
    );
    variant.run = run;
    if (this.assumptions !== "true") frameless.conditions.push(holds);
    return this.resultType;
  }

  /** For a recursive call. If it is wrong, the type becomes mixed and the code is generated again. */
  private assumedResultType(): number {
    this.isResultTypeUsed = true;
    return this.resultType ||= this.variant.types.reduce((all, type) => joined(all, type < 0 ? "" : type), UNSEEN) ||
      MIXED;
  }

  private checkEffects(): void {
    const { frameless } = this, whole = frameless.assigned("whole");
    if ([...this.places.values()].some(({ symbol, isBoxed }) => isBoxed && whole.includes(symbol))) throw UNFIT;
    // In a mutual recursion, a function is compiled before all the effects of its callees are known.
    const isMutual = frameless.callees.some(({ callee }) => callee !== frameless && callee.family.includes(frameless));
    if (isMutual && this.volatile.size > 0) throw UNFIT;
  }

  private unset(place: Place): string {
    return place.isScalar ? `${place.scalarDeclaration} ${place.isLoaded ? `${place.number} = NaN;` : ""}` : "";
  }

  private loadingFree(place: Place): string {
    const source = this.unit.js`peek(${new Reference(place.symbol, this.scope)}, env)`;
    const scalar = place.isLoaded ? place.scalarDeclaration + place.loadScalar(source) : "";
    return place.isBoxed ? `${scalar} const ${place.vector} = ${source};` : scalar;
  }

  private isOwn({ name }: v.RSymbol): boolean {
    return this.own.slotOf.has(name);
  }

  override sampleOf(symbol: v.RSymbol): v.RValue {
    return this.isOwn(symbol) ? v.NULL : super.sampleOf(symbol);
  }

  override mayHoldVector({ name }: v.RSymbol): boolean {
    return this.frameless.vectors.has(name);
  }

  /** A formal may be a function. */
  override assume(symbol: v.RSymbol, fn: v.RValue | undefined): boolean {
    return !this.own.signature.names.includes(symbol.name) && super.assume(symbol, fn);
  }

  protected leaving(): string {
    return FAIL;
  }

  protected polling(): string {
    return `if (pollFlags[0] !== 0 && !${this.unit.constant(pollWithoutFrames)}()) ${FAIL}`;
  }

  protected special(node: Node | null, isResult: boolean): string | null {
    if (node instanceof Return) return this.statement(node.value, true);
    if (!isResult) return null;
    if (!this.variant.hasResult) {
      const isValue = node instanceof Variable || node instanceof Binary;
      const last = isValue ? this.piece(node, (code) => code.sound(code.scalar(node)))[0] : this.statement(node, false);
      this.resultType = LOGICAL;
      return `{${last} return 0;}`;
    }
    if (node === null) throw UNFIT;
    const [steps, { tag, number }] = this.piece(node, (code) => code.scalar(node));
    const before = this.resultType;
    if ((this.resultType = joined(before, tag)) !== before && this.isResultTypeUsed) this.unsettle();
    return `{${steps} returned.tag = ${tag}; return ${number};}`;
  }

  /** A free variable that may be assigned meanwhile is read afresh each time. */
  override scalar(symbol: v.RSymbol, code: ScalarCode): Scalar {
    if (this.isOwn(symbol) || !this.volatile.has(symbol)) return super.scalar(symbol, code);
    this.frameless.freeNames.add(symbol);
    return code.unboxed(code.copied(this.unit.js`peek(${new Reference(symbol, this.scope)}, env)`));
  }

  protected observe({ symbol, seen }: Place, use: "number" | "elements"): void {
    const isVector = this.frameless.vectors.has(symbol.name), position = this.own.signature.names.indexOf(symbol.name);
    if (!this.isOwn(symbol)) {
      const now = peek(new Reference(symbol, this.scope), this.unit.sample);
      if (use === "number" && now !== v.NULL && !isPlainScalar(now)) throw UNFIT;
      this.frameless.freeNames.add(symbol);
      Object.assign(seen, { scalarType: MIXED, isUnsure: true });
    } else if (use === "elements" ? !isVector || position < 0 : isVector) throw UNFIT;
    else if (position < 0 || this.variant.types[position] === UNSEEN) seen.isUnsure = true;
  }

  protected checkTarget(target: Target): void {
    if (target.isOuter && this.isOwn(target.symbol)) throw UNFIT;
  }

  protected claim({ vector }: Place): string {
    return `(${vector} = privateCopy(${vector})) !== NULL`;
  }

  protected override beforeStore({ symbol, data }: Place, offset: string): string {
    return this.isOwn(symbol) ? "" : `if (${data}Backup.copy === null) ${data}Backup.note(${offset});`;
  }

  override store(target: Target, positions: string[], value: Scalar, _change: Change, code: ScalarCode): string {
    return super.store(target, positions, value, target.isOuter ? "none" : "copy", code);
  }

  override assign(targets: Target[], node: Node, code: ScalarCode): string {
    if (targets.some(({ name }) => this.frameless.vectors.has(name))) throw UNFIT;
    if (!targets.some(({ isOuter }) => isOuter)) return super.assign(targets, node, code);
    const [{ symbol }] = targets, { tag, number } = code.sound(code.scalar(node));
    if (targets.length > 1 || this.isOwn(symbol)) throw UNFIT;
    code.failIf(this.unit.js`!assignOutside(${new Reference(symbol, this.scope)}, env, ${tag}, ${number})`);
    return "";
  }

  container(): never {
    throw UNFIT;
  }

  call(node: CallNode, code: ScalarCode, hasResult: boolean): Scalar {
    const { frameless } = this, { symbol } = node.reference!;
    if (this.isOwn(symbol)) throw UNFIT;
    const reference = new Reference(symbol, this.scope),
      closure = peekFunction(reference, this.unit.sample) as v.Closure;
    const callee = framelessFor(closure, node.expr);
    if (callee === frameless && closure !== frameless.closure) throw UNFIT;
    const enclosure = () => callee === frameless ? "env" : this.unit.constant(closure.env);
    const inner = { caller: this.variant, ownResultType: () => this.assumedResultType() };
    const result = callFrameless(node, code, { depth: "depth + 1", hasResult, enclosure, callee, inner });
    const earlier = frameless.callees.find((link) => link.reference.symbol === symbol);
    if (earlier === undefined) frameless.callees.push({ reference, closure, callee });
    else if (earlier.closure !== closure) throw UNFIT;
    this.hasCalls = true;
    for (const changed of callee.assigned("any")) {
      if (!this.volatile.has(changed)) this.unsettle();
      this.volatile.add(changed);
    }
    return result;
  }
}
