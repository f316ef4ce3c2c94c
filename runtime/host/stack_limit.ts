/** V8 is told the size of its stack at launch. If the process may not use that much, deep recursion would crash it. */
import { STACK_KILOBYTES } from "./self.ts";
import { addressOfBuffer, systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6"], {
  getrlimit: { parameters: ["i32", "buffer"], result: "i32" },
  setrlimit: { parameters: ["i32", "buffer"], result: "i32" },
  execv: { parameters: ["usize", "buffer"], result: "i32" },
});

const RLIMIT_STACK = 3;
/** What V8's limit leaves for native code and for the frames below the program. */
const RESERVED_KILOBYTES = 592, MIN_STACK_KILOBYTES = 200;
/** Holds the ID of a process that has been started again with a smaller stack. */
const RESTART_VARIABLE = "RINST_RESTARTED_PID";

/** Replaces this process with the same command, with `flag` in place of V8's `--stack-size`. */
function restartWithStackSize(flag: string): void {
  const commandLine = Deno.readFileSync("/proc/self/cmdline");
  const words = Array.from(commandLine, (byte) => String.fromCharCode(byte)).join("").split("\0").slice(0, -1);
  const flagsIndex = Deno.build.standalone ? -1 : words.findIndex((word) => word.startsWith("--v8-flags="));
  if (flagsIndex >= 0) words[flagsIndex] += `,${flag}`;
  else Deno.env.set("DENO_V8_FLAGS", flag);
  Deno.env.set(RESTART_VARIABLE, String(Deno.pid));
  const strings = ["/proc/self/exe", ...words].map((word) =>
    Uint8Array.from(`${word}\0`, (unit) => unit.charCodeAt(0))
  );
  const [path, ...argv] = strings.map(addressOfBuffer);
  libc().execv(path, BigUint64Array.of(...argv, 0n));
  throw new Error(`cannot restart with ${flag} (${strings.length - 1} arguments); raise the limit with ulimit -s`);
}

/** Raises a soft limit that is too small, as GNU R does. Under a hard one, starts again with a stack that fits. */
export function ensureStackFitsLimit(): void {
  if (Deno.build.os !== "linux") return;
  const limits = new BigUint64Array(2), requiredBytes = BigInt(1024 * (STACK_KILOBYTES + RESERVED_KILOBYTES));
  if (libc().getrlimit(RLIMIT_STACK, limits) !== 0 || limits[0] >= requiredBytes) return;
  limits[0] = limits[1] < requiredBytes ? limits[1] : requiredBytes;
  libc().setrlimit(RLIMIT_STACK, limits);
  if (limits[0] === requiredBytes || Deno.env.get(RESTART_VARIABLE) === String(Deno.pid)) return;
  const kilobytes = Math.max(Number(limits[0] / 1024n) - RESERVED_KILOBYTES, MIN_STACK_KILOBYTES);
  restartWithStackSize(`--stack-size=${kilobytes}`);
}
