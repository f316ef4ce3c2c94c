/** The formats that other programs read: CSV, JSON, folded stacks and speedscope. */
import { compareText } from "../../trace/rprof/profile.ts";
import { toCsv } from "../cli/csv.ts";
import type { LineTotals, ProfileView } from "./view.ts";

function record(view: ProfileView, row: LineTotals): Record<string, string | number> {
  const unit = view.isTime ? "time" : "bytes";
  return {
    name: row.name,
    [`self.${unit}`]: view.amount(row.self),
    "self.pct": view.percent(row.self),
    [`total.${unit}`]: view.amount(row.total),
    "total.pct": view.percent(row.total),
    ...!view.isTime && { allocations: row.totalCount },
    ...view.isTime && view.options.memory && { "mem.total": Number((row.memory / 2 ** 20).toFixed(1)) },
  };
}

export function csvReport(view: ProfileView): string {
  const records = view.rows().slice(0, view.options.top).map((row) => record(view, row));
  return toCsv([Object.keys(records[0]), ...records.map((fields) => Object.values(fields))]);
}

export function jsonReport(view: ProfileView): string {
  const { profile, options } = view;
  const records = (rows: LineTotals[]) =>
    rows.slice(0, options.top).map((row) => ({ ...record(view, row), ...row.location }));
  const overview = view.isTime
    ? {
      samples: view.count,
      "sample.interval": profile.intervals.map((interval) => interval / 1e6),
      "sampling.time": view.amount(view.weight),
    }
    : { allocations: view.count, bytes: view.weight, "new.pages": profile.newPages };
  const lines = profile.hasLines ? records(view.lineRows()) : undefined;
  const report = { version: 1, kind: profile.kind, ...overview, functions: records(view.functionRows()), lines };
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** Stacks that look alike in this view, merged; outermost call first. */
function mergedStacks(view: ProfileView): { names: string[]; weight: number; memory: number }[] {
  const merged = new Map<string, { names: string[]; weight: number; memory: number }>();
  for (const stack of view.stacks) {
    const names = view.nodeNames(stack).reverse(), key = names.join("\0");
    const entry = merged.get(key) ?? { names, weight: 0, memory: 0 };
    entry.weight += stack.weight;
    entry.memory += stack.memory;
    merged.set(key, entry);
  }
  return [...merged].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Counts samples; where intervals differ, it counts their greatest common divisor, so widths stay true to time. */
export function foldedReport(view: ProfileView): string {
  const unit = view.profile.intervals.reduce(greatestCommonDivisor, 0) || 1;
  return mergedStacks(view).map(({ names, weight, memory }) => {
    const path = names.map((name) => name.replaceAll(";", ",").replace(/\p{Cc}/gu, " ")).join(";");
    return `${path} ${view.isTime && view.options.memory ? memory : weight / unit}\n`;
  }).join("");
}

export function speedscopeReport(view: ProfileView): string {
  const stacks = mergedStacks(view), frames = new Map<string, number>();
  const samples = stacks.map(({ names }) =>
    names.map((name) => frames.get(name) ?? frames.set(name, frames.size).size - 1)
  );
  const sampled = (name: string, unit: string, weights: number[]) => {
    const endValue = weights.reduce((sum, weight) => sum + weight, 0);
    return { type: "sampled", name, unit, startValue: 0, endValue, samples, weights };
  };
  const { title, memory } = view.options;
  const profiles = [sampled(title, view.isTime ? "seconds" : "bytes", stacks.map(({ weight }) => view.amount(weight)))];
  if (view.isTime && memory) profiles.push(sampled(`${title} (memory)`, "bytes", stacks.map((stack) => stack.memory)));
  const file = {
    $schema: "https://www.speedscope.app/file-format-schema.json",
    name: title,
    exporter: "rinst",
    shared: { frames: [...frames.keys()].map((name) => ({ name })) },
    profiles,
  };
  return `${JSON.stringify(file)}\n`;
}
