/** The processors that this thread may run on. Indices are 0-based. */
import { systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6"], {
  sched_getaffinity: { parameters: ["i32", "usize", "buffer"], result: "i32" },
  sched_setaffinity: { parameters: ["i32", "usize", "buffer"], result: "i32" },
});

export const MAX_PROCESSORS = 1024;

/** Returns `null` if the system does not say. */
export function getAffinity(): number[] | null {
  const mask = new Uint8Array(MAX_PROCESSORS / 8);
  if (Deno.build.os !== "linux" || libc().sched_getaffinity(0, BigInt(mask.length), mask) !== 0) return null;
  return Array.from({ length: MAX_PROCESSORS }, (_, i) => i).filter((i) => mask[i >> 3] >> (i & 7) & 1);
}

/** Has no effect if the machine has none of `processors`. */
export function setAffinity(processors: readonly number[]): void {
  const mask = new Uint8Array(MAX_PROCESSORS / 8);
  for (const i of processors) mask[i >> 3] |= 1 << (i & 7);
  if (Deno.build.os === "linux") libc().sched_setaffinity(0, BigInt(mask.length), mask);
}
