import { asCharacter, callNamed, elementsOf, getStrings, isObject, type RValue } from "../../api.ts";
import type { Annotation } from "../../graphics/canvas.ts";

/** Labels, with `null` for NA. */
export function annotationsOf(x: RValue): (Annotation | null)[] {
  if (x.type === "NULL") return [];
  if (x.type === "language" || x.type === "symbol") return [x];
  if (x.type === "expression") return [...elementsOf(x)];
  return getStrings(asCharacter(isObject(x) ? callNamed("as.character", [x]) : x)).slice();
}
