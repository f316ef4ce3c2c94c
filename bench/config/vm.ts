/** One VM's section. Its values are shell text, as they are for rbench.py; what the driver adds to them is quoted. */
import { basename, resolve } from "node:path";
import { split } from "shlex";
import { assetPath } from "../../runtime/host/assets.ts";
import { selfCommand } from "../../runtime/host/self.ts";
import { entryAt, shellQuote } from "../../tools/cli/paths.ts";
import type { Section } from "./ini.ts";

export const BUILT_IN_HARNESS = "bench/assets/r_harness.R";

export interface Vm {
  readonly name: string;
  /** As configured, for the timing file. */
  readonly columns: Record<"Rscript" | "RscriptHome" | "RscriptArgs" | "env", string>;
  /** Shell text, as are the next two. */
  readonly environment: string;
  readonly command: string;
  readonly flags: string;
  readonly harness:
    | { readonly kind: "built-in" | "own"; readonly path: string; readonly words: string }
    | { readonly kind: "raw"; readonly folder: string };
}

/** Quotes the values in `A=/my folder B=1`, which `%(HOME)s` makes of a path with spaces. */
function environmentText(text: string): string {
  if (!/^\w+=[^"'\\`;&|]*$/.test(text)) return text;
  return text.split(/\s+(?=\w+=)/).map((pair) => {
    const [name, value] = pair.split(/=(.*)/);
    return /\s/.test(value) && entryAt(value) ? `${name}="${value}"` : pair;
  }).join(" ");
}

/** A path that exists is taken as it is; anything else is left to the shell, which may expand it. */
function pathText(path: string): string {
  return entryAt(path) ? shellQuote(resolve(path)) : path;
}

function commandText(home: string, command: string): string {
  if (home === "" || command.startsWith("/")) {
    return command.includes("/") ? pathText(command) : command;
  }
  return `${pathText(home).replace(/\/$/, "")}/${entryAt(`${home}/${command}`) ? shellQuote(command) : command}`;
}

function readRawHarness(section: Section): Pick<Vm, "command" | "flags" | "harness"> {
  const text = section.get("HARNESS_ARGS") ?? "";
  let words: string[];
  try {
    words = split(text);
  } catch {
    throw section.error("HARNESS_ARGS", "has a quote that is not closed");
  }
  if (words.length < 3 || Number(words[0]) !== words.length) {
    throw section.error("HARNESS_ARGS", `must be ARGC WORKDIR COMMAND..., where ARGC counts its ${words.length} words`);
  }
  const [folder, command, ...flags] = words.slice(1).map((word) => /\s/.test(word) ? shellQuote(word) : word);
  return { command, flags: flags.join(" "), harness: { kind: "raw", folder } };
}

function readHarness(section: Section, text: string, folder: string | undefined): Vm["harness"] {
  const [, , quotedName, bareName, rest] = /^(?:(["'])(.*?)\1|(.*?\.[Rr](?!\S)|\S+))\s*(.*)$/.exec(text)!;
  const name = quotedName ?? bareName;
  const words = [rest, section.get("HARNESS_ARGS")].filter(Boolean).join(" ");
  if (folder && entryAt(resolve(folder, name))?.isFile) return { kind: "own", path: resolve(folder, name), words };
  if (name !== basename(BUILT_IN_HARNESS)) {
    throw section.error("HARNESS", `names ${name}, which is neither in ${folder} nor built in`);
  }
  if (!/\b(TRUE|FALSE|T|F|true|false|True|False)["']?$/.test(words)) {
    throw section.error("HARNESS_ARGS", "must end in TRUE or FALSE, which tells r_harness.R whether to compile run()");
  }
  return { kind: "built-in", path: assetPath(BUILT_IN_HARNESS), words };
}

export function readVm(section: Section, folder: string | undefined, isBuiltIn: boolean): Vm {
  const optional = (key: string) => section.get(key) ?? "";
  const [Rscript, harness] = ["CMD", "HARNESS"].map((key) => {
    if (!optional(key)) throw section.error(key, "needs a value");
    return optional(key);
  });
  const columns = { Rscript, RscriptHome: optional("HOME"), RscriptArgs: optional("ARGS"), env: optional("ENV") };
  const common = { name: section.name, columns, environment: environmentText(columns.env) };
  if (/^raw(_harness\.py)?$/.test(basename(harness))) return { ...common, ...readRawHarness(section) };
  const isSelf = Rscript === "rinst" && columns.RscriptHome === "" && (isBuiltIn || !isCommand("rinst"));
  const command = isSelf ? selfCommand().map(shellQuote).join(" ") : commandText(columns.RscriptHome, Rscript);
  return { ...common, command, flags: columns.RscriptArgs, harness: readHarness(section, harness, folder) };
}

/** Whether the shell finds the program that `text` starts with. Nothing is run. */
export function isCommand(text: string, preamble = ""): boolean {
  const program = /^(?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()`])*/.exec(text)![0];
  const script = `${preamble} found=$(command -v ${program}) && [ -x "$found" ] && [ ! -d "$found" ]`;
  return new Deno.Command("/bin/sh", { args: ["-c", script], stderr: "null" }).outputSync().success;
}

/** Why a VM cannot run here, if it cannot. */
export function obstacleTo({ command, environment, harness }: Vm): string | undefined {
  // A relative WORKDIR depends on the program, and so does what is found from it.
  if (harness.kind === "raw" && !/^['/~$]/.test(harness.folder) && command.includes("/")) return undefined;
  const path = /(?:^|\s)(PATH=\S+)/.exec(environment)?.[1];
  const preamble = `${path ? `${path};` : ""}${harness.kind === "raw" ? ` cd ${harness.folder};` : ""}`;
  return isCommand(command, preamble) ? undefined : `${command} was not found`;
}
