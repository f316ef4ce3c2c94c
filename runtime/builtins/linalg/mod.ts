/** Linear algebra. The products load with rinst; the factorisations load when one is first called. */
import * as r from "../../api.ts";
import { arg, builtin } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import "./products.ts";

const routines = onDemand(import.meta, () => import("./routines.ts"));
const { value, flag, int, number, ignoredDots } = arg;

const DEFUNCT = arg.optional(arg.custom((_, name) => {
  throw new r.RError(`the ${name} argument has been defunct since R 3.1.0`);
}));

builtin(
  "solve.default",
  "a, b, tol = .Machine$double.eps, LINPACK = FALSE, ...",
  [value, arg.optional(value), arg.optional(number), DEFUNCT, ignoredDots],
  (a, b, tolerance) => routines().solve(a, b, tolerance ?? 2 ** -52),
);
builtin(
  "determinant.matrix",
  "x, logarithm = TRUE, ...",
  [value, flag, ignoredDots],
  (x, logarithm) => routines().determinant(x, logarithm),
);
builtin(
  "chol.default",
  "x, pivot = FALSE, LINPACK = FALSE, tol = -1, ...",
  [value, flag, DEFUNCT, number, ignoredDots],
  (x, pivot, _, tolerance) => routines().chol(x, pivot, tolerance),
);
builtin(
  "chol2inv",
  "x, size = NCOL(x), LINPACK = FALSE",
  [value, int, DEFUNCT],
  (x, size) => routines().chol2inv(x, size),
);
builtin(
  "backsolve",
  "r, x, k = ncol(r), upper.tri = TRUE, transpose = FALSE",
  [value, value, int, flag, flag],
  (t, x, k, upper, transpose) => routines().backsolve(t, x, k, upper, transpose),
);
builtin(
  "qr.default",
  "x, tol = 1e-07, LAPACK = FALSE, ...",
  [value, number, flag, ignoredDots],
  (x, tolerance, lapack) => routines().qr(x, tolerance, lapack),
);
builtin(".solveUpper", "r, x, k, full", [value, value, int, flag], (...args) => routines().solveQrTriangle(...args));
builtin(
  ".applyQ",
  "factors, qraux, rank, y, adjoint, full",
  [value, value, int, value, flag, flag],
  (...args) => routines().applyQ(...args),
);
builtin(".svd", "x, vectors, complete", [value, flag, flag], (...args) => routines().svd(...args));
builtin(".eigen", "x, symmetric, vectors", [value, flag, flag], (...args) => routines().eigen(...args));
builtin(".describeLapack", "", [], () => routines().describeLapack());
builtin(".norm", "x, type", [value, arg.string], (x, type) => routines().norm(x, type));
builtin(
  ".rcond",
  "x, byRow, form",
  [value, flag, arg.choice("general", "triangular", "linpack")],
  (...args) => routines().rcond(...args),
);
