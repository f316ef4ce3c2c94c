import { about, step } from "../step.ts";
import { listed } from "../wording.ts";

export default step({
  name: "source-package",
  title: "if this is a source package",
  rules: {
    "installed-package": {
      level: "ERROR",
      why: "An installed package no longer has the source files that the check reads.",
      hint: "Check the package's source, or remove the Built field.",
      log: () => "Only *source* packages can be checked.",
    },
    "object-file": {
      level: "WARNING",
      why: "`make` would take an object file from another machine for up to date, and link it.",
      hint: "Delete it. Building the package leaves such files out.",
      log: (items, [{ group }]) => [
        `Subdirectory ‘${group}’ contains apparent object files/libraries`,
        `  ${items.join(" ")}`,
        "Object files/libraries should not be included in a source package.",
      ],
    },
    "unlikely-source-file": {
      level: "WARNING",
      why: "Without a Makefile or Makevars, R compiles the sources in src and has no use for other files there.",
      hint: "Remove the file, or list it in .Rbuildignore.",
      log: listed("Subdirectory ‘src’ contains:", "These are unlikely file names for src files."),
    },
  },
  *find(pkg) {
    const { tree, description, location } = pkg;
    if (description.get("Built") !== "") {
      yield {
        rule: "installed-package",
        place: pkg.placeOfField("Built"),
        message: "the package is already installed",
      };
    }
    if (!location.isTarball && (pkg.options.install || location.asBuilt)) return;
    const objects = tree.below("src", /\.(a|o|so|sl|dll|dylib)$/);
    for (const file of objects) {
      const finding = about(file, "object-file", "the package holds an object file");
      yield { ...finding, item: file.slice("src/".length), group: `${location.folderName}/src` };
    }
    if (tree.hasFile("configure") || tree.inFolder("src", /^Make(file|vars)/).length > 0) return;
    const likely = /\.([cfmCM]|cc|cpp|f90|f95|mm|h|hpp|o|so|def|inc)$|\/(install\.libs\.R|symbols\.rds|\..*)$/;
    for (const file of tree.inFolder("src").filter((path) => !likely.test(path))) {
      yield { ...about(file, "unlikely-source-file", "this is no source file"), item: file.slice(4) };
    }
  },
});
