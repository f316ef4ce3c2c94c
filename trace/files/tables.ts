/** The tables beside the summary, which say where the counts come from: their columns, their types and their text. */
import { escapeField } from "./fields.ts";

export const TABLE_FORMAT = 1;

export const TABLE_COLUMNS = {
  functions: {
    text: ["name", "file"],
    numbers: [
      "line",
      "calls",
      "self_seconds",
      "total_seconds",
      "self_vectors",
      "total_vectors",
      "self_bytes",
      "total_bytes",
      "copies",
      "copied_bytes",
      "promises",
      "unevaluated",
      "by_position",
      "by_keyword",
      "by_dots",
    ],
  },
  lines: {
    text: ["file"],
    numbers: [
      "line",
      "executions",
      "calls",
      "seconds",
      "vectors",
      "bytes",
      "copies",
      "copied_bytes",
      "growths",
      "data_frame_writes",
    ],
  },
  arguments: { text: ["function", "argument", "file"], numbers: ["line", "supplied", "evaluated"] },
  sources: { text: ["file", "text"], numbers: ["line"] },
} as const;

export type TableName = keyof typeof TABLE_COLUMNS;
export type Row<Name extends TableName> =
  & Record<(typeof TABLE_COLUMNS)[Name]["text"][number], string>
  & Record<(typeof TABLE_COLUMNS)[Name]["numbers"][number], number>;

/** Code with no source, such as the library, has the file `""` and line 0. */
export type Tables = { [Name in TableName]: Row<Name>[] };

export const TABLE_NAMES = Object.keys(TABLE_COLUMNS) as TableName[];

export function columnsOf(name: TableName): string[] {
  return [...TABLE_COLUMNS[name].text, ...TABLE_COLUMNS[name].numbers];
}

export function formatTable(name: TableName, rows: Tables[TableName]): string {
  const columns = columnsOf(name);
  const lines = (rows as Record<string, string | number>[])
    .map((row) => columns.map((column) => escapeField(String(row[column]))).join("\t"));
  return [`#rinst-trace format=${TABLE_FORMAT} table=${name} rows=${rows.length}`, columns.join("\t"), ...lines, ""]
    .join("\n");
}
