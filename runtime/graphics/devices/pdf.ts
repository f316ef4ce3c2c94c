/** The `pdf` device: pages, and the resources that their operators name. */
import { alphaOf, type Color } from "../color.ts";
import { compositeGroup, type Compositor } from "../compositing.ts";
import { ALL_CAPABILITIES, type BlendMode, type Gradient, type Group, type Mask } from "../definitions.ts";
import { type Matrix, type Pattern, replayDrawing, type Tiling } from "../definitions.ts";
import type { Run } from "../fonts.ts";
import { createTilingCell, unrollGradient } from "../patterns.ts";
import { type Box, decimal, type Label, type Mark, type Pen, type Picture } from "../surface.ts";
import { isOpaque } from "./image_formats.ts";
import type { OutputFile } from "./output_file.ts";
import { circleOperators, PageDescription, type PageSetup, paintOperator, pathOperators } from "./page_description.ts";
import { type Entries, formatDictionary, formatReference, formatText, PdfDocument } from "./pdf_document.ts";
import { EmbeddedFont } from "./pdf_fonts.ts";
import { describeShading, formatArray } from "./pdf_shading.ts";

/** A symbol drawn more often than this becomes a form, which later uses only refer to. */
const USES_BEFORE_FORM = 3;
const TRANSPARENCY_GROUP = formatDictionary({ S: "/Transparency", CS: "/DeviceRGB", I: "true" });
const INVERSION_FUNCTION = formatDictionary({ FunctionType: 2, Domain: "[0 1]", C0: "[1]", C1: "[0]", N: 1 });

type ResourceCategory = "Font" | "ExtGState" | "XObject" | "Shading" | "Pattern";

export interface PdfOptions {
  readonly version: string;
  readonly isCompressed: boolean;
  readonly author: string;
  readonly hasTimestamp: boolean;
  readonly hasProducer: boolean;
}

/** The state of one output file. */
class PdfFile {
  readonly document: PdfDocument;
  readonly pageTreeNumber: number;
  readonly pageNumbers: number[] = [];
  /** The object numbers of standard fonts and of simple graphics states, by a description. */
  readonly sharedObjects = new Map<string, number>();
  readonly embeddedFonts = new Map<string, EmbeddedFont>();

  constructor({ version, isCompressed }: PdfOptions) {
    this.document = new PdfDocument(version, isCompressed);
    this.pageTreeNumber = this.document.reserveObject();
  }
}

/** The state of one page. Its forms share its resource dictionary. */
class PdfPage {
  readonly resources = new Map<ResourceCategory, Record<string, string>>();
  /** The operators that use each pattern, mask and group. */
  readonly definitions = new Map<object, string>();
  readonly marks = new Map<Mark, { uses: number; forms: Record<string, string> }>();

  constructor(readonly resourcesNumber: number) {}
}

export class PdfSurface extends PageDescription implements Compositor {
  readonly capabilities = ALL_CAPABILITIES;
  #fileCount = 0;
  #output: PdfFile;
  #page: PdfPage | null = null;

  constructor(readonly file: OutputFile, setup: PageSetup, readonly options: PdfOptions) {
    super(setup);
    this.#output = this.#startFile();
  }

  #startFile(): PdfFile {
    this.file.reserve(this.#fileCount + 1);
    this.#fileCount++;
    return new PdfFile(this.options);
  }

  newPage(background: Color): void {
    if (this.#page && !this.setup.onefile) {
      this.close();
      this.#output = this.#startFile();
    }
    this.#writePage();
    this.#page = new PdfPage(this.#output.document.reserveObject());
    this.startPage(background);
  }

  #writePage(): void {
    if (!this.#page) return;
    const { document, pageNumbers, pageTreeNumber } = this.#output, { resources, resourcesNumber } = this.#page;
    const categories = [...resources].map(([category, entries]) => [category, formatDictionary(entries)]);
    document.addObject(Object.fromEntries(categories), resourcesNumber);
    pageNumbers.push(document.addObject({
      Type: "/Page",
      Parent: formatReference(pageTreeNumber),
      Contents: formatReference(document.addStream({}, this.finishPage())),
      Resources: formatReference(resourcesNumber),
    }));
    this.#page = null;
  }

