/** Extracting what `regexpr` and its kin have found. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { hasSurrogates, textOf } from "../strings/text.ts";
import { dialectOf, fromBytewise, subjectAt, switchParam as on } from "./inputs.ts";
import { compilePattern } from "../../operations/regex/pattern.ts";
import { allMatches } from "./positions.ts";

/** Takes the characters from a position, counted from 1, up to but not including another. */
type Cutter<Piece = r.StringElement> = (start: number, end: number) => Piece;

/** `text` is `element` as the matcher saw it. */
function cutterFor(text: string, element: r.StringElement, bytewise: boolean): Cutter {
  if (bytewise) return (start, end) => fromBytewise(r.detachPart(text.slice(start - 1, end - 1), text), "bytes");
  const characters = hasSurrogates(text) ? Array.from(text) : null;
  return (start, end) => {
    if (start < 1) return "";
    const piece = characters?.slice(start - 1, end - 1).join("") ?? r.detachPart(text.slice(start - 1, end - 1), text);
    return r.withEncodingOf(piece, element);
  };
}

/** `invert` is 0 for the matches, 1 for what is between them and NA for both. */
function piecesOf<Piece>(
  cut: Cutter<Piece>,
  starts: ArrayLike<number>,
  lengths: ArrayLike<number>,
  invert: number,
): Piece[] {
  const pieces: Piece[] = [];
  let done = 1;
  for (let i = 0; i < starts.length && starts[0] !== -1; i++) {
    if (invert !== 0) {
      if (starts[i] < done) throw new RError("need non-overlapping matches for ‘invert = TRUE’", { call: r.NULL });
      pieces.push(cut(done, starts[i]));
    }
    done = starts[i] + lengths[i];
    if (invert !== 1) pieces.push(cut(starts[i], done));
  }
  if (invert !== 0) pieces.push(cut(done, Infinity));
  return pieces;
}

const lengthsOf = (m: RValue) => r.asInteger(r.getAttr(m, "match.length")).data;

function firstMatches(
  x: r.CharacterVector,
  m: RValue,
  bytewise: boolean,
  names: readonly r.StringElement[] | null,
): RValue {
  const starts = r.asInteger(m).data,
    lengths = lengthsOf(m),
    found: r.StringElement[] = [],
    foundNames: r.StringElement[] = [];
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] < 0) continue;
    const text = subjectAt(x, i, bytewise);
    found.push(text && cutterFor(text, r.getStringElement(x, i), bytewise)(starts[i], starts[i] + lengths[i]));
    if (names !== null) foundNames.push(names[i]);
  }
  return r.withNames(r.characterVector(found), names && foundNames);
}

builtin("regmatches", "x, m, invert = FALSE", [arg.value, arg.value, arg.logical], (given, m, invert) => {
  const x = textOf(given), names = r.namesOf(given);
  if (x.length !== r.lengthOf(m)) throw new RError("‘x’ and ‘m’ must have the same length");
  const sample = m.type === "list" && m.length > 0 ? m.data.find((u) => r.getAttr(u, "useBytes") !== r.NULL) ?? m : m;
  const bytewise = r.firstString(r.getAttr(sample, "index.type")) === "bytes";
  if (m.type !== "list" && invert === 0) return firstMatches(x, m, bytewise, names);
  const ownLengths = m.type === "list" ? null : lengthsOf(m);
  const results = r.elementsOf(m).map((found, i) => {
    const text = subjectAt(x, i, bytewise), starts = r.asInteger(found).data;
    if (text === null || starts[0] === NA_INTEGER) return invert === 0 ? r.allocCharacter(0) : r.string(null);
    const lengths = ownLengths === null ? lengthsOf(found) : [ownLengths[i]];
    const pieces = r.characterVector(
      piecesOf(cutterFor(text, r.getStringElement(x, i), bytewise), starts, lengths, invert),
    );
    return invert === 0 && pieces.length > 0 && (found.attrs?.dim || found.attrs?.names)
      ? r.copyShape(pieces, found)
      : pieces;
  });
  return r.list(results, names);
});

function bytewiseText(x: RValue): string {
  return r.decodeSingleBytes(x.type === "raw" ? x.data : r.encodeUtf8(r.firstString(textOf(x)) ?? "NA"));
}

builtin(
  "grepRaw",
  "pattern, x, offset = 1L, ignore.case = FALSE, value = FALSE, fixed = FALSE, all = FALSE, invert = FALSE",
  [arg.custom(bytewiseText), arg.custom(bytewiseText), arg.int, on, on, on, on, on],
  (source, whole, offset, ignoreCase, value, fixed, all, invert) => {
    if (offset < 1) throw r.invalidArgument("offset");
    if (invert && !value) r.warn("argument 'invert = TRUE' will be ignored");
    if (offset > whole.length) return r.allocInteger(0);
    const pattern = compilePattern(source, dialectOf(false, fixed, ignoreCase), ignoreCase && !fixed, true);
    const text = whole.slice(offset - 1);
    const matches = all
      ? allMatches(pattern, text, false)
      : [pattern.findFirst(text)].filter((match) => match !== null);
    const starts = matches.map((match) => match.index + offset),
      raw = (part: string) => r.rawVector(r.encodeSingleBytes(part));
    if (!value) return r.integerVector(starts);
    if (!invert) return all ? r.list(matches.map((match) => raw(match[0]))) : raw(matches[0]?.[0] ?? "");
    const cut: Cutter<string> = (start, end) => whole.slice(start - 1, end - 1);
    return raw(piecesOf(cut, starts, matches.map((match) => match[0].length), 1).join(""));
  },
);
