/** The kernels of `rbind` for data frames. */
import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { storeAt } from "../apply/simplify.ts";
import {
  automaticRowNames,
  isBareFactor,
  isBareTime,
  isCompact,
  isOneToN,
  rowCount,
  storedRowNumbers,
} from "./frame.ts";
import { withClassLast } from "./frame.ts";
import { uniteLevels } from "../combine/concatenate.ts";
import { hasMissing } from "../types/missing_values.ts";

function sameStrings(a: RValue | null, b: RValue | null): boolean {
  if (a === b) return true;
  if (a?.type !== "character" || b?.type !== "character" || a.length !== b.length) return false;
  const others = r.getStrings(b);
  return r.getStrings(a).every((text, i) => text === others[i]);
}

function concatenate(parts: readonly r.AnyVector[], type: r.VectorType): r.AnyVector {
  const result = r.allocVector(type, parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    if (r.isNumeric(result) && part.type === result.type && part.length > 64) result.data.set(part.data, offset);
    else storeAt(result, offset, part);
    offset += part.length;
  }
  return result;
}

function stackTimes(parts: readonly RValue[]): RValue | null {
  const { attrs } = parts[0];
  if (!parts.every((part) => isBareTime(part) && sameStrings(part.attrs!.classes, attrs!.classes))) return null;
  const result = concatenate(parts as r.AnyVector[], "double");
  result.attrs = attrs;
  return result;
}

function stackUnlikeFactors(parts: readonly RValue[]): RValue | null {
  const isSimple = (part: RValue) =>
    isBareFactor(part) && part.attrs!.classes!.length === 1 && !hasMissing(r.asCharacter(r.getAttr(part, "levels")));
  return parts.every(isSimple)
    ? uniteLevels(concatenate(parts as r.AnyVector[], "integer") as r.IntegerVector, parts)
    : null;
}

/** The parts of one column end to end, if they are alike enough to need no method; else `null`. */
function stackColumn(parts: readonly RValue[]): RValue | null {
  const first = parts[0];
  if (isBareFactor(first)) {
    const levels = r.getAttr(first, "levels"), classes = first.attrs!.classes!;
    const alike = (part: RValue) =>
      isBareFactor(part) && sameStrings(part.attrs!.classes, classes) && sameStrings(r.getAttr(part, "levels"), levels);
    if (!parts.every(alike)) return stackUnlikeFactors(parts);
    return r.setAttr(r.setAttr(concatenate(parts as r.AnyVector[], "integer"), "levels", levels), "class", classes);
  }
  if (isBareTime(first)) return stackTimes(parts);
  if (!r.isAtomic(first)) return null;
  let type: r.VectorType = first.type;
  for (const part of parts) {
    if (part.attrs !== null || part.type !== first.type && !(r.isNumeric(part) && r.isNumeric(first))) return null;
    type = r.commonType(type, part.type as r.VectorType);
  }
  return concatenate(parts as r.AnyVector[], type);
}

function isNumberedFromOne(rowNames: RValue): boolean {
  return rowNames.type === "integer" && (isCompact(rowNames) || isOneToN(rowNames.data));
}

/**
 * The stored row names of the stacked pieces. Numbering continues while every piece so far is numbered from one.
 * A named piece prefixes its name. A piece with no row names of its own is one row that takes the next number,
 * or its name once the numbering has stopped.
 */
function stackRowNames(pieces: readonly RValue[], titles: readonly r.RString[] | null): RValue {
  const labels: (string | r.EncodedString | number)[] = [];
  let numbered = 0, allNumbers = true;
  pieces.forEach((piece, k) => {
    const own = r.getAttr(piece, "row.names"), count = own === r.NULL ? 1 : rowCount(piece), title = titles?.[k];
    if (labels.length === 0 && (own === r.NULL || !title && isNumberedFromOne(own))) return void (numbered += count);
    while (labels.length < numbered) labels.push(labels.length + 1);
    allNumbers &&= !title && own.type !== "character";
    for (let i = 0; i < count; i++) {
      const label = own.type === "character"
        ? r.getStringElement(own, i) ?? "NA"
        : own.type !== "integer"
        ? labels.length + 1
        : isCompact(own)
        ? i + 1
        : own.data[i];
      labels.push(!title ? label : count > 1 ? `${title}.${label}` : title);
    }
    if (allNumbers && labels.length === numbered + count && labels.every((label, i) => label === i + 1)) {
      numbered = labels.length;
      labels.length = 0;
    }
  });
  if (labels.length === 0) return automaticRowNames(numbered);
  if (allNumbers && new Set(labels).size === labels.length) {
    return storedRowNumbers(Int32Array.from(labels as number[]));
  }
  return r.callNamed("make.unique", [
    r.characterVector(labels.map((label) => typeof label === "number" ? String(label) : label)),
    r.string(""),
  ]);
}

builtin(".stackColumn", "parts", [arg.value], (parts) => stackColumn(r.elementsOf(parts)) ?? r.NULL);

builtin(
  ".stackRowNames",
  "pieces",
  [arg.value],
  (pieces) => stackRowNames(r.elementsOf(pieces), r.getNameStrings(pieces)),
);

/** `rbind` of non-empty frames with the same columns in the same order; `NULL` for anything else. */
builtin(".stackFrames", "pieces, labelled", [arg.value, arg.flag], (pieces, labelled) => {
  const frames = r.elementsOf(pieces) as r.List[], first = frames[0];
  const alike = (frame: RValue) =>
    frame.type === "list" && r.hasClass(frame, "data.frame") && frame.length > 0 && rowCount(frame) > 0 &&
    frame.attrs!.names !== null && sameStrings(frame.attrs!.names, first.attrs!.names);
  if (frames.length === 0 || !frames.every(alike)) return r.NULL;
  const columns: RValue[] = [];
  for (let j = 0; j < first.length; j++) {
    const column = stackColumn(frames.map((frame) => frame.data[j]));
    if (column === null) return r.NULL;
    columns.push(column);
  }
  const result = r.list(columns);
  result.attrs = withClassLast(first.attrs);
  const rowNames = labelled
    ? stackRowNames(frames, r.getNameStrings(pieces))
    : automaticRowNames(r.lengthOf(columns[0]));
  return r.setAttr(result, "row.names", rowNames);
});
