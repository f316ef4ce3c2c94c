/** Removing extents of one. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, type RValue, setAttr } from "../../api.ts";

/** `drop(x)` on a fresh or unshared array. */
export function dropExtents<V extends RValue>(x: V): V {
  const dim = r.getAttr(x, "dim") as r.IntegerVector, extents = dim.data, dimnames = r.dimnamesOf(x);
  const kept: number[] = [];
  for (let axis = 0; axis < extents.length; axis++) if (extents[axis] !== 1) kept.push(axis);
  setAttr(x, "dimnames", NULL);
  if (kept.length <= 1) {
    setAttr(x, "dim", NULL);
    if (dimnames === null) return x;
    // A single cell takes a name only if there is just one to choose from.
    const labels = kept.length === 1 ? [dimnames.data[kept[0]]] : dimnames.data.filter((given) => given !== NULL);
    return labels.length === 1 ? setAttr(x, "names", labels[0]) : x;
  }
  const keep = <W extends r.AnyVector>(all: W) => {
    const names = all.attrs?.names;
    return r.withNames(r.gather(all, kept), names ? r.gather(names, kept) : null);
  };
  setAttr(x, "dim", keep(dim));
  return kept.some((axis) => dimnames && dimnames.data[axis] !== NULL) ? setAttr(x, "dimnames", keep(dimnames!)) : x;
}

builtin("drop", "x", [arg.value], (x) => r.dimOf(x)?.includes(1) ? dropExtents(r.clone(x)) : x);
