/** The shell command for one phase of a measurement. */
import { basename, join } from "node:path";
import { readAsset } from "../../runtime/host/assets.ts";
import { quoteString } from "../../runtime/syntax/mod.ts";
import { shellQuote, shellWord } from "../../tools/cli/paths.ts";
import type { Program } from "../config/programs.ts";
import { readText } from "../config/text_file.ts";
import { BUILT_IN_HARNESS, type Vm } from "../config/vm.ts";
import type { Meter } from "./meters.ts";

export interface Invocation {
  /** To be run in the program's folder. */
  readonly command: string;
  /** What must be written first, by path. */
  readonly files: Record<string, string>;
}

/** The program with a harness written into it, for a VM that cannot `source()`. Its line numbers are kept. */
function rawCopy(program: Program, repetitions: number, timeFile: string | undefined): string {
  const args = program.args.length > 0 ? `c(${program.args.map((word) => quoteString(word)).join(", ")})` : "";
  const loop = `harness_done <- 0
while (harness_done < ${repetitions}) {
  if (is.null(harness_input)) run() else run(harness_input)
  harness_done <- harness_done + 1
}`;
  const timedLoop = timeFile && `harness_time <- system.time({\n${loop}\n})
cat(harness_time[1:3], sep = ",", file = ${quoteString(timeFile)})`;
  return `harness_argc <- ${program.args.length + 3}; ${readText(program.path)}
harness_input <- if (exists("setup")) setup(${args}) else ${args || "NULL"}
if (!exists("run")) stop(${quoteString(`${basename(program.path)} defines no function run()`)})
${timedLoop ?? loop}
`;
}

export function invocationOf(vm: Vm, program: Program, repetitions: number, meter: Meter, scratch: string): Invocation {
  const { harness } = vm, { timeFile } = meter;
  const start = [vm.environment, meter.wrapper, vm.command, meter.vmFlag, vm.flags];
  const line = (words: (string | undefined)[]) => words.filter(Boolean).join(" ");
  if (harness.kind === "raw") {
    const copy = join(scratch, `raw_${basename(program.path)}`);
    return {
      command: line([`cd ${harness.folder} &&`, ...start, shellWord(copy)]),
      files: { [copy]: rawCopy(program, repetitions, timeFile) },
    };
  }
  // The files inside a compiled executable are invisible to other programs.
  const isPacked = harness.kind === "built-in" && Deno.build.standalone;
  const path = isPacked ? join(scratch, basename(harness.path)) : harness.path;
  return {
    command: line([
      timeFile && harness.kind === "built-in" ? `export RBENCH_SYSTEM_TIME=${shellQuote(timeFile)};` : "",
      ...start,
      shellWord(path),
      harness.words,
      timeFile ? "TRUE" : "FALSE",
      String(repetitions),
      shellWord(basename(program.path)),
      ...program.args.map(shellQuote),
    ]),
    files: isPacked ? { [path]: readAsset(BUILT_IN_HARNESS) } : {},
  };
}
