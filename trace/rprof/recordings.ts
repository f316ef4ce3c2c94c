/** The profile and the allocation log that R code has switched on. Each ends with the session at the latest. */
import { RError, warn } from "../../runtime/api.ts";
import { expandPath } from "../../runtime/host/file_system.ts";
import { atSessionEnd } from "../../runtime/session.ts";
import { systemReason } from "../input_error.ts";
import { AllocationLog } from "./allocation_log.ts";
import { LogFile } from "./log_file.ts";
import { Sampler, type SamplerOptions } from "./sampler.ts";

type Recorder = "Rprof" | "Rprofmem";
const running = new Map<Recorder, { readonly log: LogFile; close(): void } | undefined>();

function stop(recorder: Recorder): void {
  const recording = running.get(recorder);
  if (!running.has(recorder)) atSessionEnd(() => stop(recorder));
  running.set(recorder, undefined);
  try {
    recording?.close();
  } catch (error) {
    warn(`${recorder}: cannot write '${recording!.log.path}': ${systemReason(error)}`);
  }
}

function open(path: string, append: boolean, complaint: string): LogFile {
  try {
    return new LogFile(expandPath(path), append);
  } catch {
    throw new RError(`${complaint} '${path}'`);
  }
}

export function switchProfile(path: string | null, append: boolean, options: SamplerOptions): void {
  stop("Rprof");
  if (path) running.set("Rprof", new Sampler(open(path, append, "Rprof: cannot open profile file"), options));
}

export function switchAllocationLog(path: string | null, append: boolean, threshold: number): void {
  stop("Rprofmem");
  if (!path) return;
  running.set("Rprofmem", new AllocationLog(open(path, append, "Rprofmem: cannot open output file"), threshold));
}
