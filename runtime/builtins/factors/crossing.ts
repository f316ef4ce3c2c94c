/** `table`, `tapply` and `aggregate` for vectors that need no method. Each gives `NULL` where the rules in R are needed. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, primitive, type RValue } from "../../api.ts";
import { concatenate } from "../combine/concatenate.ts";
import { plainGroups } from "../combine/split.ts";
import { isBareFactor, isPlainColumn, isPlainFrame } from "../frames/frame.ts";
import { takeRows } from "../frames/rows.ts";
import { hasMissing } from "../types/missing_values.ts";
import { cellNumbers } from "./cells.ts";
import { plainFactor } from "./encode.ts";
import { countsOf } from "../summary/binning.ts";

interface Crossing {
  /** The cell, from 1, of each observation. */
  readonly cells: r.IntegerVector;
  readonly labels: RValue[];
  readonly extents: number[];
  readonly size: number;
}

function crossing(variables: readonly RValue[], length: number): Crossing | null {
  const factors: RValue[] = [], labels: RValue[] = [], extents: number[] = [];
  let size = 1;
  for (const variable of variables) {
    const factor = isBareFactor(variable) ? variable : plainFactor(variable), levels = r.getAttr(factor, "levels");
    if (levels.type !== "character" || levels.attrs !== null || r.lengthOf(factor) !== length) return null;
    factors.push(factor);
    labels.push(levels);
    extents.push(levels.length);
    size *= levels.length;
  }
  if (factors.length === 0 || size === 0 || size > r.MAX_INTEGER) return null;
  return { cells: cellNumbers(factors, extents), labels, extents, size };
}

function shaped<V extends RValue>(x: V, { extents, labels }: Crossing, titles: readonly r.StringElement[] | null): V {
  return r.setAttr(r.setAttr(x, "dim", r.integerVector(extents)), "dimnames", r.list(labels, titles));
}

builtin(".plainTable", "...", [arg.lazyDots], ({ items, names }) => {
  if (items.length === 0 || items.includes(r.MISSING_ARG)) return r.NULL;
  const variables = items.map(r.forceArgument), crossed = crossing(variables, r.lengthOf(variables[0]));
  // The text "NaN" is left out of a table, though not out of a factor.
  if (crossed === null || crossed.labels.some((labels) => r.asCharacter(labels).data.includes("NaN"))) return r.NULL;
  const titles = items.map((item, k) => {
    const expr = r.expressionOf(item);
    return names?.[k] || (expr.type === "symbol" ? expr.name : "");
  });
  return r.withClass(shaped(r.integerVector(countsOf(crossed.cells.data, crossed.size)), crossed, titles), "table");
});

/** Numbers the cells that occur from 1, in place, and returns the position from 1 of each among all cells. */
function keepOccupied({ cells: { data }, size }: Crossing): Int32Array {
  const numbers = countsOf(data, size), occupied: number[] = [];
  for (let cell = 0; cell < size; cell++) if (numbers[cell] > 0) numbers[cell] = occupied.push(cell + 1);
  if (occupied.length < size) renumber(data, numbers);
  return r.integerVector(occupied).data;
}

function renumber(cells: Int32Array, numbers: Int32Array): void {
  for (let i = 0; i < cells.length; i++) if (cells[i] !== NA_INTEGER) cells[i] = numbers[cells[i] - 1];
}

// The groups that occur, their cells, and the extents and labels of the array of all cells.
primitive(".plainCells", "X, INDEX", [arg.value, arg.value], (x, index) => {
  if (!r.isVector(x) || x.type === "pairlist" || r.isObject(x)) return r.NULL;
  const isList = index.type === "list" && (!r.isObject(index) || isPlainFrame(index));
  const crossed = crossing(isList ? r.elementsOf(index) : [index], x.length);
  if (crossed === null) return r.NULL;
  const occupied = keepOccupied(crossed), groups = r.list(plainGroups(x, crossed.cells.data, occupied.length));
  const labels = r.list(crossed.labels, isList ? r.namesOf(index) : null);
  return r.list([groups, r.integerVector(occupied), r.integerVector(crossed.extents), labels]);
});

// The elements of a list as one vector, if each is a single value with no class.
primitive(".plainScalars", "x", [arg.value], (x) => {
  const elements = r.elementsOf(x);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (!r.isAtomic(element) || element.length !== 1 || r.isObject(element)) return r.NULL;
  }
  return concatenate(elements);
});

const isComplete = (column: RValue): boolean => isPlainColumn(column) && !hasMissing(column);

function firstMembers(cells: Int32Array, count: number): Int32Array {
  const firsts = r.newIntegers(count);
  for (let i = cells.length - 1; i >= 0; i--) firsts[cells[i] - 1] = i;
  return firsts;
}

// For `aggregate`: the combinations of keys that occur, and each column divided by them.
primitive(".plainGroups", "x, by", [arg.value, arg.value], (x, by) => {
  if (!isPlainFrame(x) || by.type !== "list" || !by.data.every(isComplete)) return r.NULL;
  const rows = r.lengthOf(x.data[0]), isSimple = (column: RValue) => r.isAtomic(column) && column.attrs === null;
  const crossed = x.data.every(isSimple) ? crossing(by.data, rows) : null;
  if (crossed === null || crossed.size > 4 * rows + 1000) return r.NULL;
  const count = keepOccupied(crossed).length, cells = crossed.cells.data, firsts = firstMembers(cells, count);
  const groups = x.data.map((column) => r.list(plainGroups(column as r.AnyVector, cells, count)));
  return r.list([r.list(by.data.map((key) => takeRows(key, firsts))), r.list(groups, r.namesOf(x))]);
});

function addSummands(expr: RValue, names: string[]): boolean {
  if (expr.type === "symbol") return expr.name !== "." && !names.includes(expr.name) && names.push(expr.name) > 0;
  const isSum = expr.type === "language" && expr.fn.type === "symbol" && expr.fn.name === "+";
  return isSum && expr.args.every((term) => addSummands(term, names));
}

// The positions of the columns in a formula such as `y ~ a + b`, if its model frame would be just those.
primitive(".formulaColumns", "formula, data", [arg.value, arg.value], (formula, data) => {
  if (formula.type !== "language" || formula.args[0].type !== "symbol" || !isPlainFrame(data)) return r.NULL;
  const termNames: string[] = [], names = r.getNameStrings(data) ?? [];
  if (!formula.args.every((side) => addSummands(side, termNames))) return r.NULL;
  const positions = termNames.map((name) => names.indexOf(name) + 1);
  return positions.every((at) => at > 0 && isComplete(data.data[at - 1])) ? r.integerVector(positions) : r.NULL;
});
