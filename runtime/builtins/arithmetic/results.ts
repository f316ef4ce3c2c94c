/** Where the result of an element-wise operation goes, and which attributes it gets. */
import * as r from "../../api.ts";
import { type Attributes, NULL, RError, type RValue } from "../../api.ts";

export function isSpare(x: RValue, type: string, n: number): boolean {
  return x.refs === 0 && x.type === type && (x.flags & ~r.LARGE) === 0 && (x as r.AnyVector).length === n &&
    (x as r.AnyVector).store !== null;
}

/** An operand that nothing holds, or a new vector. The caller sets every element and the attributes. */
export function doubleResult(n: number, x: RValue, y: RValue): r.DoubleVector {
  if (isSpare(x, "double", n)) return x as r.DoubleVector;
  return isSpare(y, "double", n) ? y as r.DoubleVector : r.allocUnset("double", n);
}

export function integerResult(n: number, x: RValue, y: RValue): r.IntegerVector {
  if (isSpare(x, "integer", n)) return x as r.IntegerVector;
  return isSpare(y, "integer", n) ? y as r.IntegerVector : r.allocUnset("integer", n);
}

export function logicalResult(n: number, x: RValue, y: RValue): r.LogicalVector {
  if (isSpare(x, "logical", n)) return x as r.LogicalVector;
  return isSpare(y, "logical", n) ? y as r.LogicalVector : r.allocUnset("logical", n);
}

/** The length after recycling, with the warning for a partial last round. */
export function recycledLength(nx: number, ny: number): number {
  if (nx === ny) return nx;
  if (nx === 0 || ny === 0) return 0;
  if (nx !== 1 && ny !== 1 && (nx > ny ? nx % ny : ny % nx) !== 0) {
    r.warn("longer object length is not a multiple of shorter object length");
  }
  return nx > ny ? nx : ny;
}

export function sameDim(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Only `names`, `dim` and `dimnames`. */
export function shapeAttributes(x: RValue): Attributes | null {
  if (hasOnlyShape(x.attrs)) return x.attrs;
  let attrs: Attributes | null = null;
  for (const name of ["names", "dim", "dimnames"]) attrs = r.attributesWith(attrs, name, r.getAttr(x, name));
  return attrs;
}

function hasOnlyShape(attrs: Attributes | null): boolean {
  for (let link = attrs; link !== null; link = link.earlier) {
    if (link.name !== "dim" && link.name !== "names" && link.name !== "dimnames") return false;
  }
  return true;
}

function withMostOf(attrs: Attributes | null, from: Attributes | null): Attributes | null {
  if (from === null) return attrs;
  const earlier = withMostOf(attrs, from.earlier), name = from.name;
  return name === "names" || name === "dim" || name === "dimnames"
    ? earlier
    : r.attributesWith(earlier, name, from.value);
}

function dropsUnitDim(array: r.AnyVector, other: r.AnyVector, order: string): boolean {
  if (array.length !== 1 || other.length === 1) return false;
  if (other.length > 0) {
    r.warn(`Recycling array of length 1 in ${order} arithmetic is deprecated.\n  Use c() or as.vector() instead.`);
  }
  return true;
}

function timeSeriesOperand(x: r.AnyVector, y: r.AnyVector): r.AnyVector | null {
  const xTimes = r.getAttr(x, "tsp"), yTimes = r.getAttr(y, "tsp");
  if (xTimes === NULL && yTimes === NULL) return null;
  if (xTimes !== NULL && yTimes !== NULL) {
    const a = r.asDouble(xTimes).data, b = r.asDouble(yTimes).data;
    if (a[0] !== b[0] || a[1] !== b[1] || a[2] !== b[2]) throw new RError("non-conformable time-series");
    return x;
  }
  const series = xTimes !== NULL ? x : y;
  if (series.length < Math.max(x.length, y.length)) throw new RError("time-series/vector length mismatch");
  return series;
}

/** The attributes of `x op y`. Arithmetic keeps them all; comparison and logic keep shape and time base only. */
export function binaryAttributes(x: r.AnyVector, y: r.AnyVector, arithmetic: boolean): Attributes | null {
  const nx = x.length, ny = y.length, n = nx === 0 || ny === 0 ? 0 : Math.max(nx, ny);
  if (y.attrs === null && nx === n && n > 0 && x.attrs!.earlier === null && hasOnlyShape(x.attrs)) return x.attrs;
  if (x.attrs === null && ny === n && n > 0 && y.attrs!.earlier === null && hasOnlyShape(y.attrs)) return y.attrs;
  let xDim = r.dimOf(x), yDim = r.dimOf(y);
  if (xDim !== null && yDim !== null) {
    if (!sameDim(xDim, yDim)) throw new RError("non-conformable arrays");
  } else if (arithmetic) {
    if (xDim !== null && dropsUnitDim(x, y, "array-vector")) xDim = null;
    if (yDim !== null && dropsUnitDim(y, x, "vector-array")) yDim = null;
  }
  const series = timeSeriesOperand(x, y);
  let attrs: Attributes | null = null;
  if (arithmetic && n > 0 || arithmetic && nx === ny) {
    if (ny === n) attrs = withMostOf(attrs, y.attrs);
    if (nx === n) attrs = withMostOf(attrs, x.attrs);
  }
  if (xDim !== null || yDim !== null) {
    const array = xDim !== null ? x : y;
    if (array.length === n) {
      const xLabels = r.getAttr(array, "dimnames");
      attrs = r.attributesWith(attrs, "dim", r.getAttr(array, "dim"));
      attrs = r.attributesWith(attrs, "dimnames", xLabels !== NULL ? xLabels : r.getAttr(y, "dimnames"));
    } else if (n > 0) throw new RError(`dims [product ${array.length}] do not match the length of object [${n}]`);
  } else {
    const names = (nx === n ? x.attrs?.names : null) ?? (ny === n ? y.attrs?.names : null);
    if (names) attrs = r.attributesWith(attrs, "names", names);
  }
  if (series !== null && n > 0) {
    attrs = r.attributesWith(attrs, "tsp", r.getAttr(series, "tsp"));
    attrs = r.attributesWith(attrs, "class", r.getAttr(series, "class"));
  }
  return attrs;
}
