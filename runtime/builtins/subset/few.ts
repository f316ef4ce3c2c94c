/** Simple selections from plain vectors, where all positions exist: too little work to be worth a `Selection`. */
import * as v from "../../values/mod.ts";
import { isNumeric, numberAt, type NumericVector, type RValue } from "../../values/mod.ts";

const MOST = 32;

function isWithin(index: RValue, extent: number): index is NumericVector {
  if ((index.type !== "integer" && index.type !== "double") || index.attrs !== null) return false;
  if (index.length < 2 || index.length > MOST) return false;
  for (let i = 0; i < index.length; i++) {
    const position = numberAt(index, i);
    if (!(position >= 1 && position <= extent)) return false;
  }
  return true;
}

/** Fills `positions` from 0 with what the index selects, and gives their number, or -1 if it is not so simple. */
function select(index: RValue, x: v.AnyVector): number {
  const { length } = x;
  if (index.type === "character") {
    const names = x.attrs?.names, name = index.length === 1 ? v.stringAt(index, 0) : null;
    return name && names && length <= MOST && (positions[0] = v.indexOfText(names.data, name)) >= 0 ? 1 : -1;
  }
  if (!isNumeric(index) || index.attrs !== null || index.length > MOST || index.length === 0) return -1;
  let count = 0;
  if (index.type === "logical") {
    if (index.length !== length) return -1;
    for (let i = 0; i < length; i++) {
      const truth = numberAt(index, i);
      if (truth < 0) return -1;
      positions[count] = i;
      count += truth;
    }
    return count;
  }
  const first = numberAt(index, 0);
  if (index.length === 1 && first <= -1 && first >= -length && length <= MOST) {
    for (let i = 0; i < length; i++) if (i + 1 !== (-first | 0)) positions[count++] = i;
    return count;
  }
  for (; count < index.length; count++) {
    const position = numberAt(index, count);
    if (!(position >= 1 && position <= length)) return -1;
    positions[count] = (position | 0) - 1;
  }
  return count;
}

const positions = new Int32Array(MOST + 1);

/** The elements at the first `count` of `positions`. */
function gathered(x: v.AnyVector, count: number): v.AnyVector | null {
  if (x.type === "double") {
    if (count === 1) return v.double(numberAt(x, positions[0]));
    const result = v.allocUnset("double", count), to = result.store!, from = x.data;
    for (let i = 0; i < count; i++) to[i] = from[positions[i]];
    return result;
  }
  if (x.type === "integer" && count === 1) return v.integer(numberAt(x, positions[0]));
  if (x.type === "integer" || x.type === "logical") {
    const result = v.allocUnset(x.type, count), to = result.store!;
    for (let i = 0; i < count; i++) to[i] = numberAt(x, positions[i]);
    return result;
  }
  if (x.type !== "list" && x.type !== "character") return null;
  const from: readonly (RValue | v.StringElement)[] = x.data, to = new Array<RValue | v.StringElement>(count);
  for (let i = 0; i < count; i++) to[i] = from[positions[i]];
  return x.type === "list" ? v.list(to as RValue[]) : v.characterVector(to as v.StringElement[]);
}

/** `x[index]`, or `null`. */
export function takeFew(x: RValue, index: RValue): RValue | null {
  const { attrs } = x;
  if (!v.isVector(x) || x.flags & v.LAZY || (attrs !== null && (attrs.earlier !== null || attrs.names === null))) {
    return null;
  }
  const count = x.type === "double" && x.store === null && x.length > 1 ? -1 : select(index, x);
  const result = count < 0 ? null : gathered(x, count);
  if (result === null || attrs === null) return result;
  const names = gathered(attrs.names!, count);
  result.attrs = names && v.attributesWith(null, "names", names);
  return names && result;
}

/** Changes `x`, which must be unshared, and says whether it could. */
export function putFew(x: RValue, index: RValue, value: RValue): boolean {
  if (!isNumeric(x) || value.type !== x.type || x.store === null || x === index || !isWithin(index, x.length)) {
    return false;
  }
  if (value.length !== index.length) return false;
  const to = x.store;
  for (let i = 0; i < index.length; i++) to[(numberAt(index, i) | 0) - 1] = numberAt(value, i);
  return true;
}
