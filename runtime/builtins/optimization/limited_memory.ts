/** Limited-memory BFGS with bounds, after Byrd, Lu, Nocedal and Zhu (1995). */
import { RError } from "../../api.ts";
import { factorLu, solveLu } from "../linalg/lu.ts";
import { allFinite, Matrix } from "../linalg/matrix.ts";
import { printf } from "../statistics/routine.ts";
import { searchLine } from "./line_search.ts";
import { along, clamp, EPSILON, inner, type Point, type Problem, type Solution } from "./problem.ts";

/** The Hessian approximation, unrolled as `theta I + sum(u u' / weight)`. */
class Model {
  readonly theta: number = 1;
  readonly columns: Point[] = [];
  readonly weights: number[] = [];

  constructor(readonly pairs: { step: Point; change: Point }[] = []) {
    const last = pairs.at(-1);
    if (last) this.theta = inner(last.change, last.change) / inner(last.change, last.step);
    for (const { step, change } of pairs) {
      const image = this.times(step);
      this.columns.push(change, image);
      this.weights.push(inner(change, step), -inner(image, step));
    }
  }

  times(x: Point): Point {
    return this.columns.reduce(
      (sum, u, k) => along(sum, inner(u, x) / this.weights[k], u),
      x.map((value) => this.theta * value),
    );
  }

  /** Solves the system of the free rows and columns, by Woodbury's identity. Elsewhere `b` and the result are zero. */
  solve(b: Point, free: (i: number) => boolean): Point {
    const columns = this.columns.map((u) => u.map((value, i) => free(i) ? value : 0)), m = columns.length;
    const scales = this.weights.map((weight) => 1 / Math.sqrt(Math.abs(weight))), core = Matrix.zeros(m, m);
    columns.forEach((u, i) => {
      for (let j = 0; j <= i; j++) {
        core.re[i + j * m] = core.re[j + i * m] = inner(u, columns[j]) * scales[i] * scales[j];
      }
      core.re[i + i * m] += this.theta * Math.sign(this.weights[i]);
    });
    const parts = new Matrix(m, 1, Float64Array.from(columns, (u, k) => inner(u, b) * scales[k]));
    solveLu(core, factorLu(core), parts);
    return columns.reduce((sum, u, k) => along(sum, -parts.re[k] * scales[k], u), b).map((value) => value / this.theta);
  }
}

/** How far `x` can go along `direction` in each coordinate. */
function room(x: Point, direction: Point, lower: Point, upper: Point): Point {
  return direction.map((d, i) => d === 0 ? Infinity : Math.max(0, ((d < 0 ? lower : upper)[i] - x[i]) / d));
}

/** The first minimum of the model along the projected path of steepest descent, and the variables it leaves free. */
function cauchyPoint(model: Model, x: Point, gradient: Point, lower: Point, upper: Point): [Point, Uint8Array] {
  const { theta, columns, weights } = model;
  const free = Uint8Array.from(
    x,
    (value, i) => +!((value <= lower[i] && gradient[i] >= 0) || (value >= upper[i] && gradient[i] <= 0)),
  );
  const direction = gradient.map((g, i) => free[i] ? -g : 0),
    times = room(x, direction, lower, upper),
    point = x.slice();
  const order = Array.from(x.keys()).filter((i) => times[i] < Infinity).sort((i, j) => times[i] - times[j]);
  const rates = columns.map((u) => inner(u, direction)), travelled = rates.map(() => 0);
  let square = inner(direction, direction), time = 0, moving = direction.filter((d) => d !== 0).length;
  const wait = () => {
    const slope = rates.reduce((sum, rate, k) => sum + rate * travelled[k] / weights[k], square * (theta * time - 1));
    return moving === 0 ? 0 : -slope / rates.reduce((sum, rate, k) => sum + rate * rate / weights[k], theta * square);
  };
  for (const i of order) {
    if (wait() < times[i] - time) break;
    rates.forEach((rate, k) => (travelled[k] += (times[i] - time) * rate, rates[k] -= columns[k][i] * direction[i]));
    [time, point[i], free[i]] = [times[i], direction[i] < 0 ? lower[i] : upper[i], 0];
    square -= direction[i] ** 2;
    direction[i] = 0;
    moving--;
  }
  return [along(point, time + Math.max(0, wait()), direction), free];
}

