/** How many terminal columns a text takes. */
import { onDemand } from "../../host/on_demand.ts";

const eastAsian = onDemand(import.meta, () => import("get-east-asian-width"));
const FIRST_COMBINING = 0x300, FIRST_WIDE = 0x1100;
let zeroWidth: RegExp | undefined;

export function characterWidth(code: number): number {
  if (code < FIRST_COMBINING) return code < 0x20 || (code >= 0x7f && code < 0xa0) ? 0 : 1;
  zeroWidth ??= new RegExp("[\\p{Mn}\\p{Me}\\p{Cf}\\p{Zl}\\p{Zp}]", "u");
  if (zeroWidth.test(String.fromCodePoint(code))) return 0;
  // Punctuation, arrows and mathematical signs are common and narrow: they need no table.
  if (code < FIRST_WIDE || (code >= 0x1200 && code < 0x2300)) return 1;
  return eastAsian().eastAsianWidth(code);
}

export function displayWidth(text: string): number {
  let width = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x20 && unit < 0x7f) width++;
    else {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      width += characterWidth(code);
    }
  }
  return width;
}
