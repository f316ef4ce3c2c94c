/** The directives of a `NAMESPACE` file. */
import type { Call, RValue, SourceFile } from "../../../runtime/values/mod.ts";
import type { Place } from "../step.ts";
import { truthOf } from "./conditions.ts";
import { compilePattern } from "./patterns.ts";
import * as syntax from "./syntax.ts";

export interface Entry {
  readonly name: string;
  readonly place: Place;
  /** Under a condition that cannot be decided here, so it proves no fault. */
  readonly isUncertain: boolean;
}

export interface Import extends Entry {
  readonly kind: "all" | "objects" | "classes" | "methods";
  /** What is taken, by its local name; for `all`, what is left out. */
  readonly objects: ReadonlyMap<string, string>;
}

/** Its `name` is that of the function. */
export interface S3Method extends Entry {
  readonly generic: string;
  readonly className: string;
  /** The `pkg` of `S3method(pkg::generic, ...)`. */
  readonly delayedFor: string | undefined;
}

export interface DynamicLibrary extends Entry {
  /** The variables that the directive itself names. */
  readonly variables: readonly string[];
  readonly registers: boolean;
  readonly prefix: string;
  readonly suffix: string;
}

export class Namespace {
  readonly exports: Entry[] = [];
  readonly exportPatterns: RegExp[] = [];
  readonly exportedClasses: Entry[] = [];
  readonly classPatterns: RegExp[] = [];
  readonly exportedMethods: Entry[] = [];
  readonly imports: Import[] = [];
  readonly s3Methods: S3Method[] = [];
  readonly libraries: DynamicLibrary[] = [];
  readonly problems: { readonly place: Place; readonly message: string }[] = [];

  constructor(source: SourceFile) {
    const { statements, error } = syntax.parseCode(source);
    for (const { code, place } of statements) this.read(code, place, false);
    if (error) this.problems.push(error);
  }

  matchesExportPattern(name: string): boolean {
    return this.exportPatterns.some((pattern) => pattern.test(name));
  }

  private read(code: RValue, outer: Place, isUncertain: boolean, variable?: string): void {
    const place = code.type === "language" ? syntax.placeOf(code) : outer;
    const complain = (message: string) => void this.problems.push({ place, message });
    if (code.type !== "language") return complain(`unknown namespace directive: ${syntax.codeText(code)}`);
    const directive = syntax.nameOf(code.fn);
    const names = code.args.map((x) => syntax.nameOf(x) ?? syntax.codeText(x));
    const entry = (name: string): Entry => ({ name, place, isUncertain });
    const entries = () =>
      names.filter(Boolean).map((name) => ({ ...entry(name), place: syntax.placeOfSymbol(code, name, 0) }));
    const patterns = () => names.flatMap((name) => compilePattern(name) ?? complain(`invalid pattern '${name}'`) ?? []);
    switch (directive) {
      case "if": {
        const truth = truthOf(code.args[0]);
        const branches = truth === undefined ? code.args.slice(1) : code.args.slice(truth ? 1 : 2).slice(0, 1);
        return branches.forEach((branch) => this.read(branch, place, isUncertain || truth === undefined));
      }
      case "{":
        return code.args.forEach((inner) => this.read(inner, place, isUncertain));
      case "<-":
      case "=":
        return code.args.slice(1).forEach((inner) => this.read(inner, place, isUncertain, names[0]));
      case "export":
        return void this.exports.push(...entries());
      case "exportPattern":
        return void this.exportPatterns.push(...patterns());
      case "exportClassPattern":
        return void this.classPatterns.push(...patterns());
      case "exportClass":
      case "exportClasses":
        return void this.exportedClasses.push(...entries());
      case "exportMethods":
        return void this.exportedMethods.push(...entries());
      case "import": {
        const objects = new Map(excepted(code).map((name) => [name, name]));
        const packages = names.filter((_, i) => code.names?.[i] !== "except");
        return void this.imports.push(...packages.map((name) => ({ ...entry(name), kind: "all" as const, objects })));
      }
      case "importFrom":
      case "importClassFrom":
      case "importClassesFrom":
      case "importMethodsFrom": {
        if (!names[0]) return complain(`${directive} needs the name of a package`);
        const kind = directive === "importFrom" ? "objects" : directive === "importMethodsFrom" ? "methods" : "classes";
        const objects = new Map(names.map((name, i) => [code.names?.[i] || name, name] as const).slice(1));
        objects.delete("");
        return void this.imports.push({ ...entry(names[0]), kind, objects });
      }
      case "S3method": {
        if (names.length < 2 || names.length > 3) return complain(`bad 'S3method' directive: ${syntax.codeText(code)}`);
        const qualified = syntax.isQualified(code.args[0]) ? code.args[0].args.map(syntax.nameOf) : [];
        const generic = qualified[1] ?? names[0], className = names[1];
        const method = entry(names[2] ?? `${generic}.${className}`);
        return void this.s3Methods.push({ ...method, generic, className, delayedFor: qualified[0] });
      }
      case "useDynLib":
        if (!names[0]) return complain("useDynLib needs the name of a library");
        return void this.libraries.push({ ...entry(names[0]), ...routinesOf(code, names, variable) });
      default:
        return complain(`unknown namespace directive: ${syntax.codeText(code)}`);
    }
  }
}

function excepted(directive: Call): string[] {
  const except = syntax.argumentOf(directive, "except");
  return (except?.type === "language" ? except.args : [except]).flatMap((x) => syntax.nameOf(x) ?? []);
}

function routinesOf(directive: Call, names: string[], variable: string | undefined) {
  const fixes = syntax.argumentOf(directive, ".fixes");
  const [prefix = "", suffix = ""] = fixes?.type === "symbol" ? [fixes.name] : syntax.stringsOf(fixes);
  const listed = names.map((name, i) => directive.names?.[i] || name).slice(1).filter((name) => name[0] !== ".");
  const variables = [...listed, ...listed.map((name) => prefix + name + suffix), ...(variable ? [variable] : [])];
  return { variables, registers: syntax.isTrue(syntax.argumentOf(directive, ".registration")), prefix, suffix };
}
