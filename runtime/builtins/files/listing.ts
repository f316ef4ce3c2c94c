/** Finding files: `list.files`, `list.dirs` and wildcards. */
import {
  arg,
  bool,
  builtin,
  callNamed,
  characterVector,
  getStrings,
  invalidArgument,
  NULL,
  RError,
  spellInvalidBytes,
  string,
  toNativeElements,
} from "../../api.ts";
import { asLogical, type RValue } from "../../api.ts";
import { directoryEntries, expandPath, isDirectory } from "../../host/file_system.ts";
import { expandWildcards } from "../../host/wildcards.ts";
import { pathsArg } from "./path_arguments.ts";

const join = (folder: string, name: string) => folder === "" ? name : folder === "/" ? `/${name}` : `${folder}/${name}`;

interface Found {
  readonly name: string;
  /** The name, after the stem and the folders between. */
  readonly shown: string;
  readonly isFolder: boolean;
}

function walk(folder: string, stem: string, hidden: boolean, recursive: boolean, found: Found[]): void {
  for (const { name, isDirectory: plainFolder, isSymlink } of directoryEntries(folder) ?? []) {
    if (name[0] === "." && !hidden) continue;
    const path = join(folder, name), shown = join(stem, name), isFolder = plainFolder || isSymlink && isDirectory(path);
    found.push({ name, shown, isFolder });
    if (isFolder && recursive) walk(path, shown, hidden, true, found);
  }
}

function sorted(paths: string[]): RValue {
  const names = characterVector(toNativeElements(paths));
  return paths.length < 2 ? names : callNamed("sort", [names]);
}

function matching(found: Found[], pattern: RValue, ignoreCase: boolean): Found[] {
  if (pattern === NULL || pattern.type === "character" && pattern.length === 0) return found;
  if (pattern.type !== "character" || pattern.data[0] === null) throw invalidArgument("pattern");
  const names = characterVector(found.map(({ name }) => spellInvalidBytes(name)));
  const matches = asLogical(callNamed(".matchesFilePattern", [string(pattern.data[0]), names, bool(ignoreCase)])).data;
  if (matches.length !== found.length + 1) throw new RError("invalid 'pattern' regular expression");
  return found.filter((_, i) => matches[i] === 1);
}

for (const name of ["list.files", "dir"]) {
  builtin(
    name,
    'path = ".", pattern = NULL, all.files = FALSE, full.names = FALSE, recursive = FALSE, ignore.case = FALSE, ' +
      "include.dirs = FALSE, no.. = FALSE, fixed = FALSE",
    [
      pathsArg("invalid 'path' argument"),
      arg.value,
      arg.flag,
      arg.flag,
      arg.flag,
      arg.flag,
      arg.flag,
      arg.flag,
      arg.flag,
    ],
    (paths, pattern, hidden, fullNames, recursive, ignoreCase, includeFolders, noDots, isFixed) => {
      if (isFixed && pattern.type === "character") {
        pattern = characterVector(
          getStrings(pattern).map((text) => text && text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&")),
        );
      }
      const found: Found[] = [];
      for (const path of paths) {
        if (path === null || !isDirectory(path)) continue;
        const stem = fullNames ? expandPath(path) : "";
        if (hidden && !recursive && !noDots) {
          for (const dots of [".", ".."]) found.push({ name: dots, shown: join(stem, dots), isFolder: true });
        }
        walk(path, stem, hidden, recursive, found);
      }
      const wanted = recursive && !includeFolders ? found.filter(({ isFolder }) => !isFolder) : found;
      return sorted(matching(wanted, pattern, ignoreCase).map(({ shown }) => shown));
    },
  );
}

builtin(
  "list.dirs",
  'path = ".", full.names = TRUE, recursive = TRUE',
  [pathsArg("invalid 'directory' argument"), arg.flag, arg.flag],
  (paths, fullNames, recursive) => {
    const found: Found[] = [];
    for (const path of paths) {
      if (path === null || !isDirectory(path)) continue;
      const stem = fullNames ? expandPath(path) : "";
      if (recursive) found.push({ name: "", shown: stem, isFolder: true });
      walk(path, stem, true, recursive, found);
    }
    return sorted(found.filter(({ isFolder }) => isFolder).map(({ shown }) => shown));
  },
);

builtin("Sys.glob", "paths, dirmark = FALSE", [pathsArg("invalid 'paths' argument"), arg.flag], (patterns, mark) => {
  const paths = patterns.flatMap((pattern) => pattern === null ? [] : expandWildcards(pattern));
  return characterVector(
    toNativeElements(paths.map((path) => mark && !path.endsWith("/") && isDirectory(path) ? `${path}/` : path)),
  );
});
