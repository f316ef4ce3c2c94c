/** Decides which engine can run a pattern: above all, when V8's backtracking gives R's answer in linear time. */
import { startsWithAnyRun, tryGetFlatDegree } from "./flat_patterns.ts";
import { type CharacterSet, getCharacterSet } from "./fragments.ts";
import { childrenOf, contains, type Node, widthOf } from "./tree.ts";

const REGULAR_KINDS = ["char", "set", "assertion", "sequence", "choice", "repeat", "group"];
/** V8 may take this many steps per subject where its time is not linear. */
const POSIX_STEP_BUDGET = 250_000, PERL_STEP_BUDGET = 10_000_000;
const MIN_NATIVE_LENGTH = 8;
/** A loop over a longer subject could overflow the backtracking stack of V8. */
const MAX_LOOP_LENGTH = 1_000_000;

const isGroup = (node: Node) => node.kind === "group";
const isVariable = (node: Node) => node.kind === "choice" || node.kind === "repeat" && node.min < node.max;
const isLoop = (node: Node): node is Node & { kind: "repeat" } => node.kind === "repeat" && node.max > 1;

/** Whether the linear matcher can run the pattern. It does not have Perl's rule for iterations that match nothing. */
export function isRegular(root: Node, isPerl: boolean): boolean {
  return !contains(
    root,
    (node) => !REGULAR_KINDS.includes(node.kind) || isPerl && isLoop(node) && widthOf(node.item)[0] === 0,
  );
}

/** What can come next at a point of a pattern. */
interface Lookahead {
  readonly sets: readonly CharacterSet[];
  /** Whether the match can end there without an assertion. */
  readonly alwaysEnds: boolean;
}

/** Checks that the next character always decides between the branches of a choice and the exits of a repeat. */
class DeterminismCheck {
  isDeterministic = true;
  /** Whether an attempt can fail after it has read an unbounded number of characters. */
  canFailLate = false;

  constructor(private readonly unicode: boolean) {}

  /** Returns the lookahead before `node`, given that after it. */
  visit(node: Node, after: Lookahead): Lookahead {
    switch (node.kind) {
      case "char":
      case "set":
        return { sets: [getCharacterSet(node, true)], alwaysEnds: false };
      case "assertion":
        return { ...after, alwaysEnds: false };
      case "sequence":
        return node.items.reduceRight((rest, item) => this.visit(item, rest), after);
      case "group":
        return this.visit(node.item, after);
      case "choice":
        if (node.items.slice(0, -1).some((item) => widthOf(item)[0] === 0)) break;
        return node.items.map((item) => this.visit(item, after)).reduce((a, b) => this.#merge(a, b));
      case "repeat": {
        if (node.lazy || widthOf(node.item)[0] === 0) break;
        const body = this.visit(node.item, after);
        if (node.min === node.max) return isVariableInside(node.item) ? this.visit(node.item, body) : body;
        const bodyOrExit = this.#merge(body, after);
        if (node.max > 1 && isVariableInside(node.item)) this.visit(node.item, { ...bodyOrExit, alwaysEnds: false });
        if (node.max === Infinity && !after.alwaysEnds) this.canFailLate = true;
        return node.min === 0 ? bodyOrExit : body;
      }
    }
    this.isDeterministic = false;
    return after;
  }

  #merge(first: Lookahead, second: Lookahead): Lookahead {
    this.isDeterministic &&= !first.sets.some((a) => second.sets.some((b) => a.mayOverlap(b, this.unicode)));
    // The sets are disjoint, so there are few of them.
    const sets = this.isDeterministic ? [...first.sets, ...second.sets] : [];
    return { sets, alwaysEnds: first.alwaysEnds || second.alwaysEnds };
  }
}

const isVariableInside = (node: Node) => contains(node, isVariable);

function isAnchored(node: Node): boolean {
  if (node.kind === "assertion") return node.source === "^" || node.source === "«start»";
  if (node.kind === "choice") return node.items.every(isAnchored);
  return (node.kind === "group" || node.kind === "sequence") && childrenOf(node).slice(0, 1).some(isAnchored);
}

/** Whether a search need only try its first offset. */
export function isSticky(root: Node): boolean {
  return startsWithAnyRun(root) && !contains(root, (node) => node.kind === "backreference");
}

/** The exponent of the subject's length in the time of one backtracking attempt; `Infinity` if that is exponential. */
function getBacktrackingDegree(node: Node): number {
  if (isLoop(node) && isVariableInside(node.item)) return Infinity;
  const degrees = childrenOf(node).map(getBacktrackingDegree);
  if (node.kind === "choice") return degrees.reduce((a, b) => Math.max(a, b));
  return degrees.reduce((a, b) => a + b, isLoop(node) && node.min < node.max ? 1 : 0);
}

/** The number of paths through `node`, leaving loops aside. */
function countPaths(node: Node): number {
  const counts = childrenOf(node).map(countPaths);
  if (node.kind === "choice") return counts.reduce((a, b) => a + b);
  return counts.reduce((a, b) => a * b, 1) + +(node.kind === "repeat" && node.min === 0 && node.max === 1);
}

/** Lengths of subjects up to which V8 may run a pattern; -1 for none. */
export interface NativeLimits {
  /** For the question whether there is a match. */
  readonly test: number;
  /** For the spans of a match. */
  readonly find: number;
}

/** `root` must be translatable. `unicode` says whether the subject has characters outside ASCII. */
export function getNativeLimits(root: Node, isPerl: boolean, unicode: boolean): NativeLimits {
  const check = new DeterminismCheck(unicode), startDegree = isAnchored(root) || isSticky(root) ? 0 : 1;
  const hasNestedLoops = contains(
    root,
    (node) => isLoop(node) && contains(node.item, (inner) => isLoop(inner) && isVariableInside(inner.item)),
  );
  if (hasNestedLoops) return { test: -1, find: -1 };
  check.visit(root, { sets: [], alwaysEnds: true });
  const flatDegree = check.isDeterministic ? null : tryGetFlatDegree(root, unicode);
  const degree = startDegree + (check.isDeterministic ? +check.canFailLate : flatDegree ?? getBacktrackingDegree(root));
  const budget = (isPerl ? PERL_STEP_BUDGET : POSIX_STEP_BUDGET) / (check.isDeterministic ? 1 : countPaths(root));
  let limit = degree <= 1 ? Infinity : Math.floor(budget ** (1 / degree));
  if (contains(root, isLoop)) limit = Math.min(limit, MAX_LOOP_LENGTH);
  if (limit < MIN_NATIVE_LENGTH || budget < 100) limit = -1;
  // JavaScript resets the groups of a loop at each iteration.
  const hasGroupInLoop = contains(
    root,
    (node) => isLoop(node) && isVariableInside(node.item) && contains(node, isGroup),
  );
  return { test: limit, find: isPerl || flatDegree !== null || check.isDeterministic && !hasGroupInLoop ? limit : -1 };
}

/** The longest text that every match contains, or `""`. */
export function findRequiredLiteral(root: Node): string {
  let longest = "", current = "";
  const visit = (node: Node): void => {
    if (node.kind === "group" || node.kind === "sequence") return childrenOf(node).forEach(visit);
    current = node.kind === "char" ? current + String.fromCodePoint(node.code) : "";
    if (current.length > longest.length) longest = current;
  };
  if (!contains(root, (node) => node.kind === "verb" && node.name === "ACCEPT")) visit(root);
  return longest;
}
