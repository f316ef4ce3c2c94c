/** Reading and writing variables. A name is resolved once to a slot, or else to a cell that is cached. */
import * as v from "../values/mod.ts";
import {
  type Binding,
  type Cell,
  type Environment,
  INDIRECT,
  RError,
  type RSymbol,
  type RValue,
} from "../values/mod.ts";
import { UNBOUND } from "../values/mod.ts";
import { dotsElement, findBinding, findFunction, valueOfVariable } from "./lookup.ts";
import { Node } from "./node.ts";
import type { Scope } from "./scope.ts";
import { state } from "./stack.ts";

const NO_CELL = new v.Cell(UNBOUND);

/** The last lookup of a symbol from a top-level environment, which all code that is evaluated only once shares. */
class TopLevelLookup {
  constructor(readonly start: Environment, readonly version: number, readonly cell: Cell) {}
}

/** `null` if the result depends on a frame's slot. */
function findTopLevelCell(symbol: RSymbol, start: Environment): Cell | null {
  const last = symbol.cache as TopLevelLookup | null;
  if (last !== null && last.start === start && last.version === symbol.version) return last.cell;
  let cell: Cell | undefined;
  for (let env: Environment | null = start; env !== null && cell === undefined; env = env.parent) {
    if (env.layout !== null && env.layout.slotOf.has(symbol.name)) return null;
    cell = env.table?.get(symbol.name);
    env.flags |= v.SEARCHED;
  }
  return (symbol.cache = new TopLevelLookup(start, symbol.version, cell ?? NO_CELL)).cell;
}

/** A use of a name in a scope. */
export class Reference {
  declare readonly symbol: RSymbol;
  /** How many frames lie before the one with the slot or, if `slot` is -1, before the first other environment. */
  declare readonly hops: number;
  declare readonly slot: number;
  /** `cell` is what a search from `cachedEnv` finds, for as long as the symbol has this version. */
  declare cachedEnv: Environment | null;
  declare cachedVersion: number;
  declare cell: Cell;
  /** The last function found in a cell, and what the cell held: that function, or a promise for it. */
  declare fn: v.RFunction | null;
  declare fnBinding: Binding | null;
  declare private readonly scope: Scope | null;
  declare private outer: Reference | null;
  declare private isRegistered: boolean;

  /** The slots of the first `skipped` frames are passed over. */
  constructor(symbol: RSymbol, scope: Scope | null, skipped = 0) {
    let hops = 0, owner = scope;
    for (; owner !== null && (hops < skipped || !owner.slotOf.has(symbol.name)); owner = owner.parent) hops++;
    this.symbol = symbol;
    this.hops = hops;
    this.slot = owner === null ? -1 : owner.slotOf.get(symbol.name)!;
    this.cachedEnv = null;
    this.cachedVersion = -1;
    this.cell = NO_CELL;
    this.fn = null;
    this.fnBinding = null;
    this.scope = scope;
    this.outer = null;
    this.isRegistered = false;
  }

  /** Call before caching anything that refers to `env`. */
  private prepareCache(env: Environment): void {
    if (this.isRegistered || v.isTopLevel(env)) return;
    v.registerTransientCache(this);
    this.isRegistered = true;
  }

  clearCache(): void {
    this.cachedEnv = this.fn = this.fnBinding = null;
    this.cell = NO_CELL;
    this.isRegistered = false;
  }

  /** Where the search goes on when the slot is of no use. */
  get next(): Reference {
    return this.outer ??= new Reference(this.symbol, this.scope, this.hops + 1);
  }

  /** The environment `hops` out, or `null` if a frame on the way has changed in a way that matters. */
  holder(env: Environment): Environment | null {
    for (let hops = this.hops; hops > 0; hops--) {
      if (env.table !== null && (env.flags & v.REPARENTED || env.table.has(this.symbol.name))) return null;
      env = env.parent!;
    }
    return env;
  }

