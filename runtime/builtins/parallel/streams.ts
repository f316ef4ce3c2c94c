/** Jumping ahead in L'Ecuyer's generator MRG32k3a (L'Ecuyer, Simard, Chen and Kelton, 2002). */
import { arg, builtinsOf, integerVector, RError } from "../../api.ts";

type Matrix = bigint[][];

const LECUYER_KIND = 7;
const COMPONENTS = [
  { modulus: 4294967087n, recurrence: [-810728n, 1403580n, 0n] },
  { modulus: 4294944443n, recurrence: [-1370589n, 0n, 527612n] },
];

function product(a: Matrix, b: Matrix, modulus: bigint): Matrix {
  return a.map((row) => b[0].map((_, j) => row.reduce((sum, value, k) => sum + value * b[k][j], 0n) % modulus));
}

/** For each component, the matrix that advances its state by 2 to the power `doublings`. */
function jumpMatrices(doublings: number): Matrix[] {
  return COMPONENTS.map(({ modulus, recurrence }) => {
    let step = [[0n, 1n, 0n], [0n, 0n, 1n], recurrence.map((factor) => (factor + modulus) % modulus)];
    for (let i = 0; i < doublings; i++) step = product(step, step, modulus);
    return step;
  });
}

for (const [name, doublings] of [["nextRNGStream", 127], ["nextRNGSubStream", 76]] as const) {
  let jumps: Matrix[] | undefined;
  builtinsOf("parallel")(name, "seed", [arg.value], (seed) => {
    if (seed.type !== "integer" || seed.length < 7 || seed.data[0] % 100 !== LECUYER_KIND) {
      throw new RError("invalid value of 'seed'");
    }
    const state = (jumps ??= jumpMatrices(doublings)).flatMap((jump, i) => {
      const column = [...seed.data.subarray(1 + 3 * i, 4 + 3 * i)].map((word) => [BigInt(word >>> 0)]);
      return product(jump, column, COMPONENTS[i].modulus).map(([word]) => Number(word) | 0);
    });
    return integerVector([seed.data[0], ...state]);
  });
}
