/** Assertions such as `^` and `\b` as functions of the kinds of the two neighbouring characters. */
import { expand, getCharacterSet } from "./fragments.ts";

export const enum Neighbor {
  Other,
  /** A letter, a digit or `_` in ASCII. */
  AsciiWord,
  /** A letter or a digit outside ASCII. */
  WideWord,
  Newline,
  /** The start or the end of the subject. */
  Edge,
  /** On the left, the offset at which a search resumes; on the right, a newline that ends the subject. */
  SoftEdge,
}

export const NEIGHBOR_COUNT = 6;
const LEFT_SAMPLES = [" ", "a", "é", "\n", "", ""], RIGHT_SAMPLES = [" ", "a", "é", "\n ", "", "\n"];

export function classifyNeighbor(code: number, unicode: boolean): Neighbor {
  if (code === 10) return Neighbor.Newline;
  if (!getCharacterSet({ source: "«word»" }, unicode).has(code)) return Neighbor.Other;
  return code < 128 ? Neighbor.AsciiWord : Neighbor.WideWord;
}

const truthTables = new Map<string, Uint8Array>();

function createTruthTable(source: string): Uint8Array {
  const regExps = [false, true].map((isResumed) => new RegExp(expand(source, true, isResumed), "vy"));
  return new Uint8Array(NEIGHBOR_COUNT ** 2).map((_, index) => {
    const left = Math.floor(index / NEIGHBOR_COUNT), regExp = regExps[+(left === Neighbor.SoftEdge)];
    regExp.lastIndex = LEFT_SAMPLES[left].length;
    return +regExp.test(LEFT_SAMPLES[left] + RIGHT_SAMPLES[index % NEIGHBOR_COUNT]);
  });
}

/** Whether the `assertion` node with this `source` holds between such neighbours. */
export function isAssertionTrue(source: string, left: Neighbor, right: Neighbor): boolean {
  let table = truthTables.get(source);
  if (table === undefined) truthTables.set(source, table = createTruthTable(source));
  return table[left * NEIGHBOR_COUNT + right] === 1;
}
