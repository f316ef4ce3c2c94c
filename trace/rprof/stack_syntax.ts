/** The text of one call stack: `"<GC>" 1#7 "inner" 1#12 "outer" `. */

export type StackToken = string | { readonly fileNumber: number; readonly line: number };

// Names are not escaped, so a name ends only at a quote that is followed by the next token or the end of the line.
const NAME_END = /"(?= *$| +"| +\d+#\d+(?: |$))/g;
const LOCATION = /(\d+)#(\d+)(?= |$)/y;

/** The names and locations in `text`; "open" if it ends inside a name; "invalid" if it is no stack. */
export function tokeniseStack(text: string): StackToken[] | "open" | "invalid" {
  const tokens: StackToken[] = [];
  for (let at = 0; at < text.length;) {
    if (text[at] === " ") {
      at++;
    } else if (text[at] === '"') {
      NAME_END.lastIndex = at + 1;
      if (!NAME_END.test(text)) return "open";
      tokens.push(text.slice(at + 1, NAME_END.lastIndex - 1));
      at = NAME_END.lastIndex;
    } else {
      LOCATION.lastIndex = at;
      const match = LOCATION.exec(text);
      if (!match) return "invalid";
      tokens.push({ fileNumber: Number(match[1]), line: Number(match[2]) });
      at = LOCATION.lastIndex;
    }
  }
  return tokens;
}
