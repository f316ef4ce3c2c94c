/** Finite differences whose steps balance truncation against noise, given the last gradient (Stewart, 1967). */
import { type Box, EPSILON, mapped, moved, type Point } from "./problem.ts";

/** The largest relative truncation error that a forward difference may have. */
const MAX_FORWARD_ERROR = 1e-3;

/** The signed step for one variable of magnitude `size`, where `noise` is the absolute error of the function. */
function chooseStep(slope: number, curvature: number, size: number, noise: number) {
  if (slope === 0 || noise === 0) return { step: size * Math.sqrt(EPSILON), isCentral: false };
  const steepness = Math.abs(slope), isSteep = slope * slope > noise * curvature;
  const limit = (step: number, fallback: number) => step >= 0.02 * size ? fallback * size : step;
  const rough = 2 * (isSteep ? Math.sqrt(noise / curvature) : Math.cbrt(noise * steepness / curvature ** 2));
  const correction = (isSteep ? curvature * rough : 2 * steepness) / (3 * curvature * rough + 4 * steepness);
  const minStep = 50 * EPSILON * size, forward = Math.max(rough * (1 - correction), minStep);
  if (curvature * forward <= 2 * MAX_FORWARD_ERROR * steepness) {
    return { step: Math.sign(slope) * limit(forward, Math.sqrt(EPSILON)), isCentral: false };
  }
  const change = 2 * noise / MAX_FORWARD_ERROR;
  const central = change / (steepness + Math.sqrt(slope * slope + curvature * change));
  return { step: limit(Math.max(central, minStep), Math.cbrt(EPSILON)), isCentral: true };
}

export interface DifferenceHints {
  /** The gradient at the previous point, or zeros. */
  slopes: Point;
  /** The diagonal of the Hessian. */
  curvatures: Point;
  /** The relative error of the function. */
  precision: number;
}

/** The gradient of `f`, whose value at `x` is `value`. Steps stay in the box, and retreat from where `f` is infinite. */
export function estimateGradient(box: Box, f: (x: Point) => number, x: Point, value: number, hints: DifferenceHints) {
  return mapped(x, (own, i) => {
    const lower = box.lower[i], upper = box.upper[i], slope = hints.slopes[i];
    if (!(lower < upper)) return 0;
    const noise = value === 0 ? 0 : Math.max(hints.precision * Math.abs(value), Math.abs(slope * own) * EPSILON);
    const { step, isCentral } = chooseStep(
      slope,
      hints.curvatures[i],
      Math.max(Math.abs(own), 1 / box.scale[i]),
      noise,
    );
    const isInside = (offset: number) => own + offset >= lower && own + offset <= upper;
    if (isCentral && isInside(step) && isInside(-step)) {
      const estimate = (f(moved(x, i, own + step)) - f(moved(x, i, own - step))) / (2 * step);
      if (Number.isFinite(estimate)) return estimate;
    }
    for (let length = step; own + length !== own; length /= 10) {
      for (const offset of [length, -length].filter(isInside)) {
        const estimate = (f(moved(x, i, own + offset)) - value) / offset;
        if (Number.isFinite(estimate)) return estimate;
      }
    }
    return NaN;
  });
}
