import { about, step } from "../step.ts";
import { listed, quoted, seeManual } from "../wording.ts";

const SEE = seeManual("section", "Package structure");
const RENAME = "Please rename the files and try again.";
const INVALID = /[\p{Cc}"*:<>?\\|]|^(con|prn|aux|clock\$|nul|lpt[1-9]|com[1-9])(\.|$)/iu;
const LONGEST_TAR_PATH = 100;

export default step({
  name: "file-names",
  title: "for portable file names",
  rules: {
    "invalid-file-name": {
      level: "ERROR",
      why: 'Windows allows neither the characters "*:<>?\\| nor the names of its devices, such as con and nul.',
      hint: "Rename the file.",
      log: listed(
        "Found the following (file with a non-portable file name|files with non-portable file names):",
        "These are not valid file names on all R platforms.",
        RENAME,
        ...SEE,
      ),
    },
    "file-name-case": {
      level: "ERROR",
      part: 1,
      why: "On Windows and macOS, names that differ only in case are the same file.",
      hint: "Rename one of the two.",
      log: listed(
        "Found the following files with duplicate lower-cased file names:",
        "File names must not differ just by case to be usable on all R",
        "platforms.",
        RENAME,
        ...SEE,
      ),
    },
    "unportable-file-name": {
      level: "WARNING",
      part: 2,
      why: "Spaces and characters outside ASCII do not survive every file system and shell.",
      hint: "Use ASCII letters, digits, dots, hyphens and underscores.",
      log: listed(
        "Found the following (file with a non-portable file name|files with non-portable file names):",
        "These are not fully portable file names.",
        ...SEE,
      ),
    },
    "long-path": {
      level: "NOTE",
      part: 3,
      why: `Not every tar program stores a path of more than ${LONGEST_TAR_PATH} bytes.`,
      hint: "Shorten the path.",
      log: listed(
        "Found the following non-portable file (path|paths):",
        "",
        "Tarballs are only required to store paths of up to 100 bytes and cannot",
        "store those of more than 256 bytes, with restrictions including to 100",
        "bytes for the final component.",
        ...SEE,
      ),
    },
  },
  *find({ tree, buildIgnore, name: packageName }) {
    const seen = new Map<string, string>();
    for (const { path, name } of tree.entries) {
      if (buildIgnore.lists(path)) continue;
      if (INVALID.test(name)) yield about(path, "invalid-file-name", "the name is not valid on Windows");
      const twin = seen.get(path.toLowerCase());
      if (twin) yield about(path, "file-name-case", `the name differs from ${quoted(twin)} only in case`);
      seen.set(path.toLowerCase(), path);
      if (/[^-A-Za-z0-9._!#$%&+,;=@^(){}'[\]]/.test(name)) {
        yield about(path, "unportable-file-name", "the name is not fully portable");
      }
      const item = `${packageName}/${path}`;
      if (item.length > LONGEST_TAR_PATH) {
        yield { ...about(path, "long-path", `the path is ${item.length} bytes long`), item };
      }
    }
  },
});
