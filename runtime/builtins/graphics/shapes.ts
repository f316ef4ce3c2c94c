/** Segments, arrows, straight lines, rectangles, polygons, circles and boxes. */
import { arg, type Args, invalidArgument, lengthOf, RError, type RValue, warn } from "../../api.ts";
import { builtinsOf, doubleVector, withDim } from "../../api.ts";
import { flattenXspline } from "../../graphics/xspline.ts";
import { blamingCaller } from "./blame.ts";
import { boxOf } from "../../graphics/clipping.ts";
import { TRANSPARENT } from "../../graphics/color.ts";
import { hatchLines } from "../../graphics/hatching.ts";
import { POINTS_PER_INCH } from "../../graphics/regions.ts";
import { type Pen, radians } from "../../graphics/surface.ts";
import { dashesOf, missingAt, numbersOf, type Recycled, recycled } from "../../graphics/arguments.ts";
import { type Device, edgesOf, penOf, X, Y } from "./device.ts";
import { drawing, inline, recycledColors, recycledPens } from "./drawing.ts";
import { finiteStretches } from "./points.ts";
import { withInlineSettings } from "./settings.ts";

const { value, dots } = arg;

/** Calls `draw` with each finite pair of points on the page. */
function eachPair(device: Device, corners: RValue[], draw: (ends: number[], i: number) => void): void {
  const columns = corners.map((corner, i) => numbersOf(corner).map(device.toPage(i % 2 ? Y : X)));
  const count = Math.max(...columns.map((column) => column.length));
  if (count > 0 && columns.some((column) => column.length === 0)) {
    throw new RError("cannot mix zero-length and non-zero-length coordinates");
  }
  for (let i = 0; i < count; i++) {
    const ends = columns.map((column) => column[i % column.length]);
    if (ends.every(Number.isFinite)) draw(ends, i);
  }
}

function beginLines(device: Device, col: RValue, lty: RValue, lwd: RValue, more: Args): Recycled<Pen> {
  const settings = withInlineSettings(device.settings, more);
  device.begin(settings.xpd);
  return recycledPens(settings, recycledColors(device, col, TRANSPARENT), () => TRANSPARENT, lty, lwd);
}

function beginShapes(device: Device, col: RValue, border: RValue, lty: RValue, lwd: RValue, more: Args): Recycled<Pen> {
  const settings = withInlineSettings(device.settings, more);
  device.begin(settings.xpd);
  const outline = recycledColors(device, border, settings.fg);
  return recycledPens(settings, outline, recycledColors(device, col, TRANSPARENT), lty, lwd);
}

function ringsOf(device: Device, x: RValue, y: RValue): number[][] {
  return finiteStretches(numbersOf(x).map(device.toPage(X)), numbersOf(y).map(device.toPage(Y)));
}

const ENDS = "x0, y0, x1 = x0, y1 = y0", LINE_STYLE = `col = par("fg"), lty = par("lty"), lwd = par("lwd"), ...`;

drawing(
  "segments",
  `${ENDS}, ${LINE_STYLE}`,
  [value, value, value, value, value, value, value, dots],
  (device, x0, y0, x1, y1, col, lty, lwd, more) => {
    const pen = beginLines(device, col, lty, lwd, more);
    eachPair(device, [x0, y0, x1, y1], (ends, i) => device.canvas.line(ends, pen(i)));
  },
);

drawing(
  "arrows",
  `${ENDS}, length = 0.25, angle = 30, code = 2, ${LINE_STYLE}`,
  [value, value, value, value, arg.number, arg.number, arg.number, value, value, value, dots],
  (device, x0, y0, x1, y1, length, angle, code, col, lty, lwd, more) => {
    if (!(length >= 0 && length < Infinity)) throw new RError("invalid arrow head length");
    if (!Number.isFinite(angle)) throw new RError("invalid arrow head angle");
    if (!(code >= 0 && code <= 3)) throw new RError("invalid arrow head specification");
    const pen = beginLines(device, col, lty, lwd, more), size = length * POINTS_PER_INCH;
    eachPair(device, [x0, y0, x1, y1], ([fromX, fromY, toX, toY], i) => {
      device.canvas.line([fromX, fromY, toX, toY], pen(i));
      if (length === 0 || code === 0) return;
      if (Math.hypot(toX - fromX, toY - fromY) < 1e-3 * POINTS_PER_INCH) {
        return warn("zero-length arrow is of indeterminate angle and so skipped");
      }
      const head = (x: number, y: number, back: number) => {
        const barb = (turn: number) => [x + size * Math.cos(back + turn), y + size * Math.sin(back + turn)];
        device.canvas.line([...barb(radians(angle)), x, y, ...barb(-radians(angle))], pen(i));
      };
      if (code & 1) head(fromX, fromY, Math.atan2(toY - fromY, toX - fromX));
      if (code & 2) head(toX, toY, Math.atan2(fromY - toY, fromX - toX));
    });
  },
);

