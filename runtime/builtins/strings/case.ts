/** Translating characters one for one. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { sharedBuilder } from "./builder.ts";
import { built, mapStrings, textParam } from "./text.ts";

/** Unlike JavaScript's, these mappings ignore context and never turn one character into several. */
export function toUpper(text: string): string {
  const upper = text.toUpperCase();
  if (upper.length === text.length) return upper;
  return Array.from(text, (c) => c.toUpperCase().length === c.length ? c.toUpperCase() : c).join("");
}

export function toLower(text: string): string {
  return r.isAscii(text) ? text.toLowerCase() : Array.from(text, (c) => c.toLowerCase().slice(0, c.length)).join("");
}

/** Lifts `change` to elements. `errorMessage` is for invalid input, and is followed by the element's index. */
function mapCharacters(change: (text: string) => string, errorMessage = "invalid multibyte string") {
  return (text: string, index: number, element: r.StringElement) => {
    if (r.hasInvalidBytes(r.requireCharacters(text))) throw new RError(`${errorMessage} ${index + 1}`);
    return r.withDeclarationOf(change(text), element);
  };
}

const upper = mapCharacters(toUpper), lower = mapCharacters(toLower);

builtin("toupper", "x", [textParam], (x) => built(mapStrings(x, upper)));
builtin("tolower", "x", [textParam], (x) => built(mapStrings(x, lower)));
builtin("casefold", "x, upper = FALSE", [textParam, arg.flag], (x, up) => built(mapStrings(x, up ? upper : lower)));

const specification = arg.custom((x: RValue, name) => {
  const text = x.type === "character" && x.length > 0 ? r.stringAt(x, 0) : null;
  if (text === null) throw r.invalidArgument(name);
  if (r.lengthOf(x) > 1) r.warn(`argument '${name}' has length > 1 and only the first element will be used`);
  return text;
});

function expandRanges(text: string): number[] {
  const characters = Array.from(text), codes: number[] = [];
  for (let i = 0; i < characters.length; i++) {
    const first = characters[i].codePointAt(0)!;
    if (characters[i + 1] === "-" && i + 2 < characters.length) i += 2;
    const last = characters[i].codePointAt(0)!;
    if (last < first) throw new RError(`decreasing range specification ('${characters.slice(i - 2, i + 1).join("")}')`);
    for (let code = first; code <= last; code++) codes.push(code);
  }
  return codes;
}

let lastTranslation: { from: string; to: string; table: (number | undefined)[] } | undefined;

function translationTable(from: string, to: string): (number | undefined)[] {
  if (lastTranslation?.from === from && lastTranslation.to === to) return lastTranslation.table;
  const sources = expandRanges(from), targets = expandRanges(to);
  if (sources.length > targets.length) throw new RError("'old' is longer than 'new'");
  const table: (number | undefined)[] = Array.from({ length: 128 }, (_, code) => code);
  sources.forEach((code, i) => table[code] = targets[i]);
  lastTranslation = { from, to, table };
  return table;
}

function translate(text: string, table: (number | undefined)[]): string {
  const builder = sharedBuilder();
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!, changed = table[code] ?? code;
    if (code > 0xffff) at++;
    builder.addCharacter(changed);
  }
  return builder.take();
}

builtin("chartr", "old, new, x", [specification, specification, textParam], (from, to, x) => {
  const table = translationTable(from, to);
  return built(mapStrings(x, mapCharacters((text) => translate(text, table), "invalid input multibyte string")));
});
