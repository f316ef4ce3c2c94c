/** The kernels of formulas, model fitting and exact tests. They load when one is first called. */
import { arg, builtinsOf, elementsOf } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const kernels = onDemand(import.meta, () => import("./kernels.ts"));
const builtin = builtinsOf("stats"), { value, flag } = arg, elements = arg.custom(elementsOf);

builtin(
  "analyseFormula",
  "x, specials, columns, keep.order, dotIsName",
  [value, arg.orNull(arg.character), value, flag, flag],
  (...args) => kernels().analyseFormula(...args),
);
builtin("fillFormula", "old, new", [value, value], (...args) => kernels().fillFormula(...args));
builtin(
  "designMatrix",
  "variables, contrasts, pattern, intercept, rowNames",
  [elements, elements, value, flag, value],
  (...args) => kernels().designMatrix(...args),
);
builtin("leastSquares", "x, y, tol", [value, value, arg.number], (...args) => kernels().leastSquares(...args));
builtin("fisherProbability", "x, cochran", [value, arg.doubles], (...args) => kernels().fisherProbability(...args));
