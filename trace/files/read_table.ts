import { excerpt } from "../input_error.ts";
import { unescapeField } from "./fields.ts";
import { type FileLine, forEachLine } from "./file_line.ts";
import { columnsOf, type Row, TABLE_COLUMNS, TABLE_FORMAT, type TableName } from "./tables.ts";

/** The number of rows that the first line announces. */
function readPreamble(line: FileLine, name: TableName): number {
  const match = /^#rinst-trace format=(\d+) table=(\w+) rows=(\d+)\s*$/.exec(line.text);
  if (match?.[2] !== name) line.fail(`not the ${name} table of a trace: ${excerpt(line.text)}`);
  if (Number(match[1]) !== TABLE_FORMAT) {
    line.fail(`the table has format ${match[1]}, and this rinst reads format ${TABLE_FORMAT}; trace the program again`);
  }
  return Number(match[3]);
}

export function readTable<Name extends TableName>(path: string, name: Name): Row<Name>[] {
  const { text, numbers } = TABLE_COLUMNS[name], rows: Record<string, string | number>[] = [];
  let expected: number | undefined, positions: Map<string, number> | undefined;
  const last = forEachLine(path, (line) => {
    if (expected === undefined) expected = readPreamble(line, name);
    else if (positions === undefined) {
      positions = new Map(line.fields.map((heading, i) => [heading.trim(), i]));
      for (const column of columnsOf(name)) if (!positions.has(column)) line.fail(`there is no column '${column}'`);
    } else {
      const row: Record<string, string | number> = {};
      for (const column of text) row[column] = unescapeField(line.fields[positions.get(column)!] ?? "");
      for (const column of numbers) row[column] = line.numberAt(positions.get(column)!, `'${column}'`);
      rows.push(row);
    }
  });
  if (rows.length !== expected) {
    last.fail(`the table has ${rows.length} of its ${expected} rows; is the file cut short?`);
  }
  return rows as Row<Name>[];
}
