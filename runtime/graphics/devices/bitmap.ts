/** The `png`, `jpeg`, `bmp` and `tiff` devices: each page is built as SVG and rasterised by resvg. */
import { FALLBACK_FONT_FILE, packagedPath } from "../../host/packaged_files.ts";
import type { Color } from "../color.ts";
import { runsOf, SYMBOL_FACE, trueTypeFamily, trueTypeFile } from "../fonts.ts";
import type { Font, Mark, Pen, Picture, Typesetting } from "../surface.ts";
import type { OutputFile } from "./output_file.ts";
import { rasterise, unpremultiply } from "./rasterise.ts";
import { isWorthStamping, type PlacedMark, stampMarks } from "./stamps.ts";
import { SvgDrawing } from "./svg_drawing.ts";

export interface BitmapFormat {
  readonly columns: number;
  readonly rows: number;
  readonly pixelsPerPoint: number;
  readonly antialias: boolean;
  encode(picture: Picture): Uint8Array;
}

export class BitmapSurface extends SvgDrawing {
  #page = 0;
  #marks: PlacedMark[] = [];
  readonly #fontFiles = new Set<string>();
  #needsSystemFonts = false;

  constructor(readonly file: OutputFile, readonly format: BitmapFormat, typesetting: Typesetting) {
    super(format.columns / format.pixelsPerPoint, format.rows / format.pixelsPerPoint, typesetting, format.antialias);
  }

  override newPage(background: Color): void {
    this.close();
    this.file.reserve(this.#page + 1, "could not open file");
    this.#page++;
    super.newPage(background);
  }

  override close(): void {
    if (this.#page === 0) return;
    const { columns, rows, encode } = this.format, markup = this.markup(`${columns}`, `${rows}`);
    const fonts = [...this.#fontFiles].map(packagedPath);
    const pixels = unpremultiply(rasterise(markup, columns * rows, fonts, this.#needsSystemFonts));
    this.file.write(this.#page, encode({ pixels, columns, rows }));
  }

  override mark(mark: Mark, x: number, y: number, pen: Pen): void {
    if (this.isDirect && !pen.pattern && !pen.dashes) this.#marks.push({ mark, x, y, pen });
    else super.mark(mark, x, y, pen);
  }

  protected override flush(): void {
    const marks = this.#marks;
    if (marks.length === 0) return;
    this.#marks = [];
    if (!isWorthStamping(marks)) return marks.forEach(({ mark, x, y, pen }) => super.mark(mark, x, y, pen));
    const { columns, rows, pixelsPerPoint, antialias } = this.format;
    const placement = { x: 0, y: 0, width: this.width, height: this.height, angle: 0, interpolate: false };
    this.picture(stampMarks(marks, columns, rows, pixelsPerPoint, antialias), placement);
  }

  /** Without smoothing, so that the cells of an image meet with no seam. */
  protected override get bareFill(): string {
    return ` shape-rendering="crispEdges"`;
  }

  protected override get pixelated(): string {
    return ` image-rendering="optimizeSpeed"`;
  }

  protected override fontFamily(font: Font, text: string): string {
    this.#fontFiles.add(trueTypeFile(font));
    for (const run of runsOf(text, font)) {
      if (run.kind === "missing") this.#needsSystemFonts = true;
      else if (run.kind === "trueType") this.#fontFiles.add(run.source);
    }
    if (font.face === SYMBOL_FACE) this.#fontFiles.add(FALLBACK_FONT_FILE);
    return trueTypeFamily(font);
  }
}
