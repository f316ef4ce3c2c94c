/** Looks messages up in gettext's compiled catalogues (`.mo` files). */
import * as r from "../../api.ts";
import { arg, builtin } from "../../api.ts";
import { Failure, readFile } from "../../host/file_system.ts";

const MAGIC = 0x950412de;
/** By path. A message's translations are its plural forms. */
const catalogues = new Map<string, Map<string, string[]>>();

/** A damaged or absent catalogue translates nothing. */
function readCatalogue(path: string): Map<string, string[]> {
  const bytes = readFile(path);
  if (bytes instanceof Failure) return new Map();
  try {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const isLittleEndian = view.getUint32(0, true) === MAGIC, word = (at: number) => view.getUint32(at, isLittleEndian);
    const entry = (table: number, i: number) => {
      const start = word(word(table) + 8 * i + 4);
      return bytes.subarray(start, start + word(word(table) + 8 * i));
    };
    const count = word(0) === MAGIC ? Math.min(word(8), bytes.length) : 0, messages = new Map<string, string[]>();
    const header = count > 0 && entry(12, 0).length === 0 ? r.decodeUtf8(entry(16, 0)) : "";
    const decoder = new TextDecoder(/charset=([\w-]+)/.exec(header)?.[1] ?? "utf-8");
    for (let i = 0; i < count; i++) {
      messages.set(decoder.decode(entry(12, i)).split("\0")[0], decoder.decode(entry(16, i)).split("\0"));
    }
    return messages;
  } catch {
    return new Map();
  }
}

const OPERATORS: readonly Record<string, (a: number, b: number) => number | boolean>[] = [
  { "||": (a, b) => !!(a || b) },
  { "&&": (a, b) => !!(a && b) },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "%": (a, b) => a % b, "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b) },
];

/** Evaluates the C expression by which a catalogue chooses among plural forms. */
function pluralForm(rule: string, n: number): number {
  const tokens = [...rule.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? []];
  const choice = (): number => {
    const condition = binary(0);
    if (tokens[0] !== "?") return condition;
    const [yes, no] = [0, 1].map(() => (tokens.shift(), choice()));
    return condition ? yes : no;
  };
  const binary = (level: number): number => {
    if (level === OPERATORS.length) return operand();
    let value = binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[0])) {
      value = +OPERATORS[level][tokens.shift()!](value, binary(level + 1));
    }
    return value;
  };
  const operand = (): number => {
    const token = tokens.shift();
    if (token !== "(") return token === "n" ? n : token === "!" ? +!operand() : Number(token);
    const value = choice();
    tokens.shift();
    return value;
  };
  return choice();
}

builtin(
  ".translations",
  "messages, paths, n = NULL",
  [arg.character, arg.character, arg.orNull(arg.int)],
  (messages, paths, n) => {
    const sources = (r.getStrings(paths) as string[]).map((path) => {
      if (!catalogues.has(path)) catalogues.set(path, readCatalogue(path));
      return catalogues.get(path)!;
    });
    return r.characterVector(
      r.getStrings(messages).map((message) => {
        const source = message ? sources.find((catalogue) => catalogue.has(message)) : undefined;
        const rule = /plural=([^;\n]*)/.exec(source?.get("")?.[0] ?? "")?.[1] ?? "n != 1";
        return source?.get(message!)?.[n === null ? 0 : pluralForm(rule, n)] ?? null;
      }),
    );
  },
);

builtin(".forgetCatalogues", "", [], () => (catalogues.clear(), r.TRUE));
