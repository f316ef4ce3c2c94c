/** The `parseData` that a `srcfile` keeps for `getParseData`. */
import * as v from "../../api.ts";
import { parseItems } from "../../syntax/parse_data.ts";
import { LineIndex } from "../../syntax/positions.ts";

const FIELDS = 8;

function parseDataOf(text: string, errorOffset?: number): v.RValue {
  const items = parseItems(text, errorOffset), index = new LineIndex(text);
  const table = v.allocInteger(FIELDS * items.length);
  items.forEach(({ start, end, terminal, id, parent }, i) => {
    const place = [index.lineAt(start), index.columnAt(start), index.lineAt(end - 1), index.columnAt(end - 1)];
    // The sixth row is the grammar's own number for the token, which nothing reads.
    table.data.set([...place, +terminal, 0, id, parent], FIELDS * i);
  });
  v.withDim(table, [FIELDS, items.length]);
  v.setAttr(table, "tokens", v.characterVector(items.map((item) => item.label)));
  v.setAttr(
    table,
    "text",
    v.characterVector(items.map((item) => item.terminal ? text.slice(item.start, item.end) : "")),
  );
  return v.withClass(table, "parseData");
}

/** The table is built when it is first read, which for most code is never. */
export function promiseParseData(srcfile: v.Environment, text: string, errorOffset?: number): void {
  srcfile.set("parseData", v.makePromise({ expr: v.NULL, eval: () => parseDataOf(text, errorOffset) }, v.baseEnv));
}
