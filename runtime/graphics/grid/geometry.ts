/** The shapes of grid's primitives, in inches within the current viewport. Each function reads the R grob `x`. */
import { asCharacter, elementsOf, fieldOf, firstLogical, getStrings, type List, NULL } from "../../values/mod.ts";
import type { RValue } from "../../values/mod.ts";
import { numbersOf, recycled, symbolsOf } from "../arguments.ts";
import type { Annotation } from "../canvas.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import { type Path, radians } from "../surface.ts";
import { flattenXspline } from "../xspline.ts";
import { convertToInches, getCurrentContext, HEIGHT, type Measure, WIDTH, X_LOCATION } from "./conversion.ts";
import { Y_LOCATION } from "./conversion.ts";
import type { GridState } from "./state.ts";
import { toUnit } from "./unit_values.ts";

/** The radius of a circle symbol as a fraction of its `size`. */
export const SYMBOL_RADIUS_RATIO = 0.375;

const LOCATION_FIELDS = { x: X_LOCATION, y: Y_LOCATION };

/** The unit fields of `x` in inches, recycled to the longest and to at least `minCount`. All are empty if one is. */
function convertFields(state: GridState, x: List, fields: Record<string, Measure>, minCount = 0): Float64Array[] {
  const units = Object.keys(fields).map((name) => toUnit(fieldOf(x, name))), context = getCurrentContext(state);
  const lengths = units.map((unit) => unit.length), count = lengths.includes(0) ? 0 : Math.max(minCount, ...lengths);
  return Object.values(fields).map((measure, i) => convertToInches(context, units[i], measure, count));
}

export function readLocations(state: GridState, x: List): Float64Array[] {
  return convertFields(state, x, LOCATION_FIELDS);
}

/** The group of each of `count` vertices, from the field `name` or `name.lengths`. `null` if there is neither. */
export function readGroupIds(x: List, name: string, count: number): ArrayLike<number> | null {
  const ids = fieldOf(x, name), lengths = fieldOf(x, `${name}.lengths`);
  if (lengths === NULL) return ids === NULL ? null : numbersOf(ids);
  const expanded = new Float64Array(count);
  numbersOf(lengths).reduce((offset, length, i) => (expanded.fill(i + 1, offset, offset + length), offset + length), 0);
  return expanded;
}

/** The `indices` of each group, in ascending order of id. Those whose id is NA are dropped. */
export function groupIndices(indices: readonly number[], ids: ArrayLike<number> | null): [number, number[]][] {
  if (ids === null) return [[1, indices as number[]]];
  const groups = new Map<number, number[]>();
  for (const index of indices) {
    const id = ids[index];
    if (!Number.isNaN(id)) (groups.get(id) ?? groups.set(id, []).get(id)!).push(index);
  }
  return [...groups].sort(([a], [b]) => a - b);
}

export const listIndices = (length: number): number[] => Array.from({ length }, (_, i) => i);

export function gatherPath(xs: Float64Array, ys: Float64Array, indices: readonly number[]): Path {
  const path = new Array<number>(2 * indices.length);
  indices.forEach((index, i) => {
    path[2 * i] = xs[index];
    path[2 * i + 1] = ys[index];
  });
  return path;
}

/** Vertices with the `id` of their shape. */
export interface Shape {
  readonly id: number;
  readonly path: Path;
}

/** The shapes of a grob with `x`, `y` and optionally `id` or `id.lengths`. */
export function readPolylines(state: GridState, x: List): Shape[] {
  const [xs, ys] = readLocations(state, x);
  return groupIndices(listIndices(xs.length), readGroupIds(x, "id", xs.length))
    .map(([id, indices]) => ({ id, path: gatherPath(xs, ys, indices) }));
}

/** The rings of each path of a path grob. */
export function readCompoundPaths(state: GridState, x: List): Shape[][] {
  const [xs, ys] = readLocations(state, x), ringIds = readGroupIds(x, "id", xs.length);
  return groupIndices(listIndices(xs.length), readGroupIds(x, "pathId", xs.length)).map(([id, indices]) =>
    groupIndices(indices, ringIds).map(([, ring]) => ({ id, path: gatherPath(xs, ys, ring) }))
  );
}

export function readSegments(state: GridState, x: List): Shape[] {
  const [x0, y0, x1, y1] = convertFields(state, x, { x0: X_LOCATION, y0: Y_LOCATION, x1: X_LOCATION, y1: Y_LOCATION });
  return Array.from(x0, (_, i) => ({ id: i + 1, path: [x0[i], y0[i], x1[i], y1[i]] }));
}

