import { join } from "node:path";
import { PARTIAL_MATCH_RULE, partialMatches } from "../running/partial_matches.ts";
import { transcriptDifference } from "../running/transcripts.ts";
import { baseName } from "../source/files.ts";
import { parseCode } from "../source/syntax.ts";
import { type Finding, Skipped, startOf, step } from "../step.ts";
import { indented, quoted } from "../wording.ts";
import { TEST_FILE } from "./test_dependencies.ts";

export default step({
  name: "tests",
  title: "tests",
  mustRun: true,
  rules: {
    "test-failed": {
      level: "ERROR",
      why: "Each script in tests must run to its end.",
      hint: "The whole output is also in tests/NAME.Rout.fail in the check folder.",
    },
    "test-output-differs": {
      level: "INFO",
      why: "The script printed something else than its .Rout.save file. As in R CMD check, that fails nothing.",
      hint: "If the change is right, copy the new .Rout from the check folder over the .Rout.save.",
    },
    "test-partial-match": PARTIAL_MATCH_RULE,
    "test-not-run": {
      level: "ERROR",
      skips: true,
      why: "The test crashed rinst, timed out or needs something that rinst lacks, so nothing is known of it.",
      hint: "Put a GNU R on PATH, or check with --rvm R.",
    },
  },
  applies: ({ tree }) => tree.inFolder("tests", TEST_FILE).length > 0,
  async find(pkg) {
    const { tree, session, options, location } = pkg;
    if (!options.tests || !options.install) throw new Skipped();
    await session.requireLoadable();
    tree.copyTo(location.checkFolder, "tests");
    const folder = join(location.checkFolder, "tests");
    const findings: Finding<"test-failed" | "test-output-differs" | "test-partial-match" | "test-not-run">[] = [];
    for (const file of tree.inFolder("tests", TEST_FILE)) {
      const group = baseName(file), transcript = join(folder, group.replace(/r$/i, "Rout"));
      const { failure, gap, output } = await session.runScript(group, { folder, transcript, echo: true });
      const code = parseCode(tree.source(file)), saved = file.replace(/r$/i, "Rout.save");
      const place = code.error?.place ?? session.placeInTranscript(code.statements, output) ?? startOf(file);
      if (failure !== undefined) Deno.renameSync(transcript, `${transcript}.fail`);
      if (gap !== undefined) findings.push({ rule: "test-not-run", place, group, message: `${file}: ${gap}` });
      else if (failure !== undefined) findings.push({ rule: "test-failed", place, group, message: failure, output });
      else if (tree.hasFile(saved)) {
        const difference = transcriptDifference(output, tree.source(saved).text);
        const message = `the output of ${file} differs from this`;
        if (difference) {
          const at = { file: saved, line: difference.line, column: 1 };
          findings.push({ rule: "test-output-differs", place: at, group, message, output: difference.text });
        }
      }
      findings.push(...partialMatches(pkg, "test-partial-match", code.statements, output, startOf(file)));
    }
    return findings;
  },
  log(_, findings, { tree }) {
    const of = (rule: string) => findings.filter((finding) => finding.rule === rule);
    const runs = tree.inFolder("tests", TEST_FILE).flatMap((file) => {
      const name = baseName(file), output = name.replace(/r$/i, "Rout"), lines = [`  Running ${quoted(name)}`];
      const own = findings.find(({ group }) => group === name);
      if (!tree.hasFile(`tests/${output}.save`) || own && own.rule !== "test-output-differs") return lines;
      return [...lines, `  Comparing ${quoted(output)} to ${quoted(`${output}.save`)} ...${own?.output ?? " OK"}`];
    });
    const failures = of("test-failed").flatMap(({ group, output }) => [
      `Running the tests in ${quoted(`tests/${group}`)} failed.`,
      "Complete output:",
      ...indented(output!.trimEnd().split("\n")),
    ]);
    return [
      ...runs,
      ...failures,
      ...[...of("test-partial-match"), ...of("test-not-run")].map(({ message }) => message),
    ];
  },
});
