/** An unboxed scalar is a tag and a number. NaN stands for NA and for anything else that scalar code gives up on. */

/** Or-ing two tags and `INTEGER` gives the type of their sum. A tag of 0 says that there is no number. */
export const LOGICAL = 1, INTEGER = 3, DOUBLE = 7;

/** In place of the tag of a variable: it is to be `NULL`. */
export const EMPTIED = 8;
/** Added to the tag of a variable that was given a constant, which the interpreter would copy before changing. */
export const SHARED = 16;

/** A number if it is known when compiling, or else a JavaScript expression. */
export type Tag = number | string;

export interface Scalar {
  readonly tag: Tag;
  /** A JavaScript expression with no side effect. */
  readonly number: string;
  /** Whether the number is known not to be NaN. Arithmetic passes NaN on, so only its last result is checked. */
  readonly isSound: boolean;
  /** Whether the number is known to have no fraction, though it may be a double. */
  readonly isWhole?: boolean;
}

export function isWhole({ tag, isWhole }: Scalar): boolean {
  return isWhole === true || tag === INTEGER || tag === LOGICAL;
}

/** The tag of an arithmetic result. */
export function combinedTag(...operands: Scalar[]): Tag {
  const tags = operands.map(({ tag }) => tag), unknown = new Set(tags.filter((tag) => typeof tag === "string"));
  if (tags.includes(DOUBLE)) return DOUBLE;
  return unknown.size === 0 ? INTEGER : `(${[...unknown, INTEGER].join(" | ")})`;
}

export function fitsInteger(number: string): string {
  return `(${number} > -2147483648 && ${number} <= 2147483647)`;
}

/** JavaScript's operator for each of R's comparisons. */
export const COMPARISONS: Partial<Record<string, string>> = {
  "<": "<",
  ">": ">",
  "<=": "<=",
  ">=": ">=",
  "==": "===",
  "!=": "!==",
};
