import { byTotal } from "../../trace/rprof/profile.ts";
import type { SourceFiles } from "../cli/source_files.ts";
import { counted, formatBytes, formatCount, layOutTable, wrap } from "../cli/terminal.ts";
import type { LineTotals, ProfileView } from "./view.ts";

const DEFAULT_ROWS = 15;

export function formatWeight(view: ProfileView, weight: number): string {
  if (!view.isTime) return formatBytes(weight);
  return `${(weight / 1e6).toFixed(Math.min(...view.profile.intervals) < 10_000 ? 3 : 2)} s`;
}

/** Sentences that say what was measured, and what the tables leave out. */
export function describe(view: ProfileView): string[] {
  const { profile, options } = view;
  const intervals = profile.intervals.map((interval) => `${interval / 1000} ms`).join(" or ");
  const events = view.isTime ? `${counted(view.count, "sample")} of ${intervals}` : counted(view.count, "allocation");
  const sentences = [`${formatWeight(view, view.weight)} in ${events}.`];
  if (options.focus !== undefined) sentences.push(`Only stacks that contain ${options.focus} are counted.`);
  if (profile.stacklessSamples > 0) {
    sentences.push(`Left out: ${counted(profile.stacklessSamples, "sample")} outside any function.`);
  }
  if (profile.newPages > 0) sentences.push(`Left out: ${counted(profile.newPages, "new page")} of small vectors.`);
  return sentences;
}

function table(view: ProfileView, title: string, rows: LineTotals[], sources: SourceFiles, width: number): string {
  const { lines, memory, top = DEFAULT_ROWS } = view.options;
  const heading = ["self", "self%", "total", "total%"];
  if (!view.isTime) heading.push("allocations");
  else if (memory) heading.push("memory");
  const cells = rows.slice(0, top).map((row) => [
    ...[row.self, row.total].flatMap((weight) => [formatWeight(view, weight), (100 * weight / view.weight).toFixed(1)]),
    ...!view.isTime ? [formatCount(row.totalCount)] : memory ? [formatBytes(row.memory)] : [],
    row.name,
    row.location ? sources.text(row.location.file, row.location.line) : "",
  ]);
  const rest = rows.length > top ? wrap(`and ${formatCount(rows.length - top)} more (see --top)`, width, "  ") : "";
  return `\n${title}\n${
    layOutTable([[...heading, lines ? "line" : "function", ""], ...cells], heading.length, width)
  }${rest}`;
}

export function textReport(view: ProfileView, sources: SourceFiles, width: number): string {
  const rows = view.rows(), measure = view.isTime ? "time" : "bytes";
  return wrap(`${view.options.title}: ${describe(view).join(" ")}`, width) +
    table(view, `By self ${measure}`, rows.filter((row) => row.self > 0), sources, width) +
    table(view, `By total ${measure}`, rows.toSorted(byTotal), sources, width);
}
