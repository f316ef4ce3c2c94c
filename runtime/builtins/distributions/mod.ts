/** Declares the d, p, q and r functions of stats. Those of the normal distribution are in `random/`. */
import * as r from "../../api.ts";
import { arg, type DoubleVector, type NumericVector, RError, type RValue } from "../../api.ts";
import { arithmetic } from "../arithmetic/operators.ts";
import { DRAW_COUNT, NUMBERS, PARAMETER, SWITCH } from "../random/distributions.ts";
import { normalized } from "../random/sample.ts";
import { openGenerator } from "../random/uniform.ts";
import * as m from "./rmath.ts";
import { draw, evaluate, type Scalar } from "./vectorize.ts";

const builtin = r.builtinsOf("stats");

/** The functions of a distribution: density, probability, quantile and variates. `null` where R has none here. */
type Law = readonly [Scalar | null, Scalar | null, Scalar | null, Scalar | null];
type Given = (NumericVector | undefined)[];

interface Family {
  /** Parameters whose names end in `?` are `undefined` when missing. */
  readonly parameters: string;
  /** Picks the functions, and the parameters they take, from what was given. */
  readonly resolve: (given: Given) => [Law, NumericVector[]];
  readonly counts?: boolean;
  readonly drawCount?: string;
}

function declare(name: string, kinds: string, { parameters, resolve, counts = false, drawCount = "n" }: Family): void {
  const formals = parameters.replaceAll("?", "");
  const params = (param: r.Param<NumericVector>) =>
    parameters.split(", ").map((formal) => formal.includes("?") ? arg.optional(param) : param);
  for (const kind of kinds) {
    const slot = "dpqr".indexOf(kind), flags = kind === "d" ? [SWITCH] : [SWITCH, SWITCH];
    if (kind === "r") {
      builtin(kind + name, `${drawCount}, ${formals}`, [DRAW_COUNT, ...params(PARAMETER)], (n, ...given) => {
        const [law, values] = resolve(given);
        return draw(law[slot]!, n, values, counts);
      });
      continue;
    }
    const all = `${"xqp"[slot]}, ${formals}, ${kind === "d" ? "log = FALSE" : "lower.tail = TRUE, log.p = FALSE"}`;
    builtin(kind + name, all, [NUMBERS, ...params(NUMBERS), ...flags], (x, ...rest) => {
      const second = kind !== "d" && rest.pop() as boolean, first = rest.pop() as boolean;
      const [law, values] = resolve(rest as Given);
      return evaluate(law[slot]!, [x, ...values], first, second);
    });
  }
}

function plain(name: string, parameters: string, law: Law, options: Partial<Family> = {}): void {
  const kinds = [..."dpqr"].filter((_, i) => law[i] !== null).join("");
  declare(name, kinds, { parameters, resolve: (given) => [law, given as NumericVector[]], ...options });
}

const reciprocal = (x: NumericVector): DoubleVector =>
  arithmetic("/", r.double(1), r.retain(r.clone(x))) as DoubleVector;

plain("unif", "min = 0, max = 1", [m.dunif, m.punif, m.qunif, null]);
plain("weibull", "shape, scale = 1", [m.dweibull, m.pweibull, m.qweibull, m.rweibull]);
plain("cauchy", "location = 0, scale = 1", [m.dcauchy, m.pcauchy, m.qcauchy, m.rcauchy]);
plain("logis", "location = 0, scale = 1", [m.dlogis, m.plogis, m.qlogis, m.rlogis]);
plain("lnorm", "meanlog = 0, sdlog = 1", [m.dlnorm, m.plnorm, m.qlnorm, m.rlnorm]);
plain("binom", "size, prob", [m.dbinom, m.pbinom, m.qbinom, m.rbinom], { counts: true });
plain("pois", "lambda", [m.dpois, m.ppois, m.qpois, m.rpois], { counts: true });
plain("geom", "prob", [m.dgeom, m.pgeom, m.qgeom, m.rgeom], { counts: true });
plain("hyper", "m, n, k", [m.dhyper, m.phyper, m.qhyper, m.rhyper], { counts: true, drawCount: "nn" });
plain("wilcox", "m, n", [m.dwilcox, m.pwilcox, m.qwilcox, m.rwilcox], { counts: true, drawCount: "nn" });
plain("signrank", "n", [m.dsignrank, m.psignrank, m.qsignrank, m.rsignrank], { counts: true, drawCount: "nn" });

declare("exp", "dpq", {
  parameters: "rate = 1",
  resolve: ([rate]) => [[m.dexp, m.pexp, m.qexp, null], [reciprocal(rate!)]],
});

declare("tukey", "pq", {
  parameters: "nmeans, df, nranges = 1",
  resolve: ([means, df, ranges]) => [[null, m.ptukey, m.qtukey, null], [ranges!, means!, df!]],
});

declare("gamma", "dpqr", {
  parameters: "shape, rate? = 1, scale? = 1/rate",
  resolve([shape, rate, scale]) {
    if (rate !== undefined && scale !== undefined) {
      const complaint = "specify 'rate' or 'scale' but not both";
      if (!(Math.abs(r.firstDouble(rate) * r.firstDouble(scale) - 1) < 1e-15)) throw new RError(complaint);
      r.warn(complaint);
    }
    return [[m.dgamma, m.pgamma, m.qgamma, m.rgamma], [shape!, scale ?? (rate ? reciprocal(rate) : r.double(1))]];
  },
});

