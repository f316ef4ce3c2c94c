/** What changed between two traces. */
import type { Trace } from "../../trace/files/read_trace.ts";
import type { Row } from "../../trace/files/tables.ts";
import { formatBytes, formatCount, layOutTable, wrap } from "../cli/terminal.ts";
import { placeLabel, TracedSources } from "./sources.ts";
import { type Measure, MEASURES, totalOf } from "./totals.ts";

type FunctionRow = Row<"functions">;
const DEFAULT_ROWS = 10;
const FUNCTION_COLUMNS = ["self_bytes", "self_vectors", "copies", "calls", "promises"] as const;

export interface TotalChange {
  readonly measure: Measure;
  readonly old: number;
  readonly new: number;
}

export interface FunctionChange extends Record<(typeof FUNCTION_COLUMNS)[number], number> {
  readonly name: string;
  readonly place: string;
  readonly status: "changed" | "new" | "gone";
}

export function totalChanges(before: Trace, after: Trace): TotalChange[] {
  return MEASURES.flatMap((measure) => {
    const old = totalOf(before, measure), now = totalOf(after, measure);
    return old === undefined || now === undefined ? [] : { measure, old, new: now };
  });
}

/** Edits move functions and rename files, so namesakes are paired by their text, then their place, then their order. */
function pairFunctions(before: Trace, after: Trace): [FunctionRow | undefined, FunctionRow | undefined][] {
  const sides = [before, after].map(({ tables }) => ({
    sources: new TracedSources(tables),
    unpaired: new Set(tables!.functions.toSorted((a, b) => a.line - b.line)),
  }));
  const keys = [(row: FunctionRow, sources: TracedSources) => sources.text(row), placeLabel, () => ""];
  const pairs: [FunctionRow | undefined, FunctionRow | undefined][] = [];
  for (const key of keys) {
    const [olds, news] = sides.map(({ sources, unpaired }) =>
      Map.groupBy(unpaired, (row) => `${row.name}\0${row.line === 0}\0${key(row, sources)}`)
    );
    for (const [group, rows] of olds) {
      news.get(group)?.slice(0, rows.length).forEach((partner, i) => {
        pairs.push([rows[i], partner]);
        sides[0].unpaired.delete(rows[i]);
        sides[1].unpaired.delete(partner);
      });
    }
  }
  for (const row of sides[0].unpaired) pairs.push([row, undefined]);
  for (const row of sides[1].unpaired) pairs.push([undefined, row]);
  return pairs;
}

/** The largest changes first. Undefined unless both traces have a table of functions. */
export function functionChanges(before: Trace, after: Trace): FunctionChange[] | undefined {
  if (!before.tables || !after.tables) return undefined;
  // A call or a promise costs GNU R a 56-byte node, which puts all the changes on one scale.
  const size = (change: FunctionChange) =>
    Math.abs(change.self_bytes) + 56 * (Math.abs(change.calls) + Math.abs(change.promises));
  return pairFunctions(before, after).map(([old, now]) => ({
    name: (now ?? old)!.name,
    place: placeLabel((now ?? old)!),
    status: !old ? "new" : !now ? "gone" : "changed",
    ...Object.fromEntries(FUNCTION_COLUMNS.map((column) => [column, (now?.[column] ?? 0) - (old?.[column] ?? 0)])),
  } as FunctionChange))
    .filter((change) => FUNCTION_COLUMNS.some((column) => change[column] !== 0))
    .sort((a, b) => size(b) - size(a));
}

export function describeChange({ old, new: now }: TotalChange): string {
  if (old === now) return "same";
  if (old === 0) return "from zero";
  // Only a fall to nothing is -100.0%.
  const percent = now === 0 ? -100 : Math.max(-99.9, 100 * (now - old) / old);
  return `${now > old ? "+" : ""}${percent.toFixed(1)}%`;
}

export function regressions(changes: TotalChange[], percent: number): TotalChange[] {
  return changes.filter((change) =>
    change.measure.kind === "gated" && 100 * (change.new - change.old) > percent * change.old
  );
}

function signed(amount: number, format: (value: number) => string): string {
  return amount === 0 ? "0" : `${amount > 0 ? "+" : "-"}${format(Math.abs(amount))}`;
}

function functionTable(changes: FunctionChange[] | undefined, top: number, width: number): string {
  if (changes === undefined) return wrap("Functions cannot be compared: a trace has only a summary.", width);
  if (changes.length === 0) return "No function changed.\n";
  const rows = changes.slice(0, top).map((change) => [
    ...FUNCTION_COLUMNS.map((column) => signed(change[column], column === "self_bytes" ? formatBytes : formatCount)),
    [change.name, change.place, change.status !== "changed" && `(${change.status})`].filter(Boolean).join(" "),
  ]);
  const rest = changes.length > top ? `and ${formatCount(changes.length - top)} more (see --top)\n` : "";
  return layOutTable([["bytes", "vectors", "copies", "calls", "promises", "function"], ...rows], 5, width) + rest;
}

export function textDiff(before: Trace, after: Trace, width: number, top = DEFAULT_ROWS): string {
  const rows = totalChanges(before, after).map((change) => {
    const { format, label, kind } = change.measure;
    return [
      format(change.old),
      format(change.new),
      describeChange(change),
      kind === "noisy" ? `${label} (varies)` : label,
    ];
  });
  return `${wrap(`From ${before.path} to ${after.path}`, width)}${
    layOutTable([["old", "new", "change", ""], ...rows], 3, width)
  }
${functionTable(functionChanges(before, after), top, width)}`;
}

export function jsonDiff(before: Trace, after: Trace, top: number | undefined): string {
  const totals = Object.fromEntries(totalChanges(before, after).map(({ measure, ...values }) => [measure.key, values]));
  return `${
    JSON.stringify({ format: 1, totals, functions: functionChanges(before, after)?.slice(0, top) }, null, 2)
  }\n`;
}
