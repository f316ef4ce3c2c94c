/** `axis`. */
import {
  arg,
  asCharacter,
  callNamed,
  doubleVector,
  firstLogical,
  getStrings,
  integer,
  lengthOf,
  NULL,
  RError,
} from "../../api.ts";
import { type RValue, TRUE } from "../../api.ts";
import type { Annotation, TextStyle } from "../../graphics/canvas.ts";
import { TRANSPARENT } from "../../graphics/color.ts";
import { heightOf, widthOf } from "../../graphics/regions.ts";
import { ticksOf } from "../../graphics/ticks.ts";
import { dashesOf, numbersOf, recycled, recycledNumbers } from "../../graphics/arguments.ts";
import { annotationsOf } from "./labels.ts";
import { type Device, type Direction, edgesOf, penOf, X, Y } from "./device.ts";
import { drawing, inline, recycledColors } from "./drawing.ts";
import { directionOf, drawInMargin, edgeOf, isPerpendicular, outwardsOf } from "./margins.ts";
import { type Settings, withInlineSettings } from "./settings.ts";
import { tickRangeOf } from "./window.ts";

const { value, dots } = arg;
const first = arg.custom((x) => numbersOf(x)[0] ?? NaN);

function defaultTicks(device: Device, settings: Settings, direction: Direction, range: RValue): number[] {
  const { log, from, to, ticks } = device.scales[direction];
  return ticksOf(range === NULL ? ticks : tickRangeOf(range), log, [10 ** from, 10 ** to], settings.lab[direction]);
}

function labelsFor(at: number[], labels: RValue, atGiven: boolean): (Annotation | null)[] {
  if (labels.type === "logical" && labels.length > 0 || labels === NULL) {
    if (labels !== NULL && firstLogical(labels) !== 1) return [];
    return getStrings(asCharacter(callNamed("format.default", [doubleVector(at), TRUE, integer(7)]))).slice();
  }
  if (!atGiven) throw new RError("'labels' is supplied and not 'at'");
  const texts = annotationsOf(labels);
  if (texts.length !== at.length) throw new RError(`'at' and 'labels' lengths differ, ${at.length} != ${texts.length}`);
  return texts;
}

/** How far ticks reach into the plot. */
function tickLength({ regions }: Device, { tck, tcl }: Settings, direction: Direction): number {
  if (Number.isNaN(tck)) return tcl * regions.line;
  const sides = [heightOf(regions.plot), widthOf(regions.plot)];
  return tck * (Math.abs(tck) > 0.5 ? sides[direction] : Math.min(...sides));
}

/** Gives a test that passes each label, in order along the axis, unless it would crowd the last one passed. */
function spacer(device: Device, style: TextStyle, perpendicular: boolean, gap: number) {
  const extent = (text: Annotation) => device.canvas[perpendicular ? "height" : "width"](text, style);
  const least = (Number.isFinite(gap) ? gap : perpendicular ? 0.25 : 1) * extent(perpendicular ? "M" : "m");
  let reached = -Infinity;
  return (text: Annotation, position: number): boolean => {
    if (typeof text !== "string") return true;
    if (position - extent(text) / 2 - reached < least) return false;
    reached = position + extent(text) / 2;
    return true;
  };
}

drawing(
  "axis",
  `side, at = NULL, labels = TRUE, tick = TRUE, line = NA, pos = NA, outer = FALSE, font = NA, lty = "solid", lwd = 1,
   lwd.ticks = lwd, col = NULL, col.ticks = NULL, hadj = NA, padj = NA, gap.axis = NA, ...`,
  [
    first,
    value,
    value,
    first,
    first,
    first,
    first,
    value,
    value,
    first,
    first,
    value,
    value,
    first,
    value,
    first,
    dots,
  ],
  (
    device,
    side,
    atGiven,
    labels,
    tick,
    line,
    pos,
    outer,
    font,
    lty,
    lwd,
    lwdTicks,
    col,
    colTicks,
    adj,
    padjs,
    gap,
    more,
  ) => {
    if (![1, 2, 3, 4].includes(side)) throw new RError(`invalid axis number ${side}`);
    const settings = withInlineSettings(device.settings, more), canvas = device.begin("device");
    const direction = directionOf(side), toPage = device.toPage(direction), { regions } = device;
    const at = atGiven === NULL
      ? defaultTicks(device, settings, direction, inline(more, direction === X ? "xaxp" : "yaxp"))
      : [...numbersOf(atGiven)];
    const texts = labelsFor(at.map((x) => Number.isFinite(x) ? x : NaN), labels, atGiven !== NULL);
    const order = [...at.keys()].filter((i) => Number.isFinite(at[i])).sort((i, j) => at[i] - at[j]);
    if (order.length === 0 && lengthOf(atGiven) > 0) throw new RError("no locations are finite");
    const result = doubleVector([
      ...order.map((i) => at[i]),
      ...at.filter((x) => !Number.isFinite(x)).map((x) => x || null),
    ]);
    if ((direction === X ? settings.xaxt : settings.yaxt) === "n" || order.length === 0) return result;

    const ticks = order.map((i) => ({ i, position: toPage(at[i]) })).filter(({ position }) => !Number.isNaN(position));
    ticks.sort((a, b) => a.position - b.position);
    const [start, end] = edgesOf(outer ? regions.inner : device.window, direction);
    const shown = ticks.filter(({ position }) => position > start - 1e-6 && position < end + 1e-6);
    const offset = Number.isFinite(line) ? line : settings.mgp[2], outwards = outwardsOf(side);
    const base = Number.isFinite(pos)
      ? device.toPage(direction === X ? Y : X)(pos)
      : edgeOf(outer ? regions.inner : regions.plot, side) + outwards * offset * regions.line;
    if (tick !== 0 && ticks.length > 0 && Number.isFinite(base)) {
      const point = (along: number, across: number) => direction === X ? [along, across] : [across, along];
      const color = recycledColors(device, col, settings.fg)(0), dashes = recycled(dashesOf(lty), "")(0);
      const pen = (ink: number, width: number) =>
        penOf(settings, width > 0 ? ink : TRANSPARENT, TRANSPARENT, dashes, width);
      const [low, high] = [ticks[0], ticks.at(-1)!].map(({ position }) => Math.min(Math.max(position, start), end));
      canvas.line([...point(low, base), ...point(high, base)], pen(color, lwd));
      const tickPen = pen(recycledColors(device, colTicks, color)(0), lwdTicks);
      const tip = base - outwards * tickLength(device, settings, direction);
      for (const { position } of shown) canvas.line([...point(position, base), ...point(position, tip)], tickPen);
    }

    const face = recycledNumbers(font, settings["font.axis"])(0), perpendicular = isPerpendicular(side, settings.las);
    const style = device.textStyle(settings, settings.cex * settings["cex.axis"], face, settings["col.axis"]);
    const fits = spacer(device, style, perpendicular, gap), padj = recycled(numbersOf(padjs), NaN);
    const labelLine = settings.mgp[1] - (Number.isFinite(line) || Number.isFinite(pos) ? 0 : offset);
    for (const { i, position } of shown) {
      const text = texts[i] ?? null, place = { side, edge: base, along: position, line: labelLine, perpendicular, adj };
      if (text !== null && text !== "" && fits(text, position)) {
        drawInMargin(device, settings, text, { ...place, padj: padj(i) }, style);
      }
    }
    return result;
  },
);
