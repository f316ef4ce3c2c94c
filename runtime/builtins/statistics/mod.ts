/** Lists the TypeScript functions of stats, module by module. None of them loads at start-up. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

function defer(names: string, load: () => unknown): void {
  builtinsOnDemand("stats", names, load);
}

const LAWS = "weibull cauchy logis lnorm binom pois geom hyper wilcox signrank gamma nbinom chisq beta f t";

defer(
  `${LAWS.split(" ").map((law) => `d${law} p${law} q${law} r${law}`).join(" ")}
   dunif punif qunif dexp pexp qexp ptukey qtukey rmultinom r2dtable`,
  onDemand(import.meta, () => import("../distributions/mod.ts")),
);
defer("var sd cov cor", onDemand(import.meta, () => import("./covariance.ts")));
defer("selectRanks", onDemand(import.meta, () => import("./order_statistics.ts")));
defer(
  "minimize differenceHessian brentMinimum brentZero quadrature newtonMinimum trustRegionMinimum",
  onDemand(import.meta, () => import("../optimization/mod.ts")),
);
defer("fft mvfft nextn", onDemand(import.meta, () => import("../series/fourier.ts")));
defer(
  "interpolate splineCoefficients splineValues",
  onDemand(import.meta, () => import("../smoothing/interpolation.ts")),
);
defer("lowessFit superSmooth kernelAverages", onDemand(import.meta, () => import("../smoothing/local_lines.ts")));
defer("runningMedians isotonicFit linearBins", onDemand(import.meta, () => import("../smoothing/order_smoothers.ts")));
defer("fitSmoothingSpline bSplineValues", onDemand(import.meta, () => import("../smoothing/smoothing_spline.ts")));
defer("loessFit loessOperator biweights", onDemand(import.meta, () => import("../smoothing/loess.ts")));
defer(
  "rowDistances squareDistances agglomerate groupsOfTree",
  onDemand(import.meta, () => import("../multivariate/distances.ts")),
);
defer("partitionAround", onDemand(import.meta, () => import("../multivariate/k_means.ts")));
defer(
  "movingSums recursiveFilter laggedProducts conditionalResiduals holtWinters",
  onDemand(import.meta, () => import("../series/filters.ts")),
);
defer("kalmanFilter", onDemand(import.meta, () => import("../series/kalman.ts")));
defer("seasonalLoess", onDemand(import.meta, () => import("../series/seasonal_loess.ts")));
defer("expandArma toStationary arimaStateSpace", onDemand(import.meta, () => import("../series/arima_model.ts")));
