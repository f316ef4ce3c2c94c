/** X-splines, as defined by Blanc and Schlick (1995). */
import { RError } from "../values/mod.ts";
import type { Path } from "./surface.ts";

const MAX_STEP_COUNT = 56;
/** A stretch of n points is flattened into this many line segments for each square root of n. */
const STEPS_PER_ROOT_POINT = 2;

/** The weight of a control point at `distance` from the end of its influence, whose whole length is `reach`. */
function approximate(distance: number, reach: number): number {
  const u = Math.max(distance / reach, 0), p = 2 * reach * reach;
  return u ** 3 * (10 - p + (2 * p - 15) * u + (6 - p) * u * u);
}

/** The weights at `t` of the control points before and after the one at `t` = 0, which has `shape`. */
function weighNeighbours(t: number, shape: number): [before: number, after: number] {
  if (shape >= 0) return [approximate(shape - t, 1 + shape), approximate(t + shape, 1 + shape)];
  const q = -shape;
  return [
    -t * (q - t * (2 * q - t * t * (2 * q - t * q))),
    t * (q + t * (2 * q + t * (8 - 12 * q + t * (14 * q - 11 + t * (4 - 5 * q))))),
  ];
}

/**
 * The points of the curve with the control points `controls`, in page coordinates. With `repeatsEnds`, an open curve
 * starts and ends at its outer control points.
 */
export function flattenXspline(controls: Path, shapes: ArrayLike<number>, isOpen: boolean, repeatsEnds: boolean): Path {
  const count = controls.length / 2, indices = Array.from({ length: count }, (_, i) => i);
  if (!controls.every(Number.isFinite)) throw new RError("non-finite control point in Xspline");
  if (!isOpen && count < 3) throw new RError("There must be at least three control points");
  if (isOpen && count < (repeatsEnds ? 2 : 4)) {
    throw new RError(`there must be at least ${repeatsEnds ? "two" : "four"} control points`);
  }
  const order = !isOpen ? [count - 1, ...indices, 0, 1] : repeatsEnds ? [0, ...indices, count - 1] : indices;
  const points: number[] = [];
  for (let first = 0; first + 3 < order.length; first++) {
    const four = order.slice(first, first + 4), [startShape, endShape] = [shapes[four[1]], shapes[four[2]]];
    const locate = (t: number) => {
      const [w0, w2] = weighNeighbours(t, startShape), [w3, w1] = weighNeighbours(1 - t, endShape);
      const weights = [w0, w1, w2, w3];
      return [0, 1].map((axis) =>
        four.reduce((sum, index, i) => sum + weights[i] * controls[2 * index + axis], 0) / (w0 + w1 + w2 + w3)
      );
    };
    const [x0, y0] = locate(0), [x1, y1] = locate(1);
    const curvedStepCount = Math.ceil(STEPS_PER_ROOT_POINT * Math.sqrt(Math.hypot(x1 - x0, y1 - y0)));
    const stepCount = startShape === 0 && endShape === 0 ? 1 : Math.min(Math.max(curvedStepCount, 5), MAX_STEP_COUNT);
    for (let step = 0; step < stepCount; step++) points.push(...locate(step / stepCount));
    if (isOpen && first + 4 === order.length) points.push(x1, y1);
  }
  return points;
}
