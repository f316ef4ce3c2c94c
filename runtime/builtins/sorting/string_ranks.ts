/** The order of strings. Only the distinct ones are sorted, and many of those by radix before any are compared. */
import { isAscii, NA_INTEGER, newIntegers, type RString } from "../../api.ts";
import { locateStrings } from "../matching/string_hashing.ts";
import { collatesByCodePoint, compareCodePoints, compareStrings, weightsOfAscii } from "./collation.ts";
import { orderByWords, type Word } from "./radix.ts";

const FEWEST_FOR_RADIX = 500, MOST_WORDS = 12;

/** Four characters as a word. Those beyond ASCII all count as the last. */
function wordAt(text: string, start: number, weights: Uint8Array | null): number {
  let word = 0;
  for (let i = start; i < start + 4; i++) {
    const code = i < text.length ? text.charCodeAt(i) : 0;
    word = word << 8 | (code > 127 ? 128 : weights === null ? code : weights[code]);
  }
  return word ^ NA_INTEGER;
}

function wordsAt(texts: readonly string[], start: number, weights: Uint8Array | null): Int32Array {
  const words = newIntegers(texts.length, false);
  for (let i = 0; i < words.length; i++) words[i] = wordAt(texts[i], start, weights);
  return words;
}

/** An order that is right or nearly so, which leaves a merge sort little more than one comparison a string. */
function roughOrder(texts: readonly string[], weights: Uint8Array | null): Int32Array {
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 0), words: Word[] = [];
  for (let start = 0; start < Math.min(longest, 4 * MOST_WORDS); start += 4) {
    // The first words are nearly always needed, and cost less when the strings are read in order.
    if (start >= 12) words.push((i) => wordAt(texts[i], start, weights));
    else words.push(wordsAt(texts, start, weights));
  }
  return orderByWords(words);
}

function orderOfDistinct(texts: readonly string[], byCodePoint: boolean): ArrayLike<number> {
  const compare = byCodePoint ? compareCodePoints : compareStrings;
  const byText = (i: number, j: number) => compare(texts[i], texts[j]) || i - j;
  if (texts.length < FEWEST_FOR_RADIX) return texts.map((_, i) => i).sort(byText);
  const rough = roughOrder(texts, byCodePoint ? null : weightsOfAscii());
  // Then the words held the whole of each text, and nothing else decides.
  if (byCodePoint && texts.every((text) => text.length <= 4 * MOST_WORDS && isAscii(text))) return rough;
  for (let k = 1; k < rough.length; k++) {
    if (compare(texts[rough[k - 1]], texts[rough[k]]) >= 0) return [...rough].sort(byText);
  }
  return rough;
}

/** Distinct strings in the order of the locale. The array may be sorted in place. */
export function sortedStrings(texts: string[]): string[] {
  if (texts.length < FEWEST_FOR_RADIX) return texts.sort(compareStrings);
  return Array.from(orderOfDistinct(texts, collatesByCodePoint()), (i) => texts[i]);
}

/** Numbers the strings in sorted order, with `NA_INTEGER` for NA. */
export function stringRanks(data: readonly RString[], byCodePoint: boolean): Int32Array {
  const ranks = newIntegers(data.length), distinct: string[] = [];
  locateStrings(data, data, ranks);
  for (let i = 0; i < data.length; i++) {
    const text = data[i];
    ranks[i] = text === null ? NA_INTEGER : ranks[i] === i + 1 ? distinct.push(text) - 1 : ranks[ranks[i] - 1];
  }
  const order = orderOfDistinct(distinct, byCodePoint || collatesByCodePoint());
  const rankOfCode = newIntegers(distinct.length);
  for (let k = 0; k < order.length; k++) rankOfCode[order[k]] = k;
  for (let i = 0; i < ranks.length; i++) if (ranks[i] !== NA_INTEGER) ranks[i] = rankOfCode[ranks[i]];
  return ranks;
}
