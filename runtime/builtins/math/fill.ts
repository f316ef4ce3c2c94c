/** `exp` and `log` of a whole array. The tables that speed them up are loaded once a program has done enough to pay. */
import { onDemand } from "../../host/on_demand.ts";

/** Fills `out`, which may be `from` itself, and says whether a number became NaN. A NaN keeps its payload. */
export type Fill = (out: Float64Array, from: Float64Array) => boolean;

const tabulated = onDemand(import.meta, () => import("./exponential.ts"));
const FEWEST_TABULATED = 200000;
let numbersSeen = 0;

function fill(out: Float64Array, from: Float64Array, isLog: boolean): boolean {
  if ((numbersSeen += out.length) >= FEWEST_TABULATED) return tabulated().fillInBatches(out, from, isLog);
  let madeNaN = false;
  for (let i = 0; i < out.length; i++) {
    const x = from[i];
    if (isLog && x < 0) madeNaN = true;
    out[i] = x !== x ? x : !isLog ? Math.exp(x) : x < 0 ? NaN : Math.log(x);
  }
  return madeNaN;
}

export const fillExp: Fill = (out, from) => fill(out, from, false);
export const fillLog: Fill = (out, from) => fill(out, from, true);
