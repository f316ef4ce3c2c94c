/** The command line of a run, which follows both `R` and `Rscript`. Parsed by hand: `node:util` takes 30 ms to load. */
import { UsageError } from "../../trace/input_error.ts";

export type TraceScope = "all" | "repl" | "bootstrap";

export interface RunOptions {
  action: "run" | "help" | "version";
  /** `-` is standard input. */
  file?: string;
  expressions: string[];
  scriptArguments: string[];
  /** R's own flags as given, for `commandArgs()`. */
  rFlags: string[];
  encoding?: string;
  defaultPackages?: string;
  readsEnviron: boolean;
  readsSiteFile: boolean;
  readsInitFile: boolean;
  restores: boolean;
  saves: boolean;
  verbose: boolean;
  isQuiet: boolean;
  restoresHistory: boolean;
  editsLines: boolean;
  /** `--interactive`: show the prompt even if standard input is no terminal. */
  wantsConsole: boolean;
  /** These two are for `CMD BATCH`: show each line as it is read, and end with `proc.time()`. */
  echoes?: boolean;
  reportsTime?: boolean;
  traceDirectory?: string;
  traceFile?: string;
  traceScope?: TraceScope;
  tracesExternalCalls: boolean;
  profileFile?: string;
}

const SWITCHES: Record<string, Partial<RunOptions>> = {
  "--help": { action: "help" },
  "-h": { action: "help" },
  "--version": { action: "version" },
  "--vanilla": { readsEnviron: false, readsSiteFile: false, readsInitFile: false, restores: false, saves: false },
  "--no-environ": { readsEnviron: false },
  "--no-site-file": { readsSiteFile: false },
  "--no-init-file": { readsInitFile: false },
  "--restore": { restores: true },
  "--no-restore": { restores: false },
  "--no-restore-data": { restores: false },
  "--save": { saves: true },
  "--no-save": { saves: false },
  "--verbose": { verbose: true },
  "--trace-externalcalls": { tracesExternalCalls: true },
  "--interactive": { wantsConsole: true },
  "--slave": { isQuiet: true },
  "--no-echo": { isQuiet: true },
  "-s": { isQuiet: true },
  "--quiet": { isQuiet: true },
  "--silent": { isQuiet: true },
  "-q": { isQuiet: true },
  "--no-restore-history": { restoresHistory: false },
  "--no-readline": { editsLines: false },
};

const VALUE_FLAGS: Record<string, (options: RunOptions, value: string) => void> = {
  "-e": (options, value) => options.expressions.push(value),
  "-f": setFile,
  "--file": setFile,
  "--encoding": (options, value) => options.encoding = value,
  "--default-packages": (options, value) => options.defaultPackages = value,
  "--tracedir": (options, value) => options.traceDirectory = value,
  "--tracefile": (options, value) => options.traceFile = value,
  "--trace": (options, value) => {
    if (value !== "all" && value !== "repl" && value !== "bootstrap") {
      throw new UsageError(`--trace takes all, repl or bootstrap, not '${value}'`);
    }
    options.traceScope = value;
  },
  "--rprof": (options, value) => options.profileFile = value,
};

/** Sizes of GNU R's heap and protect stack. rinst's grow as needed, so any size is met. */
const SIZE_FLAG = /^--(max-ppsize|min-nsize|min-vsize)=\d+[GMKk]?$/;

function setFile(options: RunOptions, path: string): void {
  if (options.file !== undefined) throw new UsageError(`two scripts were given: '${options.file}' and '${path}'`);
  options.file = path;
}

export const FLAG_NAMES = [...Object.keys(SWITCHES), ...Object.keys(VALUE_FLAGS)];

export class UnknownFlagError extends UsageError {
  constructor(readonly flag: string, hint = "") {
    super(`unknown option '${flag}'${hint || " (a script's own options go after its name, or after --args)"}`);
  }
}

function unknownFlag(flag: string): UsageError {
  if (/^(--gui|-g|--debugger|--debugger-args|-d|--arch)$/.test(flag)) {
    return new UsageError(`${flag} is not implemented in rinst`);
  }
  return new UnknownFlagError(flag);
}

function checkConsistency(options: RunOptions): void {
  const { traceDirectory, traceFile } = options;
  if (options.file !== undefined && options.expressions.length > 0) {
    throw new UsageError("give either a script or -e, not both");
  }
  if (options.wantsConsole && (options.file !== undefined || options.expressions.length > 0)) {
    throw new UsageError("--interactive reads standard input, so it takes no script or -e");
  }
  if (options.tracesExternalCalls && traceDirectory === undefined) {
    throw new UsageError("--trace-externalcalls needs --tracedir DIR");
  }
  if (options.traceScope && traceDirectory === undefined && traceFile === undefined) {
    throw new UsageError("--trace needs --tracedir DIR or --tracefile FILE");
  }
}

export function parseRunOptions(args: readonly string[]): RunOptions {
  const options: RunOptions = {
    action: "run",
    expressions: [],
    scriptArguments: [],
    rFlags: [],
    readsEnviron: true,
    readsSiteFile: true,
    readsInitFile: true,
    restores: false,
    saves: false,
    verbose: false,
    isQuiet: false,
    restoresHistory: true,
    editsLines: true,
    wantsConsole: false,
    tracesExternalCalls: false,
  };
  const rest = [...args];
  while (rest.length > 0 && rest[0] !== "--args" && /^-./.test(rest[0])) {
    const argument = rest.shift()!;
    const [, flag, attached] = /^(--[^=]*)=(.*)$/s.exec(argument) ?? [argument, argument];
    if (Object.hasOwn(VALUE_FLAGS, flag)) {
      const value = attached ?? rest.shift();
      const isMissing = value === undefined || flag !== "-e" && (value === "" || !attached && value.startsWith("--"));
      if (isMissing) throw new UsageError(`${flag} needs a value`);
      VALUE_FLAGS[flag](options, value);
    } else if (Object.hasOwn(SWITCHES, argument) || SIZE_FLAG.test(argument)) {
      Object.assign(options, SWITCHES[argument]);
      if (argument !== "--trace-externalcalls") options.rFlags.push(argument);
    } else throw unknownFlag(Object.hasOwn(SWITCHES, flag) ? argument : flag);
  }
  const hasProgram = options.file !== undefined || options.expressions.length > 0;
  if (rest[0] === "--args") rest.shift();
  else if (!hasProgram) options.file = rest.shift();
  options.scriptArguments = rest;
  if (options.action === "run") checkConsistency(options);
  return options;
}

/** `commandArgs()` after the executable, laid out as Rscript does: scripts find themselves by `--file=`. */
export function commandArguments({ rFlags, file, expressions, scriptArguments }: RunOptions): string[] {
  return [
    "--no-echo",
    "--no-restore",
    ...rFlags,
    ...file === undefined ? expressions.flatMap((text) => ["-e", text]) : [`--file=${file}`],
    ...scriptArguments.length > 0 ? ["--args", ...scriptArguments] : [],
  ];
}
