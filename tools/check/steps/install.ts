import { deparse } from "../../../runtime/syntax/mod.ts";
import { DOTS_SYMBOL } from "../../../runtime/values/mod.ts";
import { installBlockers } from "../analysis/install_blockers.ts";
import type { Package } from "../source/package.ts";
import { type Finding, Skipped, startOf, step } from "../step.ts";
import { distinct, indented, itemsOf, quoted } from "../wording.ts";

type Warning = Finding<"install-warning">;

/** What GNU R's installer warns of, found in the source so that it does not matter who installs. */
function* foreseenWarnings(pkg: Package): Generator<Warning> {
  const rule = "install-warning", { tree, scope } = pkg;
  if (tree.hasFolder("src") && tree.inFolder("src", /\.([cfmM]|cc|cpp|f90|f95|mm)$|^Make/).length === 0) {
    yield { rule, place: startOf("src"), message: "no source files found", item: "Warning: no source files found" };
  }
  for (const { rule: kind, mismatch, message, place } of scope.problems) {
    if (kind === "bad-assignment") yield { rule, place, message, item: `Error: compilation failed -  ${message}` };
    if (mismatch === undefined || mismatch.isPrimitive || mismatch.call.args.includes(DOTS_SYMBOL)) continue;
    const lines = deparse(mismatch.call, { cutoff: 20 });
    yield { rule, place, message, item: `Note: possible error in '${lines[0]}': ${mismatch.error} ` };
  }
  for (const { name, place, isUncertain } of pkg.namespace.s3Methods) {
    if (isUncertain || scope.lookUp(name) !== undefined) continue;
    const message = `S3 method ${quoted(name)} was declared in NAMESPACE but not found`;
    yield { rule, place, message, item: `Warning: ${message}` };
  }
  for (const page of pkg.description.packages("RdMacros").every((name) => pkg.libraries.find(name)) ? pkg.pages : []) {
    for (const { message, offset } of page.problems) {
      const place = page.placeOf({ start: offset });
      yield { rule, place, message, item: `Warning: ${tree.absolute(page.path)}:${place.line}: ${message}` };
    }
    for (const { level, message, node, isFatal } of page.remarks) {
      if (level !== undefined || isFatal || message.startsWith("Dropping")) continue;
      const place = page.placeOf(node), line = /^(All text|Section)/.test(message) ? `:${place.line}` : "";
      yield { rule, place, message, item: `Warning: ${page.fileName}${line}: ${message}` };
    }
  }
}

export default step({
  name: "install",
  title: "whether package ‘PKG’ can be installed",
  rules: {
    "install-failed": {
      level: "ERROR",
      why: "Nobody can use a package that does not install. Installing runs the top level of its R code.",
      hint: "The whole output is in 00install.out in the check folder.",
    },
    "install-warning": {
      level: "WARNING",
      why: "The package installs, but everyone who installs it sees this warning.",
      hint: "A later step may say more.",
    },
    "install-not-run": { level: "INFO", skips: true, why: "rinst lacks something.", hint: "Check with --rvm R." },
  },
  applies: ({ options }) => options.install,
  async find(pkg) {
    pkg.session.requireDependencies();
    const blockers = [...installBlockers(pkg)];
    if (blockers.length > 0) {
      pkg.session.withdraw(
        blockers.map(({ place, message }) => `ERROR: ${place.file}:${place.line}: ${message}\n`).join(""),
      );
      return blockers;
    }
    const findings: Finding<"install-failed" | "install-warning" | "install-not-run">[] = [];
    try {
      const { failure, output } = await pkg.session.install();
      if (failure !== undefined) {
        return [{ rule: "install-failed", place: pkg.session.placeOfFailure(output), message: failure, output }];
      }
      const compiler = /^(.+?):(\d+):(\d+): (warning: (implicit declaration|.*incompatible pointer|.*\[-Wformat).*)$/gm;
      for (const [item, file, line, column, message] of output.matchAll(compiler)) {
        findings.push({
          rule: "install-warning",
          place: { file: `src/${file}`, line: +line, column: +column },
          message,
          item,
        });
      }
      // As in R, a package that cannot be loaded does not count as installed.
      const load = await pkg.session.stage("load");
      if (load.failure !== undefined) {
        pkg.session.withdraw(load.output);
        return [{
          rule: "install-failed",
          place: pkg.session.placeOfFailure(load.output),
          message: load.failure,
          output: load.output,
        }];
      }
    } catch (error) {
      if (!(error instanceof Skipped)) throw error;
      findings.push({ rule: "install-not-run", place: startOf("DESCRIPTION"), message: error.reason });
    }
    return [...foreseenWarnings(pkg), ...findings];
  },
  log(lines, findings, { location }) {
    const see = `See ${quoted(`${location.checkFolder}/00install.out`)} for details.`;
    if (findings.some(({ rule }) => rule === "install-failed")) return ["Installation failed.", see];
    const warnings = distinct(itemsOf(findings.filter(({ rule }) => rule === "install-warning")));
    return warnings.length === 0 ? lines : ["Found the following significant warnings:", ...indented(warnings), see];
  },
});
