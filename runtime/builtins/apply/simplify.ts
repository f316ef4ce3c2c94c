/** Turning a list of results into a vector or a matrix. Uncommon shapes go to `simplify2array`. */
import * as r from "../../api.ts";
import type { AtomicVector, List, RValue } from "../../api.ts";

/** Copies the elements of `from` into `to`, starting at `offset`; `to` has the same type or a wider one. */
export function storeAt(to: r.AnyVector, offset: number, from: r.AnyVector): void {
  const length = from.length;
  if (to.type === "double" && from.type === "double") {
    const data = to.data;
    for (let k = 0; k < length; k++) data[offset + k] = r.numberAt(from, k);
  } else if ((to.type === "integer" || to.type === "logical") && (from.type === "integer" || from.type === "logical")) {
    const data = to.data;
    for (let k = 0; k < length; k++) data[offset + k] = r.numberAt(from, k);
  } else if (to.type === "character" && from.type === "character") {
    const data = to.data;
    for (let k = 0; k < length; k++) data[offset + k] = r.getStringElement(from, k);
  } else {
    const converted = from.type === to.type ? from : r.coerce(from, to.type);
    for (let k = 0; k < length; k++) r.copyElement(to, offset + k, converted, k);
  }
}

/** `unlist(parts, use.names = FALSE)` for classless atomic parts that all have length `width`; else `null`. */
export function joinEqualParts(parts: readonly RValue[], width: number): AtomicVector | null {
  if (!r.isAtomic(parts[0])) return null;
  let type: AtomicVector["type"] = parts[0].type;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (!r.isAtomic(part) || part.length !== width || r.isObject(part)) return null;
    if (part.type === type) continue;
    if (!r.isNumeric(part) || !r.isNumeric(parts[0])) return null;
    type = r.commonType(type, part.type) as AtomicVector["type"];
  }
  const joined = r.allocVector(type, parts.length * width);
  for (let i = 0; i < parts.length; i++) storeAt(joined, i * width, parts[i] as AtomicVector);
  return joined;
}

function noneHasAttributes(parts: readonly RValue[]): boolean {
  for (let i = 0; i < parts.length; i++) if (parts[i].attrs !== null) return false;
  return true;
}

function simplifyPlain(answers: List, higher: boolean): RValue | null {
  const parts = answers.data, first = parts[0], width = r.lengthOf(first);
  if (width === 0 || first.attrs?.dim && (higher || first.attrs.dim.length === 1)) return null;
  if (width === 1 && !noneHasAttributes(parts)) return null;
  const joined = joinEqualParts(parts, width);
  if (joined === null) return null;
  const columnNames = answers.attrs?.names ?? null;
  if (width === 1) return r.withNames(joined, columnNames);
  const rowNames = first.attrs?.names ?? null;
  r.withDim(joined, [width, parts.length]);
  if (rowNames === null && columnNames === null) return joined;
  return r.setAttr(joined, "dimnames", r.list([rowNames ?? r.NULL, columnNames ?? r.NULL]));
}

/** The result of `sapply` or `mapply` for a `simplify` argument of `TRUE`, `FALSE` or `"array"`. */
export function simplifyAnswers(answers: List, simplify: RValue): RValue {
  const declined = simplify.type === "logical" && simplify.length === 1 && r.numberAt(simplify, 0) === 0;
  if (declined || answers.length === 0) return answers;
  const higher = simplify.type === "character" && r.firstString(simplify) === "array";
  return simplifyPlain(answers, higher) ?? r.callNamed("simplify2array", [answers, r.bool(higher)], ["", "higher"]);
}
