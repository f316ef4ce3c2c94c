/** What Tab offers: names, arguments, `$` elements, packages, their exports and files. It evaluates none of the line. */
import { callNamed } from "../../runtime/eval/invoke.ts";
import { attempt, expandPath, Failure } from "../../runtime/host/file_system.ts";
import { quoteName } from "../../runtime/syntax/mod.ts";
import * as v from "../../runtime/values/mod.ts";

const NAME = String.raw`[\p{L}\p{N}._]`;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const KEYWORDS = "if else for in while repeat break next function TRUE FALSE NULL NA Inf NaN".split(" ");

function strings(x: v.RValue): string[] {
  return x.type === "character" ? v.getStrings(x).filter((name) => name !== null) : [];
}

function variable(name: string, env: v.Environment | null): v.RValue | undefined {
  const binding = env?.binding(name);
  if (binding?.type === "active" || binding?.type === "...") return undefined;
  // The library's own definitions are promises too, and harmless to force.
  if (binding?.type === "promise" && env!.layout !== null) return binding.value ?? undefined;
  return env?.get(name);
}

function elementOf(x: v.RValue | undefined, name: string): v.RValue | undefined {
  if (x?.type === "environment") return variable(name, x);
  return x?.type === "list" ? x.data[v.getNameStrings(x)?.indexOf(name) ?? -1] : undefined;
}

/** The value of `a`, `a$b$c` or `pkg::a`. */
function valueAt(path: string, env: v.Environment): v.RValue | undefined {
  const [first, ...rest] = path.split("$"), [name, packageName] = first.split(/:::?/).reverse();
  const home = packageName === undefined ? env.where(name) : callNamed("asNamespace", [v.string(packageName)]);
  return rest.reduce(elementOf, home?.type === "environment" ? variable(name, home) : undefined);
}

function memberNames(x: v.RValue | undefined, operator: string): string[] {
  if (x === undefined) return [];
  if (operator === "@") return v.attributeEntries(x).map(([name]) => name).filter((name) => name !== "class");
  return x.type === "environment" ? x.names() : (v.getNameStrings(x) ?? []).filter((name) => name !== null);
}

function visibleNames(env: v.Environment | null): string[] {
  return env === null ? [] : [...env.names(), ...visibleNames(env.parent)];
}

/** The arguments of the innermost open call, with those of its default method. */
function argumentNames(before: string, env: v.Environment): string[] {
  const open: number[] = [];
  for (const { 0: bracket, index } of before.matchAll(/[()]/g)) bracket === "(" ? open.push(index) : open.pop();
  const path = open.length > 0 && new RegExp(`(?:${NAME}|[$:])+$`, "u").exec(before.slice(0, open.at(-1)))?.[0];
  if (!path || !/[(,]\s*$/.test(before)) return [];
  return [path, `${path}.default`].flatMap((name) => {
    const fn = valueAt(name, env), closure = fn && v.isFunction(fn) ? callNamed("args", [fn]) : undefined;
    return closure?.type === "closure" ? memberNames(closure.formals, "$").filter((formal) => formal !== "...") : [];
  });
}

function fileNames(typed: string): [string[], string] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1), start = typed.slice(folder.length);
  const entries = attempt(() => [...Deno.readDirSync(expandPath(folder || "."))]);
  const names = entries instanceof Failure
    ? []
    : entries.map(({ name, isDirectory }) => name + (isDirectory ? "/" : ""));
  return [matching(names, start).sort(), start];
}

function matching(names: readonly string[], start: string): string[] {
  return [...new Set(names)].filter((name) =>
    name.startsWith(start) && name !== "" && (start !== "" || name[0] !== ".")
  );
}

/** The candidates, and the end of `line` that they replace. It may raise an R error, as for an unknown package. */
export function completions(line: string, env: v.Environment): [string[], string] {
  const code = line.replace(STRING, (text) => "_".repeat(text.length)), quote = code.search(/["']/);
  if (quote >= 0) return fileNames(line.slice(quote + 1));
  const parts = new RegExp(`(?:((?:${NAME}|[$:])+?)([$@]|:::?))?(${NAME}*)$`, "u").exec(code)!;
  const [, owner, operator, start] = parts,
    spelt = (names: string[]) => matching(names, start).sort().map((name) => quoteName(name));
  if (operator === "::") return [spelt(strings(callNamed("getNamespaceExports", [v.string(owner)]))), start];
  if (operator === ":::") return [spelt(memberNames(callNamed("asNamespace", [v.string(owner)]), "$")), start];
  if (operator !== undefined) return [spelt(memberNames(valueAt(owner, env), operator)), start];
  if (/\b(library|require)\(\s*$/.test(code.slice(0, parts.index))) {
    return [spelt(strings(callNamed(".packages", [v.TRUE]))), start];
  }
  const formals = spelt(argumentNames(code.slice(0, parts.index), env)).map((name) => `${name}=`);
  if (start === "") return [formals, start];
  const names = matching([...visibleNames(env), ...KEYWORDS], start).filter((name) => !/[^\p{L}\p{N}._]/u.test(name));
  return [[...formals, ...names.sort()], start];
}
