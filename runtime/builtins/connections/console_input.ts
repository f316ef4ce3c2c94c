/** What `stdin()` reads: the console, which for a script is the rest of the script. */
import { state } from "../../eval/stack.ts";
import { writeText } from "../../host/output.ts";
import { session } from "../../session.ts";
import type { Environment } from "../../values/mod.ts";

let reader: (codeFor?: Environment) => string | null = () => session.nextScriptLine();

let nextNumber: (() => number) | undefined;

/** The code typed at the prompt, the newest first. Only a console that edits lines has any. */
export const consoleHistory: { lines?: string[] } = {};

/** `read` gives the next line with its line end, or `null` when there is none. */
export function setConsoleReader(read: typeof reader): void {
  reader = read;
}

/** `codeFor` says that the line is R code, and where it will run. */
export function readConsoleLine(codeFor?: Environment): string | null {
  if (nextNumber && !codeFor && state.interactive) writeText("stdout", `${nextNumber()}: `);
  return reader(codeFor);
}

/** While `read` runs, the console asks for each line by a number, as `scan` does. It must run no R code. */
export function withNumberedPrompts<Result>(number: () => number, read: () => Result): Result {
  nextNumber = number;
  try {
    return read();
  } finally {
    nextNumber = undefined;
  }
}
