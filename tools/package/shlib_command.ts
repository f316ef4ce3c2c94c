/** `rinst CMD SHLIB`. */
import { UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { parseFlags } from "../cli/subcommand.ts";
import { runRTool } from "./r_tool.ts";

const HELP = `Usage: rinst CMD SHLIB [options] FILE... [-lLIBRARY] [-LDIR]

Compile C, C++ and Fortran files into a library for dyn.load(), with rinst's
own headers and any Makevars in the working folder.

  -o FILE, --output=FILE   the library (default: the first file's name, with .so)
  -c, --clean              remove the object files afterwards
  --preclean               remove them beforehand
  -n, --dry-run            only show the commands

Example:
  rinst CMD SHLIB convolve.c && rinst -e 'dyn.load("convolve.so")'
`;

const isForLinker = (word: string) => /^-([lL].|Wl,)/.test(word);

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst CMD SHLIB", () => {
    const { values, positionals } = parseFlags(args.filter((word) => !isForLinker(word)), {
      help: { type: "boolean", short: "h" },
      output: { type: "string", short: "o" },
      clean: { type: "boolean", short: "c" },
      preclean: { type: "boolean" },
      "dry-run": { type: "boolean", short: "n" },
    });
    if (values.help) return print(HELP), 0;
    if (positionals.length === 0) throw new UsageError("no files specified");
    const { output, clean, preclean, "dry-run": dryRun } = values, linkerFlags = args.filter(isForLinker);
    return runRTool("compileFiles", { files: positionals, output, linkerFlags, clean, preclean, dryRun });
  });
}
