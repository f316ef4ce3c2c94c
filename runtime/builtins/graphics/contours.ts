/** Contour lines, their labels, and filled contours. */
import { arg, builtinsOf, double, doubleVector, list, namedList, RError, warn } from "../../api.ts";
import type { TextStyle } from "../../graphics/canvas.ts";
import { boxOf, intersection, isNear } from "../../graphics/clipping.ts";
import { TRANSPARENT } from "../../graphics/color.ts";
import { contourLines, finiteRange, type Grid } from "../../graphics/contours.ts";
import type { Box, Path, Pen } from "../../graphics/surface.ts";
import { colorsOf, recycled } from "../../graphics/arguments.ts";
import { annotationsOf } from "./labels.ts";
import { type Device, penOf, X, Y } from "./device.ts";
import { drawing, recycledColors, recycledPens } from "./drawing.ts";

const { value, doubles } = arg;

function hasContours({ z }: Grid): boolean {
  const [low, high] = finiteRange(z);
  if (low >= high) warn(low === high ? "all z values are equal" : "all z values are NA");
  return low < high;
}

builtinsOf("grDevices")("traceContours", "x, y, z, levels", [doubles, doubles, doubles, doubles], (x, y, z, levels) => {
  const grid = { x: x.data, y: y.data, z: z.data };
  if (!hasContours(grid)) return list([]);
  return list([...levels.data].flatMap((level) =>
    contourLines(grid, level).map((line) => {
      return namedList({
        level: double(level),
        x: doubleVector(line.map((p) => p.x)),
        y: doubleVector(line.map((p) => p.y)),
      });
    })
  ));
});

/** The stretch of a line, from index `from` to index `to` of its path, that a label replaces. */
interface Gap {
  readonly from: number;
  readonly to: number;
  readonly box: Box;
}

/** The straightest stretch as long as the label that is inside the plot and clear of other labels. */
function flattestGap(
  path: Path,
  width: number,
  height: number,
  plot: Box,
  taken: readonly Box[],
  atEdge: boolean,
): Gap | null {
  let best: Gap | null = null, leastBend = Infinity;
  for (let from = 0; from < path.length && !(atEdge && best); from += 2) {
    const [x, y] = [path[from], path[from + 1]];
    let to = from + 2;
    while (to < path.length && Math.hypot(path[to] - x, path[to + 1] - y) < width) to += 2;
    if (to >= path.length) continue;
    const dx = path[to] - x, dy = path[to + 1] - y, length = Math.hypot(dx, dy);
    let bend = 0;
    for (let i = from + 2; i < to; i += 2) {
      bend = Math.max(bend, Math.abs((path[i] - x) * dy - (path[i + 1] - y) * dx) / length);
    }
    const ends = boxOf(x, y, x + dx * width / length, y + dy * width / length), half = height / 2;
    const box = { left: ends.left - half, right: ends.right + half, bottom: ends.bottom - half, top: ends.top + half };
    const inside = isNear(plot, box.left, box.bottom, 0) && isNear(plot, box.right, box.top, 0);
    if (bend >= leastBend || !inside || taken.some((other) => intersection(box, other))) continue;
    [best, leastBend] = [{ from, to, box }, bend];
  }
  return best;
}

function drawLabelled(
  device: Device,
  path: Path,
  pen: Pen,
  label: string,
  style: TextStyle,
  method: string,
  taken: Box[],
) {
  const { canvas } = device, width = canvas.width(label, style);
  const gap = method === "simple"
    ? null
    : flattestGap(path, width, canvas.height(label, style), device.regions.plot, taken, method === "edge");
  if (gap === null) canvas.line(path, pen);
  if (gap === null && method !== "simple") return;
  const { from, to } = gap ?? { from: 0, to: 2 }, [x, y] = [path[from], path[from + 1]];
  const slope = Math.atan2(path[to + 1] - y, path[to] - x), dx = width * Math.cos(slope), dy = width * Math.sin(slope);
  if (gap) {
    taken.push(gap.box);
    canvas.line(path.slice(0, from + 2), pen);
    canvas.line([x + dx, y + dy, ...path.slice(to)], pen);
  }
  canvas.text(label, x + dx / 2, y + dy / 2, 0.5, gap ? 0.5 : 0, Math.atan(dy / dx) * 180 / Math.PI, style);
}

