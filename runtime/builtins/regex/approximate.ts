/**
 * Approximate matching. A row holds, for each position in the text, the cheapest way to have matched the pattern so
 * far and to end there; each node of the pattern turns one row into the next.
 */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { expand, getCharacterSet } from "../../operations/regex/fragments.ts";
import { subjectAt } from "./inputs.ts";
import { compilePattern } from "../../operations/regex/pattern.ts";
import type { Node } from "../../operations/regex/tree.ts";
import { hasSurrogates } from "../strings/text.ts";

const INSERTION = 0, DELETION = 1, SUBSTITUTION = 2;

interface Path {
  readonly cost: number;
  /** How many edits of each kind. */
  readonly edits: readonly number[];
  /** The start and end of the match and of each group. */
  readonly spans: readonly number[];
}

type Row = (Path | null)[];

const cheaper = (a: Path | null, b: Path | null) => a === null || (b !== null && b.cost < a.cost) ? b : a;

class ApproximateMatcher {
  private codes: number[] = [];
  private text = "";

  /** `bounds` limits the edits of each kind, then all of them, then the cost. */
  constructor(
    private readonly root: Node,
    private readonly costs: Float64Array,
    private readonly bounds: Float64Array,
  ) {}

  best(text: string): Path | null {
    this.text = text;
    this.codes = Array.from(text, (character) => character.codePointAt(0)!);
    const start: Row = [0, ...this.codes].map((_, at) => ({ cost: 0, edits: [0, 0, 0], spans: [at] }));
    // Of equally cheap matches the leftmost wins, and then the longest.
    return this.note(this.advance(this.root, start), 1).reduce((best, path) =>
      best !== null && path !== null && path.cost === best.cost && path.spans[0] <= best.spans[0]
        ? path
        : cheaper(best, path)
    );
  }

  private edited(path: Path | null, kind: number): Path | null {
    if (path === null) return null;
    const cost = path.cost + this.costs[kind], [a, b, c] = path.edits;
    if (cost > this.bounds[4] || path.edits[kind] >= this.bounds[kind] || a + b + c >= this.bounds[3]) return null;
    return { cost, edits: path.edits.with(kind, path.edits[kind] + 1), spans: path.spans };
  }

  private note(row: Row, slot: number): Row {
    return row.map((path, at) => path && { ...path, spans: Object.assign([...path.spans], { [slot]: at }) });
  }

  private consume(accepts: (code: number) => boolean, row: Row): Row {
    const next = [this.edited(row[0], DELETION)];
    for (let at = 1; at < row.length; at++) {
      const paired = accepts(this.codes[at - 1]) ? row[at - 1] : this.edited(row[at - 1], SUBSTITUTION);
      next.push(cheaper(cheaper(paired, this.edited(next[at - 1], INSERTION)), this.edited(row[at], DELETION)));
    }
    return next;
  }

  private advance(node: Node, row: Row): Row {
    switch (node.kind) {
      case "char":
        return this.consume((code) => code === node.code, row);
      case "set": {
        const set = getCharacterSet(node, true);
        return this.consume((code) => set.has(code), row);
      }
      case "assertion": {
        const sticky = new RegExp(expand(node.source, true), "vy");
        let offset = 0, previous: Path | null = null;
        return row.map((path, at) => {
          sticky.lastIndex = offset;
          offset += this.codes[at] > 0xffff ? 2 : 1;
          return previous = cheaper(sticky.test(this.text) ? path : null, this.edited(previous, INSERTION));
        });
      }
      case "sequence":
        return node.items.reduce((reached, item) => this.advance(item, reached), row);
      case "choice":
        return node.items.map((item) => this.advance(item, row)).reduce((a, b) =>
          a.map((path, at) => cheaper(path, b[at]))
        );
      case "group":
        return this.note(this.advance(node.item, this.note(row, 2 * node.index)), 2 * node.index + 1);
      case "repeat":
        for (let count = 0; count < node.max; count++) {
          const before = row, further = this.advance(node.item, row);
          row = count < node.min ? further : further.map((path, at) => improved(before[at], path));
          if (row.every((path, at) => path === before[at])) break;
        }
        return row;
      default:
        throw new RError("regcomp error:  'back references cannot be matched approximately'");
    }
  }
}

/** A repeat is greedy: at the same cost, it prefers the match that started earlier. */
function improved(old: Path | null, path: Path | null): Path | null {
  return old !== null && path?.cost === old.cost && path.spans[0] < old.spans[0] ? path : cheaper(old, path);
}

/** The edits that the nearest part of `text` needs (Sellers, 1980), which rules out most texts cheaply. */
function fewestEdits(literal: string, text: string): number {
  const edits = r.newIntegers(literal.length + 1);
  for (let k = 0; k < edits.length; k++) edits[k] = k;
  let fewest = literal.length;
  for (let at = 0; at < text.length; at++) {
    for (let k = 1, diagonal = 0, code = text.charCodeAt(at); k < edits.length; k++) {
      const paired = diagonal + +(literal.charCodeAt(k - 1) !== code);
      edits[k] = Math.min(paired, (diagonal = edits[k]) + 1, edits[k - 1] + 1);
    }
    fewest = Math.min(fewest, edits[literal.length]);
  }
  r.recycle(edits);
  return fewest;
}

function describe(path: Path | null, groups: number): RValue {
  if (path === null) return r.NULL;
  const spans = Array.from({ length: groups + 1 }, (_, i) => [path.spans[2 * i] ?? -1, path.spans[2 * i + 1] ?? -1]);
  return r.namedList({
    cost: r.double(path.cost),
    counts: r.integerVector(path.edits),
    start: r.integerVector(spans.map(([start]) => start + 1)),
    length: r.integerVector(spans.map(([start, end]) => end - start)),
  });
}

/** For each string: its best match, `NULL` if there is none within the bounds, or NA. */
builtin(
  ".approximateMatches",
  "pattern, x, costs, bounds, ignore.case, fixed, useBytes",
  [arg.character, arg.character, arg.doubles, arg.doubles, arg.flag, arg.flag, arg.flag],
  (source, x, costs, bounds, ignoreCase, fixed, bytewise) => {
    const { tree, literal } = compilePattern(
      subjectAt(source, 0, bytewise) ?? "NA",
      fixed ? "fixed" : "posix",
      ignoreCase,
    );
    const matcher = new ApproximateMatcher(tree.root, costs.data, bounds.data);
    return r.list(x.data.map((_, i) => {
      const text = subjectAt(x, i, bytewise);
      if (
        text !== null && literal !== null && !hasSurrogates(text + literal) &&
        fewestEdits(literal, text) > Math.ceil(bounds.data[3])
      ) return r.NULL;
      return text === null ? r.logical(NA_INTEGER) : describe(matcher.best(text), tree.groupNames.length);
    }));
  },
);
