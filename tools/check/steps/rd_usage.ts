import { childrenOf, descendants, plainText } from "../../../runtime/rd/nodes.ts";
import { apparentGeneric, NOT_METHODS_FIELD } from "../analysis/s3_methods.ts";
import { type HelpPage, itemsIn } from "../source/help_page.ts";
import type { Package } from "../source/package.ts";
import { type Finding, type Rule, step } from "../step.ts";
import { groupsOf, indented, itemsOf, namedByGroup, quoted, quotedList, seeManual } from "../wording.ts";

const SEE = seeManual("chapter", "Writing R documentation files");

const rules = {
  "undocumented-argument": {
    level: "WARNING",
    why: "Every argument in \\usage needs an \\item in \\arguments.",
    hint: "Add an \\item for it.",
  },
  "duplicate-argument": { level: "WARNING", why: "The page describes one argument twice.", hint: "Merge the items." },
  "surplus-argument": {
    level: "WARNING",
    why: "The page describes an argument that none of its functions has.",
    hint: "Remove the \\item, or add the argument to the usage.",
  },
  "usage-without-alias": {
    level: "WARNING",
    why: "`?name` finds a page only through an \\alias.",
    hint: "Add an \\alias for it.",
  },
  "usage-assignment": {
    level: "WARNING",
    why: "A usage shows how a function is called, not what to do with its result.",
    hint: "Leave out the assignment.",
  },
  "usage-syntax": {
    level: "WARNING",
    why: "A usage is R code, so that it can be compared with the function.",
    hint: "Correct the syntax, or wrap the line in \\special{}.",
  },
  "method-full-name": {
    level: "NOTE",
    why: "A method is called through its generic, so its usage should show that call.",
    hint: `Write \\method{generic}{class}(...). If it is no method, list it in the field ${NOT_METHODS_FIELD}.`,
  },
} satisfies Record<string, Rule>;

type Found = Finding<keyof typeof rules>;

const HEADINGS: [rule: Found["rule"], heading: string][] = [
  ["undocumented-argument", "Undocumented arguments in documentation object '%'"],
  ["duplicate-argument", "Duplicated \\argument entries in documentation object '%':"],
  ["surplus-argument", "Documented arguments not in \\usage in documentation object '%':"],
  ["usage-without-alias", "Objects in \\usage without \\alias in documentation object '%':"],
  ["usage-assignment", "Assignments in \\usage in documentation object '%':"],
];

function* argumentFaults(page: HelpPage): Generator<Found> {
  const { functions, badLines, assignments } = page.usage, group = page.name;
  const items = itemsIn(childrenOf(page.section("\\arguments")));
  const found = (rule: Found["rule"], place: Found["place"], item: string, problem: string) => (
    { rule, place, group, item, message: `${quoted(item)} ${problem}` }
  );
  for (const { formals, place } of functions) {
    for (const { name } of formals.filter(({ name }) => name !== "" && !items.some((item) => item.name === name))) {
      yield found("undocumented-argument", place, name, "is not in \\arguments");
    }
  }
  const text = descendants(childrenOf(page.section("\\usage"))).map((node) =>
    node.args.length > 0 ? "" : plainText([node])
  ).join(" ");
  for (const [index, { name, node }] of items.entries()) {
    const isUsed = functions.some(({ formals }) => formals.some((formal) => formal.name === name)) ||
      new RegExp(`(?<![\\w.])${RegExp.escape(name)}(?![\\w.])`).test(text);
    if (items.findIndex((item) => item.name === name) < index) {
      yield found("duplicate-argument", page.placeOf(node), name, "is described twice");
    } else if (!isUsed) yield found("surplus-argument", page.placeOf(node), name, "is not in \\usage");
  }
  for (const { name, method, place } of /-deprecated$/.test(page.name) ? [] : functions) {
    const alias = method?.isS4 ? `${method.generic},${method.className}-method` : name;
    if (!page.aliases.includes(alias)) yield found("usage-without-alias", place, name, "has no \\alias in this page");
  }
  for (const { text, place } of assignments) yield found("usage-assignment", place, text, "is an assignment");
  for (const { text, place } of badLines) yield found("usage-syntax", place, text, "is not valid R code");
}

function* styleFaults(pkg: Package, page: HelpPage): Generator<Found> {
  for (const { name, method, place } of page.usage.functions) {
    if (method !== undefined || pkg.scope.defined(name) === undefined) continue;
    const isRegistered = pkg.namespace.s3Methods.some(({ generic, className, delayedFor }) =>
      delayedFor === undefined && `${generic}.${className}` === name
    );
    if (!isRegistered && !(pkg.scope.isExported(name) && apparentGeneric(pkg, name))) continue;
    const message = `the S3 method ${quoted(name)} is shown with its full name`;
    yield { rule: "method-full-name", place, group: page.name, item: name, message };
  }
}

export default step({
  name: "rd-usage",
  title: "Rd \\usage sections",
  rules,
  applies: ({ hasHelp }) => hasHelp,
  find: (pkg) =>
    pkg.pages.filter((page) => !page.isBroken && page.section("\\usage")).flatMap((page) => [
      ...page.values("\\keyword").includes("internal") ? [] : argumentFaults(page),
      ...styleFaults(pkg, page),
    ]),
  log(_, findings) {
    const of = (rule: string, among = findings) => among.filter((finding) => finding.rule === rule);
    const pages = groupsOf(findings).flatMap(([page, members]) => {
      const lines = HEADINGS.filter(([rule]) => of(rule, members).length > 0).flatMap(([rule, heading]) => {
        const items = itemsOf(of(rule, members));
        return [heading.replace("%", () => page), ...rule === "usage-assignment" ? indented(items) : quotedList(items)];
      });
      return lines.length === 0 ? [] : [...lines, ""];
    });
    for (const [page, members] of groupsOf(of("usage-syntax"))) {
      pages.push(`Bad \\usage lines found in documentation object '${page}':`, ...indented(itemsOf(members)), "");
    }
    if (pages.length > 0) {
      pages.push(
        "Functions with \\usage entries need to have the appropriate \\alias",
        "entries, and all their arguments documented.",
        "The \\usage entries must correspond to syntactically valid R code.",
        ...SEE,
      );
    }
    if (of("method-full-name").length === 0) return pages;
    return [
      ...pages,
      ...namedByGroup("S3 methods shown with full name in documentation object '%':", "")([], of("method-full-name")),
      "The \\usage entries for S3 methods should use the \\method markup and not",
      "their full name.",
      ...SEE,
    ];
  },
});
