/** `data.frame()` for the usual arguments: named or variable vectors, factors, dates and frames with automatic row names. */
import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { automaticRowNames, isBareFactor, isBareTime, isCompact, isPlainFrame, rowCount } from "./frame.ts";
import { plainFactor } from "../factors/encode.ts";

const RESERVED_WORDS =
  /^(if|else|repeat|while|function|for|next|break|in|TRUE|FALSE|NULL|Inf|NaN|NA|NA_(integer|real|character|complex)_)$/;

function areValidNames(elements: readonly r.StringElement[]): boolean {
  const names = r.getTexts(elements);
  return names.every((name, k) =>
    name !== null && /^[A-Za-z][\w.]*$/.test(name) && !RESERVED_WORDS.test(name) && names.indexOf(name) === k
  );
}

function recycled(column: r.AnyVector, rows: number): RValue {
  const result = r.gather(column, r.newIntegers(rows));
  result.attrs = column.attrs;
  return result;
}

/** The frame, or `NULL` if an argument needs `as.data.frame`, a made-up name or a warning. */
builtin(".plainFrame", "..., stringsAsFactors", [arg.lazyDots, arg.flag], ({ items, names: given }, asFactors) => {
  const columns: RValue[] = [], names: r.StringElement[] = [], sizes: number[] = [];
  for (let k = 0; k < items.length; k++) {
    if (items[k] === r.MISSING_ARG) return r.NULL;
    const value = r.forceArgument(items[k]), expr = r.expressionOf(items[k]), name = given?.[k] ?? "";
    if (r.isAtomic(value) && (value.attrs === null || isBareFactor(value) || isBareTime(value))) {
      if (name === "" && expr.type !== "symbol") return r.NULL;
      columns.push(asFactors && value.type === "character" ? plainFactor(value) : value);
      names.push(name || (expr as r.RSymbol).name);
      sizes.push(value.length);
    } else if (name === "" && isPlainFrame(value) && value.attrs!.names !== null && rowCount(value) > 1) {
      if (
        !isCompact(r.getAttr(value, "row.names")) || r.numberAt(r.getAttr(value, "row.names") as r.IntegerVector, 1) > 0
      ) {
        return r.NULL;
      }
      value.data.forEach((column, j) => {
        columns.push(column);
        names.push(value.attrs!.names!.data[j]);
        sizes.push(rowCount(value));
      });
    } else return r.NULL;
  }
  if (columns.length === 0 || columns.length > 200 || !areValidNames(names)) return r.NULL;
  const rows = Math.max(...sizes);
  for (let k = 0; k < columns.length; k++) {
    if (sizes[k] === rows) continue;
    if (sizes[k] !== 1) return r.NULL;
    columns[k] = recycled(columns[k] as r.AnyVector, rows);
  }
  return r.setAttr(r.withClass(r.list(columns, names), "data.frame"), "row.names", automaticRowNames(rows));
});
