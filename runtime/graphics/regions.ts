/** Divides a page into outer margins, figures and a plot region. Sizes are in points. */
import type { Box } from "./surface.ts";

export const POINTS_PER_INCH = 72;
const POINTS_PER_CM = 72 / 2.54;

/** A row or column of a layout. */
export interface Track {
  readonly size: number;
  readonly inCentimetres: boolean;
  /** Whether a unit of its size must be as long as a unit across it. */
  readonly respected: boolean;
}

export interface Layout {
  readonly rows: readonly Track[];
  readonly columns: readonly Track[];
  /** The figure number of each cell, by column; 0 for none. */
  readonly cells: readonly number[];
  readonly count: number;
}

/** Each region as last specified. Margins go bottom, left, top, right; fractions go left, right, bottom, top. */
export interface RegionSettings {
  readonly outer: { readonly unit: "lines" | "inches" | "fraction"; readonly values: readonly number[] };
  readonly margins: { readonly unit: "lines" | "inches"; readonly values: readonly number[] };
  readonly figure: Extent | null;
  readonly plot: Extent | null;
  readonly square: boolean;
  readonly layout: Layout;
  readonly figureNumber: number;
}

export interface Extent {
  readonly unit: "inches" | "fraction";
  readonly values: readonly number[];
}

export interface Regions {
  readonly inner: Box;
  readonly figure: Box;
  readonly plot: Box;
  readonly outerMargins: readonly number[];
  readonly margins: readonly number[];
  /** The height of a margin line. */
  readonly line: number;
}

export function gridLayout(rows: number, columns: number, byRow: boolean): Layout {
  const tracks = (length: number) =>
    Array.from({ length }, () => ({ size: 1, inCentimetres: false, respected: false }));
  const number = (i: number) => 1 + (byRow ? (i % rows) * columns + Math.floor(i / rows) : i);
  const cells = Array.from({ length: rows * columns }, (_, i) => number(i));
  return { rows: tracks(rows), columns: tracks(columns), cells, count: rows * columns };
}

export const INITIAL_REGIONS: RegionSettings = {
  outer: { unit: "lines", values: [0, 0, 0, 0] },
  margins: { unit: "lines", values: [5.1, 4.1, 4.1, 2.1] },
  figure: null,
  plot: null,
  square: false,
  layout: gridLayout(1, 1, true),
  figureNumber: 1,
};

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.top - box.bottom;

export function partOf(box: Box, [left, right, bottom, top]: readonly number[]): Box {
  const x = (fraction: number) => box.left + fraction * widthOf(box);
  const y = (fraction: number) => box.bottom + fraction * heightOf(box);
  return { left: x(left), right: x(right), bottom: y(bottom), top: y(top) };
}

export function fractionsOf(part: Box, box: Box): number[] {
  const x = (at: number) => (at - box.left) / widthOf(box), y = (at: number) => (at - box.bottom) / heightOf(box);
  return [x(part.left), x(part.right), y(part.bottom), y(part.top)];
}

function inset(box: Box, [bottom, left, top, right]: readonly number[]): Box {
  return { left: box.left + left, right: box.right - right, bottom: box.bottom + bottom, top: box.top - top };
}

function centred(box: Box, width: number, height: number): Box {
  const x = (widthOf(box) - width) / 2, y = (heightOf(box) - height) / 2;
  return inset(box, [y, x, y, x]);
}

function placed(box: Box, { unit, values }: Extent): Box {
  return unit === "fraction"
    ? partOf(box, values)
    : centred(box, values[0] * POINTS_PER_INCH, values[1] * POINTS_PER_INCH);
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The first and last row and column of a figure. */
export function spanOf({ cells, rows }: Layout, figure: number): { rows: number[]; columns: number[] } {
  const own = cells.flatMap((number, i) => number === figure ? [i] : []);
  const range = (values: number[]) => [Math.min(...values), Math.max(...values)];
  return { rows: range(own.map((i) => i % rows.length)), columns: range(own.map((i) => Math.floor(i / rows.length))) };
}

function figureInLayout(inner: Box, layout: Layout, figure: number): Box {
  const sizes = (tracks: readonly Track[], test: (track: Track) => boolean) =>
    sum(tracks.filter(test).map((t) => t.size));
  const free = (tracks: readonly Track[], length: number) =>
    length - POINTS_PER_CM * sizes(tracks, (t) => t.inCentimetres);
  const unit = (tracks: readonly Track[], length: number) =>
    free(tracks, length) / sizes(tracks, (t) => !t.inCentimetres);
  const shared = Math.min(unit(layout.columns, widthOf(inner)), unit(layout.rows, heightOf(inner)));
  const lengths = (tracks: readonly Track[], length: number) => {
    const rest = free(tracks, length) - (shared * sizes(tracks, (t) => t.respected && !t.inCentimetres) || 0);
    const stretched = rest / sizes(tracks, (t) => !t.respected && !t.inCentimetres);
    return tracks.map((t) => t.size * (t.inCentimetres ? POINTS_PER_CM : t.respected ? shared : stretched));
  };
  const widths = lengths(layout.columns, widthOf(inner)), heights = lengths(layout.rows, heightOf(inner));
  const { left, top } = centred(inner, sum(widths), sum(heights)), { rows, columns } = spanOf(layout, figure);
  return {
    left: left + sum(widths.slice(0, columns[0])),
    right: left + sum(widths.slice(0, columns[1] + 1)),
    top: top - sum(heights.slice(0, rows[0])),
    bottom: top - sum(heights.slice(0, rows[1] + 1)),
  };
}

export function computeRegions(page: Box, settings: RegionSettings, line: number): Regions {
  const inPoints = ({ unit, values }: RegionSettings["outer"]): number[] => {
    if (unit !== "fraction") return values.map((value) => value * (unit === "lines" ? line : POINTS_PER_INCH));
    const part = partOf(page, values);
    return [part.bottom, part.left, page.top - part.top, page.right - part.right];
  };
  const outerMargins = inPoints(settings.outer),
    margins = inPoints(settings.margins),
    inner = inset(page, outerMargins);
  const figure = settings.figure
    ? placed(inner, settings.figure)
    : figureInLayout(inner, settings.layout, settings.figureNumber);
  const room = inset(figure, margins), side = Math.min(widthOf(room), heightOf(room));
  const plot = settings.plot ? placed(figure, settings.plot) : settings.square ? centred(room, side, side) : room;
  return { inner, figure, plot, outerMargins, margins, line };
}

/** Why nothing can be drawn in these regions, if so. */
export function faultOf(page: Box, { inner, figure, plot }: Regions): string | null {
  const isEmpty = (box: Box) => !(widthOf(box) > 0 && heightOf(box) > 0);
  const exceeds = (part: Box, box: Box) =>
    fractionsOf(part, box).some((fraction) => Math.abs(fraction - 0.5) > 0.5000002);
  if (isEmpty(inner)) return "outer margins too large (figure region too small)";
  if (isEmpty(figure) || exceeds(figure, page)) return "figure region too large";
  if (isEmpty(plot)) return "figure margins too large";
  return exceeds(plot, figure) ? "plot region too large" : null;
}
