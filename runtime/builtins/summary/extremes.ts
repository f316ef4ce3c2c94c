/** `max`, `min`, `range`, `pmax` and `pmin`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { Formula } from "../arithmetic/loops.ts";
import { compareStrings } from "../sorting/collation.ts";
import { declareSummary, invalidType } from "./group.ts";
import { missingResult } from "./sums.ts";

/** 1 for the maximum and -1 for the minimum. */
type Sign = 1 | -1;

/** Whether the scans since it was cleared have met an element that counts. */
let found = false;

/** The largest of `sign * element`. */
function scanDoubles(data: Float64Array, sign: Sign, skipNa: boolean): number {
  let best = -Infinity, skipped = 0;
  for (let i = 0; i < data.length; i++) {
    const value = sign * data[i];
    if (value <= best) continue;
    if (value === value) best = value;
    else if (skipNa) skipped++;
    else return missingResult(data, i, data.length, 1);
  }
  if (skipped < data.length) found = true;
  return best;
}

function scanIntegers(data: Int32Array, sign: Sign, skipNa: boolean): number {
  let best = NA_INTEGER;
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    if (value !== NA_INTEGER) best = Math.max(best, Math.imul(sign, value));
    else if (!skipNa) return r.naReal();
  }
  if (best === NA_INTEGER) return -Infinity;
  found = true;
  // The caller multiplies by the sign again, which must not make -0 of an integer.
  return best === 0 ? sign * 0 : best;
}

function scan(x: r.NumericVector, sign: Sign, skipNa: boolean): number {
  if (x.store === null && (x.first !== NA_INTEGER || x.type === "double")) {
    found = true;
    return Math.max(sign * x.first, sign * r.numberAt(x, x.length - 1));
  }
  return x.type === "double" ? scanDoubles(x.data, sign, skipNa) : scanIntegers(x.data, sign, skipNa);
}

const compareElements = (a: NonNullable<r.StringElement>, b: NonNullable<r.StringElement>) =>
  compareStrings(r.getText(a), r.getText(b));

function extremeString(values: RValue[], sign: Sign, skipNa: boolean): RValue {
  let best: r.StringElement = null;
  for (const x of values) {
    for (const text of r.asCharacter(x).data) {
      if (text === null && !skipNa) return r.string(null);
      if (text !== null && (best === null || sign * compareElements(text, best) > 0)) best = text;
    }
  }
  if (best === null) r.warn("no non-missing arguments, returning NA");
  return r.string(best);
}

function extreme(values: RValue[], sign: Sign, skipNa: boolean): RValue {
  let doubles = false, strings = false;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (x.type === "double") doubles = true;
    else if (x.type === "character") strings = true;
    else if (x.type !== "integer" && x.type !== "logical" && x.type !== "NULL") throw invalidType(x);
  }
  if (strings) return extremeString(values, sign, skipNa);
  let best = -Infinity;
  found = false;
  for (let i = 0; i < values.length; i++) {
    if (values[i].type === "NULL") continue;
    const value = scan(values[i] as r.NumericVector, sign, skipNa);
    if (value > best || (value !== value && !r.isNaReal(best))) best = value;
  }
  if (best !== best) return doubles ? r.double(best) : r.integer(NA_INTEGER);
  if (found) return doubles ? r.double(sign * best) : r.integer(sign * best);
  r.warn(`no non-missing arguments to ${sign > 0 ? "max; returning -Inf" : "min; returning Inf"}`);
  return r.double(sign * best);
}

declareSummary("max", (values, skipNa) => extreme(values, 1, skipNa));
declareSummary("min", (values, skipNa) => extreme(values, -1, skipNa));

primitive("range", "..., na.rm = FALSE", [arg.dots, arg.value], ({ values, names }, naRm) => {
  const x = values[0];
  if (values.length === 1 && names === null && r.isNumeric(x) && !r.isObject(x) && x.length > 0) {
    const skipNa = r.firstLogical(naRm) !== 0;
    found = false;
    const low = -scan(x, -1, skipNa), high = scan(x, 1, skipNa);
    if (found && low === low) return x.type === "double" ? r.doubleVector([low, high]) : r.integerVector([low, high]);
  }
  return r.callNamed("range.default", [...values, naRm], [...names ?? values.map(() => ""), "na.rm"]);
}, { dispatch: "Summary" });

