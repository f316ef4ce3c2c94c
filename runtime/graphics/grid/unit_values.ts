/**
 * Reads and builds R's unit objects. A simple unit is a double vector with its code in the attribute `unit`. Any other
 * is a list of terms `list(amount, data, code)`; a sum, minimum or maximum has its operands in `data`.
 */
import { asDouble, type Attributes, attributesWith, characterVector, double, doubleVector } from "../../values/mod.ts";
import { type DoubleVector, firstDouble, firstInteger, getAttr, hasClass, integer, list } from "../../values/mod.ts";
import { type List, naReal, NULL, RError, type RValue } from "../../values/mod.ts";

// deno-fmt-ignore
export const UNIT_CODES = {
  npc: 0, cm: 1, inches: 2, lines: 3, native: 4, null: 5, snpc: 6, mm: 7, points: 8, picas: 9, bigpts: 10, dida: 11,
  cicero: 12, scaledpts: 13, strwidth: 14, strheight: 15, strascent: 16, strdescent: 17, char: 18, grobx: 19, groby: 20,
  grobwidth: 21, grobheight: 22, grobascent: 23, grobdescent: 24, mylines: 103, mychar: 104, mystrwidth: 105,
  mystrheight: 106, sum: 201, min: 202, max: 203,
} as const;

// deno-fmt-ignore
const CODES_BY_NAME = new Map<string | null, number>(Object.entries({
  ...UNIT_CODES, centimetre: 1, centimetres: 1, centimeter: 1, centimeters: 1, in: 2, inch: 2, line: 3, millimetre: 7,
  millimetres: 7, millimeter: 7, millimeters: 7, point: 8, pt: 8,
}));
const NAMES_BY_CODE = new Map<number, string>(Object.entries(UNIT_CODES).map(([name, code]) => [code, name]));

export type Unit = DoubleVector | List;

export interface Term {
  readonly amount: number;
  readonly data: RValue;
  readonly code: number;
}

export function parseUnitName(name: string | null): number {
  const code = CODES_BY_NAME.get(name);
  if (code === undefined) throw new RError("Invalid unit");
  return code;
}

export const getUnitName = (code: number): string => NAMES_BY_CODE.get(code) ?? "NA";
export const isArithmeticCode = (code: number): boolean => code >= UNIT_CODES.sum;
export const isGrobCode = (code: number): boolean => code >= UNIT_CODES.grobx && code <= UNIT_CODES.grobdescent;

export function isStringCode(code: number): boolean {
  return code >= UNIT_CODES.strwidth && code <= UNIT_CODES.strdescent || code === UNIT_CODES.mystrwidth ||
    code === UNIT_CODES.mystrheight;
}

export const isUnit = (x: RValue): boolean => hasClass(x, "unit");
export const getSimpleCode = (unit: DoubleVector): number => firstInteger(getAttr(unit, "unit"));

const simpleAttributes = new Map<number, Attributes | null>();
let listAttributes: Attributes | null = null;

/** `amounts` must be a new vector. */
export function createSimpleUnit(amounts: DoubleVector, code: number): DoubleVector {
  if (!simpleAttributes.has(code)) {
    const classes = characterVector(["simpleUnit", "unit", "unit_v2"]);
    simpleAttributes.set(code, attributesWith(attributesWith(null, "unit", integer(code)), "class", classes));
  }
  amounts.attrs = simpleAttributes.get(code)!;
  return amounts;
}

/** A unit of the R lists `elements`, which each hold a term. */
export function wrapElements(elements: RValue[]): List {
  const unit = list(elements);
  unit.attrs = listAttributes ??= attributesWith(null, "class", characterVector(["unit", "unit_v2"]));
  return unit;
}

/** An object field may drop the payload of NA, so any NaN amount becomes NA. */
export function createElement({ amount, data, code }: Term): RValue {
  return list([double(Number.isNaN(amount) ? naReal() : amount), data, integer(code)]);
}

export const createUnit = (terms: readonly Term[]): List => wrapElements(terms.map(createElement));

/** The term at `index`, which is recycled. */
export function getTerm(unit: Unit, index: number): Term {
  if (unit.length === 0) throw new RError("Cannot create unit scalar from 0-length unit vector");
  if (unit.type === "double") return { amount: unit.data[index % unit.length], data: NULL, code: getSimpleCode(unit) };
  const element = unit.data[index % unit.length];
  if (element.type !== "list" || element.length !== 3) throw new RError("object is not a unit");
  const [amount, data, code] = element.data;
  return { amount: firstDouble(amount), data, code: firstInteger(code) };
}

export function getTerms(unit: Unit): Term[] {
  return Array.from({ length: unit.length }, (_, i) => getTerm(unit, i));
}

/** The operands of a sum, minimum or maximum. */
export const getOperands = ({ data }: Term): Term[] => data === NULL ? [] : getTerms(toUnit(data));

/** The R list of each term. */
export function getElements(unit: Unit): readonly RValue[] {
  return unit.type === "list" ? unit.data : getTerms(unit).map(createElement);
}

let upgradeUnit: (x: RValue) => RValue = (x) => x;

/** Sets the function that converts the unit objects of R 3. */
export function setUnitUpgrader(upgrade: typeof upgradeUnit): void {
  upgradeUnit = upgrade;
}

export function toUnit(x: RValue, errorMessage = "object is not a unit"): Unit {
  if (!hasClass(x, "unit_v2")) {
    if (!isUnit(x)) throw new RError(errorMessage);
    x = upgradeUnit(x);
  }
  if (x.type === "double" || x.type === "list") return x;
  return createSimpleUnit(doubleVector(asDouble(x).data.slice()), firstInteger(getAttr(x, "unit")));
}
