import { about, step } from "../step.ts";
import { listed } from "../wording.ts";

export default step({
  name: "permissions",
  title: "for sufficient/correct file permissions",
  rules: {
    "unreadable-file": {
      level: "ERROR",
      why: "The owner must be able to read every file, and to read, write and enter every folder.",
      hint: "Run chmod u+rwX on it.",
      log: listed(
        "Found the following files with insufficient permissions:",
        "Permissions should be at least 700 for directories and 400 for files.",
        "Please fix permissions and try again.",
      ),
    },
    "script-not-executable": {
      level: "WARNING",
      why: "R runs configure and cleanup as programs.",
      hint: "Run chmod +x on it.",
      log: listed(
        "The following files should most likely be executable (for the owner):",
        "Please fix their permissions",
      ),
    },
  },
  *find({ tree }) {
    for (const { path, mode, isFolder } of tree.entries) {
      const needed = isFolder ? 0o700 : 0o400;
      if ((mode & needed) !== needed) yield about(path, "unreadable-file", "its owner lacks permissions");
      if (/^(configure|cleanup)$/.test(path) && !(mode & 0o100)) {
        yield about(path, "script-not-executable", "the script is not executable");
      }
    }
  },
});
