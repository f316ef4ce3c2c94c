import { step } from "../step.ts";

export default step({
  name: "package-directory",
  title: "package directory",
  rules: {
    "build-ignore-pattern": {
      level: "NOTE",
      why: "Each line of .Rbuildignore is a Perl regular expression, and a bad one stops R CMD build.",
      hint: "Write ^name$ for a file, and \\.ext$ where a shell would have *.ext.",
    },
  },
  find: ({ buildIgnore }) =>
    buildIgnore.invalidLines.map((line) => ({
      rule: "build-ignore-pattern",
      place: { file: ".Rbuildignore", line, column: 1 },
      message: `line ${line} of .Rbuildignore is not a valid regular expression`,
    })),
});
