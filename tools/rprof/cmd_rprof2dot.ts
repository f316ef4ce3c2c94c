/** `rinst CMD Rprof2dot`: the call graph, on standard output. */
import { print, reportingErrors } from "../cli/reporting.ts";
import { parseFlags, wholeNumberFlag } from "../cli/subcommand.ts";
import { VERSION } from "../cli/version.ts";
import { callGraphDot } from "./call_graph.ts";
import { DEFAULT_PROFILE, loadProfile } from "./load.ts";
import { ProfileView } from "./view.ts";

const HELP = `Usage: rinst CMD Rprof2dot [options] [FILE]

Print the call graph of a profile written by Rprof(), in Graphviz's dot
language. FILE defaults to Rprof.out.

  --cutoff=N       leave out what occurs fewer than N times (default 5)
  --color          shade the hot paths
  -h, --help       print this help
  -v, --version    print the version

Example:
  rinst CMD Rprof2dot --color Rprof.out > calls.dot
`;

function drawGraph(args: string[]): number {
  const { values: flags, positionals } = parseFlags(args, {
    cutoff: { type: "string" },
    color: { type: "boolean" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  });
  if (flags.help || flags.version) {
    print(flags.help ? HELP : `rinst CMD Rprof2dot ${VERSION}\n`);
    return 0;
  }
  const cutoff = wholeNumberFlag("--cutoff", flags.cutoff, 0);
  const profile = loadProfile("rinst CMD Rprof2dot", positionals.length > 0 ? positionals : [DEFAULT_PROFILE]);
  print(callGraphDot(new ProfileView(profile, { title: "", cutoff, color: flags.color })));
  return 0;
}

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst CMD Rprof2dot", () => drawGraph(args));
}
