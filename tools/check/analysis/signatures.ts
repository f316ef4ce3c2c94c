/** Compares the arguments of a function with those that its help page shows. */
import { deparse } from "../../../runtime/syntax/mod.ts";
import { MISSING_ARG, type RValue } from "../../../runtime/values/mod.ts";
import { codeText, stringOf } from "../source/syntax.ts";
import { filled } from "../wording.ts";

export type Formals = readonly { readonly name: string; readonly default: RValue }[];

const POSITIONS_SHOWN = 3;

function signature(label: string, formals: Formals): string[] {
  const parts = formals.map(({ name, default: value }) =>
    value === MISSING_ARG ? name : `${name} = ${codeText(value)}`
  );
  return filled(`${label}: function(${parts.join(", ")})`, 2, 17);
}

/** As `as.character` shows a default, so that `1L` is `1`. */
function looseText(value: RValue): string {
  return stringOf(value) ?? deparse(value, { cutoff: 500, control: 0 }).join();
}

function defaultLines(name: string, code: RValue, docs: RValue): string[] {
  const [inCode, inDocs] = [code, docs].map((value) => deparse(value).join("\n      "));
  const line = `    Name: '${name}' Code: ${inCode} Docs: ${inDocs}`;
  return line.length <= 76 ? [line] : [`    Name: '${name}'`, `    Code: ${inCode}`, `    Docs: ${inDocs}`];
}

/** The differences in the words of `R CMD check`, and the first of them in a few words. */
export function signatureMismatch(code: Formals, docs: Formals): { summary: string; lines: string[] } | undefined {
  const missingFrom = (one: Formals, other: Formals) =>
    other.map(({ name }) => name).filter((name) => !one.some((formal) => formal.name === name));
  const [undocumented, surplus] = [missingFrom(docs, code), missingFrom(code, docs)];
  const moved = code.flatMap(({ name }, i) =>
    i < docs.length && docs[i].name !== name ? [`    Position: ${i + 1} Code: ${name} Docs: ${docs[i].name}`] : []
  );
  const changed = code.flatMap(({ name, default: inCode }) => {
    const inDocs = docs.find((formal) => formal.name === name)?.default;
    return inDocs === undefined || inDocs === MISSING_ARG || looseText(inCode) === looseText(inDocs)
      ? []
      : [{ name, inCode, inDocs }];
  });
  const summaries = [
    undocumented.length > 0 && `the code has ${undocumented.join(", ")}, which the usage lacks`,
    surplus.length > 0 && `the usage has ${surplus.join(", ")}, which the code lacks`,
    moved.length > 0 && undocumented.length + surplus.length === 0 && "the arguments are in another order",
    ...changed.map(({ name, inCode }) =>
      `${name} has ${inCode === MISSING_ARG ? "no default" : `the default ${codeText(inCode)}`} in the code`
    ),
  ].filter(Boolean);
  if (summaries.length === 0) return undefined;
  const section = (heading: string, lines: string[]) => lines.length === 0 ? [] : [`  ${heading}:`, ...lines];
  const names = (list: string[]) => list.length === 0 ? [] : filled(list.join(" "), 4);
  const capped = moved.length > POSITIONS_SHOWN ? ` (first ${POSITIONS_SHOWN})` : "";
  const lines = [
    ...signature("Code", code),
    ...signature("Docs", docs),
    ...section("Argument names in code not in docs", names(undocumented)),
    ...section("Argument names in docs not in code", names(surplus)),
    ...section(`Mismatches in argument names${capped}`, moved.slice(0, POSITIONS_SHOWN)),
    ...section(
      "Mismatches in argument default values",
      changed.flatMap((it) => defaultLines(it.name, it.inCode, it.inDocs)),
    ),
  ];
  return { summary: summaries.join("; "), lines };
}
