/** What R does before and after the program: `.Renviron`, `.Rprofile`, `.RData` and `.First`. */
import { guardMemory } from "../../runtime/builtins/system/memory_limits.ts";
import { state } from "../../runtime/eval/stack.ts";
import { expandPath, fileInfo } from "../../runtime/host/file_system.ts";
import { writeText } from "../../runtime/host/output.ts";
import { type Outcome, runProgram } from "../../runtime/session.ts";
import { quoteString } from "../../runtime/syntax/mod.ts";
import { globalEnv } from "../../runtime/values/mod.ts";
import { readScript } from "./program_source.ts";
import type { RunOptions } from "./run_options.ts";

const WORKSPACE = ".RData";

function firstFile(...paths: (string | undefined)[]): string | undefined {
  return paths.find((path) => path && fileInfo(path)?.isFile);
}

/** The file that a variable names, or else the one in the working folder, or else the one at home. */
function userFile(variable: string, name: string): string | undefined {
  const named = Deno.env.get(variable);
  return named === undefined ? firstFile(name, `~/${name}`) : firstFile(named);
}

function runStep(code: string, { verbose }: RunOptions): Outcome {
  if (verbose) writeText("stderr", `rinst: ${code}\n`);
  return runProgram({ name: "<start-up>", text: `base::invisible(${code})` });
}

/** Each step is worked out when its turn comes, because an earlier one may name its file. */
function* steps(options: RunOptions): Generator<Outcome> {
  for (const find of options.readsEnviron ? [siteEnviron, userEnviron] : []) {
    const path = find();
    if (path) yield runStep(`base::readRenviron(${quoteString(path)})`, options);
  }
  guardMemory();
  const profiles = [
    options.readsSiteFile && firstFile(Deno.env.get("R_PROFILE")),
    options.readsInitFile && userFile("R_PROFILE_USER", ".Rprofile"),
  ];
  for (const path of profiles) {
    if (!path) continue;
    if (options.verbose) writeText("stderr", `rinst: running ${path}\n`);
    yield runProgram(readScript(expandPath(path)));
  }
  const packages = options.defaultPackages ?? Deno.env.get("R_DEFAULT_PACKAGES");
  if (packages) yield runStep(`base::.attachOnly(${quoteString(packages)})`, options);
  if (options.restores && firstFile(WORKSPACE)) yield runStep(`base::load("${WORKSPACE}", .GlobalEnv)`, options);
  if (options.echoes) yield runStep("base::options(echo = TRUE)", options);
  if (globalEnv.has(".First")) yield runStep("if (base::is.function(.First)) .First()", options);
}

const siteEnviron = () => firstFile(Deno.env.get("R_ENVIRON"));
const userEnviron = () => userFile("R_ENVIRON_USER", ".Renviron");

/** Returns the outcome of a step that ended the session, if one did. */
export function startUp(options: RunOptions): Outcome | undefined {
  for (const outcome of steps(options)) {
    if (outcome.ending !== "completed" && !(outcome.ending === "error" && state.interactive)) return outcome;
  }
}

/** Saves the workspace if the command line asks for it and the program ended in good order. */
export function saveWorkspace(outcome: Outcome, options: RunOptions): Outcome {
  if (!options.saves || outcome.ending !== "completed" && outcome.ending !== "quit") return outcome;
  const saving = runStep(`base::save.image("${WORKSPACE}")`, options);
  return saving.ending === "completed" ? outcome : saving;
}
