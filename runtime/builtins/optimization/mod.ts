/** The routines behind the optimisers, `uniroot` and `integrate`. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { blameCaller, DOUBLES, fields, routine, SETTINGS } from "../statistics/routine.ts";
import { applyRule, type Integrand, POINTS_15, POINTS_21 } from "./kronrod.ts";
import { type Evaluation, Newton } from "./newton.ts";
import { brentMinimum, brentZero } from "./one_dimension.ts";
import "./optim.ts";
import { mapped, type Point } from "./problem.ts";
import { adaptiveQuadrature } from "./quadrature.ts";
import { trustRegion } from "./trust_region.ts";

const { fn, number } = arg;

const isNumbers = (x: RValue): x is r.NumericVector => x.type === "double" || x.type === "integer";

function finiteScalar(result: RValue, context: string): number {
  if (!isNumbers(result) || result.length !== 1) throw new RError(`invalid function value in ${context}`);
  const value = r.firstDouble(result);
  if (Number.isFinite(value)) return value;
  const negative = value < 0;
  const name = Number.isNaN(value) ? "NA/NaN" : value < 0 ? "-Inf" : "Inf";
  r.warn(`${name} replaced by ${negative ? "maximally negative" : "maximum positive"} value`);
  return negative ? -Number.MAX_VALUE : Number.MAX_VALUE;
}

const finiteNumber = (valid: (x: number) => boolean = () => true) =>
  arg.custom((x, name) => {
    const value = r.firstDouble(x);
    blameCaller();
    if (!Number.isFinite(value) || !valid(value)) throw new RError(`invalid '${name}' value`);
    return value;
  });
const FINITE = finiteNumber(), POSITIVE = finiteNumber((x) => x > 0);

routine("brentMinimum", "f, xmin, xmax, tol", [fn, FINITE, FINITE, POSITIVE], (f, low, high, tolerance) => {
  if (low >= high) throw new RError("'xmin' not less than 'xmax'");
  return r.double(
    brentMinimum((x) => finiteScalar(r.callFunction(f, [r.double(x)]), "'optimize'"), low, high, tolerance),
  );
});

routine(
  "brentZero",
  "f, xmin, xmax, f.lower, f.upper, tol, maxiter",
  [fn, FINITE, FINITE, number, number, POSITIVE, POSITIVE],
  (f, ...rest) => r.doubleVector(brentZero((x) => finiteScalar(r.callFunction(f, [r.double(x)]), "'zeroin'"), ...rest)),
);

routine("quadrature", "f, lower, upper, demands", [fn, number, number, SETTINGS], (f, lower, upper, setting) => {
  const plain: Integrand = (points) => {
    const result = r.callFunction(f, [r.doubleVector(points)]);
    if (r.lengthOf(result) !== points.length) throw new RError("evaluation of function gave a result of wrong length");
    if (!isNumbers(result)) throw new RError("evaluation of function gave a result of wrong type");
    const values = r.asDouble(result).data;
    if (!values.every(Number.isFinite)) throw new RError("non-finite function value");
    return values;
  };
  // An infinite range is mapped onto (0, 1].
  const [end, way] = Number.isFinite(lower) ? [lower, 1] : Number.isFinite(upper) ? [upper, -1] : [0, 0];
  const folded: Integrand = (points) => {
    const side = (sign: number) => plain(mapped(points, (t) => end + sign * (1 - t) / t));
    const values = side(way || 1), mirrored = way === 0 ? side(-1) : null;
    return mapped(points, (t, i) => (values[i] + (mirrored?.[i] ?? 0)) / t / t);
  };
  const demands = { absolute: setting("abs.tol"), relative: setting("rel.tol"), subdivisions: setting("subdivisions") };
  return fields(
    Number.isFinite(lower) && Number.isFinite(upper)
      ? adaptiveQuadrature((from, to) => applyRule(POINTS_21, plain, from, to), lower, upper, demands)
      : adaptiveQuadrature((from, to) => applyRule(POINTS_15, folded, from, to), 0, 1, demands),
  );
});

routine(
  "newtonMinimum",
  "f, p, typsize, control, report",
  [fn, DOUBLES, DOUBLES, SETTINGS, fn],
  (f, p, typical, control, report) => {
    const wanted = { gradient: p.length, hessian: p.length ** 2 };
    const derivative = (result: RValue, name: keyof typeof wanted): Point | undefined => {
      const given = r.getAttr(result, name);
      if (wanted[name] > 0 && isNumbers(given) && given.length === wanted[name]) return r.asDouble(given).data;
      if (wanted[name] > 0 && given !== r.NULL) r.warn(`${name} supplied is of the wrong length or mode, so ignored`);
      wanted[name] = wanted.hessian = 0;
    };
    const evaluate = (x: Point): Evaluation => {
      if (!x.every(Number.isFinite)) throw new RError("non-finite value supplied by 'nlm'");
      const result = r.callFunction(f, [r.doubleVector(x.slice())]), value = finiteScalar(result, "'nlm' optimizer");
      return { x, value, gradient: derivative(result, "gradient"), hessian: derivative(result, "hessian") };
    };
    const newton = new Newton(evaluate, typical, control);
    const { point, code, iterations } = newton.minimize(evaluate(p), (iteration, { x, value, gradient }, step) => {
      r.callFunction(report, [
        r.integer(iteration),
        ...[x, [value], gradient, step].map((part) => r.doubleVector(part.slice())),
      ]);
    });
    return fields({
      minimum: point.value,
      estimate: point.x.slice(),
      gradient: point.gradient.slice(),
      ...(control("hessian") ? { hessian: newton.hessianAt(point).toValue() } : {}),
      code: r.integer(code),
      iterations: r.integer(iterations),
    });
  },
);

routine(
  "trustRegionMinimum",
  "start, objective, gradient, hessian, scale, lower, upper, control",
  [arg.value, fn, arg.orNull(fn), arg.orNull(fn), DOUBLES, DOUBLES, DOUBLES, SETTINGS],
  (start, objective, slopes, curvatures, scale, lower, upper, control) => {
    const named = (x: Point) => r.setAttr(r.doubleVector(x.slice()), "names", r.getAttr(start, "names")),
      n = scale.length;
    const value = (x: Point): number => {
      const result = r.firstDouble(r.callFunction(objective, [named(x)]));
      return result === result ? result : (r.warn("NA/NaN function evaluation"), Infinity);
    };
    const derivative = (f: r.RFunction, name: string, length: number, shape: string) => (x: Point): Point => {
      const result = r.asDouble(r.callFunction(f, [named(x)])).data;
      if (result.length !== length) throw new RError(`${name} function must return a ${shape} ${n}`);
      if (result.some(Number.isNaN)) throw new RError(`NA/NaN ${name} evaluation`);
      return result;
    };
    const gradient = slopes && derivative(slopes, "gradient", n, "numeric vector of length");
    const square = slopes && curvatures && derivative(curvatures, "Hessian", n * n, "square numeric matrix of order");
    const fromLower = (h: Point) =>
      h.map((own, at) => at % n >= Math.floor(at / n) ? own : h[Math.floor(at / n) + at % n * n]);
    const hessian = square && ((x: Point) => fromLower(square(x)));
    const found = trustRegion({ value, gradient, hessian, lower, upper, scale, control }, r.asDouble(start).data);
    return fields({ ...found, x: named(found.x), counts: Int32Array.from(found.counts) });
  },
);
