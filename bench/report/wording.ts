/** The cells and sentences that every kind of report shows. */
import { counted, formatBytes, formatCount } from "../../tools/cli/terminal.ts";
import type { Change } from "../baseline.ts";
import type { Report, Setting, VmResult } from "../results.ts";

const ADVICE = "raise --bench-rep or the program's size";

export function formatFigure(figure: string, value: number): string {
  if (isNaN(value)) return "NaN";
  if (figure === "bytes") return formatBytes(value);
  const size = Math.abs(value), isTime = /^(time|user|system|elapsed|(task|cpu)-clock.*)$/.test(figure);
  const text = size >= 100 ? formatCount(Math.round(value)) : String(Number(value.toPrecision(3)));
  return isTime ? `${text} ms` : text;
}

export function formatRatio(ratio: number): string {
  return `${ratio >= 100 ? Math.round(ratio) : ratio.toPrecision(3)}×`;
}

export function describeSetting({ meter, warmup_rep, bench_rep, runs }: Setting): string {
  const median = runs > 1 ? `; median of ${runs} runs` : "";
  return `Meter ${meter}, per iteration: ${counted(bench_rep, "iteration")} after ${warmup_rep} of warm-up${median}`;
}

function showsSpread({ runs, meter }: Setting): boolean {
  return runs > 1 && meter !== "trace";
}

export function headingsOf(setting: Setting): string[] {
  const spread = showsSpread(setting) ? ["min to max", "95% interval"] : [];
  return [...setting.columns, ...spread, "peak memory", ...setting.vms.length > 1 ? ["ratio"] : []];
}

export function cellsOf(setting: Setting, result: VmResult): string[] {
  const { status, statistics, ratio, peak_bytes } = result;
  const figure = (name: string) => {
    const value = result.figures[name];
    if (status !== "ok" && !isNaN(value)) return status;
    return value < 0 ? "negative" : formatFigure(name, value);
  };
  const range = (ends: readonly number[] | undefined) =>
    ends?.map((end) => formatFigure(setting.headline, end)).join(" to ").replace(" ms ", " ") ?? "";
  const spread = [range(statistics && [statistics.min, statistics.max]), range(statistics?.interval)];
  const ratioText = ratio === undefined ? "" : result.ratio_is_noise ? "same within noise" : formatRatio(ratio);
  return [
    ...setting.columns.map(figure),
    ...showsSpread(setting) ? spread : [],
    peak_bytes === undefined ? "" : formatBytes(peak_bytes),
    ...setting.vms.length > 1 ? [ratioText] : [],
  ];
}

export function describeChange({ figure, before, after, percent }: Change): string {
  const amount = isFinite(percent) ? ` (${percent < 0 ? "" : "+"}${percent.toFixed(1)}%)` : "";
  return `${figure} ${formatFigure(figure, before)} -> ${formatFigure(figure, after)}${amount}`;
}

function describeChanges(changes: readonly Change[]): string {
  if (changes.length === 0) return "not in the baseline";
  const moved = changes.filter(({ percent }) => percent !== 0);
  return `against the baseline: ${moved.map(describeChange).join(", ") || "no change"}`;
}

/** What a reader must know about one result. A line that continues a note is indented. */
export function notesOn(setting: Setting, result: VmResult): string[] {
  const { vm, status, failure, output_mismatch: mismatch, changes } = result, notes: string[] = [];
  if (failure) notes.push(`${vm} failed: ${failure.reason}`, ...failure.stderr.map((line) => `  ${line}`));
  if (status === "negative") notes.push(`${vm}: the difference between the two phases is negative; ${ADVICE}`);
  if (status === "noise") notes.push(`${vm}: the difference between the two phases is lost in the noise; ${ADVICE}`);
  if (mismatch) {
    notes.push(`${vm}: output mismatch: line ${mismatch.line} differs from that of ${setting.vms[0]}`);
    notes.push(`  ${setting.vms[0]}: ${mismatch.expected}`, `  ${vm}: ${mismatch.actual}`);
  }
  if (changes) notes.push(`${vm}: ${describeChanges(changes)}`);
  return notes;
}

export function conclusionsOf({ geometric_means, programs, vms: [first], headline }: Report): string[] {
  return geometric_means.map(({ vm, ratio, programs: used }) => {
    if (ratio === undefined) return `No geometric mean: no program gave a result on both ${first} and ${vm}.`;
    const scope = `${used < programs.length ? `${used} of ` : ""}${counted(programs.length, "program")}`;
    const measure = headline === "bytes" ? "bytes" : "time";
    return `Geometric mean over ${scope}: ${vm} takes ${formatRatio(ratio)} the ${measure} of ${first}.`;
  });
}
