/** The warnings that `--partial-matches` brings on. */
import type { Package } from "../source/package.ts";
import type { Statement } from "../source/syntax.ts";
import type { Finding, Place, Rule } from "../step.ts";

export const PARTIAL_MATCH_OPTIONS =
  "options(warnPartialMatchArgs = TRUE, warnPartialMatchAttr = TRUE, warnPartialMatchDollar = TRUE, warn = 1)";

export const PARTIAL_MATCH_RULE: Rule = {
  level: "NOTE",
  why: "An abbreviated name breaks when another that starts the same way is added. --partial-matches looks for this.",
  hint: "Write the name in full.",
};

export function partialMatches<Name extends string>(
  pkg: Package,
  rule: Name,
  code: readonly Statement[],
  output: string,
  fallback: Place,
): Finding<Name>[] {
  if (!pkg.options.partialMatches) return [];
  const warnings = output.matchAll(/^Warning(?: in (.*) :|:)\s+(partial (?:argument )?match of '.*' to '.*')$/gm);
  return [...warnings].map(({ 1: call, 2: text, index }) => {
    const inPackage = call &&
      pkg.code.map(({ file }) => pkg.tree.search(file, new RegExp(RegExp.escape(call)))).find(Boolean);
    const place = inPackage || (pkg.session.placeInTranscript(code, output.slice(0, index)) ?? fallback);
    return { rule, place, message: call ? `${text} in ${call}` : text };
  });
}
