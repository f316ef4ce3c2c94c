/** How much memory this process uses and may use. */
import { getControlGroupMemoryLimit } from "./control_groups.ts";
import { installCode, loadAddressOf, startThread } from "./machine_code.ts";

/** The most that V8's heap may grow to. */
export const HEAP_MEGABYTES = 32768;

/** Bytes in use by JavaScript objects, and by the buffers of numeric vectors. Both include garbage. */
export function memoryInUse(): { objects: number; buffers: number } {
  const { heapUsed, external } = Deno.memoryUsage();
  return { objects: heapUsed, buffers: external };
}

/** Does nothing unless V8 was started with `--expose-gc`. */
export function collectGarbage(): void {
  (globalThis as { gc?: () => void }).gc?.();
}

const LEAST_GARBAGE_BYTES = 40 << 20, BYTES_BETWEEN_LOOKS = 8 << 20;
let unseenBytes = 0, liveBuffers = 0;

/**
 * V8 paces itself by its own heap, so a program of long vectors would pile up hundreds of megabytes of dead ones. Told
 * of each fresh buffer, this collects once they may be worth the time, which grows with that heap.
 */
export function paceCollection(freshBytes: number): void {
  if ((unseenBytes += freshBytes) < BYTES_BETWEEN_LOOKS) return;
  unseenBytes = 0;
  const { objects, buffers } = memoryInUse(), { gc } = globalThis as { gc?: (options?: { type: string }) => void };
  liveBuffers = Math.min(liveBuffers, buffers);
  if (gc === undefined || buffers < 1.4 * liveBuffers + Math.max(LEAST_GARBAGE_BYTES, 2 * objects)) return;
  gc({ type: "minor" });
  if (memoryInUse().buffers > (liveBuffers + buffers) / 2) {
    gc();
    liveBuffers = memoryInUse().buffers;
  }
}

/** The bytes of memory and swap that the machine has, or that its control group is allowed. */
export function machineMemory(): number {
  const { total, swapTotal } = Deno.systemMemoryInfo();
  return Math.min(total + swapTotal, getControlGroupMemoryLimit());
}

const SYS_NANOSLEEP = 35, SYS_GETRUSAGE = 98;
const PERIOD_NANOSECONDS = 20_000_000n;
/** Places in the watcher's memory: a `timespec`, the threshold in kB, and a `rusage`. */
const NANOSECONDS = 1, THRESHOLD = 2, USAGE = 3, PEAK = USAGE + 4, WORDS = USAGE + 18;
let watched: BigInt64Array | undefined;

/**
 * Sets element 0 of `flags` every 20 ms once the process has been larger than `bytes`. Another thread looks, because
 * even a rare poll makes V8 compile a hot loop again. Anywhere but Linux on x86-64 it does nothing.
 */
export function flagWhenLargerThan(bytes: number, flags: Int32Array): void {
  const isRunning = watched !== undefined;
  watched ??= new BigInt64Array(new SharedArrayBuffer(8 * WORDS));
  watched[NANOSECONDS] = PERIOD_NANOSECONDS;
  watched[THRESHOLD] = BigInt(Math.floor(bytes / 1024));
  if (isRunning) return;
  // deno-fmt-ignore
  startThread(installCode([
    ...loadAddressOf(watched),       // mov rax, watched
    0x48, 0x89, 0xc3,                // mov rbx, rax
    0x48, 0x89, 0xdf,                // again: mov rdi, rbx
    0x31, 0xf6,                      // xor esi, esi
    0xb8, SYS_NANOSLEEP, 0, 0, 0,    // mov eax, nanosleep
    0x0f, 0x05,                      // syscall
    0x31, 0xff,                      // xor edi, edi
    0x48, 0x8d, 0x73, 8 * USAGE,     // lea rsi, [rbx + usage]
    0xb8, SYS_GETRUSAGE, 0, 0, 0,    // mov eax, getrusage
    0x0f, 0x05,                      // syscall
    0x48, 0x8b, 0x43, 8 * PEAK,      // mov rax, [rbx + peak]
    0x48, 0x3b, 0x43, 8 * THRESHOLD, // cmp rax, [rbx + threshold]
    0x7e, 256 - 35,                  // jle again
    ...loadAddressOf(flags),         // mov rax, flags
    0xc7, 0x00, 1, 0, 0, 0,          // mov dword [rax], 1
    0xeb, 256 - 53,                  // jmp again
  ]));
}
