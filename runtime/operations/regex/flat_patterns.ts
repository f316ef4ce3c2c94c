/**
 * Flat patterns: sequences of assertions and of single characters with greedy quantifiers, such as `.*id=([0-9]+).*`.
 * Given two ways to match from one start, the later of each pair of boundaries gives a third. So one way has every
 * boundary as late as possible; it is the longest match, has R's submatches, and is what backtracking finds first.
 */
import { ANY, type CharacterSet, getCharacterSet } from "./fragments.ts";
import { childrenOf, type Node } from "./tree.ts";

/** A repeated character, or with no `set` an assertion. */
interface Term {
  readonly set: CharacterSet | null;
  readonly source: string;
  readonly min: number;
  readonly max: number;
}

const MAX_BRANCHES = 8;

/** Appends the terms of `node` to `terms`. Returns false if it is not flat. */
function collectTerms(node: Node, terms: Term[]): boolean {
  if (node.kind === "sequence" || node.kind === "group") {
    return childrenOf(node).every((item) => collectTerms(item, terms));
  }
  if (node.kind === "assertion") return terms.push({ set: null, source: node.source, min: 0, max: 0 }) > 0;
  const { item, min, max, lazy } = node.kind === "repeat" ? node : { item: node, min: 1, max: 1, lazy: false };
  if (lazy || item.kind !== "char" && item.kind !== "set") return false;
  return terms.push({ set: getCharacterSet(item, true), source: item.kind === "set" ? item.source : "", min, max }) > 0;
}

/** The sets that the first character may be in; `null` if `terms` can match nothing. */
function getFirstSets(terms: readonly Term[]): CharacterSet[] | null {
  const end = terms.findIndex(({ min }) => min > 0);
  return end < 0 ? null : terms.slice(0, end + 1).flatMap(({ set }) => set ?? []);
}

/** Whether, wherever both match, `earlier` matches at least as much as `later`. */
function isDominant(earlier: readonly Term[], later: readonly Term[], unicode: boolean): boolean {
  const [first, second] = [earlier, later].map(getFirstSets);
  if (first && second && !first.some((a) => second.some((b) => a.mayOverlap(b, unicode)))) return true;
  const body = earlier.slice(earlier.findIndex(({ set }) => set !== null)), other = later.filter(({ set }) => set);
  return body.length === other.length &&
    body.every(({ set, min, max }, i) => set === other[i].set && min === other[i].min && max === other[i].max);
}

const isAnyRun = (term: Term | undefined) => term?.source === ANY && term.max === Infinity;

/** The exponent of the subject's length in the time of one attempt. */
function getAttemptDegree(terms: readonly Term[], unicode: boolean): number {
  let degree = 0, canFail = false;
  for (let i = terms.length - 1; i >= 0; i--) {
    const { set, source, min, max } = terms[i];
    if (canFail && min < max) {
      const isAmbiguous = getFirstSets(terms.slice(i + 1))?.some((next) => set!.mayOverlap(next, unicode)) ??
        terms.slice(i + 1).some((next) => next.set !== null);
      if (isAmbiguous) degree += max === 1 ? 0.25 : 1;
      else if (max > 1) degree = Math.max(degree, 1);
    }
    const isReachedEnd = source === "$" && isAnyRun(terms[i - 1]);
    canFail ||= min > 0 || set === null && !isReachedEnd;
  }
  return degree;
}

/** The degree of an attempt, or `null` unless `root` is flat, or a choice of flat branches that never compete. */
export function tryGetFlatDegree(root: Node, unicode: boolean): number | null {
  if (root.kind === "group") return tryGetFlatDegree(root.item, unicode);
  const branches: Term[][] = [];
  for (const item of root.kind === "choice" ? root.items : [root]) {
    const terms: Term[] = [];
    if (branches.length === MAX_BRANCHES || !collectTerms(item, terms)) return null;
    if (!branches.every((earlier) => isDominant(earlier, terms, unicode))) return null;
    branches.push(terms);
  }
  return Math.max(...branches.map((terms) => getAttemptDegree(terms, unicode)));
}

/** Whether `root` starts with a greedy run of any characters, so that a match starts at once or not at all. */
export function startsWithAnyRun(root: Node): boolean {
  const terms: Term[] = [];
  collectTerms(root, terms);
  return isAnyRun(terms[0]);
}
