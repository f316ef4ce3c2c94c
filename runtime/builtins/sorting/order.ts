/** `order`, `rank`, `xtfrm` and `is.unsorted`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { openGenerator, uniform } from "../random/uniform.ts";
import { addWords, compareAt, fromOne, isMissingAt, type Sortable, sortedPositions } from "./keys.ts";
import { orderByWords, type Word } from "./radix.ts";

export function sortable(x: RValue, routine: string): Sortable {
  if (r.isAtomic(x) && x.type !== "raw") return x;
  if (r.isVector(x) && x.length < 2) return r.allocInteger(x.length);
  throw new RError(`unimplemented type '${x.type}' in '${routine}'\n`);
}

function orderKey(x: RValue): RValue {
  if (!r.isObject(x) || r.isFactor(x)) return x;
  return r.callNamed("as.vector", [r.callNamed("xtfrm", [x])]);
}

function order(values: RValue[], naLast: number, decreasing: Int32Array, radix: boolean): RValue {
  if (values.length === 0) return r.NULL;
  if (decreasing.length === 0 || decreasing.includes(NA_INTEGER)) {
    throw new RError("'decreasing' elements must be TRUE or FALSE");
  }
  const keys = values.map(orderKey).map((key, i, all) => {
    if (!r.isVector(key)) throw new RError(`argument ${i + 1} is not a vector`);
    if (key.length !== r.lengthOf(all[0])) throw new RError("argument lengths differ");
    return sortable(key, values.length === 1 ? "orderVector1" : "listgreater");
  });
  if (keys.length === 1) return fromOne(sortedPositions(keys[0], decreasing[0] !== 0, naLast, radix));
  const words: Word[] = [];
  keys.forEach((key, i) => addWords(words, key, decreasing[i % decreasing.length] !== 0, naLast !== 0, radix));
  const positions = orderByWords(words);
  return fromOne(naLast === NA_INTEGER ? positions.filter((i) => !keys.some((key) => isMissingAt(key, i))) : positions);
}

builtin(
  "order",
  '..., na.last = TRUE, decreasing = FALSE, method = c("auto", "shell", "radix")',
  [arg.dots, arg.logical, arg.custom(r.asLogical), arg.optional(arg.choice("auto", "shell", "radix"))],
  ({ values }, naLast, decreasing, method) => order(values, naLast, decreasing.data, method === "radix"),
);

const TIES = ["average", "first", "last", "random", "max", "min"] as const;

/** The positions of the elements that are not missing, in the order that `ties` ranks them. */
function rankedPositions(x: Sortable, ties: typeof TIES[number]): Int32Array {
  if (ties !== "random") return sortedPositions(x, false, NA_INTEGER);
  const draws = r.allocDouble(x.length), words: Word[] = [];
  let present = 0;
  openGenerator();
  for (let i = 0; i < x.length; i++) if (!isMissingAt(x, i)) draws.data[i] = uniform(), present++;
  for (const key of [x, draws]) addWords(words, key, false, true, false);
  return orderByWords(words).subarray(0, present);
}

/** Ranks from 1, with NA for missing elements. */
export function ranksOf(x: Sortable, ties: typeof TIES[number]): Float64Array {
  const positions = rankedPositions(x, ties), ranks = r.newDoubles(x.length);
  if (positions.length < x.length) { for (let i = 0; i < ranks.length; i++) ranks[i] = r.naReal(); }
  for (let from = 0, to = 1; from < positions.length; from = to++) {
    while (to < positions.length && compareAt(x, positions[from], positions[to]) === 0) to++;
    const shared = ties === "average" ? (from + to + 1) / 2 : ties === "max" ? to : ties === "min" ? from + 1 : 0;
    for (let i = from; i < to; i++) ranks[positions[i]] = shared || (ties === "last" ? from + to - i : i + 1);
  }
  return ranks;
}

builtin(
  "rank",
  `x, na.last = TRUE, ties.method = c(${TIES.map((name) => `"${name}"`).join(", ")})`,
  [arg.value, arg.value, arg.optional(arg.choice(...TIES))],
  (x, naLast, ties = "average") => {
    const key = r.isObject(x) && !r.isFactor(x)
      ? r.callNamed(".rankKey", [x])
      : x.type === "NULL"
      ? r.allocInteger(0)
      : x;
    if (key.type === "raw") throw new RError("raw vectors cannot be sorted");
    let ranks = ranksOf(sortable(key, "greater"), ties);
    let names = r.isObject(x) ? r.callNamed("names", [x]) : r.namesOf(x)?.slice() ?? r.NULL;
    const present = ranks.reduce((count, rank) => rank === rank ? count + 1 : count, 0);
    if (present < ranks.length && r.firstString(naLast) !== "keep") {
      const last = r.firstLogical(naLast);
      if (last === NA_INTEGER) {
        if (names !== r.NULL) {
          names = (Array.isArray(names) ? names : r.asCharacter(names).data).filter((_, i) => ranks[i] > 0);
        }
        ranks = ranks.filter((rank) => rank > 0);
      } else {
        let next = last ? present : 0;
        ranks = ranks.map((rank) => rank !== rank ? ++next : last ? rank : rank + ranks.length - present);
      }
    }
    const result = ties === "average" ? r.doubleVector(ranks) : r.asInteger(r.doubleVector(ranks));
    return r.setAttr(result, "names", Array.isArray(names) ? r.characterVector(names) : names);
  },
);

primitive("xtfrm", "x", [arg.value], (x) => r.callNamed("xtfrm.default", [x]), { dispatch: "internal" });

builtin("is.unsorted", "x, na.rm = FALSE, strictly = FALSE", [arg.value, arg.flag, arg.flag], (x, skipNa, strictly) => {
  if (r.isObject(x)) {
    return r.tryDispatch("is.unsorted", [x, r.bool(strictly)], ["", "strictly"]) ??
      r.callNamed(".isUnsortedObject", [x, r.bool(skipNa), r.bool(strictly)]);
  }
  if (r.lengthOf(x) < 2) return r.FALSE;
  if (!r.isAtomic(x)) return r.NA;
  let unsorted = false;
  for (let i = 0, previous = -1; i < x.length; i++) {
    if (x.type !== "raw" && isMissingAt(x, i)) {
      if (!skipNa) return r.NA;
      continue;
    }
    unsorted ||= previous >= 0 && compareAt(x, previous, i) > (strictly ? -1 : 0);
    previous = i;
  }
  return r.bool(unsorted);
});
