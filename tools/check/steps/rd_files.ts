import type { HelpPage } from "../source/help_page.ts";
import type { Package } from "../source/package.ts";
import { type Finding, step } from "../step.ts";
import { quoted } from "../wording.ts";

type Found = Finding<"rd-syntax" | "rd-sections" | "rd-markup" | "rd-encoding" | "rd-empty-section">;

function* faultsOf(pkg: Package, page: HelpPage, knowsMacros: boolean): Generator<Found> {
  const isDeclared = pkg.description.get("Encoding") !== "" || page.section("\\encoding") !== undefined;
  const nonAscii = isDeclared ? undefined : pkg.tree.search(page.path, /[^\0-\x7f]/);
  if (nonAscii) {
    const message = "non-ASCII input and no declared encoding";
    yield { rule: "rd-encoding", place: nonAscii, message, item: `./${page.path}: ${message}`, group: page.fileName };
  }
  for (const { kind, message, offset } of page.problems) {
    if (!knowsMacros && message.startsWith("unknown macro")) continue;
    const place = page.placeOf({ start: offset });
    const item = kind === "space"
      ? `prepare_Rd: ${message} at ${page.fileName}:${place.line}:${place.column}`
      : `prepare_Rd: ./${page.path}:${place.line}: ${message}`;
    yield { rule: "rd-syntax", place, message, item };
  }
  for (const { level, message, node, isFatal } of page.remarks) {
    if (level !== undefined && (level < 0 || page.isBroken)) continue;
    const place = page.placeOf(node), last = page.placeOf({ start: Math.max(0, (node?.end ?? 1) - 1) }).line;
    const span = node === undefined
      ? `0-${page.source.text.split("\n").length}`
      : `${place.line}${last > place.line ? `-${last}` : ""}`;
    const where = `${page.fileName}:${span}`;
    if (isFatal) {
      yield { rule: "rd-sections", place, message, item: `${page.fileName}: ${message}`, group: page.fileName };
    } else if (level !== undefined) {
      yield {
        rule: "rd-markup",
        level: level === 0 ? "NOTE" : "WARNING",
        place,
        message,
        item: `checkRd: (${level}) ${where}: ${message}`,
      };
    } else if (message.startsWith("Dropping")) {
      yield { rule: "rd-empty-section", place, message, item: `prepare_Rd: ${where}: ${message}` };
    } else {
      const item = `prepare_Rd: ${/^(All text|Section)/.test(message) ? where : page.fileName}: ${message}`;
      yield { rule: "rd-sections", place, message, item };
    }
  }
}

export default step({
  name: "rd-files",
  title: "Rd files",
  rules: {
    "rd-encoding": {
      level: "WARNING",
      why: "Without a declared encoding, R cannot tell what bytes outside ASCII mean.",
      hint: "Add `Encoding: UTF-8` to DESCRIPTION.",
    },
    "rd-syntax": {
      level: "WARNING",
      why: "The help page loses or garbles the text around the fault.",
      hint: "Balance the braces, and write \\%, \\{, \\} and \\\\ for those characters.",
    },
    "rd-sections": {
      level: "WARNING",
      why: "A help page has one \\name and one \\title, at most one of most other sections, and no text between them.",
      hint: "Merge or remove the section.",
    },
    "rd-empty-section": {
      level: "NOTE",
      why: "R leaves the section out of the page.",
      hint: "Fill it in or remove it.",
    },
    "rd-markup": {
      level: "WARNING",
      why: "The markup parses, but cannot be shown where it stands.",
      hint: "See chapter 'Writing R documentation files' in 'Writing R Extensions'.",
    },
  },
  applies: ({ hasHelp }) => hasHelp,
  find(pkg) {
    const knowsMacros = pkg.description.packages("RdMacros").every((name) => pkg.libraries.find(name));
    return pkg.pages.flatMap((page) => [...faultsOf(pkg, page, knowsMacros)]);
  },
  log(_, findings) {
    const unusable = findings.flatMap(({ group }) => group === undefined ? [] : [quoted(group)]);
    const closing = `${unusable.length > 1 ? "problems" : "problem"} found in ${unusable.join(", ")}`;
    return [...findings.map(({ item }) => item!), ...unusable.length > 0 ? [closing] : []];
  },
});
