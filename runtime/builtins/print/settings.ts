import { type Args, type Environment, integerOption } from "../../api.ts";
import { type CellOptions, defaultCellOptions } from "../format/cells.ts";

export interface PrintSettings extends CellOptions {
  readonly gap: number;
  /** Whether strings are aligned to the right. */
  readonly right: boolean;
  readonly max: number;
  readonly width: number;
  readonly useSource: boolean;
  /** Where methods for nested objects are looked up, and the arguments they are given. */
  readonly env: Environment;
  readonly forwarded: Args;
}

export function defaultSettings(env: Environment): PrintSettings {
  const { digits, scipen, decimalMark } = defaultCellOptions();
  return {
    digits,
    scipen,
    decimalMark,
    nsmall: 0,
    na: "NA",
    quote: true,
    naString: "NA",
    gap: 1,
    right: false,
    max: integerOption("max.print", 99999),
    width: integerOption("width", 80),
    useSource: true,
    env,
    forwarded: { values: [], names: null },
  };
}

/** How many of `length` entries are shown. Leaving out a single one would save nothing. */
export function shownCount(length: number, { max }: PrintSettings): number {
  return length <= max + 1 ? length : max;
}

export function omissionNote(what: string): string {
  return ` [ reached 'max' / getOption("max.print") -- omitted ${what} ]\n`;
}
