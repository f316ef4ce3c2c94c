/** Grids of coloured cells, and raster images. */
import { arg, NA_INTEGER } from "../../api.ts";
import { boxOf } from "../../graphics/clipping.ts";
import { TRANSPARENT } from "../../graphics/color.ts";
import type { Box } from "../../graphics/surface.ts";
import { colorsOf, numbersOf, pictureOf, recycled } from "../../graphics/arguments.ts";
import { penOf, X, Y } from "./device.ts";
import { drawing } from "./drawing.ts";
import { withInlineSettings } from "./settings.ts";

const { value, doubles, dots } = arg;
/** Many cells of one colour are drawn as a few shapes, which rasterise far quicker. */
const CELLS_PER_SHAPE = 1000;

drawing("drawCells", "x, y, index, col", [doubles, doubles, arg.integers, value], (device, x, y, index, col) => {
  const { settings } = device, canvas = device.begin("plot"), rows = x.length - 1, codes = index.data;
  const xs = x.data.map(device.toPage(X)), ys = y.data.map(device.toPage(Y));
  const pens = colorsOf(col, settings.bg).map((fill) => penOf(settings, TRANSPARENT, fill, "", 1));
  const boxes = pens.map((): Box[] => []);
  for (let j = 0; j + 1 < ys.length; j++) {
    // Neighbours of one colour make one rectangle.
    for (let i = 0, end = 1; i < rows; i = end++) {
      const code = codes[i + j * rows];
      while (end < rows && codes[end + j * rows] === code) end++;
      if (code === NA_INTEGER || !pens[code - 1] || !Number.isFinite(xs[i] + xs[end] + ys[j] + ys[j + 1])) continue;
      boxes[code - 1].push(boxOf(xs[i], ys[j], xs[end], ys[j + 1]));
    }
  }
  const outline = ({ left, right, bottom, top }: Box) => [left, bottom, right, bottom, right, top, left, top];
  pens.forEach((pen, k) => {
    if (boxes[k].length < CELLS_PER_SHAPE) return boxes[k].forEach((box) => canvas.rectangle(box, pen));
    for (let i = 0; i < boxes[k].length; i += CELLS_PER_SHAPE) {
      canvas.polygon(boxes[k].slice(i, i + CELLS_PER_SHAPE).map(outline), pen);
    }
  });
});

drawing(
  "drawRaster",
  "image, xleft, ybottom, xright, ytop, angle, interpolate, ...",
  [value, value, value, value, value, value, value, dots],
  (device, image, left, bottom, right, top, angles, smooth, more) => {
    const canvas = device.begin(withInlineSettings(device.settings, more).xpd), picture = pictureOf(image);
    const corners = [left, bottom, right, top].map((corner, i) => numbersOf(corner).map(device.toPage(i % 2 ? Y : X)));
    const angle = recycled(numbersOf(angles), 0), interpolate = recycled(numbersOf(smooth), 1);
    for (let i = 0; i < Math.max(...corners.map((corner) => corner.length)); i++) {
      const [x, y, x1, y1] = corners.map((corner) => corner[i % corner.length]);
      if (!Number.isFinite(x + y + x1 + y1 + angle(i))) continue;
      canvas.picture(picture, {
        x,
        y,
        width: x1 - x,
        height: y1 - y,
        angle: angle(i),
        interpolate: interpolate(i) !== 0,
      });
    }
  },
);
