/** The routines behind `optim` and `optimHess`. The minimisers see parameters and values already scaled. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { DOUBLES, fields, routine } from "../statistics/routine.ts";
import { anneal, nelderMead } from "./direct_search.ts";
import { conjugateGradients, variableMetric } from "./gradient_methods.ts";
import { limitedMemory } from "./limited_memory.ts";
import { mapped, moved, type Point, type Problem, type Solution } from "./problem.ts";

class ScaledProblem implements Problem {
  readonly control = (name: string): number => r.firstDouble(r.fieldOf(this.settings, name));
  readonly scale: Point;
  readonly start: Point;
  readonly steps: Point;
  bounds: [lower: Point, upper: Point] | null = null;
  private readonly valueScale: number;

  constructor(
    private readonly par: RValue,
    private readonly fn: r.RFunction,
    private readonly gr: r.RFunction | null,
    private readonly settings: r.List,
  ) {
    this.scale = r.asDouble(r.fieldOf(settings, "parscale")).data;
    this.steps = r.asDouble(r.fieldOf(settings, "ndeps")).data;
    if (this.scale.length !== r.lengthOf(par)) throw new RError("'parscale' is of the wrong length");
    this.start = this.scaled(r.asDouble(par).data);
    this.valueScale = this.control("fnscale");
  }

  scaled(x: Point): Point {
    return x.map((value, i) => value / this.scale[i]);
  }

  private call(fn: r.RFunction, x: Point): r.DoubleVector {
    const point = r.allocDouble(x.length), data = point.data;
    for (let i = 0; i < x.length; i++) {
      if (!Number.isFinite(x[i])) throw new RError("non-finite value supplied by optim");
      data[i] = x[i] * this.scale[i];
    }
    return r.asDouble(r.callFunction(fn, [r.withNames(point, this.par.attrs?.names ?? null)]));
  }

  value(x: Point): number {
    const result = this.call(this.fn, x);
    if (result.length !== 1) throw new RError(`objective function in optim evaluates to length ${result.length} not 1`);
    return r.numberAt(result, 0) / this.valueScale;
  }

  gradient(x: Point): Point {
    if (this.gr === null) return this.differences(x);
    const result = this.call(this.gr, x);
    if (result.length !== x.length) {
      throw new RError(`gradient in optim evaluated to length ${result.length} not ${x.length}`);
    }
    return mapped(result.data, (slope, i) => slope * this.scale[i] / this.valueScale);
  }

  private differences(x: Point): Point {
    if (this.steps.length !== x.length) throw new RError("'ndeps' is of the wrong length");
    return mapped(this.steps, (step, i) => {
      const ahead = Math.min(x[i] + step, this.bounds?.[1][i] ?? Infinity),
        behind = Math.max(x[i] - step, this.bounds?.[0][i] ?? -Infinity);
      const width = (ahead < x[i] + step ? ahead - x[i] : step) + (behind > x[i] - step ? x[i] - behind : step);
      const slope = (this.value(moved(x, i, ahead)) - this.value(moved(x, i, behind))) / width;
      if (!Number.isFinite(slope)) throw new RError(`non-finite finite-difference value [${i + 1}]`);
      return slope;
    });
  }

  candidate(x: Point): Point {
    const result = this.call(this.gr!, x);
    if (result.length !== x.length) {
      throw new RError(`candidate point in 'optim' evaluated to length ${result.length} not ${x.length}`);
    }
    return this.scaled(result.data);
  }

  solve(method: string, lower: Point, upper: Point): Solution {
    if (method === "Nelder-Mead") return nelderMead(this, this.start);
    if (method === "SANN") return anneal(this, this.start, this.gr && ((x) => this.candidate(x)));
    if (method !== "L-BFGS-B") return (method === "CG" ? conjugateGradients : variableMetric)(this, this.start);
    const side = (bound: Point, open: number) =>
      this.scaled(bound).map((value) => Number.isFinite(value) ? value : open);
    return limitedMemory(this, this.start, ...this.bounds = [side(lower, -Infinity), side(upper, Infinity)]);
  }
}

const PROBLEM = [arg.value, arg.fn, arg.orNull(arg.fn), arg.custom(r.asList)] as const;

routine(
  "minimize",
  "par, fn, gr, control, method, lower, upper",
  [...PROBLEM, arg.string, DOUBLES, DOUBLES],
  (par, fn, gr, control, ...rest) => {
    const problem = new ScaledProblem(par, fn, gr, control),
      { x, value, counts, code, message } = problem.solve(...rest);
    return fields({
      par: Object.assign(r.doubleVector(x.map((own, i) => own * problem.scale[i])), { attrs: par.attrs }),
      value: value * problem.control("fnscale"),
      counts: r.withNames(r.integerVector(counts), ["function", "gradient"]),
      convergence: r.integer(code),
      message: message === undefined ? r.NULL : r.string(message),
    });
  },
);

routine("differenceHessian", "par, fn, gr, control", PROBLEM, (...args) => {
  const problem = new ScaledProblem(...args),
    { start, scale, steps } = problem,
    n = start.length,
    h = r.newDoubles(n * n);
  if (steps.length !== n) throw new RError("'ndeps' is of the wrong length");
  for (let i = 0; i < n; i++) {
    const step = steps[i] / scale[i], ahead = problem.gradient(moved(start, i, start[i] += step));
    const behind = problem.gradient(moved(start, i, start[i] -= 2 * step));
    start[i] += step;
    for (let j = 0; j < n; j++) {
      h[j + i * n] = problem.control("fnscale") * (ahead[j] - behind[j]) / (2 * step * scale[i] * scale[j]);
    }
  }
  return r.withDim(r.doubleVector(h.map((value, at) => 0.5 * (value + h[Math.floor(at / n) + at % n * n]))), [n, n]);
});
