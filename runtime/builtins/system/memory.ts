/** `gc()`, its settings, and `reg.finalizer()`. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { collectionTotals, pendingFinalizers } from "../../eval/collection.ts";
import * as finalizers from "../../eval/finalizers.ts";
import { collectGarbage, memoryInUse } from "../../host/memory.ts";
import { NODE_BYTES, peakUsage } from "./memory_limits.ts";

const CELL_BYTES = 8;
let isVerbose = false;

const toMegabytes = (bytes: number) => Math.ceil(bytes / 2 ** 20 * 10) / 10;

function reportCollection([objects, buffers]: number[]): void {
  const { count } = collectionTotals;
  r.writeMessage(`Garbage collection ${count} = 0+0+${count} (level 2) ... \n`);
  r.writeMessage(`${toMegabytes(objects)} Mbytes of cons cells used (50%)\n`);
  r.writeMessage(`${toMegabytes(buffers)} Mbytes of vectors used (50%)\n`);
}

// Every collection is a full one, so `full` has no effect.
builtin(
  "gc",
  'verbose = getOption("verbose"), reset = FALSE, full = TRUE',
  [arg.logical, arg.logical, arg.logical],
  (verbose, reset) => {
    peakUsage.update(0);
    r.releaseBufferPool();
    finalizers.collectAndScheduleFinalizers();
    const hadFinalizers = pendingFinalizers.length > 0;
    finalizers.runPendingFinalizers();
    // The sweep of C's nodes and the finalizers have released buffers that V8 still counts.
    if (hadFinalizers || collectionTotals.releasedBytes > 2 ** 20) collectGarbage();
    const { objects, buffers } = memoryInUse(), used = [objects, buffers];
    if (reset === 1) peakUsage.bytes = used;
    if (verbose === 1 || isVerbose) reportCollection(used);
    const peak = used.map((bytes, index) => Math.max(bytes, peakUsage.bytes[index]));
    const columns = [used, used.map((bytes) => 2 * bytes), peak].flatMap(([nodes, cells]) => {
      return [Math.ceil(nodes / NODE_BYTES), Math.ceil(cells / CELL_BYTES), toMegabytes(nodes), toMegabytes(cells)];
    });
    const labels = [["Ncells", "Vcells"], ["used", "(Mb)", "gc trigger", "(Mb)", "max used", "(Mb)"]];
    return r.setAttr(r.withDim(r.doubleVector(columns), [2, 6]), "dimnames", r.list(labels.map(r.characterVector)));
  },
);

builtin("gcinfo", "verbose", [arg.logical], (verbose) => {
  const previous = isVerbose;
  if (verbose !== r.NA_INTEGER) isVerbose = verbose !== 0;
  return r.bool(previous);
}, { visibility: "invisible" });

builtin("gctorture", "on = TRUE", [arg.logical], (on) => {
  const previous = finalizers.torture.step > 0;
  if (on !== r.NA_INTEGER) finalizers.setTorture(on, on);
  return r.bool(previous);
}, { visibility: "invisible" });

// As in a default build of GNU R, `inhibit_release` has no effect.
builtin(
  "gctorture2",
  "step, wait = step, inhibit_release = FALSE",
  [arg.int, arg.int, arg.flag],
  (step, wait) => {
    const previous = finalizers.torture.step;
    if (step >= 0) finalizers.setTorture(step, wait > 0 ? wait : step);
    return r.integer(previous);
  },
);

r.primitive("gc.time", "on = TRUE", [arg.flag], () => {
  const seconds = Math.round(collectionTotals.milliseconds) / 1000;
  return r.doubleVector([seconds, 0, seconds, 0, 0]);
});

builtin("reg.finalizer", "e, f, onexit = FALSE", [arg.value, arg.value, arg.logical], (object, fn, onExit) => {
  if (object.type !== "environment" && object.type !== "externalptr") {
    throw new RError("first argument must be environment or external pointer");
  }
  if (!r.isFunction(fn)) throw new RError("second argument must be a function");
  if (onExit === r.NA_INTEGER) throw new RError("third argument must be 'TRUE' or 'FALSE'");
  finalizers.createWeakReference(object, r.NULL, fn, onExit === 1);
  return r.NULL;
});
