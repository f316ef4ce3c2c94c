import { columnsOf } from "../../trace/files/tables.ts";
import { InputError } from "../../trace/input_error.ts";
import { toCsv } from "../cli/csv.ts";
import { totalsOf } from "./totals.ts";
import type { TraceView } from "./view.ts";

export const CSV_TABLES = ["lines", "functions", "findings", "totals", "native"] as const;
export type CsvTable = (typeof CSV_TABLES)[number];

function recordsOf(view: TraceView) {
  const { trace, sources, top } = view;
  return {
    lines: view.lines.slice(0, top).map((row) => ({ ...row, source: sources.text(row) })),
    functions: view.functions.slice(0, top),
    findings: view.findings.slice(0, top),
    totals: totalsOf(trace).map(({ measure, value }) => ({ measure: measure.key, value })),
    native: trace.externalCalls?.slice(0, top) ?? [],
  };
}

export function jsonReport(view: TraceView): string {
  const { totals, ...tables } = recordsOf(view), { summary, children } = view.trace;
  const figures = Object.fromEntries(totals.map(({ measure, value }) => [measure, value]));
  return `${JSON.stringify({ format: 1, totals: figures, ...tables, summary, children }, null, 2)}\n`;
}

export function csvReport(view: TraceView, table: CsvTable = view.trace.tables ? "lines" : "totals"): string {
  const { trace } = view;
  if (table === "native" ? !trace.externalCalls : table !== "totals" && !trace.tables) {
    throw new InputError(`${trace.path} has no table of ${table === "native" ? "native calls" : table}`);
  }
  const columns = {
    lines: [...columnsOf("lines"), "source"],
    functions: columnsOf("functions"),
    findings: ["kind", "file", "line", "problem", "cost", "fix", "bytes"],
    totals: ["measure", "value"],
    native: ["interface", "name", "address", "library", "calls"],
  }[table];
  const records = recordsOf(view)[table] as Record<string, string | number>[];
  return toCsv([columns, ...records.map((record) => columns.map((column) => record[column]))]);
}
