import type { RValue } from "../../../runtime/values/mod.ts";
import { type PackageUse, packageUses, undeclaredRules, undeclaredUses } from "../analysis/package_uses.ts";
import { DEFAULT_PACKAGES, WINDOWS_FUNCTIONS } from "../libraries/standard.ts";
import { statIfPresent } from "../source/files.ts";
import type { Package } from "../source/package.ts";
import { callsIn, isFunctionLiteral } from "../source/syntax.ts";
import { type Finding, type Rule, step } from "../step.ts";
import { byCodes, namedBriefly, quoted, quotedList } from "../wording.ts";

const SEE_COLONS = "  See the note in ?`:::` about the use of this operator.";
const REMOVE = "  Please remove these calls from your code.";

const rules = {
  ...undeclaredRules("code", "WARNING"),
  "library-of-depends": {
    level: "NOTE",
    why: "The packages in Depends are attached before this one is.",
    hint: "Remove the call.",
    log: (items) =>
      items.length === 1
        ? [`'library' or 'require' call to ${quoted(items[0])} which was already attached by Depends.`, REMOVE]
        : [
          "'library' or 'require' calls to packages already attached by Depends:",
          ...quotedList(items.sort()),
          REMOVE,
        ],
  },
  "library-in-code": {
    level: "NOTE",
    why: "Attaching a package changes the user's search path, and with it what their own code means.",
    hint: "Test with requireNamespace(), and call pkg::name.",
    log: (items) => [
      ...items.length === 1
        ? [`'library' or 'require' call to ${quoted(items[0])} in package code.`]
        : ["'library' or 'require' calls in package code:", ...quotedList(items.sort())],
      "  Please use :: or requireNamespace() instead.",
      "  See section 'Suggested packages' in the 'Writing R Extensions' manual.",
    ],
  },
  "unused-import": {
    level: "NOTE",
    why: "Every user has to install the packages in Imports. Only uses in functions and in NAMESPACE count.",
    hint: "Remove it from Imports, or import from it in NAMESPACE.",
    log: namedBriefly(
      "(Namespace|Namespaces) in Imports field not imported from:",
      "  All declared Imports should be used.",
    ),
  },
  "depends-not-imported": {
    level: "NOTE",
    why: "The packages in Depends are not attached when this one is used through `::`.",
    hint: "Add import() or importFrom() to NAMESPACE.",
    log: namedBriefly(
      "(Package|Packages) in Depends field not imported from:",
      "  These packages need to be imported from (in the NAMESPACE file)",
      "  for when this namespace is loaded but not attached.",
    ),
  },
  "not-exported": {
    level: "WARNING",
    why: "The call fails with the version of that package that is installed.",
    hint: "Check the spelling, and the version that you require.",
    log: namedBriefly("Missing or unexported (object|objects):"),
  },
  "needless-triple-colon": {
    level: "NOTE",
    why: "The object is exported.",
    hint: "Use `::`.",
    log: namedBriefly("':::' (call|calls) which should be '::':", SEE_COLONS),
  },
  "triple-colon-missing": {
    level: "NOTE",
    why: "The installed version of that package has no such object.",
    hint: "Use what the package exports.",
    log: namedBriefly("Missing (object imported by a ':::' call|objects imported by ':::' calls):"),
  },
  "triple-colon-private": {
    level: "NOTE",
    why: "What a package does not export can change or go in any release.",
    hint: "Use what the package exports, or ask its maintainer to export this.",
    log: namedBriefly("Unexported (object imported by a ':::' call|objects imported by ':::' calls):", SEE_COLONS),
  },
  "triple-colon-self": {
    level: "NOTE",
    why: "A package's code sees all of its own objects.",
    hint: "Use the name alone.",
    log: (items) => [
      "There are ::: calls to the package's namespace in its code. A package",
      "  almost never needs to use ::: for its own objects:",
      ...quotedList(items.sort(byCodes)),
    ],
  },
  "triple-colon-unavailable": {
    level: "NOTE",
    why: "The package is not installed, so the object cannot be looked up.",
    hint: "Use what the package exports.",
    log: namedBriefly(
      "Unavailable (namespace imported from by a ':::' call|namespaces imported from by ':::' calls):",
      SEE_COLONS,
    ),
  },
} satisfies Record<string, Rule>;

