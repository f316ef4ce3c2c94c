/** `trace_summary`: its keywords in order, the type of its contents, and its text. */
import { escapeField } from "./fields.ts";

export const SUMMARY_FILE = "trace_summary";

const row = <const Labels extends readonly string[]>(...labels: Labels) => ({ labels });
const table = <const Labels extends readonly string[]>(name: string, ...labels: Labels) => ({ name, labels });
const VECTORS = row("allocs", "elements", "size", "asize");

export const SUMMARY_LAYOUT = {
  freeslots: "count",
  FreememQuantum: "count",
  freeslot: table("FreeMemoryOverTime", "time", "memory"),
  minfree: "count",
  StartTimeUsec: "count",
  EndTimeUsec: "count",
  UserTime: "seconds",
  SystemTime: "seconds",
  Hostname: "text",
  TraceDir: "text",
  Workdir: "text",
  Args: "text",
  TraceDate: "text",
  RusageMaxResidentMemorySet: "count",
  RusageSharedMemSize: "count",
  RusageUnsharedDataSize: "count",
  RusagePageReclaims: "count",
  RusagePageFaults: "count",
  RusageSwaps: "count",
  RusageBlockInputOps: "count",
  RusageBlockOutputOps: "count",
  RusageIPCSends: "count",
  RusageIPCRecv: "count",
  RusageSignalsRcvd: "count",
  RusageVolnContextSwitches: "count",
  RusageInvolnContextSwitches: "count",
  PtrSize: "count",
  StructSize: row("SEXPREC", "SEXPREC_ALIGN"),
  AllocatedCons: "count",
  AllocatedConsPeak: "count",
  AllocatedNonCons: "count",
  AllocatedEnv: "count",
  AllocatedPromises: "count",
  AllocatedSXP: "count",
  AllocatedExternal: "count",
  AllocatedList: row("allocs", "elements"),
  AllocatedStringBuffer: row("allocs", "elements", "size"),
  AllocatedVectors: VECTORS,
  AllocatedZeroVectors: VECTORS,
  AllocatedOneVectors: VECTORS,
  AllocatedSmallVectors: VECTORS,
  AllocatedLargeVectors: VECTORS,
  VectorAllocExactLimit: "count",
  VectorAllocBin: table("VectorAllocationHistogram", "bin_id", "lower_limit", "upper_limit", ...VECTORS.labels),
  GC_count: "count",
  MaxCallDepth: "count",
  HighestPromiseStack: "count",
  Promises: row("allocated", "collected", "unevaled"),
  PromiseSetval: row("same", "lower", "higher", "fail", "reset"),
  PromiseMaxDiff: row("lower", "higher"),
  PromiseLevelDifference: table("PromiseLevelDifference", "level_difference", "count"),
  Duplicate: row("object", "elements", "1elements"),
  MallocmeasureQuantum: "count",
  PeakMemory: table("MemoryOverTime", "time", "memory"),
  ArgCount: table(
    "ArgumentCounts",
    ...["count", "calls", "by_position", "by_keyword", "by_dots", "npos_calls", "nkey_calls", "ndots_calls"] as const,
  ),
} as const;

export type Keyword = keyof typeof SUMMARY_LAYOUT;

type ValueOf<Entry> = Entry extends { labels: readonly (infer Label extends string)[] }
  ? Entry extends { name: string } ? Record<Label, number>[] : Record<Label, number>
  : Entry extends "text" ? string
  : number;

/** The contents of `trace_summary`, by keyword and label: `summary.Promises.unevaled`, `summary.ArgCount[2].calls`. */
export type Summary = { -readonly [K in Keyword]: ValueOf<(typeof SUMMARY_LAYOUT)[K]> };

export function formatSummary(summary: Summary): string {
  const lines: string[] = [];
  let labelsInForce: readonly string[] = [];
  for (const keyword of Object.keys(SUMMARY_LAYOUT) as Keyword[]) {
    const entry = SUMMARY_LAYOUT[keyword], value = summary[keyword];
    if (typeof entry === "string") {
      // traceR's importer refuses an empty value.
      const text = entry === "seconds" ? (value as number).toFixed(6) : escapeField(String(value)) || '""';
      lines.push(`${keyword}\t${text}`);
      continue;
    }
    if (entry.labels !== labelsInForce) lines.push(["#!LABEL", ...labelsInForce = entry.labels].join("\t"));
    if ("name" in entry) lines.push(`#!TABLE\t${keyword}\t${entry.name}`);
    for (const record of [value].flat() as Record<string, number>[]) {
      lines.push([keyword, ...entry.labels.map((label) => record[label])].join("\t"));
    }
  }
  return `${lines.join("\n")}\n`;
}
