/** The system's dynamic loader. Deno's own `dlopen` needs every symbol named in advance, and takes no flags. */
import { encodeUtf8 } from "../values/utf8.ts";
import { systemLibrary } from "./shared_library.ts";

const RTLD_LAZY = 1;
const RTLD_NOW = 2;
const RTLD_DEEPBIND = 8;
const RTLD_GLOBAL = 0x100;

const loader = systemLibrary(["libdl.so.2", "libSystem.B.dylib"], {
  dlopen: { parameters: ["buffer", "i32"], result: "u64" },
  dlsym: { parameters: ["u64", "buffer"], result: "u64" },
  dlclose: { parameters: ["u64"], result: "i32" },
  dlerror: { parameters: [], result: "pointer" },
  fflush: { parameters: ["pointer"], result: "i32" },
});

export function cString(text: string): Uint8Array<ArrayBuffer> {
  return encodeUtf8(`${text}\0`) as Uint8Array<ArrayBuffer>;
}

/**
 * A handle, or the loader's reason for refusing. With `prefersOwnSymbols`, the library and its dependencies come before
 * the executable when its symbols are resolved.
 */
export function openSharedObject(
  path: string,
  local: boolean,
  now: boolean,
  prefersOwnSymbols = false,
): bigint | string {
  const flags = (now ? RTLD_NOW : RTLD_LAZY) | (local ? 0 : RTLD_GLOBAL) | (prefersOwnSymbols ? RTLD_DEEPBIND : 0);
  const handle = loader().dlopen(cString(path), flags);
  return handle === 0n ? Deno.UnsafePointerView.getCString(loader().dlerror()!) : handle;
}

export function closeSharedObject(handle: bigint): void {
  loader().dlclose(handle);
}

/** 0 when there is no such symbol. */
export function symbolAddress(handle: bigint, name: string): bigint {
  return loader().dlsym(handle, cString(name));
}

/** Sends on what native code has printed through C's buffered streams. */
export function flushNativeOutput(): void {
  loader().fflush(null);
}

export type NativeBuffer = Uint8Array | Int32Array | Float32Array | Float64Array | BigUint64Array;

/** The bytes of the C string at `address`, without its NUL. */
export function bytesOfCString(address: bigint): Uint8Array {
  const view = new Deno.UnsafePointerView(Deno.UnsafePointer.create(address)!);
  let length = 0;
  while (view.getUint8(length) !== 0) length++;
  const bytes = new Uint8Array(length);
  view.copyInto(bytes);
  return bytes;
}

export type PointerRoutine = (buffers: (NativeBuffer | null)[]) => void;

/** A function that takes `count` pointers and returns nothing. */
export function pointerRoutine(address: bigint, count: number): PointerRoutine {
  const definition = { parameters: new Array<"buffer">(count).fill("buffer"), result: "void" } as const;
  const routine = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create<typeof definition>(address)!, definition);
  return (buffers) => routine.call(...buffers as Uint8Array<ArrayBuffer>[]);
}
