/** The plotting symbols of a points grob. */
import { type List, RError, warn } from "../../values/mod.ts";
import { TRANSPARENT } from "../color.ts";
import { LAST_MARK, markOf } from "../marks.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import { createFillPen, type Path, type Pen } from "../surface.ts";
import { createFillingPens } from "./fills.ts";
import { readSymbols, type Shape, SYMBOL_RADIUS_RATIO } from "./geometry.ts";
import type { GridState } from "./state.ts";

const DOT = 46, FILLED_SQUARE = 15, CIRCLE_VERTEX_COUNT = 100;
/** The side of the dot symbol at a `cex` of 1, in points. */
const DOT_SIZE = 0.72;

/** Symbols up to 14 are open, up to 20 filled with the line's colour, and the rest filled with `fill`. */
function adaptPen(pen: Pen, symbol: number): Pen {
  if (symbol > 20) return pen;
  const color = symbol >= 15 && symbol <= 18 ? TRANSPARENT : pen.color;
  return { ...pen, color, fill: symbol < 15 ? TRANSPARENT : pen.color, pattern: undefined };
}

export function drawSymbols(state: GridState, x: List): void {
  const { xs, ys, sizes, getSymbol } = readSymbols(state, x), { canvas, parameters } = state;
  const getPen = createFillingPens(state, xs.length, (i) => {
    const radius = SYMBOL_RADIUS_RATIO * sizes[i];
    return [[xs[i] - radius, ys[i] - radius, xs[i] + radius, ys[i] + radius]];
  });
  const [a, b, c, d, e, f] = state.current.matrix.map((value) => value * POINTS_PER_INCH);
  let sourcePen: Pen | null = null, pen = createFillPen(TRANSPARENT), mark = markOf(1, 1), lastSymbol = NaN;
  let lastSize = NaN;
  for (let i = 0; i < xs.length; i++) {
    const symbol = getSymbol(i), size = sizes[i], pageX = a * xs[i] + c * ys[i] + e, pageY = b * xs[i] + d * ys[i] + f;
    if (!Number.isFinite(pageX + pageY + size + symbol)) continue;
    if (symbol >= 0 && symbol <= LAST_MARK) {
      const shapePen = getPen(i);
      if (shapePen !== sourcePen || symbol !== lastSymbol) pen = adaptPen(sourcePen = shapePen, symbol);
      if (symbol !== lastSymbol || size !== lastSize) {
        mark = markOf(lastSymbol = symbol, SYMBOL_RADIUS_RATIO * POINTS_PER_INCH * Math.abs(lastSize = size));
      }
      canvas.mark(mark, pageX, pageY, pen);
    } else if (symbol === DOT) {
      const side = Math.max(DOT_SIZE * parameters.getScale(i), 1 / state.device.traits.unitsPerPoint);
      if (pen.fill !== parameters.getColor(i) || sourcePen !== null) pen = createFillPen(parameters.getColor(i));
      sourcePen = null;
      canvas.mark(markOf(FILLED_SQUARE, side / 2), pageX, pageY, pen);
    } else if (symbol < 0 || symbol >= 32 && symbol <= 255) {
      if (symbol < -0x10FFFF) throw new RError("invalid plotting symbol");
      canvas.text(String.fromCodePoint(Math.abs(symbol)), pageX, pageY, 0.5, NaN, 0, parameters.getTextStyle(i));
    } else warn(`unimplemented pch value '${symbol}'`);
  }
}

export function outlineCircle(x: number, y: number, radius: number, vertexCount = CIRCLE_VERTEX_COUNT): Path {
  return Array.from({ length: vertexCount }, (_, i) => 2 * Math.PI * i / vertexCount)
    .flatMap((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

/** The closed or the open parts of each symbol, in inches. */
export function outlineSymbols(state: GridState, x: List, isClosed: boolean): Shape[] {
  const { xs, ys, sizes, getSymbol } = readSymbols(state, x);
  return [...xs].flatMap((centreX, i) => {
    const symbol = getSymbol(i), scale = SYMBOL_RADIUS_RATIO * sizes[i];
    if (!(symbol >= 0 && symbol <= LAST_MARK && Number.isFinite(centreX + ys[i] + scale))) return [];
    const { radius, polygons, lines } = markOf(symbol, 1);
    const parts = !isClosed ? lines : radius > 0 ? [outlineCircle(0, 0, radius), ...polygons] : polygons;
    return parts.map((part) => ({
      id: i + 1,
      path: part.map((value, j) => value * scale + (j & 1 ? ys[i] : centreX)),
    }));
  });
}
