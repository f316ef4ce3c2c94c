/** Builds the SVG markup of one page at a time, for the `svg` device and for the rasteriser. */
import { nodeModule } from "../../host/on_demand.ts";
import { type Color, isVisible } from "../color.ts";
import { compositeGroup, type Compositor } from "../compositing.ts";
import { ALL_CAPABILITIES, type BlendMode, type ClipPath, type Drawing, replayDrawing } from "../definitions.ts";
import type { GlyphRun, Group, Mask, Matrix, Pattern } from "../definitions.ts";
import { genericFamily, textWidth } from "../fonts.ts";
import { type Outline, traceDrawing } from "../outline.ts";
import type { Box, Font, Label, Mark, Path, Pen, Picture, Placement, Surface, Typesetting } from "../surface.ts";
import { createFillPen, dashLengths, decimal, drawMarkParts, POINTS_PER_LINE_WIDTH, radians } from "../surface.ts";
import { encodePng } from "./image_formats.ts";
import { formatBox, formatMask, formatOutline, formatPaint, formatPattern } from "./svg_definitions.ts";

const FONT_STACKS = {
  "sans-serif": "Helvetica, Arial, 'Liberation Sans', Arimo, sans-serif",
  serif: "Times, 'Times New Roman', 'Liberation Serif', Tinos, serif",
  monospace: "Courier, 'Courier New', 'Liberation Mono', Cousine, monospace",
};

/** Text as XML content or an attribute's value. Characters that XML forbids are left out. */
function escapeXml(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\uFFFE\uFFFF]/gu, "")
    .replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

function penAttributes(pen: Pen, fill: string): string {
  if (!isVisible(pen.color)) return fill;
  const width = decimal(Math.max(pen.width, 0.01) * POINTS_PER_LINE_WIDTH);
  return `${fill} ${formatPaint("stroke", pen.color)} stroke-width="${width}"` +
    (pen.dashes ? ` stroke-dasharray="${dashLengths(pen).map(decimal).join(",")}"` : "") +
    (pen.end === "round" ? "" : ` stroke-linecap="${pen.end}"`) +
    (pen.join === "bevel" ? ` stroke-linejoin="bevel"` : "") +
    (pen.join === "mitre" ? ` stroke-linejoin="miter" stroke-miterlimit="${pen.mitre}"` : "");
}

/** The markup of a page, a group, a mask or a tile, while it is built. */
class Layer {
  readonly elements: string[] = [];
  isClipped = false;
  /** Shapes drawn with one pen share a group that holds its attributes. */
  pen: Pen | null = null;
  penAttributes = "";
  maskAttribute = "";
  blendAttribute = "";
}