export function readXsplines(state: GridState, x: List): Shape[] {
  const [xs, ys] = readLocations(state, x).map((inches) => inches.map((value) => value * POINTS_PER_INCH));
  const getShape = recycled(numbersOf(fieldOf(x, "shape")), 0);
  const isOpen = firstLogical(fieldOf(x, "open")) === 1, repeatsEnds = firstLogical(fieldOf(x, "repEnds")) === 1;
  return groupIndices(listIndices(xs.length), readGroupIds(x, "id", xs.length)).map(([id, indices]) => {
    const points = flattenXspline(gatherPath(xs, ys, indices), indices.map(getShape), isOpen, repeatsEnds);
    return { id, path: points.map((value) => value / POINTS_PER_INCH) };
  });
}

const NAMED_JUSTIFICATIONS: Record<string, readonly [number, number]> = {
  left: [0, 0.5],
  right: [1, 0.5],
  bottom: [0.5, 0],
  top: [0.5, 1],
};

/** The horizontal and vertical justification of each shape, from `hjust`, `vjust` and the valid `just`. */
export function readJustification(x: List): ((i: number) => number)[] {
  const just = fieldOf(x, "just");
  return ["hjust", "vjust"].map((name, axis) => {
    const fallback = just.type === "character"
      ? NAMED_JUSTIFICATIONS[getStrings(just)[Math.min(axis, just.length - 1)] ?? ""]?.[axis]
      : numbersOf(just)[axis];
    return recycled(numbersOf(fieldOf(x, name)), fallback ?? 0.5);
  });
}

/** Four corners for each rectangle, clockwise from the bottom left. */
export function readRectangles(state: GridState, x: List): Shape[] {
  const [xs, ys, widths, heights] = convertFields(state, x, { ...LOCATION_FIELDS, width: WIDTH, height: HEIGHT });
  const [getHjust, getVjust] = readJustification(x);
  return Array.from(xs, (_, i) => {
    const left = xs[i] - getHjust(i) * widths[i], right = left + widths[i];
    const bottom = ys[i] - getVjust(i) * heights[i], top = bottom + heights[i];
    return { id: i + 1, path: [left, bottom, left, top, right, top, right, bottom] };
  });
}

/** The x, y and radius of each circle. */
export function readCircles(state: GridState, x: List): Float64Array[] {
  const [xs, ys, widths] = convertFields(state, x, { ...LOCATION_FIELDS, r: WIDTH });
  const heights = convertToInches(getCurrentContext(state), toUnit(fieldOf(x, "r")), HEIGHT, xs.length);
  return [xs, ys, widths.map((width, i) => Math.min(Math.abs(width), Math.abs(heights[i])))];
}

export function readSymbols(state: GridState, x: List) {
  const [xs, ys] = readLocations(state, x);
  const sizes = convertToInches(getCurrentContext(state), toUnit(fieldOf(x, "size")), WIDTH, xs.length);
  return { xs, ys, sizes, getSymbol: recycled(symbolsOf(fieldOf(x, "pch")), NaN) };
}

export function readAnnotations(label: RValue): readonly Annotation[] {
  if (label.type === "language" || label.type === "symbol") return [label];
  if (label.type === "expression") return elementsOf(label);
  return getStrings(asCharacter(label)).map((text) => text ?? "NA");
}

export interface PlacedText {
  readonly annotation: Annotation;
  readonly x: number;
  readonly y: number;
  readonly hjust: number;
  readonly vjust: number;
  readonly angle: number;
}

/** One item for each location. The labels are recycled. */
export function readTexts(state: GridState, x: List): PlacedText[] {
  const annotations = readAnnotations(fieldOf(x, "label"));
  if (annotations.length === 0) return [];
  const [xs, ys] = readLocations(state, x), [getHjust, getVjust] = readJustification(x);
  const getAngle = recycled(numbersOf(fieldOf(x, "rot")), 0);
  return Array.from(xs, (x, i) => {
    const annotation = annotations[i % annotations.length];
    return { annotation, x, y: ys[i], hjust: getHjust(i), vjust: getVjust(i), angle: getAngle(i) };
  });
}

/** The corners of the rectangle around `text`, which is item `index` of its grob. */
export function outlineText({ canvas, parameters }: GridState, text: PlacedText, index: number): Path {
  const { annotation, x, y, hjust, vjust, angle } = text, style = parameters.getFontStyle(index);
  const width = canvas.width(annotation, style) / POINTS_PER_INCH;
  const height = canvas.height(annotation, style) / POINTS_PER_INCH;
  const cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
  return [[0, 0], [0, 1], [1, 1], [1, 0]].flatMap(([across, up]) => {
    const dx = (across - hjust) * width, dy = (up - vjust) * height;
    return [x + dx * cos - dy * sin, y + dx * sin + dy * cos];
  });
}

export function readTextBoxes(state: GridState, x: List): Shape[] {
  return readTexts(state, x).map((text, i) => ({ id: i + 1, path: outlineText(state, text, i) }));
}
