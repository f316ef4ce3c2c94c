/** What the `control` argument of `deparse` can ask for. The bits are those that `.deparseOpts` returns. */
export const DeparseControl = {
  keepInteger: 1,
  quoteExpressions: 2,
  showAttributes: 4,
  useSource: 8,
  warnIncomplete: 16,
  delayPromises: 32,
  keepNA: 64,
  S_compatible: 128,
  hexNumeric: 256,
  digits17: 512,
  niceNames: 1024,
} as const;

/** The default of `deparse` and `dput`. */
export const DEFAULT_CONTROL = DeparseControl.keepInteger | DeparseControl.keepNA | DeparseControl.niceNames |
  DeparseControl.showAttributes;

export interface DeparseOptions {
  /** The length in bytes past which a line is broken at the next chance; 60 by default. */
  readonly cutoff?: number;
  /** Whether names that are not syntactic get backticks; by default they do. */
  readonly backtick?: boolean;
  /** A sum of `DeparseControl` bits; `DEFAULT_CONTROL` by default. */
  readonly control?: number;
  /** Stop after this many lines. */
  readonly maxLines?: number;
}