type Found = Finding<keyof typeof rules>;

function useFault(pkg: Package, { how, name, object, place }: PackageUse): Found | undefined {
  const found = (rule: Found["rule"], item: string, problem: string) => (
    { rule, place, item, message: `${quoted(item)} ${problem}` }
  );
  if (name === pkg.name) return how === ":::" ? found("triple-colon-self", object, "is the package's own") : undefined;
  if (how === "library") {
    if (pkg.description.packages("Depends").includes(name)) {
      return found("library-of-depends", name, "is already attached");
    }
    return name === "base" ? undefined : found("library-in-code", name, "is attached by package code");
  }
  const other = pkg.libraries.find(name), item = name + how + object;
  if (how === "::") {
    const isMissing = other !== undefined && other.exported(object) === undefined && !WINDOWS_FUNCTIONS.has(object);
    return isMissing ? found("not-exported", item, "is missing or not exported") : undefined;
  }
  if (how !== ":::") return undefined;
  if (other === undefined) return found("triple-colon-unavailable", name, "is not installed");
  if (other.exported(object) !== undefined) return found("needless-triple-colon", item, "is exported");
  if (!other.defines(object)) return found("triple-colon-missing", item, "does not exist");
  const sharesMaintainer = other.description?.get("Maintainer") === pkg.description.get("Maintainer");
  return sharesMaintainer ? undefined : found("triple-colon-private", item, "is not exported");
}

function* unusedPackages(pkg: Package): Generator<Found> {
  const { description, namespace, libraries } = pkg;
  const literals = pkg.code.flatMap(({ statements }) => statements)
    .flatMap(({ code }) => callsIn(code, (call) => !isFunctionLiteral(call)).filter(isFunctionLiteral));
  const imported = namespace.imports.map(({ name }) => name);
  const used = [...imported, ...packageUses(literals).filter(({ how }) => how[0] === ":").map(({ name }) => name)];
  // A package whose compiled routines are called has to be in Imports, so that it is installed.
  const linked = description.packages("LinkingTo");
  for (const item of description.packages("Imports")) {
    if (used.includes(item) || linked.includes(item) || item === "base") continue;
    if (item === "methods" && pkg.definitions.classes.size + pkg.definitions.methods.length > 0) continue;
    const message = `${quoted(item)} is in Imports, but nothing is imported from it`;
    yield { rule: "unused-import", place: pkg.placeOfField("Imports", item), item, message };
  }
  for (const item of description.packages("Depends")) {
    const folder = libraries.find(item)?.folder;
    const isAlwaysThere = item === "base" || item !== "methods" && DEFAULT_PACKAGES.includes(item);
    const hasOnlyData = folder !== undefined && !statIfPresent(`${folder}/R`);
    if (used.includes(item) || isAlwaysThere || hasOnlyData) continue;
    const message = `${quoted(item)} is in Depends, but nothing is imported from it`;
    yield { rule: "depends-not-imported", place: pkg.placeOfField("Depends", item), item, message };
  }
}

export default step({
  name: "code-dependencies",
  title: "dependencies in R code",
  rules,
  applies: ({ hasCode }) => hasCode,
  *find(pkg) {
    // Code at top level runs only at installation, and is not in the package that R CMD check then reads.
    const usesIn = (code: readonly RValue[]) => packageUses(code).filter(({ how }) => how !== "data");
    const uses = usesIn(pkg.scope.functions.map(({ literal }) => literal));
    const everything = () => pkg.code.flatMap(({ statements }) => statements.map(({ code }) => code));
    yield* undeclaredUses(pkg, "code", pkg.options.install ? uses : usesIn(everything()));
    yield* uses.flatMap((use) => useFault(pkg, use) ?? []);
    if (pkg.isFullyParsed) yield* unusedPackages(pkg);
  },
});
