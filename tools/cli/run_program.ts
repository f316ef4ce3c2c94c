import "../../runtime/builtins/mod.ts";
import { runAsMacrotask } from "../../runtime/host/garbage_collector.ts";
import "../check/register.ts";
import "../../trace/rprof/builtins.ts";
import { answerSignals } from "../../runtime/eval/interrupts.ts";
import { outputFailure } from "../../runtime/host/output.ts";
import { selfCommand } from "../../runtime/host/self.ts";
import { endSession, runProgram, startSession } from "../../runtime/session.ts";
import { InputError, systemReason } from "../../trace/input_error.ts";
import { isProgramStreamed, readProgram } from "./program_source.ts";
import { commandArguments, type RunOptions } from "./run_options.ts";
import { saveWorkspace, startUp } from "./start_up.ts";

/** Runs the program that a command line names, and returns the exit status. */
export async function runCommandLine(options: RunOptions): Promise<number> {
  const hasProgram = options.file !== undefined || options.expressions.length > 0;
  const interactive = options.wantsConsole || !hasProgram && Deno.stdin.isTerminal();
  const prompt = interactive ? await import("../console/console.ts") : undefined;
  const isRecorded = (options.traceDirectory ?? options.traceFile ?? options.profileFile) !== undefined;
  // A trace or profile refers to the lines of the entire program.
  const isStreamed = !interactive && !isRecorded && isProgramStreamed(options);
  const streaming = isStreamed ? await import("./streamed_program.ts") : undefined;
  const source = interactive || isStreamed ? undefined : readProgram(options);
  const recording = isRecorded ? new (await import("./recording.ts")).Recording(options) : undefined;
  const run = () => {
    recording?.enter("bootstrap");
    startSession({
      commandArgs: [selfCommand().at(-1)!, ...commandArguments(options)],
      interactive,
      followsLocale: true,
    });
    answerSignals();
    prompt?.attachConsole(options);
    let outcome = startUp(options);
    recording?.enter("repl");
    outcome ??= prompt?.runConsole() ?? streaming?.runStreamedProgram(options.encoding);
    outcome = saveWorkspace(outcome ?? runProgram(source!, { mayEcho: true }), options);
    if (options.reportsTime && (outcome.ending === "completed" || outcome.ending === "quit")) {
      runProgram({ name: "<end>", text: 'base::cat("> proc.time()\\n"); base::proc.time()' });
    }
    endSession(outcome);
    if (outputFailure) throw new InputError(`cannot write output: ${systemReason(outputFailure)}`);
    return outcome.status;
  };
  try {
    return await runAsMacrotask(run);
  } finally {
    recording?.finish();
  }
}
