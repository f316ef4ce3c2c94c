/** Compositing operators for formats that have masks and blend modes but no Porter-Duff operators. */
import { warn } from "../values/mod.ts";
import { BLEND_MODES, type BlendMode, type Drawing, type Group, type Operator, replayDrawing } from "./definitions.ts";
import type { Surface } from "./surface.ts";

export interface Compositor extends Surface {
  /** Sets the blend mode of each later shape of the current group. */
  blend(mode: BlendMode): void;
}

/** How much of one operand shows: nothing, all, or in proportion to the other's alpha or to its complement. */
type Factor = 0 | 1 | "alpha" | "inverse";

/**
 * The factors of the destination and the source, and whether the destination is painted last. The operands are painted
 * over each other where Porter and Duff add them, which is exact unless both are translucent.
 */
const FACTORS: Partial<Record<Operator, readonly [destination: Factor, source: Factor, isReversed?: boolean]>> = {
  "clear": ["inverse", 0],
  "source": ["inverse", 1],
  "over": [1, 1],
  "in": [0, "alpha"],
  "out": [0, "inverse"],
  "atop": [1, "alpha"],
  "dest": [1, 0],
  "dest.over": [1, 1, true],
  "dest.in": ["alpha", 0],
  "dest.out": ["inverse", 0],
  "dest.atop": ["alpha", 1, true],
  "xor": ["inverse", "inverse"],
};

export const isolateDrawing = (source: Drawing): Group => ({ source, operator: "over", destination: null });

/** Draws the content of `group` on `surface`, which must be an empty, isolated layer. */
export function compositeGroup({ source, operator, destination }: Group, surface: Compositor): void {
  const paintOperand = (operand: Drawing | null, factor: Factor, other: Drawing | null) => {
    if (operand === null || factor === 0) return;
    if (factor !== 1) surface.mask({ drawing: other ?? [], kind: factor });
    surface.group(isolateDrawing(operand), null);
    if (factor !== 1) surface.mask(null);
  };
  const blendMode = BLEND_MODES.find((mode) => mode === operator), factors = FACTORS[operator];
  if (factors && operator !== "over") {
    const [destinationFactor, sourceFactor, isReversed] = factors;
    if (!isReversed) paintOperand(destination, destinationFactor, source);
    paintOperand(source, sourceFactor, destination);
    if (isReversed) paintOperand(destination, destinationFactor, source);
    return;
  }
  if (!factors && !blendMode) warn(`compositing operator '${operator}' is not supported on this device; using 'over'`);
  paintOperand(destination, 1, null);
  if (blendMode) surface.blend(blendMode);
  replayDrawing(source, surface);
}
