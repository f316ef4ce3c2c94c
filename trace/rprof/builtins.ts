/** The R functions that record and read profiles. Their work is loaded on first use. */
import { arg, builtinsOf, getStrings, NULL, RError } from "../../runtime/api.ts";
import { onDemand } from "../../runtime/host/on_demand.ts";

const builtin = builtinsOf("utils");
const recordings = onDemand(import.meta, () => import("./recordings.ts"));
const summaries = onDemand(import.meta, () => import("./r_summaries.ts"));
const SHORTEST_INTERVAL = 1e-4;

// `numfiles` and `bufsize` size GNU R's table of file names. rinst's grows as needed, so any size is met.
builtin(
  "Rprof",
  `filename = "Rprof.out", append = FALSE, interval = 0.02, memory.profiling = FALSE, gc.profiling = FALSE,
   line.profiling = FALSE, filter.callframes = FALSE, numfiles = 100L, bufsize = 10000L,
   event = c("default", "cpu", "elapsed")`,
  [
    arg.orNull(arg.string),
    arg.flag,
    arg.number,
    arg.flag,
    arg.flag,
    arg.flag,
    arg.flag,
    arg.int,
    arg.int,
    arg.choice("default", "cpu", "elapsed"),
  ],
  (path, append, interval, memory, collections, lines, filtersFrames, _fileCount, _bufferSize, event) => {
    if (path && !(interval >= SHORTEST_INTERVAL && interval < Infinity)) {
      throw new RError(`invalid 'interval' argument: it must be at least ${SHORTEST_INTERVAL} seconds`);
    }
    const microseconds = Math.round(interval * 1e6);
    recordings().switchProfile(path, append, {
      microseconds,
      memory,
      collections,
      lines,
      filtersFrames,
      usesElapsedTime: event === "elapsed",
    });
    return NULL;
  },
  { visibility: "invisible" },
);

builtin(
  "Rprofmem",
  'filename = "Rprofmem.out", append = FALSE, threshold = 0',
  [arg.orNull(arg.string), arg.flag, arg.number],
  (path, append, threshold) => {
    recordings().switchAllocationLog(path, append, threshold);
    return NULL;
  },
  { visibility: "invisible" },
);

builtin(
  ".read_profile_totals",
  "path, memory, lines, basenames, call",
  [arg.string, arg.flag, arg.choice("hide", "show", "both"), arg.int, arg.value],
  (...args) => summaries().totals(...args),
);

builtin(
  ".read_profile_series",
  "path, index, diff, exclude, call",
  [arg.string, arg.integers, arg.flag, arg.character, arg.value],
  (path, depths, diff, excluded, call) =>
    summaries().series(path, [...depths.data], diff, [...getStrings(excluded)], call),
);
