import { step } from "../step.ts";
import { indented } from "../wording.ts";

export default step({
  name: "syntax",
  title: "R files for syntax errors",
  rules: {
    "syntax-error": {
      level: "ERROR",
      why: "R cannot parse the file. The steps that follow see only the code before the error.",
      hint: "Correct the syntax.",
      log: (_, findings) =>
        findings.flatMap(({ place, item }) => [`Error in file '${place.file}':`, ...indented(item!.split("\n"))]),
    },
  },
  applies: ({ hasCode }) => hasCode,
  find: ({ code }) =>
    code.flatMap(({ error }) =>
      error ? [{ rule: "syntax-error", place: error.place, message: error.message, item: error.asInR }] : []
    ),
});
