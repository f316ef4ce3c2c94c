/** `sum`, `prod`, `all` and `any`. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { cx, multiply } from "../arithmetic/complex.ts";
import { applyExponentSteps, countExponentSteps, type Extended, WideProduct } from "../arithmetic/extended.ts";
import { missingResult, sumDoubles, sumIntegers, total } from "./sums.ts";

export function declareSummary(name: string, body: (values: RValue[], skipNa: boolean) => RValue): void {
  primitive(name, "..., na.rm = FALSE", [arg.dots, arg.strictFlag], ({ values }, naRm) => {
    const source = values.length === 1 ? r.getPendingSource(values[0]) : null;
    return source?.summarize(values[0] as r.AnyVector, name, naRm) ?? body(values, naRm);
  }, { dispatch: "Summary" });
}

export function invalidType(x: RValue): RError {
  return new RError(`invalid 'type' (${x.type}) of argument`);
}

function widestType(values: RValue[]): "integer" | "double" | "complex" {
  let type: "integer" | "double" | "complex" = "integer";
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (x.type === "complex" || (x.type === "double" && type === "integer")) type = x.type;
    else if (!r.isNumeric(x) && x.type !== "NULL") throw invalidType(x);
  }
  return type;
}

function sumOne(x: r.NumericVector, skipNa: boolean): number {
  const n = x.length;
  if (x.store === null && n > 1) return (x.first + r.numberAt(x, n - 1)) / 2 * n;
  if (x.store === null && x.type === "double") return x.first;
  if (x.type === "double") sumDoubles(x.data, 0, n, 1, skipNa);
  else sumIntegers(x.data, 0, n, 1, skipNa);
  return total.head === total.head ? total.value : skipNa ? NaN : missingResult(x.data, 0, n, 1);
}

/** The interleaved parts of all arguments, without those elements that are to be skipped. */
export function complexTerms(values: RValue[], skipNa: boolean): Float64Array {
  const parts = values.map((x) => r.asComplex(x).data);
  const terms = r.newDoubles(parts.reduce((length, part) => length + part.length, 0));
  let used = 0;
  for (const part of parts) {
    for (let i = 0; i < part.length; i += 2) {
      if (skipNa && (part[i] !== part[i] || part[i + 1] !== part[i + 1])) continue;
      terms[used++] = part[i];
      terms[used++] = part[i + 1];
    }
  }
  return terms.subarray(0, used);
}

function sumComplex(terms: Float64Array): RValue {
  const result = r.allocComplex(1);
  for (const part of [0, 1]) {
    sumDoubles(terms, part, terms.length, 2, false);
    result.data[part] = total.head === total.head ? total.value : missingResult(terms, part, terms.length, 2);
  }
  return result;
}

declareSummary("sum", (values, skipNa) => {
  const type = widestType(values);
  if (type === "complex") return sumComplex(complexTerms(values, skipNa));
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i].type !== "NULL") sum += sumOne(values[i] as r.NumericVector, skipNa);
  }
  if (type === "double") return r.double(sum);
  return sum === sum ? r.count(sum) : r.integer(NA_INTEGER);
});

const LONGEST_IMITATED = 1 << 16;

/** Returns the position of the first factor that needs care. */
function multiplyWhileModerate(product: Extended, data: Float64Array, start: number): number {
  let head = product.head, i = start;
  for (; i < data.length; i++) {
    const next = head * data[i];
    if (!(Math.abs(next) < 1e120 && Math.abs(next) > 1e-120)) break;
    head = next;
  }
  product.set(head);
  return i;
}

function productOf(data: Float64Array, skipNa: boolean): number {
  const product = new WideProduct(), isLong = data.length > LONGEST_IMITATED;
  for (let i = 0; i < data.length; i++) {
    if (isLong && (i = multiplyWhileModerate(product.significand, data, i)) === data.length) break;
    if (data[i] === data[i]) product.multiply(data[i]);
    else if (!skipNa) return missingResult(data, i, data.length, 1);
  }
  return product.value;
}

function multiplyComplex(terms: Float64Array): RValue {
  let product = cx(1, 0), steps = 0;
  const normalize = (re: number, im: number) => {
    const count = countExponentSteps(Math.max(Math.abs(re), Math.abs(im)));
    steps += count;
    return cx(applyExponentSteps(re, -count), applyExponentSteps(im, -count));
  };
  for (let i = 0; i < terms.length; i += 2) {
    product = multiply(normalize(product.re, product.im), normalize(terms[i], terms[i + 1]));
  }
  return r.complex(applyExponentSteps(product.re, steps), applyExponentSteps(product.im, steps));
}

declareSummary("prod", (values, skipNa) => {
  if (widestType(values) === "complex") {
    const terms = complexTerms(values, skipNa);
    if (terms.some(r.isNaReal)) return r.complex(r.naReal(), r.naReal());
    return multiplyComplex(terms);
  }
  let product = 1;
  for (let i = 0; i < values.length; i++) product *= productOf(r.asDouble(values[i]).data, skipNa);
  return r.double(product);
});

/** `decisive` as soon as an element has that value; otherwise NA or its opposite. */
function search(values: RValue[], skipNa: boolean, decisive: number): RValue {
  let missing = false;
  for (let k = 0; k < values.length; k++) {
    const x = values[k];
    if (x.type !== "logical" && x.type !== "integer") {
      if (r.lengthOf(x) === 0) continue;
      r.warn(`coercing argument of type '${x.type}' to logical`);
    }
    const data = r.asLogical(x).data;
    for (let i = 0; i < data.length; i++) {
      if (data[i] === decisive) return r.logical(decisive);
      if (data[i] === NA_INTEGER) missing = true;
    }
  }
  return missing && !skipNa ? r.NA : r.logical(1 - decisive);
}

declareSummary("any", (values, skipNa) => search(values, skipNa, 1));
declareSummary("all", (values, skipNa) => search(values, skipNa, 0));
