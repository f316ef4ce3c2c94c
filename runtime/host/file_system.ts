/** Files and folders. Paths are R's, so `~` is expanded; a failure is a value that gives the system's reason. */
import { writeFileAtomically } from "./atomic_write.ts";
import * as bytePaths from "./byte_paths.ts";
import { isBytePath, mayHaveLostBytes, withPathAlias } from "./byte_paths.ts";
import { homeOf, userName } from "./posix.ts";
import { waitForInput } from "./signals.ts";

export class Failure {
  constructor(readonly reason: string) {}
}

export function attempt<T>(action: () => T): T | Failure {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return new Failure(error.message.replace(/ \(os error.*/s, ""));
  }
}

/** Whatever holds output for a file. It is flushed before anything could look at that file. */
export const unflushedWriters = new Set<{ flush(): void }>();

export function flushFileWriters(): void {
  if (unflushedWriters.size > 0) { for (const writer of [...unflushedWriters]) writer.flush(); }
}

export function expandPath(path: string): string {
  if (path[0] !== "~") return path;
  const slash = path.indexOf("/"), end = slash < 0 ? path.length : slash;
  const home = end === 1 ? Deno.env.get("HOME") ?? homeOf(userName(Deno.uid()!) ?? "") : homeOf(path.slice(1, end));
  return home ? home + path.slice(end) : path;
}

function onPath<T>(path: string, action: (expanded: string) => T): T | Failure {
  flushFileWriters();
  return attempt(() => action(expandPath(path)));
}

/** `onPath` for an action that needs the file and not its name, which may then have any bytes. */
function onFile<T>(path: string, action: (alias: string) => T, mode: "existing" | "create" = "existing"): T | Failure {
  return onPath(path, (expanded) => withPathAlias(expanded, mode, action));
}

/** A name from `readText`, or from `readBytes` if that cannot represent `path` or the name. */
function readName(path: string, readText: (path: string) => string, readBytes: (path: string) => string) {
  return onPath(path, (expanded) => {
    const name = isBytePath(expanded) ? null : attempt(() => readText(expanded));
    const isExact = typeof name === "string" && !mayHaveLostBytes(name);
    return isExact ? name : Deno.build.os === "linux" ? readBytes(expanded) : readText(expanded);
  });
}

function orNull<T>(result: T | Failure): T | null {
  return result instanceof Failure ? null : result;
}

export type FileInfo = Deno.FileInfo;
export type OpenFile = Deno.FsFile;
type Outcome = Failure | void;

export const fileInfo = (path: string): FileInfo | null => orNull(onFile(path, Deno.statSync));
export const linkInfo = (path: string): FileInfo | null => orNull(onPath(path, bytePaths.getLinkInfo));
export const isDirectory = (path: string): boolean => fileInfo(path)?.isDirectory ?? false;
export const linkTarget = (path: string): string | null =>
  orNull(readName(path, Deno.readLinkSync, bytePaths.readLink));
export const realPath = (path: string): string | Failure => readName(path, Deno.realPathSync, bytePaths.resolvePath);
export const readFile = (path: string): Uint8Array | Failure => onFile(path, Deno.readFileSync);
export const workingDirectory = (): string | null => orNull(readName(".", Deno.cwd, bytePaths.resolvePath));
export const changeDirectory = (path: string): Outcome => onFile(path, Deno.chdir);
export const changeMode = (path: string, mode: number): Outcome => onFile(path, (p) => Deno.chmodSync(p, mode));
export const creationMask = (mask?: number): number => Deno.umask(mask);

export function openFile(path: string, options: Deno.OpenOptions): OpenFile | Failure {
  return onFile(path, (p) => Deno.openSync(p, options), options.create ? "create" : "existing");
}

export function writeFile(path: string, bytes: Uint8Array, append = false): Outcome {
  return onFile(path, (p) => Deno.writeFileSync(p, bytes, { append }), "create");
}

/** Replaces a file in one step where that cannot be told from writing into it. */
export function replaceFile(path: string, bytes: Uint8Array): Outcome {
  const existing = fileInfo(path);
  const inPlace = existing === null ? linkInfo(path) !== null : existing.nlink !== 1 || /^\/(dev|proc)\//.test(path);
  if (inPlace || isBytePath(existing === null ? path : orNull(realPath(path)) ?? path)) return writeFile(path, bytes);
  if (existing !== null) {
    const writable = openFile(path, { write: true });
    if (writable instanceof Failure) return writable;
    writable.close();
  }
  const failure = onPath(path, (p) => writeFileAtomically(p, bytes));
  // The file may be writable where its temporary sibling is not.
  return failure && ["Permission denied", "File name too long", "Read-only file system"].includes(failure.reason)
    ? writeFile(path, bytes)
    : failure;
}

export function directoryEntries(path: string): Deno.DirEntry[] | null {
  return orNull(onPath(path, (p) => {
    const entries = isBytePath(p) ? null : [...Deno.readDirSync(p)];
    return entries === null || entries.some(({ name }) => mayHaveLostBytes(name))
      ? bytePaths.readDirectory(p)
      : entries;
  }));
}

export function makeDirectory(path: string, recursive = false, mode = 0o777): Outcome {
  return onPath(
    path,
    (p) => isBytePath(p) ? bytePaths.makeDirectory(p, recursive, mode) : Deno.mkdirSync(p, { recursive, mode }),
  );
}

export function removePath(path: string, recursive = false): Outcome {
  return onPath(path, (p) => isBytePath(p) ? bytePaths.removePath(p, recursive) : Deno.removeSync(p, { recursive }));
}

export function renamePath(from: string, to: string): Outcome {
  if (isBytePath(from + to)) return onPath(from, (p) => bytePaths.relatePaths("rename", p, expandPath(to)));
  return onPath(from, (p) => Deno.renameSync(p, expandPath(to)));
}

export function makeLink(from: string, to: string, symbolic: boolean): Outcome {
  if (isBytePath(from + to)) {
    return onPath(from, (p) => bytePaths.relatePaths(symbolic ? "symlink" : "link", p, expandPath(to)));
  }
  return onPath(from, (p) => (symbolic ? Deno.symlinkSync : Deno.linkSync)(p, expandPath(to)));
}

export function setModificationTime(path: string, seconds: number): Outcome {
  const time = new Date(Math.round(seconds * 1000));
  return onFile(path, (p) => Deno.utimeSync(p, time, time));
}

export function readStandardInput(into: Uint8Array): number {
  return waitForInput() ? orNull(attempt(() => Deno.stdin.readSync(into))) ?? 0 : 0;
}

export function isTerminal(stream: "stdin" | "stdout" | "stderr"): boolean {
  return Deno[stream].isTerminal();
}

/** Moves in a file, and gives the new position. */
export function seekFile(file: OpenFile, offset: number, from: "Start" | "Current" | "End" = "Start"): number {
  return file.seekSync(offset, Deno.SeekMode[from]);
}

/** Copies the content alone, a piece at a time. */
export function copyFile(from: string, to: string, append: boolean): Outcome {
  return onFile(from, (path) => {
    using source = Deno.openSync(path);
    let left = source.statSync().size || Infinity;
    using target = withPathAlias(
      expandPath(to),
      "create",
      (alias) => Deno.openSync(alias, { write: true, create: true, append, truncate: !append }),
    );
    const buffer = new Uint8Array(Math.min(left, 1 << 20));
    for (let count; left > 0 && (count = source.readSync(buffer)) !== null; left -= count) {
      for (let at = 0; at < count;) at += target.writeSync(buffer.subarray(at, count));
    }
  });
}
