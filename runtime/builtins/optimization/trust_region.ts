/**
 * The trust-region minimiser behind `nlminb`: the secant method of Gay (1983), with the rules for the radius and the
 * convergence tests of Dennis, Gay and Welsch (1981), and the constants and codes of Gay's (1990) usage summary.
 */
import { allFinite, Matrix } from "../linalg/matrix.ts";
import { printf, type Settings } from "../statistics/routine.ts";
import { computeBoundedStep, NewtonModel, type QuadraticModel } from "./bounded_step.ts";
import { along, type Box, clamp, EPSILON, inner, mapped, norm, type Point } from "./problem.ts";
import { SecantModel } from "./secant_model.ts";
import { estimateGradient } from "./stewart_differences.ts";

export interface BoxProblem extends Box {
  value(x: Point): number;
  gradient: ((x: Point) => Point) | null;
  hessian: ((x: Point) => Point) | null;
  control: Settings;
}

const X_CONVERGENCE = 3, RELATIVE_CONVERGENCE = 4, BOTH_CONVERGENCES = 5, ABSOLUTE_CONVERGENCE = 6;
const SINGULAR_CONVERGENCE = 7, FALSE_CONVERGENCE = 8, EVALUATION_LIMIT = 9, ITERATION_LIMIT = 10;
const INVALID_START = 63, INVALID_GRADIENT = 65;

interface Step {
  point: Point;
  offset: Point;
  /** The scaled length. */
  length: number;
  /** The derivative along `offset`. */
  slope: number;
  /** The reduction that the model predicts. */
  predicted: number;
  /** Whether the radius did not restrict it. */
  isFull: boolean;
}

interface Trial extends Step {
  value: number;
  gain: number;
}

class Minimizer {
  x: Point;
  value: number;
  iterations = 0;
  readonly counts: [number, number] = [1, 0];
  private gradient: Point;
  private radius: number;
  private readonly secant: SecantModel;
  private readonly isBounded: boolean;
  private model: QuadraticModel;

  constructor(private readonly problem: BoxProblem, start: Point) {
    this.x = mapped(start, (own, i) => clamp(own, problem.lower[i], problem.upper[i]));
    this.value = problem.value(this.x);
    this.gradient = new Float64Array(start.length);
    this.radius = problem.control("step.min");
    this.model = this.secant = new SecantModel(problem.scale);
    this.isBounded = problem.lower.some(Number.isFinite) || problem.upper.some(Number.isFinite);
  }

  private updateGradient(): void {
    const { problem, counts, x } = this;
    if (problem.gradient !== null) {
      counts[1]++;
      this.gradient = problem.gradient(x).slice();
    } else {
      const precision = problem.control("diff.g") || 1000 * EPSILON;
      const hints = { slopes: this.gradient, curvatures: this.secant.getDiagonal(), precision };
      this.gradient = estimateGradient(problem, (point) => (counts[1]++, problem.value(point)), x, this.value, hints);
    }
    if (problem.hessian !== null) {
      this.model = new NewtonModel(new Matrix(x.length, x.length, problem.hessian(x)), problem.scale);
    }
  }

  private measure(offset: Point): number {
    return norm(mapped(offset, (value, i) => value * this.problem.scale[i]));
  }

  private proposeStep(radius: number): Step {
    const { problem, model, gradient, x } = this;
    const { offset, point, isFull } = computeBoundedStep(problem, model, x, gradient, radius);
    const slope = inner(gradient, offset), predicted = -slope - inner(offset, model.multiply(offset)) / 2;
    return { point, offset, length: this.measure(offset), slope, predicted, isFull };
  }

  /** The largest scaled change of a variable, relative to the largest scaled variable. */
  private measureRelativeChange({ point }: Step): number {
    const { x } = this, { scale } = this.problem;
    const findLargest = (size: (i: number) => number) => scale.reduce((best, s, i) => Math.max(best, s * size(i)), 0);
    return findLargest((i) => Math.abs(point[i] - x[i])) / findLargest((i) => Math.abs(x[i]) + Math.abs(point[i])) || 0;
  }

