import { decodeText } from "../../runtime/host/text_decoding.ts";
import { InputError, systemReason } from "../../trace/input_error.ts";

/** A text file in any usual encoding, with `\n` for line ends. */
export function readText(path: string): string {
  let text: string;
  try {
    text = decodeText(Deno.readFileSync(path));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${systemReason(error)}`);
  }
  if (text.includes("\0")) {
    throw new InputError(`${path} is not text: it holds NUL bytes (UTF-16 needs a byte-order mark)`);
  }
  return text;
}
