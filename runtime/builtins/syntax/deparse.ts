/** `deparse` and its options. */
import * as v from "../../api.ts";
import { arg, builtin, callNamed, RError, type RValue } from "../../api.ts";
import { DEFAULT_CONTROL, deparse, DeparseControl as Control, deparseHooks } from "../../syntax/mod.ts";

const DEFAULT_CUTOFF = 60, SHORTEST_CUTOFF = 20, LONGEST_CUTOFF = 500;
const FAITHFUL = DEFAULT_CONTROL | Control.quoteExpressions | Control.useSource | Control.warnIncomplete;
const OPTIONS: Readonly<Record<string, number>> = { all: FAITHFUL, ...Control, exact: FAITHFUL | Control.hexNumeric };

deparseHooks.sourceLines = (reference) =>
  v.hasClass(reference, "srcref") ? v.getStrings(v.asCharacter(callNamed("as.character.srcref", [reference]))) : null;
deparseHooks.slotNames = (object) => {
  const names = callNamed(".slotsToDeparse", [object]);
  return names.type === "character" ? v.getStrings(names) : null;
};

function controlBits(control: RValue): number {
  let bits = 0, wantsAll = false;
  const unknown: string[] = [];
  for (const given of v.getStrings(v.asCharacter(control))) {
    const word = given ?? "NA";
    const matches = Object.keys(OPTIONS).filter((option) => word !== "" && option.startsWith(word));
    if (matches.length === 1) bits |= OPTIONS[matches[0]];
    else unknown.push(`‘${word}’`);
    wantsAll ||= matches[0] === "all";
  }
  if (unknown.length > 0) {
    const listed = unknown.length === 1 ? `option ${unknown[0]} is` : `options ${unknown.join(", ")} are`;
    throw new RError(`deparse ${listed} not recognized`, { call: v.NULL });
  }
  if (bits & Control.hexNumeric && bits & Control.digits17) {
    const call = v.makeCall(".deparseOpts", [v.symbol("control")]);
    throw new RError('"hexNumeric" and "digits17" are mutually exclusive', { call });
  }
  return wantsAll && !(bits & Control.hexNumeric) ? bits | Control.digits17 : bits;
}

function checkedCutoff(value: RValue): number {
  const cutoff = v.firstInteger(value);
  if (cutoff >= SHORTEST_CUTOFF && cutoff <= LONGEST_CUTOFF) return cutoff;
  if (value !== v.NULL) v.warn("invalid 'cutoff' value for 'deparse', using default");
  return DEFAULT_CUTOFF;
}

builtin(".deparseOpts", "control", [arg.custom(controlBits)], v.double);

builtin(
  "deparse",
  'expr, width.cutoff = 60L, backtick = mode(expr) %in% c("call", "expression", "(", "function"), ' +
    'control = c("keepNA", "keepInteger", "niceNames", "showAttributes"), nlines = -1L',
  [arg.value, arg.custom(checkedCutoff), arg.optional(arg.logical), arg.optional(arg.custom(controlBits)), arg.value],
  (expr, cutoff, backtick, control, nlines) => {
    if (expr.type === "symbol" && backtick === undefined && control === undefined) {
      return v.string(v.toNativeElement(expr.name));
    }
    const isCode = expr.type === "language" || expr.type === "expression" || v.isFunction(expr);
    const maxLines = v.firstInteger(nlines);
    return v.characterVector(v.toNativeElements(deparse(expr, {
      cutoff,
      control,
      backtick: backtick === undefined ? isCode : backtick !== 0,
      maxLines: maxLines > 0 ? maxLines : Infinity,
    })));
  },
);

/** For `dump`: a list of the expression of a promise that has not been forced, or else `NULL`. */
builtin(".unforcedExpression", "name, envir", [arg.string, arg.env], (name, envir) => {
  const binding = envir.where(name)?.binding(name);
  return binding?.type === "promise" && binding.value === null ? v.list([binding.expr]) : v.NULL;
});
