/** Debian control files, the format of `DESCRIPTION`: records of `Tag: value` fields, with blank lines between. */
import { RError } from "../../values/errors.ts";

export interface DcfField {
  readonly tag: string;
  readonly value: string;
  /** Where the field starts, from 1. */
  readonly line: number;
}

function malformed(line: string, problem: string): RError {
  return new RError(problem.replace("%", () => `'${line.slice(0, 20)} ...'`));
}

/** The fields of each record in order, repeats included. Fields named in `keepWhite` keep their indentation. */
export function parseDcf(lines: readonly string[], keepWhite: readonly (string | null)[] = []): DcfField[][] {
  const records: DcfField[][] = [];
  let record: { tag: string; value: string; line: number }[] | null = null;
  for (const [index, line] of lines.entries()) {
    if (line[0] === "#") continue;
    if (line.trim() === "") {
      record = null;
    } else if (line[0] === " " || line[0] === "\t") {
      const field = record?.at(-1);
      if (field === undefined) throw malformed(line, "Found continuation line starting % at begin of record.");
      const text = line.trim() === "." ? "" : keepWhite.includes(field.tag) ? line : line.trim();
      field.value += field.value === "" && !keepWhite.includes(field.tag) ? text : `\n${text}`;
    } else {
      const match = /^([^:]+):[ \t]*(.*)$/s.exec(line);
      if (match === null) throw malformed(line, "Line starting % is malformed!");
      if (record === null) records.push(record = []);
      const [, tag, value] = match;
      record.push({ tag, value: keepWhite.includes(tag) ? value : value.trimEnd(), line: index + 1 });
    }
  }
  return records;
}
