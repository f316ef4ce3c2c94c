/** Loads and unloads the installed package. */
import { join } from "node:path";
import { assetPath } from "../../../runtime/host/assets.ts";
import { readTextIfPresent } from "../libraries/installed.ts";
import type { Package } from "../source/package.ts";
import { Skipped } from "../step.ts";
import type { Run } from "./process.ts";

export type LoadStage = "load" | "load-bare" | "unload" | "load-namespace" | "unload-namespace" | "load-off-path";

export interface StageRun extends Run {
  readonly warning?: string;
}

export interface Loading {
  readonly stages: Readonly<Record<LoadStage, StageRun>>;
  /** The variables of the namespace, if it could be loaded. */
  readonly names: ReadonlySet<string> | undefined;
}

const PASSED: StageRun = { output: "" };
const ALL_ACTIONS = ["load", "attach", "detach", "unload"];
const MARK = /^-- rinst check: ([\w-]+)\n/m;

/** Runs some actions of `load.R` in one process, and gives what each printed. Those after a failure are missing. */
async function perform(pkg: Package, actions: string[], isBare: boolean, isOnPath: boolean) {
  const { checkFolder } = pkg.location;
  const env = {
    RINST_CHECK_LOAD: [pkg.name, checkFolder, pkg.session.sourceFolder, ...actions].join("\n"),
    ...isBare && { R_DEFAULT_PACKAGES: "NULL" },
    ...!isOnPath && { R_LIBS: pkg.session.otherLibraries },
  };
  const launch = { folder: checkFolder, transcript: join(checkFolder, "00load.out"), env, echo: false };
  const run = await pkg.session.runScript(assetPath("tools/check/assets/load.R"), launch);
  const [, ...parts] = run.output.split(MARK), runs = new Map<string, StageRun>();
  for (let i = 0; i < parts.length; i += 2) {
    const output = parts[i + 1], warning = /^Warning[^]*/m.exec(output)?.[0].replace(/\s+/g, " ").trim();
    runs.set(parts[i], { ...i + 2 === parts.length ? run : {}, output, warning });
  }
  if (runs.size === 0) runs.set(actions[0], run);
  return runs;
}

function areClean(runs: Map<string, StageRun>): boolean {
  return runs.values().every(({ failure, warning }) => failure === undefined && warning === undefined);
}

/**
 * Installs and loads in one process of rinst, which halves the time of a quick check. Gives the installer's output, or
 * `undefined` if anything was amiss, which only separate processes can pin on a step.
 */
export async function installAndLoad(pkg: Package): Promise<string | undefined> {
  const runs = await perform(pkg, ["install", ...ALL_ACTIONS], true, false);
  const gap = runs.values().find((run) => run.gap !== undefined)?.gap;
  if (gap !== undefined) throw new Skipped(gap);
  return areClean(runs) ? runs.get("install")!.output : undefined;
}

export async function loadPackage(pkg: Package, isKnownClean: boolean): Promise<Loading> {
  // The hardest case first: if that is clean, so are the others.
  const isClean = isKnownClean || areClean(await perform(pkg, ALL_ACTIONS, true, false));
  const alone = async (actions: string[], isBare: boolean, isOnPath: boolean) => {
    if (isClean) return PASSED;
    const runs = await perform(pkg, actions, isBare, isOnPath);
    return runs.get(actions.at(-1)!) ?? { ...[...runs.values()].at(-1)!, warning: undefined };
  };
  const load = await alone(["attach"], false, true);
  const next = (actions: string[], isBare: boolean, isOnPath = true) =>
    load.failure ? load : alone(actions, isBare, isOnPath);
  const stages = {
    load,
    "load-bare": await next(["attach"], true),
    "unload": await next(["attach", "detach"], true),
    "load-namespace": await next(["load"], true),
    "unload-namespace": await next(["load", "unload"], false),
    "load-off-path": await next(["attach"], false, false),
  };
  const names = readTextIfPresent(join(pkg.location.checkFolder, "00names.out"));
  return { stages, names: names === undefined ? undefined : new Set(names.split("\n").filter(Boolean)) };
}
