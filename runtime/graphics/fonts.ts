/**
 * Text is measured with the metrics of Helvetica, Times, Courier and Symbol on every device. Bitmaps are drawn with
 * Arimo, Tinos and Cousine, which have the same widths, so a plot has one layout in all formats.
 */
import { Encodings, Font as StandardFont, type IFontNames } from "@pdf-lib/standard-fonts";
import { readAsset } from "../host/assets.ts";
import { FALLBACK_FONT_FILE, fontFile } from "../host/packaged_files.ts";
import type { Font, TextExtent, Typesetting } from "./surface.ts";
import { openShippedFont } from "./truetype.ts";

export const SYMBOL_FACE = 5;

const FAMILIES = {
  "sans-serif": {
    trueType: "Arimo",
    faces: ["Helvetica", "Helvetica-Bold", "Helvetica-Oblique", "Helvetica-BoldOblique"],
  },
  serif: { trueType: "Tinos", faces: ["Times-Roman", "Times-Bold", "Times-Italic", "Times-BoldItalic"] },
  monospace: { trueType: "Cousine", faces: ["Courier", "Courier-Bold", "Courier-Oblique", "Courier-BoldOblique"] },
} as const;

/** Which of the three shipped families stands for a family name. */
export function genericFamily(family: string): keyof typeof FAMILIES {
  if (family === "") return "sans-serif";
  if (/mono|NimbusMon|cou(rier|sine)|consol/i.test(family)) return "monospace";
  const serif = /serif|times|tinos|rom|pal(at|lad)|book|century|georgia|garamond|script/i;
  return serif.test(family) && !/sans/i.test(family) ? "serif" : "sans-serif";
}

export const trueTypeFamily = (font: Font): string => FAMILIES[genericFamily(font.family)].trueType;
export const trueTypeFile = (font: Font): string => fontFile(trueTypeFamily(font), font.face > 4 ? 1 : font.face);

function standardName(font: Font): IFontNames {
  return font.face === SYMBOL_FACE ? "Symbol" : FAMILIES[genericFamily(font.family)].faces[font.face - 1];
}

/** A stretch of text that one font can show: a standard font, a TrueType file, or none. */
export type Run =
  | { readonly kind: "standard"; readonly source: IFontNames; text: string }
  | { readonly kind: "trueType" | "missing"; readonly source: string; text: string };

function runOfCharacter(text: string, font: Font): Run {
  const code = text.codePointAt(0)!;
  if (font.face === SYMBOL_FACE && Encodings.Symbol.canEncodeUnicodeCodePoint(code)) {
    return { kind: "standard", source: "Symbol", text };
  }
  if (Encodings.WinAnsi.canEncodeUnicodeCodePoint(code)) {
    return { kind: "standard", source: standardName(font.face === SYMBOL_FACE ? { ...font, face: 1 } : font), text };
  }
  const source = [trueTypeFile(font), FALLBACK_FONT_FILE].find((file) =>
    openShippedFont(file).hasGlyphForCodePoint(code)
  );
  return source ? { kind: "trueType", source, text } : { kind: "missing", source: "", text };
}

export function runsOf(text: string, font: Font): Run[] {
  if (font.face !== SYMBOL_FACE && /^[ -~]*$/.test(text)) {
    return [{ kind: "standard", source: standardName(font), text }];
  }
  const runs: Run[] = [];
  for (const character of text.replace(/\p{Cc}/gu, "")) {
    const run = runOfCharacter(character, font), last = runs.at(-1);
    if (last?.source === run.source) last.text += character;
    else runs.push(run);
  }
  return runs;
}

/** A glyph of a standard font. Distances are thousandths of the size. */
export interface Glyph {
  readonly code: number;
  readonly width: number;
  /** The adjustment between the previous glyph and this one. */
  readonly kern: number;
}

export function glyphsOf(text: string, source: IFontNames, typesetting: Typesetting): Glyph[] {
  const metrics = StandardFont.load(source), encoding = source === "Symbol" ? Encodings.Symbol : Encodings.WinAnsi;
  let previous = "";
  return [...text].map((character) => {
    const { code, name: plainName } = encoding.encodeUnicodeCodePoint(character.codePointAt(0)!);
    const name = plainName === "hyphen" && character === "-" && typesetting.postscript ? "minus" : plainName;
    const kerned = typesetting.kerning && previous !== "space" && name !== "space";
    const kern = kerned && metrics.getXAxisKerningForPair(previous, name) || 0;
    previous = name;
    return { code, width: metrics.getWidthOfGlyph(name) || 0, kern };
  });
}

