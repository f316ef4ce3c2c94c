/**
 * Garbage collection of what V8 does not manage: weak references, finalizers and the nodes of the C API. V8 alone
 * decides what is reachable, so a value that only a JavaScript local holds is live. For that the tables of this
 * runtime hold their values weakly while V8 collects.
 */
import { collectWeakTargets } from "../host/garbage_collector.ts";
import { probe, setProbe } from "../probe.ts";
import * as v from "../values/mod.ts";
import { NULL } from "../values/mod.ts";
import { type Ephemeron, isPermanent, Snapshot } from "./resurrection.ts";
import { state } from "./stack.ts";

/** Memory outside JavaScript that refers to R's values, and that they refer to. */
export interface ForeignHeap {
  /** Repeats the references among its objects as references among their links. */
  exposeReferences(): void;
  /** Holds weakly the links that its own roots do not reach. */
  weakenLinks(): void;
  /** Frees the objects that no surviving link reaches. Returns the bytes of the buffers that they held. */
  sweep(resurrected: ReadonlySet<object>): number;
}

let foreignHeap: ForeignHeap | null = null;

export function useForeignHeap(heap: ForeignHeap): void {
  foreignHeap = heap;
}

/** The weak references whose key has not been found dead, the oldest first. */
export const weakReferences = new Set<v.WeakReference>();
/** Those whose key has, and whose finalizer has yet to run. */
export const pendingFinalizers: v.WeakReference[] = [];

export function hasCollectableObjects(): boolean {
  return foreignHeap !== null || weakReferences.size > 0;
}

export const collectionTotals = {
  count: 0,
  milliseconds: 0,
  /** What the last sweep of the foreign heap released. */
  releasedBytes: 0,
};

/** A function of its own, so that no register of the caller keeps a key. */
function detachKeys(references: readonly v.WeakReference[]): Snapshot {
  return new Snapshot(references.map((reference): Ephemeron => {
    const ephemeron: Ephemeron = [reference.key, reference.value, reference.finalizer];
    reference.key = reference.value = reference.finalizer = NULL;
    return ephemeron;
  }));
}

function listCollectableReferences(): v.WeakReference[] {
  return [...weakReferences].filter(({ key }) => !isPermanent(key));
}

/** Runs no R code: it adds to `pendingFinalizers`. */
export function collect(): void {
  const listener = probe, start = performance.now();
  setProbe(null);
  v.clearTransientCaches();
  state.returned = NULL;
  foreignHeap?.exposeReferences();
  const references = listCollectableReferences(), snapshot = detachKeys(references);
  foreignHeap?.weakenLinks();
  collectWeakTargets();
  const { ephemerons, resurrected } = snapshot.restore();
  references.forEach((reference, index) => {
    [reference.key, reference.value, reference.finalizer] = ephemerons[index];
    if (!resurrected.has(reference.key)) return;
    weakReferences.delete(reference);
    pendingFinalizers.push(reference);
  });
  collectionTotals.releasedBytes = foreignHeap?.sweep(resurrected) ?? 0;
  setProbe(listener);
  collectionTotals.count++;
  collectionTotals.milliseconds += performance.now() - start;
}
