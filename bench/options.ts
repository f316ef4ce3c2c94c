/** The command line of `rinst bench`. */
import { chooseFormat, parseFlags, percentFlag, wholeNumberFlag } from "../tools/cli/subcommand.ts";
import { UsageError } from "../trace/input_error.ts";
import { METER_NAMES, type MeterName } from "./run/meters.ts";

export const HELP = `Usage: rinst bench [options] SOURCE [--] [arguments]

Measure R programs that define run(), on one VM or several. SOURCE is an R
file, a folder of them or a .list. Flags may be spelt with _ or -.

  --rvm A,B          the VMs to run; ratios are to the first (default: rinst,
                     or the configuration's first)
  --meter NAME       time (default), system.time, perf, or trace for counts
  --warmup-rep N     iterations that are not measured (default 2)
  --bench-rep N      iterations that are measured (default 5)
  --runs N           repeat the measurement, for a median and an interval
  --timeout SECONDS  the limit for each process
  --shard I/N        run every Nth program, from the Ith
  --config FILE      default: ./rbench.cfg, or else the built-in one
  --list-rvms        show the VMs, and which are usable here
  --dry-run          print the commands and run nothing

  --timingfile FILE  append a CSV row per run (default rbench.csv)
  --bench-log FILE   append the programs' output; 'stdout' shows it
  -o, --output FILE  also write a report: .json, .md, .html, .txt (repeatable)
  --to FORMAT        text (default), json, markdown, html
  --baseline FILE    compare with an earlier timing file
  --fail-over P%     exit with 1 if a figure grew by more than P%
  -h, --help         print this help

Examples:
  rinst bench --rvm rinst,R-bytecode --runs 5 -o report.html benchmarks/
  rinst bench --meter trace --baseline main.csv --fail-over 5% fib.R 25
`;

const TEXT = { type: "string" } as const, SWITCH = { type: "boolean" } as const;
const FLAGS = {
  rvm: { ...TEXT, multiple: true },
  meter: TEXT,
  "warmup-rep": TEXT,
  "bench-rep": TEXT,
  runs: TEXT,
  timeout: TEXT,
  shard: TEXT,
  config: TEXT,
  "list-rvms": SWITCH,
  "dry-run": SWITCH,
  timingfile: TEXT,
  "bench-log": TEXT,
  output: { ...TEXT, short: "o", multiple: true },
  to: TEXT,
  baseline: TEXT,
  "fail-over": TEXT,
  help: { ...SWITCH, short: "h" },
} as const;

const ENDINGS = { text: [".txt"], json: [".json"], markdown: [".md", ".markdown"], html: [".html", ".htm"] };
export type Format = keyof typeof ENDINGS;

/** No argument can hold a NUL, so it can mark a negative number as being no flag. */
const NOT_A_FLAG = "\0";

function respelt(args: string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((word, i) => {
    if (i >= end) return word;
    if (/^-\.?\d/.test(word)) return /^--[^=]*$/.test(args[i - 1]) ? word : NOT_A_FLAG + word;
    return word.replace(/^--[\w-]+/, (flag) => flag.replaceAll("_", "-").replace("timing-file", "timingfile"));
  });
}

function shardOf(text = "1/1"): { index: number; count: number } {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index: index - 1, count };
  throw new UsageError(`--shard needs I/N, with I from 1 to N, not '${text}'`);
}

function secondsOf(text: string | undefined): number | undefined {
  const seconds = text === undefined ? undefined : Number(text.replace(/s$/, ""));
  if (seconds === undefined || seconds > 0) return seconds;
  throw new UsageError(`--timeout needs a positive number of seconds, not '${text}'`);
}

export function parseOptions(args: string[]) {
  const { values: flags, positionals } = parseFlags(respelt(args), FLAGS);
  const [source, ...programArguments] = positionals.map((word) => word.replace(NOT_A_FLAG, ""));
  const meter = (flags.meter ?? "time") as MeterName, files = flags.output?.filter((path) => path !== "-") ?? [];
  if (!METER_NAMES.includes(meter)) {
    throw new UsageError(`unknown meter '${meter}'; choose from ${METER_NAMES.join(", ")}`);
  }
  if (flags["fail-over"] && !flags.baseline) throw new UsageError("--fail-over needs --baseline FILE");
  return {
    help: flags.help,
    listsVms: flags["list-rvms"],
    isDryRun: flags["dry-run"] ?? false,
    source: source as string | undefined,
    programArguments,
    config: flags.config,
    vms: flags.rvm?.flatMap((list) => list.split(",")).map((name) => name.trim()),
    meter,
    warmups: wholeNumberFlag("--warmup-rep", flags["warmup-rep"], 0),
    iterations: wholeNumberFlag("--bench-rep", flags["bench-rep"], 1),
    runs: wholeNumberFlag("--runs", flags.runs, 1) ?? 1,
    timeoutSeconds: secondsOf(flags.timeout),
    shard: shardOf(flags.shard),
    timingFile: flags.timingfile,
    log: flags["bench-log"],
    exports: files.map((path) => ({ path, format: chooseFormat(ENDINGS, flags.to, path) })),
    printedFormat: files.length > 0 ? "text" : chooseFormat(ENDINGS, flags.to, undefined),
    baseline: flags.baseline,
    failOver: percentFlag("--fail-over", flags["fail-over"]),
  };
}

export type Options = ReturnType<typeof parseOptions>;
