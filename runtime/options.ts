/** The table behind `options()`. */
import {
  firstInteger,
  firstLogical,
  firstString,
  NA_INTEGER,
  NULL,
  numberStyle,
  retain,
  type RValue,
} from "./values/mod.ts";

export const optionTable = new Map<string, RValue>();
const watchers = new Map<string, (value: RValue) => void>();

/** The option's value, or `NULL`. */
export function getOption(name: string): RValue {
  return optionTable.get(name) ?? NULL;
}

/** Stores a value that has been validated; `NULL` removes the option. */
export function setOption(name: string, value: RValue): void {
  if (value === NULL) optionTable.delete(name);
  else optionTable.set(name, retain(value));
  watchers.get(name)?.(value);
}

/** Lets hot code keep its own copy of an option. One watcher per option. */
export function watchOption(name: string, watcher: (value: RValue) => void): void {
  watchers.set(name, watcher);
}

export function integerOption(name: string, fallback: number): number {
  const value = firstInteger(getOption(name));
  return value === NA_INTEGER ? fallback : value;
}

export function flagOption(name: string): boolean {
  return firstLogical(getOption(name)) === 1;
}

watchOption("scipen", () => numberStyle.scipen = integerOption("scipen", 0));
watchOption("OutDec", (value) => numberStyle.decimalMark = firstString(value) ?? ".");

export function stringOption(name: string, fallback: string): string {
  return firstString(getOption(name)) ?? fallback;
}
