/** The `Browse[1]>` prompt. */
import { printValue, writeMessage, writeOutput } from "../../console.ts";
import { nodeFor } from "../../eval/build.ts";
import { protect, settle, UNHANDLED_ERROR } from "../../eval/conditions.ts";
import { Interruption, Unwind } from "../../eval/jumps.ts";
import { printDeferredWarnings } from "../../eval/reports.ts";
import { activeFrames, state, TOP_LEVEL } from "../../eval/stack.ts";
import { flagOption } from "../../options.ts";
import { deparse, Parser, RSyntaxError } from "../../syntax/mod.ts";
import { type Environment, NULL, RError, type RValue } from "../../values/mod.ts";
import { readCode } from "./prompt.ts";

export type Resumption = "next" | "step" | "finish" | "continue";

/** What `browserText()` and `browserCondition()` give. */
export interface Tags {
  readonly text: RValue;
  readonly condition: RValue;
}

const RESUMPTIONS = new Map<string, Resumption>([
  ["n", "next"],
  ["s", "step"],
  ["f", "finish"],
  ["c", "continue"],
  ["cont", "continue"],
]);

const HELP = `n        run the next statement
s        step into the functions that it calls
f        finish the loop or function
c, cont  continue
where    show the calls in progress
Q        give up, and go to the top level
help     show this text
Anything else is evaluated here.
`;

const GIVEN_UP = {};

/** The open prompts, the innermost last. */
export const openBrowsers: Tags[] = [];

export function codeText(code: RValue): string {
  return deparse(code).join("\n");
}

function listCalls(): void {
  const calls = activeFrames().filter(({ call: { fn } }) => fn.type !== "symbol" || fn.name !== "browser");
  writeOutput(`${calls.map(({ call }, i) => `where ${i + 1}: ${codeText(call)}\n`).join("")}\n`);
}

function evaluateAndPrint(text: string, env: Environment): void {
  const parser = new Parser({ name: "", text });
  try {
    for (let expr; (expr = parser.next()) !== null;) {
      const value = nodeFor(expr).eval(env);
      if (state.visible) printValue(value, env);
      printDeferredWarnings();
    }
  } catch (thrown) {
    throw thrown instanceof RSyntaxError ? new RError(thrown.message, { call: NULL }) : thrown;
  }
}

function obey(text: string, env: Environment, isStepping: boolean): Resumption | undefined {
  const word = text.trim();
  if (text === "\n") return flagOption("browserNLdisabled") ? undefined : isStepping ? "next" : "continue";
  if (word === "Q") throw new Unwind(TOP_LEVEL, NULL, GIVEN_UP);
  if (word === "where") listCalls();
  else if (word === "help") writeOutput(HELP);
  else if (!RESUMPTIONS.has(word)) evaluateAndPrint(text, env);
  return RESUMPTIONS.get(word);
}

/** An error, or Ctrl-C, only ends the command that was typed. */
function converse(prompt: string, env: Environment, isStepping: boolean): Resumption {
  for (const { frame, restarts } = state;;) {
    try {
      state.handlers = null;
      const text = readCode(prompt, env);
      const resumption = text === null ? "continue" : obey(text, env, isStepping);
      if (resumption !== undefined) return resumption;
    } catch (thrown) {
      const jump = settle(thrown), reason = jump instanceof Unwind ? jump.reason : null;
      const isCancelled = reason instanceof Interruption && !reason.endsSession;
      if (reason !== UNHANDLED_ERROR && !isCancelled) throw jump;
      if (isCancelled) writeMessage("\n");
      Object.assign(state, { frame, restarts });
      frame.primitiveCall = null;
    }
  }
}

/** `steppedCalls` is how many calls are being stepped through, or 0 at a `browser()`. */
export function browse(env: Environment, tags: Tags, steppedCalls: number): Resumption {
  const { handlers } = state, level = openBrowsers.push(tags) + steppedCalls, isStepping = steppedCalls > 0;
  return protect(() => converse(`Browse[${level}]> `, env, isStepping), () => {
    openBrowsers.pop();
    state.handlers = handlers;
  });
}
