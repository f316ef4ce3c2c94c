/** The order of strings: by code point in the C locale, by ICU elsewhere. In C.UTF-8 the root rules apply. */
import { getCurrentLocale } from "../../host/locales.ts";
import { environmentVariable } from "../../host/process_state.ts";

type Comparison = (a: string, b: string) => number;

/** `undefined` until first needed; `null` for code-point order. */
let collate: Comparison | null | undefined;

/** Makes the next comparison follow the current `LC_COLLATE`. */
export function resetCollation(): void {
  collate = undefined;
}

/** Collates by the rules of the locale `name`, until the next reset. */
export function setCollationLocale(name: string, options: Intl.CollatorOptions = {}): void {
  const language = /^[a-z]{2,3}(_[A-Z]{2})?(?=$|[.@])/.exec(name.replace(/^C\.utf-?8$/i, "en"));
  if (language === null) return void (collate = null);
  // A collator is slow to make and to call, and most scripts compare only ASCII.
  let collator: Comparison | undefined;
  const byIcu: Comparison = (a, b) =>
    (collator ??= new Intl.Collator(language[0].replace("_", "-"), options).compare)(a, b);
  collate = language[0].startsWith("en") && Object.keys(options).length === 0 ? byRootRules(byIcu) : byIcu;
}

/** ASCII as the root rules order it, case aside. The control characters that they ignore are left out. */
const ROOT_ORDER = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

let rootWeights: Uint8Array | undefined;

/** The place of each ASCII character in the root order, from 1; 0 for one that is ignored. */
export function weightsOfAscii(): Uint8Array {
  return rootWeights ??= Uint8Array.from(
    { length: 128 },
    (_, code) => ROOT_ORDER.indexOf(String.fromCharCode(code).toLowerCase()) + 1,
  );
}

function byRootRules(otherwise: Comparison): Comparison {
  const weights = weightsOfAscii();
  return (a, b) => {
    const shorter = Math.min(a.length, b.length);
    let byCase = 0;
    for (let i = 0; i < shorter; i++) {
      const left = a.charCodeAt(i), right = b.charCodeAt(i);
      if ((left | right) > 127 || weights[left] === 0 || weights[right] === 0) return otherwise(a, b);
      if (weights[left] !== weights[right]) return weights[left] - weights[right];
      byCase ||= right - left;
    }
    if (a.length === b.length) return byCase;
    const next = (a.length > shorter ? a : b).charCodeAt(shorter);
    return next > 127 || weights[next] === 0 ? otherwise(a, b) : a.length - b.length;
  };
}

function collation(): Comparison | null {
  if (collate === undefined) {
    // GNU R uses the C library and not ICU while the environment requests C, and there C.UTF-8 sorts by code point.
    const name = getCurrentLocale("LC_COLLATE");
    const requested = environmentVariable("LC_ALL") || environmentVariable("LC_COLLATE");
    setCollationLocale(name.startsWith("C.") && (requested === "C" || requested === "POSIX") ? "C" : name);
  }
  return collate ?? null;
}

export function collatesByCodePoint(): boolean {
  return collation() === null;
}

/** Unlike `<`, this puts surrogate pairs after the whole basic plane. */
export function compareCodePoints(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  for (let i = 0; i < shorter; i++) {
    const left = a.charCodeAt(i), right = b.charCodeAt(i);
    if (left === right) continue;
    return left < 0xd800 || right < 0xd800 ? left - right : a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}

/** Negative, zero or positive as `a` sorts before, with or after `b` in the current locale. */
export function compareStrings(a: string, b: string): number {
  const compare = collation();
  return compare === null ? compareCodePoints(a, b) : compare(a, b);
}
