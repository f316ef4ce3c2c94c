/** The program as it was when it was traced. */
import { Parser, RSyntaxError } from "../../runtime/syntax/mod.ts";
import type { Call, RValue } from "../../runtime/values/mod.ts";
import type { Tables } from "../../trace/files/tables.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
}

export function placeLabel({ file, line }: Place): string {
  return line === 0 ? "" : `${file}:${line}`;
}

/** `x` and every call inside it, defaults included. */
export function callsIn(x: RValue, found: Call[] = []): Call[] {
  if (x.type === "language") found.push(x);
  const parts = x.type === "language" ? [x.fn, ...x.args] : x.type === "pairlist" ? x.data : [];
  for (const part of parts) callsIn(part, found);
  return found;
}

export class TracedSources {
  readonly files = new Map<string, string[]>();
  readonly #calls = new Map<string, Call[]>();

  constructor(tables: Tables | undefined) {
    for (const { file, text } of tables?.sources ?? []) {
      if (!this.files.has(file)) this.files.set(file, []);
      this.files.get(file)!.push(text);
    }
  }

  /** Without its indentation; "" when there is no source. */
  text({ file, line }: Place): string {
    return this.files.get(file)?.[line - 1]?.trim() ?? "";
  }

  /** The calls that start on a line. */
  callsAt({ file, line }: Place): Call[] {
    if (!this.#calls.has(file)) this.#calls.set(file, this.#parse(file));
    return this.#calls.get(file)!.filter((call) => call.location?.line === line);
  }

  #parse(name: string): Call[] {
    const calls: Call[] = [];
    const parser = new Parser({ name, text: this.files.get(name)?.join("\n") ?? "" }, { locations: true });
    try {
      for (let expression; (expression = parser.next()) !== null;) callsIn(expression, calls);
    } catch (error) {
      // A program runs up to its first syntax error, and so does its trace.
      if (!(error instanceof RSyntaxError)) throw error;
    }
    return calls;
  }
}
