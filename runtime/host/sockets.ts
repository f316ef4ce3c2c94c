/** TCP over IPv4 through libc, because Deno's sockets are asynchronous. The constants are Linux's. */
import { encodeUtf8 } from "../values/utf8.ts";
import { descriptorEnd, type PipeEnd } from "./posix.ts";
import { systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6"], {
  socket: { parameters: ["i32", "i32", "i32"], result: "i32" },
  setsockopt: { parameters: ["i32", "i32", "i32", "buffer", "u32"], result: "i32" },
  bind: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  listen: { parameters: ["i32", "i32"], result: "i32" },
  accept4: { parameters: ["i32", "pointer", "pointer", "i32"], result: "i32" },
  connect: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  gethostbyname: { parameters: ["buffer"], result: "pointer" },
});

const AF_INET = 2, SOCK_STREAM = 1, SOCK_CLOEXEC = 0o2000000, BACKLOG = 128;
const SOL_SOCKET = 1, SO_REUSEADDR = 2, IPPROTO_TCP = 6, TCP_NODELAY = 1;
const ADDRESS_LIST_OFFSET = 24;

function socketAddress(address: ArrayLike<number>, port: number): Uint8Array<ArrayBuffer> {
  const record = new Uint8Array(16);
  record.set([AF_INET, 0, port >> 8, port & 255]);
  record.set(address, 4);
  return record;
}

function switchOn(descriptor: number, level: number, option: number): void {
  libc().setsockopt(descriptor, level, option, Int32Array.of(1), 4);
}

/** A new socket, if `prepare` succeeds with it. */
function newSocket(prepare: (descriptor: number) => boolean): PipeEnd | null {
  const descriptor = libc().socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (descriptor < 0) return null;
  const socket = descriptorEnd(descriptor);
  if (prepare(descriptor)) return socket;
  socket.close();
  return null;
}

export function connectTo(host: string, port: number): PipeEnd | null {
  const entry = libc().gethostbyname(encodeUtf8(`${host}\0`) as Uint8Array<ArrayBuffer>);
  const addresses = entry && new Deno.UnsafePointerView(entry).getPointer(ADDRESS_LIST_OFFSET);
  const first = addresses && new Deno.UnsafePointerView(addresses).getPointer();
  if (first === null) return null;
  const address = socketAddress(new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(first, 4)), port);
  return newSocket((descriptor) => libc().connect(descriptor, address, address.length) === 0);
}

/** Listens on every interface, as GNU R does. */
export function listenOn(port: number): PipeEnd | null {
  const address = socketAddress([0, 0, 0, 0], port);
  return newSocket((descriptor) => {
    switchOn(descriptor, SOL_SOCKET, SO_REUSEADDR);
    return libc().bind(descriptor, address, address.length) === 0 && libc().listen(descriptor, BACKLOG) === 0;
  });
}

export function acceptFrom(server: PipeEnd): PipeEnd | null {
  const descriptor = libc().accept4(server.descriptor, null, null, SOCK_CLOEXEC);
  return descriptor < 0 ? null : descriptorEnd(descriptor);
}

export function sendWithoutDelay({ descriptor }: PipeEnd): void {
  switchOn(descriptor, IPPROTO_TCP, TCP_NODELAY);
}
