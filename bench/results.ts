/** Turns measurements into results, and says which of them cannot be trusted. The JSON export is this data. */
import type { Baseline, Change } from "./baseline.ts";
import type { Program } from "./config/programs.ts";
import type { Mismatch } from "./run/captured_output.ts";
import type { Failure, Measurement, Plan } from "./run/driver.ts";
import type { Figures, MeterName } from "./run/meters.ts";
import { differ, geometricMean, median, type Statistics, summarise } from "./statistics.ts";
import { platform } from "./timing_file.ts";

/** With one run there is no spread to judge by, so times closer than this share are not told apart. */
const ASSUMED_NOISE = 0.1;

export interface VmResult {
  readonly vm: string;
  readonly status: "ok" | "failed" | "negative" | "noise";
  readonly runs: readonly (Figures & { peak_bytes: number })[];
  /** The median of each figure, per iteration. */
  readonly figures: Figures;
  readonly statistics?: Statistics;
  readonly peak_bytes?: number;
  /** The headline figure over that of the first VM. */
  readonly ratio?: number;
  readonly ratio_is_noise?: boolean;
  readonly failure?: Failure;
  readonly output_mismatch?: Mismatch;
  readonly changes?: readonly Change[];
}

export interface ProgramResult {
  readonly program: string;
  readonly path: string;
  readonly args: readonly string[];
  readonly results: readonly VmResult[];
}

export interface Setting {
  readonly meter: MeterName;
  readonly columns: readonly string[];
  readonly headline: string;
  readonly vms: readonly string[];
  readonly warmup_rep: number;
  readonly bench_rep: number;
  readonly runs: number;
  readonly platform: string;
}

export interface Report extends Setting {
  readonly programs: readonly ProgramResult[];
  readonly geometric_means: readonly { vm: string; ratio?: number; programs: number }[];
}

function headlines({ meter }: Plan, { runs }: Measurement): number[] {
  return runs.map((run) => run.figures[meter.headline]);
}

function statusOf(plan: Plan, measurement: Measurement): VmResult["status"] {
  if (measurement.failure) return "failed";
  const { median: typical, interval, min } = summarise(headlines(plan, measurement));
  if (typical < 0) return "negative";
  if (plan.meter.resolution === 0) return "ok";
  const difference = typical * plan.iterations;
  const warmup = median(measurement.runs.map((run) => run.warmup));
  // A few runs give a wide interval, which must not hide a difference as large as the whole first phase.
  const isClear = measurement.runs.length > 2
    ? interval![0] > 0 || min * plan.iterations > warmup
    : difference >= ASSUMED_NOISE * warmup;
  return isClear && difference > plan.meter.resolution ? "ok" : "noise";
}

function comparison(plan: Plan, measurement: Measurement, first: Measurement): Partial<VmResult> {
  const [own, reference] = [measurement, first].map((each) => headlines(plan, each));
  const ratio = median(own) / median(reference);
  if (measurement === first || statusOf(plan, first) !== "ok" || !(ratio > 0 && isFinite(ratio))) return {};
  const isClear = own.length > 2 ? differ(own, reference) : Math.abs(Math.log(ratio)) > ASSUMED_NOISE;
  return { ratio, ratio_is_noise: plan.meter.resolution > 0 && !isClear };
}

export function resultOf(
  plan: Plan,
  program: Program,
  measurements: Measurement[],
  baseline?: Baseline,
): ProgramResult {
  const results = measurements.map((measurement): VmResult => {
    const { vm, failure, mismatch } = measurement, status = statusOf(plan, measurement);
    const runs = measurement.runs.map((run): VmResult["runs"][0] => ({ ...run.figures, peak_bytes: run.peakBytes }));
    const medianOf = (name: string) => failure ? NaN : median(runs.map((run) => run[name]));
    const figures = Object.fromEntries(plan.meter.columns.map((name) => [name, medianOf(name)]));
    const common = { vm: vm.name, status, runs, figures, failure, output_mismatch: mismatch };
    if (failure) return common;
    return {
      ...common,
      statistics: summarise(headlines(plan, measurement)),
      peak_bytes: Math.max(...runs.map((run) => run.peak_bytes)),
      ...status === "ok" &&
        { ...comparison(plan, measurement, measurements[0]), changes: baseline?.changes(program, vm, figures) },
    };
  });
  return { program: program.label, path: program.path, args: program.args, results };
}

export function settingOf({ meter: { name, columns, headline }, vms, warmups, iterations, runs }: Plan): Setting {
  const repetitions = { warmup_rep: warmups, bench_rep: iterations, runs };
  return { meter: name, columns, headline, vms: vms.map((vm) => vm.name), ...repetitions, platform: platform() };
}

export function reportOf(setting: Setting, programs: readonly ProgramResult[]): Report {
  const means = setting.vms.map((vm, i) => {
    const ratios = programs.flatMap(({ results }) => results[i].ratio ?? []);
    return { vm, ratio: ratios.length > 0 ? geometricMean(ratios) : undefined, programs: ratios.length };
  });
  return { ...setting, programs, geometric_means: means.slice(1) };
}
