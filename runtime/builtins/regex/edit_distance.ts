/** The generalised Levenshtein distance between whole strings, by the Wagner-Fischer algorithm. */
import * as r from "../../api.ts";
import { arg, builtin, type RString } from "../../api.ts";
import { subjectAt } from "./inputs.ts";

/** The table of distances between all prefixes, with a row for each prefix of `from`. */
function prefixDistances(from: Int32Array, to: Int32Array, costs: Float64Array, table: Float64Array): number {
  const insertion = costs[0], deletion = costs[1], substitution = costs[2], width = to.length + 1;
  for (let j = 0; j < width; j++) table[j] = j * insertion;
  let at = width;
  for (let i = 0; i < from.length; i++) {
    table[at++] = (i + 1) * deletion;
    for (let j = 0; j < to.length; j++, at++) {
      const diagonal = table[at - width - 1];
      table[at] = from[i] === to[j]
        ? diagonal
        : Math.min(table[at - 1] + insertion, table[at - width] + deletion, diagonal + substitution);
    }
  }
  return table[at - 1];
}

/** The edits as letters: Match, Insertion, Deletion, Substitution. */
function transcript(from: Int32Array, to: Int32Array, costs: Float64Array, table: Float64Array): string {
  const width = to.length + 1;
  let letters = "";
  for (let i = from.length, j = to.length; i > 0 || j > 0;) {
    const at = i * width + j;
    let letter = i === 0 ? "I" : j === 0 ? "D" : from[i - 1] === to[j - 1] ? "M" : "";
    letter ||= table[at] === table[at - 1] + costs[0] ? "I" : table[at] === table[at - width] + costs[1] ? "D" : "S";
    letters = letter + letters;
    if (letter !== "I") i--;
    if (letter !== "D") j--;
  }
  return letters;
}

function codesOf(x: r.CharacterVector, bytewise: boolean): (Int32Array | null)[] {
  return x.data.map((text, i) =>
    text === null ? null : Int32Array.from(subjectAt(x, i, bytewise)!, (character) => character.codePointAt(0)!)
  );
}

builtin(
  ".editDistances",
  "x, y, costs, transcripts, useBytes",
  [arg.character, arg.character, arg.doubles, arg.flag, arg.flag],
  (x, y, costs, withTranscripts, bytewise) => {
    const sources = codesOf(x, bytewise), targets = codesOf(y, bytewise);
    const longest = (all: (Int32Array | null)[]) => all.reduce((most, codes) => Math.max(most, codes?.length ?? 0), 0);
    const table = r.newDoubles((longest(sources) + 1) * (longest(targets) + 1));
    const distances = r.newDoubles(x.length * y.length), transcripts: RString[] = [];
    let at = 0;
    for (const to of targets) {
      for (const from of sources) {
        distances[at++] = from && to ? prefixDistances(from, to, costs.data, table) : r.naReal();
        if (withTranscripts) transcripts.push(from && to && transcript(from, to, costs.data, table));
      }
    }
    return r.namedList({ distances: r.doubleVector(distances), transcripts: r.characterVector(transcripts) });
  },
);
