/**
 * V8's background threads across `fork(2)`. A child has only the calling thread, and without the others it would never
 * get optimised code. An idle one holds no lock and no state, so the child starts each again from its entry point.
 *
 * The layout of V8's `WorkerThread` is no public interface. It is validated before use, and
 * `tests/runtime/host/fork_test.ts` fails when it changes.
 */
import { addressOfBuffer, systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6", "libpthread.so.0"], {
  pthread_self: { parameters: [], result: "usize" },
  pthread_create: { parameters: ["buffer", "pointer", "usize", "usize"], result: "i32" },
  pthread_join: { parameters: ["u64", "pointer"], result: "i32" },
  syscall: { parameters: ["i64", "i64", "buffer", "buffer"], result: "i64" },
  usleep: { parameters: ["u32"], result: "i32" },
  labsAddress: { name: "labs", type: "pointer" },
});

const SYS_GET_ROBUST_LIST = Deno.build.arch === "x86_64" ? 274n : 100n;
/** The kernel truncates thread names to 15 bytes. */
const THREAD_NAME = "V8 DefaultWorke";
/** Byte offsets in `WorkerThread`. */
const NAME_OFFSET = 16, CONDITION_OFFSET = 56;
/** The low bits of an `absl::CondVar` are flags; the others point to its waiter. */
const CONDITION_FLAG_MASK = 0xffn;
const MAX_DESCRIPTOR_WORDS = 272, POLL_MICROSECONDS = 100;

export interface BackgroundThread {
  readonly entryPoint: bigint;
  /** The address of the `WorkerThread`, which is the argument of `entryPoint`. */
  readonly address: bigint;
  /** A view of its condition variable. */
  readonly condition: BigUint64Array;
}

const createView = (address: bigint) => new Deno.UnsafePointerView(Deno.UnsafePointer.create(address)!);

/** The address of the robust futex list of a thread, which lies at a fixed offset in its `struct pthread`. */
function getRobustListAddress(threadId: number): bigint {
  const head = new BigUint64Array(1);
  const status = libc().syscall(SYS_GET_ROBUST_LIST, BigInt(threadId), head, new BigUint64Array(1));
  if (status !== 0n) throw new Error("get_robust_list is not available");
  return head[0];
}

/** Finds the offset of the entry point in `struct pthread`, by starting a thread with a known one. */
function findEntryPointOffset(): number {
  const thread = new BigUint64Array(1), marker = addressOfBuffer(thread);
  const entryPoint = Deno.UnsafePointer.value(libc().labsAddress);
  if (libc().pthread_create(thread, null, entryPoint, marker) !== 0) throw new Error("cannot create a thread");
  const words = new BigUint64Array(createView(thread[0]).getArrayBuffer(8 * MAX_DESCRIPTOR_WORDS));
  const index = words.findIndex((word, i) => word === entryPoint && words[i + 1] === marker);
  libc().pthread_join(thread[0], null);
  if (index < 0) throw new Error("this C library is not supported");
  return 8 * index;
}

function isBackgroundThread(threadId: string): boolean {
  try {
    return Deno.readTextFileSync(`/proc/self/task/${threadId}/comm`).startsWith(THREAD_NAME);
  } catch {
    return false; // The thread has ended.
  }
}

/** Lists V8's background threads. Throws an `Error` that names the cause if they cannot be identified. */
export function findBackgroundThreads(): BackgroundThread[] {
  const entryPointOffset = findEntryPointOffset(), listOffset = getRobustListAddress(0) - libc().pthread_self();
  const threadIds = [...Deno.readDirSync("/proc/self/task")].map(({ name }) => name).filter(isBackgroundThread);
  return threadIds.map((threadId) => {
    const descriptor = createView(getRobustListAddress(Number(threadId)) - listOffset);
    const address = descriptor.getBigUint64(entryPointOffset + 8), worker = createView(address);
    if (!worker.getCString(NAME_OFFSET).startsWith(THREAD_NAME)) {
      throw new Error(`V8 ${Deno.version.v8} is not supported`);
    }
    const condition = new BigUint64Array(worker.getArrayBuffer(8, CONDITION_OFFSET));
    return { entryPoint: descriptor.getBigUint64(entryPointOffset), address, condition };
  });
}

/** Whether `condition`, the value of a thread's condition variable, says that the thread waits for a task. */
export const isIdleCondition = (condition: bigint): boolean =>
  condition !== 0n && (condition & CONDITION_FLAG_MASK) === 0n;

/** Waits until all `threads` are idle. Returns false after `timeoutMilliseconds`. */
export function waitUntilIdle(threads: readonly BackgroundThread[], timeoutMilliseconds: number): boolean {
  const deadline = performance.now() + timeoutMilliseconds;
  while (!threads.every(({ condition }) => isIdleCondition(Atomics.load(condition, 0)))) {
    if (performance.now() > deadline) return false;
    libc().usleep(POLL_MICROSECONDS);
  }
  return true;
}

/**
 * In a new child, replaces `threads` with running ones. `conditions` holds the values of their condition variables just
 * before the fork. Returns false if one was not idle throughout: the child must then exit.
 */
export function restartThreads(threads: readonly BackgroundThread[], conditions: BigUint64Array): boolean {
  // Clearing a condition variable removes the waiter that was left behind in the parent.
  const wasIdle = ({ condition }: BackgroundThread, i: number) =>
    isIdleCondition(conditions[i]) && Atomics.compareExchange(condition, 0, conditions[i], 0n) === conditions[i];
  const handle = new BigUint64Array(1);
  return threads.every(wasIdle) &&
    threads.every(({ entryPoint, address }) => libc().pthread_create(handle, null, entryPoint, address) === 0);
}
