import { HOOK_RULES, hookFaults, hookParagraphs } from "../analysis/hooks.ts";
import { DEFAULT_PACKAGES } from "../libraries/standard.ts";
import type { Package } from "../source/package.ts";
import { argumentOf, calleeOf, callsIn, codeText, placeOf, stringOf } from "../source/syntax.ts";
import { type Finding, type Rule, step } from "../step.ts";
import { byCodes, distinct, filled, forCount, indented, itemsOf, quoted, quotedList } from "../wording.ts";

const note = (why: string, hint: string): Rule => ({ level: "NOTE", why, hint });
const UNDEFINED =
  "The name is not in the package, its imports or base, so the code fails or picks up the user's object.";
const DECLARE = "If it is a column that is evaluated in a data frame, declare it with utils::globalVariables().";

const rules = {
  "library-extension": {
    level: "ERROR",
    part: -1,
    why: "library.dynam() adds the platform's extension itself.",
    hint: "Leave out the extension, or better, use useDynLib() in NAMESPACE.",
  },
  "internal-call": {
    level: "WARNING",
    why: ".Internal() is not part of R's API, and changes without notice.",
    hint: "Call the R function that wraps it.",
  },
  ...HOOK_RULES,
  "unsafe-call": note("The call changes another package's namespace.", "Leave other packages as they are."),
  "undefined-function": note(UNDEFINED, "Check the spelling, or import it in NAMESPACE."),
  "undefined-variable": note(UNDEFINED, `Check the spelling. ${DECLARE}`),
  "undefined-superassignment": note(
    "No enclosing function has the variable, so `<<-` writes to the user's workspace.",
    "Keep the state in an environment of the package.",
  ),
  "call-mismatch": note("The call fails whenever it is reached.", "Compare it with the function's arguments."),
  "partial-argument": note(
    "An abbreviated name breaks when the function gains an argument that starts the same way.",
    "Write the name in full.",
  ),
  "misplaced-dots": note("No enclosing function has the argument `...`.", "Add `...` to the function's arguments."),
  "conflicting-local-functions": note(
    "A call that suits one definition may fail with the other.",
    "Give them the same arguments, or different names.",
  ),
  "bad-assignment": note("Only a name, or a call on a name, can be assigned to.", "Correct the left side."),
} satisfies Record<string, Rule>;

type Found = Finding<keyof typeof rules>;

function* forbiddenCalls(pkg: Package): Generator<Found> {
  for (const { name, literal } of pkg.scope.functions) {
    for (const call of callsIn(literal)) {
      const callee = calleeOf(call), place = placeOf(call);
      if (callee === ".Internal") {
        yield {
          rule: "internal-call",
          place,
          group: name,
          item: calleeOf(call.args[0]),
          message: `${name} calls .Internal()`,
        };
      } else if (/^library\.dynam(\.unload)?$/.test(callee) && /\.(so|sl|dll)$/.test(stringOf(call.args[0]) ?? "")) {
        yield {
          rule: "library-extension",
          place,
          item: codeText(call),
          message: "the library is named with its extension",
        };
      } else if (callee === "assignInNamespace" || callee === "unlockBinding") {
        const formals = callee === "unlockBinding" ? ["sym", "env"] : ["x", "value", "ns"];
        const target = argumentOf(call, formals.at(-1)!, formals);
        if (target !== undefined && codeText(target).includes(`"${pkg.name}"`)) continue;
        yield { rule: "unsafe-call", place, item: codeText(call), message: `possibly unsafe call of ${callee}()` };
      }
    }
  }
}

function homeOf(pkg: Package, name: string): string | undefined {
  return DEFAULT_PACKAGES.find((home) => pkg.libraries.find(home)!.exported(name) !== undefined);
}

