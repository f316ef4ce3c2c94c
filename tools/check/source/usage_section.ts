/** What the `\usage` section of a help page says. */
import { childrenOf, plainText, type RdNode } from "../../../runtime/rd/nodes.ts";
import { quoteName } from "../../../runtime/syntax/mod.ts";
import { type Call, MISSING_ARG, type RValue, type SourceFile } from "../../../runtime/values/mod.ts";
import type { Place } from "../step.ts";
import type { HelpPage } from "./help_page.ts";
import { calleeOf, codeText, isAssignment, nameOf, parseCode, type Statement } from "./syntax.ts";

export interface FunctionUsage {
  /** As in the code: `f`, `f<-`, `print.foo`; an S4 method is `\S4method{f}{a,b}`. */
  readonly name: string;
  readonly method?: { readonly isS4: boolean; readonly generic: string; readonly className: string };
  readonly isReplacement: boolean;
  readonly formals: readonly { readonly name: string; readonly default: RValue }[];
  readonly place: Place;
}

export interface Usage {
  readonly functions: FunctionUsage[];
  readonly variables: { readonly name: string; readonly place: Place }[];
  readonly dataSets: { readonly name: string; readonly place: Place }[];
  readonly assignments: Statement[];
  readonly badLines: { readonly text: string; readonly place: Place }[];
}

const METHOD_NAME = /^\\(S4method|S3method|method)\{(.*)\}\{(.*)\}$/s;

/** A method's markup becomes a name in backticks, so that R can parse the section. */
function asCode(node: RdNode): string | undefined {
  if (node.tag === "\\special" || node.tag === "\\Sexpr") return "";
  if (!/^\\(S4method|S3method|method)$/.test(node.tag)) return undefined;
  const [generic, className] = [0, 1].map((i) => plainText(childrenOf(node, i)).trim());
  return quoteName(`${node.tag}{${generic}}{${className}}`);
}

/** Parses what can be parsed, by setting aside one faulty line at a time. */
function parseLeniently(source: SourceFile, badLines: Usage["badLines"]): readonly Statement[] {
  const lines = source.text.split("\n");
  while (true) {
    const { statements, error } = parseCode({ ...source, text: lines.join("\n") });
    if (error === undefined) return statements;
    const index = lines.findLastIndex((line, i) => i < error.place.line && line.trim() !== "");
    if (index < 0) return statements;
    badLines.push({ text: lines[index].trim(), place: { ...error.place, line: index + 1 } });
    lines[index] = "";
  }
}

function functionUsage(call: Call, value: RValue | undefined, place: Place): FunctionUsage {
  const written = nameOf(call.fn) ?? codeText(call.fn), suffix = value === undefined ? "" : "<-";
  const formals = call.args.map((x, i) =>
    call.names?.[i] ? { name: call.names[i], default: x } : { name: nameOf(x) ?? codeText(x), default: MISSING_ARG }
  );
  if (value !== undefined) formals.push({ name: nameOf(value) ?? codeText(value), default: MISSING_ARG });
  const usage = { formals, place, isReplacement: value !== undefined }, parts = METHOD_NAME.exec(written);
  if (parts === null) return { ...usage, name: written + suffix };
  const className = parts[3].replace(/^`(.*)`$/, "$1");
  const method = { isS4: parts[1] === "S4method", generic: parts[2].replace(/^`(.*)`$/, "$1") + suffix, className };
  const name = method.isS4 ? `\\S4method{${method.generic}}{${className}}` : `${method.generic}.${className}`;
  return { ...usage, name, method };
}

export function readUsage(page: HelpPage): Usage {
  const usage: Usage = { functions: [], variables: [], dataSets: [], assignments: [], badLines: [] };
  if (page.isBroken) return usage;
  for (const statement of parseLeniently(page.alignedCode("\\usage", asCode), usage.badLines)) {
    const { code, place } = statement;
    if (code.type === "symbol") usage.variables.push({ name: code.name, place });
    if (code.type !== "language") continue;
    const [first, second] = code.args;
    if (calleeOf(code) === "data" && nameOf(first) !== undefined && !code.names?.[0] && code.args.length <= 2) {
      usage.dataSets.push({ name: nameOf(first)!, place });
    } else if (!isAssignment(code as RValue)) usage.functions.push(functionUsage(code, undefined, place));
    else if (first.type === "language") usage.functions.push(functionUsage(first, second, place));
    else usage.assignments.push(statement);
  }
  // The log lists replacement functions last.
  usage.functions.sort((a, b) => Number(a.isReplacement) - Number(b.isReplacement));
  return usage;
}
