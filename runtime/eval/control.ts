/** Blocks, conditions, `switch`, `return` and the other syntax that decides what runs. */
import { probe } from "../probe.ts";
import { deparseLine } from "../syntax/mod.ts";
import * as v from "../values/mod.ts";
import { type Call, type Environment, NA_INTEGER, NULL, RError, type RSymbol, type RValue } from "../values/mod.ts";
import { isEvalFrame } from "./closures.ts";
import { dispatchObject, useMethod } from "./dispatch.ts";
import { JUMP, LoopJump, Unwind } from "./jumps.ts";
import { isMissing, ownBinding } from "./lookup.ts";
import { type Generic, genericDefinedIn } from "./methods.ts";
import { type Context, Inlined, type Node } from "./node.ts";
import { type Scope, scopeFor } from "./scope.ts";
import { BREAK, frameOf, NEXT, RETURN, state, TOP_LEVEL } from "./stack.ts";

export class Block extends Inlined {
  readonly statements: Node[] = this.expr.args.map((statement) => this.context.statement(statement));
  readonly locations: (v.SourceLocation | null)[] = locationsOf(this.expr);

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    state.visible = true;
    return this.evalFrom(0, env);
  }

  /** Notes that compiled code has come as far as that statement. */
  standAt(position: number): void {
    state.frame.location = this.locations[position] ?? state.frame.location;
  }

  evalFrom(position: number, env: Environment): RValue {
    const { statements, locations } = this;
    let result: RValue = NULL;
    for (let i = position; i < statements.length && result !== JUMP; i++) {
      if (locations[i] !== null) reach(locations[i]!);
      if (state.beforeStatement !== null) state.beforeStatement(this.expr.args[i], env);
      v.discard(result);
      result = statements[i].eval(env);
    }
    return result;
  }
}

export function locationOf(expr: RValue): v.SourceLocation | null {
  return expr.type === "language" ? expr.location : null;
}

/** The location of a statement, with the reference that `sys.calls` gives to the calls it makes. */
export function withReference(location: v.SourceLocation | null, srcref: RValue | undefined): v.SourceLocation | null {
  if (srcref?.type !== "integer" || srcref.length < 4) return location;
  const srcfile = v.getAttr(srcref, "srcfile"), name = srcfile.type === "environment" ? srcfile.get("filename") : NULL;
  const file = { name: v.firstString(name ?? NULL) ?? "", text: "" };
  return { ...location ?? { file, line: srcref.data[0], column: srcref.data[1] }, srcref };
}

export function referencesOf(code: RValue): readonly RValue[] {
  const references = v.getAttr(code, "srcref");
  return references.type === "list" ? references.data : [];
}

function locationsOf(block: Call): (v.SourceLocation | null)[] {
  const references = referencesOf(block);
  return block.args.map((statement, i) => withReference(locationOf(statement), references[i + 1]));
}

/**
 * Only the statements of a block report their lines. While lines are being recorded, a body or a branch without braces
 * is put in a block, unless it shares its line with the `if` that owns it.
 */
export function marked(expr: RValue, owner: Call | null = null): RValue {
  const location = state.marksEveryStatement && !v.isCallTo(expr, "{") ? locationOf(expr) : null;
  return location === null || location.line === owner?.location?.line ? expr : new v.Call(v.symbol("{"), [expr]);
}

export function reach(location: v.SourceLocation): void {
  state.frame.location = location;
  if (probe !== null) probe.statement(location);
}

export class Parenthesis extends Inlined {
  readonly inner: Node = this.context.operand(this.expr.args[0]);
  override quiet: boolean = this.inner.quiet;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    const value = this.inner.eval(env);
    state.visible = true;
    return value;
  }
}

/** The truth of the condition of `if` or `while`. */
export function isTrue(value: RValue, call: Call): boolean {
  if (value === v.TRUE) return true;
  if (value === v.FALSE) return false;
  const length = v.lengthOf(value);
  if (length > 1) throw new RError("the condition has length > 1", { call });
  if (length === 0) throw new RError("argument is of length zero", { call });
  const truth = v.isAtomic(value) ? v.firstLogical(value) : NA_INTEGER;
  if (truth !== NA_INTEGER) return truth !== 0;
  const problem = value.type === "logical"
    ? "missing value where TRUE/FALSE needed"
    : "argument is not interpretable as logical";
  throw new RError(problem, { call });
}

export class If extends Inlined {
  readonly condition: Node = this.context.operand(this.expr.args[0]);
  private readonly branches: (Node | null)[] = [null, null];
  private timesTrue = 0;
  private timesFalse = 0;

