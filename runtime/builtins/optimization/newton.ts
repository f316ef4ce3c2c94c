/** The line-search minimiser of Dennis and Schnabel (1983), behind `nlm`. */
import { RError } from "../../api.ts";
import { Matrix } from "../linalg/matrix.ts";
import type { Settings } from "../statistics/routine.ts";
import { diagonalMatrix, secantUpdate, solveSafely, times } from "./curvature.ts";
import { along, EPSILON, inner, moved, type Point } from "./problem.ts";

export interface Evaluation {
  x: Point;
  value: number;
  gradient?: Point;
  hessian?: Point;
}

export interface Iterate extends Evaluation {
  gradient: Point;
}

export class Newton {
  private readonly noise: number;
  private central = false;

  constructor(
    private readonly f: (x: Point) => Evaluation,
    private readonly typical: Point,
    private readonly control: Settings,
  ) {
    this.noise = Math.max(10 ** -control("ndigit"), EPSILON);
  }

  private magnitude(x: Point, i: number): number {
    return Math.max(Math.abs(x[i]), Math.abs(this.typical[i]));
  }

  private differences({ x, value }: Evaluation): Point {
    return x.map((own, i) => {
      const step = (this.central ? Math.pow(this.noise, 1 / 3) : Math.sqrt(this.noise)) * this.magnitude(x, i);
      const ahead = this.f(moved(x, i, own + step)).value;
      return this.central ? (ahead - this.f(moved(x, i, own - step)).value) / (2 * step) : (ahead - value) / step;
    });
  }

  private withGradient(point: Evaluation): Iterate {
    return { ...point, gradient: point.gradient ?? this.differences(point) };
  }

  private checkDerivatives(point: Iterate): void {
    const { x, value, gradient, hessian } = point, tolerance = Math.max(0.1, Math.sqrt(this.noise)), n = x.length;
    const differs = (given: number, estimate: number, size: number) =>
      Math.abs(given - estimate) > Math.max(Math.abs(given), size) * tolerance;
    const size = Math.max(Math.abs(value), this.control("fscale"));
    if (this.differences(point).some((estimate, i) => differs(gradient[i], estimate, size / this.magnitude(x, i)))) {
      throw new RError("probable coding error in analytic gradient");
    }
    for (let j = 0; hessian && j < n; j++) {
      const step = Math.sqrt(this.noise) * this.magnitude(x, j), ahead = this.f(moved(x, j, x[j] + step)).gradient!;
      const scale = Math.max(Math.abs(gradient[j]), 1) / this.magnitude(x, j);
      if (ahead.some((g, i) => i >= j && differs(hessian[i + j * n], (g - gradient[i]) / step, scale))) {
        throw new RError("probable coding error in analytic Hessian");
      }
    }
  }

  /** Backtracks with quadratic, then cubic, models. `null` if no lower point is found. */
  private searchLine({ x, value, gradient }: Iterate, h: Matrix): [Evaluation, longest: boolean] | null {
    const newton = solveSafely(h, gradient.map((g) => -g)), most = this.control("stepmax");
    const length = Math.hypot(...newton.map((d, i) => d / this.typical[i]));
    const direction = length > most ? newton.map((d) => d * (most / length)) : newton,
      slope = inner(gradient, direction);
    const shortest = this.control("steptol") / Math.max(...direction.map((d, i) => Math.abs(d) / this.magnitude(x, i)));
    for (let step = 1, lastStep = 0, lastExcess = 0;;) {
      const trial = this.f(along(x, step, direction)), excess = trial.value - value - step * slope;
      if (trial.value <= value + slope * 1e-4 * step) return [trial, step === 1 && length > 0.99 * most];
      if (!(step >= shortest)) return null;
      let next = -step * slope / (2 * ((trial.value - value) / step - slope));
      if (trial.value >= Number.MAX_VALUE) next = 0;
      else if (lastStep > 0) {
        const own = excess / (step * step), last = lastExcess / (lastStep * lastStep);
        const a = 3 * (own - last) / (step - lastStep), b = (last * step - own * lastStep) / (step - lastStep);
        const discriminant = b * b - a * slope, sign = (a < 0) === (discriminant > b * b) ? -1 : 1;
        next = Math.min((-b + sign * Math.sqrt(discriminant)) / a, 0.5 * step);
      }
      [lastStep, lastExcess] = [trial.value < Number.MAX_VALUE ? step : 0, excess];
      step = next >= 0.1 * step ? next : 0.1 * step;
    }
  }

