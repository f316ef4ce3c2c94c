/** Weak references and finalizers: registering them, scheduling collections, and running them between calls. */
import { getAllocatedBytes, getDescriptorUsage } from "../host/garbage_collector.ts";
import * as v from "../values/mod.ts";
import { NULL, type RValue, type WeakReference } from "../values/mod.ts";
import { collect, hasCollectableObjects, pendingFinalizers, weakReferences } from "./collection.ts";
import { isFinal, settle } from "./conditions.ts";
import { callFunction } from "./invoke.ts";
import { onPoll, pollFlags } from "./poll.ts";
import { state } from "./stack.ts";

const MIN_REFERENCE_GROWTH = 20_000, MIN_BYTE_GROWTH = 64 << 20, MAX_DESCRIPTOR_GROWTH = 100;
/** Measuring memory takes at most one part in this many of the time. */
const MEASUREMENT_SPACING = 150;

/** The lowest values since the last collection. */
const baseline = { references: 0, bytes: Infinity, descriptor: Infinity };
let nextMeasurement = 0, isCollectionRequested = false, isFinalizing = false;

export const torture = { step: 0, remaining: 0 };

function requestCollection(): void {
  isCollectionRequested = true;
  pollFlags[0] = 1;
}

/** V8 never frees a finalizable or mirrored object by itself, and knows nothing of the memory that one owns. */
export function requestCollectionUnderPressure(): void {
  const start = performance.now();
  if (start < nextMeasurement || !hasCollectableObjects()) return;
  const bytes = getAllocatedBytes();
  nextMeasurement = start + MEASUREMENT_SPACING * (performance.now() - start);
  baseline.bytes = Math.min(baseline.bytes, bytes);
  if (bytes > 1.5 * baseline.bytes + MIN_BYTE_GROWTH) requestCollection();
}

function checkFinalizerPressure(): void {
  const { lowestUnused, limit } = getDescriptorUsage();
  const descriptor = baseline.descriptor = Math.min(baseline.descriptor, lowestUnused);
  const references = baseline.references = Math.min(baseline.references, weakReferences.size);
  const maxDescriptorGrowth = Math.max(1, Math.min(MAX_DESCRIPTOR_GROWTH, (limit - descriptor) / 2));
  if (lowestUnused - descriptor >= maxDescriptorGrowth) requestCollection();
  else if (weakReferences.size > 2 * references + MIN_REFERENCE_GROWTH) requestCollection();
  else if (weakReferences.size > references + 1) requestCollectionUnderPressure();
}

/** `finalizer` is an R function or `NULL`. `onFinalize` must not refer to `key`. */
export function createWeakReference(
  key: RValue,
  value: RValue,
  finalizer: RValue,
  runsAtExit: boolean,
  onFinalize: (() => void) | null = null,
): WeakReference {
  const reference = new v.WeakReference(v.retain(key), v.retain(value));
  Object.assign(reference, { finalizer: v.retain(finalizer), runsAtExit, onFinalize });
  if (key === NULL) return reference;
  weakReferences.add(reference);
  if (!isCollectionRequested) checkFinalizerPressure();
  return reference;
}

/** Clears `reference` and runs its finalizer, unless that has been done. */
export function finalize(reference: WeakReference): void {
  const { key, finalizer } = reference;
  if (key === NULL) return;
  weakReferences.delete(reference);
  reference.key = reference.value = reference.finalizer = NULL;
  reference.onFinalize?.();
  if (v.isFunction(finalizer)) callFunction(finalizer, [key]);
}

/** Runs the newest first. An error in a finalizer is printed, and the interrupted code continues. */
export function runPendingFinalizers(): void {
  if (isFinalizing || pendingFinalizers.length === 0) return;
  const { frame, handlers, restarts, visible, jump, returned } = state, { primitiveCall } = frame;
  isFinalizing = true;
  try {
    while (pendingFinalizers.length > 0) {
      state.handlers = state.restarts = null;
      try {
        finalize(pendingFinalizers.pop()!);
      } catch (thrown) {
        const unwind = settle(thrown);
        if (isFinal(unwind)) throw unwind;
      }
      state.frame = frame;
    }
  } finally {
    isFinalizing = false;
    Object.assign(state, { frame, handlers, restarts, visible, jump, returned });
    frame.primitiveCall = primitiveCall;
  }
}

/** Collects now, and has the finalizers run at the next poll. */
export function collectAndScheduleFinalizers(): void {
  collect();
  isCollectionRequested = false;
  Object.assign(baseline, { references: weakReferences.size, bytes: getAllocatedBytes(), descriptor: Infinity });
  if (pendingFinalizers.length > 0) pollFlags[0] = 1;
}

/** Collects at every `step`-th call or allocation in C, after `wait` of them. A `step` of 0 ends that. */
export function setTorture(step: number, wait: number): void {
  Object.assign(torture, { step, remaining: wait });
  if (step > 0) pollFlags[0] = 1;
}

export function isTortureDue(): boolean {
  if (torture.step === 0 || isFinalizing || --torture.remaining > 0) return false;
  torture.remaining = torture.step;
  return true;
}

export function runExitFinalizers(): void {
  for (const reference of weakReferences) if (reference.runsAtExit) pendingFinalizers.push(reference);
  runPendingFinalizers();
}

onPoll(() => {
  if (torture.step > 0) pollFlags[0] = 1;
  if (isFinalizing) return;
  if (isCollectionRequested || isTortureDue()) collectAndScheduleFinalizers();
  runPendingFinalizers();
});
