import { versionsCompare } from "../../package/description.ts";
import { BASE_PACKAGES } from "../libraries/standard.ts";
import { R_VERSION } from "../../../runtime/version.ts";
import { type LogWriter, step } from "../step.ts";
import { filled, forCount, quoted, seeManual } from "../wording.ts";

function paragraph(heading: string, ...opening: string[]): LogWriter {
  return (items) => {
    const start = forCount(heading, items.length);
    const list = items.length === 1 ? quoted(items[0]) : items.map((item) => `'${item}'`).join(", ");
    const fits = items.length === 1 || start.length + list.length < 75;
    return [...opening, ...fits ? [`${start} ${list}`] : [start, ...filled(list, 2)], ""];
  };
}

export default step({
  name: "dependencies",
  title: "package dependencies",
  rules: {
    "required-unavailable": {
      level: "ERROR",
      why: "A package cannot be installed without those in its Depends, Imports and LinkingTo fields.",
      hint: "Install it, add its library to R_LIBS, or check with --no-install.",
      log: paragraph("(Package|Packages) required but not available:"),
    },
    "required-version": {
      level: "ERROR",
      why: "The installed version does not meet the requirement in DESCRIPTION.",
      hint: "Install a suitable version, or loosen the requirement.",
      log: paragraph("(Package|Packages) required and available but unsuitable (version|versions):"),
    },
    "suggested-unavailable": {
      level: "NOTE",
      why: "Examples and tests that use a suggested package cannot be checked without it. " +
        "With _R_CHECK_FORCE_SUGGESTS_=true this is an error.",
      hint: "Install it for a complete check.",
      log: paragraph("(Package|Packages) suggested but not available for checking:"),
    },
    "enhanced-unavailable": {
      level: "NOTE",
      why: "What this package does for a package that it enhances cannot be checked without that one.",
      hint: "Install it for a complete check.",
      log: paragraph("(Package|Packages) which this enhances but not available for checking:"),
    },
    "vignette-builder-undeclared": {
      level: "ERROR",
      why: "The package that builds the vignettes is a dependency like any other.",
      hint: "Add it to Suggests.",
      log: paragraph("VignetteBuilder (package|packages) not declared:"),
    },
    "vignette-builder-unavailable": {
      level: "WARNING",
      why: "The vignettes cannot be built without it.",
      hint: "Install it, or check with --ignore-vignettes.",
      log: paragraph("VignetteBuilder (package|packages) required for checking but not installed:"),
    },
    "import-undeclared": {
      level: "ERROR",
      why: "R installs the packages that DESCRIPTION requires, not those that NAMESPACE imports from.",
      hint: "Add it to Imports.",
      log: paragraph("Namespace (dependency|dependencies) missing from DESCRIPTION Imports/Depends entries:"),
    },
  },
  applies: ({ options }) => options.install,
  *find(pkg) {
    const { description, libraries } = pkg;
    const forcesSuggests = /^(true|yes|1|t)$/i.test(Deno.env.get("_R_CHECK_FORCE_SUGGESTS_") ?? "");
    for (const dependency of description.dependencies("Depends", "Imports", "LinkingTo", "Suggests", "Enhances")) {
      const { name: item, field, operator, version, entry } = dependency;
      if (item === "R" || item === pkg.name || !dependency.isWellFormed) continue;
      const installed = libraries.find(item), place = pkg.placeOfField(field, item);
      const missing = { place, item, message: `package ${quoted(item)} is not installed` };
      if (field === "Enhances") {
        if (!installed) yield { ...missing, rule: "enhanced-unavailable" };
      } else if (field === "Suggests") {
        if (!installed) yield { ...missing, rule: "suggested-unavailable", level: forcesSuggests ? "ERROR" : "NOTE" };
      } else if (!installed) yield { ...missing, rule: "required-unavailable" };
      else if (versionsCompare(installed.version || R_VERSION, operator, version) === false) {
        yield {
          rule: "required-version",
          place,
          item,
          message: `${entry} is required, but ${installed.version} is installed`,
        };
      }
    }
    const declared = description.packages("Depends", "Imports", "Suggests");
    for (const item of pkg.options.ignoreVignettes ? [] : description.packages("VignetteBuilder")) {
      if (item === pkg.name) continue;
      const place = pkg.placeOfField("VignetteBuilder", item), builder = `the vignette builder ${quoted(item)}`;
      if (!declared.includes(item)) {
        yield { rule: "vignette-builder-undeclared", place, item, message: `${builder} is not among the dependencies` };
      } else if (!libraries.find(item)) {
        yield { rule: "vignette-builder-unavailable", place, item, message: `${builder} is not installed` };
      }
    }
    const implied = BASE_PACKAGES.filter((name) => name !== "methods" && name !== "stats4");
    const required = [...implied, ...description.packages("Depends", "Imports")];
    for (const { name: item, place, isUncertain } of pkg.namespace.imports) {
      if (required.includes(item) || isUncertain) continue;
      yield {
        rule: "import-undeclared",
        place,
        item,
        message: `${quoted(item)} is imported but not in Imports or Depends`,
      };
    }
  },
  log(lines, findings) {
    if (findings.some(({ rule, level }) => (level ?? this.rules[rule as keyof typeof this.rules].level) === "ERROR")) {
      return [...lines, ...seeManual("section", "The DESCRIPTION file")];
    }
    const lacksBuilder = findings.some(({ rule }) => rule === "vignette-builder-unavailable");
    return [...lacksBuilder ? ["Skipping vignette re-building"] : [], ...lines.slice(0, -1)];
  },
});