function* usageFaults(pkg: Package): Generator<Found> {
  for (const { rule, path, message, place, name } of pkg.scope.problems) {
    const isUndefined = rule.startsWith("undefined"), home = isUndefined ? homeOf(pkg, name) : undefined;
    // A package that cannot be read might define the name.
    if (isUndefined && pkg.scope.unavailable.length > 0) continue;
    const hint = home && rule !== "undefined-superassignment"
      ? `Add importFrom("${home}", "${name}") to NAMESPACE.`
      : rule === "partial-argument"
      ? `Write ${quoted(name)} in full.`
      : undefined;
    yield { rule, place, hint, group: name, message: `${path.join(" : ")}: ${message}` };
  }
}

function usageParagraph(findings: readonly Finding[], pkg: Package): string[] {
  const usage = findings.filter(({ rule }) => /^(undefined|call-|partial|misplaced|conflicting|bad-)/.test(rule))
    .sort((a, b) => Number(b.rule === "partial-argument") - Number(a.rule === "partial-argument"));
  const lines = itemsOf(usage).flatMap((message) => filled(message, 0, 2));
  const names = distinct(
    usage.filter(({ rule }) => /^undefined-(function|variable)/.test(rule)).map(({ group }) => group!),
  );
  if (names.length === 0) return lines;
  lines.push("Undefined global functions or variables:", ...filled(names.sort(byCodes).join(" "), 2));
  const homes = Map.groupBy(names, (name) => homeOf(pkg, name));
  const imports = DEFAULT_PACKAGES.filter((home) => homes.has(home))
    .flatMap((home) => filled(`importFrom("${[home, ...homes.get(home)!].join('", "')}")`, 2, 13));
  if (imports.length === 0) return lines;
  const closing = homes.has("methods")
    ? "to your NAMESPACE file (and ensure that your DESCRIPTION Imports field\ncontains 'methods')."
    : "to your NAMESPACE file.";
  return [...lines, "Consider adding", ...imports, closing];
}

function byFile(findings: readonly Finding[], name: Found["rule"], folder: string): string[] {
  return [...Map.groupBy(findings.filter(({ rule }) => rule === name), ({ place }) => place.file)]
    .flatMap(([file, calls]) => [`File ${quoted(`${folder}/${file}`)}:`, ...indented(itemsOf(calls))]);
}

function warningParagraphs(findings: readonly Finding[], folder: string): string[][] {
  const extensions = itemsOf(findings.filter(({ rule }) => rule === "library-extension"));
  const internal = findings.filter(({ rule }) => rule === "internal-call");
  const callers = distinct(internal.map(({ group }) => group!));
  return [
    extensions.length === 0 ? [] : [
      "Incorrect (un)loading of package shared object.",
      ...byFile(findings, "library-extension", folder),
      "",
      "The system-specific extension for shared objects must not be added.",
      "See ?library.dynam.",
    ],
    internal.length === 0 ? [] : [
      forCount(
        "Found (a .Internal call in the following function|.Internal calls in the following functions):",
        callers.length,
      ),
      ...quotedList(callers),
      "with calls to .Internal functions",
      ...quotedList(itemsOf(internal).sort(byCodes)),
      "",
      "Packages should not call .Internal(): it is not part of the API, for",
      "use only by R itself and subject to change without notice.",
    ],
  ].filter((lines) => lines.length > 0);
}

export default step({
  name: "possible-problems",
  title: "R code for possible problems",
  rules,
  applies: ({ hasCode }) => hasCode,
  find: (pkg) => [...forbiddenCalls(pkg), ...hookFaults(pkg), ...usageFaults(pkg)],
  log(_, findings, pkg) {
    const { folderName } = pkg.location;
    const unsafe = byFile(findings, "unsafe-call", folderName);
    const warnings = warningParagraphs(findings, folderName);
    const notes = [
      ...hookParagraphs(findings, folderName),
      unsafe.length === 0 ? [] : ["Found the following possibly unsafe calls:", ...unsafe],
      usageParagraph(findings, pkg),
    ].filter((lines) => lines.length > 0);
    const bridge = warnings.length > 0 && notes.length > 0
      ? [["In addition to the above warning(s), found the following notes:"]]
      : [];
    return [...warnings, ...bridge, ...notes].flatMap((lines) => ["", ...lines]).slice(1);
  },
});
