/** `text`, `mtext`, `title` and the measuring of text. */
import { arg, type Args, builtinsOf, doubleVector, fieldOf, getNameAt, isObject, lengthOf, NULL } from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import type { TextStyle } from "../../graphics/canvas.ts";
import { heightOf, POINTS_PER_INCH, widthOf } from "../../graphics/regions.ts";
import { missingAt, numbersOf, type Recycled, recycled, recycledNumbers } from "../../graphics/arguments.ts";
import { annotationsOf } from "./labels.ts";
import { type Device, edgesOf, X, Y } from "./device.ts";
import { currentDevice } from "./device_list.ts";
import { drawing, recycledColors } from "./drawing.ts";
import { defaultAdjustment, directionOf, drawInMargin, edgeOf, isPerpendicular } from "./margins.ts";
import { type Settings, withInlineSettings } from "./settings.ts";

const { value, dots } = arg;

/** For `pos` 1 to 4: the direction of the offset, and the point of the text that goes there. */
const POSITIONS = [[0, -1, 0.5, 5 / 6], [-1, 0, 1, 1 / 3], [0, 1, 0.5, 0], [1, 0, 0, 1 / 3]];

/** Hershey's vector fonts are shown in the nearest outline font. */
function withVectorFont(settings: Settings, vfont: RValue): Settings {
  if (vfont.type !== "character") return settings;
  if (vfont.length !== 2) throw new RError(`invalid 'vfont' value [length ${vfont.length}]`);
  const [typeface, style] = vfont.data.map(String);
  const font = /symbol/.test(typeface) ? 5 : 1 + (/bold/.test(style) ? 1 : 0) + (/italic/.test(style) ? 2 : 0);
  return { ...settings, family: /sans/.test(typeface) ? "sans" : "serif", font };
}

function recycledStyles(device: Device, settings: Settings, scale: number, cex: RValue, col: RValue, font: RValue) {
  const size = recycledNumbers(cex, 1), face = recycledNumbers(font, settings.font);
  const color = recycledColors(device, col, settings.col);
  return (i: number): TextStyle => device.textStyle(settings, scale * size(i), Math.trunc(face(i)), color(i));
}

drawing(
  "drawText",
  "x, y, labels, adj, pos, offset, vfont, cex, col, font, ...",
  [value, value, value, value, value, arg.number, value, value, value, value, dots],
  (device, x, y, labels, adj, pos, offset, vfont, cex, col, font, more) => {
    const settings = withVectorFont(withInlineSettings(device.settings, more), vfont),
      canvas = device.begin(settings.xpd);
    const xs = numbersOf(x).map(device.toPage(X)),
      ys = numbersOf(y).map(device.toPage(Y)),
      texts = annotationsOf(labels);
    if (texts.length === 0 && xs.length > 0) throw new RError("zero-length 'labels' specified");
    if (numbersOf(pos).some((side) => side < 1 || side > 4)) throw new RError("invalid 'pos' value");
    const style = recycledStyles(device, settings, settings.cex, cex, col, font),
      position = recycled(numbersOf(pos), NaN);
    const [across = settings.adj, up = lengthOf(adj) === 1 ? 0.5 : NaN] = numbersOf(adj);
    const distance = offset * settings.cex * device.characterHeight;
    for (let i = 0; xs.length > 0 && i < Math.max(xs.length, texts.length); i++) {
      const text = texts[i % texts.length],
        [dx, dy, ...anchor] = POSITIONS[Math.trunc(position(i)) - 1] ?? [0, 0, across, up];
      const pageX = xs[i % xs.length] + dx * distance, pageY = ys[i % xs.length] + dy * distance;
      if (text !== null) canvas.text(text, pageX, pageY, anchor[0], anchor[1], settings.srt, style(i));
    }
  },
);

drawing(
  "mtext",
  "text, side = 3, line = 0, outer = FALSE, at = NA, adj = NA, padj = NA, cex = NA, col = NA, font = NA, ...",
  [value, value, value, value, value, value, value, value, value, value, dots],
  (device, text, sides, lines, outers, ats, adjs, padjs, cex, col, font, more) => {
    const settings = withInlineSettings(device.settings, more), texts = annotationsOf(text);
    if (texts.length === 0) return;
    const given = { side: sides, line: lines, outer: outers, at: ats, adj: adjs, padj: padjs };
    for (const [name, x] of Object.entries(given)) {
      if (lengthOf(x) === 0) throw new RError(`zero-length '${name}' specified`);
    }
    const numbers = [sides, lines, outers, ats, adjs, padjs].map((x): Recycled<number> => recycled(numbersOf(x), NaN));
    const style = recycledStyles(device, settings, 1, cex, col, font), usualColor = missingAt(col);
    const count = Math.max(texts.length, ...[sides, lines, outers, ats, adjs, padjs, cex, col, font].map(lengthOf));
    for (let i = 0; i < count; i++) {
      const [side, line, outer, at, adjGiven, padj] = numbers.map((number) => number(i)),
        label = texts[i % texts.length];
      if (![1, 2, 3, 4].includes(side)) throw new RError("invalid 'side' value");
      device.begin("device");
      const box = outer ? device.regions.inner : device.regions.plot, [start, end] = edgesOf(box, directionOf(side));
      const perpendicular = isPerpendicular(side, settings.las);
      const adj = Number.isFinite(adjGiven) ? adjGiven : defaultAdjustment(side, perpendicular);
      const fraction = Number.isFinite(at) ? at : perpendicular ? 0.5 : adj;
      const along = Number.isFinite(at) && !outer
        ? device.toPage(directionOf(side))(at)
        : start + fraction * (end - start);
      const place = { side, edge: edgeOf(box, side), along, line, perpendicular, adj, padj };
      if (label !== null) {
        drawInMargin(device, settings, label, place, usualColor(i) ? { ...style(i), color: settings.col } : style(i));
      }
    }
  },
);

