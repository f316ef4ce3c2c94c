import { printable } from "../../tools/cli/terminal.ts";
import type { Report } from "../results.ts";
import { cellsOf, conclusionsOf, describeSetting, headingsOf, notesOn } from "./wording.ts";

function escaped(text: string): string {
  return printable(text).replace(/[\\`*|<>[\]&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

export function markdownReport(report: Report): string {
  const line = (cells: string[]) => `| ${cells.map(escaped).join(" | ")} |`, headings = headingsOf(report);
  const rows = report.programs.flatMap(({ program, results }) =>
    results.map((result) => line([program, result.vm, ...cellsOf(report, result)]))
  );
  const notes = report.programs.flatMap(({ program, results }) =>
    results.flatMap((result) => notesOn(report, result))
      .map((note) => note.startsWith(" ") ? `  - ${escaped(note.trim())}` : `- ${escaped(`${program}, ${note}`)}`)
  );
  const table = [line(["program", "VM", ...headings]), `|---|---|${"--:|".repeat(headings.length)}`, ...rows];
  const blocks = [
    `${describeSetting(report)}.`,
    table.join("\n"),
    notes.join("\n"),
    ...conclusionsOf(report).map(escaped),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
