/** `iconv` and `iconvlist`. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RString, type RValue, type StringEncoding } from "../../api.ts";
import { joinBytes } from "../../host/compression.ts";
import { type Converter, openConverter } from "../../host/iconv.ts";
import { runShell } from "../../host/process_state.ts";
import { requireNoNul } from "./codes.ts";
import { hex, keepAttributes, textOf } from "./text.ts";

const UTF8_NAME = /^utf-?8$/i;
/** Encodings in which ASCII text is unchanged. Others are converted even when the input is ASCII. */
const ASCII_SUPERSET_NAME = /^(|utf-?8|(us-)?ascii|latin-?\d+|iso[-_]?8859-\d+|(cp|windows-)125\d)(\/\/.*)?$/i;

const encodingNameParam = arg.custom((x, name) => {
  if (x.type !== "character" || x.length !== 1) throw r.invalidArgument(name);
  return r.stringAt(x, 0) ?? "NA";
});

/** What replaces the input at the start of `rest`, which cannot be converted, and how many bytes it replaces. */
function getReplacement(substitute: string, rest: Uint8Array, isUtf8: boolean): [text: string, byteCount: number] {
  if (substitute !== "byte" && substitute !== "Unicode" && substitute !== "c99") return [substitute, 1];
  const byteCount = isUtf8 && substitute !== "byte" ? r.getSequenceLength(rest, 0) : 0;
  if (byteCount === 0) return [`<${hex(rest[0], 2)}>`, 1];
  const codePoint = r.decodeUtf8(rest.subarray(0, byteCount)).codePointAt(0)!;
  if (substitute === "Unicode") return [`<U+${hex(codePoint, 4).toUpperCase()}>`, byteCount];
  return [codePoint > 0xffff ? `\\U${hex(codePoint, 8)}` : `\\u${hex(codePoint, 4)}`, byteCount];
}

/** Returns `null` if `bytes` cannot be converted and `substitute` is NA. */
function convertBytes(bytes: Uint8Array, converter: Converter, substitute: RString, isUtf8: boolean) {
  const pieces: Uint8Array[] = [];
  for (let rest = bytes; rest.length > 0;) {
    const { output, consumedCount } = converter.convert(rest);
    pieces.push(output);
    rest = rest.subarray(consumedCount);
    if (rest.length === 0) break;
    if (substitute === null) return converter.finish(), null;
    const [replacement, byteCount] = getReplacement(substitute, rest, isUtf8);
    pieces.push(r.encodeUtf8(replacement));
    rest = rest.subarray(byteCount);
  }
  const ending = converter.finish();
  return pieces.length === 1 && ending.length === 0 ? pieces[0] : joinBytes([...pieces, ending]);
}

function getResultEncoding(to: string): StringEncoding {
  if (/^(latin1|iso_8859-1|cp1252)$/i.test(to)) return "latin1";
  return to === "UTF-8" || to.toLowerCase() === "utf8" || to === "" && r.isUtf8Locale ? "UTF-8" : "unknown";
}

function getRawInput(element: RValue): Uint8Array | null {
  if (element.type === "raw") return element.data;
  if (element === r.NULL) return null;
  throw new RError("'x' must be a character vector or a list of NULL or raw vectors");
}

builtin(
  "iconv",
  'x, from = "", to = "", sub = NA, mark = TRUE, toRaw = FALSE',
  [arg.value, encodingNameParam, encodingNameParam, arg.value, arg.flag, arg.flag],
  (input, from, to, sub, mark, toRaw) => {
    const x = input.type === "list" && !r.isObject(input) ? input : textOf(input);
    if (r.lengthOf(sub) !== 1) throw r.invalidArgument("sub");
    const substitute = r.firstString(sub), ignoresErrors = /\/\/IGNORE/i.test(to);
    const target = to.replace(/\/\/IGNORE/i, "");
    using converter = openConverter(from, target);
    using latin1Converter = from === "" ? openConverter("latin1", target) : null;
    using utf8Converter = from === "" ? openConverter("UTF-8", target) : null;

    const convertElement = (index: number): Uint8Array | null => {
      const bytes = x.type === "list"
        ? getRawInput(x.data[index])
        : x.data[index] === null
        ? null
        : r.getBytes(x.data[index]);
      const declared = x.type === "character" && from === "" ? r.getEncoding(x.data[index]) : "unknown";
      const chosen = declared === "latin1" ? latin1Converter! : declared === "UTF-8" ? utf8Converter! : converter;
      const isUtf8 = UTF8_NAME.test(from) || from === "" && declared !== "latin1";
      return bytes && convertBytes(bytes, chosen, ignoresErrors ? "" : substitute, isUtf8);
    };
    if (toRaw) {
      const converted = Array.from({ length: x.length }, (_, i) => convertElement(i));
      return keepAttributes(r.list(converted.map((bytes) => bytes ? r.rawVector(bytes) : r.NULL)), x);
    }
    const encoding = mark ? getResultEncoding(to) : "unknown";
    const keepsAscii = ASCII_SUPERSET_NAME.test(from) && ASCII_SUPERSET_NAME.test(to);
    const elements = Array.from({ length: x.length }, (_, i) => {
      const text = keepsAscii && x.type === "character" ? r.stringAt(x, i) : null;
      if (text !== null && r.isAscii(text)) return text;
      const bytes = convertElement(i);
      return bytes && r.decodeElement(requireNoNul(bytes), encoding);
    });
    return keepAttributes(r.characterVector(elements), x);
  },
);

builtin("iconvlist", "", [], () => {
  const { status, output } = runShell("iconv -l", true);
  if (status !== 0) throw new RError("'iconvlist' is not available on this system");
  const names = r.decodeUtf8(output).split(/[\s,]+/).map((name) => name.replace(/\/+$/, "")).filter(Boolean);
  return r.callNamed("sort", [r.characterVector(names)]);
});