  /** Built when first taken: much of a library function never runs. */
  branch(isTaken: boolean): Node | null {
    const at = isTaken ? 0 : 1, expr = this.expr.args[at + 1];
    return expr === undefined ? null : this.branches[at] ??= this.context.statement(marked(expr, this.expr));
  }

  timesTaken(isTaken: boolean): number {
    return isTaken ? this.timesTrue : this.timesFalse;
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    const isTaken = isTrue(this.condition.eval(env), this.expr);
    return this.take(isTaken, env);
  }

  take(isTaken: boolean, env: Environment): RValue {
    if (isTaken) this.timesTrue++;
    else this.timesFalse++;
    const branch = this.branches[isTaken ? 0 : 1] ?? this.branch(isTaken);
    if (branch !== null) return branch.eval(env);
    state.visible = false;
    return NULL;
  }
}

/** `&&` and `||`. */
export class ShortCircuit extends Inlined {
  readonly left: Node = this.context.operand(this.expr.args[0]);
  readonly right: Node = this.context.operand(this.expr.args[1]);
  override quiet: boolean = this.left.quiet && this.right.quiet;

  /** `decisive` is the value of one operand that settles the result. */
  constructor(call: Call, symbol: RSymbol, context: Context, readonly decisive: 0 | 1) {
    super(call, symbol, context);
  }

  /** 0, 1 or NA. */
  truth(value: RValue, operand: "x" | "y"): number {
    if (value === v.TRUE) return 1;
    if (value === v.FALSE) return 0;
    const call = this.expr, truth = v.isAtomic(value) ? v.firstLogical(value) : NA_INTEGER;
    if (!v.isNumeric(value) && value.type !== "complex" && (value.type !== "character" || truth === NA_INTEGER)) {
      throw new RError(`invalid '${operand}' type in 'x ${this.decisive ? "||" : "&&"} y'`, { call });
    }
    if (value.length > 1) throw new RError(`'length = ${value.length}' in coercion to 'logical(1)'`, { call });
    return truth;
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    let truth = this.truth(this.left.eval(env), "x");
    if (truth !== this.decisive) {
      const second = this.truth(this.right.eval(env), "y");
      if (truth !== NA_INTEGER || second === this.decisive) truth = second;
    }
    state.visible = true;
    return v.logical(truth);
  }
}

export class Switch extends Inlined {
  readonly selector: Node = this.context.operand(this.expr.args[0]);
  private readonly branches: (Node | null)[] = this.expr.args.map(() => null);
  /** What each string selects, once the selector has been one, and what any other string selects. */
  byName: Map<string, number> | null = null;
  fallback = -1;
  readonly timesTaken: number[] = this.expr.args.map(() => 0);

  branch(position: number): Node {
    return this.branches[position] ??= this.context.statement(marked(this.expr.args[position], this.expr));
  }

  /** The positions that can be selected. */
  get alternatives(): number[] {
    return this.expr.args.flatMap((argument, i) => i > 0 && argument !== v.MISSING_ARG ? i : []);
  }

  hasRun(position: number): boolean {
    return this.branches[position] !== null;
  }

  private indexNames(): Map<string, number> {
    const { args, names } = this.expr, byName = new Map<string, number>();
    for (let i = args.length - 1, target = -1; i > 0; i--) {
      if (args[i] !== v.MISSING_ARG) target = i;
      if (names?.[i]) byName.set(names[i], target);
      else if (this.fallback < 0) this.fallback = i;
      else {
        const [first, second] = [args[i], args[this.fallback]].map(deparseLine);
        this.fallback = -1;
        throw new RError(`duplicate 'switch' defaults: '${first}' and '${second}'`);
      }
    }
    return byName;
  }

  /** The position of the argument that `value` selects, or -1. */
  select(value: RValue): number {
    const call = this.expr;
    if (!v.isVector(value) || value.length !== 1) throw new RError("EXPR must be a length 1 vector", { call });
    if (v.isFactor(value)) {
      const advice = ` Consider using 'switch(as.character( * ), ...)' instead.`;
      v.warn(`EXPR is a "factor", treated as integer.\n${advice}`, call);
    }
    if (call.args.length === 1) v.warn("'switch' with no alternatives", call);
    if (value.type === "character") {
      return (this.byName ??= this.indexNames()).get(v.stringAt(value, 0) ?? "NA") ?? this.fallback;
    }
    const position = v.firstInteger(value);
    if (position < 1 || position >= call.args.length) return -1;
    if (call.args[position] === v.MISSING_ARG) throw new RError("empty alternative in numeric switch");
    return position;
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    const position = this.select(this.selector.eval(env));
    if (position > 0) {
      this.timesTaken[position]++;
      return this.branch(position).eval(env);
    }
    state.visible = false;
    return NULL;
  }
}

