/** `rinst CMD REMOVE`. */
import { UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { parseFlags } from "../cli/subcommand.ts";
import { runRTool } from "./r_tool.ts";

const HELP = `Usage: rinst CMD REMOVE [-l DIR] NAME...

Remove packages that rinst installed.

  -l DIR, --library=DIR    the library (default: the one rinst installs into)

Example:
  rinst CMD REMOVE mypackage
`;

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst CMD REMOVE", () => {
    const { values, positionals } = parseFlags(args, {
      help: { type: "boolean", short: "h" },
      library: { type: "string", short: "l" },
    });
    if (values.help) return print(HELP), 0;
    if (positionals.length === 0) throw new UsageError("no packages specified");
    return runRTool("removePackages", { packages: positionals, lib: values.library });
  });
}
