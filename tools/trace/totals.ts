/** The headline figures of a trace. */
import type { ReadSummary } from "../../trace/files/read_summary.ts";
import type { Trace } from "../../trace/files/read_trace.ts";
import { formatBytes, formatCount } from "../cli/terminal.ts";

export interface Measure {
  readonly key: string;
  readonly label: string;
  /** A `gated` count can fail `--fail-over`; a `noisy` figure differs from run to run. */
  readonly kind: "gated" | "exact" | "noisy";
  readonly format: (value: number) => string;
  readonly of: (summary: ReadSummary) => number | undefined;
  /** Processes overlap, so the figure for all of them is the largest and not the sum. */
  readonly isPeak?: boolean;
}

export function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(2)} s`;
}

function count(key: string, label: string, kind: Measure["kind"], of: Measure["of"]): Measure {
  return { key, label, kind, format: formatCount, of };
}

function elapsed({ StartTimeUsec: start, EndTimeUsec: end }: ReadSummary): number | undefined {
  return start === undefined || end === undefined ? undefined : (end - start) / 1e6;
}

function peakMemory({ PeakMemory, RusageMaxResidentMemorySet: kibibytes }: ReadSummary): number | undefined {
  return kibibytes === undefined ? PeakMemory?.reduce((most, row) => Math.max(most, row.memory), 0) : kibibytes * 1024;
}

export const MEASURES: readonly Measure[] = [
  { key: "bytes", label: "bytes allocated", kind: "gated", format: formatBytes, of: (s) => s.AllocatedVectors.size },
  count("vectors", "vectors", "gated", (s) => s.AllocatedVectors.allocs),
  count("copies", "copies", "gated", (s) => s.Duplicate.object),
  count("copied_elements", "elements copied", "gated", (s) => s.Duplicate.elements),
  count("calls", "calls", "gated", (s) => s.ArgCount.reduce((sum, row) => sum + row.calls, 0)),
  count("promises", "promises", "gated", (s) => s.Promises.allocated),
  count("unevaluated", "never evaluated", "exact", (s) => s.Promises.unevaled),
  { ...count("max_call_depth", "call depth", "exact", (s) => s.MaxCallDepth), isPeak: true },
  { key: "seconds", label: "time", kind: "noisy", format: formatSeconds, of: elapsed, isPeak: true },
  { key: "peak_memory", label: "peak memory", kind: "noisy", format: formatBytes, of: peakMemory, isPeak: true },
  count("collections", "collections", "noisy", (s) => s.GC_count),
];

/** Over the traced process and its children. Undefined when the trace lacks the figure. */
export function totalOf(trace: Trace, measure: Measure): number | undefined {
  const values = [trace.summary, ...trace.children].flatMap((summary) => measure.of(summary) ?? []);
  return values.length === 0 ? undefined : values.reduce((a, b) => measure.isPeak ? Math.max(a, b) : a + b);
}

export function totalsOf(trace: Trace): { measure: Measure; value: number }[] {
  return MEASURES.flatMap((measure) => {
    const value = totalOf(trace, measure);
    return value === undefined ? [] : { measure, value };
  });
}

/** The figures that tell processes apart. */
export const PROCESS_MEASURES = MEASURES.filter(({ key }) =>
  /^(bytes|vectors|copies|calls|promises|seconds)$/.test(key)
);

export function processesOf(trace: Trace): { name: string; summary: ReadSummary }[] {
  return [trace.summary, ...trace.children].map((summary, i) => ({ name: i === 0 ? "parent" : `child ${i}`, summary }));
}
