/** The constants of R's serialization format ("R Internals", section 1.8). */
import type { Dots, RPromise, RValue } from "../../api.ts";

export const Code = {
  nil: 0,
  symbol: 1,
  pairlist: 2,
  closure: 3,
  environment: 4,
  promise: 5,
  language: 6,
  special: 7,
  builtin: 8,
  char: 9,
  logical: 10,
  integer: 13,
  double: 14,
  complex: 15,
  character: 16,
  "...": 17,
  list: 19,
  expression: 20,
  bytecode: 21,
  externalptr: 22,
  weakref: 23,
  raw: 24,
  S4: 25,
  altrep: 238,
  pairlistWithAttributes: 239,
  languageWithAttributes: 240,
  baseEnv: 241,
  emptyEnv: 242,
  sharedCellUse: 243,
  sharedCellDefinition: 244,
  persistent: 247,
  packageEnv: 248,
  namespace: 249,
  baseNamespace: 250,
  missingArgument: 251,
  unbound: 252,
  globalEnv: 253,
  null: 254,
  reference: 255,
} as const;

/** The bits of an item's first word, above its code. */
export const Flag = {
  object: 1 << 8,
  attributes: 1 << 9,
  tag: 1 << 10,
  missing: 1 << 12,
  bytes: 1 << 13,
  latin1: 1 << 14,
  utf8: 1 << 15,
  S4: 1 << 16,
  ascii: 1 << 18,
  lockedBinding: 1 << 26,
  activeBinding: 1 << 27,
} as const;

export const packVersion = (major: number, minor: number, patch: number): number => major << 16 | minor << 8 | patch;
export const versionText = (packed: number): string => `${packed >> 16}.${packed >> 8 & 255}.${packed & 255}`;

/** A lazy-load database keeps an environment's variables in a list, where a pairlist stands in for `...` or a promise. */
export const bindingBehind = new WeakMap<RValue, Dots | RPromise>();

/** `hex` is ASCII with exact, hexadecimal doubles. */
export type Format = "xdr" | "binary" | "ascii" | "hex";
