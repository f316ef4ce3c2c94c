import { assetPath } from "./assets.ts";
import { HEAP_MEGABYTES } from "./memory.ts";

/** Room for R's 5,000 nested calls, within the usual 8 MB. */
export const STACK_KILOBYTES = 7600;

/** V8 settings that only take effect at launch. `deno.json` repeats them for `deno task rinst`. */
export const V8_FLAGS = [
  `--stack-size=${STACK_KILOBYTES}`,
  // R has more kinds of value than the four that V8 tells apart at one site.
  "--max-valid-polymorphic-map-count=10",
  // On few cores, more optimising threads take turns with the program itself.
  "--concurrent-turbofan-max-threads=1",
  // A larger nursery falls out of the cache.
  "--min-semi-space-size=2",
  "--max-semi-space-size=8",
  // All values come from a few constructors, so one long-lived structure would send every later value to the old space.
  "--no-allocation-site-pretenuring",
  `--max-old-space-size=${HEAP_MEGABYTES}`,
  // Garbage must not count against the limit on memory.
  "--expose-gc",
  // Dead buffers are gone when a minor collection ends, and do not set off full ones.
  "--no-concurrent-array-buffer-sweeping",
  "--external-memory-max-growing-factor=2",
].join(",");

/** The command that starts another rinst like this one. */
export function selfCommand(): string[] {
  if (Deno.build.standalone) return [Deno.execPath()];
  const launcher = Deno.env.get("RINST_EXECUTABLE");
  if (launcher) return [invokedName() === "Rscript" ? Deno.realPathSync(launcher) : launcher];
  const flags = ["--quiet", "--allow-all", "--no-check", `--v8-flags=${V8_FLAGS}`];
  return [Deno.execPath(), "run", ...flags, "--config", assetPath("deno.json"), assetPath("mod.ts")];
}

/** The name of the file or link by which rinst was started. */
export function invokedName(): string {
  let path = Deno.env.get("RINST_EXECUTABLE") ?? "rinst";
  try {
    if (Deno.build.standalone) path = Deno.readTextFileSync("/proc/self/cmdline").split("\0")[0];
  } catch {
    // Without /proc, a link cannot be told from the file.
  }
  return path.slice(path.lastIndexOf("/") + 1);
}
