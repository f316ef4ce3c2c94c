/** What the names in a package's code refer to: its namespace, its imports, base, and what it attaches. */
import type { Call } from "../../../runtime/values/mod.ts";
import { storedValues } from "../libraries/installed.ts";
import { type KnownObject, UNKNOWN_OBJECT } from "../libraries/library_package.ts";
import { DEFAULT_PACKAGES, WINDOWS_FUNCTIONS } from "../libraries/standard.ts";
import type { Definition } from "../source/definitions.ts";
import type { Package } from "../source/package.ts";
import { calleeOf, callsIn, formalNames } from "../source/syntax.ts";
import type { Place } from "../step.ts";
import { byCodes, distinct } from "../wording.ts";
import { type UsageProblem, usageProblems } from "./usage.ts";

/** Variables that R itself provides while a function runs. */
const PROVIDED = new Set(
  `.Generic .Method .Class .Group .defined .target .nextMethod .Random.seed last.warning .packageName *tmp*
   .__NAMESPACE__. .__S3MethodsTable__. .self .refClassDef`.split(/\s+/),
);

export interface PackageFunction {
  /** An S4 method is `generic,class`. */
  readonly name: string;
  readonly literal: Call;
  readonly place: Place;
  readonly enclosed?: ReadonlySet<string>;
}

function describe({ literal, value, isUncertain }: Definition): KnownObject {
  if (literal === undefined || isUncertain) {
    return value === undefined || isUncertain || /^(language|symbol)$/.test(value.type)
      ? UNKNOWN_OBJECT
      : { kind: "variable" };
  }
  const isGeneric = callsIn(literal.args[1]).some((call) => calleeOf(call) === "UseMethod");
  return { kind: isGeneric ? "generic" : "function", formals: formalNames(literal) };
}

export class Scope {
  private readonly own = new Map<string, KnownObject>();
  private readonly attached: string[];
  /** The imported or attached packages that are not installed, any of which might define a name. */
  readonly unavailable: string[];

  constructor(private readonly pkg: Package) {
    const { definitions, namespace, description, libraries, tree } = pkg;
    const stored = tree.hasFile("R/sysdata.rda") ? storedValues().readWorkspace(tree.absolute("R/sysdata.rda")) : [];
    for (const [name] of stored ?? []) this.own.set(name, UNKNOWN_OBJECT);
    for (const name of namespace.libraries.flatMap(({ variables }) => variables)) this.own.set(name, UNKNOWN_OBJECT);
    for (const [name, definition] of definitions.objects) this.own.set(name, describe(definition));
    this.attached = libraries.closure(description.packages("Depends"), "Depends")
      .filter((name) => !DEFAULT_PACKAGES.includes(name));
    const imported = namespace.imports.filter(({ kind }) => kind === "all").map(({ name }) => name);
    this.unavailable = distinct([...imported, ...this.attached]).filter((name) => !libraries.find(name));
  }

  /** An object of the namespace that the source, or the loaded package, shows to be there. */
  defined(name: string): KnownObject | undefined {
    return this.own.get(name) ?? (this.pkg.session.loadedNames?.has(name) ? UNKNOWN_OBJECT : undefined);
  }

  imported(name: string): KnownObject | undefined {
    for (const { kind, name: from, objects } of this.pkg.namespace.imports.toReversed()) {
      if (kind === "classes" || objects.has(name) === (kind === "all")) continue;
      const found = this.pkg.libraries.find(from)?.exported(objects.get(name) ?? name);
      if (found !== undefined || kind !== "all") return found ?? UNKNOWN_OBJECT;
    }
  }

  /** Whether the package may make an object in a way that only running it would show. */
  mayDefine(name: string): boolean {
    const { definitions, session, isFullyParsed } = this.pkg;
    if (!isFullyParsed) return true;
    if (this.isRoutine(name) || definitions.methods.some(({ generic }) => generic === name)) return true;
    if (definitions.isHinted(name)) return true;
    return definitions.isOpaque && session.loadedNames === undefined && this.isPromised(name);
  }

  private isPromised(name: string): boolean {
    const { namespace, aliases } = this.pkg;
    return aliases.has(name) || [...namespace.exports, ...namespace.s3Methods].some((entry) => entry.name === name);
  }

  /** Whether `useDynLib(.registration = TRUE)` may bind the name: the compiled code has to mention the routine. */
  private isRoutine(name: string): boolean {
    const { namespace, tree } = this.pkg;
    return namespace.libraries.some(({ registers, prefix, suffix }) => {
      if (!registers || !name.startsWith(prefix) || !name.endsWith(suffix)) return false;
      const words = this.pkg.once(
        "words in src",
        () =>
          new Set(
            tree.below("src", /\.(c|cc|cpp|h|hpp|m|mm)$/).flatMap((file) => tree.source(file).text.split(/[^\w.]+/)),
          ),
      );
      const routine = name.slice(prefix.length, name.length - suffix.length);
      // Macros often paste a prefix onto the name.
      return words.has(routine) || words.has(routine.replace(/^[A-Za-z]{1,4}_/, ""));
    });
  }

  /** The object that the package's code finds under a name. */
  lookUp = (name: string, wantsFunction = false): KnownObject | undefined => {
    const { libraries, definitions, description } = this.pkg;
    const fitting = (found: KnownObject | undefined) => wantsFunction && found?.kind === "variable" ? undefined : found;
    let found = fitting(this.defined(name)) ?? fitting(this.imported(name)) ??
      fitting(libraries.find("base")!.exported(name));
    for (const attached of this.attached) found ??= fitting(libraries.find(attached)?.exported(name));
    if (found !== undefined) return found;
    const isKnown = PROVIDED.has(name) || WINDOWS_FUNCTIONS.has(name) || definitions.declaredGlobals.has(name) ||
      this.mayDefine(name) || description.isTrue("LazyData") && this.pkg.dataSets.some((data) => data.name === name);
    return isKnown ? UNKNOWN_OBJECT : undefined;
  };

  isExported(name: string): boolean {
    const { namespace } = this.pkg;
    const listed = this.pkg.once("exports", () => {
      // Exporting the methods of a generic that the package makes exports the generic.
      const generics = namespace.exportedMethods.filter((entry) => this.pkg.definitions.generics.has(entry.name));
      return new Set([...namespace.exports, ...generics].map((entry) => entry.name));
    });
    return listed.has(name) || namespace.matchesExportPattern(name) && this.defined(name) !== undefined;
  }

  /** The package's closures by name, then its S4 methods. */
  get functions(): readonly PackageFunction[] {
    return this.pkg.once("functions", () => {
      const { objects, methods, coercions } = this.pkg.definitions;
      const named = [...methods, ...coercions.map((coercion) => ({ ...coercion, generic: "coerce" }))]
        .map((method) => ({ ...method, name: `${method.generic},${method.signature?.join("-") ?? "ANY"}` }));
      return [[...objects.values()], named].flatMap((group) =>
        group.flatMap(({ literal, ...rest }) => literal ? [{ ...rest, literal }] : [])
          .sort((a, b) => byCodes(a.name, b.name))
      );
    });
  }

  get problems(): readonly UsageProblem[] {
    return this.pkg.once(
      "usage problems",
      () =>
        this.functions.flatMap(({ name, literal, enclosed }) => usageProblems(name, literal, this.lookUp, enclosed)),
    );
  }
}
