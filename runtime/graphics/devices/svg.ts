/** The `svg` device: a file per page. */
import { warn } from "../../values/mod.ts";
import type { Color } from "../color.ts";
import { decimal, type Typesetting } from "../surface.ts";
import type { OutputFile } from "./output_file.ts";
import { SvgDrawing } from "./svg_drawing.ts";

export class SvgSurface extends SvgDrawing {
  #page = 0;

  /** With `isOneFile` the caller asked for all pages in one file, which SVG cannot hold. */
  constructor(
    readonly file: OutputFile,
    width: number,
    height: number,
    typesetting: Typesetting,
    antialias: boolean,
    readonly isOneFile: boolean,
  ) {
    super(width, height, typesetting, antialias);
    file.reserve(1);
  }

  override newPage(background: Color): void {
    if (this.#page > 0) this.close();
    if (this.#page === 1 && this.isOneFile && this.file.name(1) === this.file.name(2)) {
      warn(`an SVG file holds one page, so each page replaces '${this.file.name(1)}'; use a name like "page%d.svg"`);
    }
    this.file.reserve(this.#page + 1);
    this.#page++;
    super.newPage(background);
  }

  override close(): void {
    this.file.write(Math.max(this.#page, 1), this.markup(`${decimal(this.width)}pt`, `${decimal(this.height)}pt`));
  }
}
