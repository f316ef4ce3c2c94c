import { about, step } from "../step.ts";
import { filled, quoted } from "../wording.ts";

export default step({
  name: "left-over-files",
  title: "for left-over files",
  rules: {
    "left-over-file": {
      level: "NOTE",
      why: "The file is a draft: a commit message, or a help page that prompt() wrote at the top of the package.",
      hint: "Delete it, or move the page to man.",
      log: (
        items,
      ) => [
        "The following files look like leftovers:",
        ...filled(items.map(quoted).join(", "), 2),
        "Please remove them from your package.",
      ],
    },
  },
  find: ({ tree, location }) =>
    tree.files.filter(({ path }) => /svn-commit[^/]*\.tmp$|^[^/]*\.[Rr]d$/.test(path))
      .map(({ path }) => ({
        ...about(path, "left-over-file", "the file looks like a leftover"),
        item: `${location.folderName}/${path}`,
      })),
});
