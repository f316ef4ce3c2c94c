import { BASE_PACKAGES } from "../libraries/standard.ts";
import { argumentOf, calleeOf, callsIn, codeText, placeOf, stringOf } from "../source/syntax.ts";
import { step } from "../step.ts";
import { forCount, listed, quoted, seeManual } from "../wording.ts";

const FOREIGN = /^\.(C|Fortran|Call|External|External2|Call\.graphics|External\.graphics)$/;

export default step({
  name: "foreign-calls",
  title: "foreign function calls",
  rules: {
    "foreign-without-package": {
      level: "WARNING",
      why:
        "A routine that is named by a string is looked for in every loaded library, unless NAMESPACE has useDynLib().",
      hint: "Add useDynLib() to NAMESPACE, or PACKAGE = to the call.",
      log: listed("Foreign function (call|calls) without 'PACKAGE' argument:"),
    },
    "foreign-to-base": {
      level: "WARNING",
      why: "The compiled routines of R's own packages are not part of its API.",
      hint: "Call the R function that wraps the routine.",
      log: listed("Foreign function (call|calls) to a base package:"),
    },
    "foreign-to-other": {
      level: "NOTE",
      why: "Another package's routines can change without notice, and a wrong call crashes R.",
      hint: "Call that package's R function, or use R_GetCCallable.",
      log: listed("Foreign function (call|calls) to a different package:"),
    },
    "foreign-undeclared": {
      level: "WARNING",
      why: "The routine belongs to a package that need not be installed.",
      hint: "Add the package to Imports.",
      log: (items) => [
        forCount("Undeclared (package|packages) in foreign function calls:", items.length),
        `   ${items.map(quoted).join(", ")}`,
      ],
    },
    "foreign-dup": {
      level: "NOTE",
      why: "R ignores the DUP argument.",
      hint: "Remove it.",
      log: (items) => [
        forCount("(Call|Calls) with DUP:", items.length),
        ...items.map((item) => `   ${item}`),
        "DUP is no longer supported and will be ignored.",
      ],
    },
  },
  applies: ({ hasCode }) => hasCode,
  *find({ scope, namespace, description, name: ownName }) {
    const own = [ownName, ...namespace.libraries.map(({ name }) => name)];
    for (const call of scope.functions.flatMap(({ literal }) => callsIn(literal))) {
      if (!FOREIGN.test(calleeOf(call)) || call.args.length === 0) continue;
      const place = placeOf(call), given = argumentOf(call, "PACKAGE"), target = stringOf(given);
      const start = `${calleeOf(call)}(${codeText(call.args[0])}, ...`, item = `${start}, PACKAGE = "${target}")`;
      if (argumentOf(call, "DUP")) {
        yield { rule: "foreign-dup", place, item: codeText(call), message: "DUP is ignored" };
      }
      if (given === undefined && stringOf(call.args[0]) !== undefined && namespace.libraries.length === 0) {
        yield {
          rule: "foreign-without-package",
          place,
          item: `${start})`,
          message: "the call has no PACKAGE argument",
        };
      }
      if (target === undefined || own.includes(target)) continue;
      const message = `the routine belongs to package ${quoted(target)}`;
      yield { rule: BASE_PACKAGES.includes(target) ? "foreign-to-base" : "foreign-to-other", place, item, message };
      if (BASE_PACKAGES.includes(target) || description.packages("Depends", "Imports").includes(target)) continue;
      yield {
        rule: "foreign-undeclared",
        place,
        item: target,
        message: `${quoted(target)} is not in Imports or Depends`,
      };
    }
  },
  log(lines, findings) {
    if (findings.every(({ rule }) => rule === "foreign-dup")) return lines;
    if (!findings.some(({ rule }) => rule === "foreign-to-base")) {
      return [...lines, ...seeManual("chapter", "System and foreign language interfaces")];
    }
    return [
      ...lines,
      "Packages should not make .C/.Call/.External/.Fortran calls to a base",
      "package. They are not part of the API, for use only by R itself and",
      "subject to change without notice.",
    ];
  },
});
