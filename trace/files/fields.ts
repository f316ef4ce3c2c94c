/** Values in the tracer's tab-separated files. */

const ESCAPES: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };
const UNESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", "\\": "\\" };

export function escapeField(text: string): string {
  return text.replace(/[\t\n\r\\]/g, (character) => ESCAPES[character]);
}

export function unescapeField(text: string): string {
  return text.replace(/\\([tnr\\])/g, (_, letter: string) => UNESCAPES[letter]);
}
