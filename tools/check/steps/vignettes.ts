/** The steps about `vignettes/` and `inst/doc`. */
import { fieldOf } from "../../../runtime/values/mod.ts";
import { storedValues } from "../libraries/installed.ts";
import { packageUses, undeclaredRules, undeclaredUses } from "../analysis/package_uses.ts";
import { baseName } from "../source/files.ts";
import type { Package } from "../source/package.ts";
import { parseCode } from "../source/syntax.ts";
import { chunksOf } from "../source/vignettes.ts";
import { about, type Level, Skipped, type Step, step } from "../step.ts";
import { filled, forCount, indented, quoted } from "../wording.ts";

const INDEX = "build/vignette.rds";
const STRAY_PLOTS = /^Rplots\.(pdf|ps)$/;

const hasVignettes = ({ vignettes, options }: Package) => vignettes.length > 0 && !options.ignoreVignettes;
const commaList = (items: string[]) => filled(items.map(quoted).join(", "), 2);

/** R CMD check sees a vignette only if its builder is installed. */
function levelFor({ libraries, name }: Package, builder: string): Level {
  return builder === name || libraries.find(builder) ? "WARNING" : "NOTE";
}

export const buildFolder = step({
  name: "build-folder",
  title: "‘build’ directory",
  rules: {
    "listed-vignette-missing": {
      level: "WARNING",
      why: "build/vignette.rds is the index that vignette() uses, and this entry leads nowhere.",
      hint: "Build the package again.",
      log: (items) => ["Output(s) listed in ‘build/vignette.rds’ but not in package:", ...indented(items.map(quoted))],
    },
  },
  applies: ({ tree }) => tree.hasFolder("build"),
  find({ tree }) {
    const index = tree.hasFile(INDEX) ? storedValues().readObject(tree.absolute(INDEX)) : undefined;
    const outputs = index?.type === "list" ? fieldOf(index, "PDF") : undefined;
    return (outputs?.type === "character" ? outputs.data : []).filter(Boolean).map((name) => `inst/doc/${name}`)
      .filter((item) => !tree.hasFile(item))
      .map((item) => ({ ...about(INDEX, "listed-vignette-missing", `it lists ${item}, which is missing`), item }));
  },
});

export const vignetteLeftOvers = step({
  name: "vignette-left-overs",
  title: "for left-overs from vignette generation",
  rules: {
    "stray-plots": {
      level: "WARNING",
      why: "R writes Rplots.pdf when code draws with no device open.",
      hint: "Delete the file.",
      log: (items) => items.map((item) => `  file ${quoted(item)} will not be installed: please remove it`),
    },
  },
  applies: ({ tree }) => tree.inFolder("inst/doc", STRAY_PLOTS).length > 0,
  find: ({ tree }) =>
    tree.inFolder("inst/doc", STRAY_PLOTS).map((file) => about(file, "stray-plots", "the file is a leftover")),
});

export const installedDocuments = step({
  name: "installed-documents",
  title: "installed files from ‘inst/doc’",
  rules: {
    "style-file-in-r": {
      level: "NOTE",
      why: "R has its own copy of this file.",
      hint: "Remove it.",
      log: (
        items,
      ) => [
        `The following files are already in R: ${items.map(quoted).join(", ")}`,
        "Please remove them from your package.",
      ],
    },
    "build-file-installed": {
      level: "NOTE",
      why: "The file serves to build a document, and is of no use to those who read it.",
      hint: "Move it to vignettes, or list it in .Rinstignore.",
      log: (items) => [
        "The following files should probably not be installed:",
        ...commaList(items),
        "",
        "Consider the use of a .Rinstignore file: see ‘Writing R Extensions’,",
        "or move the vignette sources from ‘inst/doc’ to ‘vignettes’.",
      ],
    },
  },
  applies: ({ tree, options }) => tree.hasFolder("inst/doc") && options.install,
  *find({ tree }) {
    for (const file of tree.hasFile(".Rinstignore") ? [] : tree.inFolder("inst/doc")) {
      const item = baseName(file);
      if (/^(jss\.(cls|bst)|Rd\.sty|Sweave\.sty)$/.test(item)) {
        yield { ...about(file, "style-file-in-r", "the file is part of R"), item };
      } else if (/^Makefile$|\.(aux|bbl|blg|dvi|toc|sty|cls|bst)$/.test(item)) {
        yield { ...about(file, "build-file-installed", "the file should not be installed"), item };
      }
    }
  },
});

