/** Row names `1:n` are stored as `c(NA, n)`, or as `c(NA, -n)` when they are automatic. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";

function isCompact(stored: RValue): stored is r.IntegerVector {
  return stored.type === "integer" && stored.length === 2 && r.numberAt(stored, 0) === NA_INTEGER;
}

function countsFromOne(x: r.IntegerVector): boolean {
  if (x.store === null) return x.first === 1 && !(x.flags & r.DESCENDING);
  for (let i = 0, data = x.store; i < data.length; i++) if (data[i] !== i + 1) return false;
  return true;
}

export function storedRowNames(value: RValue): RValue {
  if (value.type === "double" && value.length === 2 && Number.isNaN(r.numberAt(value, 0))) return r.asInteger(value);
  if (value.type === "integer" && !r.isFactor(value)) {
    return value.length > 2 && countsFromOne(value) ? r.integerVector([NA_INTEGER, value.length]) : value;
  }
  if (value.type === "character") return value;
  throw new RError(`row names must be 'character' or 'integer', not '${value.type}'`);
}

export function expandedRowNames(stored: RValue): RValue {
  return isCompact(stored) ? r.sequence(1, Math.abs(r.numberAt(stored, 1))) : stored;
}

builtin(".row_names_info", "x, type = 1L", [arg.value, arg.int], (x, type) => {
  if (type < 0 || type > 2) throw r.invalidArgument("type");
  const stored = r.getAttr(x, "row.names");
  if (type === 0) return stored;
  const count = isCompact(stored) ? r.numberAt(stored, 1) : r.lengthOf(stored);
  return r.integer(type === 1 ? count : Math.abs(count));
});

builtin(".set_row_names", "n", [arg.value], (n) => {
  const count = r.firstInteger(n);
  if (count === NA_INTEGER) {
    throw new RError(r.lengthOf(n) === 0 ? "argument is of length zero" : "missing value where TRUE/FALSE needed");
  }
  if (count <= 0) return r.allocInteger(0);
  return n.type === "double" ? r.doubleVector([null, -count]) : r.integerVector([NA_INTEGER, -count]);
});
