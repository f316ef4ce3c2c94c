/** A thread that sets a flag at a steady rate. A worker takes 100 ms to start, so it is only the fallback. */
import { installCode, loadAddressOf, startThread } from "./machine_code.ts";

const SYS_NANOSLEEP = 35;
/** Stopping waits for the tick under way. */
const LONGEST_PERIOD_MICROSECONDS = 20_000;

export class Ticker {
  /** A `timespec`. With no nanoseconds in it, the thread ends. */
  readonly #period = new BigInt64Array(new SharedArrayBuffer(16));
  readonly #code: bigint | null;
  #stop: (() => void) | undefined;

  /** Element 0 of `flags`, which is on shared memory, is set to 1. */
  constructor(private readonly flags: Int32Array) {
    // deno-fmt-ignore
    this.#code = installCode([
      ...loadAddressOf(this.#period), // again: mov rax, period
      0x48, 0x83, 0x78, 0x08, 0,      // cmp qword [rax + 8], 0
      0x74, 30,                       // je done
      0x48, 0x89, 0xc7,               // mov rdi, rax
      0x31, 0xf6,                     // xor esi, esi
      0xb8, SYS_NANOSLEEP, 0, 0, 0,   // mov eax, nanosleep
      0x0f, 0x05,                     // syscall
      ...loadAddressOf(flags),        // mov rax, flags
      0xc7, 0x00, 1, 0, 0, 0,         // mov dword [rax], 1
      0xeb, 256 - 47,                 // jmp again
      0xc3,                           // done: ret
    ]);
  }

  /** Ticks that often or more. `Infinity` stops the thread. */
  setPeriod(microseconds: number): void {
    const isOn = microseconds !== Infinity;
    const nanoseconds = isOn ? Math.round(1000 * Math.min(microseconds, LONGEST_PERIOD_MICROSECONDS)) : 0;
    Atomics.store(this.#period, 1, BigInt(nanoseconds));
    if (isOn) this.#stop ??= startThread(this.#code) ?? this.#startWorker();
    else {
      this.#stop?.();
      this.#stop = undefined;
    }
  }

  #startWorker(): () => void {
    const source = `onmessage = ({ data: [period, flags] }) => {
      while (period[1] !== 0n) {
        Atomics.wait(period, 0, 0n, Number(period[1]) / 1e6);
        Atomics.store(flags, 0, 1);
      }
    };`;
    const worker = new Worker(`data:text/javascript,${encodeURIComponent(source)}`, { type: "module" });
    worker.postMessage([this.#period, this.flags]);
    return () => worker.terminate();
  }
}
