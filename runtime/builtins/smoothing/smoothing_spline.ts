/** Cubic smoothing splines in a B-spline basis (O'Sullivan, 1985). Banded matrices keep four diagonals, by rows. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { brentMinimum } from "../optimization/one_dimension.ts";
import { DOUBLES, fields, routine, SETTINGS } from "../statistics/routine.ts";
import { intervalOf } from "./interpolation.ts";
import { allFinite } from "../linalg/matrix.ts";

type Numbers = Float64Array;

/** A derivative of the four cubic B-splines that are not zero on the interval from `knots[i]`. */
function basis(knots: Numbers, i: number, x: number, derivative: number): number[] {
  const values = [1, 0, 0, 0];
  for (let degree = 1; degree <= 3; degree++) {
    const differentiate = degree > 3 - derivative;
    let carried = 0;
    for (let j = 0; j < degree; j++) {
      const low = knots[i + j + 1 - degree], high = knots[i + j + 1], term = values[j] / (high - low);
      values[j] = carried + (differentiate ? -degree : high - x) * term;
      carried = (differentiate ? degree : x - low) * term;
    }
    values[degree] = carried;
  }
  return values;
}

const locate = (knots: Numbers, x: number): number => intervalOf(knots, x, 3, knots.length - 4);

function addToBands(bands: Numbers, first: number, entry: (a: number, b: number) => number): void {
  for (let a = 0; a < 4; a++) for (let b = a; b < 4; b++) bands[4 * (first + a) + b - a] += entry(a, b);
}

/** The integrals of products of second derivatives. GNU R's results show that it takes a third as 0.333. */
function roughness(knots: Numbers): Numbers {
  const bands = r.newDoubles(4 * (knots.length - 4));
  for (let i = 3; i < knots.length - 4; i++) {
    const width = knots[i + 1] - knots[i];
    if (width <= 0) continue;
    const start = basis(knots, i, knots[i], 2), rise = basis(knots, i, knots[i + 1], 2).map((end, j) => end - start[j]);
    addToBands(
      bands,
      i - 3,
      (a, b) =>
        width * (start[a] * start[b] + (start[a] * rise[b] + start[b] * rise[a]) * 0.5 + rise[a] * rise[b] * 0.333),
    );
  }
  return bands;
}

/** Replaces the bands by their Cholesky factor and returns the solution. */
function solveBanded(bands: Numbers, b: Numbers): Numbers {
  const n = b.length, x = b.slice();
  for (let i = 0; i < n; i++) {
    for (let d = 0; d < 4 && i + d < n; d++) {
      let sum = bands[4 * i + d];
      for (let k = Math.max(0, i + d - 3); k < i; k++) sum -= bands[3 * k + i] * bands[3 * k + i + d];
      bands[4 * i + d] = d === 0 ? Math.sqrt(sum) : sum / bands[4 * i];
    }
    for (let k = Math.max(0, i - 3); k < i; k++) x[i] -= bands[3 * k + i] * x[k];
    x[i] /= bands[4 * i];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let d = 1; d < 4 && i + d < n; d++) x[i] -= bands[4 * i + d] * x[i + d];
    x[i] /= bands[4 * i];
  }
  return x;
}

/** The same bands of the inverse, from the factor (Hutchinson and de Hoog, 1985). */
function inverseBands(factor: Numbers): Numbers {
  const n = factor.length / 4, inverse = r.newDoubles(factor.length);
  for (let i = n - 1; i >= 0; i--) {
    for (let d = Math.min(3, n - 1 - i); d >= 0; d--) {
      let sum = d === 0 ? 1 / factor[4 * i] : 0;
      for (let k = 1; k < 4 && i + k < n; k++) {
        sum -= factor[4 * i + k] * inverse[4 * (i + Math.min(k, d)) + Math.abs(k - d)];
      }
      inverse[4 * i + d] = sum / factor[4 * i];
    }
  }
  return inverse;
}

const combine = (values: number[], coefficients: Numbers, first: number): number =>
  values[0] * coefficients[first] + values[1] * coefficients[first + 1] + values[2] * coefficients[first + 2] +
  values[3] * coefficients[first + 3];

const diagonalsOf = (bands: Numbers): Numbers =>
  bands.map((_, at) => bands[4 * (at % (bands.length / 4)) + Math.floor(4 * at / bands.length)]);

