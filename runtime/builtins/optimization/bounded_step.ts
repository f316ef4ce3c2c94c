/** The step that minimises a quadratic model within a trust region and a box. */
import { Matrix } from "../linalg/matrix.ts";
import { solveShifted, times } from "./curvature.ts";
import { along, type Box, clamp, inner, mapped, norm, type Point } from "./problem.ts";

export interface ModelStep {
  step: Point;
  /** Whether the radius did not restrict it. */
  isFull: boolean;
}

export interface QuadraticModel {
  /** The Hessian times `x`. */
  multiply(x: Point): Point;
  computeStep(gradient: Point, radius: number): ModelStep;
  /** The model for the variables with the indices `free`, when the others are held. */
  restrict(free: number[]): QuadraticModel;
}

function selectSubmatrix(h: Matrix, indices: number[]): Matrix {
  const m = indices.length, result = Matrix.zeros(m, m);
  indices.forEach((j, b) => indices.forEach((i, a) => result.re[a + b * m] = h.re[i + j * h.rows]));
  return result;
}

/** Minimises the quadratic model within the radius, by Hebden's iteration on the shift. */
function solveTrustRegion(h: Matrix, descent: Point, radius: number): ModelStep {
  if (radius === Infinity) {
    const newton = solveShifted(h, 0, descent);
    return { step: newton ?? descent, isFull: newton !== null };
  }
  let low = 0,
    high = norm(descent) / radius + h.length(0, h.re.length),
    step: Point = descent.map((d) => d / high || 0);
  for (let iteration = 0, shift = 0; iteration < 40; iteration++) {
    const trial = solveShifted(h, shift, descent), length = trial === null ? Infinity : norm(trial);
    if (length <= 1.1 * radius) step = trial!;
    if (length <= 1.1 * radius && (shift === 0 || length >= 0.9 * radius)) return { step, isFull: shift === 0 };
    if (length > radius) low = shift;
    else high = shift;
    if (trial !== null) shift += (length / radius - 1) * length * length / inner(trial, solveShifted(h, shift, trial)!);
    if (!(shift > low && shift < high)) shift = Math.max(Math.sqrt(low * high), 1e-3 * high);
  }
  return { step, isFull: false };
}

/** The model with the Hessian that the caller supplies, which need not be positive definite. */
export class NewtonModel implements QuadraticModel {
  constructor(private readonly hessian: Matrix, private readonly scale: Point) {}

  multiply(x: Point): Point {
    return times(this.hessian, x);
  }

  computeStep(gradient: Point, radius: number): ModelStep {
    const { scale, hessian: { rows: n, re } } = this;
    const scaled = new Matrix(n, n, mapped(re, (value, at) => value / (scale[at % n] * scale[at / n | 0])));
    const { step, isFull } = solveTrustRegion(scaled, mapped(gradient, (slope, i) => -slope / scale[i]), radius);
    return { step: mapped(step, (value, i) => value / scale[i]), isFull };
  }

  restrict(free: number[]): QuadraticModel {
    return new NewtonModel(selectSubmatrix(this.hessian, free), Float64Array.from(free, (i) => this.scale[i]));
  }
}

/**
 * Follows the model's step to the first bound, holds that variable there, and goes on with the others (Gay, 1984).
 * For an infinite `radius`, `offset` is the whole step of the variables that are not held at the start.
 */
export function computeBoundedStep(box: Box, model: QuadraticModel, x: Point, gradient: Point, radius: number) {
  const { lower, upper, scale } = box, offset = new Float64Array(x.length), point = x.slice();
  const isHeld = (i: number) => (x[i] <= lower[i] && gradient[i] >= 0) || (x[i] >= upper[i] && gradient[i] <= 0);
  for (let free = [...x.keys()].filter((i) => !isHeld(i)), slopes = gradient; free.length > 0;) {
    const remaining = radius - norm(mapped(offset, (value, i) => value * scale[i]));
    if (!(remaining > 0)) return { offset, point, isFull: false };
    const reduced = free.length === x.length ? model : model.restrict(free);
    const { step, isFull } = reduced.computeStep(Float64Array.from(free, (i) => slopes[i]), remaining);
    const getBound = (a: number) => (step[a] < 0 ? lower : upper)[free[a]];
    const room = mapped(step, (value, a) => value === 0 ? Infinity : (getBound(a) - point[free[a]]) / value);
    const share = radius === Infinity ? 1 : room.reduce((least, value) => Math.min(least, value), 1);
    free.forEach((i, a) => {
      offset[i] += share * step[a];
      point[i] = room[a] <= share ? getBound(a) : clamp(x[i] + offset[i], lower[i], upper[i]);
    });
    if (!(share < 1)) return { offset, point, isFull };
    free = free.filter((_, a) => room[a] > share);
    // GNU R's secant steps go on from a gradient that is corrected in the opposite direction.
    slopes = along(gradient, model instanceof NewtonModel ? 1 : -1, model.multiply(offset));
  }
  return { offset, point, isFull: true };
}
