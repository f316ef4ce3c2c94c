/** The options a session starts with. */
import * as r from "../../api.ts";
import { FALSE, integer, type RValue, string, TRUE } from "../../api.ts";
import { R_VERSION } from "../../version.ts";

const strings = (...texts: string[]) => r.characterVector(texts);

export function setDefaultOptions(): void {
  const defaults: Record<string, RValue> = {
    "prompt": string("> "),
    "continue": string("+ "),
    "expressions": integer(5000),
    "width": integer(80),
    "deparse.cutoff": integer(60),
    "digits": integer(7),
    "echo": FALSE,
    "verbose": FALSE,
    "check.bounds": FALSE,
    "keep.source": FALSE,
    "keep.source.pkgs": FALSE,
    "keep.parse.data": TRUE,
    "keep.parse.data.pkgs": FALSE,
    "warning.length": integer(1000),
    "nwarnings": integer(50),
    "OutDec": string("."),
    "browserNLdisabled": FALSE,
    "CBoundsCheck": FALSE,
    "matprod": string("default"),
    "PCRE_study": FALSE,
    "PCRE_use_JIT": TRUE,
    "PCRE_limit_recursion": r.NA,
    "rl_word_breaks": string(" \t\n\"\\'`><=%;,|&{()}"),
    "warn": integer(0),
    "timeout": integer(60),
    "encoding": string("native.enc"),
    "show.error.messages": TRUE,
    "scipen": integer(0),
    "max.print": integer(99999),
    "add.smooth": TRUE,
    "catch.script.errors": FALSE,
    "max.contour.segments": integer(25000),
    "showNCalls": integer(50),
    "showWarnCalls": FALSE,
    "warnPartialMatchArgs": FALSE,
    "warnPartialMatchAttr": FALSE,
    "warnPartialMatchDollar": FALSE,
    "showErrorCalls": TRUE,
    "defaultPackages": strings("datasets", "utils", "grDevices", "graphics", "stats", "methods"),
    "papersize": string("a4"),
    "printcmd": string("lpr"),
    "dvipscmd": string("dvips"),
    "texi2dvi": string("texi2dvi"),
    "browser": string("xdg-open"),
    "pager": string("less"),
    "pdfviewer": string("xdg-open"),
    "useFancyQuotes": TRUE,
    "help.try.all.packages": FALSE,
    "help.search.types": strings("vignette", "demo", "help"),
    "citation.bibtex.max": integer(1),
    "internet.info": integer(2),
    "pkgType": string("source"),
    "demo.ask": string("default"),
    "example.ask": string("default"),
    "HTTPUserAgent": string(`R (${R_VERSION} x86_64-pc-linux-gnu x86_64 linux-gnu)`),
    "menu.graphics": TRUE,
    "mailer": string("mailto"),
    "unzip": string("internal"),
    "editor": string("vi"),
    "repos": r.withNames(string("@CRAN@"), ["CRAN"]),
    "locatorBell": TRUE,
    "device.ask.default": FALSE,
    "bitmapType": string("cairo"),
    "contrasts": r.withNames(strings("contr.treatment", "contr.poly"), ["unordered", "ordered"]),
    "na.action": string("na.omit"),
    "show.coef.Pvalues": TRUE,
    "show.signif.stars": TRUE,
    "str.dendrogram.last": string("`"),
    "ts.eps": r.double(1e-5),
    "ts.S.compat": FALSE,
  };
  for (const name in defaults) if (!r.optionTable.has(name)) r.setOption(name, defaults[name]);
}

let isComplete = false;

/** The defaults of `str` and `device` take R code to make, so they wait until something could see them. */
export function completeDefaults(): void {
  if (isComplete) return;
  isComplete = true;
  r.setOption("str", r.callNamed("utils::strOptions", []));
  r.setOption("device", r.namespaceOf("grDevices").get("pdf")!);
}
