/** Embeds the used glyphs of a TrueType font in a PDF file, with the table that maps them back to text. */
import { type FontFile, openShippedFont } from "../truetype.ts";
import { formatDictionary, formatReference, formatText, formatUtf16, type PdfDocument } from "./pdf_document.ts";

const formatCode = (code: number): string => code.toString(16).padStart(4, "0");

export class EmbeddedFont {
  readonly objectNumber: number;
  readonly #font: FontFile;
  readonly #subset: ReturnType<FontFile["createSubset"]>;
  /** By glyph index in the subset. */
  readonly #glyphs = new Map<number, { character: string; width: number }>();

  constructor(readonly document: PdfDocument, file: string) {
    this.objectNumber = document.reserveObject();
    this.#font = openShippedFont(file);
    this.#subset = this.#font.createSubset();
  }

  #scale(distance: number): number {
    return Math.round(1000 * distance / this.#font.unitsPerEm);
  }

  /** Adds the glyphs of `text` to the subset, and returns their codes as a PDF string. */
  encodeText(text: string): string {
    const codes = [...text].map((character) => {
      const glyph = this.#font.glyphForCodePoint(character.codePointAt(0)!), code = this.#subset.includeGlyph(glyph.id);
      this.#glyphs.set(code, { character, width: this.#scale(glyph.advanceWidth) });
      return formatCode(code);
    });
    return `<${codes.join("")}>`;
  }

  #addUnicodeMap(): number {
    const pairs = [...this.#glyphs].map(([code, { character }]) =>
      `1 beginbfchar <${formatCode(code)}> <${formatUtf16(character)}> endbfchar`
    );
    const lines = [
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
      "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
      "1 begincodespacerange <0000> <ffff> endcodespacerange",
      ...pairs,
      "endcmap CMapName currentdict /CMap defineresource pop end end",
    ];
    return this.document.addStream({}, lines.join("\n"));
  }

  /** Adds the font's objects to the document. No text can be encoded afterwards. */
  finish(): void {
    const { document } = this, BaseFont = `/RINSTA+${this.#font.postscriptName}`, program = this.#subset.encode();
    const Ascent = this.#scale(this.#font.ascent), Descent = this.#scale(this.#font.descent);
    const descriptor = document.addObject({
      Type: "/FontDescriptor",
      FontName: BaseFont,
      Flags: 4,
      FontBBox: `[-1000 ${Descent} 2000 ${Ascent}]`,
      ItalicAngle: 0,
      Ascent,
      Descent,
      CapHeight: Ascent,
      StemV: 0,
      FontFile2: formatReference(document.addStream({ Length1: program.length }, program)),
    });
    const descendant = document.addObject({
      Type: "/Font",
      Subtype: "/CIDFontType2",
      BaseFont,
      CIDSystemInfo: formatDictionary({
        Registry: formatText("Adobe"),
        Ordering: formatText("Identity"),
        Supplement: 0,
      }),
      FontDescriptor: formatReference(descriptor),
      W: `[${[...this.#glyphs].map(([code, { width }]) => `${code} [${width}]`).join(" ")}]`,
      CIDToGIDMap: "/Identity",
    });
    document.addObject({
      Type: "/Font",
      Subtype: "/Type0",
      BaseFont,
      Encoding: "/Identity-H",
      DescendantFonts: `[${formatReference(descendant)}]`,
      ToUnicode: formatReference(this.#addUnicodeMap()),
    }, this.objectNumber);
  }
}
