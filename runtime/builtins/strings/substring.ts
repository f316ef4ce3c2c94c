import * as r from "../../api.ts";
import { arg, builtin, type CharacterVector, type IntegerVector, NA_INTEGER, RError, type RString } from "../../api.ts";
import { textsByRow } from "./sharing.ts";
import {
  advance,
  built,
  countCharacters,
  hasSurrogates,
  keepAttributes,
  mapStrings,
  recycledAt,
  requireValidText,
  textParam,
} from "./text.ts";

/** Taking a long string apart piece by piece must not scan it for each piece. */
let lastPlainText = "";
const WORTH_REMEMBERING = 64;

function isPlain(text: string): boolean {
  if (text.length < WORTH_REMEMBERING) return !hasSurrogates(text);
  if (text !== lastPlainText && hasSurrogates(text)) return false;
  lastPlainText = text;
  return true;
}

export function slice(element: r.StringElement, first: number, last: number): r.StringElement {
  if (typeof element === "string" || element === null) return sliceText(element, first, last);
  return r.withEncodingOf(sliceText(element.text, first, last), element);
}

function sliceText(text: RString, first: number, last: number): RString {
  if (text === null || first === NA_INTEGER || last === NA_INTEGER) return null;
  if (first < 1) first = 1;
  if (last < first) return "";
  if (isPlain(text)) return first === last ? text.charAt(first - 1) : r.detachPart(text.slice(first - 1, last), text);
  const start = advance(text, 0, first - 1), end = advance(text, start, last - first + 1);
  if (r.hasEscapedBytes && r.hasInvalidBytes(text.slice(0, end))) requireValidText(text);
  return r.detachPart(text.slice(start, end), text);
}

function checkBounds(x: CharacterVector, firsts: IntegerVector, lasts: IntegerVector): void {
  if (x.length > 0 && (firsts.length === 0 || lasts.length === 0)) throw new RError("invalid substring arguments");
}

function slices(x: CharacterVector, firsts: IntegerVector, lasts: IntegerVector, length: number): CharacterVector {
  checkBounds(x, firsts, lasts);
  if (length === 1) {
    return built(
      keepAttributes(r.string(slice(r.getStringElement(x, 0), r.numberAt(firsts, 0), r.numberAt(lasts, 0))), x),
    );
  }
  const texts = x.data, from = firsts.data, to = lasts.data;
  const sliceAt = (i: number) => slice(recycledAt(texts, i), recycledAt(from, i), recycledAt(to, i));
  // A single text is being taken apart, and its pieces cost less to cut than to look up.
  const pieces = textsByRow(length, x.length === 1 ? null : [x, firsts, lasts], sliceAt);
  const result = built(r.characterVector(pieces));
  return length === x.length ? keepAttributes(result, x) : result;
}

const toTheEnd = () => r.integer(r.MAX_INTEGER);

/** As in R 4.6, `NULL` stands for the end of the string. */
const lastParam = arg.custom((x) => x === r.NULL ? toTheEnd() : r.asInteger(x));

builtin(
  "substr",
  "x, start, stop",
  [textParam, arg.integers, lastParam],
  (x, firsts, lasts) => slices(x, firsts, lasts, x.length),
);

builtin(
  "substring",
  "text, first, last = 1000000L",
  [textParam, arg.integers, arg.optional(lastParam)],
  (x, firsts, lasts = toTheEnd()) =>
    slices(x, firsts, lasts, x.length && Math.max(x.length, firsts.length, lasts.length)),
);

function overwrite(text: string, first: number, last: number, value: RString): RString {
  if (value === null || first === NA_INTEGER || last === NA_INTEGER) return null;
  first = Math.max(first, 1);
  const plain = isPlain(text) && !hasSurrogates(value);
  const count = Math.min(
    Math.min(last, plain ? text.length : countCharacters(text)) - first + 1,
    plain ? value.length : countCharacters(value),
  );
  if (count <= 0) return text;
  const start = plain ? first - 1 : advance(text, 0, first - 1);
  const end = plain ? start + count : advance(text, start, count);
  return text.slice(0, start) + value.slice(0, advance(value, 0, count)) + text.slice(end);
}

/** The result has the encoding of `element` if `value` is ASCII or has the same, and is otherwise undeclared. */
function overwriteElement(element: NonNullable<r.StringElement>, first: number, last: number, value: r.StringElement) {
  const text = r.getText(element), replacement = r.getText(value);
  const keepsEncoding = r.isAscii(replacement ?? "") || r.getEncoding(element) === r.getEncoding(value);
  if (keepsEncoding) {
    if (r.hasInvalidBytes(text)) requireValidText(text);
    return r.withEncodingOf(overwrite(text, first, last, replacement), r.isAscii(replacement ?? "") ? element : value);
  }
  return r.toNativeElement(overwrite(requireValidText(text), first, last, requireValidText(replacement!)));
}

function replaceSlices(x: r.RValue, firsts: IntegerVector, lasts: IntegerVector | undefined, value: r.RValue) {
  if (x.type !== "character") throw new RError("replacing substrings in a non-character object");
  checkBounds(x, firsts, lasts ??= toTheEnd());
  if (x.length === 0) return x;
  if (value.type !== "character" || value.length === 0) throw new RError("invalid value");
  const from = firsts.data, to = lasts.data, values = value.data;
  return built(
    mapStrings(
      x,
      (_, i, element) => overwriteElement(element, from[i % from.length], to[i % to.length], values[i % values.length]),
      firsts,
      lasts,
      value,
    ),
  );
}

builtin("substr<-", "x, start, stop, value", [arg.value, arg.integers, lastParam, arg.value], replaceSlices);

builtin(
  "substring<-",
  "text, first, last = 1000000L, value",
  [arg.value, arg.integers, arg.optional(lastParam), arg.value],
  replaceSlices,
);

const isBlank = (code: number) => code === 32 || code === 10 || code === 9 || code === 13;

builtin(
  "trimws",
  'x, which = c("both", "left", "right"), whitespace = "[ \\t\\r\\n]"',
  [textParam, arg.optional(arg.choice("both", "left", "right")), arg.optional(arg.string)],
  (x, which, whitespace) => {
    const left = which !== "right", right = which !== "left";
    if (whitespace !== undefined) {
      const drop = (pattern: string, text: r.RValue) =>
        r.callNamed("sub", [r.string(pattern), r.string(""), text, r.FALSE, r.TRUE]);
      const rest = left ? drop(`^${whitespace}+`, x) : x;
      return right ? drop(`${whitespace}+$`, rest) : rest;
    }
    return mapStrings(x, (text, i, element) => {
      if (r.hasInvalidBytes(text)) throw new RError(`input string ${i + 1} is invalid UTF-8`);
      let start = 0, end = text.length;
      while (left && start < end && isBlank(text.charCodeAt(start))) start++;
      while (right && end > start && isBlank(text.charCodeAt(end - 1))) end--;
      return end - start === text.length ? element : r.detachPart(text.slice(start, end), text);
    });
  },
);
