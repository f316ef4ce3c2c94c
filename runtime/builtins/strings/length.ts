/** Measuring strings and testing their ends. */
import * as r from "../../api.ts";
import { arg, builtin, type CharacterVector, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { countCharacters, hasSurrogates, mapStrings, recycledAt, requireValidText, textParam } from "./text.ts";
import { displayWidth } from "../format/width.ts";

type Measure = "chars" | "bytes" | "width";

const measureParam = arg.custom((x): Measure => {
  const given = x.type === "character" && x.length > 0 ? r.stringAt(x, 0) : null;
  if (given === "chars") return given;
  const measure = (["bytes", "chars", "width"] as const).find((name) => given && name.startsWith(given));
  if (measure === undefined) throw r.invalidArgument("type");
  return measure;
});

function stringsToMeasure(x: RValue, caller: string): CharacterVector {
  if (x.type === "character") return x;
  if (x.type === "environment") throw new RError("environments cannot be coerced to other types");
  if (r.isFactor(x)) throw new RError(`'${caller}()' requires a character vector`);
  return r.asCharacter(x);
}

function sizeAt(x: CharacterVector, index: number, measure: Measure, allowNA: boolean): number {
  const text = r.stringAt(x, index)!;
  if (measure === "bytes") return r.countBytes(r.getStringElement(x, index)!);
  if (!hasSurrogates(text)) return measure === "chars" ? text.length : displayWidth(text);
  if (!r.hasInvalidBytes(text) && !r.hasOpaqueBytes(text)) {
    return measure === "chars" ? countCharacters(text) : displayWidth(text);
  }
  if (allowNA) return NA_INTEGER;
  if (!r.hasOpaqueBytes(text)) throw new RError(`invalid multibyte string, element ${index + 1}`);
  if (measure === "width") throw new RError(`width is not computable in "bytes" encoding, element ${index + 1}`);
  throw new RError(`number of characters is not computable in "bytes" encoding, element ${index + 1}`);
}

builtin(
  "nchar",
  'x, type = "chars", allowNA = FALSE, keepNA = NA',
  [arg.value, measureParam, arg.logical, arg.logical],
  (x, measure, allowNA, keepNA) => {
    if (r.isObject(x)) {
      const result = r.tryDispatch("nchar", [x, r.string(measure), r.logical(allowNA), r.logical(keepNA)]);
      if (result !== undefined) return result;
    }
    const strings = stringsToMeasure(x, "nchar");
    const missing = keepNA === 1 || (keepNA === NA_INTEGER && measure !== "width") ? NA_INTEGER : 2;
    if (strings.length === 1 && x.attrs === null) {
      return r.integer(r.stringAt(strings, 0) === null ? missing : sizeAt(strings, 0, measure, allowNA === 1));
    }
    const result = r.allocInteger(strings.length), sizes = result.data, texts = strings.data;
    for (let i = 0; i < sizes.length; i++) {
      sizes[i] = texts[i] === null ? missing : sizeAt(strings, i, measure, allowNA === 1);
    }
    return r.copyShape(result, x);
  },
);

primitive("nzchar", "x, keepNA = FALSE", [arg.value, arg.logical], (x, keepNA) => {
  const strings = stringsToMeasure(x, "nzchar"), missing = keepNA === 1 ? NA_INTEGER : 1;
  if (strings.length === 1 && x.attrs === null) {
    const text = r.stringAt(strings, 0);
    return r.logical(text === null ? missing : text === "" ? 0 : 1);
  }
  const result = r.allocLogical(strings.length), flags = result.data, texts = strings.data;
  for (let i = 0; i < flags.length; i++) flags[i] = texts[i] === null ? missing : texts[i] === "" ? 0 : 1;
  return result;
});

function hasAffix(text: r.RString, affix: r.RString, atStart: boolean): number {
  if (text === null || affix === null) return NA_INTEGER;
  if (affix.length > text.length) return 0;
  for (let i = 0, at = atStart ? 0 : text.length - affix.length; i < affix.length; i++) {
    if (text.charCodeAt(at + i) !== affix.charCodeAt(i)) return 0;
  }
  return 1;
}

function testAffixes(x: RValue, affixes: RValue, atStart: boolean): RValue {
  if (x.type !== "character" || affixes.type !== "character") throw new RError("non-character object(s)");
  const length = x.length && affixes.length && Math.max(x.length, affixes.length);
  if (length === 1) return r.logical(hasAffix(r.stringAt(x, 0), r.stringAt(affixes, 0), atStart));
  const result = r.allocLogical(length), flags = result.data, texts = r.getStrings(x), ends = r.getStrings(affixes);
  for (let i = 0; i < length; i++) flags[i] = hasAffix(recycledAt(texts, i), recycledAt(ends, i), atStart);
  return result;
}

builtin("startsWith", "x, prefix", [arg.value, arg.value], (x, prefix) => testAffixes(x, prefix, true));
builtin("endsWith", "x, suffix", [arg.value, arg.value], (x, suffix) => testAffixes(x, suffix, false));

function trimToWidth(text: string, width: number): string {
  if (r.isAscii(text) && displayWidth(text) === text.length) return text.slice(0, width);
  let end = 0;
  for (const character of text) {
    if ((width -= displayWidth(character)) < 0) break;
    end += character.length;
  }
  return text.slice(0, end);
}

builtin("strtrim", "x, width", [textParam, arg.integers], (x, width) => {
  if (x.length === 0) return x;
  const widths = width.data;
  if (
    widths.length === 0 || (widths.length < x.length && x.length % widths.length !== 0) || widths.some((w) => w < 0)
  ) {
    throw r.invalidArgument("width");
  }
  return mapStrings(
    x,
    (text, i, element) =>
      r.withDeclarationOf(r.detachPart(trimToWidth(requireValidText(text), widths[i % widths.length]), text), element),
    width,
  );
});
