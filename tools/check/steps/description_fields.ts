import { PACKAGE_NAME, PACKAGE_VERSION, versionsCompare } from "../../package/description.ts";
import { authorsFaults } from "../analysis/authors.ts";
import { licenceComponents } from "../analysis/licence.ts";
import { BASE_PACKAGES, RECOMMENDED_PACKAGES } from "../libraries/standard.ts";
import { statIfPresent } from "../source/files.ts";
import type { Package } from "../source/package.ts";
import { type Finding, type Rule, step } from "../step.ts";
import { distinct, listed, named, quoted } from "../wording.ts";

const SEE = ["See section 'The DESCRIPTION file' in the 'Writing R Extensions'", "manual."];
const DEPENDENCY_FIELDS = ["Depends", "Imports", "Suggests", "Enhances"];
const TITLE = /([^.]|\.\.\.|\b(et al|etc)\.)$/;
const SENTENCE = /[.!?]['")’”]?$/;
const MAINTAINER = /^([^<>]+<[^\s<>@]+@[^\s<>@]+>|ORPHANED)$/;

const note = (why: string, hint: string, log?: Rule["log"]): Rule => ({ level: "NOTE", part: 2, why, hint, log });

const rules = {
  "encoding-unportable": {
    level: "WARNING",
    why: "Only UTF-8, latin1 and latin2 can be converted on every platform.",
    hint: "Save the files as UTF-8 and declare that.",
    log: (items) => [...items, "", ...SEE, ""],
  },
  "encoding-undeclared": {
    level: "WARNING",
    why: "Without an Encoding field, R cannot tell what bytes outside ASCII mean.",
    hint: "Add `Encoding: UTF-8`.",
    log: named("Unknown encoding with non-ASCII data\nFields with non-ASCII values:", ...SEE, ""),
  },
  "malformed-field": {
    level: "ERROR",
    part: 1,
    why: "R and its repositories read this field by program, so it has a fixed form.",
    hint: "See section 'The DESCRIPTION file' in 'Writing R Extensions'.",
    log: (items) => [...items.flatMap((item) => [item, ""]), ...SEE],
  },
  "malformed-version": note("R orders versions by their numbers.", "Write two or more integers, as in 1.0 or 0.2-1."),
  "title-period": note("A title is a heading, not a sentence.", "Remove the period."),
  "description-sentence": note("The description is shown as a paragraph of prose.", "End it with a period."),
  "licence-nonstandard": note(
    "Tools decide from the License field whether a package may be used and passed on.",
    "Use a name that R knows, such as GPL (>= 2) or MIT + file LICENSE, or write `file LICENSE`.",
    listed("Non-standard license specification:", "Standardizable: FALSE"),
  ),
  "licence-file-missing": note(
    "The License field points to a file that the package does not have.",
    "Add the file, or remove the pointer.",
    (items) => `Invalid license file pointers: ${items.join(" ")}`,
  ),
  "licence-restricted": note(
    "This licence does not allow further terms to be added to it.",
    "Remove `+ file LICENSE`, or write `| file LICENSE` for an alternative.",
    listed("License components with restrictions not permitted:"),
  ),
  "licence-template": note(
    "This licence is a template, to be completed with a year and a copyright holder.",
    "Add `+ file LICENSE`, and a file with YEAR and COPYRIGHT HOLDER fields.",
    listed("License components which are templates and need '+ file LICENSE':"),
  ),
  "authors": note(
    "The author and the maintainer are derived from Authors@R.",
    'Give one person() an email and role = c("aut", "cre").',
  ),
  "not-built": note(
    "A folder may hold files that building would leave out, and lack those that it would add.",
    "Check the built package, or use `rinst check`, which takes a folder as it would be built.",
  ),
  "bug-reports": note("bug.report() opens this field in a browser.", "Give a URL, and put an address in Contact."),
  "repeated-dependency": note(
    "Each of these fields includes the ones after it.",
    "Keep it in one field.",
    named(
      "(Package|Packages) listed in more than one of Depends, Imports, Suggests, Enhances:",
      "A package should be listed in only one of these fields.",
    ),
  ),
  "linking-to-unused": note("LinkingTo only adds a package's headers to the compiler's path.", "Remove the entry."),
} satisfies Record<string, Rule>;

type Found = Finding<keyof typeof rules>;

function* encodingFaults(pkg: Package): Generator<Found> {
  const encoding = pkg.description.get("Encoding");
  if (encoding !== "" && !/^(UTF-8|latin1|latin2)$/.test(encoding)) {
    const message = `Encoding '${encoding}' is not portable`;
    yield { rule: "encoding-unportable", place: pkg.placeOfField("Encoding"), message };
  }
  for (const [item, { value }] of encoding === "" ? pkg.description.fields : []) {
    const [character] = /[^\0-\x7f]/u.exec(value) ?? [];
    if (character === undefined) continue;
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    const shown = /[\p{Z}\p{M}\p{C}]/u.test(character) ? `the invisible character U+${code}` : quoted(character);
    const place = pkg.placeOfField(item), message = `${item} holds ${shown}, but no encoding is declared`;
    yield { rule: "encoding-undeclared", place, item, message };
  }
}

function* malformedFields(pkg: Package): Generator<Found> {
  const { description } = pkg;
  const malformed = (field: string, message: string, item?: string, word?: string): Found => (
    { rule: "malformed-field", place: pkg.placeOfField(field, word), message, item }
  );
  const fails = (field: string, form: RegExp) => description.get(field) !== "" && !form.test(description.get(field));
  if (fails("Package", PACKAGE_NAME)) yield malformed("Package", "Malformed package name");
  if (fails("Maintainer", MAINTAINER)) yield malformed("Maintainer", "Malformed maintainer field.");
  const entries = description.dependencies(...DEPENDENCY_FIELDS);
  const garbled = entries.filter(({ isWellFormed }) => !isWellFormed);
  const infeasible = entries.filter(({ operator }) => operator && versionsCompare("1", operator, "1") === undefined);
  const unversioned = entries.filter(({ version }) => version && !/^(r?\d+[.-]?)+$/.test(version));
  const section = (heading: string, group: typeof entries, advice: string) =>
    group.length === 0 ? [] : [heading, ...group.map(({ entry }) => `  ${entry}`), advice];
  const item = [
    "Malformed Depends or Suggests or Imports or Enhances field.",
    ...section(
      "Offending entries:",
      garbled,
      "Entries must be names of packages optionally followed by '<=' or '>=',\n" +
        "white space, and a valid version number in parentheses.",
    ),
    ...section(
      "Entries with infeasible comparison operator:",
      infeasible,
      "Only operators '<=' and '>=' are possible.",
    ),
    ...section(
      "Entries with infeasible version number:",
      unversioned,
      "Version numbers must be sequences of integers.",
    ),
  ].join("\n");
  for (const { field, entry, name } of distinct([...garbled, ...infeasible, ...unversioned])) {
    yield {
      ...malformed(field, `${quoted(entry)} is malformed`, item, name),
      hint: "Write `name` or `name (>= 1.0)`.",
    };
  }
  const isStandard = [...BASE_PACKAGES, ...RECOMMENDED_PACKAGES].includes(pkg.name);
  if (/^(base|recommended|defunct-base)$/.test(description.get("Priority")) && !isStandard) {
    const advice = "Packages with priorities 'base' or 'recommended' or 'defunct-base' must\nalready be known to R.";
    yield malformed("Priority", "Invalid Priority field.", `Invalid Priority field.\n${advice}`);
  }
}

function* licenceFaults(pkg: Package): Generator<Found> {
  const field = pkg.description.get("License"), place = pkg.placeOfField("License");
  if (field === "") return;
  const components = licenceComponents(field);
  if (components.some(({ isStandard }) => !isStandard)) {
    yield { rule: "licence-nonstandard", place, item: field, message: "Non-standard license specification" };
  }
  for (const { text: item, file, restrictsWithoutLeave, lacksTemplateFile } of components) {
    if (file && !pkg.tree.hasFile(file) && components.every(({ isStandard }) => isStandard)) {
      yield { rule: "licence-file-missing", place, item: file, message: `there is no file ${file}` };
    }
    if (restrictsWithoutLeave) yield { rule: "licence-restricted", place, item, message: `${item} is not permitted` };
    if (lacksTemplateFile) yield { rule: "licence-template", place, item, message: `${item} needs '+ file LICENSE'` };
  }
}

function* dependencyFaults(pkg: Package): Generator<Found> {
  const { description, libraries, tree } = pkg, seen = new Set<string>();
  for (const field of DEPENDENCY_FIELDS) {
    for (const item of description.packages(field)) {
      const place = pkg.placeOfField(field, item);
      if (seen.has(item)) {
        yield { rule: "repeated-dependency", place, item, message: `${quoted(item)} is listed twice` };
      }
      seen.add(item);
    }
  }
  for (const name of description.packages("LinkingTo")) {
    const linked = libraries.find(name), place = pkg.placeOfField("LinkingTo", name);
    if (!tree.hasFolder("src")) {
      yield {
        rule: "linking-to-unused",
        place,
        message: "'LinkingTo' field is unused: package has no 'src' directory",
      };
    } else if (linked && !(linked.folder && statIfPresent(`${linked.folder}/include`))) {
      const message = `'LinkingTo' for ${quoted(name)} is unused as it has no 'include' directory`;
      yield { rule: "linking-to-unused", place, message };
    }
  }
}

export default step({
  name: "description-fields",
  title: "DESCRIPTION meta-information",
  rules,
  applies: ({ tree }) => tree.hasFile("DESCRIPTION"),
  *find(pkg) {
    const { description, location } = pkg;
    const at = (field: string, rule: Found["rule"], message: string) => ({
      rule,
      place: pkg.placeOfField(field),
      message,
    });
    const fails = (field: string, form: RegExp) => description.get(field) !== "" && !form.test(description.get(field));
    yield* encodingFaults(pkg);
    yield* malformedFields(pkg);
    if (fails("Version", PACKAGE_VERSION)) yield at("Version", "malformed-version", "Malformed package version.");
    if (fails("Title", TITLE)) {
      yield at("Title", "title-period", "Malformed Title field: should not end in a period.");
    }
    if (fails("Description", SENTENCE)) {
      const message = "Malformed Description field: should contain one or more complete sentences.";
      yield at("Description", "description-sentence", message);
    }
    // In R CMD check the first of these findings sets the level of all.
    const hasNote = fails("Title", TITLE) || fails("Description", SENTENCE);
    for (const fault of licenceFaults(pkg)) {
      yield !hasNote && /nonstandard|missing/.test(fault.rule) ? { ...fault, level: "WARNING" } : fault;
    }
    if (description.get("Authors@R") !== "") {
      for (const item of authorsFaults(description.get("Authors@R"))) {
        yield { ...at("Authors@R", "authors", item.split("\n").slice(0, 2).join(" ").replace(/ +/g, " ")), item };
      }
    }
    if (!location.asBuilt && description.get("Packaged") === "") {
      yield at("Package", "not-built", "Checking should be performed on sources prepared by ‘R CMD build’.");
    }
    if (fails("BugReports", /^https?:\/\/\S+$/)) {
      yield at("BugReports", "bug-reports", "BugReports field should be the URL of a single webpage");
    }
    yield* dependencyFaults(pkg);
  },
});
