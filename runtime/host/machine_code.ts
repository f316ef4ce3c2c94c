/** A few instructions that must run outside JavaScript: a signal handler, or a thread that starts in no time. */
import { addForkListener } from "./fork_events.ts";
import { addressOfBuffer, systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6"], {
  mmap: { parameters: ["usize", "usize", "i32", "i32", "i32", "isize"], result: "isize" },
  mprotect: { parameters: ["usize", "usize", "i32"], result: "i32" },
  pthread_create: { parameters: ["buffer", "pointer", "usize", "pointer"], result: "i32" },
  pthread_join: { parameters: ["u64", "pointer"], result: "i32" },
  memcpy: { parameters: ["usize", "buffer", "usize"], result: "void" },
});

const READ_WRITE = 3, READ_EXECUTE = 5, PRIVATE_ANONYMOUS = 0x22;

/** `mov rax, ADDRESS`, for an array on shared memory, which never moves. */
export function loadAddressOf(shared: Int32Array | BigInt64Array): number[] {
  const address = addressOfBuffer(shared);
  return [0x48, 0xb8, ...new Uint8Array(BigUint64Array.of(address).buffer)];
}

/** The address at which the code can be run, or `null` on anything but Linux on x86-64. */
export function installCode(code: readonly number[]): bigint | null {
  if (Deno.build.target !== "x86_64-unknown-linux-gnu") return null;
  const { mmap, memcpy, mprotect } = libc(), size = BigInt(code.length);
  const address = mmap(0n, size, READ_WRITE, PRIVATE_ANONYMOUS, -1, 0n);
  if (address === -1n) return null;
  memcpy(address, Uint8Array.from(code), size);
  return mprotect(address, size, READ_EXECUTE) === 0 ? address : null;
}

/**
 * Runs installed code on a thread of its own, and again in each forked child. The result waits for the thread's end;
 * `undefined` if none started.
 */
export function startThread(code: bigint | null): (() => void) | undefined {
  const thread = new BigUint64Array(1);
  const start = () => code !== null && libc().pthread_create(thread, null, code, null) === 0;
  if (!start()) return undefined;
  const removeListener = addForkListener("child", start);
  return () => {
    removeListener();
    libc().pthread_join(thread[0], null);
  };
}