  /** What the nearest variable of this name holds, unforced, or `UNBOUND`. */
  binding(env: Environment): Binding {
    const holder = this.holder(env);
    if (holder === null) return findBinding(this.symbol.name, env);
    if (this.slot < 0) return this.cellFrom(holder)?.value ?? findBinding(this.symbol.name, holder);
    let binding = holder.slots[this.slot];
    if (binding.type === "cell") binding = binding.value;
    return binding === UNBOUND ? this.next.binding(env) : binding;
  }

  /** The cell that a search from `start` finds, or `null` if that depends on a frame's slot. */
  cellFrom(start: Environment): Cell | null {
    if (start === this.cachedEnv && this.symbol.version === this.cachedVersion) return this.cell;
    const { symbol } = this;
    let cell: Cell | null | undefined, isVolatile = false, env: Environment | null = start;
    for (; env !== null && !v.isTopLevel(env); env = env.parent) {
      if (env.layout !== null && env.layout.slotOf.has(symbol.name)) return null;
      // A parent that has changed once is likely to change again, which would invalidate every cache.
      if (env.flags & v.REPARENTED) isVolatile = true;
      else env.flags |= v.SEARCHED;
      if ((cell = env.table?.get(symbol.name)) !== undefined) break;
    }
    cell ??= env === null ? NO_CELL : findTopLevelCell(symbol, env);
    if (cell === null || isVolatile) return cell;
    this.prepareCache(start);
    this.cachedEnv = start;
    this.cachedVersion = symbol.version;
    return this.cell = cell;
  }

  value(env: Environment): RValue {
    const binding = this.binding(env);
    if (!(binding.flags & INDIRECT)) return binding as RValue;
    return binding.type === "promise"
      ? binding.value ?? binding.evaluate()
      : valueOfVariable(binding, this.symbol.name, env);
  }

  /** The nearest function of this name. */
  findFunction(env: Environment): v.RFunction | undefined {
    const holder = this.holder(env);
    if (holder === null) return findFunction(this.symbol.name, env);
    const binding = this.slot < 0 ? this.cellFrom(holder)?.value ?? UNBOUND : holder.slots[this.slot];
    if (binding === this.fnBinding) return this.fn!;
    const found = binding.type === "promise" ? binding.force() : binding;
    if (found.type === "closure" || found.type === "builtin" || found.type === "special") {
      if (this.slot >= 0) return found;
      if (found.type === "closure") this.prepareCache(found.env);
      this.fnBinding = binding as Binding;
      return this.fn = found;
    }
    if (this.slot >= 0 && (found === UNBOUND || !(found.flags & INDIRECT))) return this.next.findFunction(env);
    return findFunction(this.symbol.name, holder);
  }
}

export class Variable extends Node {
  declare readonly expr: RSymbol;
  declare readonly reference: Reference;

  constructor(symbol: RSymbol, scope: Scope | null) {
    super(symbol);
    this.reference = new Reference(symbol, scope);
    // An argument's promise runs in its caller, which has no way to assign this function's variables.
    this.quiet = true;
  }

  eval(env: Environment): RValue {
    state.visible = true;
    return this.reference.value(env);
  }
}

export class LocalVariable extends Variable {
  override eval(env: Environment): RValue {
    state.visible = true;
    const binding = env.slots[this.reference.slot];
    if (!(binding.flags & INDIRECT)) return binding as RValue;
    return binding.type === "promise" ? binding.value ?? binding.evaluate() : this.reference.value(env);
  }
}

/** `..1`, `..2` and so on. */
export class DotsElement extends Node {
  constructor(symbol: RSymbol, private readonly position: number) {
    super(symbol);
  }

  eval(env: Environment): RValue {
    state.visible = true;
    return dotsElement(this.position, env);
  }
}

/** Code that can only fail. Like any error in R code, it does so when it is reached. */
export class Failure extends Node {
  constructor(expr: RValue, private readonly message: string, private readonly call?: RValue) {
    super(expr);
  }

  eval(): RValue {
    throw new RError(this.message, { call: this.call });
  }
}

