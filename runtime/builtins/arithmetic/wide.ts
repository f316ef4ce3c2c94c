/**
 * Element-wise formulas on long vectors, as machine code where the processor allows. That needs no warm-up, does four
 * elements at a time, and gives the same bits.
 */
import { onDemand } from "../../host/on_demand.ts";
import type { NumericVector } from "../../values/mod.ts";

const code = onDemand(import.meta, () => import("./wide_code.ts"));

/** A call pays from this length on, and the assembler once a program has worked out this many elements. */
export const SHORTEST_WIDE = 4096;
const LEAST_WORK = 150_000;
let work = 0;

/**
 * Fills `out`, which may be a leaf's own array, and says whether it could. In `postfix`, "x" stands for the next leaf,
 * "neg" for a unary minus, and other operations have R's names. A formula that would warn fails, and only then may
 * `out` have changed.
 */
export function fillWide(postfix: string, out: Float64Array | Int32Array, leaves: readonly NumericVector[]): boolean {
  return (work += out.length) >= LEAST_WORK && code().fill(postfix, out, leaves);
}
