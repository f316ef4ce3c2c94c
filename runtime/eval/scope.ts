/**
 * What is known about a function's frames before it runs: which slot each variable has. A scope also fixes the layout
 * of the enclosing frame, so a variable of an outer function is a number of hops and a slot.
 */
import * as v from "../values/mod.ts";
import { type Closure, type Environment, type FunctionDefinition, type Layout, type RValue } from "../values/mod.ts";
import { contextFor } from "./build.ts";
import { enter, runFrame } from "./closures.ts";
import { Block, marked, UseMethod } from "./control.ts";
import { Signature } from "./matching.ts";
import { DISPATCH_VARIABLES } from "./methods.ts";
import { NativeBody, NativeDefinition } from "./natives.ts";
import type { Node } from "./node.ts";

/** Functions that look at the arguments as they were passed. */
const ARGUMENT_READERS = new Set(["UseMethod", "NextMethod", "nargs", "standardGeneric", "callNextMethod"]);
const NOT_RUN_HERE = new Set(["function", "quote", "substitute", "expression", "~"]);

export function isSelfEvaluating(expr: RValue): boolean {
  return expr.type !== "symbol" && expr.type !== "language";
}

export class Default {
  /** For a constant, one forced promise serves every call. */
  readonly shared: v.RPromise | null = null;

  constructor(readonly slot: number, readonly node: Node) {
    if (!isSelfEvaluating(node.expr)) return;
    this.shared = new v.RPromise(node, null, v.retain(node.expr));
    this.shared.flags |= v.DEFAULT_ARGUMENT;
    this.shared.refs = v.ALWAYS_SHARED;
  }
}

function copyOfTemplate(this: Scope): v.Slot[] {
  return this.template.slice();
}

export class Scope implements Layout {
  readonly slotOf = new Map<string, number>();
  readonly signature: Signature;
  readonly formalCount: number;
  readonly defaults: Default[] = [];
  /** The slots of a frame before any argument is bound. */
  readonly template: v.Slot[] = [];
  readonly native: NativeDefinition | null;
  keepsArguments = false;
  /** Which of `.Generic` and its kin the code mentions. */
  readonly dispatchVariables: string[] = [];
  /** The tree; `run` is this or its compiled form. */
  readonly body: Node;
  run: (env: Environment) => RValue;
  /** The compiler replaces these three too, by code for this function alone. */
  enter = enter;
  runFrame = runFrame;
  newSlots = copyOfTemplate;
  /** The call of `UseMethod`, for a generic that does nothing else. */
  onlyDispatch: UseMethod | null = null;
  /** These two belong to the tracer. */
  tracedBy: object | null = null;
  counts: object | null = null;
  private readonly formalReaders: Node[] = [];

  constructor(readonly definition: FunctionDefinition, readonly parent: Scope | null) {
    this.native = definition instanceof NativeDefinition ? definition : null;
    const { names, defaults } = this.signature = this.native?.signature ?? new Signature(definition.formals);
    this.formalCount = names.length;
    for (const name of names) this.addSlot(name, name === "..." ? v.NO_DOTS : v.MISSING_ARG, true);
    // The apply family shows its position as `i`, which would otherwise cost every call a table.
    if (this.native !== null) this.addSlot("i");
    else this.findVariables(definition.body, true);
    const context = contextFor(this);
    defaults.forEach((expr, slot) => {
      if (expr !== v.MISSING_ARG && names[slot] !== "...") this.defaults.push(new Default(slot, context.operand(expr)));
    });
    const body = this.body = this.native ? new NativeBody(this.native) : context.statement(marked(definition.body));
    this.run = this.native ? (env) => body.eval(env) : firstTier(this);
    const only = body instanceof Block && body.statements.length === 1 ? body.statements[0] : body;
    if (only instanceof UseMethod && only.expr.args.length === 1 && only.expr.args[0].type === "character") {
      this.onlyDispatch = only;
    }
  }

  /** Makes every call from now on go through `run`. */
  runWith(run: Scope["run"]): void {
    this.run = run;
    this.enter = enter;
    this.runFrame = runFrame;
    this.onlyDispatch = null;
  }

  /** Code that reads the formal in that slot. */
  formalReader(slot: number): Node {
    return this.formalReaders[slot] ??= contextFor(this).operand(v.symbol(this.signature.names[slot]));
  }

  private addSlot(name: string, initial: v.Slot = v.UNBOUND, isFormal = false): void {
    if (this.slotOf.has(name) && !isFormal) return;
    if (!this.slotOf.has(name)) this.slotOf.set(name, this.template.length);
    this.template.push(initial);
    const symbol = v.symbol(name);
    if (!symbol.boundInFrame) symbol.noteRebinding();
    symbol.boundInFrame = true;
    symbol.noteBoundOutsideBase();
  }

  private noteDispatchVariable(name: string): void {
    if (!DISPATCH_VARIABLES.includes(name) || this.slotOf.has(name)) return;
    this.dispatchVariables.push(name);
    this.addSlot(name);
  }

  private findVariables(expr: RValue, runsHere: boolean): void {
    if (expr.type === "symbol") {
      if (ARGUMENT_READERS.has(expr.name)) this.keepsArguments = true;
      else if (expr.name[0] === ".") this.noteDispatchVariable(expr.name);
    } else if (expr.type === "character") {
      if (expr.length === 1 && v.stringAt(expr, 0) === ".Generic") this.noteDispatchVariable(".Generic");
    } else if (expr.type === "language") {
      const name = expr.fn.type === "symbol" ? expr.fn.name : "";
      if (NOT_RUN_HERE.has(name)) runsHere = false;
      this.findVariables(expr.fn, runsHere);
      for (const argument of expr.args) this.findVariables(argument, runsHere);
      if (runsHere && expr.args.length > 0 && (name === "<-" || name === "=" || name === "for")) {
        let target = expr.args[0];
        while (target.type === "language" && target.args.length > 0) target = target.args[0];
        if (target.type === "symbol" && target !== v.MISSING_ARG) this.addSlot(target.name);
      }
    }
  }
}

/** How a function runs at first. The compiler puts in one that counts calls. */
let firstTier = (scope: Scope): Scope["run"] => (env) => scope.body.eval(env);

export function setFirstTier(tier: typeof firstTier): void {
  firstTier = tier;
}

const knownScopes = new WeakMap<FunctionDefinition, Scope[]>();

export function scopeFor(definition: FunctionDefinition, enclosure: Environment): Scope {
  const parent = enclosure.layout as Scope | null;
  let scopes = knownScopes.get(definition);
  if (scopes === undefined) knownScopes.set(definition, scopes = []);
  let scope = scopes.find((known) => known.parent === parent);
  if (scope === undefined) scopes.push(scope = new Scope(definition, parent));
  return scope;
}

export function scopeOf(closure: Closure): Scope {
  return (closure.cache ??= scopeFor(closure.definition, closure.env)) as Scope;
}
