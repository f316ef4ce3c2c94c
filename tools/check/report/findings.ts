/** What the reports other than the log show of a finding. */
import { isAbsolute, join } from "node:path";
import type { RatedFinding, StepResult } from "../checker.ts";
import { readTextIfPresent } from "../libraries/installed.ts";
import type { Package } from "../source/package.ts";
import type { Level } from "../step.ts";

export interface ReportedFinding {
  readonly rule: string;
  readonly level: Level;
  /** From the current folder; in a tarball, from its top. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** The line of the source; empty for a finding about a whole file. */
  readonly excerpt: string;
  readonly hint: string;
  readonly output?: string;
}

export interface ReportedStep extends Pick<StepResult, "name" | "title" | "status" | "reason" | "allowed"> {
  readonly findings: readonly ReportedFinding[];
}

export interface PackageReport {
  readonly package: string;
  readonly version: string;
  readonly path: string;
  readonly log: string;
  readonly status: string;
  readonly steps: readonly ReportedStep[];
}

function excerptOf(pkg: Package, { place: { file, line, isWholeFile } }: RatedFinding): string {
  if (isWholeFile) return "";
  const text = () => isAbsolute(file) ? readTextIfPresent(file) ?? "" : pkg.tree.source(file).text;
  return pkg.once(`lines of ${file}`, () => text().split("\n"))[line - 1] ?? "";
}

export function reportedStep(
  { name, title, status, reason, allowed, findings }: StepResult,
  pkg: Package,
): ReportedStep {
  const reported = findings.map((finding) => {
    const { rule, level, message, hint, output, place: { file, line, column } } = finding;
    const shown = isAbsolute(file) ? file : join(pkg.location.shownRoot, file);
    return { rule, level, file: shown, line, column, message, excerpt: excerptOf(pkg, finding), hint, output };
  });
  // One fault may stand in several lists of the log.
  const distinct = new Map(reported.map((it) => [[it.file, it.line, it.column, it.message].join(), it]));
  return { name, title, status, reason, allowed, findings: [...distinct.values()] };
}
