/** `apply`: a function over the slices of an array. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { Callee, type ElementCall, elementCall, indexCall } from "./callee.ts";
import { joinEqualParts } from "./simplify.ts";

/** Some of the dimensions of an array. */
interface Axes {
  readonly extents: number[];
  /** Their dimnames, or `NULL`. */
  readonly labels: r.List | r.Null;
  /** The offset of each combination of their subscripts, the first varying fastest. */
  readonly offsets: Int32Array;
}

function axesOf(dim: Int32Array, dimnames: r.List | null, chosen: number[]): Axes {
  const extents = chosen.map((axis) => dim[axis]);
  const offsets = r.newIntegers(extents.reduce((product, extent) => product * extent, 1));
  let filled = 1;
  for (const axis of offsets.length > 0 ? chosen : []) {
    let stride = 1;
    for (let k = 0; k < axis; k++) stride *= dim[k];
    const end = filled * dim[axis];
    for (let k = filled; k < end; k++) offsets[k] = offsets[k - filled] + stride;
    filled = end;
  }
  if (dimnames === null || chosen.length === 0) return { extents, labels: r.NULL, offsets };
  const names = dimnames.attrs?.names;
  const labels = r.withNames(r.gather(dimnames, chosen), names ? r.gather(names, chosen) : null);
  return { extents, labels: r.retain(labels), offsets };
}

function marginAxes(margin: RValue, rank: number, dimnames: r.List | null): number[] {
  if (margin.type === "character") {
    const names = dimnames && r.getNameStrings(dimnames);
    if (!names) throw new RError("'X' must have named dimnames");
    const axes = r.getStrings(margin).map((name) => names.indexOf(name));
    if (axes.includes(-1)) throw new RError("not all elements of 'MARGIN' are names of dimensions");
    return axes;
  }
  const given = Array.from(r.asInteger(margin).data);
  const valid = margin.type !== "logical" && given.every((axis) => axis >= 1 && axis <= rank);
  const axes = valid ? given : Array.from(r.asInteger(r.callNamed("[", [r.sequence(1, rank), margin])).data);
  if (axes.includes(r.NA_INTEGER)) throw new RError("'MARGIN' does not match dim(X)");
  return axes.map((axis) => axis - 1);
}

function sliceAttributes({ extents, labels }: Axes): r.Attributes | null {
  if (extents.length < 2) return labels.length === 0 ? null : r.attributesWith(null, "names", labels.data[0]);
  const shaped = r.attributesWith(null, "dim", r.integerVector(extents));
  return hasLabels(labels) ? r.attributesWith(shaped, "dimnames", labels) : shaped;
}

function hasLabels(labels: r.List | r.Null): boolean {
  return labels.attrs !== null || labels.data.some((label) => label !== r.NULL);
}

/** `min` or `max` of every slice without a call each; `null` if a value is missing. */
function extremes(data: Float64Array, inner: Int32Array, outer: Int32Array, largest: boolean): r.DoubleVector | null {
  const result = r.allocDouble(outer.length), best = result.data.fill(largest ? -Infinity : Infinity);
  for (let k = 0; k < inner.length; k++) {
    const base = inner[k];
    for (let i = 0; i < outer.length; i++) {
      const value = data[base + outer[i]];
      if (value !== value) return null;
      best[i] = largest ? Math.max(best[i], value) : Math.min(best[i], value);
    }
  }
  return result;
}

function sameNames(a: RValue, b: RValue): boolean {
  const first = r.getNameStrings(a), second = r.getNameStrings(b);
  return first === second || first !== null && second !== null && first.every((name, i) => name === second[i]);
}

function asArray(values: RValue, extents: number[], labels: RValue): RValue {
  return r.callNamed("array", [values, r.integerVector(extents), labels]);
}

function shapeByMargins(values: RValue, outer: Axes): RValue {
  if (outer.extents.length !== 1) return asArray(values, outer.extents, outer.labels);
  return r.setAttr(r.unshared(values), "names", outer.labels.data[0] ?? r.NULL);
}

