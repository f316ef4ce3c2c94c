/** rinst's own matchers behind one interface. They are loaded when a pattern first needs one. */
import { RError, warn } from "../../values/mod.ts";
import { isRegular } from "./analysis.ts";
import { Backtracker, MatchLimitError } from "./backtracker.ts";
import { LinearMatcher } from "./linear_matcher.ts";
import type { Search } from "./match.ts";
import { contains, PatternError, type Tree } from "./tree.ts";

export interface Engine {
  test(text: string): boolean;
  createSearch(text: string, withSpans: boolean): Search;
}

function createBacktrackingEngine(tree: Tree, isPerl: boolean, unicode: boolean): Engine {
  const findsLongest = !isPerl && !contains(tree.root, (node) => node.kind === "repeat" && node.lazy);
  const backtracker = new Backtracker(tree, unicode, findsLongest);
  const createSearch = (text: string, withSpans: boolean): Search => {
    const search = backtracker.createSearch(text, withSpans);
    return (from, leftContext) => {
      try {
        return search(from, leftContext);
      } catch (error) {
        if (!(error instanceof MatchLimitError)) throw error;
        if (!isPerl) throw new RError("match limit exceeded by a regular expression with back-references");
        warn("PCRE error\n\t'match limit exceeded'");
        return null;
      }
    };
  };
  return { createSearch, test: (text) => createSearch(text, false)(0, "visible") !== null };
}

/** Without `unicode`, named classes have ASCII members only. */
export function createEngine(tree: Tree, isPerl: boolean, unicode: boolean): Engine {
  try {
    if (isRegular(tree.root, isPerl)) return new LinearMatcher(tree, !isPerl, unicode);
    return createBacktrackingEngine(tree, isPerl, unicode);
  } catch (error) {
    throw error instanceof PatternError ? new RError(error.reason) : error;
  }
}