  /** Tells whether the curvature allowed an update. The first one rescales `h`. */
  private update(h: Matrix, from: Iterate, to: Iterate, first: boolean, tolerance: number): boolean {
    const step = along(to.x, -1, from.x), change = along(to.gradient, -1, from.gradient), gained = inner(step, change);
    if (!(gained >= Math.sqrt(EPSILON) * Math.hypot(...step) * Math.hypot(...change) && gained > 0)) return false;
    const scale = first ? gained / inner(step, times(h, step)) : 1;
    h.re.forEach((value, i) => h.re[i] = value * scale);
    const size = (i: number) => Math.max(Math.abs(from.gradient[i]), Math.abs(to.gradient[i]));
    if (times(h, step).some((image, i) => Math.abs(change[i] - image) >= tolerance * size(i))) {
      secantUpdate(h, step, change);
    }
    return true;
  }

  /** `report` sees each iterate but the last. The codes are those of `?nlm`. */
  minimize(start: Evaluation, report: (iteration: number, point: Iterate, step: Point) => void) {
    const { control } = this, n = start.x.length, analytic = start.gradient !== undefined;
    let point = this.withGradient(start), fresh = true, longSteps = 0;
    if (analytic && control("check")) this.checkDerivatives(point);
    const isFlat = ({ x, value, gradient }: Iterate) =>
      gradient.every((g, i) =>
        Math.abs(g) * this.magnitude(x, i) / Math.max(Math.abs(value), control("fscale")) <= control("gradtol")
      );
    if (isFlat(point)) return { point, code: 1, iterations: 0 };
    const h = diagonalMatrix(
      this.typical.map((size) => 1 / (size * size)),
    );
    report(0, point, new Float64Array(n));
    for (let iterations = 1;; iterations++) {
      if (point.hessian) h.re.set(point.hessian);
      let found = this.searchLine(point, h);
      if (found === null && !analytic && !this.central) {
        this.central = true;
        found = this.searchLine(point = { ...point, gradient: this.differences(point) }, h);
      }
      if (found === null) return { point, code: 3, iterations };
      const next = this.withGradient(found[0]), step = along(next.x, -1, point.x);
      longSteps = found[1] ? longSteps + 1 : 0;
      const settled = step.every((d, i) => Math.abs(d) / this.magnitude(next.x, i) <= control("steptol"));
      const code = isFlat(next) ? 1 : settled ? 2 : iterations >= control("iterlim") ? 4 : longSteps >= 5 ? 5 : 0;
      if (code > 0) return { point: next, code, iterations };
      if (!next.hessian && this.update(h, point, next, fresh, analytic ? this.noise : Math.sqrt(this.noise))) {
        fresh = false;
      }
      report(iterations, point = next, step);
    }
  }

  /** The Hessian by forward differences of values. */
  hessianAt({ x, value }: Evaluation): Matrix {
    const n = x.length, h = Matrix.zeros(n, n), relative = 10 ** (-this.control("ndigit") / 3);
    const steps = x.map((own, i) => own + Math.max(own, this.typical[i]) * relative - own);
    const ahead = x.map((own, i) => this.f(moved(x, i, own + steps[i])).value);
    for (let i = 0; i < n; i++) {
      for (let j = i; j < n; j++) {
        const corner = i === j
          ? moved(x, i, x[i] + 2 * steps[i])
          : moved(moved(x, i, x[i] + steps[i]), j, x[j] + steps[j]);
        h.re[i + j * n] = h.re[j + i * n] = (value - ahead[i] + (this.f(corner).value - ahead[j])) /
          (steps[i] * steps[j]);
      }
    }
    return h;
  }
}
