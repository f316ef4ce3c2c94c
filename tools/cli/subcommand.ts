/** What the subcommands share: flag parsing, and the choice of output. */
import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { extname } from "node:path";
import { writeFileAtomically } from "../../runtime/host/atomic_write.ts";
import { InputError, systemReason, UsageError } from "../../trace/input_error.ts";
import { isSameFile } from "./paths.ts";
import { print } from "./reporting.ts";
import { suggestion } from "./suggestion.ts";

export function parseFlags<const Options extends ParseArgsOptionsConfig>(args: string[], options: Options) {
  try {
    return parseArgs({ args, options, allowPositionals: true, strict: true });
  } catch (error) {
    const [sentence] = (error as Error).message.split(/\.\s/);
    const unknown = /^Unknown option '(.*)'/.exec(sentence)?.[1];
    const hint = unknown ? suggestion(unknown, Object.keys(options).map((name) => `--${name}`)) : "";
    throw new UsageError(sentence[0].toLowerCase() + sentence.slice(1) + hint);
  }
}

export function wholeNumberFlag(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`${flag} needs a whole number of at least ${least}, not '${text}'`);
}

export function percentFlag(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^(\d+\.?\d*|\.\d+) ?%?$/.test(text)) return parseFloat(text);
  throw new UsageError(`${flag} needs a percentage such as 10%, not '${text}'`);
}

/** The format that `--to` names, or else the one that the extension of `-o` implies, or else the first. */
export function chooseFormat<Format extends string>(
  endings: Record<Format, readonly string[]>,
  to: string | undefined,
  output: string | undefined,
): Format {
  const formats = Object.keys(endings) as Format[];
  if (to !== undefined) {
    if (formats.includes(to as Format)) return to as Format;
    throw new UsageError(`unknown format '${to}'; choose from ${formats.join(", ")}`);
  }
  if (output === undefined || output === "-") return formats[0];
  const implied = formats.find((format) => endings[format].some((ending) => output.toLowerCase().endsWith(ending)));
  if (implied) return implied;
  const problem = extname(output) ? `the extension '${extname(output)}'` : `the name '${output}'`;
  throw new UsageError(`${problem} implies no format; add --to with one of ${formats.join(", ")}`);
}

/** Writes a result to the file of `-o`, or to standard output. It never replaces one of the `inputs`. */
export function emit(text: string, output: string | undefined, inputs: readonly string[]): void {
  if (output === undefined || output === "-") return print(text);
  if (inputs.some((input) => isSameFile(input, output))) {
    throw new InputError(`${output} is an input; choose another file for -o`);
  }
  try {
    writeFileAtomically(output, text);
  } catch (error) {
    throw new InputError(`cannot write ${output}: ${systemReason(error)}`);
  }
}