  close(): void {
    this.#writePage();
    const { document, pageNumbers, pageTreeNumber, embeddedFonts } = this.#output;
    const { paperWidth, paperHeight, title } = this.setup, { author, hasTimestamp, hasProducer } = this.options;
    for (const font of embeddedFonts.values()) font.finish();
    document.addObject({
      Type: "/Pages",
      Kids: `[${pageNumbers.map(formatReference).join(" ")}]`,
      Count: pageNumbers.length,
      MediaBox: formatArray([0, 0, paperWidth, paperHeight]),
    }, pageTreeNumber);
    const date = hasTimestamp ? `(D:${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}Z)` : undefined;
    const information = {
      Title: title ? formatText(title) : undefined,
      Author: author ? formatText(author) : undefined,
      CreationDate: date,
      ModDate: date,
      Producer: hasProducer ? "(rinst)" : undefined,
      Creator: "(rinst)",
    };
    this.file.write(this.#fileCount, document.finish(pageTreeNumber, information));
  }

  /** Lists an object among the page's resources, and returns its name there. */
  #nameResource(category: ResourceCategory, objectNumber: number): string {
    const { resources } = this.#page!, name = `${category[0]}${objectNumber}`;
    if (!resources.has(category)) resources.set(category, {});
    resources.get(category)![name] ??= formatReference(objectNumber);
    return name;
  }

