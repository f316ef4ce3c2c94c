/** `rinst CMD Rprof`: the flags and the layout of `R CMD Rprof`. */
import { InputError, UsageError } from "../../trace/input_error.ts";
import { bySelf, byTotal, type Profile, type Totals, totalWeight } from "../../trace/rprof/profile.ts";
import { byLocation, summaryRows } from "../../trace/rprof/summary.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { parseFlags } from "../cli/subcommand.ts";
import { printable } from "../cli/terminal.ts";
import { VERSION } from "../cli/version.ts";
import { DEFAULT_PROFILE, loadProfile, requireLines } from "./load.ts";

const HELP = `Usage: rinst CMD Rprof [options] [FILE]

Print the time per function in a profile written by Rprof(). FILE defaults to
Rprof.out. 'rinst rprof' has more views and formats.

  --total          only the table by total time
  --self           only the table by self time
  --lines          by source line, with a third table in line order
  --linesonly      only the table in line order
  --min%total=P    leave out rows below P% from the table by total time
  --min%self=P     leave out rows below P% from the table by self time
  -h, --help       print this help
  -v, --version    print the version

Example:
  rinst CMD Rprof --self --min%self=5 Rprof.out
`;

const TOTAL_HEADING = "   %       total       %        self\n total    seconds     self    seconds    name\n";
const SELF_HEADING = "   %        self       %      total\n  self    seconds    total   seconds    name\n";

function percentFlag(flag: string, text = "0"): number {
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new UsageError(`${flag} needs a percentage, not '${text}'`);
}

/** As C's `printf`, which rounds an exact tie to the even digit where `toFixed` rounds it up. */
function fixed(value: number, digits: number): string {
  const scaled = value * 10 ** digits;
  const isTie = Number.isInteger(value * 2 ** (digits + 1)) && scaled % 1 === 0.5;
  return (isTie ? 2 * Math.round(scaled / 2) / 10 ** digits : value).toFixed(digits);
}

function tablePrinter(profile: Profile) {
  const whole = totalWeight(profile.stacks);
  const timeDigits = Math.min(...profile.intervals) < 10_000 ? 3 : 2;
  const percent = (weight: number) => Number(fixed(100 * weight / whole, 2));
  const figures = (weight: number) =>
    fixed(percent(weight), 1).padStart(6) + fixed(Number(fixed(weight / 1e6, timeDigits)), 2).padStart(10);
  return (rows: Totals[], first: "self" | "total", leastPercent: number): string =>
    (first === "self" ? SELF_HEADING : TOTAL_HEADING) +
    rows.filter((row) => percent(row[first]) >= leastPercent).map((row) =>
      `${figures(row[first])}    ${figures(first === "self" ? row.total : row.self)}     ${printable(row.name)}\n`
    ).join("");
}

function summarise(args: string[]): number {
  const { values: flags, positionals } = parseFlags(args, {
    total: { type: "boolean" },
    self: { type: "boolean" },
    lines: { type: "boolean" },
    linesonly: { type: "boolean" },
    "min%total": { type: "string" },
    "min%self": { type: "string" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  });
  if (flags.help || flags.version) {
    print(flags.help ? HELP : `rinst CMD Rprof ${VERSION}\n`);
    return 0;
  }
  const leastTotal = percentFlag("--min%total", flags["min%total"]);
  const leastSelf = percentFlag("--min%self", flags["min%self"]);
  const profile = loadProfile("rinst CMD Rprof", positionals.length > 0 ? positionals : [DEFAULT_PROFILE]);
  if (profile.kind !== "time") throw new InputError("this is an Rprofmem log; summarise it with 'rinst rprof'");
  const byLine = flags.lines || flags.linesonly;
  if (byLine) requireLines(profile);

  const rows = summaryRows(profile, byLine ? "show" : "hide"), table = tablePrinter(profile);
  const all = !flags.total && !flags.self && !flags.linesonly;
  const tables = [
    (all || flags.total) && table(rows.toSorted(byTotal), "total", leastTotal),
    (all || flags.self) && table(rows.filter((row) => row.self > 0).sort(bySelf), "self", leastSelf),
    (all && byLine || flags.linesonly) && table(rows.toSorted(byLocation), "self", leastSelf),
  ];
  print(`
Each sample represents ${profile.intervals.map((interval) => interval / 1e6).join(" or ")} seconds.
Total run time: ${totalWeight(profile.stacks) / 1e6} seconds.

Total seconds: time spent in function and callees.
Self seconds: time spent in function alone.

${tables.filter(Boolean).join("\n\n")}`);
  return 0;
}

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst CMD Rprof", () => summarise(args));
}
