import * as r from "../../api.ts";
import { arg, builtin, RError, type RString, type RValue } from "../../api.ts";
import { writeTextTo } from "../connections/text_output.ts";
import { byteText, defaultCellOptions, formatCells, logicalText } from "../format/cells.ts";
import { formatDouble } from "../format/numbers.ts";
import { displayWidth } from "../format/width.ts";

const SPACE: readonly RString[] = [" "];

function atomText(x: r.AtomicVector, i: number): string {
  switch (x.type) {
    case "character":
      return r.getDisplayText(r.getStringElement(x, i)) ?? "NA";
    case "double":
      return formatDouble(r.numberAt(x, i), defaultCellOptions());
    case "integer": {
      const value = r.numberAt(x, i);
      return value === r.NA_INTEGER ? "NA" : String(value);
    }
    case "logical":
      return logicalText(r.numberAt(x, i), "NA");
    case "complex":
      return formatCells(x, i, i + 1, defaultCellOptions()).texts[0];
    case "raw":
      return byteText(x.data[i]);
  }
}

/** The text of an element, or `null` if `cat` cannot show it. */
function itemText(x: RValue, i: number): string | null {
  if (r.isAtomic(x)) return atomText(x, i);
  return x.type === "symbol" ? x.name : null;
}

function separatorsOf(sep: RValue | undefined): readonly RString[] {
  if (sep === undefined) return SPACE;
  if (sep.type !== "character") throw new RError("invalid 'sep' specification");
  return sep.length === 1 ? [r.getDisplayText(r.getStringElement(sep, 0))] : sep.data.map(r.getDisplayText);
}

function fillWidthOf(fill: RValue): number {
  if (!r.isNumeric(fill) || fill.length !== 1) throw r.invalidArgument("fill");
  if (fill.type === "logical") return r.firstLogical(fill) === 1 ? r.integerOption("width", 80) : Infinity;
  if (r.firstInteger(fill) > 0) return r.firstInteger(fill);
  r.warn("non-positive 'fill' argument will be ignored");
  return Infinity;
}

/** Breaks lines between items, and starts each with a label. */
class Filler {
  private column = 0;
  private lines = 0;

  constructor(private readonly width: number, private readonly labels: readonly RString[]) {}

  /** What goes before an item. */
  lead(item: string, separator: string): string {
    const needed = displayWidth(item) + displayWidth(separator);
    let lead = "";
    if (this.lines === 0 || this.column + needed > this.width) {
      const label = this.labels.length === 0 ? "" : `${this.labels[this.lines % this.labels.length] ?? "NA"} `;
      lead = this.lines++ === 0 ? label : "\n" + label;
      this.column = displayWidth(label);
    }
    this.column += needed;
    return lead;
  }
}

function emit(text: string, file: RValue | undefined, append: boolean): void {
  if (file === undefined) r.writeOutput(text);
  else writeTextTo(file, append, text);
}

builtin(
  "cat",
  '..., file = "", sep = " ", fill = FALSE, labels = NULL, append = FALSE',
  [arg.dots, arg.optional(arg.value), arg.optional(arg.value), arg.optional(arg.value), arg.value, arg.flag],
  ({ values }, file, sep, fill, labels, append) => {
    const separators = separatorsOf(sep);
    const width = fill === undefined ? Infinity : fillWidthOf(fill);
    const filler = width === Infinity ? null : new Filler(width, r.getStrings(r.asCharacter(labels)));
    let text = "", separated = 0;
    for (let k = 0; k < values.length; k++) {
      const x = values[k];
      if (x.type === "NULL") continue;
      const length = r.lengthOf(x);
      // An empty vector has no item, but is still set off from what came before.
      for (let i = 0; i < length || i === 0; i++) {
        const separator = separators.length === 0 ? "" : separators[separated % separators.length] ?? "NA";
        if (i > 0 || k > 0) {
          text += separator;
          separated++;
        }
        if (length === 0) break;
        const item = itemText(x, i);
        if (item === null) {
          emit(text, file, append);
          throw new RError(`argument ${k + 1} (type '${x.type}') cannot be handled by 'cat'`);
        }
        text += filler === null ? item : filler.lead(item, separator) + item;
      }
    }
    let endsLine = filler !== null;
    for (let i = 0; i < separators.length; i++) endsLine ||= separators[i]?.includes("\n") === true;
    emit(endsLine ? text + "\n" : text, file, append);
    return r.NULL;
  },
  { visibility: "invisible" },
);
