/** `diff`, which for a plain vector of numbers needs no subscripts. */
import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { arithmetic } from "../arithmetic/operators.ts";
import { slice } from "../subset/transfer.ts";

function subtractEarlier(to: Float64Array, from: Float64Array, lag: number): void {
  for (let i = 0; i < to.length; i++) to[i] = from[i + lag] - from[i];
}

function differences(x: r.NumericVector, lag: number): RValue {
  const count = x.length - lag;
  if (x.type !== "double") return arithmetic("-", slice(x, lag, count), slice(x, 0, count));
  const result = r.allocUnset("double", count);
  subtractEarlier(result.data, x.data, lag);
  return result;
}

/** The value of a single number; NaN for anything else. */
const plainNumber = (x: RValue): number => r.isNumeric(x) && x.length === 1 ? r.numberAt(x, 0) : NaN;

builtin(
  "diff.default",
  "x, lag = 1L, differences = 1L, ...",
  [arg.value, arg.value, arg.value, arg.ignoredDots],
  (x, lag, order) => {
    const step = plainNumber(lag), isPlain = r.isNumeric(x) && x.attrs === null && plainNumber(order) === 1;
    if (isPlain && step >= 1 && step < x.length && Number.isInteger(step)) return differences(x, step);
    if (r.lengthOf(lag) !== 1 || r.lengthOf(order) > 1 || r.firstDouble(lag) < 1 || r.firstDouble(order) < 1) {
      throw new r.RError("'lag' and 'differences' must be integers >= 1");
    }
    return r.callNamed(".differencesBySubscripts", [x, lag, order]);
  },
);
