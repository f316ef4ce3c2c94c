/** A BFGS approximation of the Hessian in factored form, and the double dogleg step of Dennis and Mei (1979). */
import { Matrix } from "../linalg/matrix.ts";
import { limitedPivotQr } from "../linalg/qr.ts";
import { solveTriangle } from "../linalg/triangular.ts";
import type { ModelStep, QuadraticModel } from "./bounded_step.ts";
import { diagonalMatrix } from "./curvature.ts";
import { along, inner, mapped, norm, type Point } from "./problem.ts";

/** How far the dogleg bends towards the Newton direction. */
const NEWTON_BIAS = 0.8;
/** An update shrinks the determinant by at most this factor (Powell's damping). */
const MIN_DETERMINANT_RATIO = 0.1;

export class SecantModel implements QuadraticModel {
  /** `factor` is the upper triangular `R` of the Hessian `R'R`. */
  constructor(
    private readonly scale: Point,
    private readonly factor = diagonalMatrix(mapped(scale, (size) => Math.abs(size) || 1)),
  ) {}

  private getColumn(j: number): Point {
    return this.factor.re.subarray(j * this.factor.rows, j * this.factor.rows + j + 1);
  }

  private multiplyByFactor(x: Point): Point {
    const { rows: n, re } = this.factor, result = new Float64Array(n);
    for (let j = 0; j < n; j++) for (let i = 0; i <= j; i++) result[i] += re[i + j * n] * x[j];
    return result;
  }

  multiply(x: Point): Point {
    const image = this.multiplyByFactor(x);
    return mapped(x, (_, j) => inner(this.getColumn(j), image));
  }

  getDiagonal(): Point {
    return mapped(this.scale, (_, j) => inner(this.getColumn(j), this.getColumn(j)));
  }

  restrict(free: number[]): QuadraticModel {
    const { rows: n, re } = this.factor, columns = Matrix.zeros(n, free.length);
    free.forEach((j, index) => columns.re.set(re.subarray(j * n, (j + 1) * n), index * n));
    limitedPivotQr(columns, 0);
    const factor = columns.resized(free.length, free.length).clearLower();
    return new SecantModel(Float64Array.from(free, (i) => this.scale[i]), factor);
  }

  computeStep(gradient: Point, radius: number): ModelStep {
    const newton = new Matrix(gradient.length, 1, mapped(gradient, (slope) => -slope));
    solveTriangle(this.factor, newton, true, false, true);
    solveTriangle(this.factor, newton, true);
    const isFull = norm(mapped(newton.re, (value, i) => value * this.scale[i])) <= radius;
    return { step: isFull ? newton.re : this.computeDoglegStep(gradient, newton.re, radius), isFull };
  }

  /** The point at the scaled distance `radius` on the path to `newton`, which is farther. */
  private computeDoglegStep(gradient: Point, newton: Point, radius: number): Point {
    const { scale } = this, toScaled = (x: Point) => mapped(x, (value, i) => value * scale[i]);
    const descent = mapped(gradient, (slope, i) => -slope / scale[i] / scale[i]), steepness = norm(toScaled(descent));
    const cauchyFactor = (steepness / norm(this.multiplyByFactor(descent))) ** 2;
    const relaxation = 1 - NEWTON_BIAS * (1 + steepness * steepness * cauchyFactor / inner(gradient, newton));
    const newtonShare = radius / norm(toScaled(newton));
    if (newtonShare >= relaxation) return mapped(newton, (value) => newtonShare * value);
    if (steepness * cauchyFactor >= radius) return mapped(descent, (value) => value * (radius / steepness));
    const cauchy = mapped(descent, (value) => cauchyFactor * value);
    const leg = mapped(newton, (value, i) => relaxation * value - cauchy[i]);
    const overlap = inner(toScaled(cauchy), toScaled(leg)), room = radius * radius - (steepness * cauchyFactor) ** 2;
    return along(cauchy, room / (overlap + Math.sqrt(overlap * overlap + room * norm(toScaled(leg)) ** 2)), leg);
  }

  /** Makes the model map `step` to `change`, as far as it stays safely positive definite. */
  update(step: Point, change: Point): void {
    const left = this.multiplyByFactor(step), image = this.multiply(step);
    const expected = inner(left, left), found = inner(step, change), least = MIN_DETERMINANT_RATIO * expected;
    if (!(expected > 0 && Number.isFinite(found))) return;
    const trust = found >= least ? 1 : (expected - least) / (expected - found);
    const root = Math.sqrt(Math.max(found, least)) * Math.sqrt(expected);
    this.addOuterProduct(
      left,
      mapped(change, (y, i) => (trust * y + (1 - trust) * image[i]) / root - image[i] / expected),
    );
  }

  /** Replaces `R` by the triangular factor of `R + left right'`, with plane rotations (Gill et al., 1974). */
  private addOuterProduct(left: Point, right: Point): void {
    const { rows: n, re } = this.factor;
    const rotateRows = (i: number, a: number, b: number): number => {
      const radius = Math.hypot(a, b), cos = a / radius, sin = b / radius;
      for (let at = i + i * n; radius > 0 && at < n * n; at += n) {
        const upper = re[at], lower = re[at + 1];
        re[at] = cos * upper + sin * lower;
        re[at + 1] = cos * lower - sin * upper;
      }
      return radius;
    };
    for (let i = n - 2; i >= 0; i--) left[i] = rotateRows(i, left[i], left[i + 1]);
    for (let j = 0; j < n; j++) re[j * n] += left[0] * right[j];
    for (let i = 0; i < n - 1; i++) {
      rotateRows(i, re[i + i * n], re[i + 1 + i * n]);
      re[i + 1 + i * n] = 0;
    }
  }
}
