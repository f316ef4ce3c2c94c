/** The classed errors of subscripting. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";

/** `axis` counts from 0, and is NA where GNU R does not say which subscript failed. */
export function outOfBounds(object: RValue, index: RValue, axis = r.NA_INTEGER, prefix = ""): RError {
  return new RError(`${prefix}subscript out of bounds`, {
    classes: ["subscriptOutOfBoundsError"],
    fields: { object, subscript: r.integer(axis), index },
  });
}

export function notSubsettable(object: RValue): RError {
  return new RError(`object of type '${r.getTypeName(object)}' is not subsettable`, {
    classes: ["notSubsettableError"],
    fields: { object },
  });
}

export function invalidSubscript(index: RValue): RError {
  return new RError(`invalid subscript type '${index.type}'`);
}

export function missingSubscriptError(): RError {
  return new RError("missing subscript", { classes: ["MissingSubscriptError"] });
}
