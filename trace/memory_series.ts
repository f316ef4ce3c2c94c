/** The process's peak memory and the machine's free memory, per interval. */

/** When a run outlasts this many intervals, they are merged in pairs. */
const MOST_INTERVALS = 86400;

export interface MemorySeries {
  /** When it began (ms), seconds per interval, intervals in use, and the highest peak seen. */
  readonly state: Float64Array;
  /** Bytes. */
  readonly peaks: Float64Array;
  /** KiB, the least seen. */
  readonly free: Float64Array;
}

export function newMemorySeries(): MemorySeries {
  const series = {
    state: new Float64Array(4),
    peaks: new Float64Array(MOST_INTERVALS),
    free: new Float64Array(MOST_INTERVALS),
  };
  series.state.set([Date.now(), 1]);
  return series;
}

export function sampleMemory({ state, peaks, free }: MemorySeries): void {
  let peak = Deno.memoryUsage().rss;
  if (Deno.build.os === "linux") {
    // A rise of the kernel's high-water mark gives the exact peak since the last sample.
    const highest = 1024 * Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))?.[1] ?? 0);
    if (highest > state[3]) peak = state[3] = highest;
  }
  const seconds = Math.max(0, Date.now() - state[0]) / 1000, kibibytes = Deno.systemMemoryInfo().free / 1024;
  while (seconds / state[1] >= peaks.length) {
    for (let i = 0; i < state[2]; i += 2) {
      const next = Math.min(i + 1, state[2] - 1);
      peaks[i / 2] = Math.max(peaks[i], peaks[next]);
      free[i / 2] = Math.min(free[i], free[next]);
    }
    state[1] *= 2;
    state[2] = Math.ceil(state[2] / 2);
  }
  const interval = Math.floor(seconds / state[1]);
  for (; state[2] <= interval; state[2]++) {
    peaks[state[2]] = 0;
    free[state[2]] = Infinity;
  }
  peaks[interval] = Math.max(peaks[interval], peak);
  free[interval] = Math.min(free[interval], Math.floor(kibibytes));
}

/** The rows of both series. An interval with no sample, as during one long builtin, has no row. */
export function memoryRows({ state, peaks, free }: MemorySeries) {
  const times = Array.from({ length: state[2] }, (_, time) => time).filter((time) => peaks[time] > 0);
  return {
    quantum: state[1],
    peaks: times.map((time) => ({ time, memory: peaks[time] })),
    free: times.map((time) => ({ time, memory: free[time] })),
  };
}
