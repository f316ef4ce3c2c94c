import { runExamples } from "../running/examples.ts";
import { PARTIAL_MATCH_RULE, partialMatches } from "../running/partial_matches.ts";
import { type Finding, Skipped, step } from "../step.ts";
import { quoted } from "../wording.ts";
import { parsedExamples } from "./example_dependencies.ts";

export default step({
  name: "examples",
  title: "examples",
  mustRun: true,
  rules: {
    "example-failed": {
      level: "ERROR",
      why: "The examples of a help page must run from start to end in a fresh session.",
      hint: "Correct the example, or put what cannot run here in \\dontrun{}.",
      log: (_, findings) =>
        findings.flatMap(({ group, output }) => [
          `Running examples in ${quoted(group!)} failed`,
          "The error most likely occurred in:",
          "",
          output!.trimEnd(),
        ]),
    },
    "example-partial-match": PARTIAL_MATCH_RULE,
    "example-not-run": {
      level: "ERROR",
      skips: true,
      why: "The example crashed rinst, timed out or needs something that rinst lacks, so nothing is known of it.",
      hint: "Put a GNU R on PATH, or check with --rvm R.",
    },
  },
  async find(pkg) {
    const pages = pkg.pages.filter((page) => page.section("\\examples") !== undefined);
    if (!pkg.options.examples || !pkg.options.install) throw new Skipped();
    if (pages.length === 0) throw new Skipped("", "NONE");
    const runnable = pages.filter((page) => !page.isBroken && parsedExamples(pkg, page).error === undefined);
    if (runnable.length === 0) throw new Skipped("no help page with examples can be parsed");
    const findings: Finding<"example-failed" | "example-not-run" | "example-partial-match">[] = [];
    for (const page of pages.filter((page) => !runnable.includes(page))) {
      const place = page.placeOf(page.section("\\examples")), message = `${page.fileName}: it cannot be parsed`;
      findings.push({ rule: "example-not-run", place, message, hint: "Correct the page." });
    }
    for (const { page, failure, gap, output } of await runExamples(pkg, runnable)) {
      const start = page.placeOf(page.section("\\examples")), code = parsedExamples(pkg, page).statements;
      const place = pkg.session.placeInTranscript(code, output) ?? start;
      if (gap !== undefined) {
        findings.push({ rule: "example-not-run" as const, place, message: `${page.fileName}: ${gap}` });
      } else if (failure !== undefined) {
        findings.push({ rule: "example-failed" as const, place, message: failure, output, group: `${pkg.name}-Ex.R` });
      }
      findings.push(...partialMatches(pkg, "example-partial-match", code, output, start));
    }
    return findings;
  },
});
