import { excerpt, InputError } from "../input_error.ts";
import { decodeLine, readLines } from "../line_reader.ts";

/** A line of a tab-separated file, which knows its place. */
export class FileLine {
  readonly fields: string[];

  constructor(readonly path: string, readonly number: number, readonly text: string) {
    this.fields = text.split("\t");
  }

  fail(message: string): never {
    throw new InputError(`${this.path}:${this.number}: ${message}`);
  }

  numberAt(index: number, meaning: string): number {
    const text = this.fields[index]?.trim() ?? "";
    if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return Number(text);
    this.fail(
      text === "" ? `${meaning} is missing; is the file cut short?` : `${meaning} is no number: ${excerpt(text)}`,
    );
  }
}

/** Calls `visit` with each line that is not blank, and returns the last. */
export function forEachLine(path: string, visit: (line: FileLine) => void): FileLine {
  let number = 0, last: FileLine | undefined;
  readLines(path, {
    line(bytes) {
      number++;
      const text = decodeLine(bytes);
      if (text.trim() !== "") visit(last = new FileLine(path, number, text));
    },
  });
  if (last === undefined) throw new InputError(`${path}:1: the file is empty`);
  return last;
}
