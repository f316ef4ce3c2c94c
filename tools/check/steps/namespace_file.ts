import { step } from "../step.ts";
import { seeManual } from "../wording.ts";

export default step({
  name: "namespace-file",
  title: "package namespace information",
  rules: {
    "namespace-syntax": {
      level: "ERROR",
      why: "NAMESPACE looks like R, but holds only directives such as export() and importFrom(), and `if`.",
      hint: "Correct the directive.",
      log: (items) => [
        "Invalid NAMESPACE file, parsing gives:",
        ...items.map((item) => `Error: ${item}`),
        "",
        ...seeManual("section", "Package namespaces"),
      ],
    },
  },
  applies: ({ tree, options, namespace }) =>
    tree.hasFile("NAMESPACE") && (options.install || namespace.problems.length > 0),
  find: ({ namespace }) =>
    namespace.problems.map(({ place, message }) => ({ rule: "namespace-syntax", place, message })),
});
