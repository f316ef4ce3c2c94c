/** The keywords of the summary that describe the process and the machine, and so differ from run to run. */
import { nodeModule } from "../runtime/host/on_demand.ts";
import type { Summary } from "./files/summary.ts";
import { memoryRows, type MemorySeries } from "./memory_series.ts";

/** As C's `asctime`: `Wed Jun  3 21:49:08 1993`. */
function asctime(date: Date): string {
  const [weekday, month, day, year, time] = date.toString().split(" ");
  return `${weekday} ${month} ${day.replace(/^0/, " ")} ${time} ${year}`;
}

export function microsecondsNow(): number {
  return Math.round(1000 * (performance.timeOrigin + performance.now()));
}

export function processKeywords(memory: MemorySeries) {
  const { quantum, peaks, free } = memoryRows(memory);
  const usage = nodeModule("node:process").resourceUsage();
  return {
    freeslots: free.length,
    FreememQuantum: quantum,
    freeslot: free,
    minfree: free.reduce((least, row) => Math.min(least, row.memory), Infinity),
    EndTimeUsec: microsecondsNow(),
    UserTime: usage.userCPUTime / 1e6,
    SystemTime: usage.systemCPUTime / 1e6,
    Hostname: Deno.hostname(),
    TraceDate: asctime(new Date()),
    RusageMaxResidentMemorySet: usage.maxRSS,
    RusageSharedMemSize: usage.sharedMemorySize,
    RusageUnsharedDataSize: usage.unsharedDataSize,
    RusagePageReclaims: usage.minorPageFault,
    RusagePageFaults: usage.majorPageFault,
    RusageSwaps: usage.swappedOut,
    RusageBlockInputOps: usage.fsRead,
    RusageBlockOutputOps: usage.fsWrite,
    RusageIPCSends: usage.ipcSent,
    RusageIPCRecv: usage.ipcReceived,
    RusageSignalsRcvd: usage.signalsCount,
    RusageVolnContextSwitches: usage.voluntaryContextSwitches,
    RusageInvolnContextSwitches: usage.involuntaryContextSwitches,
    MallocmeasureQuantum: quantum,
    PeakMemory: peaks,
  } satisfies Partial<Summary>;
}
