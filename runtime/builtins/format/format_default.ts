/** `format.default`, `format.info` and `encodeString`. */
import * as r from "../../api.ts";
import { arg, builtin, invalidArgument, RError, type RString, type RValue } from "../../api.ts";
import { quoteString } from "../../syntax/mod.ts";
import { type CellOptions, defaultCellOptions, formatCells } from "./cells.ts";
import { layOutComplex } from "./complex.ts";
import { applyMarks, type Marks } from "./marks.ts";
import { layOutDoubles, type NumberLayout } from "./numbers.ts";
import { MARK_FORMALS, MARK_PARAMS } from "./pretty_num.ts";
import { type Justification, padBy } from "./text.ts";
import { displayWidth } from "./width.ts";

interface FormatOptions {
  readonly cells: CellOptions;
  readonly trim: boolean | undefined;
  readonly justify: Justification;
  readonly width: number;
  readonly encodeNa: boolean;
  readonly marks: Marks;
}

const JUSTIFY_FORMAL = 'justify = c("left", "right", "centre", "none")';
const justification = arg.optional(arg.choice("left", "right", "centre", "none"));
/** More than the width of any double in fixed notation. */
const DECISIVE_PENALTY = 1000;

function cellOptions(digitsGiven: RValue, nsmall: number, scientific: RValue, decimalMark?: string): CellOptions {
  const defaults = defaultCellOptions();
  const digits = digitsGiven.type === "NULL" ? defaults.digits : r.firstInteger(digitsGiven);
  if (digits < 1 || digits > 22) throw new RError(`invalid value ${digits} for 'digits' argument`);
  if (nsmall < 0 || nsmall > 20) throw invalidArgument("nsmall");
  if (!r.isNumeric(scientific) || scientific.length !== 1) throw invalidArgument("scientific");
  let scipen = r.firstInteger(scientific);
  if (scipen === r.NA_INTEGER) scipen = defaults.scipen;
  else if (scientific.type === "logical") scipen = scipen === 1 ? -DECISIVE_PENALTY : DECISIVE_PENALTY;
  decimalMark ??= defaults.decimalMark;
  return { digits, scipen, decimalMark, nsmall, na: "NA", quote: false, naString: "NA" };
}

/** Strings are padded to the width they have when printed, escapes included. */
function formatStrings(data: readonly RString[], { justify, width, encodeNa }: FormatOptions): RString[] {
  const texts = encodeNa ? data.map((text) => text ?? "NA") : data.slice();
  if (justify === "none") return texts;
  const widths = texts.map((text) => text === null ? 0 : displayWidth(quoteString(text, "")));
  const common = widths.reduce((a, b) => Math.max(a, b), width);
  return texts.map((text, i) => text === null ? null : padBy(text, common - widths[i], justify));
}

function formatAtomic(x: r.AtomicVector, options: FormatOptions): RString[] {
  if (x.type === "character") return formatStrings(x.data.map(r.getDisplayText), options);
  const { texts, width } = formatCells(x, 0, x.length, options.cells);
  if (x.type === "raw") return texts;
  const common = Math.max(options.trim ? 0 : width, options.width);
  for (let i = 0; i < texts.length; i++) {
    const text = x.type === "complex" && options.trim ? texts[i].replaceAll(" ", "") : texts[i];
    texts[i] = text.padStart(common);
  }
  if (x.type === "logical") return texts;
  return applyMarks(texts, options.trim ? { ...options.marks, preserveWidth: "none" } : options.marks);
}

function describeS4(x: RValue): string {
  const classes = r.getAttr(x, "class"), from = r.firstString(r.getAttr(classes, "package"));
  const slots = r.attributeEntries(x).length - 1;
  const origin = from === null ? "" : ` [package “${from}”]`;
  return `<S4 class ‘${r.firstString(classes)}’${origin} with ${slots} slot${slots === 1 ? "" : "s"}>`;
}

function formatElement(element: RValue, options: FormatOptions): string {
  const flat = element.type === "list" || element.type === "pairlist" ? r.callNamed("unlist", [element]) : element;
  return formatAny(flat, options).map((text) => text ?? "NA").join(", ");
}

function formatAny(x: RValue, options: FormatOptions): RString[] {
  if (r.isAtomic(x)) return formatAtomic(x, options);
  switch (x.type) {
    case "list":
    case "pairlist": {
      const inner = { ...options, trim: options.trim ?? true };
      return x.data.map((element) => formatElement(element, inner));
    }
    case "environment":
      return [`<environment: ${r.environmentLabel(x)}>`];
    case "S4":
      if (!x.isS4) throw new r.RError(`Found no format() method for class "${r.classOf(x)[0]}"`);
      return [describeS4(x)];
    default:
      return r.getStrings(r.asCharacter(r.callNamed("deparse", [x, r.TRUE], ["", "backtick"]))).slice();
  }
}

