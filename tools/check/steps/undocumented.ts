import { DEFAULT_PACKAGES } from "../libraries/standard.ts";
import type { S4Method } from "../source/definitions.ts";
import type { Package } from "../source/package.ts";
import { formalNames } from "../source/syntax.ts";
import { type Finding, startOf, step } from "../step.ts";
import { byCodes, filled, listed, named, quoted, seeManual } from "../wording.ts";

type Found = Finding<"undocumented-object" | "undocumented-data" | "undocumented-class" | "undocumented-method">;

const WHY = "Whatever a user can reach needs a help page with an \\alias for it.";

/** The classes of a method in the order of its generic's arguments, if that is known. */
export function orderedSignature(pkg: Package, { generic, signature, signatureNames, literal }: S4Method) {
  if (signature === undefined || signatureNames.every((name) => name === "")) return signature;
  const definition = pkg.definitions.generics.get(generic)?.literal ?? literal;
  const formals = definition && formalNames(definition).filter((name) => name !== "...");
  return signatureNames.every((name, i) => name === "" || formals?.[i] === name) ? signature : undefined;
}

const withoutTrailingAny = (text: string) => text.replace(/(,ANY)+(?=-method$)/, "");

function isForeign({ scope, libraries }: Package, name: string): boolean {
  const isStandard = ["base", ...DEFAULT_PACKAGES].some((home) => libraries.find(home)!.exported(name));
  return isStandard || scope.imported(name) !== undefined;
}

function* s4Faults(pkg: Package): Generator<Found> {
  const { definitions, namespace, aliases, scope } = pkg;
  for (const { name, place } of definitions.classes.values()) {
    const isExported = namespace.exportedClasses.some((entry) => entry.name === name) ||
      [...namespace.classPatterns, ...namespace.exportPatterns].some((pattern) => pattern.test(name));
    if (!isExported || aliases.has(`${name}-class`)) continue;
    yield {
      rule: "undocumented-class",
      place,
      item: name,
      message: `class ${quoted(name)} has no \\alias{${name}-class}`,
    };
  }
  const documented = new Set([...aliases].map(withoutTrailingAny));
  for (const method of definitions.methods.toSorted((a, b) => byCodes(a.generic, b.generic))) {
    const { generic, place } = method, signature = orderedSignature(pkg, method)?.join();
    // The methods of a primitive are in force everywhere.
    const isPrimitive = /primitive|syntax/.test(pkg.libraries.find("base")!.exported(generic)?.kind ?? "");
    const isExported = isPrimitive || namespace.exportedMethods.some(({ name }) => name === generic) ||
      definitions.generics.has(generic) && scope.isExported(generic);
    const alias = `${generic},${signature}-method`;
    // A method whose code is another package's needs no page here.
    if (
      !isExported || signature === undefined || method.literal === undefined ||
      documented.has(withoutTrailingAny(alias))
    ) continue;
    const item = `generic '${generic}' and siglist '${signature}'`;
    yield { rule: "undocumented-method", place, item, message: `the method has no \\alias{${alias}}` };
  }
}

export default step({
  name: "undocumented",
  title: "for missing documentation entries",
  rules: {
    "undocumented-object": {
      level: "WARNING",
      why: WHY,
      hint: "Document it, or stop exporting it.",
      log: named("Undocumented code objects:"),
    },
    "undocumented-data": { level: "WARNING", why: WHY, hint: "Document it.", log: named("Undocumented data sets:") },
    "undocumented-class": {
      level: "WARNING",
      why: WHY,
      hint: "Add the alias to a page, or stop exporting the class.",
      log: named("Undocumented S4 classes:"),
    },
    "undocumented-method": {
      level: "WARNING",
      why: WHY,
      hint: "Add the alias to the page of the generic or the class.",
      log: listed("Undocumented S4 methods:"),
    },
  },
  applies: ({ hasCode, tree }) => hasCode || tree.hasFolder("data"),
  *find(pkg) {
    const { definitions, namespace, aliases, scope, description, options } = pkg;
    const data = pkg.dataSets.filter(({ name, isUncertain }) => !aliases.has(name) && !isUncertain)
      .map(({ name, file }) => ({
        place: startOf(file),
        item: name,
        message: `data set ${quoted(name)} is not documented`,
      }));
    const candidates = new Set([...definitions.objects.keys(), ...pkg.session.loadedNames ?? []]);
    for (const { name } of namespace.exports) {
      if (scope.imported(name) === undefined && scope.mayDefine(name)) candidates.add(name);
    }
    const objects = [...candidates].filter((name) => name[0] !== "." && scope.isExported(name) && !aliases.has(name))
      // A function of another package that is only made generic is documented there.
      .filter((name) => definitions.objects.has(name) && !definitions.generics.has(name) || !isForeign(pkg, name))
      .map((name) => ({
        place: definitions.objects.get(name)?.place ?? startOf("NAMESPACE"),
        item: name,
        message: `${quoted(name)} is exported but not documented`,
      }));
    // Lazy data sets are objects of the attached package too.
    const lazy = description.isTrue("LazyData") && options.install ? data : [];
    for (const found of [...objects, ...lazy].sort((a, b) => byCodes(a.item, b.item))) {
      yield { ...found, rule: "undocumented-object" };
    }
    for (const found of data) yield { ...found, rule: "undocumented-data" };
    yield* s4Faults(pkg);
  },
  log(lines, findings) {
    if (lines.length === 0) return [];
    const s4 = findings.some(({ rule }) => /class|method/.test(rule)) ? " (including S4 classes and methods)" : "";
    return [
      ...lines,
      ...filled(`All user-level objects in a package${s4} should have documentation entries.`),
      ...seeManual("chapter", "Writing R documentation files"),
    ];
  },
});
