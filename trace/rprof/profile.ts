/** A profile in memory: each distinct call stack once, with what was measured in it. */

export interface SourceLocation {
  /** Empty for the console. */
  readonly file: string;
  readonly line: number;
}

/** A call, and the line that it is executing. Top-level code has a location and no name. */
export interface StackFrame {
  readonly id: number;
  readonly name?: string;
  readonly location?: SourceLocation;
}

export interface Stack {
  /** Innermost first. */
  frames: readonly StackFrame[];
  /** Samples, or allocations in an Rprofmem log. */
  count: number;
  /** Microseconds, or bytes in an Rprofmem log. */
  weight: number;
  /** Bytes by which the heap grew. */
  memory: number;
}

export class Profile {
  kind: "time" | "allocations" | undefined;
  readonly stacks: Stack[] = [];
  /** The distinct sampling intervals in microseconds, in order of appearance. */
  readonly intervals: number[] = [];
  hasMemory = false;
  hasLines = false;
  /** Samples with an empty stack. As in `summaryRprof`, they are in no table. */
  stacklessSamples = 0;
  /** Rprofmem's `new page` records, which have no size. */
  newPages = 0;
  /** Damage that was read past. */
  readonly warnings: string[] = [];

  readonly #frames = new Map<string, StackFrame>();
  readonly #stacks = new Map<string, Stack>();

  frame(name: string | undefined, location?: SourceLocation): StackFrame {
    const key = location ? `${location.line}\0${location.file}\0${name ?? "\0"}` : name!;
    let frame = this.#frames.get(key);
    if (!frame) this.#frames.set(key, frame = { id: this.#frames.size, name, location });
    return frame;
  }

  stack(frames: readonly StackFrame[]): Stack {
    const key = frames.map((frame) => frame.id).join();
    let stack = this.#stacks.get(key);
    if (!stack) {
      this.#stacks.set(key, stack = { frames, count: 0, weight: 0, memory: 0 });
      this.stacks.push(stack);
    }
    return stack;
  }
}

export interface Totals {
  readonly name: string;
  self: number;
  total: number;
  selfCount: number;
  totalCount: number;
  memory: number;
}

/**
 * Adds up stacks under the labels that `labelsOf` gives them, innermost first. The first label gets the self weight,
 * and a label that recurs in a stack counts once.
 */
export function totalsBy(stacks: readonly Stack[], labelsOf: (stack: Stack) => readonly string[]): Totals[] {
  const rows = new Map<string, { totals: Totals; lastStack?: Stack }>();
  for (const stack of stacks) {
    labelsOf(stack).forEach((name, depth) => {
      let row = rows.get(name);
      if (!row) rows.set(name, row = { totals: { name, self: 0, total: 0, selfCount: 0, totalCount: 0, memory: 0 } });
      if (row.lastStack === stack) return;
      row.lastStack = stack;
      row.totals.total += stack.weight;
      row.totals.totalCount += stack.count;
      row.totals.memory += stack.memory;
      if (depth > 0) return;
      row.totals.self += stack.weight;
      row.totals.selfCount += stack.count;
    });
  }
  return [...rows.values()].map((row) => row.totals);
}

export function totalWeight(stacks: readonly Stack[]): number {
  return stacks.reduce((sum, stack) => sum + stack.weight, 0);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function bySelf(a: Totals, b: Totals): number {
  return b.self - a.self || b.total - a.total || compareText(a.name, b.name);
}

export function byTotal(a: Totals, b: Totals): number {
  return b.total - a.total || b.self - a.self || compareText(a.name, b.name);
}
