/** Font files: the shipped TrueType fonts, and those that typeset glyphs name. fontkit reads them. */
import { Failure, readFile } from "../host/file_system.ts";
import { onDemand } from "../host/on_demand.ts";
import { packagedPath } from "../host/packaged_files.ts";
import { RError } from "../values/mod.ts";

const fontkit = onDemand(import.meta, () => import("fontkit"));

export interface FontGlyph {
  readonly id: number;
  readonly advanceWidth: number;
  readonly bbox: { readonly minY: number; readonly maxY: number };
  readonly path: { readonly commands: readonly { readonly command: string; readonly args: readonly number[] }[] };
}

/** The part of fontkit's font interface that rinst uses. Distances are in units of `1 / unitsPerEm` of the size. */
export interface FontFile {
  readonly postscriptName: string;
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  hasGlyphForCodePoint(codePoint: number): boolean;
  glyphForCodePoint(codePoint: number): FontGlyph;
  getGlyph(id: number): FontGlyph;
  createSubset(): { includeGlyph(id: number): number; encode(): Uint8Array };
}

const openedFonts = new Map<string, FontFile>();

/** Opens font number `index` of the file at `path`. */
export function openFontFile(path: string, index = 0): FontFile {
  const key = `${index}:${path}`;
  let font = openedFonts.get(key);
  if (!font) openedFonts.set(key, font = parseFontFile(path, index));
  return font;
}

function parseFontFile(path: string, index: number): FontFile {
  const bytes = readFile(path);
  if (bytes instanceof Failure) throw new RError(`cannot open font file '${path}': ${bytes.reason}`);
  const library = fontkit();
  try {
    const parsed = library.create(bytes) as FontFile | { fonts: FontFile[] };
    const font = "fonts" in parsed ? parsed.fonts[index] : parsed;
    if (font) return font;
  } catch (error) {
    throw new RError(`cannot read font file '${path}': ${(error as Error).message}`);
  }
  throw new RError(`font file '${path}' has no font with index ${index}`);
}

const shippedFonts = new Map<string, FontFile>();

/** Opens one of the fonts in `PACKAGED_FILES`. */
export function openShippedFont(file: string): FontFile {
  let font = shippedFonts.get(file);
  if (!font) shippedFonts.set(file, font = openFontFile(packagedPath(file)));
  return font;
}
