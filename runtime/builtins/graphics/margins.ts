/** Places text in the margins. Sides count 1 to 4, clockwise from the bottom. */
import type { Annotation, TextStyle } from "../../graphics/canvas.ts";
import type { Box } from "../../graphics/surface.ts";
import { type Device, type Direction, X, Y } from "./device.ts";
import type { Settings } from "./settings.ts";

export const directionOf = (side: number): Direction => side % 2 === 1 ? X : Y;
/** Which way is outwards. */
export const outwardsOf = (side: number): number => side <= 2 ? -1 : 1;
export const edgeOf = (box: Box, side: number): number => [box.bottom, box.left, box.top, box.right][side - 1];

export function isPerpendicular(side: number, las: number): boolean {
  return las === 2 || las === (directionOf(side) === X ? 3 : 1);
}

export interface MarginPlace {
  readonly side: number;
  /** On the page: across the side, where line 0 starts, and along it, where the text goes. */
  readonly edge: number;
  readonly along: number;
  readonly line: number;
  readonly perpendicular: boolean;
  /** NaN for the default, which suits the direction of the text. */
  readonly adj: number;
  readonly padj: number;
}

export function defaultAdjustment(side: number, perpendicular: boolean): number {
  return !perpendicular ? 0.5 : side <= 2 ? 1 : 0;
}

export function drawInMargin(
  device: Device,
  settings: Settings,
  text: Annotation,
  place: MarginPlace,
  style: TextStyle,
) {
  const { side, edge, along, line, perpendicular } = place, horizontalSide = directionOf(side) === X;
  const baseline = perpendicular
    ? 0
    : (side === 1 || side === 4 ? 1 - settings.ylbias : settings.ylbias) / settings.mex;
  const across = edge + outwardsOf(side) * (line + baseline) * device.regions.line;
  const adj = Number.isFinite(place.adj) ? place.adj : defaultAdjustment(side, perpendicular);
  const padj = Number.isFinite(place.padj) ? place.padj : perpendicular ? 0.5 : 0;
  const [x, y] = horizontalSide ? [along, across] : [across, along];
  device.canvas.text(text, x, y, adj, padj, horizontalSide === perpendicular ? 90 : 0, style);
}
