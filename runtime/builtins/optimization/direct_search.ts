/** Minimisers that need no gradient: the simplex method as Nash (1990) gives it, and Bélisle's (1992) annealing. */
import { NA_INTEGER, RError } from "../../api.ts";
import { openGenerator, uniform } from "../random/uniform.ts";
import { normal } from "../random/variates.ts";
import { printf } from "../statistics/routine.ts";
import { mapped, moved, type Point, type Problem, type Solution } from "./problem.ts";

const PENALTY = 1e35;

const finite = (value: number): number => Number.isFinite(value) ? value : PENALTY;
const blend = (a: number, x: Point, b: number, y: Point): Point => mapped(x, (value, i) => a * value + b * y[i]);

export function nelderMead(problem: Problem, start: Point): Solution {
  const { control } = problem, n = start.length, trace = control("trace") > 0 ? printf : () => {};
  const [alpha, beta, gamma, limit, relative, absolute] = ["alpha", "beta", "gamma", "maxit", "reltol", "abstol"].map(
    control,
  );
  if (limit <= 0) return { x: start, value: problem.value(start), counts: [0, NA_INTEGER], code: 0 };
  trace("  Nelder-Mead direct search function minimizer\n");
  let count = 1, best = 0, code = 0, size = 0, action = "BUILD";
  const vertex = (x: Point) => (count++, { x, value: finite(problem.value(x)) });
  const simplex = [{ x: start, value: problem.value(start) }];
  if (!Number.isFinite(simplex[0].value)) throw new RError("function cannot be evaluated at initial parameters");
  const tolerance = relative * (Math.abs(simplex[0].value) + relative);
  const step = start.reduce((largest, x) => Math.max(largest, 0.1 * Math.abs(x)), 0) || 0.1;
  trace(
    "function value for initial parameters = %f\n  Scaled convergence tolerance is %g\n",
    simplex[0].value,
    tolerance,
  );
  trace("Stepsize computed as %f\n", step);
  for (let i = 0; i < n; i++, size += 10 * step) simplex.push(vertex(moved(start, i, start[i] + step)));
  do {
    if (action === "SHRINK") simplex.forEach(({ x }, j) => j === best || (simplex[j] = vertex(x)));
    let worst = best;
    simplex.forEach(({ value }, j) => {
      if (value < simplex[best].value) best = j;
      if (value > simplex[worst].value) worst = j;
    });
    const lowest = simplex[best], highest = simplex[worst];
    if (highest.value <= lowest.value + tolerance || lowest.value <= absolute) break;
    trace("%-16s%4d %f %f\n", action, count, highest.value, lowest.value);
    const center = mapped(start, (_, i) => simplex.reduce((sum, { x }) => sum + x[i], -highest.x[i]) / n);
    const reflected = vertex(blend(1 + alpha, center, -alpha, highest.x));
    if (reflected.value < lowest.value) {
      const extended = vertex(blend(gamma, reflected.x, 1 - gamma, center));
      [simplex[worst], action] = extended.value < reflected.value ? [extended, "EXTENSION"] : [reflected, "REFLECTION"];
      continue;
    }
    [simplex[worst], action] = reflected.value < highest.value
      ? [reflected, "LO-REDUCTION"]
      : [highest, "HI-REDUCTION"];
    const contracted = vertex(blend(1 - beta, simplex[worst].x, beta, center));
    if (contracted.value < simplex[worst].value) simplex[worst] = contracted;
    else if (reflected.value >= highest.value) {
      action = "SHRINK";
      const before = size;
      size = 0;
      for (const other of simplex.filter((other) => other !== lowest)) {
        other.x = other.x.map((x, i) => beta * (x - lowest.x[i]) + lowest.x[i]);
        other.x.forEach((x, i) => size += Math.abs(x - lowest.x[i]));
      }
      if (size >= before) trace("Polytope size measure not decreasing\n"), code = 10;
    }
  } while (count <= limit && code === 0);
  trace("Exiting from Nelder Mead minimizer\n    %d function evaluations used\n", count);
  return { ...simplex[best], counts: [count, NA_INTEGER], code: count > limit ? 1 : code };
}

/** `propose` draws the next candidate, in place of a Gaussian step. */
export function anneal(problem: Problem, start: Point, propose: ((x: Point) => Point) | null): Solution {
  const [limit, hottest, perLevel, report] = ["maxit", "temp", "tmax", "REPORT"].map(problem.control);
  const trace = problem.control("trace") > 0 ? printf : () => {};
  if (!(perLevel >= 1)) throw new RError("'tmax' is not a positive integer");
  if (start.length === 0) return { x: start, value: problem.value(start), counts: [1, NA_INTEGER], code: 0 };
  let current = { x: start, value: finite(problem.value(start)) }, best = current, count = 1;
  trace("sann objective function values\ninitial       value %f\n", best.value);
  for (let level = 1; count < limit; level++) {
    const temperature = hottest / Math.log(count + 1.7182818);
    for (let k = 0; k < perLevel && count < limit; k++, count++) {
      openGenerator();
      const x = propose?.(current.x) ?? current.x.map((x) => x + 1 / hottest * temperature * normal());
      const value = finite(problem.value(x)), rise = value - current.value;
      openGenerator();
      if (rise <= 0 || uniform() < Math.exp(-rise / temperature)) current = { x, value };
      if (current.value <= best.value) best = current;
    }
    if (level % report === 0) trace("iter %8d value %f\n", count - 1, best.value);
  }
  trace("final         value %f\nsann stopped after %d iterations\n", best.value, count - 1);
  return { ...best, counts: [limit, NA_INTEGER], code: 0 };
}
