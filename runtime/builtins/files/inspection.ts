/** Asking about files and paths. */
import * as r from "../../api.ts";
import { arg, builtin, characterVector, NA_INTEGER, RError, warn } from "../../api.ts";
import * as fs from "../../host/file_system.ts";
import { groupName, mayAccess, userName } from "../../host/posix.ts";
import { computeDigest } from "../../host/process_state.ts";
import { eachPath, pathsArg, pathsInDots } from "./path_arguments.ts";

const INVALID_NAME = "invalid filename argument";

builtin("file.exists", "...", [arg.dots], (dots) => {
  return eachPath(pathsInDots(dots, "invalid 'file' argument"), (path) => fs.fileInfo(path) !== null);
});

builtin("dir.exists", "paths", [pathsArg(INVALID_NAME)], (paths) => eachPath(paths, fs.isDirectory));

const infoOf = (path: r.RString) => path === null ? null : fs.fileInfo(path);

builtin("file.size", "...", [arg.dots], (dots) => {
  return r.doubleVector(pathsInDots(dots, INVALID_NAME).map((path) => infoOf(path)?.size ?? null));
});

builtin("file.info", "..., extra_cols = TRUE", [arg.dots, arg.flag], (dots, extra) => {
  const paths = pathsInDots(dots, INVALID_NAME), infos = paths.map(infoOf);
  const integers = (field: (info: fs.FileInfo) => number | null) =>
    infos.map((info) => (info && field(info)) ?? NA_INTEGER);
  const times = (field: "mtime" | "ctime" | "atime") =>
    r.withClass(
      r.doubleVector(infos.map((info) => info?.[field] ? info[field].getTime() / 1000 : null)),
      "POSIXct",
      "POSIXt",
    );
  const columns = r.namedList({
    size: r.doubleVector(infos.map((info) => info?.size ?? null)),
    isdir: r.logicalVector(integers((info) => +info.isDirectory)),
    mode: r.withClass(r.integerVector(integers((info) => (info.mode ?? 0) & 0o7777)), "octmode"),
    mtime: times("mtime"),
    ctime: times("ctime"),
    atime: times("atime"),
    ...extra && {
      uid: r.integerVector(integers((info) => info.uid)),
      gid: r.integerVector(integers((info) => info.gid)),
      uname: characterVector(infos.map((info) => info && userName(info.uid ?? 0))),
      grname: characterVector(infos.map((info) => info && groupName(info.gid ?? 0))),
    },
  });
  return r.setAttr(r.withClass(columns, "data.frame"), "row.names", characterVector(paths.slice()));
});

builtin("file.access", "names, mode = 0", [pathsArg("invalid 'names' argument"), arg.int], (paths, mode) => {
  const results = paths.map((path) => path !== null && mayAccess(fs.expandPath(path), mode & 7) ? 0 : -1);
  return r.withNames(r.integerVector(results), paths);
});

builtin("Sys.readlink", "paths", [pathsArg("invalid 'paths' argument")], (paths) => {
  return characterVector(
    paths.map((path) => path === null || !fs.linkInfo(path) ? null : r.toNativeElement(fs.linkTarget(path) ?? "")),
  );
});

builtin("path.expand", "path", [arg.character], (paths) => {
  return characterVector(paths.data.map((path) => path && r.withDeclarationOf(fs.expandPath(r.getText(path)), path)));
});

builtin(
  "normalizePath",
  'path, winslash = "\\\\", mustWork = NA',
  [arg.character, arg.value, arg.logical],
  (paths, _winslash, mustWork) =>
    characterVector(paths.data.map((given, i) => {
      const path = given && fs.expandPath(r.getText(given)), real = path === null ? null : fs.realPath(path);
      if (typeof real === "string") return r.getEncoding(given) === "unknown" ? r.toNativeElement(real) : real;
      const complaint = `path[${i + 1}]=${real === null ? "NA" : `"${path}": ${real.reason}`}`;
      if (mustWork === 1) throw new RError(complaint);
      if (mustWork !== 0) warn(complaint);
      return r.withDeclarationOf(path, given);
    })),
);

function currentDirectory(): r.RValue {
  const path = fs.workingDirectory();
  return path === null ? r.NULL : r.string(r.toNativeElement(path));
}

builtin("getwd", "", [], currentDirectory);

builtin("setwd", "dir", [pathsArg("character argument expected")], (paths) => {
  if (paths.length !== 1) throw new RError("character argument expected");
  if (paths[0] === null) throw new RError("missing value is invalid");
  const before = currentDirectory();
  if (fs.changeDirectory(paths[0])) throw new RError("cannot change working directory");
  return before;
}, { visibility: "invisible" });

for (const algorithm of ["md5", "sha256"]) {
  r.builtinsOf("tools")(`${algorithm}sum`, "files, bytes", [
    arg.optional(pathsArg("argument must be character")),
    arg.optional(arg.value),
  ], (paths, bytes) => {
    if (bytes !== undefined) {
      if (paths !== undefined) throw new r.RError("'files' and 'bytes' are mutually exclusive");
      if (bytes.type !== "raw") throw new r.RError("'bytes' must be a raw vector");
      return r.string(computeDigest(algorithm, bytes.data));
    }
    if (paths === undefined) throw new r.RError('argument "files" is missing, with no default');
    const sums = paths.map((path) => {
      if (path === null) return null;
      const contents = fs.readFile(path);
      if (fs.isDirectory(path)) warn(`${algorithm} failed on file '${path}'`);
      return contents instanceof fs.Failure ? null : computeDigest(algorithm, contents);
    });
    return r.withNames(characterVector(sums), paths.map((path) => path && fs.expandPath(path)));
  });
}