declare("nbinom", "dpqr", {
  parameters: "size, prob?, mu?",
  counts: true,
  resolve([size, prob, mu]) {
    if (prob !== undefined && mu !== undefined) throw new RError("'prob' and 'mu' both specified");
    if (mu !== undefined) return [[m.dnbinomMu, m.pnbinomMu, m.qnbinomMu, m.rnbinomMu], [size!, mu]];
    if (prob === undefined) throw new RError('argument "prob" is missing, with no default');
    return [[m.dnbinom, m.pnbinom, m.qnbinom, m.rnbinom], [size!, prob]];
  },
});

function withNoncentrality(name: string, kinds: string, parameters: string, central: Law, noncentral: Law): void {
  declare(name, kinds, {
    parameters,
    resolve: (given) =>
      given.at(-1) ? [noncentral, given as NumericVector[]] : [central, given.slice(0, -1) as NumericVector[]],
  });
}

withNoncentrality("chisq", "dpqr", "df, ncp? = 0", [m.dchisq, m.pchisq, m.qchisq, m.rchisq], [
  m.dnchisq,
  m.pnchisq,
  m.qnchisq,
  m.rnchisq,
]);
withNoncentrality("beta", "dpq", "shape1, shape2, ncp? = 0", [m.dbeta, m.pbeta, m.qbeta, null], [
  m.dnbeta,
  m.pnbeta,
  m.qnbeta,
  null,
]);
withNoncentrality("f", "dpq", "df1, df2, ncp?", [m.df, m.pf, m.qf, null], [m.dnf, m.pnf, m.qnf, null]);
withNoncentrality("t", "dpq", "df, ncp?", [m.dt, m.pt, m.qt, null], [m.dnt, m.pnt, m.qnt, null]);

// Noncentral variates combine whole vectors of simpler ones, so their parts are drawn one vector after another.
const OPTIONAL = arg.optional(PARAMETER);
const chiSquares = (n: number, df: DoubleVector): RValue => draw(m.rchisq, n, [df], false);
const ratio = (x: RValue, y: RValue): RValue => arithmetic("/", x, r.retain(y));

builtin("rt", "n, df, ncp", [DRAW_COUNT, PARAMETER, OPTIONAL], (n, df, ncp) => {
  if (ncp === undefined) return draw(m.rt, n, [df], false);
  const normals = draw(m.rnorm, n, [ncp, r.double(1)], false);
  return ratio(normals, r.callNamed("sqrt", [ratio(chiSquares(n, df), df)]));
});

builtin("rf", "n, df1, df2, ncp", [DRAW_COUNT, PARAMETER, PARAMETER, OPTIONAL], (n, df1, df2, ncp) => {
  if (ncp === undefined) return draw(m.rf, n, [df1, df2], false);
  return ratio(ratio(draw(m.rnchisq, n, [df1, ncp], false), df1), ratio(chiSquares(n, df2), df2));
});

builtin("rbeta", "n, shape1, shape2, ncp = 0", [DRAW_COUNT, PARAMETER, PARAMETER, OPTIONAL], (n, a, b, ncp) => {
  if (ncp === undefined) return draw(m.rbeta, n, [a, b], false);
  const doubled = (shape: DoubleVector) => r.doubleVector(shape.data.map((value) => 2 * value));
  const first = r.retain(draw(m.rnchisq, n, [doubled(a), ncp], false));
  return ratio(first, arithmetic("+", first, chiSquares(n, doubled(b))));
});

builtin("rmultinom", "n, size, prob", [arg.value, arg.value, arg.value], (count, total, prob) => {
  const n = r.firstInteger(count), size = r.firstInteger(total), weights = r.asDouble(prob).data, k = weights.length;
  if (n < 0) throw new RError("invalid first argument 'n'");
  if (size < 0) throw new RError("invalid second argument 'size'");
  if (weights.every((weight) => weight === 0)) throw new RError("no positive probabilities");
  const shares = normalized(weights, 1), result = r.withDim(r.allocInteger(n * k), [k, n]), names = r.namesOf(prob);
  openGenerator();
  for (let i = 0; i < n; i++) m.rmultinom(size, shares, result.data.subarray(i * k, (i + 1) * k));
  return names ? r.setAttr(result, "dimnames", r.list([r.characterVector([...names]), r.NULL])) : result;
});

const MARGIN = arg.custom((x, name) => {
  const sums = r.asInteger(x).data;
  if (sums.length <= 1 || sums.some((sum) => sum < 0)) throw new RError(`invalid argument '${name}'`);
  return sums;
});

builtin("r2dtable", "n, r, c", [arg.value, MARGIN, MARGIN], (count, rows, columns) => {
  const n = r.firstInteger(count), [total, other] = [rows, columns].map((sums) => sums.reduce((a, b) => a + b));
  if (n < 0) throw new RError("invalid argument 'n'");
  if (total !== other) throw new RError("arguments 'r' and 'c' must have the same sums");
  openGenerator();
  return r.list(Array.from({ length: n }, () => {
    const table = r.allocInteger(rows.length * columns.length);
    m.randomTable(rows, columns, table.data);
    return r.withDim(table, [rows.length, columns.length]);
  }));
});
