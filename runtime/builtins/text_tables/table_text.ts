/** The body of the text that `write.table` writes. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RValue } from "../../api.ts";
import { TextBuilder } from "../strings/builder.ts";

export interface TableStyle {
  readonly separator: string;
  readonly lineEnd: string;
  readonly na: string;
  readonly mark: string;
  /** What a quote inside a quoted string becomes. */
  readonly innerQuote: string;
}

function cellWriter(out: TextBuilder, x: RValue, isQuoted: boolean, style: TableStyle): (row: number) => void {
  const { na, mark, innerQuote } = style;
  const addText = (value: r.RString) => {
    if (value === null || !isQuoted) return out.add(value ?? na);
    out.add('"');
    out.add(value.includes('"') ? value.replaceAll('"', innerQuote) : value);
    out.add('"');
  };
  const marked = (value: string) => mark === "." ? value : value.replaceAll(".", mark);
  if (!r.isAtomic(x)) throw new RError(`unimplemented type '${x.type}' in 'EncodeElement'\n`);
  switch (x.type) {
    case "character": {
      const { data } = x;
      return (row) => addText(r.getNativeText(data[row]));
    }
    case "integer": {
      const levels = r.isFactor(x) ? r.getStrings(r.asCharacter(r.getAttr(x, "levels"))) : null;
      return (row) => {
        const value = r.numberAt(x, row);
        if (value === NA_INTEGER) out.add(na);
        else if (levels === null) out.addInteger(value);
        else addText(levels[value - 1] ?? null);
      };
    }
    case "double": {
      const { data } = x;
      return (row) => {
        if (data[row] !== data[row]) out.add(na);
        else if (mark === ".") out.addDouble(data[row]);
        else out.add(marked(r.doubleToText(data[row])));
      };
    }
    default:
      return (row) => out.add(marked(r.textAt(x, row) ?? "") || na);
  }
}

export function tableText(
  columns: readonly RValue[],
  rows: number,
  quoted: ArrayLike<number>,
  style: TableStyle,
): string {
  const wrong = columns.findIndex((column) => r.lengthOf(column) !== rows);
  if (wrong >= 0) throw new RError(`corrupt data frame -- length of column ${wrong + 1} does not match nrows`);
  const out = new TextBuilder(), writers = columns.map((column, i) => cellWriter(out, column, quoted[i] === 1, style));
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < writers.length; i++) {
      if (i > 0) out.add(style.separator);
      writers[i](row);
    }
    out.add(style.lineEnd);
  }
  return out.take();
}
