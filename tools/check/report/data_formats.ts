/** The reports for programs. */
import type { PackageReport, ReportedStep } from "./findings.ts";
import { findingText } from "./text.ts";

export function jsonReport(packages: readonly PackageReport[]): string {
  return `${JSON.stringify({ packages }, null, 2)}\n`;
}

function xml(text: string): string {
  return text.toWellFormed().replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\n\t])[\p{Cc}\ufffe\uffff]/gu, "\ufffd");
}

/** A step is a test case, which fails if `fails` holds for its status. */
export function junitReport(packages: readonly PackageReport[], fails: (status: string) => boolean): string {
  const isSkipped = ({ status }: ReportedStep) => status === "SKIPPED" || status === "NONE";
  const body = (step: ReportedStep) => {
    const text = xml(step.findings.map((finding) => findingText(finding)).join("\n"));
    if (fails(step.status)) {
      return `<failure type="${step.status}" message="${xml(step.findings[0].message)}">${text}</failure>`;
    }
    return (isSkipped(step) ? `<skipped message="${xml(step.reason)}"/>` : "") +
      (text && `<system-out>${text}</system-out>`);
  };
  const suites = packages.flatMap(({ package: name, steps }) => {
    const failures = steps.filter(({ status }) => fails(status)).length, skipped = steps.filter(isSkipped).length;
    return [
      `  <testsuite name="${xml(name)}" tests="${steps.length}" failures="${failures}" skipped="${skipped}">`,
      ...steps.map((step) =>
        `    <testcase classname="${xml(name)}" name="${xml(step.title)}">${body(step)}</testcase>`
      ),
      "  </testsuite>",
    ];
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', "<testsuites>", ...suites, "</testsuites>", ""].join("\n");
}

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReport(packages: readonly PackageReport[]): string {
  const commands = { INFO: "notice", NOTE: "notice", WARNING: "warning", ERROR: "error" };
  const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string) => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  return packages.flatMap(({ package: name, steps, status }) => [
    ...steps.flatMap(({ findings }) => findings).map(({ level, file, line, column, rule, message, hint }) =>
      `::${commands[level]} file=${property(file)},line=${line},col=${column},title=${rule}::${
        data(`${message}\n${hint}`)
      }\n`
    ),
    `Checked ${data(name)}. Status: ${status}\n`,
  ]).join("");
}
