/** `rinst CMD BATCH`. */
import { redirectOutput } from "../../runtime/host/posix.ts";
import { InputError, systemReason, UsageError } from "../../trace/input_error.ts";
import { entryAt } from "./paths.ts";
import { readScript } from "./program_source.ts";
import { print, reportingErrors } from "./reporting.ts";
import { parseRunOptions } from "./run_options.ts";
import { runCommandLine } from "./run_program.ts";

const HELP = `Usage: rinst CMD BATCH [options] SCRIPT [OUTPUT]

Run a script, and write its lines, its output and its messages to OUTPUT
(default: SCRIPT with .Rout for .R). .RData is read first and written at the end.

  --no-timing              do not end with the time taken
  --no-save, --vanilla...  any option of rinst; write its value after =
  '--args A B'             as one word: the script's arguments

Example:
  rinst CMD BATCH --no-save '--args 2024' analysis.R
`;

function startOutput(path: string, script: string): void {
  if (entryAt(path) && Deno.realPathSync(path) === Deno.realPathSync(script)) {
    throw new UsageError(`the output would replace the script '${script}'`);
  }
  try {
    Deno.writeTextFileSync(path, "");
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
  }
  if (!redirectOutput(path)) throw new InputError(`cannot send the output to ${path}`);
}

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst CMD BATCH", () => {
    const end = args.findIndex((word) => word === "--" || !word.startsWith("-"));
    const flags = (end < 0 ? args : args.slice(0, end)).flatMap((flag) =>
      flag.startsWith("--args ") ? flag.trim().split(/\s+/) : flag
    );
    const options = parseRunOptions([
      ...["--restore", "--save", "-f", args[end + Number(args[end] === "--")] ?? "-"],
      ...flags.filter((flag) => flag !== "--no-timing"),
    ]);
    if (options.action === "help") return print(HELP), 0;
    const [script, output, ...extra] = end < 0 ? [] : args.slice(end + Number(args[end] === "--"));
    if (script === undefined || extra.length > 0) throw new UsageError("name a script, and at most one output file");
    // A script that cannot be read must not cost the earlier output.
    readScript(script, options.encoding);
    startOutput(output ?? `${script.replace(/\.R$/, "")}.Rout`, script);
    const echoes = !flags.some((flag) => ["--no-echo", "--slave", "-s"].includes(flag));
    return runCommandLine({ ...options, echoes, reportsTime: !flags.includes("--no-timing") });
  });
}
