import { plainText } from "../../../runtime/rd/nodes.ts";
import { step } from "../step.ts";
import { namedByGroup, quoted } from "../wording.ts";

export default step({
  name: "rd-metadata",
  title: "Rd metadata",
  rules: {
    "duplicate-name": {
      level: "WARNING",
      why: "The name identifies a page in the manual.",
      hint: "Give each page its own \\name.",
      log: namedByGroup("Rd files with duplicated name '%':"),
    },
    "duplicate-alias": {
      level: "WARNING",
      why: "`?topic` can open only one of the pages.",
      hint: "Keep the \\alias in one page.",
      log: namedByGroup("Rd files with duplicated alias '%':"),
    },
  },
  applies: ({ hasHelp }) => hasHelp,
  *find({ pages }) {
    for (const what of ["name", "alias"] as const) {
      const entries = pages.flatMap((page) => page.sections(`\\${what}`).map((node) => ({ page, node })));
      for (const [group, all] of Map.groupBy(entries, ({ node }) => plainText([node]).trim())) {
        for (const { page, node } of group === "" ? [] : all) {
          const other = all.find((entry) => entry.page !== page)?.page;
          if (other === undefined) continue;
          const message = `the ${what} ${quoted(group)} is also in ${other.path}`;
          yield { rule: `duplicate-${what}`, place: page.placeOf(node), group, item: page.fileName, message };
        }
      }
    }
  },
});
