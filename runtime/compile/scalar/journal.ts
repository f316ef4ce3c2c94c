/**
 * What functions without frames have changed by `<<-` during one statement of their outermost caller. If anything in
 * that statement fails, all of it is undone before the interpreter does it again.
 */
import type { Reference } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import type { Environment, NumericVector, RValue } from "../../values/mod.ts";
import { DOUBLE, INTEGER } from "./tags.ts";

type Numbers = Float64Array | Int32Array;

/** The earlier elements of one vector: a log at first, and a copy once that is smaller. */
class Backup {
  data: Numbers | null = null;
  copy: Numbers | null = null;
  /** Offsets and old values in turn. */
  private log = new Float64Array(64);
  private size = 0;

  /** Comes before each store, for as long as there is no copy. */
  note(offset: number): void {
    if (this.size === this.log.length && !this.grow()) return;
    this.log[this.size++] = offset;
    this.log[this.size++] = this.data![offset];
  }

  private grow(): boolean {
    const { log } = this;
    if (log.length < this.data!.length / 4) (this.log = new Float64Array(2 * log.length)).set(log);
    else this.unwind(this.copy = this.data!.slice());
    return this.copy === null;
  }

  private unwind(into: Numbers): void {
    for (let i = this.size - 2; i >= 0; i -= 2) into[this.log[i]] = this.log[i + 1];
  }

  close(isUndone: boolean): void {
    if (isUndone && this.copy !== null) this.data!.set(this.copy);
    else if (isUndone) this.unwind(this.data!);
    this.data = this.copy = null;
    this.size = 0;
  }
}

/** A variable that has been given a number. Its box is `PROVISIONAL`, and takes later numbers in place. */
interface Change {
  readonly slots: v.Slot[] | null;
  readonly slot: number;
  readonly cell: v.Cell | null;
  readonly old: v.Binding;
  readonly box: NumericVector;
}

const backups: Backup[] = [];
let backupCount = 0;
let changes: Change[] | null = null;

/** `null` if a variable is not one that can be changed without running code. */
function cellOf(reference: Reference, holder: Environment): v.Cell | null {
  const cell = reference.cellFrom(holder);
  return cell === null || cell.locked || cell.value === v.UNBOUND || cell.value.type === "active" ? null : cell;
}

/** The variable's vector if `<<-` may change it in place, or else `NULL`. */
export function ownedOutside(reference: Reference, env: Environment): RValue {
  const holder = reference.holder(env);
  const binding = holder && (reference.slot < 0 ? cellOf(reference, holder)?.value : holder.slots[reference.slot]);
  return !binding || binding.flags & (v.INDIRECT | v.PROVISIONAL) || binding.refs !== 1 ? v.NULL : binding as RValue;
}

export function backupOf(data: Numbers): Backup {
  for (let i = 0; i < backupCount; i++) if (backups[i].data === data) return backups[i];
  const backup = backups[backupCount++] ??= new Backup();
  backup.data = data;
  return backup;
}

/** Does `<<-`, and says whether it could. */
export function assignOutside(reference: Reference, env: Environment, tag: number, number: number): boolean {
  const holder = reference.holder(env), { slot } = reference;
  const cell = holder !== null && slot < 0 ? cellOf(reference, holder) : null;
  const slots = holder !== null && slot >= 0 ? holder.slots : null, old = slots?.[slot] ?? cell?.value ?? v.UNBOUND;
  if (old.type === "unbound" || old.type === "cell") return false;
  const type = tag === DOUBLE ? "double" : tag === INTEGER ? "integer" : "logical";
  if (old.flags === v.PROVISIONAL && old.type === type && old.store === null) {
    old.first = number;
    return true;
  }
  const box = v.retain(new v.Vector<string, Numbers>(type, 1, null, number) as NumericVector);
  box.flags = v.PROVISIONAL;
  const change = { slots, slot, cell, old, box };
  put(change, box);
  if (changes === null) changes = [change];
  else changes.push(change);
  return true;
}

function put({ slots, slot, cell }: Change, binding: v.Binding): void {
  if (slots !== null) slots[slot] = binding;
  else cell!.value = binding;
}

export function closeJournal(isUndone: boolean): void {
  while (backupCount > 0) backups[--backupCount].close(isUndone);
  if (changes === null) return;
  for (let i = changes.length - 1; i >= 0; i--) {
    const change = changes[i];
    change.box.flags = 0;
    if (isUndone) put(change, change.old);
    else v.release(change.old);
  }
  changes = null;
}
