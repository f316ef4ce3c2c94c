import type { Trace } from "../../trace/files/read_trace.ts";
import type { Row } from "../../trace/files/tables.ts";
import { type Finding, findingsIn } from "./findings.ts";
import { TracedSources } from "./sources.ts";

/** The column that each `--sort` key stands for, in the table of lines and in that of functions. */
export const SORT_COLUMNS = {
  bytes: ["bytes", "self_bytes"],
  copies: ["copied_bytes", "copied_bytes"],
  calls: ["calls", "calls"],
  time: ["seconds", "self_seconds"],
} as const;
export type SortKey = keyof typeof SORT_COLUMNS;

/** A trace in the order that the user asked for, which every output format draws. */
export class TraceView {
  readonly sources: TracedSources;
  readonly findings: Finding[];
  readonly lines: Row<"lines">[];
  readonly functions: Row<"functions">[];

  constructor(readonly trace: Trace, readonly sort: SortKey, readonly top: number | undefined) {
    const [lineColumn, functionColumn] = SORT_COLUMNS[sort];
    this.sources = new TracedSources(trace.tables);
    this.findings = findingsIn(trace.tables, this.sources);
    this.lines = (trace.tables?.lines ?? [])
      .toSorted((a, b) => b[lineColumn] - a[lineColumn] || b.executions - a.executions);
    this.functions = (trace.tables?.functions ?? [])
      .toSorted((a, b) => b[functionColumn] - a[functionColumn] || b.calls - a.calls);
  }
}

export const NO_TABLES_NOTE =
  "This trace has only a summary. For figures by line and by function, run 'rinst --tracedir DIR SCRIPT' and give DIR.";
export const NO_LINE = "<no line>";