export class SvgDrawing implements Surface, Compositor {
  readonly capabilities = ALL_CAPABILITIES;
  #layer = new Layer();
  #layerDepth = 0;
  #definitions: string[] = [];
  #definitionIds = new Map<object, string>();
  #idCount = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly typesetting: Typesetting,
    readonly antialias: boolean,
  ) {}

  /** The finished page, with the given size on its root element. */
  protected markup(width: string, height: string): string {
    const content = this.#finishLayer();
    const rendering = this.antialias ? "" : ` shape-rendering="crispEdges" text-rendering="optimizeSpeed"`;
    const definitions = this.#definitions.length > 0 ? `<defs>\n${this.#definitions.join("\n")}\n</defs>\n` : "";
    return `<?xml version="1.0" encoding="UTF-8"?>\n` +
      `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" ` +
      `height="${height}" viewBox="0 0 ${decimal(this.width)} ${decimal(this.height)}" stroke-linecap="round" ` +
      `stroke-linejoin="round"${rendering}>\n${definitions}${content}\n</svg>\n`;
  }

  #finishLayer(): string {
    this.flush();
    this.#usePen(null);
    return this.#layer.elements.join("\n") + (this.#layer.isClipped ? "\n</g>" : "");
  }

  /** The markup of what `draw` draws on this surface. */
  #render = (draw: (surface: Surface) => void): string => {
    this.flush();
    const outer = this.#layer;
    this.#layer = new Layer();
    this.#layerDepth++;
    try {
      draw(this);
      return this.#finishLayer();
    } finally {
      this.#layer = outer;
      this.#layerDepth--;
    }
  };

  /** Adds the shapes that a subclass has deferred. */
  protected flush(): void {}

  /** Whether shapes go straight to the page, with no mask. */
  protected get isDirect(): boolean {
    return this.#layerDepth === 0 && this.#layer.maskAttribute === "";
  }

  newPage(background: Color): void {
    this.#layer = new Layer();
    this.#definitions = [];
    this.#definitionIds = new Map();
    this.#idCount = 0;
    if (!isVisible(background)) return;
    this.#layer.elements.push(`<rect width="100%" height="100%" ${formatPaint("fill", background)}/>`);
  }

  close(): void {}

  /** The id of the element that `format` writes for `definition`, once for each page. */
  #define(definition: object, prefix: string, format: (id: string) => string): string {
    let id = this.#definitionIds.get(definition);
    if (id === undefined) {
      this.#definitionIds.set(definition, id = `${prefix}${++this.#idCount}`);
      const markup = format(id);
      this.#definitions.push(markup);
    }
    return id;
  }

  #formatPatternFill(pattern: Pattern): string {
    return `fill="url(#${this.#define(pattern, "pattern", (id) => formatPattern(id, pattern, this, this.#render))})"`;
  }

  #usePen(pen: Pen | null): void {
    const layer = this.#layer;
    if (pen === layer.pen) return;
    layer.pen = pen;
    const attributes = pen
      ? penAttributes(pen, pen.pattern ? this.#formatPatternFill(pen.pattern) : formatPaint("fill", pen.fill))
      : "";
    if (attributes === layer.penAttributes) return;
    if (layer.penAttributes) layer.elements.push("</g>");
    if (attributes) layer.elements.push(`<g ${attributes}>`);
    layer.penAttributes = attributes;
  }

  protected add(element: string, pen: Pen | null): void {
    this.flush();
    this.#usePen(pen);
    const { elements, maskAttribute, blendAttribute } = this.#layer;
    elements.push(maskAttribute || blendAttribute ? `<g${maskAttribute}${blendAttribute}>${element}</g>` : element);
  }

  #points(path: Path): string {
    let text = "";
    for (let i = 0; i < path.length; i += 2) {
      text += (i > 0 ? " " : "") + decimal(path[i]) + "," + decimal(this.height - path[i + 1]);
    }
    return text;
  }

  #startClip(id: string, definition: string): void {
    this.flush();
    this.#usePen(null);
    const layer = this.#layer;
    layer.elements.push(
      `${layer.isClipped ? "</g>\n" : ""}${definition}<g clip-path="url(#${id})"${layer.blendAttribute}>`,
    );
    layer.isClipped = true;
  }

  clip(box: Box): void {
    const id = `clip${++this.#idCount}`;
    this.#startClip(id, `<clipPath id="${id}"><rect ${formatBox(box, this.height)}/></clipPath>\n`);
  }

  clipPath(path: ClipPath): void {
    const id = this.#define(path, "clip", (id) => {
      const data = formatOutline(traceDrawing(path.drawing, this.typesetting), this.height);
      return `<clipPath id="${id}"><path d="${data}"${path.evenOdd ? ' clip-rule="evenodd"' : ""}/></clipPath>`;
    });
    this.#startClip(id, "");
  }

  mask(mask: Mask | null): void {
    this.flush();
    const id = mask && this.#define(mask, "mask", (id) => {
      return formatMask(id, mask, this, this.#render((surface) => replayDrawing(mask.drawing, surface)));
    });
    this.#layer.maskAttribute = id ? ` mask="url(#${id})"` : "";
  }

  blend(mode: BlendMode): void {
    this.#layer.blendAttribute = ` style="mix-blend-mode:${mode.replace(".", "-")}"`;
  }

  group(group: Group, matrix: Matrix | null): void {
    const id = this.#define(group, "group", (id) => {
      return `<g id="${id}" style="isolation:isolate">\n${this.#render(() => compositeGroup(group, this))}\n</g>`;
    });
    const [a, b, c, d, e, f] = matrix ?? [1, 0, 0, 1, 0, 0], { height } = this;
    const flipped = [a, -b, -c, d, e + c * height, height - f - d * height].map((value) => +value.toFixed(6));
    this.add(`<use xlink:href="#${id}"${matrix ? ` transform="matrix(${flipped.join(" ")})"` : ""}/>`, null);
  }

  #paintOutline(outline: Outline, pen: Pen, evenOdd: boolean): void {
    if (outline.segments.length === 0) return;
    this.add(`<path d="${formatOutline(outline, this.height)}"${evenOdd ? ' fill-rule="evenodd"' : ""}/>`, pen);
    for (const label of outline.labels) this.text(label);
  }

  paintPath(drawing: Drawing, pen: Pen, evenOdd: boolean): void {
    this.#paintOutline(traceDrawing(drawing, this.typesetting), pen, evenOdd);
  }

  glyphs(run: GlyphRun): void {
    this.paintPath([(surface) => surface.glyphs(run)], createFillPen(run.color), false);
  }

  line(path: Path, pen: Pen): void {
    this.add(`<polyline points="${this.#points(path)}"${isVisible(pen.fill) ? ' fill="none"' : ""}/>`, pen);
  }

  /** Attributes for a polygon or rectangle that has no outline. */
  protected get bareFill(): string {
    return "";
  }

  polygon(rings: readonly Path[], pen: Pen, evenOdd: boolean): void {
    const shape = rings.length === 1
      ? `polygon points="${this.#points(rings[0])}"`
      : `path d="${rings.map((ring) => `M${this.#points(ring)}Z`).join(" ")}"`;
    this.add(`<${shape}${evenOdd ? ' fill-rule="evenodd"' : ""}${isVisible(pen.color) ? "" : this.bareFill}/>`, pen);
  }

  rectangle(box: Box, pen: Pen): void {
    // SVG does not outline a rectangle that has no area.
    if (box.right - box.left < 0.005 || box.top - box.bottom < 0.005) {
      return this.line([box.left, box.bottom, box.right, box.top], pen);
    }
    this.add(`<rect ${formatBox(box, this.height)}${isVisible(pen.color) ? "" : this.bareFill}/>`, pen);
  }

  circle(x: number, y: number, radius: number, pen: Pen): void {
    this.add(`<circle cx="${decimal(x)}" cy="${decimal(this.height - y)}" r="${decimal(radius)}"/>`, pen);
  }

  mark(mark: Mark, x: number, y: number, pen: Pen): void {
    drawMarkParts(this, mark, x, y, pen);
  }

  protected fontFamily({ family }: Font, _text: string): string {
    const stack = FONT_STACKS[genericFamily(family)];
    return /^(sans|serif|mono|Hershey.*|)$/.test(family) ? stack : `'${family.replace(/['\\]/g, "")}', ${stack}`;
  }

  text({ text, x, y, angle, anchor, font, color }: Label): void {
    const named = anchor === 0.5 ? "middle" : anchor === 1 ? "end" : null;
    const back = named ? 0 : anchor * textWidth(text, font, this.typesetting);
    const left = decimal(x - back * Math.cos(radians(angle)));
    const down = decimal(this.height - y + back * Math.sin(radians(angle)));
    const attributes = [
      `x="${left}" y="${down}"`,
      angle !== 0 && `transform="rotate(${decimal(-angle)} ${left} ${down})"`,
      named && `text-anchor="${named}"`,
      /^ | $| {2}/.test(text) && `xml:space="preserve"`,
      `font-size="${decimal(font.size)}"`,
      (font.face === 2 || font.face === 4) && `font-weight="bold"`,
      (font.face === 3 || font.face === 4) && `font-style="italic"`,
      `font-family="${escapeXml(this.fontFamily(font, text))}"`,
      formatPaint("fill", color),
    ];
    this.add(`<text ${attributes.filter(Boolean).join(" ")}>${escapeXml(text)}</text>`, null);
  }

  picture(picture: Picture, { x, y, width, height, angle, interpolate }: Placement): void {
    const data = nodeModule("node:buffer").Buffer.from(encodePng(picture, null)).toString("base64");
    const transform = `translate(${decimal(x)} ${decimal(this.height - y)}) rotate(${decimal(-angle)}) ` +
      `scale(${width / picture.columns} ${height / picture.rows})`;
    this.add(
      `<image y="${-picture.rows}" width="${picture.columns}" height="${picture.rows}" transform="${transform}"` +
        `${interpolate ? "" : this.pixelated} xlink:href="data:image/png;base64,${data}"/>`,
      null,
    );
  }

  protected get pixelated(): string {
    return ` image-rendering="optimizeSpeed" style="image-rendering:pixelated"`;
  }
}
