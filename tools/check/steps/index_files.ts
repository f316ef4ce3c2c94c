import { baseName } from "../source/files.ts";
import { about, step } from "../step.ts";
import { closingWith, listed, quoted } from "../wording.ts";

const DEMO_INDEX = "demo/00Index";

export default step({
  name: "index-files",
  title: "index information",
  rules: {
    "empty-index": {
      level: "WARNING",
      why: "library(help = ) and demo() list what these files say.",
      hint: "Fill it in. An INDEX file may simply be deleted.",
      log: (_, findings) => findings.map(({ message }) => message),
    },
    "demo-not-indexed": {
      level: "WARNING",
      why: "demo() lists only the demos in demo/00Index.",
      hint: "Add a line with its name, a tab or three spaces, and its title.",
      log: listed("Demos with missing or empty index information:"),
    },
    "indexed-demo-missing": {
      level: "WARNING",
      why: "demo() would offer a demo that is not there.",
      hint: "Remove the line.",
      log: listed("Demo index entries without corresponding demo:"),
    },
  },
  *find({ tree }) {
    if (tree.entry("INDEX")?.size === 0) yield about("INDEX", "empty-index", "Empty file ‘INDEX’.");
    if (tree.inFolder("demo").length === 0) return;
    if (!tree.entry(DEMO_INDEX)?.size) {
      return yield about(DEMO_INDEX, "empty-index", "Empty or missing file ‘demo/00Index’.");
    }
    const entries = tree.source(DEMO_INDEX).text.split("\n").map((line) => /^(\S+)\s*(.*)/.exec(line));
    const demos = new Map(tree.inFolder("demo", /\.[Rr]$/).map((file) => [baseName(file).slice(0, -2), file]));
    for (const [item, file] of demos) {
      if (entries.some((entry) => entry?.[1] === item && entry[2] !== "")) continue;
      yield { ...about(file, "demo-not-indexed", `the demo has no title in ${DEMO_INDEX}`), item };
    }
    for (const [index, entry] of entries.entries()) {
      if (entry === null || demos.has(entry[1])) continue;
      const place = { file: DEMO_INDEX, line: index + 1, column: 1 };
      yield { rule: "indexed-demo-missing", place, item: entry[1], message: `there is no demo ${quoted(entry[1])}` };
    }
  },
  log: closingWith(
    "See sections ‘The INDEX file’ and ‘Package subdirectories’ in the",
    "‘Writing R Extensions’ manual.",
  ),
});
