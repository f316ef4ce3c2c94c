/** Atomic vectors, wrapped to the console's width. */
import { type AtomicVector, dimnamesOf, getNameStrings, NULL, type RString } from "../../api.ts";
import { type Cells, formatCells, labelText } from "../format/cells.ts";
import { pad, spaces, widest } from "../format/text.ts";
import { omissionNote, type PrintSettings, shownCount } from "./settings.ts";

function indexedLines({ texts, width }: Cells, alignLeft: boolean, settings: PrintSettings): string {
  const labelWidth = String(texts.length).length + 2, gap = spaces(settings.gap);
  const perLine = Math.max(1, Math.floor((settings.width - labelWidth) / (width + settings.gap)));
  let output = "";
  for (let start = 0; start < texts.length; start += perLine) {
    output += `[${start + 1}]`.padStart(labelWidth);
    const end = Math.min(start + perLine, texts.length);
    for (let i = start; i < end; i++) output += gap + pad(texts[i], width, alignLeft ? "left" : "right");
    output += "\n";
  }
  return output;
}

function namedLines(cells: Cells, names: readonly RString[], settings: PrintSettings, isComplex: boolean): string {
  const labels = cells.texts.map((_, i) => labelText(names[i]));
  const width = Math.max(cells.width, widest(labels)), gap = spaces(settings.gap);
  const perLine = Math.max(1, Math.floor(settings.width / (width + settings.gap)));
  const line = (texts: string[], start: number) =>
    texts.slice(start, start + perLine).map((text) => pad(text, width, "right") + gap).join("") + "\n";
  // GNU R does not pad complex numbers to the width of their names.
  const complexLine = (texts: string[], start: number) =>
    texts.slice(start, start + perLine).map((text) => pad(text, cells.width, "right")).join(gap) + "\n";
  let output = "";
  for (let start = 0; start < labels.length; start += perLine) {
    output += line(labels, start) + (isComplex ? complexLine : line)(cells.texts, start);
  }
  return output;
}

export function vectorText(x: AtomicVector, settings: PrintSettings): string {
  const names = getNameStrings(x);
  if (x.length === 0) return `${x.attrs?.names ? "named " : ""}${x.type === "double" ? "numeric" : x.type}(0)\n`;
  const shown = shownCount(x.length, settings);
  const cells = formatCells(x, 0, shown, settings);
  const note = shown < x.length ? omissionNote(`${x.length - shown} entries`) : "";
  if (names === null) return indexedLines(cells, x.type === "character" && !settings.right, settings) + note;
  const title = getNameStrings(dimnamesOf(x) ?? NULL)?.[0];
  return (title === undefined ? "" : `${title ?? "NA"}\n`) + namedLines(cells, names, settings, x.type === "complex") +
    note;
}