function target(model: Model, x: Point, gradient: Point, lower: Point, upper: Point, bounded: boolean): Point {
  const [corner, free] = bounded || model.pairs.length === 0
    ? cauchyPoint(model, x, gradient, lower, upper)
    : [x, null];
  if (model.pairs.length === 0) return corner;
  const isFree = (i: number) => free === null || free[i] === 1;
  const residual = model.times(along(corner, -1, x)).map((value, i) => isFree(i) ? -value - gradient[i] : 0);
  const step = model.solve(residual, isFree), limits = room(corner, step, lower, upper);
  const share = limits.reduce((least, limit) => Math.min(least, limit), 1);
  return along(corner, share, step).map((value, i) => limits[i] > share ? value : step[i] < 0 ? lower[i] : upper[i]);
}

export function limitedMemory(problem: Problem, start: Point, lower: Point, upper: Point): Solution {
  const [limit, memory, factor, flat, report] = ["maxit", "lmm", "factr", "pgtol", "REPORT"].map(problem.control);
  const trace = problem.control("trace") > 0 ? printf : () => {};
  if (start.length === 0) {
    return { x: start, value: problem.value(start), counts: [1, 0], code: 0, message: "NOTHING TO DO" };
  }
  if (report <= 0) throw new RError('REPORT must be > 0 (method = "L-BFGS-B")');
  const fault = lower.some((low, i) => low > upper[i])
    ? "NO FEASIBLE SOLUTION"
    : memory <= 0
    ? "M .LE. 0"
    : factor < 0 && "FACTR .LT. 0";
  if (fault) return { x: start, value: 0, counts: [0, 0], code: 52, message: `ERROR: ${fault}` };
  let count = 0, iterations = 0, model = new Model();
  const evaluate = (x: Point) => {
    const value = problem.value(x);
    if (!Number.isFinite(value)) throw new RError("L-BFGS-B needs finite values of 'fn'");
    return count++, { x, value, gradient: problem.gradient(x) };
  };
  let current = evaluate(start.map((x, i) => clamp(x, lower[i], upper[i])));
  const finish = (code: number, message: string): Solution => {
    trace("final  value %f \n%s\n", current.value, code === 0 ? "converged" : `stopped after ${iterations} iterations`);
    return { ...current, counts: [count, count], code, message };
  };
  const bounded = lower.some(Number.isFinite) || upper.some(Number.isFinite);
  const boxed = allFinite(lower) && allFinite(upper);
  for (let before = Infinity;;) {
    const { x, value, gradient } = current;
    if (gradient.every((g, i) => Math.abs(clamp(g, x[i] - upper[i], x[i] - lower[i])) <= flat)) {
      return finish(0, "CONVERGENCE: NORM OF PROJECTED GRADIENT <= PGTOL");
    }
    if (iterations > 0 && before - value <= EPSILON * factor * Math.max(Math.abs(before), Math.abs(value), 1)) {
      return finish(0, "CONVERGENCE: REL_REDUCTION_OF_F <= FACTR*EPSMCH");
    }
    const goal = target(model, x, gradient, lower, upper, bounded),
      direction = along(goal, -1, x),
      slope = inner(gradient, direction);
    const longest = bounded && iterations === 0
      ? 1
      : room(x, direction, lower, upper).reduce((a, b) => Math.min(a, b), 1e10);
    const first = iterations === 0 && !boxed ? Math.min(1 / Math.sqrt(inner(direction, direction)), longest) : 1;
    const next = slope < 0 && searchLine(
      (step) => {
        const point = evaluate(step === 1 ? goal : along(x, step, direction));
        return { ...point, step, slope: inner(point.gradient, direction) };
      },
      { step: 0, value, slope },
      first,
      Math.max(longest, first),
    );
    if (!next) {
      if (model.pairs.length === 0) return finish(52, "ERROR: ABNORMAL_TERMINATION_IN_LNSRCH");
      model = new Model();
      continue;
    }
    [before, current] = [value, next];
    if (++iterations % report === 0) trace("iter %4d value %f\n", iterations, next.value);
    if (iterations > limit) return finish(1, "NEW_X");
    const pair = { step: direction.map((d) => d * next.step), change: along(next.gradient, -1, gradient) };
    if (next.slope - slope > EPSILON * -slope) model = new Model([...model.pairs, pair].slice(-memory));
  }
}
