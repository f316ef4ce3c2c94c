/** `rbench.csv`, to which each run appends a row. */
import { basename, dirname } from "node:path";
import { entryAt } from "../tools/cli/paths.ts";
import { fromCsv, toCsv } from "../tools/cli/csv.ts";
import { InputError, systemReason } from "../trace/input_error.ts";
import type { Program } from "./config/programs.ts";
import { readText } from "./config/text_file.ts";
import type { Vm } from "./config/vm.ts";
import type { Figures, Meter } from "./run/meters.ts";

const USUAL_FILE = "rbench.csv";
const CONTEXT_COLUMNS = "timestamp benchmark args path runs Rscript RscriptHome RscriptArgs env platform".split(" ");

/** The columns that say what was measured. */
export function identityOf(program: Program, vm: Vm) {
  return {
    benchmark: basename(program.path),
    args: program.args.join(" "),
    path: dirname(program.path),
    ...vm.columns,
  };
}

export function platform(): string {
  return `Linux-${Deno.osRelease()}-${Deno.build.arch}`;
}

function localTimestamp(): string {
  const now = new Date();
  return new Date(+now - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 19).replace("T", " ");
}

/** The order in which the file takes `columns`, or undefined if it has others. */
function columnOrder(path: string, columns: string[]): string[] | undefined {
  const entry = entryAt(path);
  if (!entry?.isFile || entry.size === 0) return columns;
  const [firstLine] = new TextDecoder().decode(Deno.readFileSync(path)).split(/\r?\n/, 1);
  const header = firstLine.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((name) => name.trim().replace(/^"|"$/g, ""));
  return header.length === columns.length && columns.every((name) => header.includes(name)) ? header : undefined;
}

export class TimingFile {
  readonly path: string;
  readonly #columns: string[];

  /** With no `requested` path, a usual file that has other columns gives way to one named after the meter. */
  constructor(requested: string | undefined, private readonly meter: Meter, private readonly repetitions: number) {
    const columns = [...meter.columns, ...CONTEXT_COLUMNS];
    this.path = requested ?? (columnOrder(USUAL_FILE, columns) ? USUAL_FILE : `rbench-${meter.name}.csv`);
    const order = this.#writing(() => columnOrder(this.path, columns));
    if (order === undefined) {
      throw new InputError(
        `${this.path} has other columns than the ${meter.name} meter's; choose another --timingfile`,
      );
    }
    this.#columns = order;
    if (requested === undefined && this.path !== USUAL_FILE) {
      console.error("%s", `rinst bench: ${USUAL_FILE} has other columns, so these rows go to ${this.path}`);
    }
    this.#append([]);
  }

  add(program: Program, vm: Vm, figures: Figures): void {
    const row: Record<string, string | number> = {
      ...Object.fromEntries(this.meter.columns.map((name) => [name, Number((figures[name] ?? NaN).toFixed(6))])),
      ...identityOf(program, vm),
      timestamp: localTimestamp(),
      runs: this.repetitions,
      platform: platform(),
    };
    this.#append([this.#columns.map((name) => Number.isNaN(row[name]) ? "NaN" : row[name])]);
  }

  /** Locked, because the shards of a suite may share the file. A row that does not fit is taken back. */
  #append(rows: (string | number)[][]): void {
    this.#writing(() => {
      using file = Deno.openSync(this.path, { read: true, append: true, create: true });
      const { isFile } = file.statSync(), last = new Uint8Array([10]);
      if (isFile) file.lockSync(true);
      const { size } = file.statSync();
      if (size > 0 && file.seekSync(-1, Deno.SeekMode.End) >= 0) file.readSync(last);
      const hasHeader = isFile ? size > 0 : rows.length > 0;
      const text = (last[0] === 10 ? "" : "\n") + toCsv(hasHeader ? rows : [this.#columns, ...rows]);
      try {
        for (let bytes = new TextEncoder().encode(text); bytes.length > 0;) bytes = bytes.slice(file.writeSync(bytes));
      } catch (error) {
        if (isFile) file.truncateSync(size);
        throw error;
      }
    });
  }

  #writing<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw new InputError(`cannot write ${this.path}: ${systemReason(error)}`);
    }
  }
}

export function readTimingFile(path: string, needed: readonly string[]): Record<string, string>[] {
  const [header = [], ...rows] = fromCsv(readText(path), path);
  const missing = [...needed, "benchmark", "args"].find((name) => !header.includes(name));
  if (missing) throw new InputError(`${path}:1: there is no column '${missing}'; was it written with this meter?`);
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}
