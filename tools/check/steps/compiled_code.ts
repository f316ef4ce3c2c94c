import { join, posix } from "node:path";
import type { SourceFile } from "../../../runtime/values/mod.ts";
import { type ActiveCode, activeCode } from "../analysis/c_source.ts";
import { readTextIfPresent } from "../libraries/installed.ts";
import { baseName } from "../source/files.ts";
import type { Package } from "../source/package.ts";
import { placeAt } from "../source/syntax.ts";
import { type Finding, step } from "../step.ts";
import { byCodes, distinct, groupsOf, quoted } from "../wording.ts";

type RuleName = "terminates-r" | "writes-to-terminal" | "system-random";
type Found = Finding<RuleName>;

const CALLS = "abort|exit|_exit|_Exit|quick_exit|printf|vprintf|puts|putchar|s?rand|s?random|[dls]rand48|rand_r";
const C_USE = new RegExp(
  `(?<![\\w.>]|(?<!\\bstd)::)(?:(${CALLS})(?=\\s*\\()|(stdout|stderr)\\b|(cout|cerr)(?=\\s*<<))`,
  "g",
);
const FORTRAN_USE =
  /^(?![cC*]\W|\s*!)[ \d\t]*(?:if\s*\(.*\)\s*)?\b(stop\b(?!\s*=)|print\b(?!\s*=)|(?:write|read)(?=\s*\(\s*[*\d]))/gim;
/** A type before the name makes it a declaration of the package's own. */
const DECLARATION = /\b(?!return\b|else\b|do\b)[A-Za-z_]\w*[ \t*&]+$/;

function ruleFor(name: string): RuleName {
  return /abort|exit/i.test(name) ? "terminates-r" : /rand/.test(name) ? "system-random" : "writes-to-terminal";
}

function use(source: SourceFile, offset: number, name: string, language: string, via: string): Found {
  const shown = language === "C++" && /^c(out|err)$/.test(name) ? `std::${name}` : name;
  const message = `compiled code uses ${quoted(shown)}${source.name === via ? "" : `, through ${via}`}`;
  const group = `Found ${quoted(shown)}, possibly from ${quoted(shown)} (${language})`;
  return {
    rule: ruleFor(name),
    place: placeAt(source, offset),
    message,
    group,
    item: baseName(via).replace(/\w+$/, "o"),
  };
}

/** A source file and the headers that it includes, from the package and from those it links to. */
function withHeaders(pkg: Package, file: string, macros: string[]): Map<SourceFile, ActiveCode> {
  const { tree, libraries, description } = pkg;
  const linked = description.packages("LinkingTo").flatMap((name) => libraries.find(name)?.folder ?? []);
  const find = (from: string, header: string): SourceFile | undefined => {
    const folders = [posix.dirname(from), "src", "inst/include", ...linked.map((folder) => join(folder, "include"))];
    for (const path of folders.map((folder) => posix.join(folder, header))) {
      if (tree.hasFile(path)) return tree.source(path);
      const text = path[0] === "/" ? pkg.once(path, () => readTextIfPresent(path)) : undefined;
      if (text !== undefined) return pkg.once(`header ${path}`, () => ({ name: path, text }));
    }
  };
  const sources = new Set([tree.source(file)]), code = new Map<SourceFile, ActiveCode>();
  for (const source of sources) {
    code.set(source, pkg.once(source, () => activeCode(source.text, macros)));
    for (const header of code.get(source)!.includes.map((name) => find(source.name, name))) {
      if (header) sources.add(header);
    }
  }
  return code;
}

/** The name of the function whose body holds an offset, going by the layout that headers usually have. */
function enclosingFunction(text: string, offset: number): string {
  const heads = text.slice(Math.max(0, offset - 4000), offset)
    .matchAll(/\b(?!if\b|for\b|while\b|switch\b|catch\b)(\w+)\s*\([^;{}]*\)[\s\w]*\{/g);
  return [...heads].at(-1)?.[1] ?? "";
}

function* usesInC(pkg: Package, file: string, macros: string[]): Generator<Found> {
  const code = withHeaders(pkg, file, macros), own = code.get(pkg.tree.source(file))!;
  const redefined = new Set([...code.values()].flatMap((active) => active.macros.map(({ name }) => name)));
  const words = new Set(own.text.match(/\w+/g)), language = file.endsWith(".c") ? "C" : "C++";
  for (const [source, active] of code) {
    const pieces = [{ body: active.text, offset: 0, name: "" }, ...active.macros.filter(({ name }) => words.has(name))];
    for (const { body, offset, name: macro } of pieces) {
      for (const { 0: name, index } of body.matchAll(C_USE)) {
        if (redefined.has(name) || DECLARATION.test(body.slice(Math.max(0, index - 60), index))) continue;
        if (active !== own && macro === "" && !words.has(enclosingFunction(body, index))) continue;
        const found = use(source, offset + index, name, /^c(out|err)$/.test(name) ? language : "C", file);
        // Whether a header's code ends up in the library is less sure.
        yield active === own && pkg.options.install ? found : { ...found, level: "NOTE" };
      }
    }
  }
}

export default step({
  name: "compiled-code",
  title: "compiled code",
  rules: {
    "terminates-r": {
      level: "WARNING",
      why: "The call ends the user's R session, and unsaved work with it.",
      hint: "Call Rf_error().",
    },
    "writes-to-terminal": {
      level: "NOTE",
      why:
        "The output bypasses R's console, so it is lost in a GUI and cannot be captured. Fortran's stop also ends R.",
      hint: "Use Rprintf() or REprintf(); in Fortran, intpr(), dblepr() or rexit().",
    },
    "system-random": {
      level: "NOTE",
      why: "set.seed() has no effect on the system's generator, whose quality varies.",
      hint: "Use unif_rand() between GetRNGstate() and PutRNGstate().",
    },
  },
  applies: ({ tree }) => tree.inFolder("src", /\.([cf]|cc|cpp|f90|f95)$/).length > 0,
  *find(pkg) {
    const { tree } = pkg, makevars = tree.source("src/Makevars").text + tree.source("src/Makevars.in").text;
    const macros = [...makevars.matchAll(/-D(\w+)/g)].map(([, name]) => name);
    for (const file of tree.inFolder("src", /\.(c|cc|cpp)$/)) {
      yield* usesInC(pkg, file, macros).filter(({ group }) => !macros.some((name) => group!.includes(quoted(name))));
    }
    for (const source of tree.inFolder("src", /\.(f|f90|f95)$/).map((file) => tree.source(file))) {
      for (const { 0: whole, 1: word, index } of source.text.matchAll(FORTRAN_USE)) {
        if (source.name.endsWith(".f") && /^[cC*]/.test(whole)) continue;
        yield use(source, index + whole.length - word.length, word.toLowerCase(), "Fortran", source.name);
      }
    }
  },
  log: (_, findings, { name }) =>
    findings.length === 0 ? [] : [
      `File ${quoted(`${name}/libs/${name}.so`)}:`,
      ...groupsOf(findings).sort(([a], [b]) => byCodes(a, b)).flatMap(([heading, uses]) => {
        const objects = distinct(uses.map(({ item }) => quoted(item!)));
        return [`  ${heading}`, `    ${objects.length > 1 ? "Objects" : "Object"}: ${objects.join(", ")}`];
      }),
      "",
      "Compiled code should not call entry points which might terminate R nor",
      "write to stdout/stderr instead of to the console, nor use Fortran I/O",
      "nor system RNGs.",
      "",
      "See ‘Writing portable packages’ in the ‘Writing R Extensions’ manual.",
    ],
});
