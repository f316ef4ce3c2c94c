/** The sizes, boundaries and outlines of grid's primitives, in inches. */
import type { List } from "../../values/mod.ts";
import { type Path, radians } from "../surface.ts";
import { findBounds, findEdgePoint, outlineBox } from "./boundaries.ts";
import { readCircles, readCompoundPaths, readPolylines, readRectangles, readSegments } from "./geometry.ts";
import { readTextBoxes, readXsplines, type Shape } from "./geometry.ts";
import type { GridState } from "./state.ts";
import { outlineCircle, outlineSymbols } from "./symbols.ts";

/** The shapes of each kind of primitive. A circle has `vertexCount` vertices. */
export const SHAPE_READERS: Readonly<Record<string, (state: GridState, x: List, vertexCount: number) => Shape[]>> = {
  circle(state, x, vertexCount) {
    const [xs, ys, radii] = readCircles(state, x);
    return Array.from(radii, (radius, i) => ({ id: i + 1, path: outlineCircle(xs[i], ys[i], radius, vertexCount) }));
  },
  closedSymbols: (state, x) => outlineSymbols(state, x, true),
  openSymbols: (state, x) => outlineSymbols(state, x, false),
  path: (state, x) => readCompoundPaths(state, x).flat(),
  polyline: readPolylines,
  rect: readRectangles,
  segments: readSegments,
  text: readTextBoxes,
  xspline: readXsplines,
};

/** Several shapes of these kinds have their bounding box as their boundary, in place of their convex hull. */
const BOXED_KINDS = ["circle", "rect", "text", "xspline"];

/** The width and height of a primitive, or `null` if it has no finite shape. */
export function measureSize(state: GridState, kind: string, x: List): number[] | null {
  const bounds = findBounds(SHAPE_READERS[kind](state, x, 4).map(({ path }) => path));
  return bounds && [bounds.right - bounds.left, bounds.top - bounds.bottom];
}

/** The point of the boundary of a primitive at `angle` degrees from its centre, or `null` if it has none. */
export function locateEdge(state: GridState, kind: string, x: List, angle: number): readonly number[] | null {
  const paths: Path[] = SHAPE_READERS[kind](state, x, 4).map(({ path }) => path), bounds = findBounds(paths);
  if (!bounds) return null;
  if (kind === "circle" && paths.length === 1) {
    const radius = (bounds.right - bounds.left) / 2;
    return [
      bounds.left + radius * (1 + Math.cos(radians(angle))),
      bounds.bottom + radius * (1 + Math.sin(radians(angle))),
    ];
  }
  return findEdgePoint(paths.length > 1 && BOXED_KINDS.includes(kind) ? [outlineBox(bounds)] : paths, bounds, angle);
}
