/** The default methods of `duplicated`, `anyDuplicated` and `unique`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { locate } from "./hashing.ts";
import { isFalse } from "./match.ts";
import { gatherPresent } from "../subset/transfer.ts";

const FROM_LAST = arg.custom((x) => {
  if (r.lengthOf(x) < 1) throw new RError("'fromLast' must be length 1");
  if (r.firstLogical(x) === NA_INTEGER) throw new RError("'fromLast' must be TRUE or FALSE");
  return r.firstLogical(x) !== 0;
});

/** 1 for each element that equals an earlier one. */
function repeats(generic: string, x: RValue, incomparables: RValue, fromLast: boolean): Int32Array {
  if (r.lengthOf(x) === 0) return r.newIntegers(0);
  if (!r.isVector(x) || x.type === "pairlist") throw new RError(`${generic}() applies only to vectors`);
  const scanned = fromLast ? r.gather(x, r.newIntegers(x.length).map((_, i) => x.length - 1 - i)) : x;
  const flags = locate(scanned, scanned);
  for (let i = 0; i < flags.length; i++) flags[i] = (flags[i] - i - 1) >>> 31;
  if (fromLast) flags.reverse();
  if (r.lengthOf(incomparables) > 0 && !isFalse(incomparables)) {
    locate(x, r.coerce(incomparables, x.type)).forEach((barred, i) => barred > 0 && (flags[i] = 0));
  }
  return flags;
}

// `nmax` only sizes GNU R's hash table.
const FORMALS = "x, incomparables = FALSE, fromLast = FALSE, nmax = NA, ...";
const PARAMS = [arg.value, arg.value, FROM_LAST, arg.value, arg.ignoredDots] as const;

builtin(
  "duplicated.default",
  FORMALS,
  PARAMS,
  (x, incomparables, fromLast) => r.logicalVector(repeats("duplicated", x, incomparables, fromLast)),
);

builtin(
  "anyDuplicated.default",
  "x, incomparables = FALSE, fromLast = FALSE, ...",
  [arg.value, arg.value, FROM_LAST, arg.ignoredDots],
  (x, incomparables, fromLast) => {
    const flags = repeats("anyDuplicated", x, incomparables, fromLast);
    return r.integer((fromLast ? flags.lastIndexOf(1) : flags.indexOf(1)) + 1);
  },
);

function withClassOf(result: r.AnyVector, x: RValue): RValue {
  const keep = (name: string): RValue => r.setAttr(result, name, r.getAttr(x, name));
  if (r.isFactor(x)) return r.withClass(keep("levels"), ...r.hasClass(x, "ordered") ? ["ordered"] : [], "factor");
  if (r.hasClass(x, "POSIXct") || r.hasClass(x, "Date") || r.hasClass(x, "difftime")) keep("class");
  if (r.hasClass(x, "difftime")) keep("units");
  return r.hasClass(x, "POSIXct") ? keep("tzone") : result;
}

builtin("unique.default", FORMALS, PARAMS, (x, incomparables, fromLast) => {
  if (x.type === "NULL") return x;
  if (!r.isVector(x)) throw new RError("unique() applies only to vectors");
  const positions = repeats("unique", x, incomparables, fromLast);
  let count = 0;
  for (let i = 0; i < positions.length; i++) if (positions[i] === 0) positions[count++] = i;
  const result = gatherPresent(x, count === positions.length ? positions : positions.subarray(0, count));
  r.recycle(positions);
  return r.isObject(x) ? withClassOf(result, x) : result;
});
