import { childrenOf, isBlank, plainText } from "../../../runtime/rd/nodes.ts";
import { itemsIn } from "../source/help_page.ts";
import { step } from "../step.ts";
import { groupsOf, itemsOf, namedByGroup, quoted } from "../wording.ts";

/** What `prompt()` and `package.skeleton()` leave for the author to replace. */
const PLACEHOLDERS: Record<string, RegExp> = {
  "\\title": /^(~~function to do \.\.\. ~~|What the package does \(short line\))$/,
  "\\description": /^~~ A concise \(1-5 lines\) description of (what the function does\.|the dataset\.) ~~$/,
  "\\details": /^~~ (If necessary, more details than the|An overview of how to use the package)/,
};

export default step({
  name: "rd-contents",
  title: "Rd contents",
  rules: {
    "empty-argument": {
      level: "WARNING",
      why: "The argument has an \\item, but the item says nothing.",
      hint: "Describe the argument.",
      log: namedByGroup("Argument items with no description in Rd object '%':", ""),
    },
    "placeholder-text": {
      level: "WARNING",
      why: "The section still holds the text of the template.",
      hint: "Write the section.",
      log: (_, findings) =>
        groupsOf(findings).flatMap(([page, members]) => [
          `Auto-generated content requiring editing in Rd object '${page}':`,
          ...itemsOf(members),
          "",
        ]),
    },
  },
  applies: ({ hasHelp }) => hasHelp,
  *find({ pages }) {
    for (const page of pages.filter((page) => !page.isBroken && !page.values("\\keyword").includes("internal"))) {
      const group = page.name;
      for (const { name, node } of itemsIn(childrenOf(page.section("\\arguments")))) {
        if (!childrenOf(node, 1).every(isBlank)) continue;
        const message = `the argument ${quoted(name)} has no description`;
        yield { rule: "empty-argument", place: page.placeOf(node), group, item: name, message };
      }
      for (const node of page.nodes.filter(({ tag }) => Object.hasOwn(PLACEHOLDERS, tag))) {
        const text = plainText([node]).trim(), message = `${node.tag} holds the text of a template`;
        if (!PLACEHOLDERS[node.tag].test(text)) continue;
        yield {
          rule: "placeholder-text",
          place: page.placeOf(node),
          group,
          item: `  ${node.tag}: ${quoted(text)}`,
          message,
        };
      }
    }
  },
});
