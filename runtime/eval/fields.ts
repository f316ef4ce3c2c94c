/** `x$name` and `x$name <- value`, without dispatch. */
import { assignElement } from "../builtins/subset/assign_element.ts";
import { dataEnvironment } from "../builtins/subset/element.ts";
import { notSubsettable } from "../builtins/subset/errors.ts";
import { flagOption } from "../options.ts";
import * as v from "../values/mod.ts";
import { NULL, RError, type RValue } from "../values/mod.ts";

function partialPosition(names: readonly v.RString[], name: string): number {
  let found = -1;
  for (let i = 0; i < names.length; i++) {
    if (!names[i]?.startsWith(name)) continue;
    if (found >= 0) return -1;
    found = i;
  }
  if (found >= 0 && flagOption("warnPartialMatchDollar")) v.warn(`partial match of '${name}' to '${names[found]}'`);
  return found;
}

export function getField(x: RValue, name: string): RValue {
  if (v.isListLike(x) || x.type === "language") {
    const names = v.namesOf(x);
    if (names === null) return NULL;
    let at = v.indexOfText(names, name);
    if (at < 0) at = partialPosition(v.getTexts(names), name);
    return at < 0 ? NULL : x.type === "language" ? x.args[at - 1] : x.data[at];
  }
  if (x.type === "NULL") return NULL;
  const env = dataEnvironment(x);
  if (env.type === "environment") return env.get(name) ?? NULL;
  if (x.type === "S4" && x.isS4) throw new RError("$ operator not defined for this S4 class");
  throw v.isAtomic(x) ? new RError("$ operator is invalid for atomic vectors") : notSubsettable(x);
}

/** Changes `x` itself if nothing holds it. */
export function setField(x: RValue, name: v.CharacterVector, value: RValue): RValue {
  if (v.isAtomic(x)) {
    if (x.length > 0) v.warn("Coercing LHS to a list");
    const elements = v.clone(v.asList(x));
    elements.attrs = x.attrs;
    x = elements;
  } else if (x.type === "S4" && dataEnvironment(x) === x) {
    throw new RError("no method for assigning subsets of this S4 class");
  } else if (x.type === "symbol" || x.type === "builtin" || x.type === "special") throw notSubsettable(x);
  return assignElement(x, [name], 0, 1, value);
}
