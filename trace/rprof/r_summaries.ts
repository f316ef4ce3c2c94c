/** Reads a profile into the columns that `summaryRprof()` lays out. */
import * as r from "../../runtime/api.ts";
import { RError, type RValue } from "../../runtime/api.ts";
import { InputError } from "../input_error.ts";
import { type Profile, type Stack, totalWeight } from "./profile.ts";
import { type ReadOptions, readProfile } from "./reader.ts";
import { type LineMode, summaryRows } from "./summary.ts";

const MEMORY_COLUMNS = ["vsize.small", "vsize.large", "nodes", "duplications"];

function read(path: string, needsMemory: boolean, call: RValue, options?: ReadOptions): Profile {
  let profile: Profile;
  try {
    profile = readProfile([path === "-" ? "./-" : path], options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new RError(error.message.startsWith(`${path} is empty`) ? `no lines found in ‘${path}’` : error.message, {
      call,
    });
  }
  if (profile.kind !== "time") throw new RError(`‘${path}’ is an Rprofmem log, not a profile`, { call });
  if (needsMemory && !profile.hasMemory) throw new RError("profile does not contain memory information", { call });
  for (const warning of profile.warnings) r.warn(warning, call);
  return profile;
}

/** As GNU R multiplies a count by the interval, which can differ from a sum of microseconds in the last bit. */
function secondsOf(profile: Profile, microseconds: number): number {
  const [interval] = profile.intervals;
  return profile.intervals.length === 1 ? microseconds / interval * (interval / 1e6) : microseconds / 1e6;
}

export function totals(path: string, withMemory: boolean, lines: LineMode, basenames: number, call: RValue): RValue {
  const profile = read(path, withMemory, call);
  if (lines !== "hide" && !profile.hasLines) throw new RError("profile does not contain line information", { call });
  const rows = summaryRows(profile, lines, basenames);
  return r.namedList({
    name: r.characterVector(rows.map((row) => row.name)),
    self: r.doubleVector(rows.map((row) => secondsOf(profile, row.self))),
    total: r.doubleVector(rows.map((row) => secondsOf(profile, row.total))),
    memory: withMemory ? r.doubleVector(rows.map((row) => row.memory)) : r.NULL,
    interval: r.doubleVector(profile.intervals.map((interval) => interval / 1e6)),
    time: r.double(secondsOf(profile, totalWeight(profile.stacks))),
  });
}

/** A positive depth takes that many calls from the outermost, a negative one from the innermost. */
function labelOf(stack: Stack, depth: number, excluded: readonly r.RString[]): string {
  const names = stack.frames.flatMap(({ name }) => name === undefined ? [] : `"${name}"`)
    .filter((name) => !excluded.includes(name));
  return (depth > 0 ? names.reverse().slice(0, depth) : names.slice(0, Math.max(1, -depth))).join(":") || "NA";
}

export function series(path: string, depths: number[], asGrowth: boolean, excluded: r.RString[], call: RValue): RValue {
  const columns = MEMORY_COLUMNS.map((): number[] => []), times: number[] = [], stacks: Stack[] = [];
  const previous = new Float64Array(4);
  let time = 0, previousRun = 0;
  read(path, true, call, {
    onSample({ stack, run, interval, heap }) {
      if (stack === undefined) return;
      time += interval;
      if (heap === undefined) return;
      if (run !== previousRun) previous.fill(0);
      previousRun = run;
      columns.forEach((column, i) => column.push(asGrowth && i < 3 ? Math.max(0, heap[i] - previous[i]) : heap[i]));
      previous.set(heap);
      times.push(time / 1e6);
      stacks.push(stack);
    },
  });
  if (stacks.length === 0) throw new RError("no events were recorded", { call });
  const labels = depths.map((depth) => {
    const known = new Map([...new Set(stacks)].map((stack) => [stack, labelOf(stack, depth, excluded)]));
    return r.characterVector(stacks.map((stack) => known.get(stack)!));
  });
  const memory = r.list(columns.map((column) => r.doubleVector(column)), MEMORY_COLUMNS);
  return r.namedList({ memory, time: r.doubleVector(times), labels: r.list(labels) });
}
