/** `rinst trace`: reports on a trace, or compares two. */
import { readTrace } from "../../trace/files/read_trace.ts";
import { UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { chooseFormat, emit, parseFlags, percentFlag, wholeNumberFlag } from "../cli/subcommand.ts";
import { suggestion } from "../cli/suggestion.ts";
import { terminalWidth } from "../cli/terminal.ts";
import { CSV_TABLES, csvReport, jsonReport } from "./data_formats.ts";
import { describeChange, jsonDiff, regressions, textDiff, totalChanges } from "./diff.ts";
import { htmlReport } from "./html_report.ts";
import { textReport } from "./text_report.ts";
import { SORT_COLUMNS, type SortKey, TraceView } from "./view.ts";

const HELP = `Usage: rinst trace report [options] DIR
       rinst trace diff [options] OLD NEW

Show which lines and functions allocate, copy and call, or what changed.
A trace is the folder of 'rinst --tracedir DIR SCRIPT', or a trace_summary
that rinst or r-instrumented wrote.

  --top N          rows per table
  -o, --output F   write to file F, in the format that its extension implies
  -h, --help       print this help
report:
  --to FORMAT      text (default), html, json, csv
  --sort KEY       bytes (default), copies, calls, time
  --table NAME     csv: lines (default), functions, findings, totals, native
diff:
  --to FORMAT      text (default), json
  --fail-over P%   exit with 1 if allocations, copies, calls or promises grew
                   by more than P%. Any other failure exits with 2.

Examples:
  rinst --tracedir out slow.R && rinst trace report out
  rinst trace report out -o report.html
  rinst trace diff --fail-over 10% baseline out
`;

const EXIT_REGRESSION = 1;
const EXIT_TROUBLE = 2;
const COMMON_FLAGS = {
  top: { type: "string" },
  to: { type: "string" },
  output: { type: "string", short: "o" },
} as const;

function choice<Name extends string>(
  flag: string,
  given: string | undefined,
  names: readonly Name[],
): Name | undefined {
  if (given === undefined || names.includes(given as Name)) return given as Name | undefined;
  throw new UsageError(`${flag} takes ${names.join(", ")}; not '${given}'`);
}

function report(args: string[]): number {
  const { values: flags, positionals } = parseFlags(args, {
    ...COMMON_FLAGS,
    sort: { type: "string" },
    table: { type: "string" },
  });
  if (positionals.length !== 1) throw new UsageError("report needs one trace: rinst trace report DIR");
  const endings = { text: [".txt"], html: [".html", ".htm"], json: [".json"], csv: [".csv"] };
  const format = chooseFormat(endings, flags.to, flags.output);
  const sort = choice("--sort", flags.sort, Object.keys(SORT_COLUMNS) as SortKey[]) ?? "bytes";
  const table = choice("--table", flags.table, CSV_TABLES), top = wholeNumberFlag("--top", flags.top, 1);
  if (table && format !== "csv") throw new UsageError(`--table applies to csv; not to ${format}`);
  const view = new TraceView(readTrace(positionals[0]), sort, top);
  const render = {
    text: () => textReport(view, flags.output === undefined ? terminalWidth() : Infinity),
    html: () => htmlReport(view),
    json: () => jsonReport(view),
    csv: () => csvReport(view, table),
  }[format];
  emit(render(), flags.output, view.trace.files);
  return 0;
}

function diff(args: string[]): number {
  const { values: flags, positionals } = parseFlags(args, { ...COMMON_FLAGS, "fail-over": { type: "string" } });
  if (positionals.length !== 2) throw new UsageError("diff needs two traces: rinst trace diff OLD NEW");
  const format = chooseFormat({ text: [".txt"], json: [".json"] }, flags.to, flags.output);
  const limit = percentFlag("--fail-over", flags["fail-over"]), top = wholeNumberFlag("--top", flags.top, 1);
  const [before, after] = positionals.map(readTrace), width = flags.output === undefined ? terminalWidth() : Infinity;
  const text = format === "json" ? jsonDiff(before, after, top) : textDiff(before, after, width, top);
  emit(text, flags.output, [...before.files, ...after.files]);
  const grown = limit === undefined ? [] : regressions(totalChanges(before, after), limit);
  if (grown.length === 0) return 0;
  const list = grown.map((change) => `${change.measure.label} (${describeChange(change)})`).join(", ");
  console.error("%s", `rinst trace: grew by more than ${limit}%: ${list}`);
  return EXIT_REGRESSION;
}

function run([action, ...args]: string[]): number {
  if ([action, ...args].some((flag) => flag === "--help" || flag === "-h")) {
    print(HELP);
    return 0;
  }
  if (action === "report") return report(args);
  if (action === "diff") return diff(args);
  if (action === undefined) throw new UsageError("an action is needed: report or diff");
  throw new UsageError(`unknown action '${action}'${suggestion(action, ["report", "diff"]) || ": report or diff"}`);
}

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst trace", () => run(args), args[0] === "diff" ? EXIT_TROUBLE : undefined);
}
