/** The distribution functions as plain functions of numbers, with the names and arguments of R's `Rmath.h`. */
export * from "./closed_form.ts";
export * from "./continuous_variates.ts";
export * from "./count_variates.ts";
export * from "./discrete.ts";
export * from "./gamma_family.ts";
export * from "./noncentral.ts";
export * from "./rank_statistics.ts";
export * from "./studentized_range.ts";
export * from "./urn_variates.ts";
export { log1pExp, log1pMinus, logComplement, logGamma1p, logSum } from "./tails.ts";
export {
  normalDensity as dnorm,
  normalProbability as pnorm,
  normalQuantile as qnorm,
} from "../random/normal_distribution.ts";
export { drawNormal as rnorm, drawUniform as runif } from "../random/distributions.ts";
