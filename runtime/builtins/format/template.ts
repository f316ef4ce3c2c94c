/** The format strings of `sprintf`, parsed once. */
import { RError } from "../../api.ts";
import { type Conversion, conversion } from "./conversion.ts";

export interface Field {
  /** The literal text before the field. */
  readonly before: string;
  /** The field as written, without its argument position. */
  readonly source: string;
  readonly argument: number;
  /** The argument that an asterisk stands for, or -1. */
  readonly starArgument: number;
  /** `null` if an asterisk leaves it open, or if it is not one that C knows. */
  readonly conversion: Conversion | null;
}

export interface Template {
  readonly fields: readonly Field[];
  readonly tail: string;
  /** How many arguments the fields need, and how many different ones they use. */
  readonly needed: number;
  readonly used: number;
  /** Whether the last needed argument is asked for by position. */
  readonly positional: boolean;
}

const CACHE_LIMIT = 2000;
const templates = new Map<string, Template>();

export function parseConversion(source: string): Conversion | null {
  const match = /^%([-+ #0']*)(\d*)(?:\.(\d*|-\d+))?([a-zA-Z])$/.exec(source);
  return match && conversion(match[4], match[1], Number(match[2]), match[3] === undefined ? -1 : Number(match[3]));
}

function parse(format: string): Template {
  const fields: Field[] = [], used = new Set<number>();
  let before = "", next = 0, needed = 0, positional = false;
  const take = (position: string | undefined) => {
    const index = position === undefined ? next++ : Number(position) - 1;
    if (index >= needed) [needed, positional] = [index + 1, position !== undefined];
    used.add(index);
    return index;
  };
  for (const [piece] of format.matchAll(/[^%]+|%%|%[^diosfeEgGxXaAcupn]*.?/gs)) {
    if (piece[0] !== "%" || piece === "%%") {
      before += piece === "%%" ? "%" : piece;
      continue;
    }
    if (!/[diosfeEgGxXaA]$/.test(piece)) throw new RError(`unrecognised format specification '${piece}'`);
    const [, position, rest] = /^%(?:([1-9]\d?)\$)?(.*)$/s.exec(piece)!;
    const stars = [...rest.matchAll(/\*(?:([1-9]\d?)\$)?/g)];
    if (stars.length > 1) throw new RError("at most one asterisk '*' is supported in each conversion specification");
    const starArgument = stars.length === 0 ? -1 : take(stars[0][1]);
    const source = "%" + (stars.length === 0 ? rest : rest.replace(stars[0][0], "*"));
    fields.push({ before, source, starArgument, argument: take(position), conversion: parseConversion(source) });
    before = "";
  }
  return { fields, tail: before, needed, used: used.size, positional };
}

export function templateOf(format: string): Template {
  let template = templates.get(format);
  if (template === undefined) {
    if (templates.size >= CACHE_LIMIT) templates.clear();
    templates.set(format, template = parse(format));
  }
  return template;
}
