export const EXTERNAL_CALLS_FILE = "external_calls.txt.gz";
export const EXTERNAL_SYMBOLS_FILE = "external_symbols.tsv";

/** In the order of R's `NativeSymbolType`, which counts from 1. */
export const INTERFACES = [".C", ".Call", ".Fortran", ".External"] as const;
export const SYMBOL_COLUMNS = ["address", "name", "library", "calls"] as const;

export interface ExternalSymbol {
  readonly interface: (typeof INTERFACES)[number];
  readonly name: string;
  readonly address: string;
  /** Empty in a trace by r-instrumented. */
  library: string;
  calls: number;
}
