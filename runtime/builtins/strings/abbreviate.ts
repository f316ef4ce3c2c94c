/** Shortening one name, as `?abbreviate` describes. Keeping the results distinct is in `library/base/strings.R`. */
import { arg, builtin, getStrings, isAscii, warn } from "../../api.ts";
import { mapStrings } from "./text.ts";

const isSpace = (character: string | undefined) => character !== undefined && /\s/.test(character);
const isLower = (character: string) => /\p{Ll}/u.test(character);
const isVowel = (character: string) => /[aeiouø]/.test(character.normalize("NFD")[0]);

/** What to drop, in turn, and whether only at the end of a word. The first letter of a word always stays. */
const PASSES: readonly (readonly [droppable: (character: string) => boolean, lastOnly: boolean])[] = [
  [isVowel, true],
  [isVowel, false],
  [isLower, true],
  [isLower, false],
  [(character) => !isSpace(character), false],
];

function shorten(name: string, length: number, useClasses: boolean): string {
  const characters = Array.from(name.trim());
  if (characters.length < length) return characters.join("");
  const spaces = characters.filter(isSpace).length;
  for (const [droppable, lastOnly] of useClasses ? PASSES : PASSES.slice(-1)) {
    for (let i = characters.length - 1; i > 0 && characters.length - spaces > length; i--) {
      const endsWord = i === characters.length - 1 || isSpace(characters[i + 1]);
      if (droppable(characters[i]) && !isSpace(characters[i - 1]) && (endsWord || !lastOnly)) characters.splice(i, 1);
    }
  }
  return (characters.length > length ? characters.filter((character) => !isSpace(character)) : characters).join("");
}

builtin(".shortenNames", "x, minlength, use.classes", [arg.character, arg.int, arg.flag], (x, length, useClasses) => {
  if (getStrings(x).some((name) => name !== null && !isAscii(name) && name.length > length)) {
    warn("abbreviate used with non-ASCII chars");
  }
  return mapStrings(x, (name) => shorten(name, length, useClasses));
});
