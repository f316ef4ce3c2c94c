/** `rinst check`: checks packages as `R CMD check` does. */
import { join } from "node:path";
import { writeFileAtomically } from "../../runtime/host/atomic_write.ts";
import { InputError, UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { printable } from "../cli/terminal.ts";
import { checkPackage, type StepResult } from "./checker.ts";
import { Libraries, libraryFolders } from "./libraries/installed.ts";
import { type CheckOptions, HELP, parseOptions } from "./options.ts";
import { githubReport, jsonReport, junitReport } from "./report/data_formats.ts";
import { explain } from "./report/explain.ts";
import { type PackageReport, type ReportedStep, reportedStep } from "./report/findings.ts";
import { logEnding, logEntry, logHeading, statusText } from "./report/log.ts";
import { painterForOutput, stepText } from "./report/text.ts";
import { isGnuR } from "./running/gnu_r.ts";
import { Selection } from "./selection.ts";
import { Package } from "./source/package.ts";
import { type Level, LEVELS } from "./step.ts";
import { quoted } from "./wording.ts";
import { locatePackage } from "./workspace.ts";

/** Checks one package, printing each step as it ends if the format is for people. */
async function checkAndReport(pkg: Package, path: string, selection: Selection): Promise<PackageReport> {
  const { format, quiet } = pkg.options, version = pkg.description.get("Version"), paint = painterForOutput();
  const results: StepResult[] = [], steps: ReportedStep[] = [];
  let logText = "";
  const record = (text: string) => {
    logText += text;
    if (format === "log") print(text);
  };
  record(logHeading(pkg));
  if (format === "text") print(`${printable(`* this is package ${quoted(pkg.name)} version ${quoted(version)}`)}\n`);
  for await (const result of checkPackage(pkg, selection)) {
    const step = reportedStep(result, pkg);
    results.push(result);
    steps.push(step);
    record(logEntry(result, pkg));
    if (format === "text" && (!quiet || step.findings.length > 0 || step.reason !== "")) print(stepText(step, paint));
  }
  record(logEnding(results));
  const log = join(pkg.location.checkFolder, "00check.log"), status = statusText(results);
  writeFileAtomically(log, logText);
  if (format === "text") print(`* DONE; the log is ${printable(log)}\nStatus: ${status}\n`);
  return { package: pkg.name, version, path, log, status, steps };
}

function requireGnuR(rvm: string): void {
  if (!isGnuR(rvm)) throw new InputError(`--rvm: cannot run '${rvm}' as GNU R; name its R command`);
}

async function checkAll(options: CheckOptions): Promise<number> {
  const selection = new Selection(options), libraries = new Libraries([...options.libraries, ...libraryFolders()]);
  if (options.paths.length === 0) throw new UsageError("give a package's folder or .tar.gz; '.' is the current folder");
  if (options.rvm !== undefined && options.install) requireGnuR(options.rvm);
  const reports: PackageReport[] = [];
  for (const path of options.paths) {
    // A path that cannot be read does not keep the others from being checked.
    await reportingErrors("rinst check", async () => {
      const pkg = new Package(await locatePackage(path, options), options, libraries);
      reports.push(await checkAndReport(pkg, path, selection));
      return 0;
    });
  }
  const fails = (status: string) => LEVELS.indexOf(status as Level) >= LEVELS.indexOf(options.errorOn);
  if (options.format === "json") print(jsonReport(reports));
  if (options.format === "junit") print(junitReport(reports, fails));
  if (options.format === "github") print(githubReport(reports));
  for (const line of selection.unusedLines) {
    console.error("%s", `rinst check: ${options.allow}:${line} allows nothing that was found`);
  }
  const hasFailed = reports.some(({ steps }) => steps.some(({ status }) => fails(status)));
  return hasFailed || reports.length < options.paths.length ? 1 : 0;
}

export function main(args: string[], standsInForR = false): Promise<number> {
  return reportingErrors("rinst check", () => {
    const options = parseOptions(args, standsInForR);
    if (!options.help && options.explain === undefined) return checkAll(options);
    print(options.help ? HELP : explain(options.explain!));
    return 0;
  });
}
