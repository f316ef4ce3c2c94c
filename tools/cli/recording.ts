/** The trace and the profile that a command line asks for. They are written however the program ends. */
import { addForkListener } from "../../runtime/host/fork_events.ts";
import { ChildTraces } from "../../trace/children.ts";
import { Destination } from "../../trace/files/destination.ts";
import { InputError, systemReason } from "../../trace/input_error.ts";
import { LogFile } from "../../trace/rprof/log_file.ts";
import { Sampler } from "../../trace/rprof/sampler.ts";
import { Tracing } from "../../trace/tracing.ts";
import type { RunOptions } from "./run_options.ts";
import { isSameFile, shellWord } from "./paths.ts";

const PROFILE_MICROSECONDS = 5000;

function writingProfile<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new InputError(`cannot write the profile to '${path}': ${systemReason(error)}`);
  }
}

function refuseToReplaceScript({ file, traceFile, profileFile }: RunOptions): void {
  for (const output of [traceFile, profileFile]) {
    if (file !== undefined && output !== undefined && isSameFile(file, output)) {
      throw new InputError(`'${output}' is the script; choose another file for the recording`);
    }
  }
}

export class Recording {
  #trace: { destination: Destination; tracing: Tracing; children: ChildTraces } | undefined;
  readonly #profile: LogFile | undefined;
  #sampler: Sampler | undefined;

  constructor(private readonly options: RunOptions) {
    const { traceDirectory: folder, traceFile: file, profileFile, scriptArguments } = options;
    refuseToReplaceScript(options);
    if (folder !== undefined || file !== undefined) {
      const destination = new Destination(folder, file, options.tracesExternalCalls);
      const { externalCalls } = destination;
      const tracing = new Tracing({ folder: folder ?? "", scriptArguments, externalCalls });
      this.#trace = { destination, tracing, children: new ChildTraces() };
      this.#followForks();
    }
    if (profileFile !== undefined) this.#profile = writingProfile(profileFile, () => new LogFile(profileFile, false));
  }

  /** Makes each forked child count from zero, and write a summary of its own when it exits. */
  #followForks(): void {
    let summaryPath = "";
    addForkListener("prepare", () => summaryPath = this.#trace!.children.reserveSummaryPath());
    addForkListener("child", () => {
      this.#trace!.tracing.abandon();
      const tracing = new Tracing({ folder: "", scriptArguments: this.options.scriptArguments });
      this.#trace = {
        destination: new Destination(undefined, summaryPath, false),
        tracing,
        children: new ChildTraces(),
      };
      if (this.options.traceScope !== "bootstrap") tracing.resume();
    });
    addForkListener("exit", () => this.#writeTrace());
  }

  #writeTrace(): void {
    if (this.#trace === undefined) return;
    const { summary, tables } = this.#trace.tracing.finish();
    this.#trace.destination.write(summary, tables, this.#trace.children.sections());
  }

  enter(phase: "bootstrap" | "repl"): void {
    const { traceScope = "all" } = this.options;
    this.#trace?.tracing.pause();
    if (traceScope === "all" || traceScope === phase) this.#trace?.tracing.resume();
    if (phase === "repl" && this.#profile) {
      const { file } = this.options, script = file === "-" ? undefined : file;
      const options = { microseconds: PROFILE_MICROSECONDS, lines: true, memory: true, script };
      this.#sampler = new Sampler(this.#profile, options);
    }
  }

  finish(): void {
    const { traceDirectory, traceFile, profileFile } = this.options;
    if (profileFile !== undefined) writingProfile(profileFile, () => this.#sampler?.close());
    this.#writeTrace();
    if (!Deno.stderr.isTerminal()) return;
    const notices = [["trace", traceDirectory ?? traceFile, "trace report"], ["profile", profileFile, "rprof --lines"]];
    for (const [kind, path, command] of notices) {
      if (path) {
        console.error("%s", `rinst: the ${kind} is in ${path}; view it with: rinst ${command} ${shellWord(path)}`);
      }
    }
  }
}
