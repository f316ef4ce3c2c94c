/** An earlier timing file, against which results are judged. */
import type { Program } from "./config/programs.ts";
import type { Vm } from "./config/vm.ts";
import type { Figures, Meter } from "./run/meters.ts";
import { median } from "./statistics.ts";
import { identityOf, readTimingFile } from "./timing_file.ts";

export interface Change {
  readonly figure: string;
  readonly before: number;
  readonly after: number;
  /** Infinite for growth from nothing. */
  readonly percent: number;
}

function sharedEnding(a: string, b: string): number {
  const [x, y] = [a, b].map((path) => path.split("/").reverse()), at = x.findIndex((part, i) => part !== y[i]);
  return at < 0 ? x.length : at;
}

export class Baseline {
  readonly #rows: Record<string, string>[];

  constructor(readonly path: string, private readonly meter: Meter) {
    this.#rows = readTimingFile(path, [meter.headline]);
  }

  /** A baseline often comes from another checkout, so the VM and the folder only choose among rows of one name. */
  #rowsFor(program: Program, vm: Vm): Record<string, string>[] {
    const identity = identityOf(program, vm);
    const sameProgram = this.#rows.filter((row) => row.benchmark === identity.benchmark && row.args === identity.args);
    const likenesses = [
      ...(["Rscript", "env", "RscriptArgs", "RscriptHome"] as const)
        .map((column) => (row: Record<string, string>) => Number(row[column] === identity[column])),
      (row: Record<string, string>) => sharedEnding(row.path ?? "", identity.path),
    ];
    return likenesses.reduce((rows, likeness) => {
      const best = rows.reduce((most, row) => Math.max(most, likeness(row)), 0);
      return rows.filter((row) => likeness(row) === best);
    }, sameProgram);
  }

  /** Against the median of the matching rows. Empty when there is none. */
  changes(program: Program, vm: Vm, figures: Figures): Change[] {
    const rows = this.#rowsFor(program, vm);
    return this.meter.gated.flatMap((figure) => {
      const before = median(rows.map((row) => parseFloat(row[figure])).filter(isFinite)), after = figures[figure];
      if (!(this.meter.resolution === 0 ? before >= 0 : before > 0) || isNaN(after)) return [];
      return { figure, before, after, percent: after === before ? 0 : 100 * (after - before) / before };
    });
  }
}
