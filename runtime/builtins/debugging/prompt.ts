import { writeText } from "../../host/output.ts";
import { stringOption } from "../../options.ts";
import { Parser, RSyntaxError } from "../../syntax/mod.ts";
import type { Environment } from "../../values/mod.ts";
import { state } from "../../eval/stack.ts";
import { readConsoleLine } from "../connections/console_input.ts";

export function isIncomplete(text: string): boolean {
  try {
    for (const parser = new Parser({ name: "", text }); parser.next() !== null;);
    return false;
  } catch (thrown) {
    // The caller meets any other fault again, and reports it.
    return thrown instanceof RSyntaxError && thrown.incomplete;
  }
}

/** Reads lines from the console until they hold whole expressions. Gives `null` at the end of the input. */
export function readCode(prompt: string, env: Environment): string | null {
  let text = "";
  do {
    if (state.interactive) writeText("stdout", text === "" ? prompt : stringOption("continue", "+ "));
    const line = readConsoleLine(env);
    if (line === null) return text || null;
    text += line;
  } while (isIncomplete(text));
  return text;
}
