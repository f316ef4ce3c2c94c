/** Matrices, and arrays as a series of matrices. */
import { asCharacter, getNameStrings, getStrings, type List, type RString } from "../../api.ts";
import { type Cells, labelText } from "../format/cells.ts";
import { pad, spaces, widest } from "../format/text.ts";
import { displayWidth } from "../format/width.ts";
import { omissionNote, type PrintSettings } from "./settings.ts";

/** The elements to lay out, whatever they came from. */
export interface Grid {
  readonly type: string;
  readonly alignLeft: boolean;
  cells(from: number, to: number): Cells;
}

export interface Axis {
  readonly extent: number;
  readonly labels: readonly RString[] | null;
  readonly title: string | null;
}

export function axesOf(dim: Int32Array, dimnames: List | null): Axis[] {
  const titles = dimnames && getNameStrings(dimnames);
  return Array.from(dim, (extent, i) => {
    const labels = dimnames?.data[i];
    return {
      extent,
      labels: labels === undefined || labels.type === "NULL" ? null : getStrings(asCharacter(labels)),
      title: titles === null ? null : titles[i] ?? "NA",
    };
  });
}

type Shape = readonly [rowCount: number, columnCount: number];

/** The part of a matrix that has at most `max` cells: its first rows, or else the start of its first row. */
function limitShape(rowCount: number, columnCount: number, max: number): Shape {
  if (rowCount * columnCount <= max) return [rowCount, columnCount];
  return [Math.max(1, Math.floor(max / columnCount)), Math.min(columnCount, max)];
}

/** Each count that is not zero, with its noun. */
function describeCounts(counts: Record<string, number>): string[] {
  return Object.entries(counts).flatMap(([noun, count]) =>
    count === 0 ? [] : `${count} ${noun}${count > 1 ? "s" : ""}`
  );
}

/** The left margin: the corner, then a label per row. */
function marginOf(rows: Axis, shown: number): string[] {
  const labels = rows.labels?.map(labelText);
  let width = labels ? widest(labels) : String(rows.extent + 1).length + 3, indent = 0;
  if (rows.title !== null) {
    indent = Math.max(2, displayWidth(rows.title) - width);
    width += indent;
  }
  const margin = [pad(rows.title ?? "", width, "left")];
  for (let i = 0; i < shown; i++) {
    margin.push(labels ? pad(spaces(indent) + labels[i], width, "left") : `[${i + 1},]`.padStart(width));
  }
  return margin;
}

function sliceText(
  grid: Grid,
  offset: number,
  [rows, columns]: Axis[],
  [shown, printedColumnCount]: Shape,
  settings: PrintSettings,
) {
  const margin = marginOf(rows, shown), marginWidth = displayWidth(margin[0]);
  const heading = columns.title === null ? "" : `${spaces(marginWidth)}${columns.title}\n`;
  const justify = grid.alignLeft ? "left" : "right", gap = spaces(settings.gap);
  let output = "", lines = margin.slice(), used = marginWidth;
  for (let j = 0; j < printedColumnCount; j++) {
    const start = offset + j * rows.extent;
    const cells = grid.cells(start, start + rows.extent);
    const label = columns.labels ? labelText(columns.labels[j]) : `[,${j + 1}]`;
    const width = Math.max(cells.width, displayWidth(label));
    if (j > 0 && used + width + settings.gap >= settings.width) {
      output += heading + lines.join("\n") + "\n";
      lines = margin.slice();
      used = marginWidth;
    }
    used += width + settings.gap;
    lines[0] += gap + pad(label, width, grid.type === "character" && !columns.labels ? "left" : justify);
    for (let i = 0; i < shown; i++) lines[i + 1] += gap + pad(cells.texts[i], width, justify);
  }
  return output + heading + lines.join("\n") + "\n";
}

export function matrixText(grid: Grid, axes: Axis[], settings: PrintSettings): string {
  const rows = axes[0].extent, columns = axes[1].extent;
  if (rows === 0 && columns === 0) return "<0 x 0 matrix>\n";
  const shape = limitShape(rows, columns, settings.max);
  const omitted = describeCounts({ row: rows - shape[0], column: columns - shape[1] });
  const note = omitted.length === 0 ? "" : omissionNote(omitted.join(" and "));
  return sliceText(grid, 0, axes, shape[1] === 0 ? [rows, 0] : shape, settings) + note;
}

function sliceHeading(outerAxes: Axis[], slice: number): string {
  let heading = ", ";
  for (const { extent, labels, title } of outerAxes) {
    const index = slice % extent;
    slice = Math.floor(slice / extent);
    heading += labels === null ? `, ${index + 1}` : `, ${title === null ? "" : `${title} = `}${labels[index] ?? "NA"}`;
  }
  return heading + "\n\n";
}

export function arrayText(grid: Grid, axes: Axis[], settings: PrintSettings): string {
  if (axes.length === 2) return matrixText(grid, axes, settings);
  const outerAxes = axes.slice(2), rows = axes[0].extent, columns = axes[1].extent;
  const slices = outerAxes.reduce((product, axis) => product * axis.extent, 1);
  if (slices === 0) {
    const blank: Grid = { ...grid, cells: () => ({ texts: Array(rows).fill(""), width: 0 }) };
    const outline = sliceText(blank, 0, axes, [rows, columns], settings).split("\n");
    const body = outline.map((line, i) => i < outline.length - rows - 1 ? line : line.trimEnd()).join("\n");
    return `<${axes.map((axis) => axis.extent).join(" x ")} array of ${grid.type}>\n${body}\n`;
  }
  const sliceSize = rows * columns;
  const printedSliceCount = sliceSize * slices > settings.max ? Math.ceil(settings.max / sliceSize) : slices;
  let output = "", shape: Shape = [rows, columns];
  for (let slice = 0; slice < printedSliceCount; slice++) {
    shape = limitShape(rows, columns, settings.max - slice * sliceSize);
    output += sliceHeading(outerAxes, slice) + sliceText(grid, slice * sliceSize, axes, shape, settings) + "\n";
  }
  const omitted = describeCounts(
    printedSliceCount < slices
      ? { slice: slices - printedSliceCount }
      : { row: rows - shape[0], column: columns - shape[1] },
  );
  return omitted.length === 0 ? output : output + omissionNote(omitted.join(" ")).replace("\n", " \n");
}
