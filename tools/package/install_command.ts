/** `rinst install`, also `rinst CMD INSTALL`. */
import { UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { parseFlags } from "../cli/subcommand.ts";
import { runRTool } from "./r_tool.ts";

const HELP = `Usage: rinst install [options] PATH...

Install packages from their source folders or tarballs. The source is never
modified, and a failed install leaves the earlier version whole.

  -l DIR, --library=DIR    where to install (default: the first of R_LIBS that
                           GNU R does not manage, or else rinst's own library)
  --install-tests          also install tests/
  --with-keep.source       keep the source text of functions
  --configure-args=ARGS    arguments for the package's configure script
  --configure-vars=VARS    variables for it
  --no-configure, --no-libs, --no-data, --no-inst, --no-docs, --no-test-load
                           leave out that step
R's --preclean, --clean, --no-multiarch, --no-byte-compile and the like are
accepted: they ask for what rinst always does.

Example:
  rinst install mypackage_1.0.tar.gz && rinst -e 'library(mypackage)'
`;

const FLAG = { type: "boolean" } as const;
const ALWAYS_SO = "preclean clean no-multiarch no-byte-compile byte-compile no-html no-help no-lock lock pkglock " +
  "staged-install no-staged-install without-keep.source no-resave-data use-vanilla";
const STEPS = ["configure", "libs", "data", "inst", "docs", "test-load"];

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst install", () => {
    const { values, positionals } = parseFlags(args, {
      ...Object.fromEntries(
        [...ALWAYS_SO.split(" "), ...STEPS.map((step) => `no-${step}`)].map((name) => [name, FLAG]),
      ),
      help: { ...FLAG, short: "h" },
      library: { type: "string", short: "l" },
      "install-tests": FLAG,
      "with-keep.source": FLAG,
      "configure-args": { type: "string" },
      "configure-vars": { type: "string" },
    });
    if (values.help) return print(HELP), 0;
    if (positionals.length === 0) throw new UsageError("no packages specified");
    return runRTool("installPackages", {
      paths: positionals,
      lib: values.library,
      skipped: STEPS.filter((step) => `no-${step}` in values),
      withTests: values["install-tests"],
      keepSource: values["with-keep.source"],
      configureArgs: values["configure-args"],
      configureVars: values["configure-vars"],
    });
  });
}
