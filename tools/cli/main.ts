/** The `rinst` command. Under the name `Rscript` it has no subcommands and no console. */
import { ensureStackFitsLimit } from "../../runtime/host/stack_limit.ts";
import { invokedName } from "../../runtime/host/self.ts";
import { InputError, UsageError } from "../../trace/input_error.ts";
import { CMD_TOOLS, SUBCOMMANDS } from "./commands.ts";
import { entryAt } from "./paths.ts";
import { print, reportingErrors } from "./reporting.ts";
import { FLAG_NAMES, parseRunOptions, type RunOptions, UnknownFlagError } from "./run_options.ts";
import { VERSION } from "./version.ts";
import { R_VERSION } from "../../runtime/version.ts";

/** Loaded late, so that a correct command line does not pay for it. */
async function suggestion(typed: string, choices: readonly string[]): Promise<string> {
  return (await import("./suggestion.ts")).suggestion(typed, choices);
}

async function runCmdTool([tool, ...args]: string[]): Promise<number> {
  if (Object.hasOwn(CMD_TOOLS, tool)) return (await CMD_TOOLS[tool]()).main(args);
  const tools = Object.keys(CMD_TOOLS), choices = `; choose from ${tools.join(", ")}`;
  if (tool === undefined) throw new UsageError(`CMD needs a tool${choices}`);
  throw new UsageError(`CMD ${tool} is not implemented in rinst${await suggestion(tool, tools) || choices}`);
}

/** A word that is no file may be a slip for a command. */
async function refuseMistypedCommand(word: string): Promise<void> {
  if (!/^[a-z]+$/i.test(word) || entryAt(word)) return;
  const hint = await suggestion(word, [...Object.keys(SUBCOMMANDS), "CMD", "help", "version"]);
  if (hint) throw new UsageError(`'${word}' is neither a file nor a command${hint}`);
}

async function runOptions(args: string[]): Promise<RunOptions> {
  try {
    return parseRunOptions(args);
  } catch (error) {
    if (!(error instanceof UnknownFlagError) || !error.flag.startsWith("--")) throw error;
    throw new UnknownFlagError(error.flag, await suggestion(error.flag, FLAG_NAMES));
  }
}

async function dispatch(args: string[]): Promise<number> {
  const isRscript = invokedName() === "Rscript";
  // A script of that name still runs.
  if (!isRscript && /^(help|version)$/.test(args[0]) && !entryAt(args[0])?.isFile) {
    return dispatch([...args.slice(1), `--${args[0]}`]);
  }
  if (isRscript && args.length === 0) throw new InputError("usage: Rscript [options] FILE|-e EXPR [arguments]");
  if (!isRscript && Object.hasOwn(SUBCOMMANDS, args[0])) return (await SUBCOMMANDS[args[0]]()).main(args.slice(1));
  const options = await runOptions(args);
  if (options.action !== "run") {
    const version = isRscript
      ? `Rscript (R) version ${R_VERSION} (rinst ${VERSION})\n`
      : `rinst ${VERSION} (R ${R_VERSION}, Deno ${Deno.version.deno})\n`;
    const { HELP, RSCRIPT_HELP } = await import("./help.ts");
    print(options.action === "help" ? (isRscript ? RSCRIPT_HELP : HELP) : version);
    return 0;
  }
  if (!isRscript && options.file !== undefined) {
    // As in R, flags such as --vanilla may come before CMD.
    if (options.file === "CMD") return runCmdTool(options.scriptArguments);
    if (options.file === args[0]) await refuseMistypedCommand(options.file);
  }
  return (await import("./run_program.ts")).runCommandLine(options);
}

/** Runs a command line and returns the exit status. */
export function main(args: string[]): Promise<number> {
  ensureStackFitsLimit();
  return reportingErrors("rinst", () => dispatch(args));
}
