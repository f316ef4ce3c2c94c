/** The part of a profile that the user asked to see, which every output format draws. */
import { InputError } from "../../trace/input_error.ts";
import type { Profile, SourceLocation, Stack, StackFrame, Totals } from "../../trace/rprof/profile.ts";
import { bySelf, totalsBy, totalWeight } from "../../trace/rprof/profile.ts";

const TOP_LEVEL = "<top level>";

export interface ViewOptions {
  readonly title: string;
  readonly lines?: boolean;
  readonly memory?: boolean;
  readonly top?: number;
  readonly focus?: string;
  readonly hide?: RegExp;
  readonly cutoff?: number;
  readonly color?: boolean;
}

export interface LineTotals extends Totals {
  readonly location?: SourceLocation;
}

export function locationLabel({ file, line }: SourceLocation): string {
  return `${file || "<console>"}:${line}`;
}

function focusOn(stacks: Stack[], name: string): Stack[] {
  const kept = stacks.filter((stack) => stack.frames.some((frame) => frame.name === name));
  if (kept.length > 0) return kept;
  const names = new Set(stacks.flatMap((stack) => stack.frames.map((frame) => frame.name ?? "")));
  const similar = [...names].filter((other) => other.toLowerCase().includes(name.toLowerCase())).slice(0, 5);
  const hint = similar.length > 0 ? `; similar names: ${similar.join(", ")}` : "";
  throw new InputError(`--focus: no stack has a function called '${name}'${hint}`);
}

export class ProfileView {
  readonly stacks: readonly Stack[];
  /** Microseconds, or bytes in an Rprofmem log. */
  readonly weight: number;
  readonly count: number;
  readonly isTime: boolean;

  constructor(readonly profile: Profile, readonly options: ViewOptions) {
    const { focus, hide } = options;
    let stacks = profile.stacks.filter((stack) => stack.count > 0);
    if (focus !== undefined) stacks = focusOn(stacks, focus);
    if (hide) {
      const isShown = (frame: StackFrame) => frame.name === undefined || !hide.test(frame.name);
      stacks = stacks.map((stack) => ({ ...stack, frames: stack.frames.filter(isShown) }));
    }
    this.stacks = stacks;
    this.weight = totalWeight(stacks);
    this.count = stacks.reduce((sum, stack) => sum + stack.count, 0);
    this.isTime = profile.kind === "time";
  }

  /** Innermost first. */
  functionNames(stack: Stack): string[] {
    const names: string[] = [];
    for (const { name } of stack.frames) if (name !== undefined) names.push(name);
    return names.length > 0 ? names : [TOP_LEVEL];
  }

  /** The nodes of a graph, innermost first: functions, told apart by line under `--lines`. */
  nodeNames(stack: Stack): string[] {
    if (!this.options.lines || stack.frames.length === 0) return this.functionNames(stack);
    return stack.frames.map(({ name = TOP_LEVEL, location }) =>
      location ? `${name} (${locationLabel(location)})` : name
    );
  }

  functionRows(): Totals[] {
    return totalsBy(this.stacks, (stack) => this.functionNames(stack)).sort(bySelf);
  }

  /** The self time of a line includes the calls that it makes to code which has no lines. */
  lineRows(): LineTotals[] {
    const locations = new Map<string, SourceLocation>();
    const rows = totalsBy(this.stacks, (stack) => {
      const labels: string[] = [];
      for (const { location } of stack.frames) {
        if (!location) continue;
        labels.push(locationLabel(location));
        locations.set(labels[labels.length - 1], location);
      }
      return labels.length > 0 ? labels : ["<no location>"];
    });
    return rows.map((row) => ({ ...row, location: locations.get(row.name) })).sort(bySelf);
  }

  /** The rows of the main table, by self weight. */
  rows(): LineTotals[] {
    return this.options.lines ? this.lineRows() : this.functionRows();
  }

  percent(weight: number): number {
    return this.weight === 0 ? 0 : Number((100 * weight / this.weight).toFixed(2));
  }

  /** A weight in seconds, or in bytes. */
  amount(weight: number): number {
    return this.isTime ? weight / 1e6 : weight;
  }
}
