/** The checks of the functions that R calls when it loads, attaches and detaches a package. */
import type { Package } from "../source/package.ts";
import { argumentOf, calleeOf, callsIn, codeText, formalNames, placeOf } from "../source/syntax.ts";
import type { Finding, Rule } from "../step.ts";
import { filled, groupsOf, quoted } from "../wording.ts";

const note = (why: string, hint: string): Rule => ({ level: "NOTE", why, hint });

export const HOOK_RULES = {
  "hook-arguments": note(
    "Package startup functions should have two arguments with names starting with ‘lib’ and ‘pkg’, respectively.",
    "Write function(libname, pkgname).",
  ),
  "hook-attaches": note(
    "Package startup functions should not change the search path.",
    "Import from the package, or put it in Depends.",
  ),
  "hook-prints": note(
    "Package startup functions should use ‘packageStartupMessage’ to generate messages.",
    "Call packageStartupMessage() in .onAttach, so that users can silence it.",
  ),
  "hook-message-on-load": note(
    "A namespace is also loaded for `::` and by other packages, whose users do not expect its messages.",
    "Move the message to .onAttach.",
  ),
  "hook-lists-packages": note(
    "Package startup functions should not call ‘installed.packages’.",
    "It is slow; use system.file() or requireNamespace().",
  ),
  "detach-arguments": note(
    "Package detach functions should have one argument with name starting with ‘lib’.",
    "Write function(libpath).",
  ),
  "detach-unloads": note(
    "Package detach functions should not call ‘library.dynam.unload’.",
    "Do that in .onUnload: the namespace may still be in use.",
  ),
  "last-lib-unexported": note("R calls .Last.lib only if it is exported.", "Rename it to .onDetach."),
};

type HookRule = keyof typeof HOOK_RULES;

function ruleForCall(hook: string, callee: string): HookRule | undefined {
  if (hook === ".onDetach" || hook === ".Last.lib") {
    return callee === "library.dynam.unload" ? "detach-unloads" : undefined;
  }
  if (/^(library|require)$/.test(callee)) return "hook-attaches";
  if (/^(cat|message|print|writeLines)$/.test(callee)) return "hook-prints";
  if (callee === "installed.packages") return "hook-lists-packages";
  return callee === "packageStartupMessage" && hook === ".onLoad" ? "hook-message-on-load" : undefined;
}

export function* hookFaults({ definitions, scope }: Package): Generator<Finding<HookRule>> {
  for (const hook of [".onLoad", ".onAttach", ".onDetach", ".Last.lib"]) {
    const { literal, place } = definitions.objects.get(hook) ?? {};
    if (literal === undefined || place === undefined) continue;
    if (hook === ".Last.lib" && !scope.isExported(hook)) {
      yield { rule: "last-lib-unexported", place, message: ".Last.lib will not be used unless it is exported" };
    }
    const formals = formalNames(literal).join(", "), starts = hook === ".onLoad" || hook === ".onAttach";
    if (!(starts ? /^lib[^,]*, pkg[^,]*$/ : /^lib[^,]*$/).test(formals) && !formals.includes("...")) {
      const message = `${hook} has wrong argument list ${quoted(formals)}`;
      yield { rule: starts ? "hook-arguments" : "detach-arguments", place, message, group: hook };
    }
    for (const call of callsIn(literal.args[1])) {
      const rule = ruleForCall(hook, calleeOf(call));
      if (rule === undefined || rule === "hook-prints" && (argumentOf(call, "file") ?? argumentOf(call, "con"))) {
        continue;
      }
      const item = codeText(call);
      yield { rule, place: placeOf(call), group: hook, item, message: `${hook} calls ${calleeOf(call)}()` };
    }
  }
}

function paragraph(findings: readonly Finding[], folder: string, topic: string): string[] {
  if (findings.length === 0) return [];
  const files = [...Map.groupBy(findings, ({ place }) => place.file)].flatMap(([file, inFile]) => [
    `File ${quoted(`${folder}/${file}`)}:`,
    ...groupsOf(inFile).flatMap(([hook, faults]) => {
      const calls = faults.flatMap(({ item }) => item === undefined ? [] : [`    ${item}`]);
      const wrong = faults.filter(({ item }) => item === undefined).map(({ message }) => `  ${message}`);
      return [...wrong, ...calls.length > 0 ? [`  ${hook} calls:`] : [], ...calls];
    }),
    "",
  ]);
  const advice = Object.entries(HOOK_RULES)
    .filter(([name, { why }]) => why.startsWith("Package") && findings.some(({ rule }) => rule === name))
    .flatMap(([, { why }]) => filled(why, 0, 2));
  return [...files, ...advice, `See section ‘Good practice’ in '?${topic}'.`];
}

/** The paragraphs of the log about the hooks. */
export function hookParagraphs(findings: readonly Finding[], folder: string): string[][] {
  const matching = (pattern: RegExp) => findings.filter(({ rule }) => pattern.test(rule));
  return [
    paragraph(matching(/^hook-/), folder, ".onAttach"),
    [
      ...matching(/^last-lib/).map(({ message }) => `NB: ${message}`),
      ...paragraph(matching(/^detach-/), folder, ".Last.lib"),
    ],
  ];
}
