/**
 * Finding a name among many. A long vector of names that is searched often gets a table, so that a named list serves
 * as a dictionary. Names are attribute values, which never change.
 */
import { getText, getTexts, indexOfText, newIntegers, type RString, type StringElement } from "../../values/mod.ts";
import { locateStrings } from "../matching/string_hashing.ts";

type Names = readonly StringElement[];

/** Searching beats a table until the names are this many, and have been searched this often. */
const SHORTEST_TABULATED = 48, MOST_SEARCHES = 12;

const tables = new WeakMap<Names, Map<RString, number> | number>();

function tableOf(names: Names): Map<RString, number> {
  const table = new Map<RString, number>();
  for (let i = names.length - 1; i >= 0; i--) table.set(getText(names[i]), i);
  return table;
}

/** The first position of `name`, from 0, or -1. `searches` is how many the caller is about to make. */
export function offsetOfExactName(names: Names, name: string, searches = 1): number {
  if (names.length < SHORTEST_TABULATED) return indexOfText(names, name);
  let known = tables.get(names) ?? 0;
  if (typeof known === "number") {
    tables.set(names, known = known + searches > MOST_SEARCHES ? tableOf(names) : known + 1);
  }
  return typeof known === "number" ? indexOfText(names, name) : known.get(name) ?? -1;
}

/** Passes what is known of `names` to `longer`, which starts with them. */
export function extendLookup(names: Names, longer: Names): void {
  const known = names.length < SHORTEST_TABULATED ? undefined : tables.get(names);
  if (known === undefined) return;
  tables.delete(names);
  tables.set(longer, known);
  if (typeof known === "number") return;
  for (let i = names.length; i < longer.length; i++) {
    const text = getText(longer[i]);
    if (!known.has(text)) known.set(text, i);
  }
}

/** From this many names on, one search for all that are wanted beats a `Map`. */
export const SHORTEST_BULK_SEARCH = 1 << 15;

/** The first position, from 1, of each of `wanted` among `names`; 0 for none, as for NA and `""`. */
export function positionsOfNames(names: Names, wanted: Names): Int32Array {
  const positions = newIntegers(wanted.length);
  locateStrings(getTexts(wanted), getTexts(names), positions);
  for (let i = 0; i < wanted.length; i++) if (!wanted[i]) positions[i] = 0;
  return positions;
}