/** In thousandths of the size. A character that no font has is taken to be square. */
export function runWidth(run: Run, typesetting: Typesetting): number {
  if (run.kind === "standard") {
    return glyphsOf(run.text, run.source, typesetting).reduce((sum, glyph) => sum + glyph.width + glyph.kern, 0);
  }
  if (run.kind === "missing") return 1000 * [...run.text].length;
  const font = openShippedFont(run.source);
  const advance = [...run.text].reduce(
    (sum, text) => sum + font.glyphForCodePoint(text.codePointAt(0)!).advanceWidth,
    0,
  );
  return 1000 * advance / font.unitsPerEm;
}

const MAX_CACHED_WIDTHS = 10_000;
const cachedWidths = new Map<string, number>();

export function textWidth(text: string, font: Font, typesetting: Typesetting): number {
  if (typesetting.metrics) return typesetting.metrics.measureWidth(text, font);
  const key = `${font.family}\0${font.face}${+typesetting.postscript}${+typesetting.kerning}${text}`;
  let width = cachedWidths.get(key);
  if (width === undefined) {
    if (cachedWidths.size === MAX_CACHED_WIDTHS) cachedWidths.clear();
    cachedWidths.set(key, width = runsOf(text, font).reduce((sum, run) => sum + runWidth(run, typesetting), 0));
  }
  return width * font.size / 1000;
}

export function capitalHeight(font: Font, { metrics }: Typesetting): number {
  if (metrics) return metrics.measureCharacter(0x4D, font).ascent;
  return (StandardFont.load(standardName(font)).CapHeight || 673) * font.size / 1000;
}

export function smallLetterHeight(font: Font, { metrics }: Typesetting): number {
  if (metrics) return metrics.measureCharacter(0x78, font).ascent;
  return (StandardFont.load(standardName(font)).XHeight || 500) * font.size / 1000;
}

const glyphExtents = new Map<string, Map<string, readonly number[]>>();

/** The top and bottom of each glyph of a standard font by glyph name, in thousandths of the size. */
function getGlyphExtents(fontName: IFontNames): Map<string, readonly number[]> {
  let extents = glyphExtents.get(fontName);
  if (!extents) {
    const lines = readAsset("runtime/graphics/assets/glyph_extents.tsv").split("\n");
    const glyphs = lines.find((line) => line.startsWith(`${fontName}\t`))!.split("\t").map((glyph) => glyph.split(" "));
    glyphExtents.set(fontName, extents = new Map(glyphs.map(([name, top, bottom]) => [name, [+top, +bottom]])));
  }
  return extents;
}

function measureCharacter(character: string, font: Font, typesetting: Typesetting): TextExtent {
  const codePoint = character.codePointAt(0)!;
  if (typesetting.metrics) return typesetting.metrics.measureCharacter(codePoint, font);
  const run = runOfCharacter(character, font);
  let [top, bottom] = [718, 0];
  if (run.kind === "standard") {
    const { name } = (run.source === "Symbol" ? Encodings.Symbol : Encodings.WinAnsi).encodeUnicodeCodePoint(codePoint);
    [top, bottom] = getGlyphExtents(run.source).get(character === "-" && typesetting.postscript ? "minus" : name) ??
      [0, 0];
  } else if (run.kind === "trueType") {
    const file = openShippedFont(run.source), { minY, maxY } = file.glyphForCodePoint(codePoint).bbox;
    [top, bottom] = [maxY, minY].map((y) => Number.isFinite(y) ? 1000 * y / file.unitsPerEm : 0);
  }
  return { ascent: top * font.size / 1000, descent: -bottom * font.size / 1000 };
}

/** How far the ink of `text` reaches above and below the baseline. */
export function textExtent(text: string, font: Font, typesetting: Typesetting): TextExtent {
  let ascent = -Infinity, descent = -Infinity;
  for (const character of text) {
    const extent = measureCharacter(character, font, typesetting);
    ascent = Math.max(ascent, extent.ascent);
    descent = Math.max(descent, extent.descent);
  }
  return text === "" ? { ascent: 0, descent: 0 } : { ascent, descent };
}

let symbolCharacters: Map<number, number> | undefined;

/** In the symbol face, R reads Latin-1 text as codes of Adobe's Symbol encoding: `"a"` is alpha. */
export function fromSymbolEncoding(text: string): string {
  symbolCharacters ??= new Map(
    Encodings.Symbol.supportedCodePoints.toReversed().map((
      point,
    ) => [Encodings.Symbol.encodeUnicodeCodePoint(point).code, point]),
  );
  return text.replace(
    /[ -\xFF\uDC80-\uDCFF]/gu,
    (code) => String.fromCodePoint(symbolCharacters!.get(code.charCodeAt(0) & 0xFF) ?? 32),
  );
}