drawing(
  "drawContours",
  "x, y, z, levels, labels, labcex, method, font, col, lty, lwd",
  [
    doubles,
    doubles,
    doubles,
    doubles,
    value,
    arg.number,
    arg.choice("simple", "edge", "flattest"),
    arg.int,
    value,
    value,
    value,
  ],
  (device, x, y, z, levels, labels, cex, method, face, col, lty, lwd) => {
    const { settings } = device, canvas = device.begin(settings.xpd), grid = { x: x.data, y: y.data, z: z.data };
    if (!levels.data.every(Number.isFinite)) throw new RError("non-finite level values");
    if (!hasContours(grid)) return;
    const color = recycledColors(device, col, settings.col),
      pen = recycledPens(settings, color, () => TRANSPARENT, lty, lwd);
    const label = recycled(annotationsOf(labels), null),
      toX = device.toPage(X),
      toY = device.toPage(Y),
      taken: Box[] = [];
    levels.data.forEach((level, i) => {
      const text = label(i), style = device.textStyle(settings, cex, face, color(i));
      for (const line of contourLines(grid, level)) {
        const path = line.flatMap((point) => [toX(point.x), toY(point.y)]);
        if (!path.every(Number.isFinite)) continue;
        if (typeof text === "string") drawLabelled(device, path, pen(i), ` ${text} `, style, method, taken);
        else canvas.line(path, pen(i));
      }
    });
  },
);

type Vertex = readonly [x: number, y: number, z: number];

/** The part of a polygon on one side of a level. */
function cutAt(vertices: readonly Vertex[], level: number, sign: number): Vertex[] {
  return vertices.flatMap((to, i): Vertex[] => {
    const from = vertices.at(i - 1)!, t = (level - from[2]) / (to[2] - from[2]);
    const keepsFrom = (from[2] - level) * sign >= 0, keepsTo = (to[2] - level) * sign >= 0;
    const crossing: Vertex = [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]), level];
    return [...keepsFrom === keepsTo ? [] : [crossing], ...keepsTo ? [to] : []];
  });
}

drawing(
  ".filled.contour",
  "x, y, z, levels, col",
  [doubles, doubles, doubles, doubles, value],
  (device, x, y, z, levels, col) => {
    const { settings } = device,
      canvas = device.begin("plot"),
      fill = recycled(colorsOf(col, settings.bg), TRANSPARENT);
    if (x.length < 2 || y.length < 2) throw new RError("insufficient 'x' or 'y' values");
    if (z.length !== x.length * y.length) throw new RError("dimension mismatch");
    const bounds = levels.data;
    if (bounds.length < 1 || bounds.some((level, i) => !Number.isFinite(level) || level <= bounds[i - 1])) {
      throw new RError("invalid contour levels: must be strictly increasing");
    }
    const xs = x.data.map(device.toPage(X)), ys = y.data.map(device.toPage(Y)), heights = z.data;
    const bands = Array.from({ length: bounds.length - 1 }, (): Path[] => []);
    const vertex = (i: number, j: number): Vertex => [xs[i], ys[j], heights[i + j * xs.length]];
    for (let i = 1; i < xs.length; i++) {
      for (let j = 1; j < ys.length; j++) {
        const [a, b, c, d] = [vertex(i - 1, j - 1), vertex(i, j - 1), vertex(i, j), vertex(i - 1, j)];
        if (!Number.isFinite(a[2] + b[2] + c[2] + d[2])) continue;
        const low = Math.min(a[2], b[2], c[2], d[2]), high = Math.max(a[2], b[2], c[2], d[2]);
        bands.forEach((rings, k) => {
          if (high < bounds[k] || low > bounds[k + 1]) return;
          const whole = low >= bounds[k] && high <= bounds[k + 1];
          for (const part of whole ? [[a, b, c, d]] : [[a, b, c], [a, c, d]]) {
            rings.push(cutAt(cutAt(part, bounds[k], 1), bounds[k + 1], -1).flatMap(([x, y]) => [x, y]));
          }
        });
      }
    }
    // A band is one shape, so that no seams show between its cells.
    bands.forEach((rings, k) => canvas.polygon(rings, penOf(settings, TRANSPARENT, fill(k), "", 1)));
  },
);
