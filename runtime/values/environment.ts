/**
 * A function's frame keeps the variables its code mentions in slots, and any added later in a table of cells.
 * Other environments have only the table. `refs` counts what could reach a frame after its call has ended.
 */
import { probe } from "../probe.ts";
import type { Attributes } from "./attributes.ts";
import { type Binding, Cell, forceArgument, release, UNBOUND } from "./binding.ts";
import { RError } from "./errors.ts";
import { ALWAYS_SHARED, INDIRECT } from "./flags.ts";
import { MISSING_ARG, symbol, symbolTable } from "./language.ts";
import type { NativeLink } from "./native_link.ts";
import type { RValue } from "./value.ts";
import { listOfType } from "./create.ts";

/** Which variable each slot of a frame holds. */
export interface Layout {
  readonly slotOf: ReadonlyMap<string, number>;
  /** How many of the first slots are formal arguments, which GNU R lists after the other variables. */
  readonly formalCount?: number;
}

export type Slot = Binding | Cell;

/** No variable can be added or removed. */
const LOCKED = 32;
/** A cached lookup has passed through, so changing the parent must reset the caches. */
export const SEARCHED = 64;
/** The parent has been changed, as that of a data mask is for every evaluation. */
export const REPARENTED = 128;
/** The global environment, base or a namespace. */
export const TOP_LEVEL_ENVIRONMENT = 2048;
/** The table may have a name of the form `generic.class`. */
export const MAY_HAVE_METHODS = 4096;

const NO_SLOTS: Slot[] = [];

export class Environment {
  declare readonly type: "environment";
  declare flags: number;
  declare refs: number;
  declare attrs: Attributes | null;
  /** `null` for the empty environment only. Change it with `setParent`. */
  declare parent: Environment | null;
  declare readonly layout: Layout | null;
  declare readonly slots: Slot[];
  declare table: Map<string, Cell> | null;
  /** The `size` GNU R's hash table would start with, which decides the order of names; 0 if it would have none. */
  declare hashSize: number;
  declare link: NativeLink | null;

  /** Use `newEnvironment`; only the evaluator makes frames. */
  constructor(parent: Environment | null, layout: Layout | null, slots: Slot[]) {
    this.type = "environment";
    this.flags = 0;
    this.refs = 0;
    this.attrs = null;
    this.parent = parent;
    this.layout = layout;
    this.slots = slots;
    this.table = null;
    this.hashSize = 0;
    this.link = null;
  }

  /** What the variable holds here, unforced, or `UNBOUND`. */
  binding(name: string): Binding {
    const index = this.layout?.slotOf.get(name);
    if (index === undefined) return this.table?.get(name)?.value ?? UNBOUND;
    const slot = this.slots[index];
    return slot.type === "cell" ? slot.value : slot;
  }

  has(name: string): boolean {
    return this.binding(name) !== UNBOUND;
  }

  /** The variable's value here, forcing a promise. A missing argument gives `MISSING_ARG`. */
  get(name: string): RValue | undefined {
    return valueOfBinding(this.binding(name));
  }

  /** The nearest environment, from this one outwards, that has the variable. */
  where(name: string): Environment | null {
    if (this.has(name)) return this;
    let env = this.parent;
    while (env !== null && !env.has(name)) env = env.parent;
    return env;
  }

  /** Like `get`, from this environment outwards. */
  lookup(name: string): RValue | undefined {
    return this.where(name)?.get(name);
  }

  /** Assigns here, honouring locks and active bindings. */
  set(name: string, value: Binding): void {
    const index = this.layout?.slotOf.get(name);
    if (index !== undefined) return this.setSlot(index, name, value);
    const cell = this.table?.get(name);
    if (cell !== undefined) return setCell(cell, name, value);
    if (this.flags & LOCKED) throw lockedEnvironmentError();
    value.refs++;
    (this.table ??= new Map()).set(name, new Cell(value));
    this.noteChangeOf(name);
  }

  setSlot(index: number, name: string, value: Binding): void {
    const old = this.slots[index];
    if (old.type === "cell") {
      if (old.value === UNBOUND && this.flags & LOCKED) throw lockedEnvironmentError();
      return setCell(old, name, value);
    }
    value.refs++;
    this.slots[index] = value.type === "active" ? new Cell(value) : value;
    release(old);
  }

  /** Removes the variable, and says whether there was one. */
  remove(name: string): boolean {
    if (this.flags & LOCKED) throw new RError("cannot remove bindings from a locked environment");
    const old = this.binding(name);
    if (old === UNBOUND) return false;
    const index = this.layout?.slotOf.get(name);
    if (index !== undefined) this.slots[index] = UNBOUND;
    else {
      this.table!.get(name)!.value = UNBOUND;
      this.table!.delete(name);
      this.noteChangeOf(name);
    }
    release(old);
    return true;
  }