/** Makes the function that runs in `env` return `value`. */
export function returnFrom(context: Context, env: Environment, value: RValue): RValue {
  if (context.handsUpReturn) {
    state.jump = RETURN;
    state.returned = value;
    return JUMP;
  }
  const frame = frameOf(env);
  if (frame === TOP_LEVEL) throw new RError("no function to return from, jumping to top level");
  throw new Unwind(frame, value);
}

export class Return extends Inlined {
  readonly value: Node = this.context.operand(this.expr.args[0] ?? NULL);

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    return returnFrom(this.context, env, this.value.eval(env));
  }
}

/** `break` and `next`. */
export class LoopExit extends Inlined {
  constructor(call: Call, symbol: RSymbol, context: Context, readonly isBreak: boolean) {
    super(call, symbol, context);
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    if (!this.context.handsUpBreak) throw new LoopJump(env, this.isBreak);
    state.jump = this.isBreak ? BREAK : NEXT;
    return JUMP;
  }
}

export class UseMethod extends Inlined {
  private readonly isSwapped = this.expr.names?.[0] === "object" || this.expr.names?.[1] === "generic";
  private readonly parts = this.expr.args.map((argument) => this.context.operand(argument));
  /** The generic that it last dispatched. */
  generic: Generic | null = null;

  /** The method's result, which the generic then returns. */
  dispatch(env: Environment): RValue {
    const call = this.expr, name = this.parts[this.isSwapped ? 1 : 0]?.eval(env) ?? NULL;
    if (name.type !== "character" || name.length !== 1) {
      throw new RError("'generic' argument must be a character string", { call });
    }
    const text = v.stringAt(name, 0) ?? "NA";
    if (this.generic?.name !== text) this.generic = genericDefinedIn(env, text);
    let frame = frameOf(env);
    while (isEvalFrame(frame)) frame = frameOf(env, frame.parent!);
    if (frame === TOP_LEVEL) throw new RError("'UseMethod' used in an inappropriate fashion", { call });
    const object = this.parts.length > 1 ? this.parts[this.isSwapped ? 0 : 1].eval(env) : dispatchObject(frame);
    return useMethod(this.generic, object, frame, call);
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    return returnFrom(this.context, env, this.dispatch(env));
  }
}

export class FunctionLiteral extends Inlined {
  readonly definition: v.FunctionDefinition = {
    formals: this.expr.args[0],
    body: this.expr.args[1],
    location: this.expr.location,
  };
  override quiet = true;
  private readonly attrs = v.attributesWith(null, "srcref", this.expr.args[2] ?? NULL);
  private scope: Scope | null = null;
  private timesMade = 0;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    if (probe !== null) probe.node("closure");
    const closure = new v.Closure(this.definition, env);
    closure.attrs = this.attrs;
    // A function that is defined once may never be called, so its scope can wait.
    if (this.scope !== null && this.scope.parent === env.layout) closure.cache = this.scope;
    else if (this.timesMade++ > 0) closure.cache = this.scope = scopeFor(this.definition, env);
    state.visible = true;
    return closure;
  }
}

export class Quote extends Inlined {
  override quiet = true;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    state.visible = true;
    return this.expr.args[0];
  }
}

export class Missing extends Inlined {
  override quiet = true;
  private readonly name = nameIn(this.expr.args[0]);
  private readonly slot = this.context.scope?.slotOf.get(this.name ?? "") ?? -1;

  test(env: Environment): boolean {
    const call = this.expr;
    if (this.name === null) throw new RError("invalid use of 'missing'", { call });
    const slot = this.slot >= 0 ? env.slots[this.slot] : ownBinding(this.name, env);
    const binding = slot.type === "cell" ? slot.value : slot;
    if (binding === v.UNBOUND) throw new RError("'missing' can only be used for arguments", { call });
    return isMissing(binding);
  }

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    state.visible = true;
    return v.bool(this.test(env));
  }
}

/** The name that a symbol or a string spells. */
export function nameIn(expr: RValue): string | null {
  if (expr.type === "symbol") return expr.name;
  return expr.type === "character" && expr.length === 1 ? v.stringAt(expr, 0) ?? "NA" : null;
}
