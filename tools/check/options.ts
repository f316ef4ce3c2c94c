/** The command line of `rinst check`. */
import { resolve } from "node:path";
import { UsageError } from "../../trace/input_error.ts";
import { parseFlags, wholeNumberFlag } from "../cli/subcommand.ts";
import type { Level } from "./step.ts";

export const HELP = `Usage: rinst check [options] PATH...

Check R packages as R CMD check does. PATH is a source folder or a .tar.gz.
The log is written to PKG.Rcheck/00check.log.

Checking runs the package's code, unless you give --no-install.

What is checked:
  --only LIST          only these steps or rules, separated by commas
  --skip LIST          all but these steps or rules
  --no-install         read the source and run nothing
  --no-examples        do not run the examples
  --no-tests           do not run tests/*.R
  --no-vignettes, --no-manual
                       do not mention building these, which rinst does not do
  --ignore-vignettes   leave out all the steps about vignettes
  --run-donttest, --run-dontrun
                       run these parts of the examples too
  --partial-matches    report abbreviated names in examples and tests
  --rvm R              install, load and run with this GNU R instead of rinst
  --timeout SECONDS    the limit for each run of R (default 600)
  -l, --library DIR    look for other packages here first

What is reported:
  --format FORMAT      text (default), log, json, junit or github
  -q, --quiet          text: leave out the steps that are OK
  --allow FILE         let the findings that FILE lists pass
  --error-on LEVEL     exit with 1 on a note, warning or error (default: error)
  -o, --output DIR     put PKG.Rcheck in DIR (default: the current folder)
  --explain NAME       tell more about a rule or step; 'all' lists them
  -h, --help           print this help

Examples:
  rinst check --no-install -q .
  rinst check --error-on warning --format github mypkg_1.0.tar.gz
`;

export const FORMATS = ["text", "log", "json", "junit", "github"] as const;
export type Format = (typeof FORMATS)[number];

const SWITCH = { type: "boolean" } as const,
  TEXT = { type: "string" } as const,
  LIST = { type: "string", multiple: true } as const;

const FLAGS = {
  only: LIST,
  skip: LIST,
  "no-install": SWITCH,
  "no-examples": SWITCH,
  "no-tests": SWITCH,
  "no-manual": SWITCH,
  "no-vignettes": SWITCH,
  "no-build-vignettes": SWITCH,
  "ignore-vignettes": SWITCH,
  "no-codoc": SWITCH,
  // These two ask for what rinst always does.
  "no-stop-on-test-error": SWITCH,
  "no-multiarch": SWITCH,
  "run-donttest": SWITCH,
  "run-dontrun": SWITCH,
  "partial-matches": SWITCH,
  "as-cran": SWITCH,
  rvm: TEXT,
  timeout: TEXT,
  library: { ...LIST, short: "l" },
  format: TEXT,
  quiet: { ...SWITCH, short: "q" },
  allow: TEXT,
  "error-on": TEXT,
  output: { ...TEXT, short: "o" },
  explain: TEXT,
  help: { ...SWITCH, short: "h" },
} as const;

/** The flags that the log repeats, in its order. */
const LOGGED = ["no-codoc", "no-examples", "no-install", "no-tests", "no-manual", "ignore-vignettes", "no-vignettes"]
  .concat("no-build-vignettes", "run-dontrun", "run-donttest", "partial-matches") as (keyof typeof FLAGS)[];

function choice<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new UsageError(`${flag} needs one of ${choices.join(", ")}, not '${value}'`);
}

/** `standsInForR` is for `rinst CMD check`, which prints the log and takes a folder as it is. */
export function parseOptions(args: string[], standsInForR: boolean) {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (values["as-cran"]) {
    throw new UsageError("--as-cran is not implemented in rinst: its extra checks need the network");
  }
  const names = (lists: string[] = []) =>
    lists.flatMap((list) => list.split(",")).map((name) => name.trim()).filter(Boolean);
  const { rvm } = values;
  return {
    paths: positionals,
    standsInForR,
    only: names(values.only),
    skip: [...names(values.skip), ...values["no-codoc"] ? ["codoc"] : []],
    install: !values["no-install"],
    examples: !values["no-examples"],
    tests: !values["no-tests"],
    manual: !values["no-manual"],
    vignettes: !values["no-vignettes"] && !values["no-build-vignettes"],
    ignoreVignettes: values["ignore-vignettes"] ?? false,
    runDonttest: values["run-donttest"] ?? false,
    runDontrun: values["run-dontrun"] ?? false,
    partialMatches: values["partial-matches"] ?? false,
    rvm: rvm === undefined || rvm === "rinst" ? undefined : rvm.includes("/") ? resolve(rvm) : rvm,
    timeout: Math.min(wholeNumberFlag("--timeout", values.timeout, 1) ?? 600, 2_000_000),
    libraries: (values.library ?? []).map((folder) => resolve(folder)),
    format: choice("--format", values.format ?? (standsInForR ? "log" : "text"), FORMATS),
    quiet: values.quiet ?? false,
    allow: values.allow,
    errorOn: choice("--error-on", values["error-on"] ?? "error", ["note", "warning", "error"]).toUpperCase() as Level,
    output: values.output,
    explain: values.explain,
    help: values.help ?? false,
    loggedFlags: LOGGED.filter((flag) => values[flag]).map((flag) => `--${flag}`),
  };
}

export type CheckOptions = Readonly<ReturnType<typeof parseOptions>>;
