import { about, step } from "../step.ts";
import { listed } from "../wording.ts";

const KNOWN = /^(\.Rbuildignore|\.Rinstignore|vignettes\/\.install_extras|\.aspell(\/.*)?)$/;

export default step({
  name: "hidden-files",
  title: "for hidden files and directories",
  rules: {
    "hidden-file": {
      level: "NOTE",
      why: "Hidden files mostly belong to an editor or a version control system, not to the package.",
      hint: "List it in .Rbuildignore.",
      log: listed(
        "Found the following hidden files and directories:",
        "These were most likely included in error. See section ‘Package",
        "structure’ in the ‘Writing R Extensions’ manual.",
      ),
    },
  },
  find: ({ tree }) =>
    tree.entries.filter(({ name, path }) => name[0] === "." && !KNOWN.test(path))
      .sort((a, b) => Number(a.isFolder) - Number(b.isFolder))
      .map(({ path, isFolder }) =>
        about(path, "hidden-file", `the package holds a hidden ${isFolder ? "folder" : "file"}`)
      ),
});
