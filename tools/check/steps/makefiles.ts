/** The steps about what `Makevars`, Makefiles and `configure` say. */
import type { SourceTree } from "../source/files.ts";
import type { Package } from "../source/package.ts";
import { type Place, step } from "../step.ts";
import { groupsOf, indented, itemsOf, listed, quoted } from "../wording.ts";

export function makefilesOf(tree: SourceTree): string[] {
  return tree.files.filter(({ name, folder }) => /^Make(file|vars)(\.in)?$/.test(name) && folder !== "inst/doc")
    .map(({ path }) => path);
}

/** The lines of a Makefile or script, joined where they continue and without comments. */
function linesOf(tree: SourceTree, file: string): { text: string; place: Place }[] {
  let line = 1;
  return tree.source(file).text.split(/(?<!\\)\n/).map((whole) => {
    const place = { file, line, column: 1 };
    line += whole.split("\n").length;
    return { text: whole.replaceAll("\\\n", " ").replace(/(^|\s)#.*/, ""), place };
  });
}

function makevarsLines({ tree }: Package) {
  return tree.inFolder("src", /^Makevars(\.in)?$/).slice(-1).flatMap((file) => linesOf(tree, file));
}

const hasMakevars = (pkg: Package) => pkg.tree.inFolder("src", /^Makevars(\.in)?$/).length > 0;
const LANGUAGE_FLAGS = "(?:CPP|C|CXX|CXX\\d\\d|F|FC|OBJC|OBJCXX)FLAGS";
const UNPORTABLE_FLAG = /^-(O.*|W(?!l,).*|w|ansi|pedantic|traditional|f.*|m.*|std.*|isystem|x|cpp|g|pipe|q)$/;

export const compilerFlags = step({
  name: "compiler-flags",
  title: "compilation flags in Makevars",
  rules: {
    "unportable-flags": {
      level: "WARNING",
      why: "These flags belong to one compiler, and how much to optimise or warn is the user's choice.",
      hint: "Move them to your own ~/.R/Makevars.",
      log: (_, findings) =>
        groupsOf(findings).flatMap((
          [name, flags],
        ) => [`Non-portable flags in variable '${name}':`, ...indented(itemsOf(flags))]),
    },
    "overriding-flags": {
      level: "WARNING",
      why: "This variable holds the settings of the user's R.",
      hint: "Set the variable with the prefix PKG_ instead.",
      log: listed("Variables overriding user/site settings:"),
    },
  },
  applies: hasMakevars,
  *find(pkg) {
    let depth = 0;
    for (const { text, place } of makevarsLines(pkg)) {
      depth += Number(/^\s*ifn?(eq|def)\b/.test(text)) - Number(/^\s*endif\b/.test(text));
      const [, prefix, name, value] = new RegExp(`^(PKG_)?(${LANGUAGE_FLAGS})\\s*[:+]?=(.*)`).exec(text) ?? [];
      if (name === undefined || depth > 0) continue;
      const item = value.replace(/`.*?`|\$\(.*?\)/g, "").split(/\s+/).filter((flag) => UNPORTABLE_FLAG.test(flag)).join(
        " ",
      );
      if (prefix === undefined) {
        yield { rule: "overriding-flags", place, item: `${name}: ${value.trim()}`, message: `${name} is overridden` };
      } else if (item !== "") {
        yield { rule: "unportable-flags", place, group: prefix + name, item, message: `non-portable flags ${item}` };
      }
    }
  },
});

export const gnuExtensions = step({
  name: "gnu-make",
  title: "for GNU extensions in Makefiles",
  rules: {
    "gnu-make-extension": {
      level: "WARNING",
      why: "R may be built with a `make` other than GNU's.",
      hint: "Write it portably, or add `SystemRequirements: GNU make` to DESCRIPTION.",
      log: listed(
        "Found the following file(s) containing GNU extensions:",
        "Portable Makefiles do not use GNU extensions such as +=, :=, $(shell),",
        "$(wildcard), ifeq ... endif, .NOTPARALLEL See section ‘Writing portable",
        "packages’ in the ‘Writing R Extensions’ manual.",
      ),
    },
    "gnu-make-required": {
      level: "NOTE",
      why: "Users need GNU make to install the package.",
      hint: "No change is needed.",
    },
  },
  applies: ({ tree }) => makefilesOf(tree).length > 0,
  *find(pkg) {
    if (/GNU [Mm]ake/.test(pkg.description.get("SystemRequirements"))) {
      const place = pkg.placeOfField("SystemRequirements");
      return yield { rule: "gnu-make-required", place, message: "GNU make is a SystemRequirements." };
    }
    for (const { text, place } of makefilesOf(pkg.tree).flatMap((file) => linesOf(pkg.tree, file))) {
      const found = /[+:]=|\$\((shell|wildcard)\b|^ifn?(eq|def)\b|^\.NOTPARALLEL/.exec(text);
      if (found === null) continue;
      const message = `${quoted(found[0])} is a GNU extension`;
      yield { rule: "gnu-make-extension", place: { ...place, column: found.index + 1 }, item: place.file, message };
    }
  },
});

export const includeDirectives = step({
  name: "make-includes",
  title: "include directives in Makefiles",
  rules: {
    "unquoted-include": {
      level: "NOTE",
      why: "`include` cannot quote its path, and R_HOME may have a space in it.",
      hint: "Pass the file to make with -f instead.",
      log: listed("Found the following Makefile(s) with an include directive with a pathname using R_HOME:"),
    },
  },
  applies: ({ tree }) => makefilesOf(tree).some((file) => /Makefile/.test(file)),
  find: ({ tree }) =>
    makefilesOf(tree).flatMap((file) => linesOf(tree, file)).filter(({ text }) => /^\s*-?include .*R_HOME/.test(text))
      .map(({ place }) => ({ rule: "unquoted-include", place, item: place.file, message: "the path uses R_HOME" })),
});

export const linearAlgebra = step({
  name: "blas-lapack",
  title: "for portable use of $(BLAS_LIBS) and $(LAPACK_LIBS)",
  rules: {
    "library-order": {
      level: "WARNING",
      why: "LAPACK needs BLAS, and BLAS the Fortran libraries; some linkers need each named after its user.",
      hint: "Write $(LAPACK_LIBS) $(BLAS_LIBS) $(FLIBS).",
      log: (items) => indented(items),
    },
  },
  applies: hasMakevars,
  *find(pkg) {
    for (const { text, place } of makevarsLines(pkg).filter(({ text }) => /^\s*PKG_LIBS/.test(text))) {
      for (const [first, next] of [["LAPACK_LIBS", "BLAS_LIBS"], ["BLAS_LIBS", "FLIBS"]]) {
        if (!new RegExp(`\\$[({]${first}(?!.*\\$[({]${next})`).test(text)) continue;
        const message = `apparently using $(${first}) without following $(${next}) in ${quoted(place.file)}`;
        yield { rule: "library-order", place, message };
      }
    }
  },
});

/** `R` or `Rscript` where a command starts, either bare or with an unquoted `R_HOME` before it. */
const R_COMMAND =
  /(?<=(?:^\s*@?|[`;|&]|\$\((?:shell )?|\bthen )\s*)(\$[({]?R_HOME[)}]?\/bin\S*\/)?R(script)?(?=\s+(-|CMD|\S+\.R\b))/;

export const flagVariables = step({
  name: "make-variables",
  title: "use of PKG_*FLAGS in Makefiles",
  rules: {
    "unused-flags": {
      level: "NOTE",
      why: "The variable is for a language that the package has no sources in.",
      hint: "Use PKG_CPPFLAGS for the preprocessor, or remove the line.",
      log: (items) => indented(items),
    },
  },
  applies: hasMakevars,
  *find(pkg) {
    const languages = [["PKG_CFLAGS", /\.c$/, "C"], ["PKG_CXXFLAGS", /\.(cc|cpp)$/, "C++"]] as const;
    for (const [name, sources, language] of languages) {
      const line = makevarsLines(pkg).find(({ text }) => new RegExp(`^${name}\\s*[:+]?=\\s*\\S`).test(text));
      if (line === undefined || pkg.tree.below("src", sources).length > 0) continue;
      yield {
        rule: "unused-flags",
        place: line.place,
        message: `${line.place.file}: ${name} set without any ${language} files`,
      };
    }
  },
});

function bareCalls({ tree }: Package) {
  const files = [...tree.inFolder("", /^(configure|cleanup)$/), ...tree.inFolder("src", /^Make(file|vars)(\.in)?$/)];
  return files.flatMap((file) => linesOf(tree, file)).flatMap(({ text, place }) => {
    const found = R_COMMAND.exec(text);
    if (found === null) return [];
    const message = `${place.file}:${place.line}: ${found[0]} is called ${
      found[1] ? "without quotes" : "from the PATH"
    }`;
    return [{ rule: "bare-r-command" as const, place: { ...place, column: found.index + 1 }, message }];
  });
}

/** R CMD check has no such step, so it has a line in the log only when it finds something. */
export const rCommands = step({
  name: "r-commands",
  title: "use of R in configure and Makefiles",
  rules: {
    "bare-r-command": {
      level: "NOTE",
      why: "The R on the PATH need not be the one that installs the package, and R_HOME may have a space in it.",
      hint: 'Write "${R_HOME}/bin/Rscript", with the quotes.',
    },
  },
  applies: (pkg) => bareCalls(pkg).length > 0,
  find: bareCalls,
});
