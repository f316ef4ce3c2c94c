/** The few things that need libc, because Deno has no synchronous form of them. */
import { readCString, toCString } from "./c_strings.ts";
import { systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6", "libSystem.B.dylib"], {
  popen: { parameters: ["buffer", "buffer"], result: "pointer" },
  pclose: { parameters: ["pointer"], result: "i32" },
  fopen: { parameters: ["buffer", "buffer"], result: "pointer" },
  fclose: { parameters: ["pointer"], result: "i32" },
  fcntl: { parameters: ["i32", "i32", "i32"], result: "i32" },
  fileno: { parameters: ["pointer"], result: "i32" },
  open: { parameters: ["buffer", "i32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  dup2: { parameters: ["i32", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  pipe: { parameters: ["buffer"], result: "i32" },
  poll: { parameters: ["buffer", "usize", "i32"], result: "i32" },
  mkfifo: { parameters: ["buffer", "u32"], result: "i32" },
  access: { parameters: ["buffer", "i32"], result: "i32" },
  getpwuid: { parameters: ["u32"], result: "pointer" },
  getpwnam: { parameters: ["buffer"], result: "pointer" },
  getgrgid: { parameters: ["u32"], result: "pointer" },
  getlogin: { parameters: [], result: "pointer" },
  geteuid: { parameters: [], result: "u32" },
  uname: { parameters: ["buffer"], result: "i32" },
  getrusage: { parameters: ["i32", "buffer"], result: "i32" },
});

const O_NONBLOCK = Deno.build.os === "darwin" ? 4 : 0o4000;
const RUSAGE_CHILDREN = -1, POLLIN = 1;
const HOME_FIELD_OFFSET = Deno.build.os === "darwin" ? 48 : 32;
const UNAME_FIELD_BYTES = Deno.build.os === "darwin" ? 256 : 65;

/** An end of a pipe. */
export interface PipeEnd {
  readonly descriptor: number;
  /** The number of bytes read; 0 at the end, or when nothing is waiting and the pipe does not block. */
  read(into: Uint8Array): number;
  /** Whether everything could be written. */
  write(bytes: Uint8Array): boolean;
  /** The child's wait status, or 0. */
  close(): number;
}

function pipeEnd(descriptor: number, close: () => number): PipeEnd {
  return {
    descriptor,
    read: (into) => Math.max(0, Number(libc().read(descriptor, into as Uint8Array<ArrayBuffer>, BigInt(into.length)))),
    write(bytes) {
      while (bytes.length > 0) {
        const written = Number(libc().write(descriptor, bytes as Uint8Array<ArrayBuffer>, BigInt(bytes.length)));
        if (written < 0) return false;
        bytes = bytes.subarray(written);
      }
      return true;
    },
    close,
  };
}

export const descriptorEnd = (descriptor: number): PipeEnd => pipeEnd(descriptor, () => libc().close(descriptor));

export function openCommandPipe(command: string, direction: "r" | "w"): PipeEnd | null {
  const stream = libc().popen(toCString(command), toCString(direction));
  return stream === null ? null : pipeEnd(libc().fileno(stream), () => libc().pclose(stream));
}

/** The reading and the writing end of a new pipe. Programs that are started inherit both, unless `closesOnExec`. */
export function openPipe(closesOnExec = false): PipeEnd[] | null {
  const ends = new Int32Array(2), F_SETFD = 2, FD_CLOEXEC = 1;
  if (libc().pipe(ends) !== 0) return null;
  if (closesOnExec) ends.forEach((descriptor) => libc().fcntl(descriptor, F_SETFD, FD_CLOEXEC));
  return [...ends].map(descriptorEnd);
}

export const duplicateDescriptor = (from: number, to: number): boolean => libc().dup2(from, to) >= 0;

/** Makes `descriptor` append to the file at `path`, which is created if it is missing. */
export function redirectDescriptor(descriptor: number, path: string): boolean {
  const stream = libc().fopen(toCString(path), toCString("a"));
  if (stream === null) return false;
  const isRedirected = duplicateDescriptor(libc().fileno(stream), descriptor);
  libc().fclose(stream);
  return isRedirected;
}

/** Waits until some of the pipes have data or have ended, and says which. A negative time is no limit. */
export function awaitPipes(ends: readonly PipeEnd[], milliseconds: number): boolean[] {
  const records = Int32Array.from(ends.flatMap(({ descriptor }) => [descriptor, POLLIN]));
  libc().poll(records, BigInt(ends.length), milliseconds);
  return ends.map((_, i) => records[2 * i + 1] >> 16 !== 0);
}

/** Opens a named pipe, making it first if it is to be written. */
export function openNamedPipe(path: string, read: boolean, write: boolean, blocking: boolean): PipeEnd | null {
  if (write) libc().mkfifo(toCString(path), 0o644);
  const descriptor = libc().open(toCString(path), (read && write ? 2 : write ? 1 : 0) | (blocking ? 0 : O_NONBLOCK));
  return descriptor < 0 ? null : descriptorEnd(descriptor);
}

const linuxLibc = systemLibrary(["libc.so.6"], {
  listxattr: { parameters: ["buffer", "buffer", "usize"], result: "isize" },
});

/** Whether a file has an access control list or attributes of the user's. */
export function hasExtendedAttributes(path: string): boolean {
  if (Deno.build.os !== "linux") return false;
  const names = new Uint8Array(1 << 16), length = linuxLibc().listxattr(toCString(path), names, BigInt(names.length));
  return length > 0n && /(^|\0)(user|system)\./.test(new TextDecoder().decode(names.subarray(0, Number(length))));
}

/** `mode` is a sum of 4 (read), 2 (write) and 1 (execute). */
export function mayAccess(path: string, mode: number): boolean {
  return libc().access(toCString(path), mode) === 0;
}

function stringField(record: Deno.PointerValue, offset: number): string | null {
  const field = record && new Deno.UnsafePointerView(record).getPointer(offset);
  return field && readCString(field);
}

export const userName = (id: number): string | null => stringField(libc().getpwuid(id), 0);
export const groupName = (id: number): string | null => stringField(libc().getgrgid(id), 0);
export const homeOf = (user: string): string | null => stringField(libc().getpwnam(toCString(user)), HOME_FIELD_OFFSET);

/** The fields of `Sys.info()`. */
export function systemIdentity(): Record<string, string> {
  const record = new Uint8Array(6 * UNAME_FIELD_BYTES);
  libc().uname(record);
  const field = (index: number) => {
    const start = index * UNAME_FIELD_BYTES;
    return new TextDecoder().decode(record.subarray(start, record.indexOf(0, start)));
  };
  const login = libc().getlogin();
  return {
    sysname: field(0),
    release: field(2),
    version: field(3),
    nodename: field(1),
    machine: field(4),
    login: login === null ? "unknown" : readCString(login),
    user: userName(Deno.uid() ?? 0) ?? "unknown",
    effective_user: userName(libc().geteuid()) ?? "unknown",
  };
}

/** User and system seconds of this process, then of the children it has waited for. */
export function processorTimes(): number[] {
  const record = new Int32Array(36);
  return [0, RUSAGE_CHILDREN].flatMap((who) => {
    libc().getrusage(who, record);
    return [record[0] + record[2] / 1e6, record[4] + record[6] / 1e6];
  });
}

/** Sends standard output and standard error, those of child processes too, to a file that exists. */
export function redirectOutput(path: string): boolean {
  const O_WRONLY = 1, descriptor = libc().open(toCString(path), O_WRONLY);
  return descriptor >= 0 && [1, 2].every((stream) => libc().dup2(descriptor, stream) >= 0);
}
