/** Finds where code uses other packages. */
import type { Call, RValue } from "../../../runtime/values/mod.ts";
import { BASE_PACKAGES } from "../libraries/standard.ts";
import type { Package } from "../source/package.ts";
import { argumentOf, callsIn, isQualified, isTrue, nameOf, placeOf, stringOf } from "../source/syntax.ts";
import type { Finding, Level, Place, Rule } from "../step.ts";
import { namedBriefly, quoted } from "../wording.ts";

export interface PackageUse {
  readonly how: "::" | ":::" | "library" | "loadNamespace" | "data";
  readonly name: string;
  /** What follows the colons. */
  readonly object: string;
  readonly place: Place;
}

function useIn(call: Call): Omit<PackageUse, "place"> | undefined {
  const callee = nameOf(call.fn), argument = () => argumentOf(call, "package", ["package"]);
  const use = (how: PackageUse["how"], name: string | undefined, object = "") =>
    name ? { how, name, object } : undefined;
  if (isQualified(call as RValue)) return use(callee as "::" | ":::", nameOf(call.args[0]), nameOf(call.args[1]));
  if (callee === "library" || callee === "require") {
    return use("library", isTrue(argumentOf(call, "character.only")) ? stringOf(argument()) : nameOf(argument()));
  }
  if (callee === "loadNamespace" || callee === "requireNamespace") return use("loadNamespace", stringOf(argument()));
  return callee === "data" ? use("data", stringOf(argumentOf(call, "package"))) : undefined;
}

export function packageUses(code: readonly RValue[]): PackageUse[] {
  return code.flatMap((x) => callsIn(x)).flatMap((call) => {
    const use = useIn(call);
    return use === undefined || use.name === "..." ? [] : [{ ...use, place: placeOf(call) }];
  });
}

const HEADINGS = {
  import: "'::' or ':::' (import|imports) not declared from:",
  library: "'library' or 'require' (call|calls) not declared from:",
  namespace: "'loadNamespace' or 'requireNamespace' (call|calls) not declared from:",
  data: "'data(package=)' (call|calls) not declared from:",
};
const KINDS = {
  "::": "import",
  ":::": "import",
  library: "library",
  loadNamespace: "namespace",
  data: "data",
} as const;

type UndeclaredRule<Where extends string> = `undeclared-${keyof typeof HEADINGS}-in-${Where}`;

/** The rules about undeclared packages, for one kind of code. */
export function undeclaredRules<Where extends string>(where: Where, level: Level) {
  const rule = (heading: string): Rule => ({
    level,
    why: `A package that is used in the ${where} but not named in DESCRIPTION is not installed along with this one.`,
    hint: where === "code" ? "Add it to Imports, or to Suggests if it is optional." : "Add it to Suggests.",
    log: namedBriefly(heading),
  });
  const rules = Object.entries(HEADINGS).map(([kind, heading]) => [`undeclared-${kind}-in-${where}`, rule(heading)]);
  return Object.fromEntries(rules) as Record<UndeclaredRule<Where>, Rule>;
}

export function undeclaredUses<Where extends string>(
  pkg: Package,
  where: Where,
  uses: readonly PackageUse[],
): Finding<UndeclaredRule<Where>>[] {
  // The code of a package has to declare the S4 packages, which a session may lack.
  const implied = BASE_PACKAGES.filter((name) => where !== "code" || name !== "methods" && name !== "stats4");
  const declared = [pkg.name, ...implied, ...pkg.description.packages("Depends", "Imports", "Suggests", "Enhances")];
  return uses.filter(({ name }) => !declared.includes(name)).map(({ how, name, place }) => ({
    rule: `undeclared-${KINDS[how === "loadNamespace" && where !== "code" ? "library" : how]}-in-${where}` as const,
    place,
    item: name,
    message: `package ${quoted(name)} is used but not declared in DESCRIPTION`,
  }));
}
