/** `[`, `[[` and `dim` for data frames. */
import * as r from "../../api.ts";
import { arg, builtin, type Call, type Environment, RError, type RValue } from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { columnsOf, isCompact, rowCount, singleColumn } from "./frame.ts";
import { NO_ROW, rowPositions, simplePositions, takeRowNames, takeRows } from "./rows.ts";

function argumentCount(call: Call, env: Environment): number {
  if (!call.args.includes(r.DOTS_SYMBOL)) return call.args.length;
  const dots = env.where("...")?.binding("...");
  return call.args.length - 1 + (dots?.type === "..." ? dots.items.length : 0);
}

function warnOfNamedArguments(call: Call, allowed: string): void {
  if (call.names?.some((name) => name !== "" && name !== allowed)) {
    r.warn(`named arguments other than '${allowed}' are discouraged`);
  }
}

/** The positions for names, numbers or flags that all pick a column; `null` for any other subscript. */
function plainColumnPositions(x: r.List, j: RValue): ArrayLike<number> | null {
  const names = x.attrs?.names?.data;
  const positions = j.type === "character" && names && j.length < 32
    ? r.getStrings(j).map((name) => name ? r.indexOfText(names, name) : NO_ROW)
    : simplePositions(j, x.length);
  return positions === null || positions.includes(NO_ROW) ? null : positions;
}

/** The columns that `j` picks, as a named list. */
function pickColumns(x: r.List, j: RValue): r.List {
  const names = x.attrs?.names ?? null, single = singleColumn(x, j);
  let positions: ArrayLike<number> | null = single >= 0 ? [single] : plainColumnPositions(x, j);
  if (positions === null) {
    const numbers = r.withNames(r.clone(r.sequence(1, x.length)), names);
    const picked = r.asInteger(r.callNamed(".subset", [numbers, j])).data;
    if (picked.includes(r.NA_INTEGER)) throw new RError("undefined columns selected");
    positions = picked.map((number) => number - 1);
  }
  const columns = r.gather(x, positions);
  return names === null ? columns : r.withNames(columns, r.gather(names, positions));
}

function withUniqueNames(columns: r.List): r.List {
  const names = columns.attrs?.names;
  if (!names || names.length < 2 || new Set(r.getStrings(names)).size === names.length) return columns;
  return r.setAttr(columns, "names", r.callNamed("make.unique", [names]));
}

function selectColumns(x: r.List, j: RValue): RValue {
  if (r.dimOf(j)?.length === 2) return r.callNamed("[", [r.callNamed("as.matrix", [x]), j]);
  const columns = r.setAttr(withUniqueNames(pickColumns(x, j)), "row.names", r.getAttr(x, "row.names"));
  return r.setAttr(columns, "class", r.getAttr(x, "class"));
}

function selectWholeColumns(x: r.List, j: RValue | undefined, drop: boolean | undefined): RValue {
  const columns = j === undefined ? x : pickColumns(x, j);
  if (drop !== false && columns.length === 1) return columns.data[0];
  if (j === undefined) return x;
  withUniqueNames(columns);
  if (drop === true && rowCount(x) === 1) return columns;
  return r.setAttr(r.setAttr(columns, "class", r.getAttr(x, "class")), "row.names", r.getAttr(x, "row.names"));
}

function selectRows(x: r.List, i: RValue, j: RValue | undefined, drop: boolean | undefined): RValue {
  if (j !== undefined && drop !== false) {
    const single = singleColumn(x, j);
    if (single >= 0) return takeRows(x.data[single], rowPositions(x, i));
    const namesOneColumn = j.type === "character" || j.type !== "logical" && r.isNumeric(j) && r.firstDouble(j) >= 1;
    if (namesOneColumn && r.lengthOf(j) === 1 && j.attrs === null) return r.NULL;
  }
  const columns = j === undefined ? x : pickColumns(x, j), positions = rowPositions(x, i);
  if (drop !== false && columns.length === 1) return takeRows(columns.data[0], positions);
  const parts = r.list(columns.data.map((column) => takeRows(column, positions)));
  parts.attrs = j === undefined ? r.attributesWithout(x.attrs, "class", "row.names") : withUniqueNames(columns).attrs;
  if (drop === true && positions.length === 1 && columns.length > 1) return parts;
  r.setAttr(parts, "row.names", takeRowNames(x, positions));
  r.recycle(positions);
  return r.setAttr(parts, "class", r.getAttr(x, "class"));
}