export const vignetteFiles = step({
  name: "vignette-files",
  title: "files in ‘vignettes’",
  rules: {
    "vignettes-not-built": {
      level: "WARNING",
      why: "Users read the built vignettes, which building the package puts in inst/doc.",
      hint: "Build the package with its vignettes.",
      log: (items) => ["Files in the 'vignettes' directory but no files in 'inst/doc':", ...commaList(items)],
    },
    "no-vignette-builder": {
      level: "NOTE",
      why: "Without a VignetteBuilder field, R builds only Sweave files.",
      hint: "Add `VignetteBuilder: knitr`, and knitr to Suggests.",
    },
  },
  applies: ({ tree, options }) => tree.hasFolder("vignettes") && !options.ignoreVignettes,
  *find(pkg) {
    const { tree, vignettes, description, location } = pkg;
    if (vignettes.length === 0 && description.get("VignetteBuilder") === "") {
      const message = "Package has no Sweave vignette sources and no VignetteBuilder field.";
      yield { ...about("vignettes", "no-vignette-builder", message), item: message };
    }
    if (location.asBuilt || tree.below("inst/doc").length > 0) return;
    for (const file of tree.inFolder("vignettes", /^[^.]/)) {
      yield { ...about(file, "vignettes-not-built", "inst/doc has nothing built from this"), item: baseName(file) };
    }
  },
});

export const vignetteDependencies = step({
  name: "vignette-dependencies",
  title: "for unstated dependencies in vignettes",
  rules: undeclaredRules("vignettes", "NOTE"),
  applies: (pkg) => hasVignettes(pkg) && pkg.options.install,
  find: (pkg) =>
    pkg.vignettes.filter(({ stem }) => pkg.location.asBuilt || pkg.tree.hasFile(`inst/doc/${stem}.R`)).flatMap(
      ({ file }) => {
        const code = chunksOf(pkg.tree.source(file)).flatMap((chunk) =>
          parseCode(chunk).statements.map(({ code }) => code)
        );
        return undeclaredUses(pkg, "vignettes", packageUses(code));
      },
    ),
});

export const builtVignettes = step({
  name: "built-vignettes",
  title: "package vignettes in ‘inst/doc’",
  rules: {
    "vignette-output-missing": {
      level: "WARNING",
      why: "vignette() has nothing to show.",
      hint: "Build the package with its vignettes.",
      log: (items) => [
        forCount("Package (vignette|vignettes) without corresponding single PDF/HTML:", items.length),
        ...indented(items.map(quoted), 3),
        "",
      ],
    },
  },
  applies: (pkg) => hasVignettes(pkg) && pkg.options.install && !pkg.location.asBuilt,
  find: (pkg) =>
    pkg.vignettes.filter(({ stem }) => !["pdf", "html"].some((type) => pkg.tree.hasFile(`inst/doc/${stem}.${type}`)))
      .map(({ file, builder }) => ({
        ...about(file, "vignette-output-missing", "inst/doc has no PDF or HTML of this vignette"),
        item: baseName(file),
        level: levelFor(pkg, builder),
      })),
  log: (lines, _, { tree }) =>
    lines.length > 0 && !tree.hasFolder("inst/doc") ? ["Directory 'inst/doc' does not exist.", ...lines] : lines,
});

function notCarriedOut(name: string, title: string): Step {
  return step({
    name,
    title,
    rules: {},
    applies: (pkg) => hasVignettes(pkg) && pkg.options.install,
    find({ options }) {
      throw new Skipped(options.vignettes ? "rinst does not build vignettes" : "");
    },
  });
}

export const vignetteRuns = [
  notCarriedOut("vignette-code", "running R code from vignettes"),
  notCarriedOut("vignette-rebuild", "re-building of vignette outputs"),
];
