/** Exact equality of any two values. */
import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { expandedRowNames } from "../attributes/row_names.ts";

interface Leniency {
  readonly zeroSigns: boolean;
  readonly nanPayloads: boolean;
  readonly attributeOrder: boolean;
  readonly environments: boolean;
  readonly sourceReferences: boolean;
  readonly pointerIdentity: boolean;
}

const USUAL: Leniency = {
  zeroSigns: true,
  nanPayloads: true,
  attributeOrder: true,
  environments: false,
  sourceReferences: true,
  pointerIdentity: true,
};

function sameBits(a: Float64Array, b: Float64Array, i: number): boolean {
  return new BigInt64Array(a.buffer, a.byteOffset)[i] === new BigInt64Array(b.buffer, b.byteOffset)[i];
}

function sameDoubles(a: Float64Array, b: Float64Array, ignore: Leniency): boolean {
  for (let i = 0; i < a.length; i++) {
    const x = a[i], y = b[i];
    if (x === y) {
      if (!ignore.zeroSigns && !Object.is(x, y)) return false;
    } else if (x === x || y === y) return false;
    else if (ignore.nanPayloads ? r.isNaReal(x) !== r.isNaReal(y) : !sameBits(a, b, i)) return false;
  }
  return true;
}

function sameIntegers(a: Int32Array, b: Int32Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function sameItems<T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function haveSameTexts(a: r.CharacterVector, b: r.CharacterVector): boolean {
  for (let i = 0; i < a.length; i++) if (r.stringAt(a, i) !== r.stringAt(b, i)) return false;
  return true;
}

function sameValues(a: readonly RValue[], b: readonly RValue[], ignore: Leniency): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!isIdentical(a[i], b[i], ignore)) return false;
  return true;
}

function comparedAttributes(x: RValue, withoutSource: boolean): [string, RValue][] {
  const entries = r.attributeEntries(x);
  return withoutSource ? entries.filter(([name]) => !/^(srcref|srcfile|wholeSrcref)$/.test(name)) : entries;
}

function sameAttributes(x: RValue, y: RValue, ignore: Leniency, withoutSource: boolean): boolean {
  if (r.isS4(x) !== r.isS4(y)) return false;
  const ours = comparedAttributes(x, withoutSource), theirs = comparedAttributes(y, withoutSource);
  return ours.length === theirs.length && ours.every(([name, value], i) => {
    if (!ignore.attributeOrder) return theirs[i][0] === name && isIdentical(value, theirs[i][1], ignore);
    const other = r.getAttr(y, name);
    if (name !== "row.names") return isIdentical(value, other, ignore);
    return isIdentical(expandedRowNames(value), expandedRowNames(other), ignore);
  });
}

/** Compares function bodies as if their source references had been removed. */
function sameCode(x: RValue, y: RValue, ignore: Leniency): boolean {
  if (x.type !== "language" || y.type !== "language") return isIdentical(x, y, ignore);
  if (x.args.length !== y.args.length || !sameArgumentNames(x, y) || !sameAttributes(x, y, ignore, true)) return false;
  const compared = x.fn === r.symbol("function") ? x.args.slice(0, 2) : x.args;
  return sameCode(x.fn, y.fn, ignore) && compared.every((argument, i) => sameCode(argument, y.args[i], ignore));
}

function sameArgumentNames(x: r.Call, y: r.Call): boolean {
  return x.names === null || y.names === null ? x.names === y.names : sameItems(x.names, y.names);
}

function sameContents(x: RValue, y: RValue, ignore: Leniency): boolean {
  if (r.isVector(x) && x.length !== (y as r.AnyVector).length) return false;
  switch (x.type) {
    case "logical":
    case "integer":
    case "double": {
      const other = y as typeof x;
      if (x.store === null && other.store === null && ignore.zeroSigns) {
        return x.first === other.first && r.numberAt(x, x.length - 1) === r.numberAt(other, x.length - 1);
      }
      if (x.type === "double") return sameDoubles(x.data, (y as typeof x).data, ignore);
      return x.length === 1 ? r.numberAt(x, 0) === r.numberAt(other, 0) : sameIntegers(x.data, (y as typeof x).data);
    }
    case "complex":
      return sameDoubles(x.data, (y as typeof x).data, ignore);
    case "character":
      return haveSameTexts(x, y as typeof x);
    case "raw":
      return sameItems(x.data, (y as typeof x).data);
    case "list":
    case "expression":
    case "pairlist":
      return sameValues(x.data, (y as typeof x).data, ignore);
    case "language": {
      const other = y as typeof x;
      return isIdentical(x.fn, other.fn, ignore) && sameValues(x.args, other.args, ignore) &&
        sameArgumentNames(x, other);
    }
    case "closure": {
      const other = y as typeof x;
      return (ignore.environments || x.env === other.env) && isIdentical(x.formals, other.formals, ignore) &&
        (ignore.sourceReferences ? sameCode : isIdentical)(x.body, other.body, ignore);
    }
    case "builtin":
    case "special":
      return x.name === (y as typeof x).name;
    case "externalptr":
      return ignore.pointerIdentity && x.address === (y as typeof x).address;
    default:
      return x.type === "S4" && x.isS4 === r.isS4(y);
  }
}

/** `identical(x, y)`. */
export function isIdentical(x: RValue, y: RValue, ignore: Leniency = USUAL): boolean {
  if (x === y) return true;
  if (x.type !== y.type || !sameContents(x, y, ignore)) return false;
  return x.attrs === y.attrs || sameAttributes(x, y, ignore, x.type === "closure" && ignore.sourceReferences);
}

const setting = arg.custom((value, name) => {
  const flag = r.firstLogical(value);
  if (flag === r.NA_INTEGER) throw new r.RError(`invalid '${name}' value`);
  return flag === 1;
});

builtin(
  "identical",
  "x, y, num.eq = TRUE, single.NA = TRUE, attrib.as.set = TRUE, ignore.bytecode = TRUE, " +
    "ignore.environment = FALSE, ignore.srcref = TRUE, extptr.as.ref = FALSE",
  [arg.value, arg.value, setting, setting, setting, setting, setting, setting, setting],
  // No function has byte code, so there is none to compare.
  (x, y, zeroSigns, nanPayloads, attributeOrder, _bytecode, environments, sourceReferences, byReference) => {
    const pointerIdentity = !byReference;
    return r.bool(
      isIdentical(x, y, { zeroSigns, nanPayloads, attributeOrder, environments, sourceReferences, pointerIdentity }),
    );
  },
);
