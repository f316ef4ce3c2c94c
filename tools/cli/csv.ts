import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { InputError } from "../../trace/input_error.ts";

/** Text that a spreadsheet would run. R's operators (`+`, `==`) and plain flags (`--vanilla`) are left as they are. */
const FORMULA = /^(?!-[\w =.,/-]*$)[=+\-@\t\r].*[\p{L}\p{N}]/su;

/** CSV that a spreadsheet opens as data: text that looks like a formula gets a leading apostrophe. */
export function toCsv(rows: (string | number)[][]): string {
  return stringify(
    rows.map((row) => row.map((cell) => typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : cell)),
  );
}

/** The cells that `toCsv` was given. `name` is for messages. */
export function fromCsv(text: string, name: string): string[][] {
  try {
    return parse(text, { trim: true, skip_empty_lines: true, skip_records_with_empty_values: true })
      .map((row) => row.map((cell) => cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell));
  } catch (error) {
    throw new InputError(`${name} is not valid CSV: ${(error as Error).message}`);
  }
}
