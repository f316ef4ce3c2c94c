/** The variable-metric and conjugate-gradient minimisers of Nash (1990), algorithms 21 and 22. */
import { RError } from "../../api.ts";
import { printf } from "../statistics/routine.ts";
import { along, inner, type Point, type Problem, type Solution } from "./problem.ts";

const REDUCTION = 0.2, ACCEPTANCE = 1e-4;

const isSame = (x: Point, y: Point): boolean => x.every((value, i) => 10 + value === 10 + y[i]);

/** The inverse Hessian, of which the lower triangle is kept by rows. */
class Metric {
  private readonly rows: Float64Array[];

  constructor(n: number) {
    this.rows = Array.from({ length: n }, (_, i) => new Float64Array(i + 1).fill(1, i));
  }

  times(x: Point): Point {
    const rows = this.rows;
    return x.map((_, i) => {
      let sum = 0;
      for (let j = 0; j < x.length; j++) sum += (j <= i ? rows[i][j] : rows[j][i]) * x[j];
      return sum;
    });
  }

  /** Tells whether the curvature allowed an update. */
  update(step: Point, change: Point): boolean {
    const curvature = inner(step, change);
    if (!(curvature > 0)) return false;
    const image = this.times(change), weight = 1 + inner(image, change) / curvature;
    this.rows.forEach((row, i) => {
      for (let j = 0; j <= i; j++) {
        row[j] += (weight * step[i] * step[j] - step[j] * image[i] - step[i] * image[j]) / curvature;
      }
    });
    return true;
  }
}

export function variableMetric(problem: Problem, start: Point): Solution {
  const [limit, relative, absolute, report] = ["maxit", "reltol", "abstol", "REPORT"].map(problem.control);
  const n = start.length, trace = problem.control("trace") > 0 ? printf : () => {};
  let x = start, value = problem.value(x), least = value;
  if (limit === 0) return { x, value, counts: [0, 0], code: 0 };
  if (report <= 0) throw new RError('REPORT must be > 0 (method = "BFGS")');
  if (!Number.isFinite(value)) throw new RError("initial value in 'vmmin' is not finite");
  trace("initial  value %f \n", value);
  let gradient = problem.gradient(x), metric = new Metric(n), values = 1, gradients = 1, restarted = 1;
  for (let stuck = false; !stuck;) {
    if (restarted === gradients) metric = new Metric(n);
    const origin = x,
      direction = metric.times(gradient).map((component) => -component),
      slope = inner(direction, gradient);
    let step = 1, progress = slope < 0;
    for (; progress; step *= REDUCTION) {
      x = along(origin, step, direction);
      if (isSame(x, origin)) progress = false;
      else if (values++, Number.isFinite(value = problem.value(x)) && value <= least + slope * step * ACCEPTANCE) break;
    }
    if (slope < 0 && !(value > absolute && Math.abs(value - least) > relative * (Math.abs(least) + relative))) {
      [progress, least] = [false, value];
    }
    if (progress) {
      const before = gradient;
      [least, gradient] = [value, problem.gradient(x)];
      gradients++;
      if (!metric.update(direction.map((component) => step * component), along(gradient, -1, before))) {
        restarted = gradients;
      }
    } else [stuck, restarted] = [restarted === gradients, gradients];
    if (gradients % report === 0) trace("iter%4d value %f\n", gradients, value);
    if (gradients >= limit) break;
    if (gradients - restarted > 2 * n) restarted = gradients;
  }
  trace("final  value %f \n%s\n", least, gradients < limit ? "converged" : `stopped after ${gradients} iterations`);
  return { x, value: least, counts: [values, gradients], code: +(gradients >= limit) };
}

const UPDATES = ["Fletcher Reeves", "Polak Ribiere", "Beale Sorenson"];

export function conjugateGradients(problem: Problem, start: Point): Solution {
  const [limit, relative, absolute, type] = ["maxit", "reltol", "abstol", "type"].map(problem.control);
  const n = start.length,
    trace = problem.control("trace") > 0 ? printf : () => {},
    tolerance = relative * n * Math.sqrt(relative);
  if (limit <= 0) return { x: start, value: problem.value(start), counts: [1, 0], code: 0 };
  if (!(type - 1 in UPDATES)) throw new RError(`unknown 'type' in "CG" method`);
  trace(
    "  Conjugate gradients function minimizer\nMethod: %s\ntolerance used in gradient test=%g\n",
    UPDATES[type - 1],
    tolerance,
  );
  let x = start, origin = start, value = problem.value(x), least = value, values = 1, gradients = 0;
  if (!Number.isFinite(value)) throw new RError("Function cannot be evaluated at initial parameters");
  const evaluate = (point: Point) => (values++, problem.value(x = point));
  for (
    let cycle = 0, size = Infinity, stalled = false;
    cycle !== 1 || (!stalled && size > tolerance && least > absolute);
  ) {
    let direction: Point = new Float64Array(n), previous = direction, lastStep = 1;
    cycle = 0;
    do {
      cycle++;

      trace("%d %d %f\nparameters ", gradients, values, least);
      x.forEach((coordinate, i) => trace("%10.5f %s", coordinate, (i + 1) % 7 === 0 && i + 1 < n ? "\n" : ""));
      trace("\n");
      if (++gradients > limit) return { x: origin, value: least, counts: [values, gradients], code: 1 };
      const gradient = problem.gradient(origin = x), change = along(gradient, -1, previous);
      const divisor = type === 3 ? inner(direction, change) : inner(previous, previous);
      size = inner(gradient, type === 1 ? gradient : change);
      previous = gradient;
      stalled = !(size > tolerance);
      if (stalled) break;
      direction = direction.map((component, i) =>
        component * (cycle === 1 || !(divisor > 0) ? 1 : size / divisor) - gradient[i]
      );
      const slope = inner(direction, gradient);
      let step = lastStep;
      for (; !(stalled = isSame(x = along(origin, step, direction), origin)); step *= REDUCTION, trace("*")) {
        if (Number.isFinite(value = evaluate(x)) && value <= least + slope * step * ACCEPTANCE) break;
      }
      if (stalled) {
        trace(" .\n");
        break;
      }
      // The accepted value is already the least, so the parabola's curvature is that of its tangent alone.
      least = value;
      const curvature = 2 * (value - least - slope * step);
      if (curvature > 0) {
        const refined = evaluate(along(origin, -(slope * step * step / curvature), direction));
        trace(refined < least ? " i< " : " i> ");
        if (refined < least) least = refined;
        else x = along(origin, step, direction);
      }
      lastStep = Math.min(1, 1.7 * step);
    } while (cycle !== n);
  }
  trace(
    "Exiting from conjugate gradients minimizer\n    %d function evaluations used\n    %d gradient evaluations used\n",
    values,
    gradients,
  );
  return { x: origin, value: least, counts: [values, gradients], code: 0 };
}
