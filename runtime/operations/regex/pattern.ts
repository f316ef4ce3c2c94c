/**
 * Compiled patterns, and the choice of an engine for each subject. V8's `RegExp` runs where it provably gives R's
 * answer in bounded time, the linear matcher takes the other regular patterns, and the backtracker the rest.
 */
import { onDemand } from "../../host/on_demand.ts";
import { isAscii, RError, warn } from "../../values/mod.ts";
import { findRequiredLiteral, getNativeLimits, isSticky, type NativeLimits } from "./analysis.ts";
import { characterNode, dependsOnAlphabet, expand, FIRST_START } from "./fragments.ts";
import { type LeftContext, type Match, type Search, shiftMatch } from "./match.ts";
import type { Engine } from "./engines.ts";
import { parsePerl } from "./parse_perl.ts";
import { parsePosix } from "./parse_posix.ts";
import { isTranslatable, sourceOf } from "./translate.ts";
import { contains, literalOf, PatternError, type Tree, widthOf } from "./tree.ts";

export type Dialect = "posix" | "perl" | "fixed";

const engines = onDemand(import.meta, () => import("./engines.ts"));

/** Bits that select one of a pattern's translations. */
const UNICODE = 1, RESUMED = 2, WITH_SPANS = 4;
const NEVER_NATIVE: NativeLimits = { test: -1, find: -1 };
const ALWAYS_NATIVE: NativeLimits = { test: Infinity, find: Infinity };
const findNothing: Search = () => null;

export class Pattern {
  readonly groupNames: readonly string[];
  /** The text to look for, if the pattern is no more than that. */
  readonly literal: string | null;
  /** Says nothing of a pattern for which `tryGetRegExp` gives `null`. */
  readonly canBeEmpty: boolean;
  /** Whether a match depends on what is before it. */
  readonly looksBack: boolean;
  readonly #requiredLiteral: string;
  #source: string | null = null;
  /** For ASCII subjects, then for the others. It is empty until a subject has contained the required literal. */
  #nativeLimits: readonly NativeLimits[] = [];
  #dependsOnAlphabet = false;
  /** Whether it matters that a POSIX search which resumes does not see the character before it. */
  readonly #forgetsContext: boolean;
  readonly #regExps: (RegExp | undefined)[] = Array(8).fill(undefined);
  #engine: Engine | undefined;

  constructor(readonly tree: Tree, readonly dialect: Dialect, private readonly bytewise: boolean) {
    const { root } = tree, isPerl = dialect === "perl";
    this.groupNames = tree.groupNames;
    this.literal = literalOf(root);
    this.#requiredLiteral = this.literal ?? findRequiredLiteral(root);
    this.canBeEmpty = this.#requiredLiteral === "" && widthOf(root)[0] === 0;
    this.looksBack = contains(
      root,
      (node) => node.kind === "assertion" ? node.source !== "$" : node.kind === "look" && node.behind,
    );
    this.#forgetsContext = !isPerl &&
      contains(root, (node) => node.kind === "assertion" && node.source !== "$" && node.source !== FIRST_START);
  }