/** Per sign: keeping NA, then skipping it. A missing value replaces another, as in GNU R. */
function parallelFormulas(operands: "double" | "stored", missing: (name: string) => string): Formula[] {
  return [">", "<"].flatMap((beats) => [
    new Formula(operands, `out[i] = ${missing("b")} ? b : ${missing("a")} ? a : b ${beats} a ? b : a;`),
    new Formula(operands, `out[i] = ${missing("a")} ? b : ${missing("b")} ? a : b ${beats} a ? b : a;`),
  ]);
}

const PARALLEL_DOUBLES = parallelFormulas("double", (name) => `${name} !== ${name}`);
const PARALLEL_INTEGERS = parallelFormulas("stored", (name) => `${name} === NA`);

function parallelStrings(values: RValue[], n: number, sign: Sign, skipNa: boolean): RValue {
  const columns = values.map((x) => r.asCharacter(x).data), out = r.newArray<r.StringElement>(n, null);
  for (let i = 0; i < n; i++) {
    out[i] = columns.map((column) => column[i % column.length]).reduce((a, b) => {
      if (a === null || b === null) return skipNa ? a ?? b : null;
      return sign * compareElements(b, a) > 0 ? b : a;
    });
  }
  return r.characterVector(out);
}

function parallelExtreme(values: RValue[], sign: Sign, naRm: RValue): RValue {
  const skipNa = r.firstLogical(naRm);
  if (skipNa === NA_INTEGER) throw new RError("invalid 'na.rm' value");
  if (values.length === 0) throw new RError("no arguments");
  let type: r.VectorType = "integer", n = 0, empty = false;
  for (const x of values) {
    if (!r.isNumeric(x) && x.type !== "character" && x.type !== "NULL") throw new RError("invalid input type");
    if (x.type !== "NULL") type = r.commonType(type, x.type);
    n = Math.max(n, x.length);
    empty ||= x.length === 0;
  }
  if (values.length === 1) return values[0];
  if (empty) return r.allocVector(type, 0);
  for (const x of values) {
    if (n % r.lengthOf(x) === 0) continue;
    r.warn("an argument will be fractionally recycled");
    break;
  }
  if (type === "character") return parallelStrings(values, n, sign, skipNa === 1);
  const result = r.allocUnset(type === "double" ? "double" : "integer", n);
  const formula = (type === "double" ? PARALLEL_DOUBLES : PARALLEL_INTEGERS)[1 - sign + skipNa];
  for (let i = 1; i < values.length; i++) {
    formula.run(result.data, i === 1 ? values[0] as r.NumericVector : result, values[i] as r.NumericVector);
  }
  return result;
}

/** Adds the attributes of `first` that fit, as `mostattributes<-` does. */
function withAttributesOf(result: RValue, first: RValue): RValue {
  if (first.attrs === null || result === first) return result;
  if (r.lengthOf(first) !== r.lengthOf(result)) return r.copyMostAttributes(result, first);
  result.attrs = first.attrs;
  return result;
}

const isPlain = (x: RValue): boolean => (r.isAtomic(x) || x.type === "NULL") && !r.isObject(x);

for (const [name, sign] of [["pmax", 1], ["pmin", -1]] as const) {
  const params = [arg.dots, arg.value] as const;
  builtin(`${name}.int`, "..., na.rm = FALSE", params, (dots, naRm) => parallelExtreme(dots.values, sign, naRm));
  builtin(name, "..., na.rm = FALSE", params, ({ values }, naRm) => {
    if (!values.every(isPlain)) {
      return r.callNamed(".parallelExtreme", [r.list(values.slice()), r.bool(sign > 0), naRm]);
    }
    return withAttributesOf(parallelExtreme(values, sign, naRm), values[0]);
  });
}
