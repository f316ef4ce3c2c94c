/** `rinst rprof`: summarises and converts profiles. */
import { dirname } from "node:path";
import { InputError, UsageError } from "../../trace/input_error.ts";
import { displayName } from "../../trace/line_reader.ts";
import { SourceFiles } from "../cli/source_files.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { chooseFormat, emit, parseFlags, wholeNumberFlag } from "../cli/subcommand.ts";
import { terminalWidth } from "../cli/terminal.ts";
import { callGraphDot, callGraphSvg } from "./call_graph.ts";
import { csvReport, foldedReport, jsonReport, speedscopeReport } from "./data_formats.ts";
import { htmlReport } from "./html_report.ts";
import { DEFAULT_PROFILE, loadProfile, requireLines } from "./load.ts";
import { textReport } from "./text_report.ts";
import { ProfileView } from "./view.ts";

const HELP = `Usage: rinst rprof [options] [FILE...]

Summarise profiles written by Rprof() or Rprofmem(), in rinst or in GNU R.
FILE defaults to Rprof.out; - is standard input; several files are merged.

  --lines          by source line instead of by function
  --memory         add the memory that each function allocated
  --top N          rows per table (default: 15 as text, otherwise all)
  --focus FUN      count only the stacks that contain FUN
  --hide REGEX     leave out matching functions; their callers get their time
  --to FORMAT      text (default), html, dot, svg, csv, json, folded, speedscope
  -o, --output F   write to file F, in the format that its extension implies
  --cutoff N       dot, svg: leave out what occurs fewer than N times (default 5)
  --color          dot, svg: shade the hot paths
  -h, --help       print this help

Examples:
  rinst --rprof Rprof.out slow.R && rinst rprof --lines
  rinst rprof -o profile.html
  rinst rprof --to dot Rprof.out | dot -Tsvg > calls.svg
`;

const FORMAT_ENDINGS = {
  text: [".txt"],
  html: [".html", ".htm"],
  dot: [".dot", ".gv"],
  svg: [".svg"],
  csv: [".csv"],
  speedscope: [".speedscope", ".speedscope.json"],
  json: [".json"],
  folded: [".folded", ".collapsed"],
};
type Format = keyof typeof FORMAT_ENDINGS;

/** The flags that only some formats can honour. */
const FORMATS_OF_FLAG: Record<string, Format[]> = {
  cutoff: ["dot", "svg"],
  color: ["dot", "svg"],
  top: ["text", "html", "csv", "json"],
  memory: ["text", "html", "csv", "json", "folded", "speedscope"],
};

function compilePattern(pattern: string | undefined): RegExp | undefined {
  try {
    return pattern === undefined ? undefined : new RegExp(pattern);
  } catch (error) {
    throw new UsageError(`--hide: ${(error as Error).message}`);
  }
}

function render(format: Format, view: ProfileView, sources: SourceFiles, width: number): string | Promise<string> {
  return {
    text: () => textReport(view, sources, width),
    html: () => htmlReport(view, sources),
    dot: callGraphDot,
    svg: callGraphSvg,
    csv: csvReport,
    json: jsonReport,
    folded: foldedReport,
    speedscope: speedscopeReport,
  }[format](view);
}

async function summarise(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, {
    lines: { type: "boolean" },
    memory: { type: "boolean" },
    top: { type: "string" },
    focus: { type: "string" },
    hide: { type: "string", multiple: true },
    to: { type: "string" },
    output: { type: "string", short: "o" },
    cutoff: { type: "string" },
    color: { type: "boolean" },
    help: { type: "boolean", short: "h" },
  });
  if (flags.help) {
    print(HELP);
    return 0;
  }
  const format = chooseFormat(FORMAT_ENDINGS, flags.to, flags.output);
  for (const [flag, formats] of Object.entries(FORMATS_OF_FLAG)) {
    if (flag in flags && !formats.includes(format)) {
      throw new UsageError(`--${flag} applies to ${formats.join(", ")}; not to ${format}`);
    }
  }
  const paths = positionals.length > 0 ? positionals : [DEFAULT_PROFILE];
  const options = {
    ...flags,
    title: paths.map(displayName).join(" + "),
    top: wholeNumberFlag("--top", flags.top, 1),
    cutoff: wholeNumberFlag("--cutoff", flags.cutoff, 0),
    hide: compilePattern(flags.hide?.join("|")),
  };

  const profile = loadProfile("rinst rprof", paths);
  if (flags.lines) requireLines(profile);
  if (flags.memory && profile.kind === "time" && !profile.hasMemory) {
    throw new InputError("the profile has no memory information. Record it with Rprof(memory.profiling = TRUE).");
  }
  const sources = new SourceFiles([".", ...paths.map((path) => dirname(path))]);
  const width = flags.output === undefined ? terminalWidth() : Infinity;
  emit(await render(format, new ProfileView(profile, options), sources, width), flags.output, paths);
  return 0;
}

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst rprof", () => summarise(args));
}
