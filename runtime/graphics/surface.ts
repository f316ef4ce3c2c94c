/**
 * What a device implements. Coordinates are points (1/72 inch) from the bottom left corner of the page, angles are
 * degrees anticlockwise, and a path is a flat array in which x and y alternate.
 */
import { type Color, TRANSPARENT } from "./color.ts";
import type { Capabilities, ClipPath, Drawing, GlyphRun, Group, Mask, Matrix, Pattern } from "./definitions.ts";

export type Path = readonly number[];

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export const LINE_ENDS = ["round", "butt", "square"] as const;
export const LINE_JOINS = ["round", "mitre", "bevel"] as const;

/** R's line widths count in 1/96 inch. */
export const POINTS_PER_LINE_WIDTH = 0.75;

export interface Pen {
  readonly color: Color;
  readonly fill: Color;
  /** Replaces `fill`, which is then opaque. */
  readonly pattern?: Pattern;
  readonly width: number;
  /** Lengths of dashes and gaps in line widths, as hexadecimal digits. Empty for a solid line. */
  readonly dashes: string;
  readonly end: typeof LINE_ENDS[number];
  readonly join: typeof LINE_JOINS[number];
  readonly mitre: number;
}

export interface Font {
  readonly family: string;
  /** 1 plain, 2 bold, 3 italic, 4 bold italic, 5 symbol. */
  readonly face: number;
  readonly size: number;
}

/** One line of text. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  /** The fraction of the text's width that lies before `x`. */
  readonly anchor: number;
  readonly font: Font;
  readonly color: Color;
}

/** A plotting symbol around the origin. Equal symbols are one object, so that a device can draw each only once. */
export interface Mark {
  readonly radius: number;
  readonly polygons: readonly Path[];
  readonly lines: readonly Path[];
  /** No part is further than this from the origin along either axis. */
  readonly reach: number;
}

export interface Picture {
  /** Red, green, blue and alpha bytes, by row from the top. */
  readonly pixels: Uint8Array;
  readonly columns: number;
  readonly rows: number;
}

/** Where a picture goes: it is turned about its bottom left corner. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly angle: number;
  readonly interpolate: boolean;
}

export interface Typesetting {
  /** The family that `""` stands for. */
  readonly family: string;
  /** PDF and PostScript set text at whole sizes, and `-` as a minus sign. */
  readonly postscript: boolean;
  readonly kerning: boolean;
  /** The metrics of a device that has fonts of its own. */
  readonly metrics?: TextMetrics;
}

export interface TextExtent {
  readonly ascent: number;
  readonly descent: number;
}

export interface TextMetrics {
  measureWidth(text: string, font: Font): number;
  measureCharacter(codePoint: number, font: Font): TextExtent;
}

export interface Surface {
  readonly capabilities: Capabilities;
  newPage(background: Color): void;
  /** `clip` and `clipPath` both replace the clipping region. */
  clip(box: Box): void;
  clipPath(path: ClipPath): void;
  /** Sets the mask that applies to each later shape. */
  mask(mask: Mask | null): void;
  /** With `isPolyline`, a device that tells segments from polylines treats even two points as a polyline. */
  line(path: Path, pen: Pen, isPolyline?: boolean): void;
  polygon(rings: readonly Path[], pen: Pen, evenOdd: boolean): void;
  rectangle(box: Box, pen: Pen): void;
  circle(x: number, y: number, radius: number, pen: Pen): void;
  mark(mark: Mark, x: number, y: number, pen: Pen): void;
  text(label: Label): void;
  picture(picture: Picture, placement: Placement): void;
  /** Strokes and fills the outlines of all the shapes of `drawing` as one path. */
  paintPath(drawing: Drawing, pen: Pen, evenOdd: boolean): void;
  group(group: Group, matrix: Matrix | null): void;
  glyphs(run: GlyphRun): void;
  /** The pixels of the current page, if the device can read them back. */
  capture?(): Picture | null;
  /** Writes whatever has not been written. */
  close(): void;
}

/** A pen that only fills. */
export function createFillPen(fill: Color): Pen {
  return { color: TRANSPARENT, fill, width: 1, dashes: "", end: "round", join: "round", mitre: 10 };
}

export function dashLengths(pen: Pen): number[] {
  const unit = Math.max(pen.width, 1) * POINTS_PER_LINE_WIDTH;
  return [...pen.dashes].map((digit) => parseInt(digit, 16) * unit);
}

export function shifted(path: Path, x: number, y: number): Path {
  return path.map((value, i) => value + (i & 1 ? y : x));
}

/** Draws a mark from its parts, for a device with no quicker way. */
export function drawMarkParts(surface: Surface, mark: Mark, x: number, y: number, pen: Pen): void {
  if (mark.radius > 0) surface.circle(x, y, mark.radius, pen);
  for (const polygon of mark.polygons) surface.polygon([shifted(polygon, x, y)], pen, false);
  for (const line of mark.lines) surface.line(shifted(line, x, y), pen);
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, i) => (i / 100).toFixed(2).slice(1).replace(/\.?0+$/, ""));

/** A coordinate as text, to two decimals. Joining integers is several times quicker than printing a fraction. */
export function decimal(value: number): string {
  const scaled = Math.round(Math.abs(value) * 100), whole = Math.floor(scaled / 100);
  return (value < 0 && scaled > 0 ? "-" : "") + whole + HUNDREDTHS[scaled - whole * 100];
}

export const radians = (degrees: number): number => degrees * Math.PI / 180;