/** The variable that `<-` or `<<-` assigns. */
export class Target {
  readonly name: string;
  /** The slot in the frame that the code runs in, or -1. */
  readonly slot: number;
  /** Finds the variable: from the enclosing environment on for `<<-`. */
  readonly reference: Reference;
  private cachedEnv: Environment | null = null;
  private cachedVersion = -1;
  private cell = NO_CELL;
  private isRegistered = false;

  constructor(readonly symbol: RSymbol, private readonly scope: Scope | null, readonly isOuter: boolean) {
    this.name = symbol.name;
    this.slot = isOuter ? -1 : scope?.slotOf.get(symbol.name) ?? -1;
    this.reference = new Reference(symbol, scope, isOuter ? 1 : 0);
  }

  /** The cell that an assignment would change, if there is one already and no frame's slot is involved. */
  existingCell(env: Environment): Cell | null {
    if (this.isOuter) {
      const holder = this.scope === null ? env.parent : this.reference.holder(env);
      const cell = holder === null || this.reference.slot >= 0 ? null : this.reference.cellFrom(holder);
      return cell === NO_CELL ? null : cell;
    }
    if (env === this.cachedEnv && this.symbol.version === this.cachedVersion) return this.cell;
    const cell = env.table?.get(this.name);
    if (cell === undefined) return null;
    if (!this.isRegistered && env !== v.globalEnv) {
      v.registerTransientCache(this);
      this.isRegistered = true;
    }
    this.cachedEnv = env;
    this.cachedVersion = this.symbol.version;
    return this.cell = cell;
  }

  clearCache(): void {
    this.cachedEnv = null;
    this.cell = NO_CELL;
    this.isRegistered = false;
  }

  /** What the variable that an assignment would change holds now, or `UNBOUND`. */
  binding(env: Environment): Binding {
    if (this.isOuter) return this.scope === null ? findBinding(this.name, env.parent) : this.outerBinding(env);
    const binding = this.slot >= 0 ? env.slots[this.slot] : this.existingCell(env) ?? env.binding(this.name);
    return binding.type === "cell" ? binding.value : binding;
  }

  private outerBinding(env: Environment): Binding {
    const holder = this.outerSlotHolder(env);
    if (holder !== null) return holder.slots[this.reference.slot] as Binding;
    return this.existingCell(env)?.value ?? findBinding(this.name, env.parent);
  }

  /** The outer frame whose slot `<<-` would change, if that slot holds an ordinary binding. */
  outerSlotHolder(env: Environment): Environment | null {
    const { slot } = this.reference, holder = slot < 0 ? null : this.reference.holder(env);
    return holder === null || holder.slots[slot] === UNBOUND || holder.slots[slot].type === "cell" ? null : holder;
  }

  /** Whether an assignment would only replace a value: it could neither fail nor run code, so it can be put off. */
  isPlain(env: Environment): boolean {
    if (this.slot >= 0) return env.slots[this.slot].type !== "cell";
    const cell = this.existingCell(env);
    if (cell !== null) return !cell.locked && cell.value.type !== "active";
    if (this.isOuter) return this.outerSlotHolder(env) !== null;
    const slot = env.layout?.slotOf.get(this.name);
    return slot === undefined ? !env.locked : env.slots[slot].type !== "cell";
  }

  assign(env: Environment, value: RValue): void {
    if (this.slot >= 0) {
      const old = env.slots[this.slot];
      if (old.flags & INDIRECT && old !== UNBOUND) return env.setSlot(this.slot, this.name, value);
      if (old !== UNBOUND && --old.refs === 0 && old !== value) v.discard(old);
      value.refs++;
      env.slots[this.slot] = value;
      return;
    }
    const cell = this.existingCell(env);
    if (cell !== null) {
      const old = cell.value;
      v.setCell(cell, this.name, value);
      return v.discard(old);
    }
    if (!this.isOuter) return env.set(this.name, value);
    const holder = this.outerSlotHolder(env);
    if (holder !== null) holder.setSlot(this.reference.slot, this.name, value);
    else (env.parent?.where(this.name) ?? v.globalEnv).set(this.name, value);
  }
}
