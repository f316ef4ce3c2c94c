/** Measures programs. A run is two processes, warm-up alone and warm-up plus benchmark, and their difference. */
import { dirname, join, resolve } from "node:path";
import { entryAt, removeIfPresent } from "../../tools/cli/paths.ts";
import { InputError } from "../../trace/input_error.ts";
import type { Program } from "../config/programs.ts";
import type { Vm } from "../config/vm.ts";
import { blocksOf, firstMismatch, lastLines, type Mismatch } from "./captured_output.ts";
import { invocationOf } from "./invocation.ts";
import type { Figures, Meter } from "./meters.ts";
import { execute } from "./process.ts";

export interface Plan {
  readonly vms: readonly Vm[];
  readonly meter: Meter;
  readonly warmups: number;
  readonly iterations: number;
  readonly runs: number;
  readonly timeoutSeconds?: number;
  /** Emptied before each process. Its parent holds the captured output. */
  readonly scratch: string;
}

export interface Run {
  /** Per iteration. */
  readonly figures: Figures;
  /** The headline figure of the whole warm-up process, against which the difference must stand out. */
  readonly warmup: number;
  readonly peakBytes: number;
}

export interface Failure {
  readonly reason: string;
  readonly stderr: readonly string[];
}

export interface Measurement {
  readonly vm: Vm;
  readonly runs: Run[];
  failure?: Failure;
  /** Against the output of the first VM. */
  mismatch?: Mismatch;
}

export interface Observer {
  readonly signal: AbortSignal;
  starting(vm: Vm, run: number): void;
  printed?(bytes: Uint8Array): void;
  /** `figures` is empty when the run failed. */
  measured(vm: Vm, figures: Figures): void;
}

/** The repetitions of each process. Other people's harnesses count `1:n`, and so cannot be asked for none. */
export function phasesOf({ warmups, iterations }: Plan, vm: Vm): number[] {
  return warmups === 0 && vm.harness.kind === "own" ? [iterations] : [warmups, warmups + iterations];
}

function outputFile({ scratch, vms }: Plan, vm: Vm): string {
  return join(dirname(scratch), `stdout-${vms.indexOf(vm)}`);
}

async function runPhase(plan: Plan, program: Program, vm: Vm, repetitions: number, observer: Observer) {
  const { meter, scratch, timeoutSeconds } = plan, folder = dirname(program.path);
  const stdoutFile = outputFile(plan, vm), stderrFile = join(dirname(scratch), "stderr");
  const removeLitter = () => meter.litter.forEach((name) => removeIfPresent(resolve(folder, name)));
  let hasRun = false;
  try {
    if (!entryAt(program.path)?.isFile) throw new InputError(`cannot find ${program.path}`);
    removeLitter();
    removeIfPresent(scratch);
    Deno.mkdirSync(scratch);
    const { command, files } = invocationOf(vm, program, repetitions, meter, scratch);
    for (const [path, text] of Object.entries(files)) Deno.writeTextFileSync(path, text);
    const job = { command, folder, stdoutFile, stderrFile, temporaryFolder: scratch, timeoutSeconds };
    const { failure, milliseconds, peakBytes } = await execute({ ...job, signal: observer.signal });
    hasRun = true;
    if (failure !== undefined) throw new InputError(failure);
    return { figures: meter.read({ milliseconds, folder, stderrFile }), peakBytes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { reason: error.message, stderr: hasRun ? lastLines(stderrFile) : [] };
  } finally {
    removeLitter();
    for (const file of hasRun && observer.printed ? [stdoutFile, stderrFile] : []) {
      for (const block of blocksOf(file)) observer.printed!(block);
    }
  }
}

async function runOnce(plan: Plan, program: Program, vm: Vm, observer: Observer): Promise<Run | Failure> {
  const phases = [];
  for (const repetitions of phasesOf(plan, vm)) {
    const phase = await runPhase(plan, program, vm, repetitions, observer);
    if (phase.figures === undefined) return phase;
    phases.unshift(phase);
  }
  const [whole, warmup] = phases, { columns, headline } = plan.meter;
  const perIteration = (column: string) => (whole.figures[column] - (warmup?.figures[column] ?? 0)) / plan.iterations;
  return {
    figures: Object.fromEntries(columns.map((column) => [column, perIteration(column)])),
    warmup: warmup?.figures[headline] ?? 0,
    peakBytes: whole.peakBytes,
  };
}

/** The VMs take turns, so that a slow spell of the machine falls on all of them. */
export async function measure(plan: Plan, program: Program, observer: Observer): Promise<Measurement[]> {
  const measurements = plan.vms.map((vm): Measurement => ({ vm, runs: [] })), [first] = measurements;
  for (let run = 0; run < plan.runs; run++) {
    for (const measurement of measurements.filter(({ failure }) => !failure)) {
      const { vm } = measurement;
      observer.starting(vm, run);
      const result = await runOnce(plan, program, vm, observer);
      observer.measured(vm, "figures" in result ? result.figures : {});
      if ("figures" in result) measurement.runs.push(result);
      else measurement.failure = result;
      if (measurement !== first && !first.failure && !measurement.failure) {
        measurement.mismatch ??= firstMismatch(outputFile(plan, first.vm), outputFile(plan, vm));
      }
    }
  }
  return measurements;
}
