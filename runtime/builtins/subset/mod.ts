/** The subscripting operators. */
import * as r from "../../api.ts";
import { arg, type Args, NULL, primitive, RError, type RValue } from "../../api.ts";
import { assign } from "./assign.ts";
import { assignElement } from "./assign_element.ts";
import { extractElement } from "./element.ts";
import { extract } from "./extract.ts";

/** The arguments that are not `drop` or `exact`. */
function subscripted({ values, names }: Args, option: string, other = option): RValue[] {
  return values.filter((_, i) => i === 0 || (names![i] !== option && names![i] !== other));
}

function optionOf({ values, names }: Args, option: string, fallback: number): number {
  const at = names!.lastIndexOf(option);
  return at <= 0 || values[at] === r.MISSING_ARG ? fallback : r.firstLogical(values[at]);
}

function subset(args: Args): RValue {
  const x = args.values[0] ?? NULL;
  if (args.names === null) return extract(x, args.values, 1, true);
  return extract(x, subscripted(args, "drop"), 1, optionOf(args, "drop", 1) !== 0);
}

function subsetElement(args: Args): RValue {
  const x = args.values[0] ?? NULL;
  if (args.names === null) return extractElement(x, args.values, 1, 1);
  return extractElement(x, subscripted(args, "drop", "exact"), 1, optionOf(args, "exact", 1));
}

function replacement({ values }: Args): RValue {
  if (values.length < 2) throw new RError("SubAssignArgs: invalid number of arguments");
  return values[values.length - 1];
}

const INTERNAL = { dispatch: "internal" } as const;

primitive("[", "...", [arg.dotsOrEmpty], subset, INTERNAL);
primitive("[[", "...", [arg.dotsOrEmpty], subsetElement, INTERNAL);
primitive(".subset", "...", [arg.dotsOrEmpty], subset);
primitive(".subset2", "...", [arg.dotsOrEmpty], subsetElement);

primitive("[<-", "...", [arg.dotsOrEmpty], (args) => {
  return assign(args.values[0], args.values, 1, args.values.length - 2, replacement(args));
}, INTERNAL);

primitive("[[<-", "...", [arg.dotsOrEmpty], (args) => {
  return assignElement(args.values[0], args.values, 1, args.values.length - 2, replacement(args));
}, INTERNAL);
