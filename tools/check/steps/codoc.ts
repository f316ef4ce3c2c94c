import { childrenOf, descendants, plainText, type RdNode } from "../../../runtime/rd/nodes.ts";
import { type Call, MISSING_ARG } from "../../../runtime/values/mod.ts";
import { signatureMismatch } from "../analysis/signatures.ts";
import { type HelpPage, itemsIn } from "../source/help_page.ts";
import type { Package } from "../source/package.ts";
import { formalDefaults, formalNames } from "../source/syntax.ts";
import type { FunctionUsage } from "../source/usage_section.ts";
import { type Finding, type LogWriter, step } from "../step.ts";
import { byCodes, distinct, filled, groupsOf, itemsOf, namedByGroup, quoted } from "../wording.ts";

type Found = Finding<"usage-without-code" | "usage-without-data" | "codoc-arguments" | "codoc-columns" | "codoc-slots">;

function blocks(heading: string): LogWriter {
  return (_, findings) =>
    groupsOf(findings).flatMap((
      [page, members],
    ) => [`${heading} from documentation object '${page}':`, ...itemsOf(members), ""]);
}

/** The code of a usage: `undefined` if it may exist but cannot be seen, and `null` if there is none. */
function codeOf(
  { definitions, namespace, scope, isFullyParsed }: Package,
  { name, method }: FunctionUsage,
): Call | undefined | null {
  if (method?.isS4) {
    const matches = definitions.methods.filter(({ generic, signature }) =>
      generic === method.generic && signature?.join() === method.className
    );
    return matches.at(-1)?.literal;
  }
  const registered = namespace.s3Methods.find(({ generic, className }) => `${generic}.${className}` === name);
  const definition = definitions.objects.get(registered?.name ?? name);
  if (definition !== undefined) return definition.isUncertain ? undefined : definition.literal;
  const isUnknowable = !isFullyParsed || scope.unavailable.length > 0 || registered !== undefined ||
    definitions.isOpaque && scope.mayDefine(name);
  return isUnknowable || scope.lookUp(name) !== undefined ? undefined : null;
}

function* functionFaults(pkg: Package, page: HelpPage): Generator<Found> {
  const group = page.name;
  for (const usage of page.usage.functions) {
    const { name, place } = usage, literal = codeOf(pkg, usage);
    if (literal === null) {
      yield {
        rule: "usage-without-code",
        place,
        group,
        item: name,
        message: `${quoted(name)} has a usage but no code`,
      };
    }
    if (!literal) continue;
    const defaults = formalDefaults(literal);
    const formals = formalNames(literal).map((formal, i) => {
      // An S4 method takes over the defaults of its generic.
      const inherits = usage.method?.isS4 && defaults[i] === MISSING_ARG;
      return {
        name: formal,
        default: inherits && usage.formals.find((it) => it.name === formal)?.default || defaults[i],
      };
    });
    const mismatch = signatureMismatch(formals, usage.formals);
    if (mismatch === undefined) continue;
    const message = `the usage of ${quoted(name)} does not match its code: ${mismatch.summary}`;
    yield { rule: "codoc-arguments", place, group, message, item: [name, ...mismatch.lines].join("\n") };
  }
  for (const { name, place } of page.usage.dataSets) {
    if (
      pkg.dataSets.some(({ stem }) => stem === name) ||
      pkg.tree.inFolder("data").some((file) => file.startsWith(`data/${name}.`))
    ) continue;
    yield { rule: "usage-without-data", place, group, item: name, message: `there is no data set ${quoted(name)}` };
  }
}

function describedNames(nodes: readonly RdNode[]): string[] {
  const lists = nodes.filter(({ tag }) => tag === "\\describe");
  return lists.flatMap((list) => itemsIn(childrenOf(list))).map(({ name }) => name.replace(/\s*:$/, ""));
}

function comparison(title: string, code: readonly string[], docs: readonly string[]): string | undefined {
  const [inCode, inDocs] = [code, docs].map((names) => distinct(names).sort(byCodes).join(" "));
  return inCode === inDocs
    ? undefined
    : [title, ...filled(`Code: ${inCode}`, 2, 8), ...filled(`Docs: ${inDocs}`, 2, 8)].join("\n");
}

function* columnFaults(pkg: Package, page: HelpPage): Generator<Found> {
  const format = page.section("\\format"), docs = describedNames(childrenOf(format));
  if (page.aliases.length !== 1 || docs.length === 0 || !/^\s*(A|This) data frame/.test(plainText([format!]))) return;
  if (descendants(childrenOf(format)).filter(({ tag }) => tag === "\\describe").length !== 1) return;
  const [name] = page.aliases, columns = pkg.dataSets.find((data) => data.name === name)?.columns;
  const item = columns && comparison(`Variables in data frame '${name}'`, columns, docs);
  if (item === undefined) return;
  const message = `the data frame ${quoted(name)} has the variables ${columns!.join(", ")}`;
  yield { rule: "codoc-columns", place: page.placeOf(format), group: page.name, item, message };
}

function* slotFaults({ definitions }: Package, page: HelpPage): Generator<Found> {
  const names = page.aliases.filter((alias) => alias.endsWith("-class")).map((alias) =>
    alias.slice(0, -"-class".length)
  );
  const section = page.sections("\\section").find((node) => plainText(childrenOf(node)).trim() === "Slots");
  const definition = definitions.classes.get(names[0]), docs = describedNames(childrenOf(section, 1));
  if (names.length !== 1 || !definition?.slots || docs.length === 0 || page.values("\\docType")[0] !== "class") return;
  // Inherited slots may be documented or not.
  const own = definition.parents.length === 0 ? docs : docs.filter((name) => definition.slots!.includes(name));
  const item = comparison(`Slots for class '${definition.name}'`, definition.slots, own);
  if (item === undefined) return;
  const message = `class ${quoted(definition.name)} has the slots ${definition.slots.join(", ")}`;
  yield { rule: "codoc-slots", place: page.placeOf(section), group: page.name, item, message };
}

export default step({
  name: "codoc",
  title: "for code/documentation mismatches",
  rules: {
    "usage-without-code": {
      level: "WARNING",
      why: "The page shows a function that the package does not have.",
      hint: "Correct or remove the usage.",
      log: namedByGroup("Functions or methods with usage in documentation object '%' but not in code:", ""),
    },
    "usage-without-data": {
      level: "WARNING",
      why: "data() loads a file of that name from the data folder, and there is none.",
      hint: "Correct or remove the usage.",
      log: namedByGroup("Data with usage in documentation object '%' but not in code:", ""),
    },
    "codoc-arguments": {
      level: "WARNING",
      why: "A usage shows the function's arguments in their order, with their defaults.",
      hint: "Copy the arguments from the code.",
      log: blocks("Codoc mismatches"),
    },
    "codoc-columns": {
      level: "WARNING",
      why: "The \\format section describes other variables than the data frame has.",
      hint: "Give each variable an \\item.",
      log: blocks("Data codoc mismatches"),
    },
    "codoc-slots": {
      level: "WARNING",
      why: "The section Slots describes other slots than the class has.",
      hint: "Give each slot an \\item.",
      log: blocks("S4 class codoc mismatches"),
    },
  },
  applies: ({ hasHelp, hasCode }) => hasHelp && hasCode,
  find: (pkg) =>
    pkg.pages.filter((page) => !page.isBroken && !/-defunct$/.test(page.name))
      .flatMap((page) => [...functionFaults(pkg, page), ...columnFaults(pkg, page), ...slotFaults(pkg, page)]),
});
