/** What `prettyNum` does to formatted numbers: marks between digits, special zeros, and dropped trailing zeros. */
import { firstLogical, type RString, type RValue, stringAt, textToDouble, warn } from "../../api.ts";
import { RError } from "../../api.ts";
import { pad, spaces } from "./text.ts";
import { displayWidth } from "./width.ts";

export const WIDTH_POLICIES = ["common", "individual", "none"] as const;

export interface Marks {
  readonly big: string;
  readonly bigInterval: number;
  readonly small: string;
  readonly smallInterval: number;
  readonly decimal: string;
  readonly inputDecimal: string;
  readonly preserveWidth: typeof WIDTH_POLICIES[number];
  readonly zero: RValue;
  readonly replaceZero: boolean;
  readonly dropTrailingZeros: boolean;
  /** `null` to tell from the text. */
  readonly complex: boolean | null;
}

function zeroText(zero: RValue): string {
  if (zero.type === "logical" && zero.length === 1) return firstLogical(zero) === 1 ? "0" : " ";
  if (zero.type !== "character") throw new RError("'zero.print' must be character, logical or NULL");
  if (zero.length > 1) throw new RError("'zero.print' has length > 1");
  return stringAt(zero, 0) ?? "NA";
}

/** Puts `zero` where the first digit of each zero stood, or in place of the whole text. */
export function markZeros(
  texts: readonly RString[],
  isZero: (i: number) => boolean,
  zero: RValue,
  replace: boolean,
  warnIfCut: boolean,
): RString[] {
  const mark = zeroText(zero);
  let cut = false;
  const marked = texts.map((text, i) => {
    if (text === null || !isZero(i)) return text;
    if (replace) return mark;
    cut ||= mark.length > text.length;
    const start = Math.max(0, Math.min(text.indexOf("0"), text.length - mark.length));
    return (spaces(start) + mark).padEnd(text.length).slice(0, text.length);
  });
  if (cut && warnIfCut) warn("'zero.print' is truncated to fit into formatted zeros; consider 'replace=TRUE'");
  return marked;
}

function groupedFromRight(digits: string, mark: string, interval: number): string {
  let end = digits.length % interval || interval, text = digits.slice(0, end);
  for (; end < digits.length; end += interval) text += mark + digits.slice(end, end + interval);
  return text;
}

function groupedFromLeft(digits: string, mark: string, interval: number): string {
  let text = digits.slice(0, interval);
  for (let at = interval; at < digits.length; at += interval) text += mark + digits.slice(at, at + interval);
  return text;
}

function markReal(text: string, marks: Marks): string {
  const point = marks.inputDecimal === "" ? -1 : text.indexOf(marks.inputDecimal);
  let whole = point < 0 ? text : text.slice(0, point);
  if (marks.big !== "") whole = whole.replace(/\d+/g, (run) => groupedFromRight(run, marks.big, marks.bigInterval));
  if (point < 0) return whole;
  let fraction = text.slice(point + marks.inputDecimal.length);
  if (marks.dropTrailingZeros) {
    fraction = fraction.includes("e") ? fraction.replace(/e[-+]0+$/, "") : fraction.replace(/0+$/, "");
    if (fraction === "") return whole;
  }
  if (marks.small !== "") {
    fraction = fraction.replace(/^\d+/, (run) => groupedFromLeft(run, marks.small, marks.smallInterval));
  }
  return whole + marks.decimal + fraction;
}

function markNumber(text: string, marks: Marks): string {
  const parts = marks.complex !== false && text.endsWith("i") && /^(.*[^e\s])([-+])(.*\d)i$/.exec(text);
  return parts ? `${markReal(parts[1], marks)}${parts[2]}${markReal(parts[3], marks)}i` : markReal(text, marks);
}

function restoreWidths(marked: RString[], originals: readonly RString[], marks: Marks): RString[] {
  const growth = (i: number) => (marked[i]?.length ?? 0) - (originals[i]?.length ?? 0);
  if (marks.preserveWidth === "none" || !marked.some((_, i) => growth(i) > 0)) return marked;
  if (marks.preserveWidth === "individual") {
    return marked.map((text, i) => text && text.slice(Math.max(0, Math.min(growth(i), text.search(/[^ ]|$/)))));
  }
  const width = marked.reduce((widest, text) => Math.max(widest, displayWidth(text ?? "NA")), 0);
  return marked.map((text) => text && pad(text, width, "right"));
}

export function applyMarks(texts: RString[], marks: Marks): RString[] {
  if (marks.zero.type !== "NULL") {
    const plain = texts;
    const isZero = (i: number) => textToDouble(plain[i]!.replace(marks.inputDecimal, ".")) === 0;
    texts = markZeros(plain, isZero, marks.zero, marks.replaceZero, true);
  }
  if (marks.big === "" && marks.small === "" && marks.decimal === marks.inputDecimal && !marks.dropTrailingZeros) {
    return texts;
  }
  if (marks.big === marks.decimal && marks.big !== "") {
    warn(`'big.mark' and 'decimal.mark' are both '${marks.big}', which could be confusing`);
  }
  if (marks.bigInterval < 1 || marks.smallInterval < 1) throw new RError("intervals between marks must be positive");
  return restoreWidths(texts.map((text) => text && markNumber(text, marks)), texts, marks);
}
