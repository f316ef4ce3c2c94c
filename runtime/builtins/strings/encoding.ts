/** Reading, declaring and validating the encodings of strings. */
import * as r from "../../api.ts";
import { arg, builtin, primitive, RError } from "../../api.ts";
import { hex, mapStrings } from "./text.ts";

const characterParam = arg.custom((x) => {
  if (x.type !== "character") throw new RError("a character vector argument expected");
  return x;
});

builtin("Encoding", "x", [characterParam], (x) => r.characterVector(x.data.map(r.getEncoding)));

builtin("Encoding<-", "x, value", [characterParam, arg.value], (x, value) => {
  if (value.type !== "character") throw new RError("a character vector 'value' expected");
  if (value.length === 0) throw new RError("'value' must be of positive length");
  const encodings = r.getStrings(value).map(r.parseEncoding);
  return mapStrings(x, (_, i, element) => r.redeclareElement(element, encodings[i % encodings.length]), value);
});

function convertToUtf8(text: string, element: r.StringElement): r.StringElement {
  const encoding = r.getEncoding(element);
  // Five bytes of Windows-1252 stand for no character.
  if (encoding === "latin1") return text.replace(/[\x80-\x9f]/g, (byte) => `<${hex(byte.charCodeAt(0), 2)}>`);
  if (encoding !== "unknown") return element;
  return r.isUtf8Locale ? r.declareText(text, "UTF-8") : r.spellInvalidBytes(text);
}

function convertToNative(text: string, element: r.StringElement): r.StringElement {
  if (r.isUtf8Locale) return convertToUtf8(text, element);
  return r.getEncoding(element) === "unknown" ? element : r.getNativeText(element);
}

for (const [name, convert] of [["enc2utf8", convertToUtf8], ["enc2native", convertToNative]] as const) {
  primitive(name, "x", [arg.value], (x) => {
    if (x.type !== "character") throw new RError("argument is not a character vector");
    if (r.isUtf8Locale && !x.data.some(r.affectsJoinedEncoding)) return x;
    return mapStrings(x, (text, _, element) => convert(text, element));
  });
}

function isValidUtf8(element: r.StringElement): boolean {
  if (element === null || typeof element === "string" && element.isWellFormed()) return true;
  return r.decodeUtf8(r.getBytes(element)).isWellFormed();
}

builtin("validUTF8", "x", [arg.character], (x) => r.logicalVector(x.data.map(isValidUtf8)));

builtin(
  "validEnc",
  "x",
  [arg.character],
  (x) => r.logicalVector(r.getStrings(x).map((text) => text === null || !r.hasInvalidBytes(text))),
);
