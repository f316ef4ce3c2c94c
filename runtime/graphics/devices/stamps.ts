/**
 * Paints many plotting symbols quickly. The rasteriser draws each distinct symbol once at every offset of a quarter
 * pixel, and the symbols are then blended from those stamps.
 */
import { alphaOf, BLACK, type Color, isVisible, TRANSPARENT } from "../color.ts";
import type { Mark, Pen, Picture } from "../surface.ts";
import { rasterise, unpremultiply } from "./rasterise.ts";
import { SvgDrawing } from "./svg_drawing.ts";

const OFFSETS = 4;
/** Making a stamp costs about as much as drawing this many symbols directly. */
const LEAST_USES = 100;
const LEAST_SYMBOLS = 2000;

export interface PlacedMark {
  readonly mark: Mark;
  readonly x: number;
  readonly y: number;
  readonly pen: Pen;
}

/** A symbol's coverage: a square of cells, each with the symbol at another offset. */
class Stamp extends SvgDrawing {
  readonly coverage: Uint8Array;

  constructor(mark: Mark, pen: Pen, readonly half: number, scale: number, antialias: boolean) {
    const cell = 2 * half + 1, side = cell * OFFSETS;
    super(side / scale, side / scale, { family: "", postscript: false, kerning: false }, antialias);
    for (let i = 0; i < OFFSETS ** 2; i++) {
      const centre = (step: number) => (step * cell + half + (step + 0.5) / OFFSETS) / scale;
      this.mark(mark, centre(i % OFFSETS), this.height - centre(Math.floor(i / OFFSETS)), pen);
    }
    this.coverage = rasterise(this.markup(`${side}`, `${side}`), side * side).filter((_, i) => i % 4 === 3);
  }
}

export function isWorthStamping(marks: readonly PlacedMark[]): boolean {
  if (marks.length < LEAST_SYMBOLS) return false;
  const shapes = new Set<Mark>(), widths = new Set<number>();
  for (const { mark, pen } of marks) {
    if (mark.reach + pen.width > 30) return false;
    shapes.add(mark);
    widths.add(pen.width);
  }
  return shapes.size * widths.size * LEAST_USES <= marks.length;
}

/** The symbols on a transparent picture as large as the page. `scale` is in pixels per point. */
export function stampMarks(
  marks: readonly PlacedMark[],
  columns: number,
  rows: number,
  scale: number,
  antialias: boolean,
): Picture {
  const layer = new Float32Array(4 * columns * rows), stamps = new Map<Mark, Map<number, Stamp>>();
  const paint = ({ mark, x, y, pen }: PlacedMark, outline: boolean) => {
    if (!stamps.has(mark)) stamps.set(mark, new Map());
    const byWidth = stamps.get(mark)!, key = outline ? pen.width : -1;
    if (!byWidth.has(key)) {
      const ink = { ...pen, color: outline ? BLACK : TRANSPARENT, fill: outline ? TRANSPARENT : BLACK };
      byWidth.set(key, new Stamp(mark, ink, Math.ceil((mark.reach + pen.width) * scale), scale, antialias));
    }
    blend(layer, columns, rows, byWidth.get(key)!, x * scale, rows - y * scale, outline ? pen.color : pen.fill);
  };
  for (const placed of marks) {
    if (isVisible(placed.pen.fill)) paint(placed, false);
    if (isVisible(placed.pen.color)) paint(placed, true);
  }
  return { pixels: unpremultiply(new Uint8Array(new Uint8ClampedArray(layer).buffer)), columns, rows };
}

function blend(layer: Float32Array, columns: number, rows: number, stamp: Stamp, x: number, y: number, color: Color) {
  const { half, coverage } = stamp, cell = 2 * half + 1, left = Math.floor(x) - half, top = Math.floor(y) - half;
  const cellLeft = Math.floor((x - Math.floor(x)) * OFFSETS) * cell;
  const cellTop = Math.floor((y - Math.floor(y)) * OFFSETS) * cell;
  const red = color >> 16 & 255, green = color >> 8 & 255, blue = color & 255, opacity = alphaOf(color) / 255 ** 2;
  const first = Math.max(0, -left), end = Math.min(cell, columns - left);
  for (let row = Math.max(0, -top); row < cell && top + row < rows; row++) {
    const source = (cellTop + row) * cell * OFFSETS + cellLeft, target = (top + row) * columns + left;
    for (let column = first; column < end; column++) {
      if (coverage[source + column] === 0) continue;
      const alpha = coverage[source + column] * opacity, i = 4 * (target + column);
      layer[i] += (red - layer[i]) * alpha;
      layer[i + 1] += (green - layer[i + 1]) * alpha;
      layer[i + 2] += (blue - layer[i + 2]) * alpha;
      layer[i + 3] += (255 - layer[i + 3]) * alpha;
    }
  }
}
