/** Synchronous access to V8's collector, and the measures by which collections are scheduled. */
import { nodeModule } from "./on_demand.ts";
import { systemLibrary } from "./shared_library.ts";

interface DenoInternals {
  readonly internal: symbol;
  readonly [key: symbol]: { core: { runMicrotasks(): void } };
}

let collect = (globalThis as { gc?: () => void }).gc;

/**
 * Runs a full collection, after which the `WeakRef` of every unreachable object is empty.
 *
 * V8 keeps the target of a new `WeakRef` until the next microtask checkpoint. `Deno.internal`, which is no public
 * interface, is the only way to have one in a synchronous job, and it has no effect within a microtask. So R code
 * runs through `runAsMacrotask`. Otherwise objects are only kept too long.
 */
export function collectWeakTargets(): void {
  if (collect === undefined) {
    nodeModule("node:v8").setFlagsFromString("--expose-gc");
    collect = nodeModule("node:vm").runInNewContext("gc") as () => void;
  }
  const internals = Deno as unknown as DenoInternals;
  internals[internals.internal].core.runMicrotasks();
  collect();
}

export function runAsMacrotask<Result>(job: () => Result): Promise<Result> {
  return new Promise((resolve, reject) =>
    setTimeout(() => {
      try {
        resolve(job());
      } catch (error) {
        reject(error);
      }
    })
  );
}

const libc = systemLibrary(["libc.so.6"], {
  mallinfo2: { parameters: [], result: { struct: new Array<"u64">(10).fill("u64") }, optional: true },
  dup: { parameters: ["i32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  getdtablesize: { parameters: [], result: "i32" },
});

/** The bytes in V8's heap and in blocks from `malloc`, which include buffers and what packages allocate. */
export function getAllocatedBytes(): number {
  const MAPPED_BYTES = 4, ARENA_BYTES = 7, { heapUsed, external } = Deno.memoryUsage(), info = libc().mallinfo2?.();
  if (info === undefined) return heapUsed + external;
  const counts = new BigUint64Array(info.buffer);
  return heapUsed + Math.max(external, Number(counts[MAPPED_BYTES] + counts[ARENA_BYTES]));
}

/** The lowest unused file descriptor, and the limit on their number. */
export function getDescriptorUsage(): { lowestUnused: number; limit: number } {
  const STDERR = 2, { dup, close, getdtablesize } = libc(), descriptor = dup(STDERR), limit = getdtablesize();
  if (descriptor >= 0) close(descriptor);
  return { lowestUnused: descriptor < 0 ? limit : descriptor, limit };
}
