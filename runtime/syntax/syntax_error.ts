/** Syntax errors, in the two wordings GNU R has: one for a script or the console, one for `parse()`. */
import { type ErrorDetails, integer, NULL, RError, type RValue, string } from "../values/mod.ts";
import { expandTabs, LineIndex } from "./positions.ts";

/** How much text before the error GNU R remembers, and how much of a line it shows for a script. */
const CONTEXT_LENGTH = 255;
const LONGEST_SHOWN_LINE = 192;
const UNNAMED_INPUT = "<input>";

export interface ErrorPlace {
  readonly text: string;
  /** Where the top-level expression starts, and where the offending token starts and ends. */
  readonly expressionStart: number;
  readonly start: number;
  readonly end: number;
}

/** What a condition of class `parseError` has beyond its message. */
export interface ParseCondition {
  readonly subclass: string;
  readonly text: string;
  /** The offset of the character whose line and column are reported; a line break has column 0. */
  readonly offset: number;
  readonly value?: RValue;
}

export interface SyntaxErrorDetails {
  readonly condition?: ParseCondition;
  /** Given for an unexpected token; other messages stand alone. */
  readonly place?: ErrorPlace;
  readonly incomplete?: boolean;
  /** The call to blame; `NULL` for none. By default it is whatever asked for the parse. */
  readonly call?: RValue;
}

export class RSyntaxError {
  /** What `Rscript` prints after `Error: `. */
  readonly message: string;
  /** Whether more input could complete the expression. */
  readonly incomplete: boolean;
  readonly call: RValue | undefined;
  private readonly place: ErrorPlace | undefined;
  private readonly condition: ParseCondition | undefined;

  constructor(private readonly problem: string, details: SyntaxErrorDetails = {}) {
    this.place = details.place;
    this.condition = details.condition;
    this.call = details.call ?? (this.condition && NULL);
    this.incomplete = details.incomplete ?? false;
    if (this.condition !== undefined) this.message = this.messageFor(UNNAMED_INPUT);
    else this.message = this.incomplete ? "unexpected end of input" : problem + quotedContext(this.place);
  }

  /** The R error. `fileName` is that of the `srcfile`, if the text is parsed with one. */
  toRError(message = this.message, defaultCall?: RValue, fileName = UNNAMED_INPUT): RError {
    const details: ErrorDetails = { call: this.call ?? defaultCall }, { condition } = this;
    if (condition === undefined) return new RError(message, details);
    const [line, column] = locateCondition(condition);
    return new RError(this.messageFor(fileName), {
      ...details,
      classes: [condition.subclass, "parseError"],
      fields: {
        value: condition.value ?? NULL,
        filename: string(fileName),
        lineno: integer(line),
        colno: integer(column),
      },
    });
  }

  get isUnexpectedToken(): boolean {
    return this.place !== undefined;
  }

  /** Where the offending token starts, if there is one. */
  get offset(): number | undefined {
    return this.place?.start ?? this.condition?.offset;
  }

  /** The message as `parse()` words it. With no file name the place is just `line:column`. */
  messageFor(fileName: string): string {
    if (this.condition !== undefined) {
      return `${this.problem} (${fileName || UNNAMED_INPUT}:${locateCondition(this.condition).join(":")})`;
    }
    if (this.place === undefined) return this.problem;
    const { text, start, end } = this.place;
    const index = new LineIndex(text);
    const betweenLines = start >= text.length || text[start] === "\n";
    const endsLine = start >= text.length && (text === "" || text.endsWith("\n"));
    const line = index.lineAt(start) + (betweenLines && !endsLine ? 1 : 0);
    const column = betweenLines ? 0 : index.columnAt(start);
    const heading = `${fileName === "" ? "" : `${fileName}:`}${line}:${column}: ${this.problem}`;
    const lines = contextLines(text, 0, end);
    if (lines.length === 0) return heading;
    const lastLine = index.lineAt(end - 1);
    const numbered = lines.map((shown, i) => `${lastLine - lines.length + i + 1}: ${shown}`);
    const indent = `${lastLine}: `.length + column - (lines.length - 1);
    return `${heading}\n${numbered.join("\n")}\n${" ".repeat(indent)}^`;
  }
}

function locateCondition({ text, offset }: ParseCondition): [line: number, column: number] {
  const index = new LineIndex(text);
  return [index.lineAt(offset), offset >= text.length || text[offset] === "\n" ? 0 : index.columnAt(offset)];
}

function contextLines(text: string, from: number, end: number): string[] {
  const lines = text.slice(Math.max(from, end - CONTEXT_LENGTH), end).split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines.slice(-2).map(expandTabs);
}

function quotedContext(place: ErrorPlace | undefined): string {
  if (place === undefined) return "";
  const lines = contextLines(place.text, place.expressionStart, place.end)
    .map((line) => line.slice(0, LONGEST_SHOWN_LINE));
  if (lines.length === 0) return "";
  return lines.length === 1 ? ` in "${lines[0]}"` : ` in:\n"${lines.join("\n")}"`;
}
