import { packageUses, undeclaredRules, undeclaredUses } from "../analysis/package_uses.ts";
import { parseCode } from "../source/syntax.ts";
import { step } from "../step.ts";

export const TEST_FILE = /^[^.].*\.[Rr]$/;

export default step({
  name: "test-dependencies",
  title: "for unstated dependencies in ‘tests’",
  rules: undeclaredRules("tests", "WARNING"),
  applies: ({ tree, options }) => tree.inFolder("tests", TEST_FILE).length > 0 && options.install,
  find(pkg) {
    const { tree } = pkg;
    const code = tree.inFolder("tests", TEST_FILE).flatMap((file) => parseCode(tree.source(file)).statements);
    // Tests may install small packages of their own.
    const isFixture = (name: string) => tree.files.some(({ path }) => path.endsWith(`/${name}/DESCRIPTION`));
    return undeclaredUses(
      pkg,
      "tests",
      packageUses(code.map(({ code }) => code)).filter(({ name }) => !isFixture(name)),
    );
  },
});
