/** Selections in arrays: one index per dimension, or one matrix with a column per dimension. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RValue } from "../../api.ts";
import { outOfBounds } from "./errors.ts";
import { run, select, Selection } from "./selection.ts";

export function labelsOf(x: RValue, axis: number): readonly r.StringElement[] | null {
  const labels = r.dimnamesOf(x)?.data[axis];
  return labels?.type === "character" ? labels.data : null;
}

export function selectAlong(x: RValue, axis: number, extent: number, index: RValue): Selection {
  if (index === r.MISSING_ARG) return run(0, extent);
  let labels = null, usable = index;
  if (index.type === "character") {
    if (r.dimnamesOf(x) === null) throw new RError("no 'dimnames' attribute for array");
    labels = labelsOf(x, axis);
  } else if (index.type === "logical") {
    if (index.length > extent) throw new RError("(subscript) logical subscript too long");
  } else if (index.type === "double" && (index.store !== null || Math.abs(index.first) > r.MAX_INTEGER)) {
    usable = r.asInteger(index);
  }
  const selection = select(usable, extent, labels);
  if (selection.highest > extent) throw outOfBounds(x, index);
  return selection;
}

/** Where the cells chosen along each dimension lie in the array's vector. */
export function flatten(dim: Int32Array, along: readonly Selection[], size: number): Selection {
  let count = 1, hasNA = false, skipped = 0, isRun = true;
  for (let axis = 0, stride = 1; axis < along.length; stride *= dim[axis++]) {
    const { length, positions, hasNA: partlyNA } = along[axis];
    hasNA ||= partlyNA;
    isRun &&= !partlyNA && (length === 1 || (positions === null && count === stride));
    if (isRun && length > 0) skipped += (along[axis].at(0) - 1) * stride;
    count *= length;
  }
  if (count === 0) return run(0, 0);
  if (isRun) return run(skipped, count);
  const cells = r.newIntegers(count);
  let filled = along[0].length;
  for (let i = 0; i < filled; i++) cells[i] = along[0].at(i);
  for (let axis = 1, stride = dim[0]; axis < along.length; stride *= dim[axis++]) {
    const selection = along[axis];
    // Backwards, so that the first block, which the others are made from, changes last.
    for (let j = selection.length - 1; j >= 0; j--) {
      const at = selection.at(j), offset = (at - 1) * stride, block = j * filled;
      if (!hasNA) { for (let i = 0; i < filled; i++) cells[block + i] = cells[i] + offset; }
      else {
        for (let i = 0; i < filled; i++) {
          cells[block + i] = at === NA_INTEGER || cells[i] === NA_INTEGER ? NA_INTEGER : cells[i] + offset;
        }
      }
    }
    filled *= selection.length;
  }
  return new Selection(cells, count, size, hasNA);
}

function coordinatesByLabel(x: RValue, index: r.CharacterVector, rows: number, rank: number): Int32Array {
  const coordinates = r.newIntegers(index.length), given = index.data;
  for (let axis = 0; axis < rank; axis++) {
    const column = given.slice(axis * rows, (axis + 1) * rows), labels = labelsOf(x, axis);
    const extent = labels?.length ?? 0, found = select(r.characterVector(column), extent, labels);
    for (let i = 0; i < rows; i++) {
      if (column[i] !== null && found.at(i) > extent) throw outOfBounds(x, index);
      coordinates[axis * rows + i] = column[i] === null ? NA_INTEGER : found.at(i);
    }
  }
  return coordinates;
}

function byCoordinates(x: RValue, dim: Int32Array, index: RValue, rows: number): r.IntegerVector {
  const coordinates = index.type === "character"
    ? coordinatesByLabel(x, index, rows, dim.length)
    : r.asInteger(index).data;
  const cells = r.newIntegers(rows);
  for (let i = 0; i < rows; i++) {
    let cell = 1;
    for (let axis = 0, stride = 1; axis < dim.length; stride *= dim[axis++]) {
      const at = coordinates[axis * rows + i];
      if (at === NA_INTEGER || at === 0) {
        cell = at;
        break;
      }
      if (at < 0) throw new RError("negative values are not allowed in a matrix subscript");
      if (at > dim[axis]) throw outOfBounds(x, index);
      cell += (at - 1) * stride;
    }
    cells[i] = cell;
  }
  return r.integerVector(cells);
}

/** What the only index of `x[index]` selects. */
export function selectElements(x: r.AnyVector, index: RValue): Selection {
  if (index.attrs !== null && x.attrs !== null) {
    const dim = x.attrs.dim, shape = index.attrs.dim;
    const canLocate = index.type === "integer" || index.type === "double" || index.type === "character";
    if (dim !== null && shape?.length === 2 && shape[1] === dim.length && canLocate) {
      return select(byCoordinates(x, dim, index, shape[0]), x.length, null);
    }
  }
  return select(index, x.length, index.type === "character" ? r.namesOf(x) : null);
}