/** A title is text, or a list of text with its own `cex`, `col` and `font`. */
function titleParts(device: Device, settings: Settings, title: RValue, kind: "main" | "sub" | "lab") {
  const isList = title.type === "list" && !isObject(title),
    own = (name: string) => isList ? fieldOf(title, name) : NULL;
  const text = isList
    ? title.data.findLast((_, i) => !["cex", "col", "font"].includes(getNameAt(title, i) ?? ""))
    : title;
  const cex = settings.cex * recycledNumbers(own("cex"), settings[`cex.${kind}`])(0);
  const face = recycledNumbers(own("font"), settings[`font.${kind}`])(0);
  const color = recycledColors(device, own("col"), settings[`col.${kind}`])(0);
  const lines = annotationsOf(text ?? NULL);
  return {
    lines: text?.type === "expression" ? lines.slice(0, 1) : lines,
    style: device.textStyle(settings, cex, face, color),
  };
}

drawing(
  "title",
  "main = NULL, sub = NULL, xlab = NULL, ylab = NULL, line = NA, outer = FALSE, ...",
  [value, value, value, value, value, arg.flag, dots],
  (device, main, sub, xlab, ylab, lineGiven, outer, more) => {
    const settings = withInlineSettings(device.settings, more), { adj, mgp } = settings, { regions } = device;
    device.begin(outer || settings.xpd === "device" ? "device" : "figure");
    const box = outer ? regions.inner : regions.plot, line = numbersOf(lineGiven)[0], placed = Number.isFinite(line);
    const heading = titleParts(device, settings, main, "main");
    const middle = placed ? line * regions.line : (outer ? regions.outerMargins : regions.margins)[2] / 2;
    heading.lines.forEach((text, i, { length }) => {
      const rise = (placed ? length - 1 - i : (length - 1) / 2 - i) * regions.line;
      if (text === null) return;
      device.canvas.text(
        text,
        box.left + adj * widthOf(box),
        box.top + middle + rise,
        adj,
        placed ? 0 : 0.5,
        0,
        heading.style,
      );
    });
    for (const [title, kind, side] of [[sub, "sub", 1], [xlab, "lab", 1], [ylab, "lab", 2]] as const) {
      const { lines, style } = titleParts(device, settings, title, kind),
        [start, end] = edgesOf(box, directionOf(side));
      const first = placed ? line : mgp[0] + (kind === "sub" ? 1 : 0);
      const place = {
        side,
        edge: edgeOf(box, side),
        along: start + adj * (end - start),
        perpendicular: false,
        adj,
        padj: 0,
      };
      lines.forEach((text, i) => {
        const line = first + (side === 1 ? i : lines.length - 1 - i);
        if (text !== null) drawInMargin(device, settings, text, { ...place, line }, style);
      });
    }
  },
);

function measure(
  size: "width" | "height",
  s: RValue,
  units: string,
  cex: RValue,
  font: RValue,
  vfont: RValue,
  more: Args,
) {
  const device = currentDevice(), settings = withVectorFont(withInlineSettings(device.settings, more), vfont);
  if (units === "user" && !device.hasPlot) throw new RError("plot.new has not been called yet");
  if (cex !== NULL && !(numbersOf(cex)[0] > 0)) throw new RError("invalid 'cex' value");
  const style = recycledStyles(device, settings, settings.cex, cex, NULL, font)(0);
  const lengthIn = size === "width" ? widthOf : heightOf, { from, to } = device.scales[size === "width" ? X : Y];
  const unit = units === "user"
    ? lengthIn(device.window) / (to - from)
    : units === "figure"
    ? lengthIn(device.regions.figure)
    : POINTS_PER_INCH;
  return doubleVector(annotationsOf(s).map((text) => text === null ? 0 : device.canvas[size](text, style) / unit));
}

for (const size of ["width", "height"] as const) {
  builtinsOf("graphics")(
    `str${size}`,
    `s, units = "user", cex = NULL, font = NULL, vfont = NULL, ...`,
    [value, arg.choice("user", "figure", "inches"), value, value, value, dots],
    (...args) => measure(size, ...args),
  );
}
