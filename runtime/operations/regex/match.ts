/** What all engines have in common: the result of a search, and offsets in a subject. */

/** The shape of what `RegExp.exec` returns: the text of the match, then of each group. */
export interface Match extends Array<string | undefined> {
  0: string;
  index: number;
  indices?: ([start: number, end: number] | undefined)[];
}

/**
 * What a search sees before its first offset. `"visible"`: the subject. `"hidden"`: nothing, yet `^` of a POSIX pattern
 * fails, as when `gsub` resumes. `"absent"`: the start of the subject, as when `strsplit` resumes.
 */
export type LeftContext = "visible" | "hidden" | "absent";

/** Returns the first match in one subject at or after `from`. Successive calls must not decrease `from`. */
export type Search = (from: number, leftContext: LeftContext) => Match | null;

/** The number of UTF-16 units of a code point. */
export const countUnits = (code: number): number => code > 0xffff ? 2 : 1;

/** The offset of the character that ends at `offset`. */
export function getPreviousOffset(text: string, offset: number): number {
  return offset > 1 && text.codePointAt(offset - 2)! > 0xffff ? offset - 2 : offset - 1;
}

/** `spans` starts with the start and end of the match and of each group; -1 where there is none. */
export function createMatch(text: string, spans: ArrayLike<number>, groupCount: number, withSpans: boolean): Match {
  const match = [text.slice(spans[0], spans[1])] as unknown as Match;
  match.index = spans[0];
  match.indices = withSpans ? [[spans[0], spans[1]]] : undefined;
  for (let i = 2; i <= 2 * groupCount; i += 2) {
    const isSet = spans[i] >= 0 && spans[i + 1] >= 0;
    match.push(isSet ? text.slice(spans[i], spans[i + 1]) : undefined);
    match.indices?.push(isSet ? [spans[i], spans[i + 1]] : undefined);
  }
  return match;
}

/** Converts a match in `text.slice(offset)` to one in `text`. */
export function shiftMatch(match: Match | null, offset: number): Match | null {
  if (match === null) return null;
  match.index += offset;
  match.indices &&= match.indices.map((span) => span && [span[0] + offset, span[1] + offset]);
  return match;
}
