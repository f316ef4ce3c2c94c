/** `fork(2)` for a process that runs V8. */
import { RError } from "../values/errors.ts";
import { flushFileWriters } from "./file_system.ts";
import { emitForkEvent } from "./fork_events.ts";
import { flushOutput } from "./output.ts";
import { awaitPipes, openPipe } from "./posix.ts";
import { addressOfBuffer, systemLibrary } from "./shared_library.ts";
import { type BackgroundThread, findBackgroundThreads, restartThreads, waitUntilIdle } from "./v8_threads.ts";

const libc = systemLibrary(["libc.so.6"], {
  fork: { parameters: [], result: "i32" },
  _exit: { parameters: ["i32"], result: "void" },
  getpid: { parameters: [], result: "i32" },
  signal: { parameters: ["i32", "pointer"], result: "pointer" },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  waitpid: { parameters: ["i32", "pointer", "i32"], result: "i32" },
  fflush: { parameters: ["pointer"], result: "i32" },
  madvise: { parameters: ["usize", "usize", "i32"], result: "i32" },
  writev: { parameters: ["i32", "buffer", "i32"], result: "i32" },
});

const MADV_DOFORK = 11, WNOHANG = 1, SIGKILL = 9, SIGTERM = 15, SIG_DFL = null;
const MAX_ATTEMPTS = 20, IDLE_TIMEOUT_MILLISECONDS = 60_000, START_TIMEOUT_MILLISECONDS = 5000;

let backgroundThreads: BackgroundThread[] | undefined;

const createForkError = (reason: string) => new RError(`unable to fork, possible reason: ${reason}`);

function getBackgroundThreads(): BackgroundThread[] {
  if (Deno.build.os !== "linux") throw createForkError("rinst forks on Linux only");
  try {
    return backgroundThreads ??= findBackgroundThreads();
  } catch (error) {
    throw createForkError((error as Error).message);
  }
}

/** The address space as `[start, length]` ranges, in order, without the special mappings at which `madvise` stops. */
function listOrdinaryRanges(): [bigint, bigint][] {
  const ranges: [bigint, bigint][] = [];
  const specialMappings = /^(\w+)-(\w+) .* (?:\[v(?!syscall)|\[stack|\/dev\/|anon_inode:)/gm;
  let start = 0n;
  for (const [, from, to] of Deno.readTextFileSync("/proc/self/maps").matchAll(specialMappings)) {
    ranges.push([start, BigInt(`0x${from}`) - start]);
    start = BigInt(`0x${to}`);
  }
  return ranges;
}

/**
 * Forks, and sends the values that the condition variables of `threads` had at that moment to `descriptor`.
 * V8 excludes its pages from children, so that is undone first.
 */
function forkWithHeap(threads: readonly BackgroundThread[], descriptor: number): number {
  const { writev, madvise, fork } = libc();
  const [lowestRange, ...otherRanges] = listOrdinaryRanges(), lowestLength = lowestRange[1];
  const vectors = BigUint64Array.from(threads.flatMap(({ condition }) => [addressOfBuffer(condition), 8n]));
  const vectorCount = threads.length;
  for (const [start, length] of otherRanges) madvise(start, length, MADV_DOFORK);
  // These three calls have no loop, allocation or JavaScript call between them, so V8 cannot map a page or post a task.
  writev(descriptor, vectors, vectorCount);
  madvise(0n, lowestLength, MADV_DOFORK);
  return fork();
}

/** Returns what `fork` does, or `null` if a background thread was busy and the child has been discarded. */
function tryFork(threads: readonly BackgroundThread[]): number | null {
  const snapshotPipe = openPipe(true), readyPipe = openPipe(true);
  try {
    if (snapshotPipe === null || readyPipe === null) throw new RError("unable to create a pipe");
    const conditions = new BigUint64Array(threads.length), conditionBytes = new Uint8Array(conditions.buffer);
    if (!waitUntilIdle(threads, IDLE_TIMEOUT_MILLISECONDS)) throw createForkError("a thread of V8 stays busy");
    const pid = forkWithHeap(threads, snapshotPipe[1].descriptor);
    if (pid < 0) throw createForkError("the limit on processes or memory is reached");
    if (pid === 0) {
      // Unwinding would run the parent's `on.exit` code in the child.
      libc().signal(SIGTERM, SIG_DFL);
      snapshotPipe[0].read(conditionBytes);
      // The new threads become idle only if no lock was held at the time of the fork.
      if (!restartThreads(threads, conditions) || !waitUntilIdle(threads, START_TIMEOUT_MILLISECONDS)) libc()._exit(1);
      readyPipe[1].write(Uint8Array.of(1));
      return 0;
    }
    readyPipe.pop()!.close();
    const deadline = performance.now() + 2 * START_TIMEOUT_MILLISECONDS;
    let hasAnswered = false;
    while (!hasAnswered && performance.now() < deadline) [hasAnswered] = awaitPipes(readyPipe, 1000);
    if (hasAnswered && readyPipe[0].read(new Uint8Array(1)) === 1) return pid;
    sendSignal(pid, SIGKILL);
    reapProcess(pid, true);
    return null;
  } finally {
    for (const end of [...snapshotPipe ?? [], ...readyPipe ?? []]) end.close();
  }
}

function flushAllOutput(): void {
  flushOutput();
  flushFileWriters();
  libc().fflush(null);
}

/** Returns the child's process ID in the parent, and 0 in the child. Raises an R error if no child can be made. */
export function forkProcess(): number {
  const threads = getBackgroundThreads();
  flushAllOutput();
  emitForkEvent("prepare");
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const pid = tryFork(threads);
    if (pid === null) continue;
    if (pid === 0) {
      Object.defineProperty(Deno, "pid", { value: libc().getpid(), configurable: true });
      emitForkEvent("child");
    }
    return pid;
  }
  throw createForkError("the child cannot start its threads");
}

/** Ends a forked child without the clean-up of a session, which belongs to the parent. */
export function exitForkedProcess(status: number): never {
  try {
    flushAllOutput();
    emitForkEvent("exit");
  } finally {
    libc()._exit(status);
  }
  throw new Error("_exit returned");
}

export const sendSignal = (pid: number, signal: number): boolean => libc().kill(pid, signal) === 0;

/** Releases a child that has exited. Returns false if it is still running, or the wait was interrupted. */
export function reapProcess(pid: number, shouldWait: boolean): boolean {
  return libc().waitpid(pid, null, shouldWait ? 0 : WNOHANG) !== 0;
}
