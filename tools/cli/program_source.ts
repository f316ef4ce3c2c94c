import { decodeText } from "../../runtime/host/text_decoding.ts";
import type { SourceFile } from "../../runtime/values/mod.ts";
import { InputError, systemReason, UsageError } from "../../trace/input_error.ts";
import type { RunOptions } from "./run_options.ts";

function decode(bytes: Uint8Array, encoding: string | undefined, name: string): string {
  if (encoding === undefined || /^(native\.enc|unknown)$/.test(encoding)) return decodeText(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding.replace(/-BOM$/i, ""), { fatal: true });
  } catch {
    throw new UsageError(`unknown encoding '${encoding}'`);
  }
  try {
    return decoder.decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new InputError(`'${name}' is not valid ${encoding}`);
  }
}

export function decodeScript(bytes: Uint8Array, encoding: string | undefined, name: string): string {
  const text = decode(bytes, encoding, name);
  if (text.includes("\0")) throw new InputError(`'${name}' is not an R script: it holds binary data`);
  return text;
}

/** Whether the program comes through a pipe or socket, whose writer may wait for its results. */
export function isProgramStreamed({ file, expressions }: RunOptions): boolean {
  return expressions.length === 0 && (file === undefined || file === "-") && !Deno.statSync("/dev/stdin").isFile;
}

/** Reads an R file. Its encoding is detected unless one is given. */
export function readScript(path: string, encoding?: string, name = path): SourceFile {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot open file '${name}': ${systemReason(error)}`);
  }
  return { name, text: decodeScript(bytes, encoding, name) };
}

/** The program that a command line names: a file, the `-e` expressions, or standard input. */
export function readProgram({ file, expressions, encoding }: RunOptions): SourceFile {
  if (expressions.length > 0) return { name: "<expression>", text: `${expressions.join("\n")}\n` };
  if (file !== undefined && file !== "-") return readScript(file, encoding);
  return readScript("/dev/stdin", encoding, "<stdin>");
}
