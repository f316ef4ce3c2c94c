/** `rinst build`, also `rinst CMD build`. */
import { UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { parseFlags } from "../cli/subcommand.ts";
import { runRTool } from "./r_tool.ts";

const HELP = `Usage: rinst build [options] DIR...

Write NAME_VERSION.tar.gz in the working folder from each package's source,
without what .Rbuildignore lists, version-control files and compiled objects.
Data files are packed as they are, and vignettes are not rebuilt.

  --keep-empty-dirs        keep folders that have no files
  --md5                    add a file of checksums
R's --no-build-vignettes, --no-manual and --no-resave-data are accepted.

Example:
  rinst build mypackage && rinst install mypackage_1.0.tar.gz
`;

const FLAG = { type: "boolean" } as const;

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst build", () => {
    const { values, positionals } = parseFlags(args, {
      help: { ...FLAG, short: "h" },
      "keep-empty-dirs": FLAG,
      md5: FLAG,
      "no-build-vignettes": FLAG,
      "no-manual": FLAG,
      "no-resave-data": FLAG,
    });
    if (values.help) return print(HELP), 0;
    if (positionals.length === 0) throw new UsageError("no packages specified");
    return runRTool("buildPackages", {
      paths: positionals,
      keepEmpty: values["keep-empty-dirs"],
      withChecksums: values.md5,
      wantsVignettes: !values["no-build-vignettes"],
    });
  });
}
