/** The faults that are sure to stop a package from installing, each with its place. */
import { versionsCompare } from "../../package/description.ts";
import { R_VERSION } from "../../../runtime/version.ts";
import { CODE_FILE, type Package } from "../source/package.ts";
import { parseCode } from "../source/syntax.ts";
import { type Finding, type Place, startOf } from "../step.ts";
import { quoted } from "../wording.ts";

function blocker(place: Place, message: string, hint: string): Finding<"install-failed"> {
  return { rule: "install-failed", place, message, hint };
}

function* collationFaults(pkg: Package) {
  const listed = pkg.collation, files = pkg.tree.inFolder("R", CODE_FILE);
  if (listed === undefined) return;
  const hint = "Collate must name each file in R exactly once.";
  for (const file of files.filter((path) => !listed.includes(path))) {
    yield blocker(pkg.placeOfField("Collate"), `${quoted(file)} is missing from the Collate field`, hint);
  }
  for (const file of listed.filter((path) => !pkg.tree.hasFile(path))) {
    yield blocker(pkg.placeOfField("Collate", file.slice(2)), `${quoted(file)} is in Collate but does not exist`, hint);
  }
}

function* namespaceFaults({ namespace, scope, libraries, isFullyParsed }: Package) {
  if (!isFullyParsed || scope.unavailable.length > 0) return;
  for (const { name, place, isUncertain } of namespace.exports) {
    if (isUncertain || scope.lookUp(name) !== undefined) continue;
    yield blocker(place, `undefined export: ${name}`, "Define it, or remove it from NAMESPACE.");
  }
  for (const { kind, name, objects, place, isUncertain } of namespace.imports) {
    const from = libraries.find(name);
    if (kind !== "objects" || isUncertain || from === undefined) continue;
    for (const object of objects.values()) {
      if (from.exported(object) !== undefined || object.startsWith(".__")) continue;
      const message = `object ${quoted(object)} is not exported by 'namespace:${name}'`;
      yield blocker(place, message, "Check the spelling, and the version that is installed.");
    }
  }
}

export function* installBlockers(pkg: Package): Generator<Finding<"install-failed">> {
  const { tree, description } = pkg;
  for (const { name, operator, version } of description.dependencies("Depends")) {
    if (name !== "R" || versionsCompare(R_VERSION, operator, version) !== false) continue;
    const message = `this R is version ${R_VERSION}, package ${quoted(pkg.name)} requires R ${operator} ${version}`;
    yield blocker(pkg.placeOfField("Depends", "R"), message, "Check with --no-install.");
  }
  const { error: authorsError } = parseCode({ name: "Authors@R", text: description.get("Authors@R") });
  if (authorsError) {
    yield blocker(pkg.placeOfField("Authors@R"), `Authors@R: ${authorsError.message}`, "The field is R code.");
  }
  if (pkg.hasCode && !tree.hasFile("NAMESPACE")) {
    yield blocker(startOf("NAMESPACE"), "a NAMESPACE file is required", "Write one.");
  }
  if (tree.hasFile("configure") && !(tree.entry("configure")!.mode & 0o100)) {
    yield blocker(startOf("configure"), "configure is not executable", "Run chmod +x on it.");
  }
  for (const { error } of pkg.code) if (error) yield blocker(error.place, error.message, "Correct the syntax.");
  yield* collationFaults(pkg);
  yield* namespaceFaults(pkg);
  for (const page of pkg.pages) {
    const unreadable = page.problems.find(({ kind }) => kind === "fatal");
    const unusable = page.remarks.find(({ isFatal }) => isFatal);
    if (unreadable) {
      yield blocker(page.placeOf({ start: unreadable.offset }), unreadable.message, "Correct the Rd file.");
    } else if (unusable) yield blocker(page.placeOf(unusable.node), unusable.message, "Correct the Rd file.");
  }
}
