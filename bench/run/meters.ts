/** What can be measured about one process. */
import { join } from "node:path";
import { entryAt, shellQuote } from "../../tools/cli/paths.ts";
import { MEASURES } from "../../tools/trace/totals.ts";
import { readTrace } from "../../trace/files/read_trace.ts";
import { InputError } from "../../trace/input_error.ts";
import type { Configuration } from "../config/configuration.ts";
import { readText } from "../config/text_file.ts";
import { isCommand } from "../config/vm.ts";
import { parsePerfOutput } from "./perf_output.ts";

export const METER_NAMES = ["time", "perf", "system.time", "trace"] as const;
export type MeterName = (typeof METER_NAMES)[number];
export type Figures = Record<string, number>;

export interface Meter {
  readonly name: MeterName;
  readonly columns: readonly string[];
  /** The column by which VMs are compared. */
  readonly headline: string;
  /** The columns that can fail `--fail-over`. */
  readonly gated: readonly string[];
  /** The least change of the headline that the meter can see; 0 for exact counts. */
  readonly resolution: number;
  /** Shell text in front of the VM's command, and after it. */
  readonly wrapper?: string;
  readonly vmFlag?: string;
  /** Where a built-in harness writes its own timing. */
  readonly timeFile?: string;
  /** Files that a command may leave in the program's folder. */
  readonly litter: readonly string[];
  /** Throws an `InputError` when the process left no figures. */
  read(run: { milliseconds: number; folder: string; stderrFile: string }): Figures;
}

const SYSTEM_TIME_FILE = ".rbench.system.time";
const TIME = { columns: ["time"], headline: "time", gated: ["time"], resolution: 1, litter: [] };

function firstText(...paths: string[]): string {
  const path = paths.find(entryAt);
  return path === undefined ? "" : readText(path);
}

function systemTimeMeter(scratch: string): Meter {
  const timeFile = join(scratch, "system.time"), columns = ["user", "system", "elapsed"];
  return {
    ...{ name: "system.time", columns, headline: "elapsed", gated: ["elapsed"], resolution: 1, timeFile },
    litter: [SYSTEM_TIME_FILE],
    read({ folder }) {
      const seconds = firstText(timeFile, join(folder, SYSTEM_TIME_FILE)).trim().split(/[,\s]+/).map(parseFloat);
      if (columns.some((_, i) => !isFinite(seconds[i]))) {
        throw new InputError(`the harness wrote no user,system,elapsed to ${SYSTEM_TIME_FILE}`);
      }
      return Object.fromEntries(columns.map((column, i) => [column, 1000 * seconds[i]]));
    },
  };
}

function traceMeter(scratch: string): Meter {
  const file = join(scratch, "trace_summary"), measures = MEASURES.filter(({ kind }) => kind === "gated");
  const columnOf = (key: string) => key === "vectors" ? "allocations" : key;
  const columns = ["allocations", "bytes", "copies", "calls", "promises"];
  return {
    ...{ name: "trace", columns, headline: "bytes", gated: columns, resolution: 0, litter: [] },
    vmFlag: shellQuote(`--tracefile=${file}`),
    read() {
      if (!entryAt(file)) throw new InputError("the VM wrote no trace; the trace meter needs rinst");
      const { summary } = readTrace(file);
      return Object.fromEntries(measures.map(({ key, of }) => [columnOf(key), of(summary) ?? NaN]));
    },
  };
}

/** Tries the command on a program that does nothing, which shows that it works and what it counts. */
function perfEvents(wrapper: string, scratch: string, output: string): string[] {
  if (!isCommand(wrapper)) {
    throw new InputError(
      `the perf meter cannot find '${wrapper.split(" ")[0]}'; install it with 'apt-get install linux-perf' (Debian), ` +
        "'apt-get install linux-tools-generic' (Ubuntu) or 'dnf install perf' (Fedora)",
    );
  }
  const trial = new Deno.Command("/bin/sh", { args: ["-c", `${wrapper} true`], cwd: scratch }).outputSync();
  const complaint = new TextDecoder().decode(trial.stderr);
  const events = [...parsePerfOutput(firstText(join(scratch, output)) || complaint).keys()];
  if (trial.success && events.length > 0) return events;
  throw new InputError(`PERF_CMD gave no counts; it needs 'stat -x,' and leave to read counters\n${complaint}`.trim());
}

function perfMeter(configuration: Configuration, scratch: string, isDryRun: boolean): Meter {
  const named = configuration.setting("PERF_TMP"), written = configuration.setting("PERF_CMD");
  const ours = join(scratch, "perf.csv"), wrapper = configuration.setting("PERF_CMD", { PERF_TMP: shellQuote(ours) });
  const events = isDryRun ? [] : perfEvents(wrapper, scratch, wrapper === written ? named : "perf.csv");
  const repeats = Number(/\s(?:-r\s*|--repeat[=\s]+)(\d+)/.exec(wrapper)?.[1] ?? 1) || 1;
  return {
    ...{ ...TIME, name: "perf", wrapper, columns: ["time", ...events], litter: wrapper === written ? [named] : [] },
    gated: ["time", ...events.filter((event) => /^(task-clock|cycles|instructions)\b/.test(event))],
    read({ milliseconds, folder, stderrFile }) {
      const counts = parsePerfOutput(firstText(ours, join(folder, named), stderrFile));
      if (counts.size === 0) throw new InputError("perf wrote no counts");
      return { ...Object.fromEntries(counts), time: milliseconds / repeats };
    },
  };
}

/** A meter keeps its files in `scratch`, which must be emptied between processes. */
export function createMeter(name: MeterName, configuration: Configuration, scratch: string, isDryRun: boolean): Meter {
  if (name === "system.time") return systemTimeMeter(scratch);
  if (name === "trace") return traceMeter(scratch);
  if (name === "perf") return perfMeter(configuration, scratch, isDryRun);
  return { ...TIME, name, read: ({ milliseconds }) => ({ time: milliseconds }) };
}
