import { builtin, detachPart, isAscii, RError, withDeclarationOf } from "../../api.ts";
import { flattened, MOST_CONCATENATED, sharedBuilder } from "../strings/builder.ts";
import { toLower, toUpper } from "../strings/case.ts";
import { built, mapStrings, textParam, unitsAt } from "../strings/text.ts";
import type { Match } from "../../operations/regex/match.ts";
import {
  checkSubject,
  firstParam,
  fromBytewise,
  hasBytesElement,
  patternOf,
  subjectAt,
  switchParam as on,
} from "./inputs.ts";
import type { Pattern } from "../../operations/regex/pattern.ts";

type Piece = string | { readonly group: number; readonly recase: ((text: string) => string) | null };

interface Replacement {
  readonly text: string;
  readonly pieces: readonly Piece[];
  /** The same for `String.replace`, if it can be said there. */
  readonly native: string | null;
  /** What every match becomes, if no group is used. */
  readonly constant: string | null;
}

function parseReplacement(text: string, { dialect, groupNames }: Pattern): Replacement {
  const pieces: Piece[] = [];
  let recase = null;
  for (const [piece, escape] of dialect === "fixed" ? [[text]] : text.matchAll(/\\([^]?)|[^\\]+/g)) {
    if (escape === undefined) pieces.push(piece);
    else if (escape >= "1" && escape <= "9") {
      Number(escape) <= groupNames.length && pieces.push({ group: +escape, recase });
    } else if (dialect === "perl" && /[ULE]/.test(escape)) {
      recase = escape === "U" ? toUpper : escape === "L" ? toLower : null;
    } else pieces.push(escape);
  }
  const native = pieces.some((piece) => typeof piece !== "string" && piece.recase)
    ? null
    : pieces.map((piece) => typeof piece === "string" ? piece.replaceAll("$", "$$$$") : `$0${piece.group}`).join("");
  return {
    text,
    pieces,
    native,
    constant: pieces.every((piece) => typeof piece === "string") ? pieces.join("") : null,
  };
}

const lastReplacements = new WeakMap<Pattern, Replacement>();

function replacementFor(pattern: Pattern, text: string): Replacement {
  let replacement = lastReplacements.get(pattern);
  if (replacement?.text !== text) lastReplacements.set(pattern, replacement = parseReplacement(text, pattern));
  return replacement;
}

function instantiate({ pieces }: Replacement, match: Match): string {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    else text += piece.recase === null ? match[piece.group] ?? "" : piece.recase(match[piece.group] ?? "");
  }
  return text;
}

function replaceFirst(text: string, pattern: Pattern, replacement: Replacement): string {
  if (pattern.literal !== null) return text.replace(pattern.literal, replacement.native!);
  const match = pattern.findFirst(text);
  if (match === null) return text;
  const rest = text.slice(match.index + match[0].length);
  return text.slice(0, match.index) + instantiate(replacement, match) + rest;
}

function replaceLiterals(text: string, literal: string, replacement: string): string {
  let at = text.indexOf(literal), copied = 0;
  if (at < 0) return text;
  const builder = sharedBuilder();
  for (; at >= 0; at = text.indexOf(literal, copied = at + literal.length)) {
    builder.add(text, copied, at);
    builder.add(replacement);
  }
  builder.add(text, copied);
  return builder.take();
}

function replaceAll(text: string, pattern: Pattern, replacement: Replacement): string {
  if (pattern.literal && replacement.constant !== null) {
    return replaceLiterals(text, pattern.literal, replacement.constant);
  }
  const regExp = pattern.canBeEmpty || replacement.native === null ? null : pattern.tryGetRegExp(text);
  if (regExp !== null) return text.replace(regExp, replacement.native!);
  const search = pattern.createSearch(text);
  let result = "", copied = 0, lastEnd = -1;
  for (let from = 0, match; (match = search(from, pattern.resumedContext)) !== null;) {
    const end = match.index + match[0].length;
    // An empty match right after another match is not replaced.
    if (end > lastEnd) {
      result += text.slice(copied, match.index) + instantiate(replacement, match);
      copied = lastEnd = end;
    }
    if (end === text.length) break;
    from = match[0] === "" ? end + unitsAt(text, end) : end;
  }
  return result + text.slice(copied);
}

for (const [name, replace] of [["sub", replaceFirst], ["gsub", replaceAll]] as const) {
  builtin(
    name,
    "pattern, replacement, x, ignore.case = FALSE, perl = FALSE, fixed = FALSE, useBytes = FALSE",
    [firstParam, firstParam, textParam, on, on, on, on],
    (given, template, x, ignoreCase, perl, fixed, useBytes) => {
      const hasBytes = hasBytesElement(given, template, x), bytewise = useBytes || hasBytes;
      const pattern = patternOf(given, ignoreCase, perl, fixed, bytewise);
      if (pattern === null) return mapStrings(x, () => null);
      if (fixed && pattern.literal === "") throw new RError("zero-length pattern");
      const text = subjectAt(template, 0, bytewise), replacement = text === null ? null : replacementFor(pattern, text);
      if (text !== null && checkSubject(text, 0, pattern.dialect) !== null) {
        throw new RError("'replacement' is invalid");
      }
      const isFlat = replace === replaceAll && pattern.literal && replacement?.constant !== null;
      const flattens = x.length > MOST_CONCATENATED && !isFlat;
      return built(mapStrings(x, (_, i, original) => {
        const subject = subjectAt(x, i, bytewise)!, errorMessage = checkSubject(subject, i, pattern.dialect);
        if (errorMessage !== null) throw new RError(errorMessage);
        if (replacement === null) return pattern.test(subject) ? null : original;
        const joined = replace(subject, pattern, replacement), result = flattens ? flattened(joined) : joined;
        if (result === subject) return original;
        if (bytewise) return fromBytewise(result, hasBytes ? "bytes" : "unknown");
        return fixed && isAscii(text!)
          ? withDeclarationOf(detachPart(result, subject), original)
          : detachPart(result, subject);
      }));
    },
  );
}
