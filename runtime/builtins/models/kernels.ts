export { designMatrix } from "./design.ts";
export { fisherProbability } from "./fisher.ts";
export { leastSquares } from "./least_squares.ts";
export { analyseFormula, fillFormula } from "./terms.ts";
