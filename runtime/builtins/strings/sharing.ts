/** Making the strings of a long vector, so that equal ones are mostly made and stored once. */
import * as r from "../../api.ts";
import { fillFromFirsts, repeatedRows, SHORTEST_WORTH_SEARCHING } from "../matching/repeats.ts";
import { hashText, LONGEST_HASHED } from "../matching/string_hashing.ts";

const CACHE_BITS = 14, TRIAL_LENGTH = 1 << CACHE_BITS;

/** Remembers recent strings, for as long as that finds enough repeats. */
export class RecentTexts {
  private recent: string[] | null = null;
  private asked = 0;
  private found = 0;

  /** `text`, or an equal string that was given earlier. With `detaches`, the result keeps no other string alive. */
  share(text: string, detaches = false): string {
    const asked = ++this.asked;
    if (asked === SHORTEST_WORTH_SEARCHING) this.recent = r.newArray(1 << CACHE_BITS, "");
    const { recent } = this;
    if (recent === null || text.length > LONGEST_HASHED) return detaches ? r.detachText(text) : text;
    if (asked % TRIAL_LENGTH === 0 && 4 * this.found < asked) this.recent = null;
    const slot = hashText(text) >>> (32 - CACHE_BITS), earlier = recent[slot];
    if (earlier !== text) return recent[slot] = detaches ? r.detachText(text) : text;
    this.found++;
    return earlier;
  }
}

/** `length` strings, of which each depends only on its row of `inputs`. With `null`, none are shared. */
export function textsByRow(
  length: number,
  inputs: readonly r.AtomicVector[] | null,
  textAt: (index: number) => r.StringElement,
): r.StringElement[] {
  const texts = r.newArray<r.StringElement>(length, null);
  if (length < SHORTEST_WORTH_SEARCHING || inputs === null) {
    for (let i = 0; i < length; i++) texts[i] = textAt(i);
    return texts;
  }
  const firsts = repeatedRows(inputs, length), recent = new RecentTexts();
  const sharedAt = (i: number) => {
    const text = textAt(i);
    return typeof text === "string" ? recent.share(text) : text;
  };
  if (firsts !== null) fillFromFirsts(texts, firsts, sharedAt);
  else for (let i = 0; i < length; i++) texts[i] = sharedAt(i);
  return texts;
}
