/** `x[...]`. */
import * as r from "../../api.ts";
import { type AnyVector, NULL, RError, type RValue, setAttr } from "../../api.ts";
import { dropExtents } from "../arrays/drop.ts";
import { namesValue } from "../attributes/shape.ts";
import { flatten, selectAlong, selectElements } from "./array_selection.ts";
import { isBlock, takeBlock } from "./blocks.ts";
import { notSubsettable } from "./errors.ts";
import type { Selection } from "./selection.ts";
import { cellsOf, fromCells, take, takeOne } from "./transfer.ts";

/** The position, from 0, that a plain scalar number selects within `extent`; -1 for any other index. */
export function scalarOffset(index: RValue, extent: number): number {
  if ((index.type !== "double" && index.type !== "integer") || index.length !== 1) return -1;
  const at = r.numberAt(index, 0);
  return at >= 1 && at <= extent ? (at - 1) | 0 : -1;
}

function keepFactor(result: AnyVector, x: RValue): AnyVector {
  if (x.attrs!.classes === null || !r.isFactor(x)) return result;
  return setAttr(setAttr(result, "levels", r.getAttr(x, "levels")), "class", x.attrs!.classes);
}

function keepOneDimension(result: AnyVector, x: AnyVector): void {
  const labels = r.getAttr(result, "names"), dimnames = r.dimnamesOf(x);
  setAttr(result, "names", NULL);
  setAttr(result, "dim", r.withNames(r.integer(result.length), r.namesOf(r.getAttr(x, "dim"))));
  if (dimnames === null) return;
  const kept = r.list([result.length === 0 ? NULL : labels]);
  kept.attrs = dimnames.attrs;
  setAttr(result, "dimnames", kept);
}

/** `x[index]` for a selection already made. */
export function extractSelection(x: AnyVector, selection: Selection, drop = true): AnyVector {
  const result = take(x, selection), attrs = x.attrs;
  if (attrs === null) return result;
  const names = namesValue(x);
  if (names.type === "character") setAttr(result, "names", take(names, selection));
  if (r.isListLike(x)) {
    const sources = r.getAttr(x, "srcref");
    if (sources.type === "list") setAttr(result, "srcref", take(sources, selection));
  }
  if (attrs.dim !== null && attrs.dim.length === 1 && (result.length > 1 || !drop)) keepOneDimension(result, x);
  return keepFactor(result, x);
}

function selectedLabels(dimnames: r.List, along: readonly Selection[]): r.List {
  const labels = dimnames.data.map((all, axis) => {
    if (!r.isVector(all) || along[axis].length === 0) return NULL;
    return along[axis].positions === null && along[axis].length === all.length && all.attrs === null
      ? all
      : take(all, along[axis]);
  });
  return r.withNames(r.list(labels), dimnames.attrs && dimnames.attrs.names);
}

function extractCells(x: AnyVector, indices: readonly RValue[], from: number, drop: boolean): AnyVector {
  const dim = r.dimOf(x), rank = indices.length - from;
  if (dim === null || dim.length !== rank) throw new RError("incorrect number of dimensions");
  const along: Selection[] = [];
  let longExtents = 0;
  for (let axis = 0; axis < rank; axis++) {
    along.push(selectAlong(x, axis, dim[axis], indices[from + axis]));
    if (along[axis].length !== 1) longExtents++;
  }
  const result = longExtents > 0 && isBlock(x, along)
    ? takeBlock(x, dim[0], along)
    : take(x, flatten(dim, along, x.length));
  const dimnames = r.dimnamesOf(x);
  if (drop && longExtents <= 1 && dimnames === null) return keepFactor(result, x);
  const extents = r.allocInteger(rank);
  for (let axis = 0; axis < rank; axis++) extents.data[axis] = along[axis].length;
  setAttr(result, "dim", r.withNames(extents, r.namesOf(r.getAttr(x, "dim"))));
  if (dimnames !== null) setAttr(result, "dimnames", selectedLabels(dimnames, along));
  return keepFactor(drop && longExtents < rank ? dropExtents(result) : result, x);
}

/** `x[...]` without dispatch. The indices start at `indices[from]`; an empty one is `MISSING_ARG`. */
export function extract(x: RValue, indices: readonly RValue[], from = 0, drop = true): RValue {
  if (x.type === "NULL") return NULL;
  const count = indices.length - from;
  if (x.type === "language" || x.type === "pairlist") {
    const result = extract(cellsOf(x), indices, from, drop) as r.List;
    if (x.type === "pairlist") return result;
    // An index that is out of range or NA gives an argument without a name.
    const names = r.namesOf(result), tags = r.namesOf(x);
    if (names !== null) {
      r.withNames(
        result,
        names.map((name) => name === null || name === "<NA>" && !tags?.includes(name) ? "" : name),
      );
    }
    return fromCells(result, "language");
  }
  if (!r.isVector(x)) throw notSubsettable(x);
  if (count > 1) return extractCells(x, indices, from, drop);
  // Packages write `x[]` to get a copy that their C code will not change.
  if (count === 0 || indices[from] === r.MISSING_ARG) {
    const keepsClass = r.isFactor(x) || r.hasClass(x, "table") || r.isS4(x);
    return keepsClass ? r.clone(x) : setAttr(r.clone(x), "class", NULL);
  }
  const offset = x.attrs === null && !(x.flags & r.LAZY) ? scalarOffset(indices[from], x.length) : -1;
  return offset >= 0 ? takeOne(x, offset) : extractSelection(x, selectElements(x, indices[from]), drop);
}

/** `x[index]`, with dispatch. */
export function subsetOf(x: RValue, index: RValue): RValue {
  return r.isObject(x) ? r.callNamed("[", [x, index]) : extract(x, [index]);
}
