/** The layouts that `R CMD check` uses in its log. */
import type { Finding, LogWriter } from "./step.ts";

const WIDTH = 72;

export function quoted(name: string): string {
  return `‘${name}’`;
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** As in the C locale, which the check runs in. */
export function byCodes(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function itemsOf(findings: readonly Finding[]): string[] {
  return distinct(findings.map(({ item, message }) => item ?? message));
}

/** Fills lines as R's `strwrap` does. */
export function filled(text: string, indent = 0, exdent = indent): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    if (lines.length > 0 && lines.at(-1)!.length + 1 + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(" ".repeat(lines.length === 0 ? indent : exdent) + word);
  }
  return lines;
}

export function indented(lines: readonly string[], width = 2): string[] {
  return lines.map((line) => " ".repeat(width) + line);
}

export function quotedList(items: readonly string[]): string[] {
  return filled(items.map(quoted).join(" "), 2);
}

/** Resolves each `(singular|plural)` in a heading. */
export function forCount(heading: string, count: number): string {
  return heading.replace(/\(([^()|]*)\|([^()|]*)\)/g, (_, one, many) => count === 1 ? one : many);
}

/** A heading, one item a line, then some closing lines. */
export function listed(heading: string, ...closing: string[]): LogWriter {
  return (items) => [forCount(heading, items.length), ...indented(items), ...closing];
}

/** A heading, the items quoted and filled, then some closing lines. */
export function named(heading: string, ...closing: string[]): LogWriter {
  return (items) => [forCount(heading, items.length), ...quotedList(items), ...closing];
}

/** Like `named`, but sorted, and with a lone item on the heading's line. */
export function namedBriefly(heading: string, ...closing: string[]): LogWriter {
  return (items) => {
    const start = forCount(heading, items.length);
    const list = items.length === 1 ? [`${start} ${quoted(items[0])}`] : [start, ...quotedList(items.sort(byCodes))];
    return [...list, ...closing];
  };
}

export function groupsOf(findings: readonly Finding[]): [group: string, findings: Finding[]][] {
  return [...Map.groupBy(findings, ({ group }) => group ?? "")];
}

/** Like `named` for each group, whose name replaces the `%` in the heading. */
export function namedByGroup(heading: string, ...closing: string[]): LogWriter {
  return (_, findings) =>
    groupsOf(findings).flatMap(([group, members]) => [
      heading.replace("%", () => group),
      ...quotedList(itemsOf(members)),
      ...closing,
    ]);
}

export function seeManual(part: "section" | "chapter", title: string): string[] {
  return filled(`See ${part} ${quoted(title)} in the ‘Writing R Extensions’ manual.`);
}

/** A step's `log` that ends any findings with some lines. */
export function closingWith(...closing: string[]): (lines: string[]) => string[] {
  return (lines) => lines.length === 0 ? [] : [...lines, ...closing];
}