/** `criterion` is 1 for generalised and 2 for ordinary cross-validation, and 3 to match `df`. */
routine(
  "fitSmoothingSpline",
  "x, y, w, knots, settings",
  [DOUBLES, DOUBLES, DOUBLES, DOUBLES, SETTINGS],
  (x, y, w, knots, setting) => {
    const size = knots.length - 4,
      penalty = roughness(knots),
      gram = r.newDoubles(4 * size),
      moments = r.newDoubles(size);
    const rows = Array.from(x, (at, i) => {
      const inside = Math.min(at, knots[size] - 1e-10),
        first = locate(knots, inside) - 3,
        values = basis(knots, first + 3, inside, 0);
      values.forEach((value, a) => moments[first + a] += w[i] * value * y[i]);
      addToBands(gram, first, (a, b) => w[i] * values[a] * values[b]);
      return { first, values };
    });
    const sum = (term: (i: number) => number) => {
      let total = 0;
      for (let i = 0; i < x.length; i++) total += term(i);
      return total;
    };
    const trace = (bands: Numbers) =>
      bands.reduce((total, value, at) => at % 4 === 0 && at >= 8 && at < 4 * (size - 3) ? total + value : total, 0);
    const ratio = trace(gram) / trace(penalty), lambdaOf = (spar: number) => ratio * Math.pow(16, spar * 6 - 2);
    const fit = (lambda: number) => {
      const factor = gram.map((value, at) => value + lambda * penalty[at]),
        coef = solveBanded(factor, moments),
        inverse = inverseBands(factor);
      const fitted = x.map((_, i) => combine(rows[i].values, coef, rows[i].first));
      const lev = x.map((_, i) => {
        const { first, values } = rows[i];
        let total = 0;
        for (let a = 0; a < 4; a++) {
          for (let b = a; b < 4; b++) {
            total += (a === b ? 1 : 2) * inverse[4 * (first + a) + b - a] * values[a] *
              values[b];
          }
        }
        return total * w[i];
      });
      const df = sum((i) => lev[i]), total = sum((i) => w[i]), criterion = setting("criterion");
      const squares = setting("within") +
        sum((i) => w[i] * ((y[i] - fitted[i]) / (criterion === 2 ? 1 - lev[i] : 1)) ** 2);
      const generalized = squares / total / (1 - (setting("df.offset") + setting("penalty") * df) / total) ** 2;
      return {
        coef,
        fitted,
        lev,
        lambda,
        factor,
        crit: criterion === 3 ? 3 + (setting("df") - df) ** 2 : criterion === 2 ? squares / x.length : generalized,
      };
    };
    let spar = setting("spar"), iterations = 0, latest: ReturnType<typeof fit> | undefined;
    if (Number.isNaN(spar) && Number.isNaN(setting("lambda"))) {
      const search = { relative: setting("eps"), limit: setting("maxit") };
      const criterion = (trial: number) => (iterations++, (latest = fit(lambdaOf(trial))).crit || 1e100);
      spar = brentMinimum(criterion, setting("low"), setting("high"), setting("tol"), search);
    }
    // After a search GNU R reports the last fit that was tried, which is within the tolerance of the best.
    const { coef, fitted, lev, lambda, factor, crit } = latest ??
      fit(Number.isNaN(spar) ? setting("lambda") : lambdaOf(spar));
    if (!allFinite(coef)) {
      throw new RError(
        `smoothing parameter value too ${spar < 0.5 ? "small" : "large"}`,
      );
    }
    const stuff = fields({
      XWy: moments,
      Hs: diagonalsOf(gram),
      Sigma: diagonalsOf(penalty),
      R: factor.map((_, at) => factor[at + 3 - 2 * (at % 4) - 4 * (3 - at % 4)] ?? 0),
    });
    return fields({
      coef,
      fitted,
      lev,
      spar,
      lambda,
      ratio,
      crit: latest ? fit(lambdaOf(spar)).crit : crit,
      iterations,
      stuff,
    });
  },
);

routine(
  "bSplineValues",
  "at, knots, coef, deriv",
  [DOUBLES, DOUBLES, DOUBLES, arg.int],
  (at, knots, coef, derivative) =>
    r.doubleVector(at.map((x) => {
      const i = locate(knots, x);
      return derivative > 3 ? 0 : combine(basis(knots, i, x, derivative), coef, i - 3);
    })),
);
