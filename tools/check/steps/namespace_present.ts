import { about, step } from "../step.ts";

export default step({
  name: "namespace-present",
  title: "if there is a namespace",
  rules: {
    "namespace-missing": {
      level: "ERROR",
      why: "NAMESPACE says what a package exports and imports, and R code cannot be installed without it.",
      hint: "Write a NAMESPACE file with an export() for each public object.",
      log: () => [
        "All packages need a namespace as from R 3.0.0.",
        "R CMD build will produce a suitable starting point, but it is better to",
        "handcraft a NAMESPACE file.",
      ],
    },
  },
  find: ({ tree, hasCode }) =>
    hasCode && !tree.hasFile("NAMESPACE") ? [about("NAMESPACE", "namespace-missing", "there is no NAMESPACE")] : [],
});
