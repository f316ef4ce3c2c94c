import { Lexer } from "../../../runtime/syntax/lexer.ts";
import { Token } from "../../../runtime/syntax/tokens.ts";
import { baseName } from "../source/files.ts";
import { placeAt } from "../source/syntax.ts";
import { step } from "../step.ts";
import { listed, quoted } from "../wording.ts";

const NON_ASCII = /[^\0-\x7f]/u;

export default step({
  name: "non-ascii",
  title: "R files for non-ASCII characters",
  rules: {
    "non-ascii-code": {
      level: "WARNING",
      why: "Outside comments, such a character cannot be parsed in every locale.",
      hint: "Write it as an escape in a string.",
      log: listed(
        "Found the following (file|files) with non-ASCII characters:",
        "Portable packages must use only ASCII characters in their R code,",
        "except perhaps in comments.",
        "Use \\uxxxx escapes for other characters.",
      ),
    },
  },
  applies: ({ hasCode }) => hasCode,
  *find({ code, tree }) {
    for (const { file, error } of code) {
      const source = tree.source(file);
      if (error || !NON_ASCII.test(source.text)) continue;
      const lexer = new Lexer(source.text);
      for (lexer.scan(); lexer.token !== Token.End; lexer.scan()) {
        const found = NON_ASCII.exec(source.text.slice(lexer.start, lexer.end));
        if (found === null) continue;
        const digits = found[0].codePointAt(0)!.toString(16).padStart(4, "0");
        yield {
          rule: "non-ascii-code",
          place: placeAt(source, lexer.start + found.index),
          item: baseName(file),
          message: `non-ASCII character ${quoted(found[0])}`,
          hint: `In a string, write it as \\${digits.length > 4 ? `U{${digits}}` : `u${digits}`}.`,
        };
      }
    }
  },
});
