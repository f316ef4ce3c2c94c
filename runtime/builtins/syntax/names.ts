/** `make.names` and `make.unique`. */
import * as v from "../../api.ts";
import { arg, builtin, RError, type RString } from "../../api.ts";
import { isNamePart, isSyntacticName, startsName } from "../../syntax/names.ts";
import { locateStrings } from "../matching/string_hashing.ts";

const isDigit = (code: number) => code >= 48 && code <= 57;

/** Appends a counter to each repeat, skipping any name that is taken. */
export function makeUnique(names: readonly RString[], separator: string): RString[] {
  const stems = names.map((name) => name ?? "NA"), firsts = v.newIntegers(names.length), result = names.slice();
  locateStrings(stems, stems, firsts);
  // Only a name that ends in a digit can clash, and with a separator that does not, two new names never do.
  const mayClash = (stem: string) => isDigit(stem.charCodeAt(stem.length - 1)) && stem.includes(separator);
  const areApart = separator !== "" && !isDigit(separator.charCodeAt(separator.length - 1));
  const lastSuffix = v.newIntegers(names.length + 1);
  let taken: Set<string> | undefined;
  for (let i = 0; i < names.length; i++) {
    if (firsts[i] === i + 1) continue;
    taken ??= new Set(stems.filter(mayClash));
    let name: string;
    do name = stems[i] + separator + ++lastSuffix[firsts[i]]; while (taken.size > 0 && taken.has(name));
    if (!areApart) taken.add(name);
    result[i] = name;
  }
  return result;
}

function makeName(text: string, allowUnderscore: boolean): string {
  if (allowUnderscore && isSyntacticName(text)) return text;
  let name = startsName(text) ? "" : "X";
  for (const character of text) {
    name += isNamePart(character.codePointAt(0)!) && (allowUnderscore || character !== "_") ? character : ".";
  }
  return isSyntacticName(name) ? name : `${name}.`;
}

builtin(
  "make.names",
  "names, unique = FALSE, allow_ = TRUE",
  [arg.value, arg.flag, arg.logical],
  (names, unique, allowUnderscore) => {
    if (allowUnderscore === v.NA_INTEGER) throw new RError("invalid 'allow_' value");
    const given = v.getStrings(v.asCharacter(v.isObject(names) ? v.callNamed("as.character", [names]) : names));
    const made: RString[] = given.map((name, i) => {
      if (v.hasInvalidBytes(v.requireCharacters(name ?? ""))) throw new RError(`invalid multibyte string ${i + 1}`);
      return makeName(v.getNativeText(name) ?? "NA", allowUnderscore !== 0);
    });
    if (!unique) return v.characterVector(v.toNativeElements(made));
    // Names that needed no change have first claim.
    const positions = [...given.keys()];
    const order = positions.filter((i) => made[i] === given[i]).concat(positions.filter((i) => made[i] !== given[i]));
    if (new Set(made).size < made.length) {
      const ranked = v.characterVector(v.toNativeElements(order.map((i) => made[i])));
      v.getStrings(v.asCharacter(v.callNamed("make.unique", [ranked]))).forEach((name, rank) =>
        made[order[rank]] = name
      );
    }
    return v.characterVector(v.toNativeElements(made));
  },
);

builtin("make.unique", 'names, sep = "."', [arg.value, arg.value], (names, sep) => {
  if (names.type !== "character") throw new RError("'names' must be a character vector");
  if (sep.type !== "character" || sep.length !== 1) throw new RError("'sep' must be a character string");
  const texts = v.getStrings(names), unique = makeUnique(texts, v.stringAt(sep, 0) ?? "NA");
  return v.characterVector(unique.map((name, i) => name === texts[i] ? names.data[i] : v.toNativeElement(name)));
});