  #nameSharedObject(category: ResourceCategory, key: string, describe: () => Entries): string {
    const { document, sharedObjects } = this.#output;
    if (!sharedObjects.has(key)) sharedObjects.set(key, document.addObject(describe()));
    return this.#nameResource(category, sharedObjects.get(key)!);
  }

  #stateOperator(key: string, value: string | number): string {
    return `/${this.#nameSharedObject("ExtGState", `${key} ${value}`, () => ({ [key]: value }))} gs`;
  }

  /** As in GNU R, the code of the hyphen shows a minus sign. */
  protected standardFontName(name: string): string {
    return this.#nameSharedObject("Font", name, () => {
      const Differences = this.setup.typesetting.postscript ? "[45 /minus]" : undefined;
      const Encoding = name === "Symbol"
        ? undefined
        : formatDictionary({ BaseEncoding: "/WinAnsiEncoding", Differences });
      return { Type: "/Font", Subtype: "/Type1", BaseFont: `/${name}`, Encoding };
    });
  }

  protected trueTypeOperators({ source, text }: Run, size: number): string {
    const { document, embeddedFonts } = this.#output;
    if (!embeddedFonts.has(source)) embeddedFonts.set(source, new EmbeddedFont(document, source));
    const font = embeddedFonts.get(source)!;
    return `/${this.#nameResource("Font", font.objectNumber)} ${decimal(size)} Tf ${font.encodeText(text)} Tj`;
  }

  protected writeHiddenText(label: Label): void {
    this.write("3 Tr");
    this.text(label);
    this.write("0 Tr");
  }

  protected opacityOperator(stroke: boolean, alpha: number): string {
    return this.#stateOperator(stroke ? "CA" : "ca", Math.round(alpha / 0.255) / 1000);
  }

  get #pageBox(): Box {
    return { left: 0, right: this.setup.width, bottom: 0, top: this.setup.height };
  }

  #addForm(operators: string, entries: Entries): number {
    const Resources = formatReference(this.#page!.resourcesNumber);
    return this.#output.document.addStream({ Type: "/XObject", Subtype: "/Form", Resources, ...entries }, operators);
  }

  /** A transparency group that extends beyond the page, because a transformation can bring that part into view. */
  #addGroupForm(operators: string): number {
    const { width, height } = this.setup;
    const BBox = formatArray([-10 * width, -10 * height, 11 * width, 11 * height]);
    return this.#addForm(operators, { BBox, Group: TRANSPARENCY_GROUP });
  }

  #formOperator(objectNumber: number): string {
    return `/${this.#nameResource("XObject", objectNumber)} Do`;
  }

  /** The operators that `create` returns for `definition`, once for each page. */
  #define(definition: object, create: () => string): string {
    const { definitions } = this.#page!;
    if (!definitions.has(definition)) definitions.set(definition, create());
    return definitions.get(definition)!;
  }

  #softMaskOperator(operators: string, kind: Mask["kind"]): string {
    const SMask = formatDictionary({
      S: kind === "luminance" ? "/Luminosity" : "/Alpha",
      G: formatReference(this.#addGroupForm(operators)),
      TR: kind === "inverse" ? INVERSION_FUNCTION : undefined,
    });
    return `/${this.#nameResource("ExtGState", this.#output.document.addObject({ SMask }))} gs`;
  }

  mask(mask: Mask | null): void {
    const operator = mask &&
      this.#define(mask, () => this.#softMaskOperator(this.render(() => replayDrawing(mask.drawing, this)), mask.kind));
    this.setLastingState("mask", operator ?? this.#stateOperator("SMask", "/None"));
  }

  blend(mode: BlendMode): void {
    const name = mode.replace(/(?:^|\.)(\w)/g, (_, initial: string) => initial.toUpperCase());
    this.setLastingState("blend", this.#stateOperator("BM", `/${name}`));
  }

  group(group: Group, matrix: Matrix | null): void {
    const operator = this.#define(group, () => {
      return this.#formOperator(this.#addGroupForm(this.render(() => compositeGroup(group, this))));
    });
    this.writeOpaque(matrix ? `${matrix.map((value) => +value.toFixed(6)).join(" ")} cm ${operator}` : operator);
  }

  #gradientOperators(input: Gradient): string {
    const gradient = unrollGradient(input, this.#pageBox);
    const shade = (getComponents: (color: Color) => number[]) => {
      const objectNumber = this.#output.document.addObject(describeShading(gradient, getComponents));
      return `/${this.#nameResource("Shading", objectNumber)} sh`;
    };
    const colors = shade((color) => this.convertColor(color)[0]);
    if (gradient.stops.every(({ color }) => alphaOf(color) === 255)) return colors;
    const opacity = this.#softMaskOperator(shade((color) => [alphaOf(color) / 255]), "luminance");
    return this.#formOperator(this.#addGroupForm(`${opacity} ${colors}`));
  }

  /** A form paints the tiling, because a pattern follows the coordinates of its form but not those of `cm`. */
  #tilingOperators(tiling: Tiling): string {
    const { box: { left, right, bottom, top }, drawing } = createTilingCell(tiling, this.#pageBox);
    const content = this.render(() => replayDrawing(drawing, this)), { width, height } = this.setup;
    const objectNumber = this.#output.document.addStream({
      PatternType: 1,
      PaintType: 1,
      TilingType: 1,
      BBox: formatArray([0, 0, right - left, top - bottom]),
      XStep: (right - left).toFixed(4),
      YStep: (top - bottom).toFixed(4),
      Matrix: formatArray([1, 0, 0, 1, left, bottom]),
      Resources: formatReference(this.#page!.resourcesNumber),
    }, `1 0 0 1 ${decimal(-left)} ${decimal(-bottom)} cm\n${content}`);
    const area = [-width, -height, 3 * width, 3 * height].map(decimal).join(" ");
    const operators = `/Pattern cs /${this.#nameResource("Pattern", objectNumber)} scn ${area} re f`;
    return this.#formOperator(this.#addGroupForm(operators));
  }

  protected patternOperators(pattern: Pattern): string {
    return this.#define(
      pattern,
      () => pattern.kind === "tiling" ? this.#tilingOperators(pattern) : this.#gradientOperators(pattern),
    );
  }

  override mark(mark: Mark, x: number, y: number, pen: Pen): void {
    const { marks } = this.#page!;
    let known = marks.get(mark);
    if (!known) marks.set(mark, known = { uses: 0, forms: {} });
    if (++known.uses <= USES_BEFORE_FORM || pen.width > 20 || pen.pattern) return super.mark(mark, x, y, pen);
    const paint = paintOperator(pen);
    const form = known.forms[paint] ??= this.#formOperator(this.#addMarkForm(mark, paint));
    this.usePen(pen);
    this.write(`q 1 0 0 1 ${decimal(x)} ${decimal(y)} cm ${form} Q`);
  }

  #addMarkForm({ radius, polygons, lines, reach }: Mark, paint: string): number {
    const parts = [
      ...radius > 0 ? [circleOperators(0, 0, radius) + paint] : [],
      ...polygons.map((polygon) => `${pathOperators(polygon)}h ${paint}`),
      ...lines.map((line) => `${pathOperators(line)}S`),
    ];
    const bound = Math.ceil(reach + 20);
    return this.#addForm(parts.join("\n"), { BBox: formatArray([-bound, -bound, bound, bound]), Resources: "<< >>" });
  }

  protected pictureOperators(picture: Picture, interpolate: boolean): string {
    const addImage = (ColorSpace: string, data: Uint8Array, SMask?: string) => {
      const size = { Width: picture.columns, Height: picture.rows, BitsPerComponent: 8 };
      const entries = { Type: "/XObject", Subtype: "/Image", ...size, ColorSpace, Interpolate: `${interpolate}` };
      return this.#output.document.addStream({ ...entries, SMask }, data);
    };
    const opacity = isOpaque(picture)
      ? undefined
      : formatReference(addImage("/DeviceGray", picture.pixels.filter((_, i) => i % 4 === 3)));
    const colorSpace = this.setup.colorModel === "gray" ? "/DeviceGray" : "/DeviceRGB";
    return this.#formOperator(addImage(colorSpace, this.samples(picture.pixels), opacity));
  }
}
