/** Draws grid's primitives. Each function takes the R grob, with its viewports and parameters in force. */
import { fieldOf, firstLogical, firstString, type List, RError, warn } from "../../values/mod.ts";
import { numbersOf, pictureOf, recycled } from "../arguments.ts";
import { boxOf } from "../clipping.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import type { Path } from "../surface.ts";
import { createArrowPainter } from "./arrows.ts";
import { areOverlapping } from "./boundaries.ts";
import { createFillingPens } from "./fills.ts";
import { outlineText, readCircles, readCompoundPaths, readLocations, readPolylines } from "./geometry.ts";
import { readRectangles, readSegments, readTexts, readXsplines, type Shape } from "./geometry.ts";
import type { GridState } from "./state.ts";
import { drawSymbols } from "./symbols.ts";

/** Calls `visit` for each run of at least two finite vertices, with whether it holds the first and the last. */
function forEachFiniteRun(path: Path, visit: (run: Path, isFirst: boolean, isLast: boolean) => void): void {
  for (let start = 0, end = 0; end <= path.length; end += 2) {
    if (end < path.length && Number.isFinite(path[end] + path[end + 1])) continue;
    if (end - start >= 4) {
      visit(end - start === path.length ? path : path.slice(start, end), !start, end === path.length);
    }
    start = end + 2;
  }
}

function drawLines(state: GridState, x: List, pagePaths: readonly Path[], isPolyline = false): void {
  const getPen = state.parameters.createPens(), paintArrows = createArrowPainter(state, fieldOf(x, "arrow"));
  pagePaths.forEach((path, i) =>
    forEachFiniteRun(path, (run, isFirst, isLast) => {
      state.canvas.line(run, getPen(i), isPolyline);
      paintArrows?.(run, i, getPen(i), isFirst, isLast);
    })
  );
}

function drawOpenShapes(state: GridState, x: List, shapes: readonly Shape[], isPolyline = true): void {
  drawLines(state, x, shapes.map(({ path }) => state.toPage(path)), isPolyline);
}

function drawClosedShapes(state: GridState, shapes: readonly Shape[]): void {
  const getPen = createFillingPens(state, shapes.length, (i) => [shapes[i].path]);
  shapes.forEach(({ path }, i) =>
    forEachFiniteRun(
      state.toPage(path),
      (ring) => state.canvas.polygon([ring], getPen(i), state.device.traits.fillsEvenOdd),
    )
  );
}

function drawRectangles(state: GridState, x: List): void {
  const shapes = readRectangles(state, x), getPen = createFillingPens(state, shapes.length, (i) => [shapes[i].path]);
  shapes.forEach(({ path }, i) => {
    const corners = state.toPage(path);
    if (!corners.every(Number.isFinite)) return;
    if (state.current.rotation !== 0) state.canvas.polygon([corners], getPen(i));
    else state.canvas.rectangle(boxOf(corners[0], corners[1], corners[4], corners[5]), getPen(i));
  });
}

function drawCompoundPaths(state: GridState, x: List): void {
  const paths = readCompoundPaths(state, x).map((rings) => rings.map(({ path }) => path));
  const getPen = createFillingPens(state, paths.length, (i) => paths[i]);
  const isEvenOdd = firstString(fieldOf(x, "rule")) === "evenodd";
  paths.forEach((rings, i) => {
    if (!rings.every((ring) => ring.every(Number.isFinite))) throw new RError("non-finite x or y in graphics path");
    state.canvas.polygon(rings.map((ring) => state.toPage(ring)), getPen(i), isEvenOdd);
  });
}

function drawCircles(state: GridState, x: List): void {
  const [xs, ys, radii] = readCircles(state, x);
  const getPen = createFillingPens(
    state,
    xs.length,
    (i) => [[xs[i] - radii[i], ys[i] - radii[i], xs[i] + radii[i], ys[i] + radii[i]]],
  );
  radii.forEach((radius, i) => {
    const [pageX, pageY] = state.toPage([xs[i], ys[i]]);
    if (radius > 0 && Number.isFinite(pageX + pageY + radius)) {
      state.canvas.circle(pageX, pageY, radius * POINTS_PER_INCH, getPen(i));
    }
  });
}

function drawTexts(state: GridState, x: List): void {
  const skipsOverlaps = firstLogical(fieldOf(x, "check.overlap")) === 1, drawnOutlines: Path[] = [];
  readTexts(state, x).forEach((text, i) => {
    const [pageX, pageY] = state.toPage([text.x, text.y]);
    if (!Number.isFinite(pageX + pageY)) return;
    if (skipsOverlaps && text.annotation !== "") {
      const outline = outlineText(state, text, i);
      if (drawnOutlines.some((other) => areOverlapping(outline, other))) return;
      drawnOutlines.push(outline);
    }
    const angle = text.angle + state.current.rotation, style = state.parameters.getTextStyle(i);
    state.canvas.text(text.annotation, pageX, pageY, text.hjust, text.vjust, angle, style);
  });
}

/** `width` and `height` of `x` must not be `NULL`. */
function drawRasters(state: GridState, x: List): void {
  const picture = pictureOf(fieldOf(x, "raster")), getInterpolation = recycled(numbersOf(fieldOf(x, "interpolate")), 1);
  readRectangles(state, x).forEach(({ path }, i) => {
    if (!path.every(Number.isFinite)) return;
    const [pageX, pageY] = state.toPage(path);
    state.canvas.picture(picture, {
      x: pageX,
      y: pageY,
      width: (path[4] - path[0]) * POINTS_PER_INCH,
      height: (path[5] - path[1]) * POINTS_PER_INCH,
      angle: state.current.rotation,
      interpolate: getInterpolation(i) !== 0,
    });
  });
}

function clipToRectangle(state: GridState, x: List): void {
  if (state.current.rotation !== 0) return warn("unable to clip to rotated rectangle");
  const corners = state.toPage(readRectangles(state, x)[0].path);
  if (!corners.every(Number.isFinite)) return;
  state.canvas.clip(state.current.clip = boxOf(corners[0], corners[1], corners[4], corners[5]));
}

function moveToLocation(state: GridState, x: List): void {
  state.lastLocation = state.toPage(readLocations(state, x).map((inches) => inches[0]));
}

export const PRIMITIVE_PAINTERS: Readonly<Record<string, (state: GridState, x: List) => void>> = {
  circle: drawCircles,
  clip: clipToRectangle,
  lineTo(state, x) {
    const start = state.lastLocation;
    moveToLocation(state, x);
    drawLines(state, x, [[...start, ...state.lastLocation]]);
  },
  moveTo: moveToLocation,
  path: drawCompoundPaths,
  points: drawSymbols,
  polygon: (state, x) => drawClosedShapes(state, readPolylines(state, x)),
  polyline: (state, x) => drawOpenShapes(state, x, readPolylines(state, x)),
  raster: drawRasters,
  rect: drawRectangles,
  segments: (state, x) => drawOpenShapes(state, x, readSegments(state, x), false),
  text: drawTexts,
  xspline(state, x) {
    if (firstLogical(fieldOf(x, "open")) === 1) drawOpenShapes(state, x, readXsplines(state, x));
    else drawClosedShapes(state, readXsplines(state, x));
  },
};