drawing(
  "drawStraightLines",
  `coefficients, h, v, untf, col = par("col"), lty = par("lty"), lwd = par("lwd"), ...`,
  [value, value, value, arg.flag, value, value, value, dots],
  (device, coefficients, h, v, untransformed, col, lty, lwd, more) => {
    const pen = beginLines(device, col, lty, lwd, more), { canvas, scales } = device;
    const bounds = device.boxOf(
      withInlineSettings(device.settings, { values: [inline(more, "xpd")], names: ["xpd"] }).xpd,
    );
    let drawn = 0;
    if (lengthOf(coefficients) > 0) {
      const [a, b] = numbersOf(coefficients), [left, right] = edgesOf(bounds, X);
      if (!Number.isFinite(a + b)) throw new RError("'a' and 'b' must be finite");
      const steps = untransformed && (scales[X].log || scales[Y].log) ? 100 : 1;
      const xs = Float64Array.from({ length: steps + 1 }, (_, i) => left + (right - left) * i / steps);
      const ys = xs.map(device.fromPage(X)).map((x) => {
        const y = a + b * (scales[X].log && !untransformed ? Math.log10(x) : x);
        return scales[Y].log && !untransformed ? 10 ** Math.min(Math.max(y, -300), 300) : y;
      });
      for (const stretch of finiteStretches(xs, ys.map(device.toPage(Y)))) canvas.line(stretch, pen(0));
      drawn++;
    }
    for (const y of numbersOf(h).map(device.toPage(Y))) {
      if (Number.isFinite(y)) canvas.line([bounds.left, y, bounds.right, y], pen(drawn));
      drawn++;
    }
    for (const x of numbersOf(v).map(device.toPage(X))) {
      if (Number.isFinite(x)) canvas.line([x, bounds.bottom, x, bounds.top], pen(drawn));
      drawn++;
    }
  },
);

drawing(
  "drawRectangles",
  "xleft, ybottom, xright, ytop, col, border, lty, lwd, ...",
  [value, value, value, value, value, value, value, value, dots],
  (device, left, bottom, right, top, col, border, lty, lwd, more) => {
    const pen = beginShapes(device, col, border, lty, lwd, more);
    eachPair(device, [left, bottom, right, top], ([x0, y0, x1, y1], i) => {
      device.canvas.rectangle(boxOf(x0, y0, x1, y1), pen(i));
    });
  },
);

const rule = arg.choice("winding", "evenodd");

drawing(
  "drawPolygons",
  "x, y, col, border, lty, rule, joined, ...",
  [value, value, value, value, value, rule, arg.flag, dots],
  (device, x, y, col, border, lty, fillRule, joined, more) => {
    const pen = beginShapes(device, col, border, lty, inline(more, "lwd"), more), rings = ringsOf(device, x, y);
    if (joined) device.canvas.polygon(rings, pen(0), fillRule === "evenodd");
    else {
      const isEvenOdd = fillRule === "evenodd" || device.traits.fillsEvenOdd;
      rings.filter((ring) => ring.length > 2).forEach((ring, i) => device.canvas.polygon([ring], pen(i), isEvenOdd));
    }
  },
);

drawing(
  "drawHatching",
  "x, y, density, angle, col, lty, rule, ...",
  [value, value, arg.doubles, arg.doubles, value, value, rule, dots],
  (device, x, y, density, angle, col, lty, fillRule, more) => {
    const pen = beginLines(device, col, lty, inline(more, "lwd"), more), { canvas } = device;
    ringsOf(device, x, y).forEach((ring, i) => {
      const spacing = POINTS_PER_INCH / recycled(density.data, 0)(i), slope = recycled(angle.data, 45)(i);
      if (!(spacing > 0 && spacing < Infinity)) return;
      for (const line of hatchLines(ring, Math.max(spacing, 0.01), slope, fillRule === "evenodd", canvas.page)) {
        canvas.line(line, pen(i));
      }
    });
  },
);

drawing(
  "drawCircles",
  `x, y, inches, col, border, lty = par("lty"), lwd = par("lwd"), ...`,
  [value, value, arg.doubles, value, value, value, value, dots],
  (device, x, y, inches, col, border, lty, lwd, more) => {
    const pen = beginShapes(device, col, border, lty, lwd, more), radius = recycled(inches.data, NaN);
    eachPair(device, [x, y], ([centreX, centreY], i) => {
      if (radius(i) >= 0) device.canvas.circle(centreX, centreY, radius(i) * POINTS_PER_INCH, pen(i));
    });
  },
);

/** The corners that each box type joins, anticlockwise from the bottom left. */
const BOX_CORNERS: Record<string, number[]> = {
  l: [3, 0, 1],
  7: [1, 2, 3],
  c: [2, 3, 0, 1],
  "[": [2, 3, 0, 1],
  "]": [0, 1, 2, 3],
  u: [3, 0, 1, 2],
  n: [],
};

drawing("box", `which = "plot", lty = "solid", ...`, [arg.string, value, dots], (device, which, lty, more) => {
  const region = (["plot", "figure", "inner", "outer"] as const).find((name) => which && name.startsWith(which));
  if (!region) throw invalidArgument("which");
  const settings = withInlineSettings(device.settings, more), canvas = device.begin("device");
  const color = !missingAt(inline(more, "col"))(0) || missingAt(inline(more, "fg"))(0) ? settings.col : settings.fg;
  const pen = penOf(settings, color, TRANSPARENT, recycled(dashesOf(lty), "")(0), settings.lwd);
  const { left, right, bottom, top } = region === "outer" ? canvas.page : device.regions[region];
  const corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
  const joined = region === "plot" ? BOX_CORNERS[settings.bty.toLowerCase()] : undefined;
  if (joined) canvas.line(joined.flatMap((i) => corners[i]), pen);
  else canvas.polygon([corners.flat()], pen);
});

/** `x` and `y` are in inches. Returns the points of the curve as a matrix with a column for each. */
builtinsOf("graphics")(
  "flattenSpline",
  "x, y, shape, open, repEnds",
  [arg.doubles, arg.doubles, arg.doubles, arg.flag, arg.flag],
  (x, y, shape, isOpen, repeatsEnds) => {
    const controls = [...x.data].flatMap((value, i) => [value * POINTS_PER_INCH, y.data[i] * POINTS_PER_INCH]);
    const points = blamingCaller(() => flattenXspline(controls, shape.data, isOpen, repeatsEnds));
    return withDim(doubleVector(points.map((value) => value / POINTS_PER_INCH)), [2, points.length / 2]);
  },
);