builtin(
  "format.default",
  `x, trim = FALSE, digits = NULL, nsmall = 0L, ${JUSTIFY_FORMAL}, width = NULL, na.encode = TRUE, ` +
    `scientific = NA, ${MARK_FORMALS}, zero.print = NULL, drop0trailing = FALSE, ...`,
  [
    arg.value,
    arg.optional(arg.flag),
    arg.value,
    arg.int,
    justification,
    arg.orNull(arg.int),
    arg.flag,
    arg.value,
    ...MARK_PARAMS,
    arg.value,
    arg.flag,
    arg.ignoredDots,
  ],
  (x, trim, digits, nsmall, justify, width, encodeNa, scientific, ...rest) => {
    const [big, bigInterval, small, smallInterval, decimalMark, zero, dropTrailingZeros] = rest;
    const cells = cellOptions(digits, nsmall, scientific, decimalMark);
    const marks: Marks = {
      big,
      bigInterval,
      small,
      smallInterval,
      decimal: cells.decimalMark,
      inputDecimal: cells.decimalMark,
      preserveWidth: "common",
      zero,
      replaceZero: false,
      dropTrailingZeros,
      complex: null,
    };
    const options = { cells, trim, justify: justify ?? "left", width: width ?? 0, encodeNa, marks };
    const formatted = formatAny(x, options);
    const result = r.characterVector(r.isNumeric(x) ? formatted : r.toNativeElements(formatted));
    if (r.isAtomic(x)) return r.copyShape(result, x);
    return x.type === "list" || x.type === "pairlist" ? r.withNames(result, r.namesOf(x)) : result;
  },
);

const figuresOf = ({ width, decimals, exponent }: NumberLayout) => [width, decimals, exponent];

builtin("format.info", "x, digits = NULL, nsmall = 0L", [arg.value, arg.value, arg.int], (x, digits, nsmall) => {
  if (!r.isAtomic(x)) throw new RError("atomic vector arguments only");
  const options = { ...cellOptions(digits, nsmall, r.NA), naString: "" };
  if (x.type === "double") return r.integerVector(figuresOf(layOutDoubles(x.data, 0, x.length, options)));
  if (x.type !== "complex") return r.integer(formatCells(x, 0, x.length, options).width);
  const { real, imaginary } = layOutComplex(x.data, 0, x.length, options);
  return r.integerVector([...figuresOf(real), ...figuresOf(imaginary)]);
});

builtin(
  "encodeString",
  `x, width = 0L, quote = "", na.encode = TRUE, ${JUSTIFY_FORMAL}`,
  [arg.value, arg.value, arg.value, arg.flag, justification],
  (x, widthGiven, quoteGiven, encodeNa, justify) => {
    if (quoteGiven.type !== "character" || quoteGiven.length !== 1) throw new RError("invalid 'quote' value");
    const quote = r.stringAt(quoteGiven, 0) ?? "";
    if (quote.length > 1) r.warn("only the first character of 'quote' will be used");
    let width = r.firstInteger(widthGiven);
    if (width < 0 && width !== r.NA_INTEGER) throw new RError("invalid 'width' value");
    const missing = !encodeNa ? null : quote === "" ? "<NA>" : "NA";
    const strings = r.asCharacter(x.type !== "character" && r.isObject(x) ? r.callNamed("as.character", [x]) : x);
    const texts = strings.data.map((element) =>
      element === null ? missing : quoteString(
        r.getEncoding(element) === "UTF-8" ? r.getText(element) : r.getDisplayText(element)!,
        quote.slice(0, 1),
        true,
      )
    );
    if (width === r.NA_INTEGER) {
      width = texts.reduce((most, text, i) => Math.max(most, strings.data[i] === null ? 2 : displayWidth(text!)), 0);
    }
    const result = r.characterVector(
      texts.map((text, i) => {
        const padded = text === null ? null : padBy(text, width - displayWidth(text), justify ?? "left");
        return strings.data[i] instanceof r.EncodedString ? r.toNativeElement(padded) : padded;
      }),
    );
    if (r.isVector(x) && x.length === result.length) result.attrs = r.attributesWithout(x.attrs, "class");
    return result;
  },
);
