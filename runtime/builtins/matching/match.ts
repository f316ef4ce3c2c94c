/** `match`, `%in%`, `pmatch` and `charmatch`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { locate } from "./hashing.ts";

function matchable(x: RValue): r.AnyVector {
  if (x.type === "NULL") return r.allocLogical(0);
  if (r.isObject(x)) {
    if (r.isFactor(x)) {
      return r.gather(r.asCharacter(r.getAttr(x, "levels")), r.asInteger(x).data.map((code) => Math.max(code, 0) - 1));
    }
    x = r.callNamed("mtfrm", [x]);
  }
  if (!r.isVector(x) || x.type === "pairlist") throw new RError("'match' requires vector arguments");
  return r.isAtomic(x) && x.type !== "raw" ? x : r.asCharacter(x);
}

/** The position from 1 of each element of `x` in `table`, or 0, after the coercions that `match` makes. */
export function matchPositions(x: RValue, table: RValue): Int32Array {
  if (x.type === "character" && r.hasClass(table, "Date") && !r.isObject(x)) {
    table = r.callNamed("as.character", [table]);
  } else if (table.type === "character" && r.hasClass(x, "Date") && !r.isObject(table)) {
    x = r.callNamed("as.character", [x]);
  }
  const wanted = matchable(x), known = matchable(table);
  if (wanted.type === known.type) return locate(wanted, known);
  const type = r.commonType(wanted.type, known.type);
  return locate(r.coerce(wanted, type), r.coerce(known, type));
}

export function isFalse(x: RValue): boolean {
  return x.type === "logical" && x.length === 1 && r.numberAt(x, 0) === 0;
}

builtin(
  "match",
  "x, table, nomatch = NA_integer_, incomparables = NULL",
  [arg.value, arg.value, arg.custom(r.firstInteger), arg.value],
  (x, table, nomatch, incomparables) => {
    const positions = matchPositions(x, table);
    if (incomparables.type !== "NULL" && !isFalse(incomparables)) {
      matchPositions(x, incomparables).forEach((barred, i) => barred > 0 && (positions[i] = 0));
    }
    if (nomatch !== 0) { for (let i = 0; i < positions.length; i++) if (positions[i] === 0) positions[i] = nomatch; }
    return r.integerVector(positions);
  },
);

builtin("%in%", "x, table", [arg.value, arg.value], (x, table) => {
  if (
    x.type === "character" && x.length === 1 && x.attrs === null && table.type === "character" && !r.isObject(table)
  ) {
    return r.bool(r.indexOfText(table.data, r.stringAt(x, 0)) >= 0);
  }
  const found = matchPositions(x, table);
  if (found.length === 1) return r.bool(found[0] > 0);
  for (let i = 0; i < found.length; i++) found[i] = -found[i] >>> 31;
  return r.logicalVector(found);
});

const TEXTS = arg.custom((x) =>
  r.getStrings(r.asCharacter(r.isObject(x) ? r.callNamed("as.character", [x]) : x)).map((text) => text ?? "NA")
);

/** The position from 1 of the one entry that passes; 0 if several do, and NA if none. */
function soleMatch(table: string[], passes: (entry: string, j: number) => boolean): number {
  const first = table.findIndex(passes);
  return first < 0 ? NA_INTEGER : table.findLastIndex(passes) === first ? first + 1 : 0;
}

builtin(
  "pmatch",
  "x, table, nomatch = NA_integer_, duplicates.ok = FALSE",
  [TEXTS, TEXTS, arg.custom(r.firstInteger), arg.flag],
  (x, table, nomatch, reuse) => {
    const used = r.newBytes(table.length);
    const take = (position: number): number => {
      if (position > 0 && !reuse) used[position - 1] = 1;
      return position;
    };
    const first = locate(r.characterVector(x), r.characterVector(table));
    const exact = x.map((text, i) => {
      let j = text === "" ? -1 : first[i] - 1;
      while (j >= 0 && used[j]) j = table.indexOf(text, j + 1);
      return take(j + 1);
    });
    return r.integerVector(x.map((text, i) => {
      const position = exact[i] || (text && take(soleMatch(table, (entry, j) => !used[j] && entry.startsWith(text))));
      return position && position > 0 ? position : nomatch;
    }));
  },
);

builtin(
  "charmatch",
  "x, table, nomatch = NA_integer_",
  [TEXTS, TEXTS, arg.custom(r.firstInteger)],
  (x, table, nomatch) =>
    r.integerVector(x.map((text) => {
      const exact = table.includes(text);
      const position = soleMatch(table, (entry) => exact ? entry === text : entry.startsWith(text));
      return position === NA_INTEGER ? nomatch : position;
    })),
);
