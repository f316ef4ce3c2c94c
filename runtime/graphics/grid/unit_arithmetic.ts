/** Arithmetic on units. Amounts of one kind combine at once; others form a term that is evaluated on conversion. */
import { allocDouble, doubleVector, NULL, type RValue, stringAt } from "../../values/mod.ts";
import { createSimpleUnit, createUnit, getElements, getOperands, getSimpleCode, getTerm } from "./unit_values.ts";
import { getTerms, type Term, type Unit, UNIT_CODES, wrapElements } from "./unit_values.ts";

export type Summary = "sum" | "min" | "max";

const REDUCERS = { sum: (a: number, b: number) => a + b, min: Math.min, max: Math.max };

/** The code of `units` if all are simple and of one kind, otherwise -1. */
function findCommonCode(units: readonly Unit[]): number {
  const codes = units.map((unit) => unit.type === "double" ? getSimpleCode(unit) : -1);
  return codes.length > 0 && codes.every((code) => code === codes[0]) ? codes[0] : -1;
}

function isSameData(a: RValue, b: RValue): boolean {
  return a === b ||
    a.type === "character" && b.type === "character" && a.length === 1 && b.length === 1 &&
      stringAt(a, 0) === stringAt(b, 0);
}

const scaleTerm = (term: Term, factor: number): Term => ({ ...term, amount: term.amount * factor });

/** The operands of `term` if it is itself a `summary`, otherwise the term. */
function flattenTerm(term: Term, summary: Summary): Term[] {
  const isFlattened = term.code === UNIT_CODES[summary] && (summary === "sum" || term.amount >= 0);
  return isFlattened ? getOperands(term).map((operand) => scaleTerm(operand, term.amount)) : [term];
}

function combineTerms(terms: readonly Term[], summary: Summary): Term {
  const [first] = terms;
  if (terms.every(({ code, data }) => code === first.code && isSameData(data, first.data))) {
    return { ...first, amount: terms.map(({ amount }) => amount).reduce((a, b) => REDUCERS[summary](a, b)) };
  }
  return {
    amount: 1,
    data: createUnit(terms.flatMap((term) => flattenTerm(term, summary))),
    code: UNIT_CODES[summary],
  };
}

/** The element-wise sum, minimum or maximum of `units`, which are recycled. */
export function summarizeInParallel(units: readonly Unit[], summary: Summary): Unit {
  const code = findCommonCode(units), lengths = units.map((unit) => unit.length);
  const length = lengths.includes(0) ? 0 : Math.max(0, ...lengths);
  if (code < 0) {
    return createUnit(Array.from({ length }, (_, i) => combineTerms(units.map((unit) => getTerm(unit, i)), summary)));
  }
  const result = allocDouble(length), amounts = result.data, reduce = REDUCERS[summary];
  units.forEach((unit, unitIndex) => {
    const operand = unit.data as Float64Array;
    for (let i = 0; i < length; i++) {
      amounts[i] = unitIndex === 0 ? operand[i % operand.length] : reduce(amounts[i], operand[i % operand.length]);
    }
  });
  return createSimpleUnit(result, code);
}

/** The sum, minimum or maximum of all the terms of `units`. */
export function summarizeUnits(units: readonly Unit[], summary: Summary): Unit {
  const code = findCommonCode(units), terms = units.flatMap(getTerms);
  if (code >= 0) return createSimpleUnit(doubleVector([combineTerms(terms, summary).amount]), code);
  const isNested = (term: Term) => term.code === UNIT_CODES[summary];
  const nested = terms.filter(isNested).flatMap((term) => flattenTerm(term, summary));
  const data = createUnit([...terms.filter((term) => !isNested(term)), ...nested]);
  return createUnit([{ amount: 1, data, code: UNIT_CODES[summary] }]);
}

export function scaleUnit(unit: Unit, factors: Float64Array): Unit {
  const length = unit.length === 0 || factors.length === 0 ? 0 : Math.max(unit.length, factors.length);
  if (unit.type === "list") {
    return createUnit(Array.from({ length }, (_, i) => scaleTerm(getTerm(unit, i), factors[i % factors.length])));
  }
  const result = allocDouble(length), products = result.data, amounts = unit.data;
  for (let i = 0; i < length; i++) products[i] = amounts[i % amounts.length] * factors[i % factors.length];
  return createSimpleUnit(result, getSimpleCode(unit));
}

export function concatenateUnits(units: readonly Unit[]): Unit {
  const code = findCommonCode(units);
  if (code < 0) return wrapElements(units.flatMap(getElements));
  const result = allocDouble(units.reduce((sum, unit) => sum + unit.length, 0));
  let offset = 0;
  for (const unit of units) {
    result.data.set(unit.data as Float64Array, offset);
    offset += unit.length;
  }
  return createSimpleUnit(result, code);
}

function isAbsoluteCode(code: number): boolean {
  return code !== UNIT_CODES.npc && code !== UNIT_CODES.native && code !== UNIT_CODES.snpc &&
    (code < UNIT_CODES.grobx || code > UNIT_CODES.grobdescent);
}

/** `unit` with each term that depends on the viewport's size replaced by one null unit. */
export function dropRelativeTerms(unit: Unit): Unit {
  if (unit.type === "double") {
    if (isAbsoluteCode(getSimpleCode(unit))) return unit;
    return createSimpleUnit(doubleVector(new Float64Array(unit.length).fill(1)), UNIT_CODES.null);
  }
  return createUnit(
    getTerms(unit).map((term) => {
      if (term.code >= UNIT_CODES.sum) return { ...term, data: dropRelativeTerms(createUnit(getOperands(term))) };
      return isAbsoluteCode(term.code) ? term : { amount: 1, data: NULL, code: UNIT_CODES.null };
    }),
  );
}
