/** A program that another process writes to standard input while it runs, as callr's sessions do. */
import { isIncomplete } from "../../runtime/builtins/debugging/prompt.ts";
import { readStandardInput } from "../../runtime/host/file_system.ts";
import { flushOutput } from "../../runtime/host/output.ts";
import { type Outcome, runProgram } from "../../runtime/session.ts";
import { decodeScript } from "./program_source.ts";

const NEWLINE = 10;

class LineReader {
  isAtEnd = false;
  #bytes = new Uint8Array(0);

  constructor(private readonly encoding: string | undefined) {}

  /** Waits for at least one line. Gives one line if `isSingle`, and otherwise all that have arrived. */
  read(isSingle: boolean): string {
    while (!this.isAtEnd && !this.#bytes.includes(NEWLINE)) {
      flushOutput();
      const chunk = new Uint8Array(this.#bytes.length + (1 << 16));
      chunk.set(this.#bytes);
      const count = readStandardInput(chunk.subarray(this.#bytes.length));
      this.#bytes = chunk.subarray(0, this.#bytes.length + count);
      this.isAtEnd = count === 0;
    }
    const end = (isSingle ? this.#bytes.indexOf(NEWLINE) : this.#bytes.lastIndexOf(NEWLINE)) + 1 || this.#bytes.length;
    const lines = this.#bytes.subarray(0, end);
    this.#bytes = this.#bytes.subarray(end);
    return decodeScript(lines, this.encoding, "<stdin>");
  }
}

/** Runs each group of complete expressions as it arrives. */
export function runStreamedProgram(encoding: string | undefined): Outcome {
  const reader = new LineReader(encoding);
  const readLine = () => reader.read(true).replace(/\n$/, "") || (reader.isAtEnd ? null : "");
  for (;;) {
    let text = reader.read(false);
    while (!reader.isAtEnd && isIncomplete(text)) text += reader.read(false);
    const isLast = reader.isAtEnd;
    const outcome = runProgram({ name: "<stdin>", text }, { mayEcho: true, readLine: isLast ? undefined : readLine });
    if (isLast || outcome.ending !== "completed") return outcome;
  }
}
