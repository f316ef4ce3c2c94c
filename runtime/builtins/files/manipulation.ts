/** Making, copying, moving and removing files and folders. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RString, warn } from "../../api.ts";
import * as fs from "../../host/file_system.ts";
import { expandPath, Failure } from "../../host/file_system.ts";
import { expandWildcards } from "../../host/wildcards.ts";
import { eachPath, modesOf, pathsArg, pathsInDots, succeeded } from "./path_arguments.ts";

const INVISIBLE = { visibility: "invisible" } as const;
const NO_BYTES = new Uint8Array(0);
const FIRST = pathsArg("invalid first filename"), SECOND = pathsArg("invalid second filename");

const baseName = (path: string) => path.replace(/\/+$/, "").replace(/^.*\//s, "");

builtin("file.create", "..., showWarnings = TRUE", [arg.dots, arg.flag], (dots, showWarnings) => {
  const paths = pathsInDots(dots, "invalid filename argument");
  return eachPath(
    paths,
    (path) => succeeded(fs.writeFile(path, NO_BYTES), showWarnings ? `create file '${path}'` : null),
  );
});

builtin("file.remove", "...", [arg.dots], (dots) => {
  const paths = pathsInDots(dots, "invalid first filename");
  return eachPath(paths, (path) => succeeded(fs.removePath(path), `remove file '${path}'`));
});

builtin("file.rename", "from, to", [pathsArg("invalid 'from' value"), pathsArg("invalid 'to' value")], (from, to) => {
  if (from.length !== to.length) throw new RError("'from' and 'to' are of different lengths");
  return eachPair(from, to, (old, name) => succeeded(fs.renamePath(old, name), `rename file '${old}' to '${name}'`));
});

function eachPair(a: readonly RString[], b: readonly RString[], act: (a: string, b: string) => boolean): r.RValue {
  const length = a.length === 0 || b.length === 0 ? 0 : Math.max(a.length, b.length);
  return r.logicalVector(Array.from({ length }, (_, i) => {
    const first = a[i % a.length], second = b[i % b.length];
    return first !== null && second !== null && act(expandPath(first), expandPath(second));
  }));
}

builtin("file.append", "file1, file2", [FIRST, SECOND], (targets, sources) => {
  if (targets.length === 0) throw new RError("nothing to append to");
  return eachPair(targets, sources, (target, source) => !fs.copyFile(source, target, true));
});

for (const kind of ["symlink", "link"]) {
  builtin(`file.${kind}`, "from, to", [FIRST, SECOND], (from, to) => {
    if (from.length === 0 || to.length === 0) throw new RError(`no files to link ${from.length ? "to" : "from"}`);
    return eachPair(from, to, (source, name) => {
      if (kind === "symlink" && fs.isDirectory(name)) name = `${name}/${baseName(source)}`;
      return succeeded(fs.makeLink(source, name, kind === "symlink"), `${kind} '${source}' to '${name}'`);
    });
  });
}

interface CopyOptions {
  readonly overwrite: boolean;
  readonly recursive: boolean;
  readonly mode: boolean;
  readonly date: boolean;
}

function copyProperties(info: fs.FileInfo, to: string, { mode, date }: CopyOptions): true {
  if (mode) fs.changeMode(to, (info.mode ?? 0o666) & 0o777 & ~fs.creationMask());
  if (date && info.mtime) fs.setModificationTime(to, info.mtime.getTime() / 1000);
  return true;
}

function isSameFile(info: fs.FileInfo | null, path: string): boolean {
  const other = fs.fileInfo(path);
  return info !== null && other !== null && info.ino === other.ino && info.dev === other.dev;
}

function copyInto(from: string, folder: string, options: CopyOptions): boolean {
  const info = fs.fileInfo(from), to = `${folder.replace(/\/$/, "")}/${baseName(from)}`;
  const problem = (reason: string) => {
    warn(`problem copying ${from.includes("/") ? from : `./${from}`} to ${to}: ${reason}`);
    return false;
  };
  if (info === null) return problem("No such file or directory");
  if (!info.isDirectory) {
    if (!options.overwrite && fs.fileInfo(to) !== null) return false;
    if (isSameFile(info, to)) throw new RError("file can not be copied both 'from' and 'to'");
    const failure = fs.copyFile(from, to, false);
    return failure ? problem(failure.reason) : copyProperties(info, to, options);
  }
  if (!options.recursive) return false;
  if (isSameFile(info, folder) || `${fs.realPath(folder)}`.startsWith(`${fs.realPath(from)}/`)) {
    throw new RError("attempt to copy a directory to itself");
  }
  const failure = fs.isDirectory(to) ? undefined : fs.makeDirectory(to);
  if (failure) return problem(failure.reason);
  const copied = (fs.directoryEntries(from) ?? []).map(({ name }) => copyInto(`${from}/${name}`, to, options));
  return copyProperties(info, to, options) && !copied.includes(false);
}

function copyTo(from: string, to: string, options: CopyOptions): boolean {
  const info = fs.fileInfo(from);
  if (info === null || !options.overwrite && fs.fileInfo(to) !== null) return false;
  if (isSameFile(info, to)) throw new RError("file can not be copied both 'from' and 'to'");
  if (info.isDirectory) {
    warn("directories are omitted unless 'recursive = TRUE'");
    return false;
  }
  return succeeded(fs.copyFile(from, to, false), `create file '${to}'`) && copyProperties(info, to, options);
}

builtin(
  "file.copy",
  "from, to, overwrite = recursive, recursive = FALSE, copy.mode = TRUE, copy.date = FALSE",
  [arg.custom(r.asCharacter), arg.custom(r.asCharacter), arg.flag, arg.flag, arg.flag, arg.flag],
  (sources, targets, overwrite, recursive, mode, date) => {
    const from = r.getStrings(sources), to = r.getStrings(targets);
    const options = { overwrite, recursive, mode, date };
    if (from.length === 0) return r.allocLogical(0);
    if (to.length === 0) throw new RError("no files to copy to");
    if (to.length === 1 && to[0] !== null && fs.isDirectory(to[0])) {
      return eachPair(from, to, (source, folder) => copyInto(source, folder, options));
    }
    if (from.length > to.length) throw new RError("more 'from' files than 'to' files");
    if (recursive) warn("'recursive' will be ignored as 'to' is not a single existing directory");
    return eachPair(from, to, (source, target) => copyTo(source, target, options));
  },
);

builtin(
  "dir.create",
  'path, showWarnings = TRUE, recursive = FALSE, mode = "0777"',
  [pathsArg("invalid 'path' argument"), arg.flag, arg.flag, arg.custom(modesOf)],
  (paths, showWarnings, recursive, [mode]) => {
    if (paths.length !== 1) throw r.invalidArgument("path");
    if (paths[0] === null) return r.FALSE;
    if (paths[0] === "") throw new r.RError("zero-length 'path' argument");
    const path = expandPath(paths[0]).replace(/(.)\/+$/, "$1");
    if (recursive && path.endsWith("/.")) fs.makeDirectory(path.replace(/(\/+\.)+$/, ""), true, mode ?? 0o777);
    if (fs.linkInfo(path) === null) {
      const outcome = fs.makeDirectory(path, recursive, mode ?? 0o777);
      return r.bool(succeeded(outcome, showWarnings ? `create dir '${path}'` : null));
    }
    if (showWarnings) warn(`'${path}' already exists`);
    return r.FALSE;
  },
  INVISIBLE,
);

function makeWritable(path: string): void {
  const info = fs.linkInfo(path);
  if (!info?.isDirectory) return;
  fs.changeMode(path, (info.mode ?? 0) | 0o700);
  for (const { name } of fs.directoryEntries(path) ?? []) makeWritable(`${path}/${name}`);
}

function unlinked(path: string, recursive: boolean, force: boolean): boolean {
  const info = fs.linkInfo(path);
  if (info === null || /(^|\/)\.\.?$/.test(path)) return true;
  if (info.isDirectory && !recursive) return false;
  if (force) makeWritable(path);
  return !(fs.removePath(path, info.isDirectory) instanceof Failure);
}

builtin(
  "unlink",
  "x, recursive = FALSE, force = FALSE, expand = TRUE",
  [arg.custom(r.asCharacter), arg.flag, arg.flag, arg.flag],
  (names, recursive, force, expand) => {
    const results = r.getStrings(names).flatMap((name) => {
      if (name === null || recursive && expand && name === "~") return false;
      const paths = expand ? expandWildcards(name) : [name[0] === "~" ? `./${name}` : name];
      return paths.map((path) => unlinked(path, recursive, force));
    });
    return r.integer(+results.includes(false));
  },
  INVISIBLE,
);

builtin(
  "Sys.chmod",
  'paths, mode = "0777", use_umask = TRUE',
  [pathsArg("invalid 'paths' argument"), arg.custom(modesOf), arg.flag],
  (paths, modes, useMask) => {
    if (modes.length === 0 && paths.length > 0) throw r.invalidArgument("mode");
    const allowed = useMask ? ~fs.creationMask() : ~0;
    return eachPath(paths, (path, i) => !fs.changeMode(path, (modes[i % modes.length] ?? 0o777) & allowed));
  },
  INVISIBLE,
);

builtin("Sys.umask", "mode = NA", [arg.custom(modesOf)], ([mode = null]) => {
  r.setVisible(mode === null);
  return r.withClass(r.integer(fs.creationMask(mode === null ? undefined : mode & 0o777)), "octmode");
}, { visibility: "own" });

builtin("Sys.setFileTime", "path, time", [pathsArg("invalid 'path' argument"), arg.value], (paths, time) => {
  const seconds = r.asDouble(r.callNamed("as.POSIXct", [time])).data;
  if (seconds.length === 0 && paths.length > 0 || seconds.some(Number.isNaN)) throw r.invalidArgument("time");
  return eachPath(paths, (path, i) => !fs.setModificationTime(path, seconds[i % seconds.length]));
}, INVISIBLE);
