/** The locale's categories. Collation and the native encoding follow them; month names and messages are English. */
import * as r from "../../api.ts";
import { arg, builtin } from "../../api.ts";
import { getCurrentLocale, getRequestedLocale, isLocaleInstalled, setCurrentLocale } from "../../host/locales.ts";
import { resetCollation } from "../sorting/collation.ts";

const REPORTED = "CTYPE NUMERIC TIME COLLATE MONETARY MESSAGES PAPER NAME ADDRESS TELEPHONE MEASUREMENT IDENTIFICATION";
const SET_BY_ALL = ["LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_TIME"];
const SETTABLE = [...SET_BY_ALL, "LC_MESSAGES", "LC_PAPER", "LC_MEASUREMENT", "LC_NUMERIC"];

function describeLocale(category: string): string {
  if (category !== "LC_ALL") return getCurrentLocale(category);
  const categories = REPORTED.split(" ").map((name) => `LC_${name}`);
  if (categories.every((name) => getCurrentLocale(name) === "C")) return "C";
  return categories.map((name) => `${name}=${getCurrentLocale(name)}`).join(";");
}

const categoryParam = arg.custom((x) => {
  const name = r.firstString(x) ?? "";
  if (name !== "LC_ALL" && !SETTABLE.includes(name)) throw r.invalidArgument("category");
  return name;
});

builtin("Sys.getlocale", 'category = "LC_ALL"', [categoryParam], (category) => r.string(describeLocale(category)));

builtin("Sys.setlocale", 'category = "LC_ALL", locale = ""', [categoryParam, arg.string], (category, locale) => {
  const settings = (category === "LC_ALL" ? SET_BY_ALL : [category])
    .map((name) => [name, locale || getRequestedLocale(name)]);
  if (!settings.every(([, requested]) => isLocaleInstalled(requested))) {
    r.warn(`OS reports request to set locale to "${locale}" cannot be honored`);
    return r.string("");
  }
  if (category === "LC_NUMERIC" && locale !== "C") r.warn("setting 'LC_NUMERIC' may cause R to function strangely");
  for (const [name, requested] of settings) {
    setCurrentLocale(name, requested);
    if (name === "LC_COLLATE") resetCollation();
  }
  return r.string(describeLocale(category));
});

builtin("l10n_info", "", [], () => {
  const isUtf8 = r.bool(r.isUtf8Locale), codeset = r.string(r.isUtf8Locale ? "UTF-8" : "ANSI_X3.4-1968");
  return r.namedList({ MBCS: isUtf8, "UTF-8": isUtf8, "Latin-1": r.FALSE, codeset });
});
