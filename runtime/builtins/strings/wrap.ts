/** Filling paragraphs. */
import * as r from "../../api.ts";
import { arg, builtin } from "../../api.ts";
import { textParam } from "./text.ts";
import { displayWidth } from "../format/width.ts";

/** The lines of a paragraph, without indentation. Each is narrower than its limit unless it is one word. */
function fill(paragraph: string, firstLimit: number, laterLimit: number): string[] {
  const lines: string[] = [];
  let line = "", width = 0, gap = "";
  for (const [, word, blanks] of paragraph.matchAll(/([^ \t\n]+)([ \t\n]*)/g)) {
    const size = displayWidth(word);
    if (line !== "" && width + gap.length + size + 1 > (lines.length === 0 ? firstLimit : laterLimit)) {
      lines.push(line);
      line = gap = "";
      width = 0;
    }
    line += gap + word;
    width += gap.length + size;
    gap = blanks.length > 1 && /[.?!][)"']?$/.test(word) ? "  " : " ";
  }
  if (line !== "") lines.push(line);
  return lines;
}

const prefixParam = arg.custom((x) => r.lengthOf(x) === 0 ? "" : r.firstString(x) ?? "NA");

builtin(
  "strwrap",
  'x, width = 0.9 * getOption("width"), indent = 0, exdent = 0, prefix = "", simplify = TRUE, initial = prefix',
  [textParam, arg.optional(arg.number), arg.int, arg.int, prefixParam, arg.flag, arg.optional(prefixParam)],
  (x, width = 0.9 * r.integerOption("width", 80), indent, exdent, prefix, simplify, initial = prefix) => {
    if (indent < 0 || exdent < 0) throw new r.RError("invalid 'times' value");
    const firstPrefix = initial;
    const wrapped = x.data.map((element) => {
      const text = r.getText(element) ?? "NA", encoding = r.getEncoding(element);
      const paragraphs = (r.hasInvalidBytes(text) ? r.spellInvalidBytes(text) : text).split(/\n[ \t\n]*\n/),
        output: string[] = [];
      if (paragraphs.length > 1 && paragraphs.at(-1) === "") paragraphs.pop();
      for (const paragraph of paragraphs) {
        if (output.length > 0) output.push(prefix);
        const lines = fill(paragraph, width - indent - displayWidth(initial), width - exdent - displayWidth(prefix));
        if (lines.length === 0) output.push("");
        lines.forEach((line, i) =>
          output.push(i === 0 ? initial + " ".repeat(indent) + line : prefix + " ".repeat(exdent) + line)
        );
        initial = prefix;
      }
      const isLatin1 = encoding === "latin1" && r.isAscii(prefix + firstPrefix);
      return isLatin1 ? output.map((line) => r.withEncodingOf(line, element)) : output;
    });
    return simplify ? r.characterVector(wrapped.flat()) : r.list(wrapped.map((lines) => r.characterVector(lines)));
  },
);
