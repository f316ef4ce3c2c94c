/** The `terms` object of a formula. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { deparse } from "../../syntax/mod.ts";
import { expandDot, operatorOf } from "./expand_dot.ts";
import { type Term, TermAlgebra } from "./term_algebra.ts";

const BY_CONTRASTS = 1, BY_INDICATORS = 2;

function checkedFormula(x: RValue): r.Call {
  if (r.isCallTo(x, "~") && (x.args.length === 1 || x.args.length === 2)) return x;
  throw new RError("argument is not a valid model");
}

function namesIn(x: RValue): string[] {
  return x.type === "symbol" ? [x.name] : x.type === "language" ? x.args.flatMap(namesIn) : [];
}

function dotVariables(columns: RValue, response: RValue | undefined): RValue[] | null {
  if (columns.type !== "character" || columns.length === 0) return null;
  const taken = response ? namesIn(response) : [];
  return columns.data.map(String).filter((name) => !taken.includes(name)).map(r.symbol);
}

function members(term: Term): number[] {
  const bits = term.toString(2), found: number[] = [];
  for (let at = bits.indexOf("1"); at >= 0; at = bits.indexOf("1", at + 1)) found.push(bits.length - 1 - at);
  return found.reverse();
}

/** A factor can be coded by contrasts when the rest of its term is already spanned by an earlier one. */
function codingOf(terms: readonly Term[], position: number, variable: number): number {
  const rest = terms[position] & ~(1n << BigInt(variable));
  if (rest === 0n) return BY_CONTRASTS;
  for (let k = 0; k < position; k++) if ((terms[k] & rest) === rest) return BY_CONTRASTS;
  return BY_INDICATORS;
}

function factorPattern(terms: readonly Term[], names: string[], labels: RValue): RValue {
  const pattern = r.allocInteger(terms.length * names.length);
  if (terms.length === 0) return pattern;
  terms.forEach((term, j) => members(term).forEach((i) => pattern.data[i + j * names.length] = codingOf(terms, j, i)));
  r.withDim(pattern, [names.length, terms.length]);
  return r.setAttr(pattern, "dimnames", r.list([r.characterVector(names), labels]));
}

function variableName(x: RValue): string {
  return deparse(x, { cutoff: 500, control: 0 }).map((line, k) => k > 0 ? line.trimStart() : line).join("\n    ");
}

export function analyseFormula(
  x: RValue,
  specials: r.CharacterVector | null,
  columns: RValue,
  keepOrder: boolean,
  dotIsName: boolean,
): RValue {
  const formula = checkedFormula(x);
  const response = formula.args.length === 2 ? formula.args[0] : undefined;
  let model = formula.args.at(-1)!;
  const dot = dotVariables(columns, response), algebra = new TermAlgebra(dot ?? (dotIsName ? "name" : null));
  if (response && response !== r.NULL) algebra.variable(response);
  const responses = algebra.variables.length;
  let terms = algebra.expand(model);
  const { variables } = algebra, names = variables.map(variableName);
  const callsTo = (name: r.RString) => variables.flatMap((x, k) => operatorOf(x) === name ? [k + 1] : []);
  const offsets = callsTo("offset").filter((k) => k > responses);
  terms = terms.filter((term) => offsets.every((k) => (term >> BigInt(k - 1) & 1n) === 0n));
  if (!keepOrder) {
    terms = terms.map((term) => ({ term, order: members(term).length })).sort((a, b) => a.order - b.order)
      .map(({ term }) => term);
  }
  if (algebra.usedDot && dot?.length) {
    model = expandDot(model, dot.reduce((sum, name) => r.makeCall("+", [sum, name])));
  }

  const result = r.makeCall("~", response ? [response, model] : [model]);
  const labels = r.characterVector(terms.map((term) => members(term).map((k) => names[k]).join(":")));
  r.setAttr(result, "variables", r.makeCall("list", variables));
  if (offsets.length > 0) r.setAttr(result, "offset", r.integerVector(offsets));
  r.setAttr(result, "factors", factorPattern(terms, names, labels));
  r.setAttr(result, "term.labels", labels);
  if (specials !== null) {
    const found = r.getStrings(specials).map(callsTo).map((at) => at.length > 0 ? r.integerVector(at) : r.NULL);
    r.setAttr(result, "specials", r.pairlist(found, specials.data));
  }
  r.setAttr(result, "order", r.integerVector(terms.map((term) => members(term).length)));
  r.setAttr(result, "intercept", r.integer(+algebra.intercept));
  r.setAttr(result, "response", r.integer(responses));
  r.withClass(result, "terms", "formula");
  return r.setAttr(result, ".Environment", r.getAttr(formula, ".Environment"));
}

/** `after` with each `.` replaced by the same side of `before`. */
export function fillFormula(before: RValue, after: RValue): RValue {
  const old = checkedFormula(before), changed = checkedFormula(after);
  const model = expandDot(changed.args.at(-1)!, old.args.at(-1)!);
  if (changed.args.length === 2 && changed.args[0] === r.NULL) return r.makeCall("~", [model]);
  if (old.args.length === 1) return r.makeCall("~", [...changed.args.slice(0, -1), model]);
  return r.makeCall("~", [changed.args.length === 1 ? old.args[0] : expandDot(changed.args[0], old.args[0]), model]);
}
