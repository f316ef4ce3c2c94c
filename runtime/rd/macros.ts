/** The macros of Rd, and how the arguments of each are read. */
import { assetPath } from "../host/assets.ts";

const SYSTEM_MACROS = "runtime/rd/assets/share/Rd/macros/system.Rd";

/** LaTeX-like text, R code, verbatim text, or an equation, in which not even `%` is special. */
export type Mode = "text" | "code" | "verbatim" | "equation";

export interface MacroSyntax {
  readonly args: readonly Mode[];
  /** The last argument may be left out. */
  readonly lastIsOptional?: boolean;
  readonly takesOption?: boolean;
  readonly isSection?: boolean;
  /** How many arguments `\item` takes inside. */
  readonly itemArity?: 0 | 2;
}

const GROUPS: [names: string, syntax: MacroSyntax][] = [
  [
    "author concept description details docType encoding format keyword note references seealso source title",
    { args: ["text"], isSection: true },
  ],
  ["alias name synopsis Rdversion RdOpts", { args: ["verbatim"], isSection: true }],
  ["examples usage", { args: ["code"], isSection: true }],
  ["arguments value", { args: ["text"], isSection: true, itemArity: 2 }],
  ["section", { args: ["text", "text"], isSection: true }],
  ["cr dots ldots R tab", { args: [] }],
  [
    "abbr acronym bold cite command dfn dQuote email emph env file kbd option pkg sQuote strong var",
    { args: ["text"] },
  ],
  ["code dontdiff dontshow donttest special testonly", { args: ["code"] }],
  ["dontrun out preformatted samp url verb", { args: ["verbatim"] }],
  ["enc if method S3method S4method subsection tabular", { args: ["text", "text"] }],
  ["ifelse", { args: ["text", "text", "text"] }],
  ["href", { args: ["verbatim", "text"] }],
  ["figure", { args: ["verbatim", "verbatim"], lastIsOptional: true }],
  ["deqn eqn", { args: ["equation", "verbatim"], lastIsOptional: true }],
  ["link linkS4class", { args: ["text"], takesOption: true }],
  ["Sexpr", { args: ["code"], takesOption: true }],
  ["describe", { args: ["text"], itemArity: 2 }],
  ["enumerate itemize", { args: ["text"], itemArity: 0 }],
];

export const MACROS: ReadonlyMap<string, MacroSyntax> = new Map(
  GROUPS.flatMap(([names, syntax]) => names.split(" ").map((name) => [`\\${name}`, syntax] as const)),
);

/** Definitions by name, in which `#1` to `#9` stand for the arguments. */
export type UserMacros = Map<string, string>;

let systemDefinitions: [name: string, definition: string][] | undefined;

/** The user macros that every Rd file may use. */
export function systemMacros(): UserMacros {
  systemDefinitions ??= [
    ...Deno.readTextFileSync(assetPath(SYSTEM_MACROS)).matchAll(/^\\newcommand\{(\\\w+)\}\{(.*)\}$/gm),
  ]
    .map(([, name, definition]) => [name, definition]);
  return new Map(systemDefinitions);
}
