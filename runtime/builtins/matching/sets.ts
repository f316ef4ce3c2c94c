/** The set operations, for two vectors of one type with no attributes. Each gives `NULL` for any others. */
import * as r from "../../api.ts";
import { arg, primitive } from "../../api.ts";
import { concatenate } from "../combine/concatenate.ts";
import { gatherPresent } from "../subset/transfer.ts";
import { locate } from "./hashing.ts";

/** The distinct elements of `x`: those that are in `table` or those that are not, or all if it is `null`. */
function distinct(x: r.AnyVector, table: r.AnyVector | null, areWanted: boolean): r.AnyVector {
  const firsts = locate(x, x), found = table && locate(x, table);
  let count = 0;
  for (let i = 0; i < firsts.length; i++) {
    if (firsts[i] === i + 1 && (found === null || found[i] > 0 === areWanted)) firsts[count++] = i;
  }
  return gatherPresent(x, firsts.subarray(0, count));
}

function declare(name: string, operate: (x: r.AnyVector, y: r.AnyVector) => r.AnyVector): void {
  primitive(name, "x, y", [arg.value, arg.value], (x, y) => {
    const isPlain = (r.isNumeric(x) || x.type === "character") && x.type === y.type && x.attrs === null &&
      y.attrs === null;
    return isPlain ? operate(x, y as typeof x) : r.NULL;
  });
}

declare(".plainUnion", (x, y) => distinct(concatenate([x, y]) as r.AnyVector, null, true));
declare(".plainIntersection", (x, y) => distinct(x, y, true));
declare(".plainDifference", (x, y) => distinct(x, y, false));
