/** `icuSetCollate`, on the ICU library that JavaScript's `Intl` uses. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { collatesByCodePoint, setCollationLocale } from "./collation.ts";

const STRENGTHS: Record<string, Intl.CollatorOptions["sensitivity"]> = { primary: "base", secondary: "accent" };
const UNSUPPORTED = ["french_collation", "hiragana_quaternary"];
const ATTRIBUTES = ["case_first", "alternate_handling", "strength", "normalization", "case_level", ...UNSUPPORTED];

let locale = "default", settings: Record<string, string> = {};

function collatorOptions(): Intl.CollatorOptions {
  const { case_first: first, strength, case_level: caseLevel } = settings;
  return {
    caseFirst: first === "upper" || first === "lower" ? first : undefined,
    sensitivity: strength === "primary" && caseLevel === "on" ? "case" : STRENGTHS[strength],
    ignorePunctuation: settings.alternate_handling === "shifted",
  };
}

builtin("icuSetCollate", "...", [arg.dots], ({ values, names }) => {
  values.forEach((value, i) => {
    const name = names?.[i];
    if (!name) throw new RError("all arguments must be named");
    if (value.type !== "character" || value.length !== 1) throw new RError(`invalid '${name}' value`);
    const text = r.stringAt(value, 0) ?? "NA";
    if (name === "locale") [locale, settings] = [text, {}];
    else if (!ATTRIBUTES.includes(name)) throw r.invalidArgument(name);
    else if (UNSUPPORTED.includes(name) && text === "on") throw r.notImplemented(`${name} = "on"`);
    else settings[name] = text;
  });
  const system = r.firstString(r.callNamed("Sys.getlocale", [r.string("LC_COLLATE")]))!;
  const language = locale === "none" || locale === "default"
    ? system
    : locale === "" || locale === "root"
    ? "en"
    : locale;
  setCollationLocale(language, collatorOptions());
  return r.NULL;
}, { visibility: "invisible" });

builtin("icuGetCollate", 'type = c("actual", "valid")', [arg.choice("actual", "valid")], (type) => {
  if (locale === "none" || locale === "default" && collatesByCodePoint()) return r.string("ICU not in use");
  const language = locale.split("_")[0];
  if (["default", "", "root"].includes(locale) || (type === "actual" && language === "en")) return r.string("root");
  return r.string(type === "actual" ? language : locale);
});