function assemble(answers: r.List, simplify: boolean, inner: Axes, outer: Axes): RValue {
  const parts = answers.data, first = parts[0], width = r.lengthOf(first), count = parts.length;
  const recursive = !r.isAtomic(first) && first.type !== "NULL" && first.type !== "symbol";
  if (!simplify || recursive || parts.some((part) => r.lengthOf(part) !== width)) return shapeByMargins(answers, outer);
  const values = joinEqualParts(parts, width) ?? r.callNamed("unlist", [answers, r.FALSE, r.FALSE]);
  const total = r.lengthOf(values);
  if (total === count) return shapeByMargins(values, outer);
  if (total === 0 || total % count !== 0) return values;
  const shared = parts.every((part) => sameNames(first, part)) ? r.namesOf(first) : null;
  const rowLabels = shared === null ? r.NULL : r.characterVector(shared.slice());
  const labelled = inner.labels.length === 1 && r.lengthOf(inner.labels.data[0]) === rowLabels.length;
  const rowTitle = labelled && r.namesOf(inner.labels)?.[0] || "";
  const titles = r.namesOf(outer.labels) ?? (rowTitle === "" ? null : outer.extents.map(() => ""));
  const marginLabels = outer.labels.length > 0 ? outer.labels.data : outer.extents.map(() => r.NULL);
  const labels = r.list([rowLabels, ...marginLabels], titles && [rowTitle, ...titles]);
  return asArray(values, [total / count, ...outer.extents], hasLabels(labels) ? labels : r.NULL);
}

function makeShapes(): { vector: ElementCall; array: ElementCall } {
  const column = indexCall("[", "newX", r.MISSING_ARG, r.symbol("i"));
  const array = new r.Call(r.symbol("array"), [column, r.symbol("d.call"), r.symbol("dn.call")]);
  return { vector: elementCall(r.symbol("FUN"), column), array: elementCall(r.symbol("FUN"), array) };
}

let shapes: ReturnType<typeof makeShapes> | undefined;

function asPlainArray(x: RValue): RValue {
  if (!r.isObject(x)) return x;
  const rank = r.lengthOf(r.callNamed("dim", [x]));
  if (rank === 0) return r.NULL;
  const array = r.callNamed(rank === 2 ? "as.matrix" : "as.array", [x]);
  if (r.dimOf(array) !== null) return array;
  // Its shape comes from methods.
  const cells = r.retain(r.callNamed("aperm", [r.retain(array), r.sequence(1, rank)]));
  const [dim, dimnames] = ["dim", "dimnames"].map((name) => r.callNamed(name, [array]));
  return r.callNamed("array", [r.isVector(cells) ? cells : r.callNamed("as.list", [cells]), dim, dimnames]);
}

/** With no slices, one call on a blank slice tells the type of the empty result. */
function emptyResult(x: r.AnyVector, callee: Callee, inner: Axes, outer: Axes): RValue {
  const blank = r.allocVector(x.type, inner.offsets.length);
  if (inner.extents.length > 1) blank.attrs = sliceAttributes(inner);
  const sample = callee.on(blank);
  if (sample === r.NULL) return sample;
  if (outer.extents.length > 1) return asArray(sample, outer.extents, outer.labels);
  return r.callNamed("[", [sample, r.integer(0)]);
}

builtin(
  "apply",
  "X, MARGIN, FUN, ..., simplify = TRUE",
  [arg.value, arg.value, arg.fn, arg.lazyDots, arg.logical, arg.ownEnv],
  (given, margin, fn, dots, simplify, env) => {
    const x = asPlainArray(given), dim = r.dimOf(x), dimnames = r.dimnamesOf(x);
    if (dim === null || !r.isVector(x)) throw new RError("dim(X) must have a positive length");
    const kept = marginAxes(margin, dim.length, dimnames);
    const outer = axesOf(dim, dimnames, kept);
    const inner = axesOf(dim, dimnames, [...dim.keys()].filter((axis) => !kept.includes(axis)));
    const count = outer.offsets.length, size = inner.offsets.length;
    shapes ??= makeShapes();
    const callee = new Callee(fn, inner.extents.length < 2 ? shapes.vector : shapes.array, dots, env);
    if (count === 0) return emptyResult(x, callee, inner, outer);
    const isExtreme = fn.type === "builtin" && (fn.name === "min" || fn.name === "max");
    if (isExtreme && x.type === "double" && size > 0 && dots.items.length === 0 && simplify === 1) {
      const values = extremes(x.data, inner.offsets, outer.offsets, fn.name === "max");
      if (values !== null) return shapeByMargins(values, outer);
    }
    const attrs = sliceAttributes(inner), positions = r.newIntegers(size), answers = r.allocVector("list", count);
    for (let i = 0; i < count; i++) {
      const base = outer.offsets[i], offsets = inner.offsets;
      for (let k = 0; k < size; k++) positions[k] = base + offsets[k];
      const slice = r.gather(x, positions);
      slice.attrs = attrs;
      r.setElement(answers, i, callee.on(slice));
    }
    return assemble(answers, simplify === 1, inner, outer);
  },
);
