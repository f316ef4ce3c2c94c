/** R's prompt. */
import { consoleHistory, setConsoleReader } from "../../runtime/builtins/connections/console_input.ts";
import { readCode } from "../../runtime/builtins/debugging/prompt.ts";
import { settle } from "../../runtime/eval/conditions.ts";
import { jumpForSignal } from "../../runtime/eval/interrupts.ts";
import { callNamed } from "../../runtime/eval/invoke.ts";
import { answerPoll } from "../../runtime/eval/poll.ts";
import { state, TOP_LEVEL } from "../../runtime/eval/stack.ts";
import { flushOutput, takeUnfinishedLine, writeText } from "../../runtime/host/output.ts";
import { SIGINT } from "../../runtime/host/signals.ts";
import { flagOption, stringOption } from "../../runtime/options.ts";
import { atTopLevel, endingOf, type Outcome, runProgram } from "../../runtime/session.ts";
import { SourceReferences } from "../../runtime/syntax/mod.ts";
import { type Environment, FALSE, globalEnv, NULL, string, TRUE } from "../../runtime/values/mod.ts";
import type { RunOptions } from "../cli/run_options.ts";
import { VERSION } from "../cli/version.ts";
import { completions } from "./completion.ts";
import { History } from "./history.ts";
import { CANCELLED, canEditLines, readLine, readPlainLine } from "./line_editor.ts";
import { R_VERSION } from "../../runtime/version.ts";

const BANNER = `rinst ${VERSION}: R ${R_VERSION} with a tracer built in. Type q() to quit.\n\n`;

/** An error while completing, as for a package that does not exist, only means that there is nothing to offer. */
function quietCompletions(line: string, env: Environment): [string[], string] {
  const saved = { ...state };
  state.handlers = { className: "condition", fn: NULL, target: TOP_LEVEL, next: null };
  try {
    return completions(line, env);
  } catch (thrown) {
    settle(thrown);
    return [[], ""];
  } finally {
    Object.assign(state, saved);
  }
}

/**
 * The prompt is whatever has been printed on the current line. Only R code gets history and completion.
 * Without a `history`, lines are not edited.
 */
function readTypedLine(history: History | undefined, env: Environment | undefined): string | null {
  flushOutput();
  const prompt = takeUnfinishedLine();
  const aids = env && { history: history?.lines, complete: (text: string) => quietCompletions(text, env) };
  const line = history ? readLine({ prompt, ...aids }) : readPlainLine();
  if (line === CANCELLED) throw jumpForSignal(SIGINT);
  answerPoll();
  if (line !== null && env !== undefined) history?.add(line);
  if (line === null) writeText("stdout", "\n");
  return line === null ? null : `${line}\n`;
}

function referencesFor(text: string): SourceReferences | undefined {
  const srcfile = flagOption("keep.source") ? callNamed("srcfilecopy", [string(""), string(text.trimEnd())]) : NULL;
  return srcfile.type === "environment" ? new SourceReferences(text, srcfile) : undefined;
}

export function attachConsole({ isQuiet, restoresHistory, editsLines }: RunOptions): void {
  const history = editsLines && canEditLines() ? new History(restoresHistory) : undefined;
  consoleHistory.lines = history?.lines;
  setConsoleReader((env) => readTypedLine(history, env));
  atTopLevel(() => callNamed("options", [TRUE, FALSE], ["keep.source", "showErrorCalls"]));
  state.marksEveryStatement = true;
  if (!isQuiet) writeText("stdout", BANNER);
}

/** Runs until `quit()`, the end of the input, or SIGTERM. */
export function runConsole(): Outcome {
  for (let number = 1;; number++) {
    const input: { text?: string | null; references?: SourceReferences } = {};
    const jump = atTopLevel(() => {
      input.text = readCode(stringOption("prompt", "> "), globalEnv);
      if (input.text) input.references = referencesFor(input.text);
    });
    if (input.text === null) return { ending: "completed", status: 0, value: NULL };
    const outcome = jump === null
      ? runProgram({ name: `<input ${number}>`, text: input.text! }, { references: input.references })
      : endingOf(jump);
    if (outcome.ending !== "completed" && outcome.ending !== "error") return outcome;
  }
}
