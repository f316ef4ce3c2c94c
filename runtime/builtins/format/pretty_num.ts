import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { applyMarks, markZeros, WIDTH_POLICIES } from "./marks.ts";

export const MARK_FORMALS = 'big.mark = "", big.interval = 3L, small.mark = "", small.interval = 5L, ' +
  'decimal.mark = getOption("OutDec")';
export const MARK_PARAMS = [arg.string, arg.int, arg.string, arg.int, arg.optional(arg.string)] as const;

/** Calls `format` on each element by itself. */
function formatEach(x: RValue, names: string[], values: RValue[]): RValue {
  return r.callNamed("sapply", [x, r.baseEnv.get("format")!, ...values], ["X", "FUN", ...names]);
}

builtin(
  "prettyNum",
  `x, ${MARK_FORMALS}, input.d.mark = decimal.mark, preserve.width = c("common", "individual", "none"), ` +
    "zero.print = NULL, replace.zero = FALSE, drop0trailing = FALSE, is.cmplx = NA, ...",
  [
    arg.value,
    ...MARK_PARAMS,
    arg.optional(arg.string),
    arg.choice(...WIDTH_POLICIES),
    arg.value,
    arg.flag,
    arg.flag,
    arg.logical,
    arg.dots,
  ],
  (x, big, bigInterval, small, smallInterval, mark, input, policy, zero, replaceZero, dropTrailingZeros, z, dots) => {
    const decimal = mark ?? r.numberStyle.decimalMark, isText = x.type === "character";
    const formatted = isText ? x : formatEach(
      x,
      ["decimal.mark", ...dots.names ?? dots.values.map(() => "")],
      [r.string(decimal), ...dots.values],
    );
    const elements = r.asCharacter(formatted).data;
    const marked = applyMarks(r.getTexts(elements).slice(), {
      big,
      bigInterval,
      small,
      smallInterval,
      decimal,
      inputDecimal: isText ? input ?? decimal : decimal,
      preserveWidth: isText ? policy : "individual",
      zero,
      replaceZero,
      dropTrailingZeros,
      complex: z === r.NA_INTEGER ? null : z === 1,
    });
    const result = r.characterVector(marked.map((text, i) => text === r.getText(elements[i]) ? elements[i] : text));
    result.attrs = isText ? x.attrs : formatted.attrs;
    return result;
  },
);

builtin(
  ".format.zeros",
  "x, zero.print, nx = suppressWarnings(as.numeric(x)), replace = FALSE, warn.non.fitting = TRUE",
  [arg.character, arg.value, arg.doubles, arg.flag, arg.flag],
  (x, zero, numbers, replace, warnIfCut) => {
    if (zero.type === "NULL") return x;
    const result = r.characterVector(
      markZeros(r.getStrings(x), (i) => numbers.data[i] === 0, zero, replace, warnIfCut),
    );
    result.attrs = x.attrs;
    return result;
  },
);
