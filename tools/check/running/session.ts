/** The part of a check that runs the package's code. The package is installed in the check folder when first needed. */
import { join } from "node:path";
import { installBlockers } from "../analysis/install_blockers.ts";
import type { Package } from "../source/package.ts";
import { calleeOf, callsIn, isFunctionLiteral, placeOf, type Statement } from "../source/syntax.ts";
import { type Place, Skipped, startOf } from "../step.ts";
import { installAndLoad, type Loading, loadPackage, type LoadStage, type StageRun } from "./loading.ts";
import { PARTIAL_MATCH_OPTIONS } from "./partial_matches.ts";
import { type Launch, type Run, runR } from "./process.ts";

const NOT_INSTALLED = "the package could not be installed";
const QUIET_START = ["--no-save", "--no-restore", "--no-site-file", "--no-environ", "--quiet"];

export class Session {
  /** The variables of the namespace, once it has been loaded. */
  loadedNames: ReadonlySet<string> | undefined;
  private isWithdrawn = false;
  private loadsCleanly = false;
  private installation: Promise<Run> | undefined;
  private loading: Promise<Loading> | undefined;

  constructor(private readonly pkg: Package) {}

  /** The libraries other than the check folder, as a value for `R_LIBS`. */
  get otherLibraries(): string {
    return [...this.pkg.options.libraries, Deno.env.get("R_LIBS") ?? ""].filter(Boolean).join(":");
  }

  /** Installing may write to the source, so it gets a copy. */
  get sourceFolder(): string {
    const { checkFolder, folderName } = this.pkg.location;
    return join(checkFolder, "00_pkg_src", folderName);
  }

  private get transcript(): string {
    return join(this.pkg.location.checkFolder, "00install.out");
  }

  private environment(echo: boolean): Record<string, string> {
    const { location: { checkFolder }, options, name } = this.pkg;
    const profile = join(checkFolder, "00profile.R");
    // The profile is for this process alone, not for an R that a test starts.
    const settings = ['Sys.unsetenv("R_PROFILE_USER")', ...echo ? ["options(echo = TRUE)"] : []];
    if (options.partialMatches) settings.push(PARTIAL_MATCH_OPTIONS);
    Deno.writeTextFileSync(profile, `invisible({\n${settings.join("\n")}\n})\n`);
    return {
      R_LIBS: [checkFolder, this.otherLibraries].filter(Boolean).join(":"),
      R_PROFILE_USER: profile,
      LANGUAGE: "en",
      LC_COLLATE: "C",
      _R_CHECK_PACKAGE_NAME_: name,
    };
  }

  /** Records why the package does not count as installed. */
  withdraw(reasons: string): void {
    Deno.writeTextFileSync(this.transcript, reasons, { append: true });
    this.isWithdrawn = true;
  }

  /** Throws `Skipped` if the failure is not the package's. */
  install(): Promise<Run> {
    return this.installation ??= this.installOnce();
  }

  requireDependencies(): void {
    const { description, libraries, namespace } = this.pkg;
    const imported = namespace.imports.filter(({ isUncertain }) => !isUncertain).map(({ name }) => name);
    const needed = new Set([...description.packages("Depends", "Imports", "LinkingTo"), ...imported]);
    const missing = [...needed].filter((name) => !libraries.find(name));
    if (missing.length > 0) throw new Skipped(`it needs ${missing.join(", ")}`);
  }

  private async installOnce(): Promise<Run> {
    const { tree, description, location, options, name, namespace } = this.pkg;
    this.requireDependencies();
    const isReadable = description.problems.length + namespace.problems.length === 0 &&
      description.get("Built") === "" &&
      ["Package", "Version"].every((field) => description.get(field) !== "");
    if (!isReadable || !installBlockers(this.pkg).next().done) throw new Skipped(NOT_INSTALLED);
    const source = this.sourceFolder;
    if (!location.isTarball) tree.copyTo(source);
    // That process has only base attached, so nothing more is run on what it installs.
    if (options.rvm === undefined && !options.examples && !options.tests) {
      const output = await installAndLoad(this.pkg);
      if (output !== undefined) {
        Deno.writeTextFileSync(this.transcript, output);
        this.loadsCleanly = true;
        return { output };
      }
    }
    const args = ["CMD", "INSTALL", "--no-test-load", "-l", location.checkFolder, source];
    const run = await runR(options, args, {
      folder: location.checkFolder,
      transcript: this.transcript,
      env: this.environment(false),
    });
    if (run.gap !== undefined) throw new Skipped(run.gap);
    if (run.failure !== undefined && options.rvm === undefined && tree.hasFolder("src")) {
      throw new Skipped(`rinst could not install the compiled code of ${name} (${run.failure})`);
    }
    return run;
  }

  load(): Promise<Loading> {
    return this.loading ??= this.install().then(async ({ failure }) => {
      if (failure !== undefined) throw new Skipped(NOT_INSTALLED);
      const loading = await loadPackage(this.pkg, this.loadsCleanly);
      this.loadedNames = loading.names;
      return loading;
    });
  }

  async stage(stage: LoadStage): Promise<StageRun> {
    if (this.isWithdrawn) throw new Skipped(NOT_INSTALLED);
    const { stages } = await this.load(), run = stages[stage];
    if (run.gap !== undefined) throw new Skipped(run.gap);
    if (stage !== "load" && stages.load.failure !== undefined) throw new Skipped("the package could not be loaded");
    return run;
  }

  async requireLoadable(): Promise<void> {
    if ((await this.stage("load")).failure !== undefined) throw new Skipped("the package could not be loaded");
  }

  runScript(script: string, launch: Launch & { echo: boolean }): Promise<Run> {
    const args = [...QUIET_START, ...launch.echo ? [] : ["--no-echo"], "-f", script];
    return runR(this.pkg.options, args, { ...launch, env: { ...this.environment(launch.echo), ...launch.env } });
  }

  /** The last statement that a transcript echoes, which is the one that failed. */
  placeInTranscript(statements: readonly Statement[], output: string): Place | undefined {
    const echoed = output.split("\n").filter((line) => line.startsWith("> "));
    let place: Place | undefined, from = 0;
    for (const statement of statements) {
      const start = statement.text.split("\n", 1)[0].trim();
      const at = echoed.findIndex((line, i) => i >= from && line.slice(2).trim().startsWith(start));
      if (at >= 0) [place, from] = [statement.place, at + 1];
    }
    return place;
  }

  /** The code that an error in installing or loading most likely comes from. */
  placeOfFailure(output: string): Place {
    const hook = this.pkg.definitions.objects.get(/\.on(Load|Attach|Unload|Detach)(?= failed)/.exec(output)?.[0] ?? "");
    if (hook !== undefined) return hook.place;
    const name = /could not find function "(.*?)"|object '(.*?)' not found|^Error in ([\w.]+)\(/m.exec(output)?.slice(1)
      .find(Boolean);
    const calls = this.pkg.code.flatMap(({ statements }) => statements)
      .flatMap(({ code }) => callsIn(code, (call) => !isFunctionLiteral(call)));
    const mentions = (call: (typeof calls)[number]) =>
      calleeOf(call) === name || call.args.some((x) => x.type === "symbol" && x.name === name);
    const culprit = calls.find(mentions) ?? calls.find((call) => /^(stop|stopifnot)$/.test(calleeOf(call)));
    const method = this.pkg.namespace.s3Methods.find(({ generic }) => generic === name);
    return method?.place ?? (culprit ? placeOf(culprit) : startOf("DESCRIPTION"));
  }
}
