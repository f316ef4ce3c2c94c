/** The pens of closed shapes, whose fill can be a pattern that is positioned relative to them. */
import { doubleVector, fieldOf, firstLogical, hasClass, type List, warn } from "../../values/mod.ts";
import type { Recycled } from "../arguments.ts";
import { BLACK } from "../color.ts";
import type { Pattern } from "../definitions.ts";
import { patternReferences } from "../references.ts";
import type { Path, Pen } from "../surface.ts";
import { findBounds } from "./boundaries.ts";
import type { GridState } from "./state.ts";

function resolvePattern(state: GridState, description: List, paths: () => readonly Path[]): Pattern | undefined {
  const resolved = patternReferences.get(fieldOf(description, "ref"));
  if (resolved) return resolved;
  const bounds = findBounds(paths());
  if (!bounds) return undefined;
  const { left, right, bottom, top } = bounds, box = doubleVector([left, bottom, right - left, top - bottom]);
  const result = state.runInScope(() => state.host.call("resolvePatternInBox", description, box));
  const pattern = patternReferences.get(fieldOf(result as List, "ref"));
  if (!pattern) warn("Missing pattern fill has been set to transparent");
  return pattern;
}

/** The pen of each of `count` shapes. `outlineShape` returns the outlines of one, in inches. */
export function createFillingPens(
  state: GridState,
  count: number,
  outlineShape: (index: number) => readonly Path[],
): Recycled<Pen> {
  const { parameters } = state, getPen = parameters.createPens(), { fill } = parameters.values;
  if (fill.type !== "list" || state.canvas.isRecordingPath) return getPen;
  const descriptions = (hasClass(fill, "GridPattern") ? [fill] : fill.data) as List[];
  const sharedPatterns = new Map<List, Pattern | undefined>();
  const outlineAll = () => Array.from({ length: count }, (_, i) => outlineShape(i)).flat();
  return (i) => {
    const description = descriptions[i % descriptions.length];
    const isShared = firstLogical(fieldOf(description, "group")) !== 0;
    if (isShared && !sharedPatterns.has(description)) {
      sharedPatterns.set(description, resolvePattern(state, description, outlineAll));
    }
    const pattern = isShared
      ? sharedPatterns.get(description)
      : resolvePattern(state, description, () => outlineShape(i));
    return pattern ? { ...getPen(i), fill: BLACK, pattern } : getPen(i);
  };
}
