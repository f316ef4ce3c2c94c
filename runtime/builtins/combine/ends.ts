/** `head` and `tail` of a vector with no attributes. */
import * as r from "../../api.ts";
import { arg, primitive } from "../../api.ts";
import { extractSelection } from "../subset/extract.ts";
import { run } from "../subset/selection.ts";

// `NULL` where the rules in R are needed.
primitive(".plainEnd", "x, n, last", [arg.value, arg.value, arg.flag], (x, n, isLast) => {
  if (x.attrs !== null || !r.isAtomic(x) && x.type !== "list" || !r.isNumeric(n) || n.length !== 1) return r.NULL;
  const wanted = r.numberAt(n, 0), count = wanted < 0 ? x.length + wanted : Math.min(wanted, x.length);
  return count > 0 && Number.isInteger(wanted)
    ? extractSelection(x, run(isLast ? x.length - count : 0, count))
    : r.NULL;
});
