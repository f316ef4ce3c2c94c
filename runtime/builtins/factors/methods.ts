/** What is asked of factors and frames too often to be written in R. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, primitive, type RValue } from "../../api.ts";
import { s4Hooks } from "../../eval/methods.ts";
import { locate } from "../matching/hashing.ts";

for (const name of ["factor", "ordered", "data.frame"]) {
  builtin(`is.${name}`, "x", [arg.value], (x) => {
    const inherited = x.attrs !== null && r.isS4(x) ? s4Hooks.inheritance(x) : null;
    return r.bool(inherited === null ? r.hasClass(x, name) : inherited.includes(name));
  });
}

builtin("levels.default", "x", [arg.value], (x) => r.getAttr(x, "levels"));

// Gives `codes` the contrasts, levels and class of a factor.
primitive(".likeFactor", "codes, model", [arg.value, arg.value], (codes, model) => {
  const result = r.clone(codes);
  for (const name of ["contrasts", "levels", "class"]) r.setAttr(result, name, r.getAttr(model, name));
  return result;
});

function areDistinct(texts: r.CharacterVector): boolean {
  return locate(texts, texts).every((first, i) => first === i + 1);
}

// `factor(x, levels)` for plain text and distinct levels; `NULL` for anything else.
primitive(".factorOfTexts", "x, levels", [arg.value, arg.value], (x, levels): RValue => {
  if (x.type !== "character" || levels.type !== "character" || x.attrs !== null || levels.attrs !== null) return r.NULL;
  if (levels.data.includes(null) || !areDistinct(levels)) return r.NULL;
  const codes = locate(x, levels);
  for (let i = 0; i < codes.length; i++) codes[i] ||= NA_INTEGER;
  return r.withClass(r.setAttr(r.integerVector(codes), "levels", levels), "factor");
});
