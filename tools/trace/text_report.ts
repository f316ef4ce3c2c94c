/** `rinst trace report` on a terminal: one screen. */
import { counted, formatBytes, formatCount, layOutTable, printable, truncate, wrap } from "../cli/terminal.ts";
import { placeLabel } from "./sources.ts";
import { formatSeconds, PROCESS_MEASURES, processesOf, totalsOf } from "./totals.ts";
import { NO_LINE, NO_TABLES_NOTE, type TraceView } from "./view.ts";

const DEFAULT_ROWS = 5;
const DEFAULT_FINDINGS = 4;

function totals({ trace }: TraceView, width: number): string {
  const children = trace.children.length > 0 ? `, with ${counted(trace.children.length, "child", "children")}` : "";
  const figures = totalsOf(trace).map(({ measure, value }) => [measure.label, measure.format(value)]);
  const columns = width < 76 ? 2 : 3, height = Math.ceil(figures.length / columns);
  const cells = Array.from({ length: columns }, (_, i) => {
    const column = figures.slice(i * height, (i + 1) * height);
    const length = Math.max(...column.map(([label, value]) => label.length + value.length + 1));
    return column.map(([label, value]) => label + value.padStart(length - label.length));
  });
  const rows = cells[0].map((_, i) => cells.map((column) => `  ${column[i] ?? ""}`));
  return wrap(`Trace ${trace.path}${children}`, width) + layOutTable(rows, 0, width);
}

function section(title: string, heading: string[], figures: number, rows: string[][], width: number): string {
  return rows.length === 0 ? "" : `\n${title}\n${layOutTable([heading, ...rows], figures, width)}`;
}

function lines(view: TraceView, width: number): string {
  const rows = view.lines.slice(0, view.top ?? DEFAULT_ROWS).map((row) => [
    formatBytes(row.bytes),
    formatCount(row.copies),
    formatCount(view.sort === "calls" ? row.calls : row.executions),
    formatSeconds(row.seconds),
    placeLabel(row) || NO_LINE,
    view.sources.text(row),
  ]);
  const heading = ["bytes", "copies", view.sort === "calls" ? "calls" : "runs", "time", "line", ""];
  return section(`Lines by ${view.sort}`, heading, 4, rows, width);
}

function functions(view: TraceView, width: number): string {
  const rows = view.functions.slice(0, view.top ?? DEFAULT_ROWS).map((row) => [
    formatBytes(row.self_bytes),
    formatBytes(row.total_bytes),
    formatCount(row.copies),
    formatCount(row.calls),
    formatSeconds(row.self_seconds),
    `${row.name} ${placeLabel(row)}`,
  ]);
  return section(
    `Functions by ${view.sort}`,
    ["bytes", "total", "copies", "calls", "time", "function"],
    5,
    rows,
    width,
  );
}

function processes({ trace }: TraceView, width: number): string {
  if (trace.children.length === 0) return "";
  const rows = processesOf(trace).map(({ name, summary }) => [
    ...PROCESS_MEASURES.map(({ of, format }) => of(summary) === undefined ? "" : format(of(summary)!)),
    name,
  ]);
  return section("Processes", [...PROCESS_MEASURES.map(({ key }) => key), ""], PROCESS_MEASURES.length, rows, width);
}

function externalCalls({ trace, top = DEFAULT_ROWS }: TraceView, width: number): string {
  if (trace.externalCalls === undefined) return "";
  const title = `Native code: ${counted(trace.externalCalls.reduce((sum, { calls }) => sum + calls, 0), "call")}`;
  const rows = trace.externalCalls.slice(0, top)
    .map((symbol) => [formatCount(symbol.calls), symbol.interface, symbol.name, symbol.library]);
  return section(title, ["calls", "through", "symbol", "library"], 1, rows, width) || `\n${title}\n`;
}

function findings({ trace, findings, sources, top = DEFAULT_FINDINGS }: TraceView, width: number): string {
  if (trace.tables === undefined) return `\n${wrap(NO_TABLES_NOTE, width)}`;
  if (findings.length === 0) return "\nNo findings.\n";
  const shown = findings.slice(0, top).map((finding) =>
    `${truncate(printable(`${placeLabel(finding)}  ${sources.text(finding)}`), width)}\n` +
    wrap(`${finding.problem}: ${finding.cost}.`, width, "  ") + wrap(`Fix: ${finding.fix}`, width, "  ")
  );
  const rest = findings.length > top ? `and ${findings.length - top} more (see --top)\n` : "";
  return `\nFindings\n${shown.join("")}${rest}`;
}

export function textReport(view: TraceView, width: number): string {
  return [totals, processes, lines, functions, externalCalls, findings].map((part) => part(view, width)).join("");
}
