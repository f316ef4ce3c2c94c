/** Each fixture is checked as GNU R checked it, and the two logs are compared step by step. */
import assert from "node:assert/strict";
import { inFolder, rinst } from "../../rinst_process.ts";
import { fixtureNames, FIXTURES, portableLog, stepsOfLog, unpackFixture } from "./fixture.ts";

/** Steps with R's status in other words: rinst says more, names the source, or has no R internals to quote. */
const OTHER_WORDS: Record<string, RegExp> = {
  code: /can be installed/,
  dcf: /for file/,
  layout: /package size|subdirectories/,
  loading: /^examples$|can be installed|namespace can be unloaded|possible problems|dependencies in examples|^tests/,
  malformed: /meta-information/,
  manual: /Rd files/,
  native: /compiled code/,
  notes: /compiled code|^tests/,
  running: /^tests/,
  sources: /S3 generic|replacement|possible problems|Rd files/,
  uninstalled: /cross-references/,
  warnings: /mismatches/,
};

/** Steps with another status, on purpose. */
const OTHER_STATUS: Record<string, RegExp> = {
  // R warns of examples in a package that has none.
  layout: /dependencies in examples/,
  // A package in both Imports and LinkingTo draws no note.
  native: /dependencies in R code/,
};

/** After a broken file, R's later steps fail with a backtrace of their own. */
const isCascade = (name: string, text: string) => /sources|uninstalled/.test(name) && text.includes("Execution halted");

for (const name of fixtureNames()) {
  Deno.test(`rinst CMD check agrees with R CMD check on ${name}`, () =>
    inFolder({}, async (cwd) => {
      const flags = unpackFixture(name, cwd);
      const { stdout, stderr, code } = await rinst(["CMD", "check", "--no-manual", ...flags, name], { cwd });
      assert.equal(stderr, "");
      assert.equal(stdout, Deno.readTextFileSync(`${cwd}/${name}.Rcheck/00check.log`));
      const recorded = Deno.readTextFileSync(`${FIXTURES}${name}.log`);
      const ours = stepsOfLog(portableLog(stdout, cwd));
      for (const [title, expected] of stepsOfLog(recorded)) {
        const actual = ours.get(title) ?? { status: "OK", text: " OK\n" };
        if (OTHER_STATUS[name]?.test(title) || isCascade(name, expected.text)) continue;
        assert.equal(actual.status, expected.status, `${title}: ${actual.text}`);
        if (!OTHER_WORDS[name]?.test(title)) assert.equal(actual.text, expected.text, title);
      }
      assert.equal(code, /^Status: .*ERROR/m.test(recorded) ? 1 : 0);
    }));
}