  /** The variables' names: those in slots first, then the others as they were added. */
  names(): string[] {
    const names: string[] = [];
    if (this.layout !== null) { for (const name of this.layout.slotOf.keys()) if (this.has(name)) names.push(name); }
    if (this.table !== null) { for (const name of this.table.keys()) names.push(name); }
    return names;
  }

  size(): number {
    return this.layout === null ? this.table?.size ?? 0 : this.names().length;
  }

  /** The variable's cell, through which it can be locked, or `undefined` if there is no such variable. */
  cell(name: string): Cell | undefined {
    if (!this.has(name)) return undefined;
    const index = this.layout?.slotOf.get(name);
    return index === undefined ? this.table!.get(name) : this.slotCell(index);
  }

  get locked(): boolean {
    return (this.flags & LOCKED) !== 0;
  }

  set locked(locked: boolean) {
    this.flags = locked ? this.flags | LOCKED : this.flags & ~LOCKED;
    // A cell sends assignments to an unassigned slot down the path that checks the lock.
    if (locked) this.slots.forEach((slot, index) => slot === UNBOUND && this.slotCell(index));
  }

  setParent(parent: Environment): void {
    parent.refs++;
    this.parent = parent;
    this.flags |= REPARENTED;
    if (this.link !== null) parentListener(this.link.id);
    if (this.layout !== null) {
      // Lookups take a second look only at frames that have a table.
      this.table ??= new Map();
      if (!hasReparentedFrame) forgetCachedLookups();
      hasReparentedFrame = true;
    }
    if (this.flags & SEARCHED) forgetCachedLookups();
    this.flags &= ~SEARCHED;
  }

  private slotCell(index: number): Cell {
    const slot = this.slots[index];
    return slot.type === "cell" ? slot : this.slots[index] = new Cell(slot);
  }

  private noteChangeOf(name: string): void {
    const dotIndex = name.indexOf(".", 1);
    if (dotIndex > 0 && dotIndex < name.length - 1) this.flags |= MAY_HAVE_METHODS;
    else if (name === ".__NAMESPACE__.") {
      this.flags = this.table!.has(name) ? this.flags | TOP_LEVEL_ENVIRONMENT : this.flags & ~TOP_LEVEL_ENVIRONMENT;
    }
    const changed = this.layout === null ? symbolTable.get(name) : symbol(name);
    if (changed === undefined) return;
    changed.noteRebinding();
    if (this.table !== baseEnv.table) changed.noteBoundOutsideBase();
    if (this.layout !== null) changed.boundInFrame = changed.addedToFrame = true;
  }
}

let parentListener = (_nodeId: number): void => {};

/** `listener` is told the node of each mirrored environment whose parent changes. */
export function onParentChange(listener: typeof parentListener): void {
  parentListener = listener;
}

/** Whether any frame has ever been given another parent. */
export let hasReparentedFrame = false;

export function forgetCachedLookups(): void {
  for (const known of symbolTable.values()) known.noteRebinding();
}

function lockedEnvironmentError(): RError {
  return new RError("cannot add bindings to a locked environment");
}

export function setCell(cell: Cell, name: string, value: Binding): void {
  if (cell.locked) throw new RError(`cannot change value of locked binding for '${name}'`);
  const old = cell.value;
  if (old.type === "active" && value.type !== "active") return old.write(valueOfBinding(value)!);
  value.refs++;
  cell.value = value;
  release(old);
}

/** The value behind a binding, or `undefined` for `UNBOUND`. `...` gives a pairlist of its values. */
export function valueOfBinding(binding: Binding): RValue | undefined {
  if (!(binding.flags & INDIRECT)) return binding as RValue;
  switch (binding.type) {
    case "promise":
      return binding.force();
    case "active":
      return binding.read();
    case "unbound":
      return undefined;
    case "...":
      if (binding.items.length === 0) return MISSING_ARG;
      return listOfType("pairlist", binding.items.map(forceArgument), binding.names);
    default:
      return binding;
  }
}

export function newEnvironment(parent: Environment, hashSize = 29): Environment {
  if (probe !== null) probe.node("environment");
  parent.refs++;
  const env = new Environment(parent, null, NO_SLOTS);
  env.hashSize = hashSize;
  return env;
}

function permanent(parent: Environment | null, table: Map<string, Cell>): Environment {
  const env = new Environment(parent, null, NO_SLOTS);
  env.refs = ALWAYS_SHARED;
  if (parent !== null) env.flags = TOP_LEVEL_ENVIRONMENT;
  env.table = table;
  env.hashSize = 29;
  return env;
}

export const emptyEnv: Environment = permanent(null, new Map());
export const baseEnv: Environment = permanent(emptyEnv, new Map());
export const globalEnv: Environment = permanent(baseEnv, new Map());
/** The same variables as `baseEnv`, with the global environment as parent. */
export const baseNamespace: Environment = permanent(globalEnv, baseEnv.table!);

export function isTopLevel(env: Environment): boolean {
  return (env.flags & TOP_LEVEL_ENVIRONMENT) !== 0;
}
