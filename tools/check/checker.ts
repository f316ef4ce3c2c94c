/** Runs the steps on one package. */
import { join } from "node:path";
import { InputError } from "../../trace/input_error.ts";
import { findGnuR } from "./running/gnu_r.ts";
import type { Selection } from "./selection.ts";
import { Package } from "./source/package.ts";
import { type Finding, type Level, LEVELS, Skipped, type Step } from "./step.ts";
import { STEPS } from "./steps/mod.ts";
import { itemsOf } from "./wording.ts";

export type Status = "OK" | "NOTE" | "WARNING" | "ERROR" | "SKIPPED" | "NONE";

export type RatedFinding = Finding & { readonly level: Level; readonly hint: string };

export interface StepResult {
  readonly name: string;
  readonly title: string;
  /** The worst of its parts. */
  readonly status: Status;
  /** Why it was skipped, unless a flag asked for that, or why GNU R ran it. */
  readonly reason: string;
  readonly findings: readonly RatedFinding[];
  /** How many findings the allow-list let pass. */
  readonly allowed: number;
  /** As in the log. There is at least one. */
  readonly parts: readonly { readonly status: Status; readonly lines: readonly string[] }[];
}

function statusOf(step: Step, findings: readonly RatedFinding[]): Status {
  const level = LEVELS.findLast((candidate) => findings.some((finding) => finding.level === candidate));
  if (level !== undefined && level !== "INFO") return level;
  return findings.some(({ rule }) => step.rules[rule].skips) ? "SKIPPED" : "OK";
}

/** What each rule of a step makes of its findings in the log. */
export function ruleLines(step: Step, findings: readonly Finding[]): string[] {
  return Object.entries(step.rules).flatMap(([name, rule]) => {
    const own = findings.filter((finding) => finding.rule === name);
    return own.length === 0 ? [] : rule.log?.(itemsOf(own), own) ?? itemsOf(own);
  });
}

function partOf(step: Step, findings: readonly RatedFinding[], pkg: Package): StepResult["parts"][number] {
  const lines = ruleLines(step, findings);
  return { status: statusOf(step, findings), lines: step.log?.(lines, findings, pkg) ?? lines };
}

/** A fault of the checker's own must neither pass for one of the package nor stop the other steps. */
function asSkipped(error: unknown): Skipped {
  if (error instanceof Skipped) return error;
  if (error instanceof InputError) return new Skipped(error.message);
  if (error instanceof RangeError) return new Skipped("the code is nested too deeply to be followed");
  if (Deno.env.get("RINST_DEBUG")) throw error;
  return new Skipped(
    `internal error in rinst (${error instanceof Error ? error.message : error}); please report this as a bug`,
  );
}

async function runStep(step: Step, pkg: Package, selection: Selection): Promise<StepResult | undefined> {
  const title = step.title.replace(
    /‘(PKG|FOLDER)/,
    (_, word) => `‘${word === "PKG" ? pkg.name : pkg.location.folderName}`,
  );
  try {
    if (!selection.runs(step) || step.applies?.(pkg) === false) return undefined;
    const kept = [...await step.find(pkg)].filter((finding) => selection.keeps(step, finding));
    const findings = kept.filter((finding) => !selection.allows(step, finding)).map((finding) => {
      const { level, hint } = step.rules[finding.rule];
      return { ...finding, level: finding.level ?? level, hint: finding.hint ?? hint };
    });
    const groups = [...Map.groupBy(findings, ({ rule }) => step.rules[rule].part ?? 0)].sort(([a], [b]) => a - b);
    const parts = (groups.length > 0 ? groups.map(([, group]) => group) : [[]]).map((group) =>
      partOf(step, group, pkg)
    );
    const allowed = kept.length - findings.length;
    return { name: step.name, title, status: statusOf(step, findings), reason: "", findings, allowed, parts };
  } catch (error) {
    const { status, reason } = asSkipped(error);
    return {
      name: step.name,
      title,
      status,
      reason,
      findings: [],
      allowed: 0,
      parts: [{ status, lines: reason ? [reason] : [] }],
    };
  }
}

/** Why `step` did not run in full although it was asked for, or `""`. */
function describeIncompleteness(step: Step, result: StepResult): string {
  return result.reason || (result.findings.find(({ rule }) => step.rules[rule].skips)?.message ?? "");
}

/** `pkg` as a GNU R on `PATH` installs and runs it, in a directory of its own; `undefined` if there is none. */
function createGnuRPackage({ location, options, libraries, tree }: Package): Package | undefined {
  const rvm = options.rvm === undefined ? findGnuR() : undefined;
  if (rvm === undefined) return undefined;
  const gnuLocation = { ...location, checkFolder: join(location.checkFolder, "00gnu-r") };
  Deno.mkdirSync(gnuLocation.checkFolder);
  const gnuPackage = new Package(gnuLocation, { ...options, rvm }, libraries);
  if (location.isTarball) tree.copyTo(gnuPackage.session.sourceFolder);
  return gnuPackage;
}

function withReason(result: StepResult, status: Status, reason: string): StepResult {
  const [first, ...others] = result.parts, lines = [...first.lines.filter((line) => line !== result.reason), reason];
  return { ...result, status, reason, parts: [{ status, lines }, ...others] };
}

/** Examples and tests that rinst could not run are run by a GNU R. If they still do not run, that is an error. */
export async function* checkPackage(pkg: Package, selection: Selection): AsyncGenerator<StepResult> {
  let gnuPackage: Package | undefined, hasError = false;
  for (const step of STEPS) {
    let result = await runStep(step, pkg, selection);
    if (result === undefined) continue;
    const incompleteness = step.mustRun ? describeIncompleteness(step, result) : "";
    // An earlier error, such as a failed installation, already says why a whole step is skipped.
    if (incompleteness !== "" && !(hasError && result.status === "SKIPPED")) {
      gnuPackage ??= createGnuRPackage(pkg);
      const settled: StepResult | undefined = gnuPackage && await runStep(step, gnuPackage, selection);
      if (settled !== undefined && describeIncompleteness(step, settled) === "") {
        result = withReason(
          settled,
          settled.status,
          `run by ${gnuPackage!.options.rvm}, since in rinst: ${incompleteness}`,
        );
      } else if (result.status === "SKIPPED") result = withReason(result, "ERROR", `not run: ${incompleteness}`);
    }
    hasError ||= result.status === "ERROR";
    yield result;
    if (!pkg.tree.hasFile("DESCRIPTION")) return;
  }
}
