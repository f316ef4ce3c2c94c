/**
 * File operations on names that are not valid UTF-8, which Deno's API can neither take nor return. They go through
 * libc, and throw an `Error` with the system's reason as Deno's do. Only Linux allows such names.
 */
import { decodeUtf8 } from "../values/utf8.ts";
import { readCString, toCString } from "./c_strings.ts";
import { systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6"], {
  __errno_location: { parameters: [], result: "pointer" },
  strerror: { parameters: ["i32"], result: "pointer" },
  open: { parameters: ["buffer", "i32", "u32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  mkdir: { parameters: ["buffer", "u32"], result: "i32" },
  remove: { parameters: ["buffer"], result: "i32" },
  rename: { parameters: ["buffer", "buffer"], result: "i32" },
  link: { parameters: ["buffer", "buffer"], result: "i32" },
  symlink: { parameters: ["buffer", "buffer"], result: "i32" },
  readlink: { parameters: ["buffer", "buffer", "usize"], result: "isize" },
  realpath: { parameters: ["buffer", "buffer"], result: "pointer" },
  opendir: { parameters: ["buffer"], result: "pointer" },
  readdir: { parameters: ["pointer"], result: "pointer" },
  closedir: { parameters: ["pointer"], result: "i32" },
});

const PATH_MAX = 4096, DIRENT_NAME_OFFSET = 19;
const O_CREAT = 0o100, O_NONBLOCK = 0o4000, O_CLOEXEC = 0o2000000, O_PATH = 0o10000000, O_WRONLY = 1;
const O_NOFOLLOW = Deno.build.arch === "aarch64" ? 0o100000 : 0o400000;

/** Returns the result of a libc call, or throws the error that `errno` names if it is -1 or a null pointer. */
function checkResult<Result>(result: Result): NonNullable<Result> {
  if (result !== null && result !== undefined && result !== -1 && result !== -1n) return result;
  const errno = new Deno.UnsafePointerView(libc().__errno_location()!).getInt32();
  throw new Error(readCString(libc().strerror(errno)!));
}

/** Whether Deno cannot take `path`. */
export const isBytePath = (path: string): boolean => !path.isWellFormed();

/** Whether Deno may have replaced bytes in a name that it returned. */
export const mayHaveLostBytes = (name: string): boolean => name.includes("\ufffd");

/**
 * Runs `action` with a name that Deno can take for the file at `path`: the path itself, or else a descriptor's entry
 * in `/proc`. With "create" a missing file is made first, and with "link" a symbolic link is not followed.
 */
export function withPathAlias<T>(path: string, mode: "existing" | "create" | "link", action: (alias: string) => T): T {
  if (!isBytePath(path)) return action(path);
  const open = (flags: number) => libc().open(toCString(path), flags | O_CLOEXEC, 0o666);
  let descriptor = open(mode === "link" ? O_PATH | O_NOFOLLOW : O_PATH);
  if (descriptor === -1 && mode === "create") descriptor = open(O_CREAT | O_WRONLY | O_NONBLOCK);
  checkResult(descriptor);
  try {
    return action(`/proc/self/fd/${descriptor}`);
  } finally {
    libc().close(descriptor);
  }
}

export function getLinkInfo(path: string): Deno.FileInfo {
  return withPathAlias(path, "link", isBytePath(path) ? Deno.statSync : Deno.lstatSync);
}

export function readDirectory(path: string): Deno.DirEntry[] {
  const directory = checkResult(libc().opendir(toCString(path))), names: string[] = [];
  for (let entry; (entry = libc().readdir(directory)) !== null;) names.push(readCString(entry, DIRENT_NAME_OFFSET));
  libc().closedir(directory);
  return names.filter((name) => name !== "." && name !== "..").map((name) => {
    const { isFile, isDirectory, isSymlink } = getLinkInfo(`${path}/${name}`);
    return { name, isFile, isDirectory, isSymlink };
  });
}

export function readLink(path: string): string {
  const target = new Uint8Array(PATH_MAX);
  const length = Number(checkResult(libc().readlink(toCString(path), target, BigInt(PATH_MAX))));
  return decodeUtf8(target.subarray(0, length));
}

export function resolvePath(path: string): string {
  const resolved = new Uint8Array(PATH_MAX);
  checkResult(libc().realpath(toCString(path), resolved));
  return decodeUtf8(resolved.subarray(0, resolved.indexOf(0)));
}

export function makeDirectory(path: string, recursive: boolean, mode: number): void {
  for (let end = 0; recursive && (end = path.indexOf("/", end + 1)) > 0;) {
    libc().mkdir(toCString(path.slice(0, end)), mode);
  }
  const result = libc().mkdir(toCString(path), mode);
  if (!recursive) checkResult(result);
  else if (!withPathAlias(path, "existing", Deno.statSync).isDirectory) throw new Error("File exists");
}

export function removePath(path: string, recursive: boolean): void {
  if (recursive && getLinkInfo(path).isDirectory) {
    for (const { name } of readDirectory(path)) removePath(`${path}/${name}`, true);
  }
  checkResult(libc().remove(toCString(path)));
}

/** Calls one of the libc functions that take two paths. */
export function relatePaths(operation: "rename" | "link" | "symlink", from: string, to: string): void {
  checkResult(libc()[operation](toCString(from), toCString(to)));
}