  test(text: string): boolean {
    if (this.literal !== null) return text.includes(this.literal);
    if (!this.#tryPrepare(text)) return false;
    const alphabet = this.#getAlphabet(text);
    if (text.length > this.#nativeLimits[alphabet].test) {
      return text.includes(this.#requiredLiteral) && this.#getEngine().test(text);
    }
    const regExp = this.#getRegExp(alphabet);
    regExp.lastIndex = 0;
    return regExp.test(text);
  }

  /** A global `RegExp` with which the methods of `String` find all the matches in `text`, or `null`. */
  tryGetRegExp(text: string): RegExp | null {
    if (!this.#tryPrepare(text)) return null;
    const alphabet = this.#getAlphabet(text);
    return this.#forgetsContext || text.length > this.#nativeLimits[alphabet].find ? null : this.#getRegExp(alphabet);
  }

  /** The first match. It has `indices` if `withSpans`. */
  findFirst(text: string, withSpans = false): Match | null {
    if (!this.#tryPrepare(text)) return null;
    const alphabet = this.#getAlphabet(text);
    if (text.length > this.#nativeLimits[alphabet].find) return this.#searchWithEngine(text, withSpans)(0, "visible");
    return this.#execute(text, 0, withSpans ? alphabet | WITH_SPANS : alphabet);
  }

  /** Prepares to find successive matches in `text`. The result is valid until another subject is searched. */
  createSearch(text: string, withSpans = false): Search {
    if (!this.#tryPrepare(text)) return findNothing;
    const alphabet = this.#getAlphabet(text), variant = withSpans ? alphabet | WITH_SPANS : alphabet;
    if (text.length > this.#nativeLimits[alphabet].find) return this.#searchWithEngine(text, withSpans);
    return (from, leftContext) => {
      const needsSlice = leftContext === "absent" ? this.looksBack : this.#forgetsContext;
      if (from === 0 || !needsSlice) return this.#execute(text, from, variant);
      return shiftMatch(
        this.#execute(text.slice(from), 0, leftContext === "hidden" ? variant | RESUMED : variant),
        from,
      );
    };
  }

  /** What `gsub` and `gregexpr` see before the offset at which they resume. */
  get resumedContext(): LeftContext {
    return this.dialect === "perl" ? "visible" : "hidden";
  }

  /** Analyses the pattern, once. Many patterns never meet their required literal; until then this returns false. */
  #tryPrepare(text: string): boolean {
    if (this.#nativeLimits.length > 0) return true;
    if (!text.includes(this.#requiredLiteral)) return false;
    const { root } = this.tree, isPerl = this.dialect === "perl";
    const source = this.#source = isTranslatable(root, isPerl) ? sourceOf(root) : null;
    const [ascii, unicode] = this.#nativeLimits = [false, true].map((unicode) =>
      source === null ? NEVER_NATIVE : this.literal !== null ? ALWAYS_NATIVE : getNativeLimits(root, isPerl, unicode)
    );
    this.#dependsOnAlphabet = source !== null &&
      (dependsOnAlphabet(source) || ascii.find !== unicode.find || ascii.test !== unicode.test);
    return true;
  }

  #getAlphabet(text: string): number {
    return this.#dependsOnAlphabet && !isAscii(text) ? UNICODE : 0;
  }

  #searchWithEngine(text: string, withSpans: boolean): Search {
    return text.includes(this.#requiredLiteral) ? this.#getEngine().createSearch(text, withSpans) : findNothing;
  }

  #execute(text: string, from: number, variant: number): Match | null {
    const regExp = this.#getRegExp(variant);
    regExp.lastIndex = from;
    return regExp.exec(text) as Match | null;
  }

  #getRegExp(variant: number): RegExp {
    return this.#regExps[variant] ??= new RegExp(
      expand(this.#source!, (variant & UNICODE) !== 0 && !this.bytewise, (variant & RESUMED) !== 0),
      (variant & WITH_SPANS ? "dgv" : "gv") + (isSticky(this.tree.root) ? "y" : ""),
    );
  }

  #getEngine(): Engine {
    return this.#engine ??= engines().createEngine(this.tree, this.dialect === "perl", !this.bytewise);
  }
}

function parse(text: string, dialect: Dialect, ignoreCase: boolean): Tree {
  if (dialect === "fixed") {
    const items = Array.from(text, (character) => characterNode(character.codePointAt(0)!, ignoreCase));
    return { root: { kind: "sequence", items }, groupNames: [] };
  }
  try {
    return dialect === "perl" ? parsePerl(text, ignoreCase) : parsePosix(text, ignoreCase);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    if (dialect === "perl") {
      warn(`PCRE pattern compilation error\n\t'${error.reason}'\n\tat '${text.slice(error.offset)}'`);
      throw new RError(`invalid regular expression '${text}'`);
    }
    warn(`TRE pattern compilation error '${error.reason}'`);
    throw new RError(`invalid regular expression '${text}', reason '${error.reason}'`);
  }
}

const MOST_CACHED = 2000;
const caches: Map<string, Pattern>[] = [];

/** A pattern ready to `test` strings; a bad one raises R's warning and error. `bytewise` text has a unit per byte. */
export function compilePattern(
  text: string,
  dialect: Dialect = "posix",
  ignoreCase = false,
  bytewise = false,
): Pattern {
  const cache = caches[(dialect === "posix" ? 0 : dialect === "perl" ? 4 : 8) + 2 * +ignoreCase + +bytewise] ??=
    new Map();
  let pattern = cache.get(text);
  if (pattern === undefined) {
    if (cache.size === MOST_CACHED) cache.clear();
    cache.set(text, pattern = new Pattern(parse(text, dialect, ignoreCase), dialect, bytewise));
  }
  return pattern;
}
