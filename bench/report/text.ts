import { layOutTable, printable } from "../../tools/cli/terminal.ts";
import type { ProgramResult, Report, Setting } from "../results.ts";
import { cellsOf, conclusionsOf, describeSetting, headingsOf, notesOn } from "./wording.ts";

const MOST_COLUMNS = 7;

function indented(lines: readonly string[]): string {
  return lines.map((line) => `  ${printable(line)}\n`).join("");
}

export function textOpening(setting: Setting): string {
  return `${describeSetting(setting)}\n`;
}

/** A row per VM, or a column per VM when there are too many figures for a line. */
export function textOfProgram(setting: Setting, { program, results }: ProgramResult): string {
  const rows = [["", ...headingsOf(setting)], ...results.map((result) => [result.vm, ...cellsOf(setting, result)])];
  const cells = rows[0].length > MOST_COLUMNS + 1 ? rows[0].map((_, i) => rows.map((row) => row[i])) : rows;
  const width = Math.max(...cells.map(([name]) => name.length));
  const table = layOutTable(cells.map(([name, ...rest]) => [name.padEnd(width), ...rest]), Infinity, Infinity);
  const notes = results.flatMap((result) => notesOn(setting, result));
  return `\n${printable(program)}\n${indented([...table.trimEnd().split("\n"), ...notes])}`;
}

export function textClosing(report: Report): string {
  return conclusionsOf(report).map((line, i) => `${i === 0 ? "\n" : ""}${printable(line)}\n`).join("");
}

export function textReport(report: Report): string {
  return textOpening(report) + report.programs.map((each) => textOfProgram(report, each)).join("") +
    textClosing(report);
}
