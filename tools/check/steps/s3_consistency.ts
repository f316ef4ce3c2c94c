import { apparentGeneric, type Generic, genericNamed, NOT_METHODS_FIELD } from "../analysis/s3_methods.ts";
import { step } from "../step.ts";
import { byCodes, filled, quoted, seeManual } from "../wording.ts";

const SEE = seeManual("section", "Generic functions and methods");
const OPERATOR = /^([-+*/^&|!<>]|%%|%\/%|[=!<>]=)$/;
const DECLARE = `If it is no method, list it in the field ${NOT_METHODS_FIELD} of DESCRIPTION.`;

/** Whether a method takes every call that its generic takes, and takes it the same way. */
function isConsistent(generic: string, declared: readonly string[], method: string, taken: readonly string[]): boolean {
  if (OPERATOR.test(generic) && declared.length === taken.length) return true;
  let wanted = generic === "plot" ? declared.filter((name) => name !== "y") : declared;
  // A formula method may name its first argument `formula`.
  if (method.endsWith(".formula")) {
    [wanted, taken] = [wanted, taken].map((names) => names.slice(names[0] === "..." ? 0 : 1));
  }
  const positional = (names: readonly string[]) => names.includes("...") ? names.indexOf("...") : Infinity;
  const leading = wanted.slice(0, Math.min(positional(wanted), positional(taken)));
  return leading.every((name, i) => taken[i] === name) &&
    (taken.includes("...") || wanted.every((name) => taken.includes(name))) &&
    (declared.includes("...") || taken.every((name) => name === "..." || wanted.includes(name)));
}

function signature(formals: readonly string[]): string {
  return `function(${formals.join(", ")})`;
}

export default step({
  name: "s3-consistency",
  title: "S3 generic/method consistency",
  rules: {
    "s3-method-missing": {
      level: "WARNING",
      why: "NAMESPACE registers a method that the code does not define.",
      hint: "Define it, or remove the S3method() directive.",
    },
    "s3-arguments": {
      level: "WARNING",
      why: "A method must have all the arguments of its generic, `...` included, in the same order. " + DECLARE,
      hint: "Give the method the generic's arguments, and add its own after them.",
    },
    "s3-unregistered": {
      level: "NOTE",
      why: "A method that is only exported is not found when the package is loaded but not attached.",
      hint: `Register it with S3method(). ${DECLARE}`,
      log: (items) => [
        "Found the following apparent S3 methods exported but not registered:",
        ...filled(items.sort(byCodes).join(" "), 2),
        ...seeManual("section", "Registering S3 methods"),
      ],
    },
  },
  applies: ({ hasCode }) => hasCode,
  *find(pkg) {
    const { namespace, scope, definitions } = pkg;
    const methods: { generic: Generic; shown: string; name: string }[] = [];
    const registered = new Set(namespace.s3Methods.flatMap((m) => [m.name, `${m.generic}.${m.className}`]));
    for (const { name, generic: genericName, className, place, isUncertain, delayedFor } of namespace.s3Methods) {
      const generic = delayedFor === undefined ? genericNamed(pkg, genericName) : undefined;
      if (generic) methods.push({ generic, name, shown: `${genericName}.${className}` });
      if (isUncertain || scope.unavailable.length > 0 || scope.lookUp(name) !== undefined) continue;
      const message = `declared S3 method '${name}' not found`;
      yield { rule: "s3-method-missing", place, message, item: `Warning: ${message}` };
    }
    for (const { name, place, literal } of definitions.objects.values()) {
      const generic = literal && !registered.has(name) && scope.isExported(name) && apparentGeneric(pkg, name);
      if (!generic) continue;
      methods.push({ generic, name, shown: name });
      const message = `${quoted(name)} looks like a method of ${quoted(generic.name)}, but is not registered`;
      yield { rule: "s3-unregistered", place, item: name, message };
    }
    methods.sort((a, b) => a.generic.rank - b.generic.rank || byCodes(a.generic.name, b.generic.name));
    for (const { generic, name, shown } of methods) {
      const formals = scope.defined(name)?.formals;
      if (!formals || !generic.formals || isConsistent(generic.name, generic.formals, shown, formals)) continue;
      const [wanted, taken] = [generic.formals, formals].map(signature);
      const lines = [`${generic.name}:`, ...filled(wanted, 2, 11), `${shown}:`, ...filled(taken, 2, 11), ""];
      yield {
        rule: "s3-arguments",
        place: definitions.objects.get(name)!.place,
        message: `${quoted(shown)} is ${taken}, but its generic ${quoted(generic.name)} is ${wanted}`,
        item: lines.join("\n"),
      };
    }
  },
  log(lines, findings) {
    const unregistered = findings.filter(({ rule }) => rule === "s3-unregistered").length;
    if (unregistered === findings.length) return lines;
    const at = unregistered === 0 ? lines.length : lines.findIndex((line) => line.startsWith("Found the following"));
    return [...lines.slice(0, at), ...SEE, ...unregistered === 0 ? [] : ["", ...lines.slice(at)]];
  },
});