  /** The code for the convergence that `trial` shows, or 0. `newton` is the step that no radius restricts. */
  private testConvergence(trial: Trial, newton: Step): number {
    const { control } = this.problem, size = Math.abs(this.value), change = this.measureRelativeChange(trial);
    if (Math.abs(Math.min(trial.value, this.value)) < control("abs.tol")) return ABSOLUTE_CONVERGENCE;
    if (trial.gain <= 2 * trial.predicted) {
      const isLevel = newton.isFull && newton.predicted <= control("rel.tol") * size;
      const isClose = trial.isFull && change <= control("x.tol") && trial.gain >= 0;
      if (isClose || isLevel) return !isLevel ? X_CONVERGENCE : isClose ? BOTH_CONVERGENCES : RELATIVE_CONVERGENCE;
      const negligible = control("sing.tol") * size, longest = control("step.max");
      const mayBeFlat = trial.predicted * Math.min(1, longest / trial.length) <= negligible;
      if (mayBeFlat && this.proposeStep(longest).predicted <= negligible) return SINGULAR_CONVERGENCE;
    }
    return !(trial.gain > 0.1 * trial.predicted) && change <= control("xf.tol") ? FALSE_CONVERGENCE : 0;
  }

  /** Moves to `trial` and updates the model. A gradient that the model foresaw turns a radius `factor` of 1 into 2. */
  private accept(trial: Trial, factor = 1): void {
    const before = this.gradient,
      { scale } = this.problem,
      predictedGradient = along(before, 1, this.model.multiply(trial.offset));
    [this.x, this.value] = [trial.point, trial.value];
    this.updateGradient();
    const after = this.gradient,
      measureSlopes = (slopes: Point) => norm(mapped(slopes, (slope, i) => slope / scale[i]));
    const isAccurate = measureSlopes(along(predictedGradient, -1, after)) <= 0.5 * measureSlopes(after);
    if (factor === 1 && (isAccurate || inner(after, trial.offset) < 0.75 * trial.slope)) factor = 2;
    // With bounds a step may be short for another reason, so a good one never reduces the radius.
    this.radius = Math.max(factor * trial.length, this.isBounded && factor >= 1 ? this.radius : 0);
    if (this.model === this.secant) this.secant.update(trial.offset, along(after, -1, before));
  }

  /** Tries steps until one is accepted. Returns the final code, or 0 to go on. */
  private iterate(): number {
    const newton = this.proposeStep(Infinity);
    for (let best: Trial | null = null, hasShrunk = false;;) {
      if (this.counts[0] >= this.problem.control("eval.max")) {
        if (best !== null) this.accept(best);
        return EVALUATION_LIMIT;
      }
      const step = this.proposeStep(this.radius);
      const value = step.predicted > 0 ? (this.counts[0]++, this.problem.value(step.point)) : this.value;
      const isRestored: boolean = best !== null && !(value < best.value);
      const trial: Trial = isRestored ? best! : { ...step, value, gain: this.value - value };
      const { gain, predicted, slope } = trial, code = this.testConvergence(trial, newton);
      if (code !== 0) {
        if (gain > 0) this.accept(trial);
        return code;
      }
      // Where the parabola through both values and the slope has its minimum, in multiples of the step.
      const vertex = slope / (2 * (slope + gain));
      let factor = 1;
      if (!(gain >= 0.1 * predicted)) factor = clamp(vertex || 0, 0.1, 0.5);
      else if (gain >= -0.75 * slope && !hasShrunk && !isRestored) factor = vertex > 0 ? clamp(vertex, 2, 4) : 4;
      const isNearNewton = newton.isFull && (newton.length < 1.2 * trial.length || newton.predicted < 1.2 * gain);
      const isWorthLengthening = factor > 1 && !isNearNewton && !trial.isFull;
      if (isRestored || (gain > 1e-4 * predicted && !isWorthLengthening)) return this.accept(trial, factor), 0;
      if (gain > 0) best = trial;
      hasShrunk ||= factor < 1;
      this.radius = factor * trial.length;
    }
  }

  run(): number {
    const { control } = this.problem;
    if (!Number.isFinite(this.value)) return INVALID_START;
    this.updateGradient();
    let code = 0;
    while (code === 0) {
      if (this.iterations % control("trace") === 0) this.printTrace();
      if (!allFinite(this.gradient)) code = INVALID_GRADIENT;
      else if (this.iterations >= control("iter.max")) code = ITERATION_LIMIT;
      else this.iterations++, code = this.iterate();
    }
    if (control("trace") > 0) this.printTrace();
    return code;
  }

  private printTrace(): void {
    printf(`%3d:%#14.8g:${" %#8g".repeat(this.x.length)}\n`, this.iterations, this.value, ...this.x);
  }
}

export function trustRegion(problem: BoxProblem, start: Point) {
  const minimizer = new Minimizer(problem, start), code = minimizer.run(), { x, value, iterations, counts } = minimizer;
  return { x, value, code, iterations, counts };
}
