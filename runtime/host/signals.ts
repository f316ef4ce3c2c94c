/**
 * SIGINT and SIGTERM for a program that never yields. Deno's listeners need the event loop, and a second thread
 * would slow every start, so the handler is a few machine instructions that write to shared memory.
 * Anywhere but Linux on x86-64 the signals keep their default action.
 */
import { installCode, loadAddressOf } from "./machine_code.ts";
import { systemLibrary } from "./shared_library.ts";

export const SIGINT = 2;
export const SIGTERM = 15;
/** A signal may go to another thread, so a wait looks for one this often. */
export const SIGNAL_CHECK_MS = 50;
const SIGALRM = 14;
/** How long a program that is blocked may ignore a signal. */
const GRACE_SECONDS = 5;

const libc = systemLibrary(["libc.so.6"], {
  signal: { parameters: ["i32", "usize"], result: "void" },
  poll: { parameters: ["buffer", "usize", "i32"], result: "i32" },
  alarm: { parameters: ["u32"], result: "u32" },
});

const SYS_ALARM = 37, SYS_EXIT_GROUP = 231;
const PENDING = 1;

/** Element 0 is set to 1 by a signal, and element 1 to its number. */
let flags: Int32Array | undefined;

/** Notes the signal, unless it or a stronger one is already pending, and starts the grace period. */
function notingCode(shared: Int32Array, graceSeconds: number): number[] {
  // deno-fmt-ignore
  return [
    ...loadAddressOf(shared),      // mov rax, shared
    0x39, 0x78, 0x04,              // cmp [rax + 4], edi
    0x7d, 21,                      // jge done
    0x89, 0x78, 0x04,              // mov [rax + 4], edi
    0xc7, 0x00, 1, 0, 0, 0,        // mov dword [rax], 1
    0xbf, graceSeconds, 0, 0, 0,   // mov edi, graceSeconds
    0xb8, SYS_ALARM, 0, 0, 0,      // mov eax, alarm
    0x0f, 0x05,                    // syscall
    0xc3,                          // done: ret
  ];
}

/** Ends the process if a signal is still pending. */
function exitingCode(shared: Int32Array): number[] {
  // deno-fmt-ignore
  return [
    ...loadAddressOf(shared),      // mov rax, shared
    0x8b, 0x78, 0x04,              // mov edi, [rax + 4]
    0x85, 0xff,                    // test edi, edi
    0x74, 10,                      // jz done
    0x83, 0xef, 0x80,              // sub edi, -128
    0xb8, SYS_EXIT_GROUP, 0, 0, 0, // mov eax, exit_group
    0x0f, 0x05,                    // syscall
    0xc3,                          // done: ret
  ];
}

/** In an interactive session Ctrl-C waits as long as it takes, so that it never costs the workspace. */
export function catchSignals(sharedFlags: Int32Array, isInteractive: boolean): void {
  const interrupt = notingCode(sharedFlags, isInteractive ? 0 : GRACE_SECONDS);
  const terminate = notingCode(sharedFlags, GRACE_SECONDS);
  const address = installCode([...interrupt, ...terminate, ...exitingCode(sharedFlags)]);
  if (address === null) return;
  flags = sharedFlags;
  [SIGINT, SIGTERM, SIGALRM].forEach((number, i) => libc().signal(number, address + BigInt(i * interrupt.length)));
}

export function isSignalPending(): boolean {
  return flags !== undefined && Atomics.load(flags, PENDING) !== 0;
}

/** Set once a package has an input handler: runs those that become ready within `timeoutSeconds`. */
export const eventLoop = { run: null as ((timeoutSeconds: number) => void) | null };

/** Waits until standard input can be read. Says no if a signal came first. */
export function waitForInput(): boolean {
  const STDIN = 0, POLLIN = 1, request = Int32Array.of(STDIN, POLLIN);
  while (flags !== undefined && !isSignalPending() && libc().poll(request, 1n, SIGNAL_CHECK_MS) <= 0) {
    eventLoop.run?.(0);
  }
  return !isSignalPending();
}

/** The number of the signal that came, or 0. */
export function takeSignal(): number {
  if (!isSignalPending()) return 0;
  libc().alarm(0);
  return Atomics.exchange(flags!, PENDING, 0);
}
