/** The regular expressions of `NAMESPACE` and `.Rbuildignore`. */

const POSIX_CLASSES: Record<string, string> = {
  alpha: "A-Za-z",
  alnum: "A-Za-z0-9",
  digit: "0-9",
  lower: "a-z",
  upper: "A-Z",
  space: "\\s",
  blank: " \\t",
  punct: "!-\\/:-@\\[-`{-~",
  xdigit: "0-9A-Fa-f",
  print: " -~",
  graph: "!-~",
};

/** `undefined` if the pattern is not valid. */
export function compilePattern(pattern: string, flags = ""): RegExp | undefined {
  try {
    return new RegExp(pattern.replace(/\[:(\w+):\]/g, (whole, name) => POSIX_CLASSES[name] ?? whole), flags);
  } catch {
    return undefined;
  }
}
