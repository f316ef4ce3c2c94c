/** The default method of `mean`. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { complexTerms } from "./group.ts";
import { meanOf, sumIntegers, total } from "./sums.ts";

/** The elements that are neither NA nor NaN; the array itself when that is all of them. */
export function presentDoubles(data: Float64Array): Float64Array {
  let first = 0;
  while (first < data.length && data[first] === data[first]) first++;
  if (first === data.length) return data;
  const kept = r.newDoubles(data.length);
  let count = 0;
  for (let i = 0; i < data.length; i++) if (data[i] === data[i]) kept[count++] = data[i];
  return kept.subarray(0, count);
}

function plainMean(x: r.NumericVector | r.ComplexVector, skipNa: boolean): RValue {
  if (x.type === "complex") {
    const terms = complexTerms([x], skipNa);
    return r.complex(meanOf(terms, 0, terms.length, 2), meanOf(terms, 1, terms.length, 2));
  }
  if (x.store === null && x.length > 1) return r.double((x.first + r.numberAt(x, x.length - 1)) / 2);
  if (x.type === "double") {
    const data = skipNa ? presentDoubles(x.data) : x.data;
    return r.double(meanOf(data, 0, data.length, 1));
  }
  const count = sumIntegers(x.data, 0, x.length, 1, skipNa);
  return r.double(total.head === total.head ? total.divide(count).value : r.naReal());
}

function trimmedMean(x: r.NumericVector, trim: number, skipNa: boolean): RValue {
  const data = presentDoubles(r.asDouble(x).data), n = data.length;
  if (n < x.length && !skipNa) return r.double(r.naReal());
  if (trim >= 0.5 && n > 0) return r.callNamed("stats::median", [x, r.TRUE]);
  const dropped = Math.floor(n * trim);
  return r.double(meanOf(data.slice().sort(), dropped, n - dropped, 1));
}

builtin(
  "mean.default",
  "x, trim = 0, na.rm = FALSE, ...",
  [arg.value, arg.value, arg.value, arg.ignoredDots],
  (x, trim, naRm) => {
    if (
      (!r.isNumeric(x) && x.type !== "complex") ||
      (r.isObject(x) && (x.type === "integer" || x.type === "double") &&
        !r.firstLogical(r.callNamed("is.numeric", [x])))
    ) {
      r.warn("argument is not numeric or logical: returning NA");
      return r.double(r.naReal());
    }
    if ((trim.type !== "double" && trim.type !== "integer") || trim.length !== 1) {
      throw new RError("'trim' must be numeric of length one");
    }
    const skipNa = naRm.type === "logical" && naRm.length === 1 && r.numberAt(naRm, 0) === 1;
    const fraction = r.firstDouble(trim);
    if (fraction !== fraction) throw new RError("missing value where TRUE/FALSE needed");
    if (fraction <= 0 || x.length === 0) return plainMean(x, skipNa);
    if (x.type === "complex") throw new RError("trimmed means are not defined for complex data");
    return trimmedMean(x, fraction, skipNa);
  },
);
