/** `deno task score` compares rinst with GNU R on the examples of help pages. */
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createTwoFilesPatch } from "diff";
import { assetPath } from "../../../runtime/host/assets.ts";
import { writeFileAtomically } from "../../../runtime/host/atomic_write.ts";
import { InputError } from "../../../trace/input_error.ts";
import { findMismatch } from "./comparison.ts";
import { findUnexpected, formatUpdatedList, parseKnownFailures } from "./known_failures.ts";
import { mapConcurrently, Oracle, readRecording } from "./oracle.ts";

const KNOWN_FAILURES = join(import.meta.dirname!, "known_failures.txt");
const DEFAULT_PACKAGES = join(import.meta.dirname!, "packages.txt");
const USAGE = `Usage: deno task score [options] [PACKAGE...]

Runs the examples of each help page in rinst and compares the output with GNU R's.
The exit status is 1 if a page fails that known_failures.txt does not list, or passes although it is listed.
PACKAGE defaults to those in packages.txt. Both files are in tools/build/score.
GNU R is the one under R_ORACLE_PREFIX, or else the Rscript on PATH.

  --update        Rewrite known_failures.txt for the scored pages
  --show PAGE     Print the script's path, the errors and the diff of one page
  --max-pages N   Score an evenly spaced sample of each package
  --rinst PATH    The executable to score (default: dist/rinst-dev)`;

function parseCommandLine() {
  try {
    return parseArgs({
      args: Deno.args,
      allowPositionals: true,
      options: {
        update: { type: "boolean" },
        show: { type: "string" },
        "max-pages": { type: "string", default: "Infinity" },
        rinst: { type: "string", default: assetPath("dist/rinst-dev") },
        help: { type: "boolean", short: "h" },
      },
    });
  } catch (error) {
    throw new InputError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

async function showPage(oracle: Oracle, executable: string, packageNames: string[], page: string): Promise<number> {
  for (const packageName of packageNames) {
    const script = (await oracle.listScripts(packageName)).find((path) => basename(path, ".R") === page);
    if (script === undefined) continue;
    const expected = readRecording(script), actual = await oracle.runScript(executable, script);
    const mismatch = findMismatch(expected, actual);
    console.log("%s", `${script}: ${mismatch ?? "matches"}\n${actual.stderr}`);
    if (mismatch === "drawing differs") console.log("GNU R draws %o\nrinst draws %o", expected.drawing, actual.drawing);
    else if (mismatch) console.log("%s", createTwoFilesPatch("GNU R", "rinst", expected.stdout, actual.stdout));
    return mismatch ? 1 : 0;
  }
  throw new InputError(`no scored page is named ${page}`);
}

function printScore(label: string, causes: (string | undefined)[]): void {
  const matchCount = causes.filter((cause) => cause === undefined).length;
  const percentage = causes.length > 0 ? ` (${Math.round(100 * matchCount / causes.length)}%)` : "";
  console.log("%s", `${label} ${matchCount}/${causes.length}${percentage}`);
}

async function runScorer(): Promise<number> {
  const { values: options, positionals } = parseCommandLine();
  if (options.help) return console.log("%s", USAGE), 0;
  const executable = resolve(Deno.env.get("INIT_CWD") ?? ".", options.rinst),
    maxPageCount = Number(options["max-pages"]);
  if (!existsSync(executable)) throw new InputError(`--rinst: ${executable} does not exist`);
  if (!(maxPageCount >= 1)) throw new InputError(`--max-pages must be a positive number, not ${options["max-pages"]}`);
  const packageNames = positionals.length > 0
    ? positionals
    : Deno.readTextFileSync(DEFAULT_PACKAGES).trim().split(/\s+/);
  const invalidName = packageNames.find((name) => !/^[A-Za-z][A-Za-z0-9.]*$/.test(name));
  if (invalidName !== undefined) throw new InputError(`invalid package name: ${invalidName}`);
  const oracle = new Oracle();
  if (options.show !== undefined) return showPage(oracle, executable, packageNames, options.show);

  const outcomes = new Map<string, string | undefined>();
  for (const packageName of packageNames) {
    const scripts = await oracle.listScripts(packageName, Math.floor(maxPageCount));
    const causes = await mapConcurrently(
      scripts,
      async (script) => findMismatch(readRecording(script), await oracle.runScript(executable, script)),
    );
    scripts.forEach((script, index) => outcomes.set(`${packageName}/${basename(script, ".R")}`, causes[index]));
    printScore(packageName, causes);
  }
  printScore("all", [...outcomes.values()]);

  const known = parseKnownFailures(Deno.readTextFileSync(KNOWN_FAILURES));
  const { failures, passes } = findUnexpected(known, outcomes);
  for (const page of failures) console.log("%s", `unexpected failure: ${page}: ${outcomes.get(page)}`);
  for (const page of passes) console.log("%s", `unexpected pass: ${page}`);
  if (options.update) writeFileAtomically(KNOWN_FAILURES, formatUpdatedList(known, outcomes));
  return options.update || failures.length + passes.length === 0 ? 0 : 1;
}

try {
  Deno.exitCode = await runScorer();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error("%s", error.message);
  Deno.exitCode = 2;
}
