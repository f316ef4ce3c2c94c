/** `plot.xy`: the lines and symbols of a scatter plot. */
import { arg, fieldOf, isListLike, RError, type RValue, stringAt, warn } from "../../api.ts";
import { type Color, TRANSPARENT } from "../../graphics/color.ts";
import { LAST_MARK, markOf } from "../../graphics/marks.ts";
import type { Pen } from "../../graphics/surface.ts";
import { numbersOf, recycled, symbolsOf } from "../../graphics/arguments.ts";
import { type Device, penOf, X, Y } from "./device.ts";
import { drawing, recycledColors, recycledPens } from "./drawing.ts";
import { type Settings, withInlineSettings } from "./settings.ts";

const DOT = 46;
/** The radius of a circle symbol as a fraction of the line height. */
const SYMBOL_RADIUS = 0.1875;

/** The stretches of a path between points that are not finite. */
export function finiteStretches(xs: Float64Array, ys: Float64Array): number[][] {
  const stretches: number[][] = [[]];
  for (let i = 0; i < xs.length; i++) {
    if (Number.isFinite(xs[i] + ys[i])) stretches[stretches.length - 1].push(xs[i], ys[i]);
    else if (stretches[stretches.length - 1].length > 0) stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

function drawLines(device: Device, type: string, path: number[], pen: Pen): void {
  if (type === "l" || type === "o") return device.canvas.line(path, pen, true);
  const steps = path.slice(0, 2), gap = device.settings.cex * device.characterHeight / 2;
  for (let i = 2; i < path.length; i += 2) {
    const [x0, y0, x1, y1] = path.slice(i - 2, i + 2), part = gap / Math.hypot(x1 - x0, y1 - y0);
    const dx = part * (x1 - x0), dy = part * (y1 - y0);
    if (type === "s") steps.push(x1, y0, x1, y1);
    else if (type === "S") steps.push(x0, y1, x1, y1);
    else if (part < 0.5) device.canvas.line([x0 + dx, y0 + dy, x1 - dx, y1 - dy], pen);
  }
  device.canvas.line(steps, pen);
}

/** Gives a function that draws one symbol. */
function symbolPainter(device: Device, settings: Settings) {
  const { canvas } = device;
  let pen = penOf(settings, TRANSPARENT, TRANSPARENT, "", 1), mark = markOf(1, 1), markKey = NaN, markCex = NaN;
  return (pch: number, x: number, y: number, cex: number, color: Color, background: Color, width: number): void => {
    if (pch === DOT) {
      const half = Math.max(0.36 * cex, cex === 1 ? 0.5 / device.traits.unitsPerPoint : 0);
      if (pen.fill !== color || pen.color !== TRANSPARENT) pen = penOf(settings, TRANSPARENT, color, "", 1);
      return canvas.mark(markOf(15, half), x, y, pen);
    }
    if (pch < 0 || pch >= 32 && pch <= (settings.font === 5 ? 255 : 127)) {
      if (pch < -0x10FFFF) throw new RError(`invalid plotting symbol ${pch}`);
      const style = device.textStyle(settings, cex, settings.font, color);
      return canvas.text(String.fromCodePoint(Math.abs(pch)), x, y, 0.5, NaN, 0, style);
    }
    if (pch > LAST_MARK) return warn(`unimplemented pch value '${pch}'`);
    const outline = pch >= 15 && pch <= 18 || Number.isNaN(width) ? TRANSPARENT : color;
    const fill = pch < 15 ? TRANSPARENT : pch <= 20 ? color : background;
    if (pen.color !== outline || pen.fill !== fill || pen.width !== width) {
      pen = penOf(settings, outline, fill, "", width);
    }
    if (pch !== markKey || cex !== markCex) {
      mark = markOf(markKey = pch, SYMBOL_RADIUS * device.characterHeight * (markCex = cex));
    }
    canvas.mark(mark, x, y, pen);
  };
}

function plotType(type: RValue): string {
  if (type.type === "NULL") return "p";
  const text = type.type === "character" && type.length === 1 ? stringAt(type, 0) : null;
  if (!text) throw new RError("invalid plot type");
  if (text.length > 1) warn(`plot type '${text}' will be truncated to first character`);
  if (!"plobchsSn".includes(text[0])) throw new RError(`invalid plot type '${text[0]}'`);
  return text[0];
}

drawing(
  "plot.xy",
  `xy, type, pch = par("pch"), lty = par("lty"), col = par("col"), bg = NA, cex = 1, lwd = par("lwd"), ...`,
  [arg.value, arg.value, arg.value, arg.value, arg.value, arg.value, arg.value, arg.value, arg.dots],
  (device, xy, typeGiven, pch, lty, col, bg, cex, lwd, dots) => {
    const settings = withInlineSettings(device.settings, dots), canvas = device.begin(settings.xpd);
    if (!isListLike(xy) || xy.length < 2) throw new RError("invalid plotting structure");
    const xs = numbersOf(fieldOf(xy, "x")).map(device.toPage(X)),
      ys = numbersOf(fieldOf(xy, "y")).map(device.toPage(Y));
    if (xs.length !== ys.length) throw new RError("'x' and 'y' lengths differ in plot.xy()");
    if (cex.type === "character") throw new RError("invalid 'cex' value");
    const type = plotType(typeGiven), color = recycledColors(device, col, TRANSPARENT);
    const linePen = recycledPens(settings, color, () => TRANSPARENT, lty, lwd);
    if (type === "h") {
      const base = device.scales[Y].log ? device.window.bottom : device.toPage(Y)(0), first = linePen(0);
      xs.forEach((x, i) =>
        Number.isFinite(x + ys[i]) && canvas.line([x, base, x, ys[i]], { ...first, color: color(i) })
      );
    } else if (type !== "p" && type !== "n") {
      for (const stretch of finiteStretches(xs, ys)) drawLines(device, type, stretch, linePen(0));
    }
    if (!"pbo".includes(type)) return;
    const symbol = recycled(symbolsOf(pch), settings.pch), background = recycledColors(device, bg, TRANSPARENT);
    const size = recycled(numbersOf(cex), 1), width = recycled(numbersOf(lwd), settings.lwd);
    const paint = symbolPainter(device, settings);
    for (let i = 0; i < xs.length; i++) {
      if (!Number.isFinite(xs[i] + ys[i] + symbol(i) + size(i)) || size(i) <= 0) continue;
      paint(symbol(i), xs[i], ys[i], size(i) * settings.cex, color(i), background(i), width(i));
    }
  },
);
