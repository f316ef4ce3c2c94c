/** The `postscript` device. A file of one page is Encapsulated PostScript. */
import { readAsset } from "../../host/assets.ts";
import { warn } from "../../values/mod.ts";
import type { Color } from "../color.ts";
import { type Capabilities, type Group, type Mask, type Matrix, replayDrawing } from "../definitions.ts";
import { decimal, type Picture } from "../surface.ts";
import { onWhite } from "./image_formats.ts";
import type { OutputFile } from "./output_file.ts";
import { PageDescription, type PageSetup, precise } from "./page_description.ts";

const CAPABILITIES: Capabilities = {
  semiTransparency: false,
  patterns: [],
  clippingPaths: true,
  masks: [],
  compositing: ["over"],
  transformations: true,
  paths: true,
  glyphs: true,
};

export class PostScriptSurface extends PageDescription {
  readonly capabilities = CAPABILITIES;
  #files = 1;
  #pages: string[] = [];
  #drawing = false;
  #warned = false;
  readonly #fonts = new Set<string>();

  /** With `turned`, the paper of `setup` is a landscape view of an upright sheet. */
  constructor(readonly file: OutputFile, setup: PageSetup, readonly turned: boolean) {
    super(setup);
    file.reserve(1);
  }

  newPage(background: Color): void {
    if (this.#drawing && !this.setup.onefile) {
      this.close();
      this.#pages = [];
      this.file.reserve(++this.#files);
    } else if (this.#drawing) this.#pages.push(this.finishPage());
    this.#drawing = true;
    this.#warned = false;
    this.startPage(background);
  }

  close(): void {
    const { paperWidth, paperHeight, left, bottom, width, height, onefile, title, typesetting } = this.setup;
    const pages = this.#drawing ? [...this.#pages, this.finishPage()] : [];
    const sheet = this.turned ? [paperHeight, paperWidth] : [paperWidth, paperHeight];
    const bounds = this.turned
      ? [paperHeight - bottom - height, left, paperHeight - bottom, left + width]
      : [left, bottom, left + width, bottom + height];
    const turn = this.turned ? `${decimal(paperHeight)} 0 translate 90 rotate` : "";
    const dash = typesetting.postscript ? "minus" : "hyphen";
    const lines = [
      onefile ? "%!PS-Adobe-3.0" : "%!PS-Adobe-3.0 EPSF-3.0",
      `%%Title: ${title.replace(/[^ -~]/g, "?")}`,
      "%%Creator: rinst",
      `%%Pages: ${pages.length}`,
      `%%Orientation: ${this.turned ? "Landscape" : "Portrait"}`,
      `%%BoundingBox: ${bounds.map(Math.round).join(" ")}`,
      "%%EndComments\n%%BeginProlog",
      readAsset("runtime/graphics/assets/prolog.ps") + "%%EndProlog\n%%BeginSetup",
      ...onefile ? [`<< /PageSize [${sheet.map(decimal).join(" ")}] >> setpagedevice`] : [],
      "rinst begin",
      ...[...this.#fonts].map((name) => `/${name}-Latin /${name} /${dash} reencode`),
      "%%EndSetup",
      ...pages.map((page, i) => `%%Page: ${i + 1} ${i + 1}\ngsave ${turn}\n${page}\ngrestore showpage`),
      "%%Trailer\nend\n%%EOF\n",
    ];
    this.file.write(this.#files, lines.join("\n"));
  }

  protected standardFontName(name: string): string {
    if (name === "Symbol") return name;
    this.#fonts.add(name);
    return `${name}-Latin`;
  }

  mask(mask: Mask | null): void {
    if (mask) warn("masks are not supported on this device");
  }

  group({ source, operator, destination }: Group, matrix: Matrix | null): void {
    if (operator !== "over") warn(`compositing operator '${operator}' is not supported on this device`);
    const parts = [destination ?? [], source].map((part) => this.render(() => replayDrawing(part, this)));
    this.writeOpaque(`${matrix ? `${matrix.map(precise).join(" ")} cm\n` : ""}${parts.join("\n")}`);
    this.forgetPen();
  }

  protected patternOperators(): string {
    warn("pattern fills are not supported on this device");
    return "";
  }

  protected writeHiddenText(): void {}

  protected trueTypeOperators(): null {
    return null;
  }

  protected opacityOperator(_stroke: boolean, alpha: number): string {
    if (alpha < 255 && !this.#warned) {
      this.#warned = true;
      warn("semi-transparency is not supported on this device: reported only once per page");
    }
    return "";
  }

  protected pictureOperators(picture: Picture): string {
    const { columns, rows } = picture, channels = this.setup.colorModel === "gray" ? 1 : 3;
    const digits = Array.from(this.samples(onWhite(picture)), (byte) => byte.toString(16).padStart(2, "0")).join("");
    return `/scanline ${columns * channels} string def ${columns} ${rows} 8 [${columns} 0 0 ${-rows} 0 ${rows}]\n` +
      `{ currentfile scanline readhexstring pop } false ${channels} colorimage\n${digits.replace(/.{1,120}/g, "$&\n")}`;
  }
}
