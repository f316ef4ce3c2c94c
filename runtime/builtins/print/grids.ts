/** The cells of atomic arrays and of arrays that are lists. */
import { type AtomicVector, callNamed, dispatchClassOf, isFactor, isObject, type List } from "../../api.ts";
import { lengthOf, type RValue, stringAt } from "../../api.ts";
import { quoteString } from "../../syntax/mod.ts";
import { formatCells } from "../format/cells.ts";
import { widest } from "../format/text.ts";
import type { Grid } from "./arrays.ts";
import type { PrintSettings } from "./settings.ts";

const LONGEST_CELL = 99;

export function atomicGrid(x: AtomicVector, settings: PrintSettings): Grid {
  return {
    type: x.type,
    alignLeft: x.type === "character" && !settings.right,
    cells: (from, to) => formatCells(x, from, to, settings),
  };
}

function shortened(text: string, quote: string): string {
  return quote + text.slice(0, LONGEST_CELL) + quote + (text.length > LONGEST_CELL ? " [truncated]" : "");
}

function summaryOf(x: RValue, settings: PrintSettings): string {
  if (isObject(x)) {
    const formatted = callNamed("format", [x]);
    if (formatted.type === "character" && formatted.length === 1 && x.type !== "list") {
      return shortened(stringAt(formatted, 0) ?? "NA", "");
    }
    return `${dispatchClassOf(x)[0]},${lengthOf(x)}`;
  }
  switch (x.type) {
    case "NULL":
      return "NULL";
    case "language":
      return "expression";
    case "character":
      return x.length === 1 ? shortened(stringAt(x, 0) ?? "NA", settings.quote ? '"' : "") : `character,${x.length}`;
    case "logical":
    case "integer":
    case "double":
    case "complex":
      if (x.length === 1) return formatCells(x, 0, 1, settings).texts[0];
      return `${isFactor(x) ? "factor" : x.type === "double" ? "numeric" : x.type},${x.length}`;
    case "raw":
      return `raw,${x.length}`;
    case "list":
    case "pairlist":
      return `list,${x.length}`;
    default:
      return "?";
  }
}

export function listGrid(x: List, settings: PrintSettings): Grid {
  return {
    type: "character",
    alignLeft: !settings.right || x.attrs?.dim?.length !== 2,
    cells(from, to) {
      const texts = x.data.slice(from, to).map((element) => quoteString(summaryOf(element, settings), ""));
      return { texts, width: widest(texts) };
    },
  };
}
