/** `options(echo = TRUE)`: a script's lines are shown as they are read, after R's prompts. */
import { writeOutput } from "./console.ts";
import { flagOption, stringOption } from "./options.ts";
import type { Parser } from "./syntax/mod.ts";

/** Shows the lines that the parser has begun since it was at `from`. */
export function echoLines(text: string, from: number, { start, offset: to }: Parser, isAtEnd: boolean): void {
  if (!flagOption("echo")) return;
  const prompt = stringOption("prompt", "> "), continuation = stringOption("continue", "+ ");
  const expressionStart = isAtEnd || start < from ? Infinity : start;
  const endOfLine = (at: number) => text.includes("\n", at) ? text.indexOf("\n", at) : text.length;
  for (let at = from === 0 ? 0 : endOfLine(from - 1) + 1; at < to; at = endOfLine(at) + 1) {
    writeOutput(`${at > expressionStart ? continuation : prompt}${text.slice(at, endOfLine(at))}\n`);
  }
  if (isAtEnd) writeOutput(`${prompt}\n`);
}
