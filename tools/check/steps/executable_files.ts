import { about, step } from "../step.ts";
import { listed, seeManual } from "../wording.ts";

const PROGRAM = /^(\x7fELF|MZ[\x90P]\0|\xcf\xfa\xed\xfe|\xce\xfa\xed\xfe)/;

export default step({
  name: "executable-files",
  title: "for executable files",
  rules: {
    "executable-file": {
      level: "WARNING",
      why: "A compiled program cannot be reviewed, and runs on one platform only.",
      hint: "Ship its source instead, or list it in a top-level file named BinaryFiles.",
      log: listed(
        "Found the following executable (file|files):",
        "Source packages should not contain undeclared executable files.",
        ...seeManual("section", "Package structure"),
      ),
    },
  },
  find({ tree }) {
    const declared = tree.source("BinaryFiles").text.split("\n").map((line) => line.trim());
    return tree.files
      .filter(({ path, size }) => size >= 4 && !/\.(R|Rd|o)$/.test(path) && !declared.includes(path))
      .filter(({ path }) => PROGRAM.test(tree.start(path, 4)))
      .map(({ path }) => about(path, "executable-file", "the package holds a compiled program"));
  },
});
