import { packageUses, undeclaredRules, undeclaredUses } from "../analysis/package_uses.ts";
import type { HelpPage } from "../source/help_page.ts";
import type { Package } from "../source/package.ts";
import { parseCode, type ParsedCode } from "../source/syntax.ts";
import { step } from "../step.ts";

export function parsedExamples(pkg: Package, page: HelpPage): ParsedCode {
  const omitted = /^\\(dontrun|Sexpr)$/;
  return pkg.once(
    page,
    () => parseCode(page.alignedCode("\\examples", ({ tag }) => omitted.test(tag) ? "" : undefined)),
  );
}

export default step({
  name: "example-dependencies",
  title: "for unstated dependencies in examples",
  rules: {
    "example-syntax": {
      level: "ERROR",
      why: "R cannot parse the examples of this page.",
      hint: "Correct the syntax. In Rd, write \\% for %, and put what is not R in \\dontrun{}.",
      log: (items) => [...items, "** will not attempt to run examples"],
    },
    ...undeclaredRules("examples", "WARNING"),
  },
  applies: ({ hasHelp, options }) => hasHelp && options.install,
  *find(pkg) {
    for (const page of pkg.pages.filter(({ isBroken }) => !isBroken)) {
      const { statements, error } = parsedExamples(pkg, page);
      if (error) {
        yield {
          rule: "example-syntax",
          ...error,
          item: `Warning: parse error in file '${page.path}':\n${error.asInR}`,
        };
      }
      yield* undeclaredUses(pkg, "examples", packageUses(statements.map(({ code }) => code)));
    }
  },
});
