/** The report for people: each step, and each finding at its place in the source. */
import stringWidth from "string-width";
import { printable } from "../../cli/terminal.ts";
import type { ReportedFinding, ReportedStep } from "./findings.ts";

const EXCERPT_WIDTH = 110;
const COLOURS: Record<string, number> = { ERROR: 31, WARNING: 33, NOTE: 36, SKIPPED: 2, INFO: 2 };

export type Painter = (word: string) => string;

export function painterForOutput(): Painter {
  const usesColour = Deno.stdout.isTerminal() && !Deno.noColor;
  return (word) => usesColour && word in COLOURS ? `\x1b[${COLOURS[word]}m${word}\x1b[0m` : word;
}

function excerptLines({ excerpt, line, column }: ReportedFinding): string[] {
  if (excerpt.trim() === "") return [];
  const from = column > EXCERPT_WIDTH - 20 ? column - 40 : 0, gutter = " ".repeat(String(line).length);
  const [before, after] = [excerpt.slice(from, column - 1), excerpt.slice(column - 1, from + EXCERPT_WIDTH)].map(
    printable,
  );
  const start = (from > 0 ? "…" : "") + before, end = excerpt.length > from + EXCERPT_WIDTH ? "…" : "";
  return [`${line} | ${start}${after}${end}`, `${gutter} | ${" ".repeat(stringWidth(start))}^`];
}

export function findingText(finding: ReportedFinding, paint: Painter = (word) => word): string {
  const { file, line, column, level, message, rule, hint, output } = finding;
  const details = [
    ...excerptLines(finding),
    ...output?.trimEnd().split("\n").map((text) => `    ${printable(text)}`) ?? [],
    `hint: ${hint}`,
  ];
  const heading = `${printable(file)}:${line}:${column}: ${paint(level)}: ${printable(message)} [${rule}]`;
  return [`  ${heading}`, ...details.map((text) => `    ${text}`)].join("\n");
}

export function stepText({ title, status, reason, findings, allowed }: ReportedStep, paint: Painter): string {
  const remark = reason !== "" ? ` (${printable(reason)})` : allowed > 0 ? ` (${allowed} allowed)` : "";
  const heading = `* checking ${printable(title)} ... ${paint(status)}${remark}`;
  return [heading, ...findings.map((finding) => findingText(finding, paint))].map((text) => `${text}\n`).join("");
}
