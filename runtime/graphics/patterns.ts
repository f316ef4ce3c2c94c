/** Reduces gradients and tilings to the forms that PDF and SVG both have: padded gradients and repeated cells. */
import { isolateDrawing } from "./compositing.ts";
import type { Drawing, Gradient, GradientStop, Matrix, Tiling } from "./definitions.ts";
import type { Box, Surface } from "./surface.ts";

const MAX_PERIOD_COUNT = 500;

/** The same gradient with an end radius that is at least the start radius. */
function orientOutwards(gradient: Gradient): Gradient {
  const { start, end, stops } = gradient;
  if (start[2] <= end[2]) return gradient;
  const reversed = stops.toReversed().map(({ offset, color }) => ({ offset: 1 - offset, color }));
  return { ...gradient, start: end, end: start, stops: reversed };
}

/** The range of the gradient's parameter that covers `page`. It includes 0 to 1. */
function findParameterRange({ kind, start, end }: Gradient, page: Box): [number, number] {
  const [dx, dy, growth] = end.map((value, i) => value - start[i]), length = Math.hypot(dx, dy);
  const corners = [page.left, page.right].flatMap((x) => [page.bottom, page.top].map((y) => [x, y]));
  const values = corners.map(([x, y]) =>
    kind === "linear"
      ? ((x - start[0]) * dx + (y - start[1]) * dy) / length ** 2
      : (Math.hypot(x - start[0], y - start[1]) - start[2]) / Math.abs(growth - length)
  ).map((value) => Math.max(-MAX_PERIOD_COUNT, Math.min(MAX_PERIOD_COUNT, value || 0)));
  const first = kind === "linear" ? Math.min(0, ...values) : growth > 0 ? -start[2] / growth : 0;
  return [Math.max(first, -MAX_PERIOD_COUNT), Math.max(1, ...values)];
}

/**
 * A gradient that looks like `gradient` on `page` when it is padded. Its stops ascend from 0 to 1, and a radial one
 * starts at a radius of 0 unless both radii are equal.
 */
export function unrollGradient(input: Gradient, page: Box): Gradient {
  const gradient = orientOutwards(input), { start, end, extend } = gradient;
  const sorted = gradient.stops.map(({ offset, color }) => ({ offset: Math.max(0, Math.min(1, offset)), color }))
    .sort((a, b) => a.offset - b.offset);
  const period = [{ ...sorted[0], offset: 0 }, ...sorted, { ...sorted.at(-1)!, offset: 1 }];
  let [first, last] = findParameterRange(gradient, page), stops: GradientStop[] = [];
  if (extend === "repeat" || extend === "reflect") {
    if (gradient.kind === "linear") first = Math.floor(first);
    last = Math.ceil(last);
    for (let index = Math.floor(first); index < last; index++) {
      const isMirrored = extend === "reflect" && index % 2 !== 0;
      for (const { offset, color } of isMirrored ? period.toReversed() : period) {
        stops.push({ offset: index + (isMirrored ? 1 - offset : offset), color });
      }
    }
  } else {
    if (gradient.kind === "linear") first = 0;
    last = 1;
    const clear = ({ offset, color }: GradientStop) => ({ offset, color: color & 0xFFFFFF });
    stops = extend === "pad" ? period : [clear(period[0]), ...period, clear(period.at(-1)!)];
    // Renderers pad with the colour at an end, so the transparent stops need some room.
    if (extend === "none") [first, last] = [gradient.kind === "linear" ? -0.01 : first, 1.01];
  }
  const locate = (t: number) => start.map((value, i) => value + t * (end[i] - value)) as [number, number, number];
  const scaled = stops.map(({ offset, color }) => ({ offset: Math.max(0, (offset - first) / (last - first)), color }));
  return {
    kind: gradient.kind,
    start: locate(first),
    end: locate(last),
    stops: [{ ...scaled[0], offset: 0 }, ...scaled, { ...scaled.at(-1)!, offset: 1 }],
    extend: "pad",
  };
}

/** The cell whose repetition looks like `tiling` on `page`. `"pad"` shows the tile once, like `"none"`. */
export function createTilingCell({ box, drawing, extend }: Tiling, page: Box): { box: Box; drawing: Drawing } {
  if (extend === "repeat") return { box, drawing };
  const content = isolateDrawing(drawing);
  const tile = isolateDrawing([(surface) => surface.clip(box), (surface) => surface.group(content, null)]);
  if (extend !== "reflect") return { box: page, drawing: [(surface) => surface.group(tile, null)] };
  const mirrors = [1, -1].flatMap((x) =>
    [1, -1].map((y): Matrix => [x, 0, 0, y, (1 - x) * box.right, (1 - y) * box.top])
  );
  return {
    box: { ...box, right: 2 * box.right - box.left, top: 2 * box.top - box.bottom },
    drawing: mirrors.map((matrix) => (surface: Surface) => surface.group(tile, matrix)),
  };
}
