import { childrenOf, descendants, plainText, type RdNode } from "../../../runtime/rd/nodes.ts";
import { isStandardTopic, RECOMMENDED_PACKAGES } from "../libraries/standard.ts";
import type { Package } from "../source/package.ts";
import { step } from "../step.ts";
import { forCount, namedByGroup, quoted } from "../wording.ts";

interface Link {
  readonly topic: string;
  readonly inPackage?: string;
  /** As the log shows it. */
  readonly shown: string;
}

function linkOf(node: RdNode): Link | undefined {
  if (node.tag !== "\\link" && node.tag !== "\\linkS4class") return undefined;
  if (childrenOf(node).some(({ tag }) => tag === "\\Sexpr")) return undefined;
  const text = plainText(childrenOf(node)).trim(), option = node.option?.text ?? "";
  const topic = node.tag === "\\linkS4class" ? `${text}-class` : option[0] === "=" ? option.slice(1) : text;
  if (option === "" || option[0] === "=") return { topic, shown: topic };
  const [, inPackage, file] = /^([^:]*)(?::(.*))?$/s.exec(option)!;
  return { topic: file ?? topic, inPackage, shown: `[${option}]{${text}}` };
}

/** `undefined` if the package that it leads to is not installed. */
function resolves(pkg: Package, { topic, inPackage }: Link): boolean | undefined {
  const { libraries, description } = pkg;
  if (inPackage === pkg.name) {
    return pkg.aliases.has(topic) || pkg.pages.some(({ fileName }) => fileName.slice(0, -3) === topic);
  }
  if (inPackage !== undefined) {
    const fallback = RECOMMENDED_PACKAGES.includes(inPackage) && isStandardTopic(topic, inPackage) || undefined;
    return libraries.find(inPackage)?.hasHelpTopic(topic) ?? fallback;
  }
  if (pkg.aliases.has(topic) || isStandardTopic(topic)) return true;
  const required = libraries.closure(description.packages("Depends", "Imports"), "Depends");
  return required.some((name) => libraries.find(name)?.hasHelpTopic(topic) ?? true);
}

export default step({
  name: "rd-links",
  title: "Rd cross-references",
  rules: {
    "link-package-unavailable": {
      level: "NOTE",
      why: "The link names a package that is not installed, so it cannot be followed here.",
      hint: "Check the package's name, and install it for a complete check.",
      log: (items) =>
        `${forCount("(Package|Packages)", items.length)} unavailable to check Rd xrefs: ${
          items.map(quoted).join(", ")
        }`,
    },
    "missing-link": {
      level: "WARNING",
      why: "The topic is no \\alias of this package, of those it depends on, or of R's own.",
      hint: "Check the spelling, or name the package: \\link[pkg]{topic}.",
      log: (items, findings) => [
        ...namedByGroup("Missing link or links in documentation object '%':", "")(items, findings),
        "See section 'Cross-references' in the 'Writing R Extensions' manual.",
      ],
    },
  },
  applies: ({ hasHelp }) => hasHelp,
  *find(pkg) {
    for (const page of pkg.pages) {
      for (const node of descendants(page.nodes)) {
        const link = linkOf(node), outcome = link && resolves(pkg, link);
        if (link === undefined || outcome) continue;
        const place = page.placeOf(node);
        if (outcome === false) {
          yield {
            rule: "missing-link",
            place,
            group: page.fileName,
            item: link.shown,
            message: `missing link ${quoted(link.shown)}`,
          };
        } else {
          const message = `package ${quoted(link.inPackage!)} is not installed`;
          yield { rule: "link-package-unavailable", place, item: link.inPackage, message };
        }
      }
    }
  },
});
