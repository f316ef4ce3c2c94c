/** Finds the simplest type that holds every string of a vector. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RString, type RValue } from "../../api.ts";
import { losesAccuracy, parseComplex, parseDouble, parseInteger } from "./numbers.ts";

export type Numerals = "allow.loss" | "warn.loss" | "no.loss";

const TRUTH = new Map([["T", 1], ["TRUE", 1], ["F", 0], ["FALSE", 0]]);

function isBlank(text: RString): text is null {
  return text === null || !(text.charCodeAt(0) > 32) && text.trim() === "";
}

function asIntegers(strings: readonly RString[], parse: (text: string) => number | undefined): Int32Array | null {
  if (!isBlank(strings[0] ?? null) && parse(strings[0]!) === undefined) return null;
  const data = r.newIntegers(strings.length);
  for (let i = 0; i < strings.length; i++) {
    const text = strings[i], value = isBlank(text) ? NA_INTEGER : parse(text);
    if (value === undefined) return r.recycle(data), null;
    data[i] = value;
  }
  return data;
}

function asDoubles(strings: readonly RString[], mark: string, numerals: Numerals): Float64Array | null {
  const data = r.newDoubles(strings.length);
  for (let i = 0; i < strings.length; i++) {
    const text = strings[i];
    if (isBlank(text)) {
      data[i] = r.naReal();
      continue;
    }
    const value = parseDouble(text, mark);
    if (value === undefined || numerals === "no.loss" && losesAccuracy(text)) return r.recycle(data), null;
    if (numerals === "warn.loss" && losesAccuracy(text)) {
      r.warn(`accuracy loss in conversion from "${text}" to numeric`);
    }
    data[i] = value;
  }
  return data;
}

function asComplexes(strings: readonly RString[], mark: string): Float64Array | null {
  if (strings.some((text) => !isBlank(text) && parseComplex(text, mark) === undefined)) return null;
  const data = r.newDoubles(2 * strings.length).fill(r.naReal());
  strings.forEach((text, i) => isBlank(text) || data.set(parseComplex(text, mark)!, 2 * i));
  return data;
}

export function convertStrings(
  elements: readonly r.StringElement[],
  missing: readonly RString[],
  mark: string,
  numerals: Numerals,
  tryLogical = true,
): RValue {
  const given = r.getTexts(elements);
  const strings = !missing.some((text) => given.includes(text))
    ? given
    : given.map((text) => missing.includes(text) ? null : text);
  const logicals = asIntegers(strings, (text) => tryLogical ? TRUTH.get(text) : undefined);
  if (logicals !== null) return r.logicalVector(logicals);
  const integers = asIntegers(strings, parseInteger);
  if (integers !== null) return r.integerVector(integers);
  const doubles = asDoubles(strings, mark, numerals);
  if (doubles !== null) return r.doubleVector(doubles);
  const isTooLong = numerals === "no.loss" && strings.some((text) => text !== null && losesAccuracy(text));
  const complexes = isTooLong ? null : asComplexes(strings, mark);
  if (complexes !== null) return r.complexVector(complexes);
  const first = strings.find((text) => !isBlank(text) && parseDouble(text, mark) === undefined);
  if (first && r.hasInvalidBytes(first) && /^\p{Surrogate}/u.test(first)) {
    throw new RError(`invalid multibyte string at '${r.spellInvalidBytes(first)}'`);
  }
  return r.characterVector(given === elements ? strings.slice() : elements.map((element, i) => strings[i] && element));
}
