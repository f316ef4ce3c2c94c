/**
 * Pattern fills, clipping paths, masks, groups and glyphs. Each holds recorded shapes in page coordinates, so one
 * definition can be drawn on any surface and any page.
 */
import type { Color } from "./color.ts";
import type { Box, Surface } from "./surface.ts";

/** Recorded calls of a surface. */
export type Drawing = readonly ((surface: Surface) => void)[];

export function replayDrawing(drawing: Drawing, surface: Surface): void {
  for (const command of drawing) command(surface);
}

/** An affine transformation: x' = a x + c y + e, y' = b x + d y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY_MATRIX: Matrix = [1, 0, 0, 1, 0, 0];

/** The transformation that applies `first` and then `second`. */
export function multiplyMatrices(first: Matrix, second: Matrix): Matrix {
  const [a, b, c, d, e, f] = first, [g, h, i, j, k, l] = second;
  return [a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + l];
}

export function invertMatrix([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** These lists are in the order of the engine's codes, which start at 1. */
export const EXTEND_MODES = ["pad", "repeat", "reflect", "none"] as const;
export const PATTERN_KINDS = ["linear", "radial", "tiling"] as const;
// deno-fmt-ignore
export const PORTER_DUFF_OPERATORS = [
  "clear", "source", "over", "in", "out", "atop", "dest", "dest.over", "dest.in", "dest.out", "dest.atop", "xor", "add",
  "saturate",
] as const;
// deno-fmt-ignore
export const BLEND_MODES = [
  "multiply", "screen", "overlay", "darken", "lighten", "color.dodge", "color.burn", "hard.light", "soft.light",
  "difference", "exclusion",
] as const;
export const OPERATORS = [...PORTER_DUFF_OPERATORS, ...BLEND_MODES] as const;

export type BlendMode = typeof BLEND_MODES[number];
export type Operator = typeof OPERATORS[number];

export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** Runs from the first point or circle to the second. A linear gradient has radii of 0. */
export interface Gradient {
  readonly kind: "linear" | "radial";
  readonly start: readonly [x: number, y: number, radius: number];
  readonly end: readonly [x: number, y: number, radius: number];
  readonly stops: readonly GradientStop[];
  readonly extend: typeof EXTEND_MODES[number];
}

export interface Tiling {
  readonly kind: "tiling";
  readonly box: Box;
  readonly drawing: Drawing;
  readonly extend: typeof EXTEND_MODES[number];
}

export type Pattern = Gradient | Tiling;

export interface ClipPath {
  readonly drawing: Drawing;
  readonly evenOdd: boolean;
}

export interface Mask {
  readonly drawing: Drawing;
  /** `"inverse"` uses 1 - alpha. Only `compositeGroup` makes it. */
  readonly kind: "alpha" | "luminance" | "inverse";
}

/** `source` composited onto `destination`, in isolation from the page. */
export interface Group {
  readonly source: Drawing;
  readonly operator: Operator;
  readonly destination: Drawing | null;
}

export interface GlyphFont {
  readonly file: string;
  readonly index: number;
  readonly family: string;
  readonly weight: number;
  /** 1 normal, 2 italic, 3 oblique. */
  readonly style: number;
  readonly postscriptName: string;
}

/** Glyphs of one font, size, colour and angle. `origins` holds x and y for each of `ids`. */
export interface GlyphRun {
  readonly ids: readonly number[];
  readonly origins: readonly number[];
  readonly font: GlyphFont;
  readonly size: number;
  readonly color: Color;
  readonly angle: number;
}

/** What `dev.capabilities` reports. */
export interface Capabilities {
  readonly semiTransparency: boolean;
  readonly patterns: readonly Pattern["kind"][];
  readonly clippingPaths: boolean;
  readonly masks: readonly Mask["kind"][];
  readonly compositing: readonly Operator[];
  readonly transformations: boolean;
  readonly paths: boolean;
  readonly glyphs: boolean;
}

export const ALL_CAPABILITIES: Capabilities = {
  semiTransparency: true,
  patterns: PATTERN_KINDS,
  clippingPaths: true,
  masks: ["alpha", "luminance"],
  compositing: [...BLEND_MODES, ...PORTER_DUFF_OPERATORS.filter((name) => name !== "add" && name !== "saturate")],
  transformations: true,
  paths: true,
  glyphs: true,
};
