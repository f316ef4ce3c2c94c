/** What `parse_Rd`, `Rd2txt`, `Rd2ex` and `checkRd` of the tools package are built on. */
import * as r from "../../api.ts";
import { arg, type RValue } from "../../api.ts";
import { exampleCode } from "../../rd/examples.ts";
import { systemMacros } from "../../rd/macros.ts";
import { childrenOf, resolveConditionals } from "../../rd/nodes.ts";
import { parseRd } from "../../rd/parser.ts";
import { type TextOptions, TextRenderer } from "../../rd/text.ts";
import { validateRd } from "../../rd/validate.ts";
import { LineIndex } from "../../syntax/positions.ts";
import { rdNodes, rdObject } from "./objects.ts";

const builtin = r.builtinsOf("tools");

const strings = (x: r.CharacterVector) => x.data.map(String);
const prepared = (rd: RValue, defines: r.CharacterVector) => resolveConditionals(rdNodes(rd), strings(defines));

builtin(
  "readRd",
  "text, srcfile, fragment, macros, system",
  [arg.string, arg.value, arg.flag, arg.character, arg.flag],
  (text, srcfile, fragment, given, system) => {
    const own = (r.getNameStrings(given) ?? []).map((name, i) => [name!, r.stringAt(given, i)!] as const);
    const { nodes, problems, macros } = parseRd(text, {
      fragment,
      macros: new Map([...system ? systemMacros() : [], ...own]),
    });
    const index = new LineIndex(text);
    return r.namedList({
      Rd: rdObject(nodes, text, srcfile),
      message: r.characterVector(problems.map(({ message }) => message)),
      line: r.integerVector(problems.map(({ offset }) => index.lineAt(offset))),
      kind: r.characterVector(problems.map(({ kind }) => kind)),
      macros: r.withNames(r.characterVector([...macros.values()]), [...macros.keys()]),
    });
  },
);

builtin("remarksOnRd", "Rd, defines", [arg.value, arg.character], (rd, defines) => {
  const remarks = validateRd(prepared(rd, defines));
  return r.namedList({
    message: r.characterVector(remarks.map(({ message }) => message)),
    level: r.integerVector(remarks.map(({ level }) => level ?? r.NA_INTEGER)),
    first: r.integerVector(remarks.map(({ node }) => node?.start ?? 0)),
    last: r.integerVector(remarks.map(({ node }) => node?.end ?? 0)),
    fatal: r.bool(remarks.some(({ isFatal }) => isFatal)),
  });
});

builtin(
  "codeOfExamples",
  "Rd, defines, commentDontrun, commentDonttest",
  [arg.value, arg.character, arg.flag, arg.flag],
  (rd, defines, dontrun, donttest) => {
    const section = prepared(rd, defines).find(({ tag }) => tag === "\\examples");
    const options = { dontrun: dontrun ? "comment" : "run", donttest: donttest ? "comment" : "run" } as const;
    return r.characterVector(section === undefined ? [] : [exampleCode(childrenOf(section), options)]);
  },
);

function textOptions(options: r.List): TextOptions {
  const field = (name: string) => r.fieldOf(options, name);
  const invalid = (name: string) => new r.RError(`invalid value for the Rd2txt option '${name}'`);
  const number = (name: string) => {
    const value = field(name);
    if (!r.isNumeric(value) || !(value.data[0] >= 0 && value.data[0] < 1e4)) throw invalid(name);
    return value.data[0];
  };
  const text = (value: RValue, name: string) => {
    if (value.type !== "character" || value.length !== 1) throw invalid(name);
    return String(value.data[0]);
  };
  return {
    width: number("width"),
    minIndent: number("minIndent"),
    extraIndent: number("extraIndent"),
    sectionIndent: number("sectionIndent"),
    sectionExtra: number("sectionExtra"),
    itemBullet: text(field("itemBullet"), "itemBullet"),
    enumFormat: (n) =>
      text(r.callNamed("do.call", [field("enumFormat"), r.list([r.integerVector([n])])]), "enumFormat"),
    showURLs: number("showURLs") !== 0,
    codeQuote: number("code_quote") !== 0,
    underlineTitles: number("underline_titles") !== 0,
    fancyQuotes: number("fancyQuotes") !== 0,
  };
}

builtin(
  "textOfRd",
  "Rd, defines, package, fragment, options",
  [arg.value, arg.character, arg.string, arg.flag, arg.value],
  (rd, defines, packageName, fragment, options) => {
    const renderer = new TextRenderer(textOptions(options as r.List)), nodes = prepared(rd, defines);
    return r.characterVector(fragment ? renderer.fragment(nodes) : renderer.wholePage(nodes, packageName));
  },
);
