/** Reads fields into a vector or into the columns of records. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RValue } from "../../api.ts";
import { withNumberedPrompts } from "../connections/console_input.ts";
import type { Input } from "../connections/input.ts";
import { Column, type FieldOptions } from "./column.ts";
import { END, NEWLINE, Scanner, type Syntax } from "./scanner.ts";

export interface ScanOptions extends Syntax, FieldOptions {
  /** The most items or records, and the most lines; 0 for no limit. */
  readonly most: number;
  readonly lines: number;
  readonly strip: ArrayLike<number>;
  readonly flush: boolean;
  readonly fill: boolean;
  readonly skipBlankLines: boolean;
  readonly multiLine: boolean;
  /** On the console a blank line ends the input. */
  readonly isConsole: boolean;
}

function isBlankLine(field: string, scanner: Scanner, options: ScanOptions): boolean {
  return field === "" && (scanner.ending === END || scanner.ending === NEWLINE && options.skipBlankLines);
}

/** The number of the next item or record, which the console's prompt shows. */
let upcoming = 1;

function readItems(scanner: Scanner, column: Column, options: ScanOptions): number {
  let items = 0, lines = 0, atLineStart = true;
  while (scanner.ending !== END) {
    const field = scanner.field(column.kind, column.strip);
    if (atLineStart && isBlankLine(field, scanner, options)) {
      if (options.isConsole) break;
    } else {
      column.add(field);
      if (options.flush || ++items === options.most && options.isConsole) scanner.skipRestOfLine();
      if (options.flush) items++;
      if (items === options.most) break;
    }
    atLineStart = scanner.ending === NEWLINE;
    upcoming = items + 1;
    if (atLineStart && ++lines === options.lines) break;
  }
  return items;
}

function readRecords(scanner: Scanner, columns: Column[], options: ScanOptions): number {
  let records = 0, lines = 0, next = 0;
  while (scanner.ending !== END) {
    const column = columns[next], field = scanner.field(column.kind, column.strip);
    if (next === 0 && isBlankLine(field, scanner, options)) {
      if (options.isConsole) break;
    } else {
      column.add(field);
      if (++next === columns.length) {
        next = 0;
        records++;
        if (options.flush) scanner.skipRestOfLine();
      }
    }
    if (scanner.ending !== NEWLINE) continue;
    lines++;
    if (next !== 0 && options.fill) {
      while (next < columns.length) columns[next++].add("");
      next = 0;
      records++;
    }
    upcoming = records + 1;
    if (next !== 0 && !options.multiLine) throw new RError(`line ${lines} did not have ${columns.length} elements`);
    if (options.most > 0 && records >= options.most || lines === options.lines) break;
  }
  if (next === 0) return records;
  if (!options.fill) r.warn("number of items read is not a multiple of the number of columns");
  for (const column of columns.slice(next)) column.add("");
  return records + 1;
}

export function scan(input: Input, what: RValue, options: ScanOptions): { value: RValue; count: number } {
  upcoming = 1;
  const read = () => readFields(input, what, options);
  return options.isConsole ? withNumberedPrompts(() => upcoming, read) : read();
}

function readFields(input: Input, what: RValue, options: ScanOptions) {
  const scanner = new Scanner(input, options), { strip } = options;
  const templates = what.type === "list" ? what.data : [what];
  if (templates.length === 0) throw new RError("empty 'what' specified");
  if (what === r.NULL) throw new RError("invalid 'what' specified");
  if (strip.length !== 1 && strip.length !== templates.length) throw new RError("invalid 'strip.white' length");
  const columns = templates.map((template, i) => new Column(template, strip[i % strip.length] === 1, options));
  const count = what.type === "list" ? readRecords(scanner, columns, options) : readItems(scanner, columns[0], options);
  if (scanner.sawNul) r.warn("embedded nul(s) found in input");
  const values = columns.map((column) => column.finish(input.isAscii));
  return { value: what.type === "list" ? r.list(values, r.namesOf(what)) : values[0], count };
}

/** The number of fields on each line; NA for a line that ends inside quotes. */
export function countFields(input: Input, syntax: Syntax, skipBlankLines: boolean): number[] {
  const scanner = new Scanner(input, syntax), counts: number[] = [];
  for (let fields = 0; scanner.ending !== END;) {
    const field = scanner.field("text", false), endsLine = scanner.ending === NEWLINE || scanner.ending === END;
    if (scanner.wasQuoted) counts.push(...field.split("\n").slice(1).map(() => NA_INTEGER));
    if (fields > 0 || field !== "" || scanner.wasQuoted || !endsLine) fields++;
    if (!endsLine) continue;
    if (fields > 0 || !skipBlankLines && scanner.ending !== END) counts.push(fields);
    fields = 0;
  }
  return counts;
}

/** The first records of a table, as text without line ends; a record goes on while a quote is open. */
export function readHead(input: Input, most: number, syntax: Syntax, skipBlankLines: boolean, isConsole: boolean) {
  const records: string[] = [];
  const nextLine = () => {
    if (!isConsole) return input.readLine();
    const line = withNumberedPrompts(() => records.length, () => input.readLine());
    if (line !== "\n") return line;
    // The blank line must end the `scan` that follows too.
    input.pushBack(line);
    return null;
  };
  let record = "", quote = "", isComplete = true;
  for (let line; records.length < most && (line = nextLine()) !== null;) {
    if (records.length === 0 && record === "") line = line.replace(/^\ufeff/, "");
    let end = 0;
    for (; end < line.length && (quote !== "" || line[end] !== syntax.comment); end++) {
      const character = line[end], startsField = syntax.separator !== "" || end === 0 || line[end - 1] <= " ";
      if (quote !== "" && character === "\\" && syntax.separator === "") end++;
      else if (character === quote) quote = "";
      else if (quote === "" && startsField && syntax.quotes.includes(character)) quote = character;
    }
    record += line;
    isComplete = quote === "" && line.endsWith("\n");
    if (quote !== "") continue;
    if (!skipBlankLines || end > 0 && record !== "\n") records.push(record.replace(/\n$/, ""));
    record = "";
  }
  if (record !== "") records.push(record);
  return { records, isComplete };
}