builtin(
  "[.data.frame",
  "x, i, j, drop = if (missing(i)) TRUE else length(cols) == 1",
  [arg.value, arg.optional(arg.value), arg.optional(arg.value), arg.optional(arg.flag), arg.call, arg.callerEnv],
  (frame, i, j, drop, call, env) => {
    const x = columnsOf(frame);
    warnOfNamedArguments(call, "drop");
    if (argumentCount(call, env) - (drop === undefined ? 0 : 1) >= 3) {
      return i === undefined ? selectWholeColumns(x, j, drop) : selectRows(x, i, j, drop);
    }
    if (drop !== undefined) r.warn("'drop' argument will be ignored");
    return i === undefined ? x : selectColumns(x, i);
  },
);

function columnElement(x: r.List, j: RValue, exact: RValue): RValue {
  const single = singleColumn(x, j);
  return single >= 0 ? x.data[single] : r.callNamed(".subset2", [x, j, exact], ["", "", "exact"]);
}

builtin(
  "[[.data.frame",
  "x, ..., exact = TRUE",
  [arg.value, arg.dots, arg.value, arg.call],
  (frame, { values }, exact, call) => {
    const x = columnsOf(frame), i = values[0];
    warnOfNamedArguments(call, "exact");
    if (i === undefined) throw missingArgumentError("i");
    if (values.length === 1) {
      if (r.dimOf(i)?.length !== 2) return columnElement(x, i, exact);
      return r.callNamed("[[", [r.callNamed("as.matrix", [x]), i]);
    }
    const row = i.type === "character" ? r.callNamed(".matchRowNames", [i, x]) : i;
    if (i.type === "character" && r.firstInteger(row) === r.NA_INTEGER) throw new RError("subscript out of bounds");
    return r.callNamed("[[", [columnElement(x, values[1], exact), row]);
  },
);

/** The latest `as.character(1:n)`: fitting a model asks for the same labels several times. */
let numberLabels: r.CharacterVector | undefined;

builtin("row.names.data.frame", "x", [arg.value], (x) => {
  const stored = r.getAttr(x, "row.names"), rows = rowCount(x);
  if (!isCompact(stored)) return r.asCharacter(stored);
  if (numberLabels?.length !== rows) numberLabels = r.retain(r.asCharacter(r.sequence(1, rows)));
  return numberLabels;
});

builtin("dim.data.frame", "x", [arg.value], (x) => r.integerVector([rowCount(x), r.lengthOf(x)]));

/** `x[rows, , drop = FALSE]` for each element of a list of row numbers. */
builtin(".splitRows", "x, groups", [arg.value, arg.value], (x, groups) => {
  const parts = r.elementsOf(groups).map((rows) => selectRows(columnsOf(x), rows, undefined, false));
  return r.list(parts, r.namesOf(groups));
});

/** `x[TRUE, ]` for a frame whose columns need no method, without copying them. */
builtin(".withEveryRow", "x", [arg.value], (x) => {
  const stored = r.getAttr(x, "row.names"), rows = rowCount(x), result = r.list(columnsOf(x).data.slice());
  result.attrs = r.attributesWithout(x.attrs, "class", "row.names");
  const rowNames = isCompact(stored)
    ? r.integerVector(rows > 2 ? [r.NA_INTEGER, rows] : [1, 2].slice(0, rows))
    : stored;
  return r.setAttr(r.setAttr(result, "row.names", rowNames), "class", r.getAttr(x, "class"));
});
