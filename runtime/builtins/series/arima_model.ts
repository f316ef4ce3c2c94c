/** From ARIMA coefficients to a state-space model. `arma` starts with the four orders and the period. */
import * as r from "../../api.ts";
import { arg } from "../../api.ts";
import { Matrix } from "../linalg/matrix.ts";
import { addProduct, Block } from "../linalg/multiply.ts";
import { DOUBLES, fields, INTEGERS, routine } from "../statistics/routine.ts";

type Numbers = Float64Array;
const AR = 0, MA = 1, SEASONAL_AR = 2, SEASONAL_MA = 3, PERIOD = 4;

function part(coef: Numbers, arma: Int32Array, kind: number): Numbers {
  let start = 0;
  for (let k = 0; k < kind; k++) start += arma[k];
  return coef.subarray(start, start + arma[kind]);
}

function expand(plain: Numbers, seasonal: Numbers, period: number, sign: number): Numbers {
  const all = r.newDoubles(plain.length + period * seasonal.length);
  all.set(plain);
  seasonal.forEach((outer, j) => {
    all[(j + 1) * period - 1] += outer;
    plain.forEach((inner, i) => all[(j + 1) * period + i] += sign * inner * outer);
  });
  return all;
}

/** The coefficients of the whole AR and MA polynomials. */
routine("expandArma", "coef, arma", [DOUBLES, INTEGERS], (coef, arma) =>
  fields({
    phi: expand(part(coef, arma, AR), part(coef, arma, SEASONAL_AR), arma[PERIOD], -1),
    theta: expand(part(coef, arma, MA), part(coef, arma, SEASONAL_MA), arma[PERIOD], 1),
  }));

/** Jones (1980): free numbers become partial autocorrelations, and those a stationary autoregression. */
routine("toStationary", "coef, arma", [arg.doubles, INTEGERS], (coef, arma) => {
  const result = r.clone(coef);
  for (const phi of [part(result.data, arma, AR), part(result.data, arma, SEASONAL_AR)]) {
    for (let k = 0; k < phi.length; k++) {
      const partial = phi[k] = Math.tanh(phi[k]);
      for (let i = 0, j = k - 1; i <= j; i++, j--) {
        [phi[i], phi[j]] = [phi[i] - partial * phi[j], phi[j] - partial * phi[i]];
      }
    }
  }
  return result;
});

/** Solves `P = T P T' + V` in place of `V`, by doubling: each step sums twice as many terms of the series. */
function stationaryCovariance(T: Block, V: Block): void {
  const p = T.rows;
  const product = (a: Block, b: Block, out = new Block(r.newDoubles(p * p), p, p)) => (addProduct(out, a, b), out);
  for (let turn = 0, power = T; turn < 64 && power.data.some((x) => Math.abs(x) > 1e-10); turn++) {
    product(product(power, V), power.transposed(), V);
    power = product(power, power);
  }
}

/** The state is that of the ARMA part, then the last values that differencing needs, whose prior is diffuse. */
routine(
  "arimaStateSpace",
  "phi, theta, Delta, kappa",
  [arg.doubles, DOUBLES, arg.doubles, arg.number],
  (phi, ma, Delta, kappa) => {
    const order = Math.max(phi.length, ma.length + 1), p = order + Delta.length;
    const [T, V, Pn] = [0, 1, 2].map(() => Matrix.zeros(p, p)), Z = r.newDoubles(p), shocks = r.newDoubles(p);
    Z[0] = shocks[0] = 1;
    Z.set(Delta.data, order);
    shocks.set(ma, 1);
    T.re.set(phi.data);
    for (let j = 0; j < p; j++) {
      if (j > 0 && j < order) T.re[j - 1 + j * p] = 1;
      if (j >= order && j + 1 < p) T.re[j + 1 + j * p] = 1;
      if (p > order) T.re[order + j * p] = Z[j];
      for (let i = 0; i < p; i++) Pn.re[i + j * p] = V.re[i + j * p] = shocks[i] * shocks[j];
      if (j >= order) Pn.re[j + j * p] = kappa;
    }
    stationaryCovariance(T.resized(order, order).block, Pn.block.part(0, 0, order, order));
    const [P, transition, noise, prior] = [Matrix.zeros(p, p), T, V, Pn].map((square) => square.toValue());
    return fields({
      phi,
      theta: shocks.slice(1, order),
      Delta,
      Z,
      a: r.newDoubles(p),
      P,
      T: transition,
      V: noise,
      h: 0,
      Pn: prior,
    });
  },
);
