/** Drawing as PDF operators. The PostScript device defines procedures of the same names, so it shares this. */
import { warn } from "../../values/mod.ts";
import { alphaOf, channelsOf, type Color, isVisible, TRANSPARENT } from "../color.ts";
import type { Capabilities, ClipPath, Drawing, GlyphRun, Group, Mask, Matrix, Pattern } from "../definitions.ts";
import { glyphsOf, type Run, runsOf, runWidth } from "../fonts.ts";
import { CIRCLE_CONTROL_DISTANCE, type Outline, traceDrawing } from "../outline.ts";
import type { Box, Font, Label, Mark, Path, Pen, Picture, Placement, Surface, Typesetting } from "../surface.ts";
import { createFillPen, dashLengths, decimal, drawMarkParts, POINTS_PER_LINE_WIDTH, radians } from "../surface.ts";

export interface PageSetup {
  /** The area that R draws on. */
  readonly width: number;
  readonly height: number;
  /** The paper, and where on it that area starts. */
  readonly paperWidth: number;
  readonly paperHeight: number;
  readonly left: number;
  readonly bottom: number;
  readonly onefile: boolean;
  readonly title: string;
  readonly colorModel: "rgb" | "gray" | "cmyk";
  readonly typesetting: Typesetting;
}

const CAPS = { butt: 0, round: 1, square: 2 }, JOINS = { mitre: 0, round: 1, bevel: 2 };

export const precise = (value: number): string => `${Math.round(value * 1e4) / 1e4}`;
export const luminance = (red: number, green: number, blue: number): number =>
  0.213 * red + 0.715 * green + 0.072 * blue;

export function pathOperators(path: Path): string {
  let text = "";
  for (let i = 0; i < path.length; i += 2) text += `${decimal(path[i])} ${decimal(path[i + 1])} ${i ? "l" : "m"}\n`;
  return text;
}

export function circleOperators(x: number, y: number, r: number): string {
  const k = CIRCLE_CONTROL_DISTANCE * r, point = (dx: number, dy: number) => `${decimal(x + dx)} ${decimal(y + dy)}`;
  return `${point(r, 0)} m ${point(r, k)} ${point(k, r)} ${point(0, r)} c ${point(-k, r)} ${point(-r, k)} ` +
    `${point(-r, 0)} c\n${point(-r, -k)} ${point(-k, -r)} ${point(0, -r)} c ${point(k, -r)} ${point(r, -k)} ` +
    `${point(r, 0)} c h `;
}

export function paintOperator(pen: Pen, evenOdd = false): string {
  if (!isVisible(pen.fill)) return "S";
  return (isVisible(pen.color) ? "B" : "f") + (evenOdd ? "*" : "");
}

function literal(code: number): string {
  if (code > 126) return "\\" + code.toString(8);
  const character = String.fromCharCode(code);
  return "()\\".includes(character) ? "\\" + character : character;
}

function outlineOperators({ segments }: Outline): string {
  return segments.map(({ kind, points }) => [...points.map(decimal), kind].join(" ")).join("\n") + "\n";
}

/** The operators of a page or a form, while they are written. */
class Content {
  readonly lines: string[] = [];
  /** The last operator that set each part of the graphics state. */
  readonly state = new Map<string, string>();
  /** The parts of the graphics state that outlast a change of the clipping region. */
  readonly lastingState = new Map<string, string>();
  pen: Pen | null = null;
}

export abstract class PageDescription implements Surface {
  #content = new Content();

  constructor(readonly setup: PageSetup) {}

  abstract readonly capabilities: Capabilities;
  abstract mask(mask: Mask | null): void;
  abstract group(group: Group, matrix: Matrix | null): void;
  /** Paints `pattern` over the clipping region. */
  protected abstract patternOperators(pattern: Pattern): string;
  /** Keeps text that was drawn as outlines searchable. */
  protected abstract writeHiddenText(label: Label): void;
  abstract newPage(background: Color): void;
  abstract close(): void;
  protected abstract opacityOperator(stroke: boolean, alpha: number): string;
  /** Paints a picture over the unit square. */
  protected abstract pictureOperators(picture: Picture, interpolate: boolean): string;
  /** Selects the run's font and shows it, or gives `null` if this format cannot. */
  protected abstract trueTypeOperators(run: Run, size: number): string | null;
  protected abstract standardFontName(name: string): string;

  protected write(operators: string): void {
    this.#content.lines.push(operators);
  }

  protected startPage(background: Color): void {
    const { left, bottom, width, height } = this.setup;
    this.#content = new Content();
    this.write(`1 0 0 1 ${decimal(left)} ${decimal(bottom)} cm q`);
    this.#forgetState();
    if (!isVisible(background)) return;
    this.#useColor(false, background);
    this.write(`0 0 ${decimal(width)} ${decimal(height)} re f`);
  }

  protected finishPage(): string {
    return this.#content.lines.join("\n") + "\nQ";
  }

  /** The operators of what `draw` draws on this surface, which leave the graphics state as it was. */
  protected render(draw: () => void): string {
    const outer = this.#content;
    this.#content = new Content();
    try {
      this.write("q");
      this.#forgetState();
      draw();
      return this.finishPage();
    } finally {
      this.#content = outer;
    }
  }

  /** Sets a part of the graphics state until it is set again. */
  protected setLastingState(part: string, operator: string): void {
    this.#content.lastingState.set(part, operator);
    this.write(operator);
  }

  /** Writes `operators`, which paint an image or a form, with no opacity left over from a pen. */
  protected writeOpaque(operators: string): void {
    this.#set("fill opacity", this.opacityOperator(false, 255));
    this.#set("stroke opacity", this.opacityOperator(true, 255));
    this.#content.pen = null;
    this.write(`q ${operators} Q`);
  }

  /** Makes the next shape set its colours and line style again. */
  protected forgetPen(): void {
    for (const part of ["fill", "stroke", "line"]) this.#content.state.delete(part);
    this.#content.pen = null;
  }

  #forgetState(): void {
    this.#content.state.clear();
    this.#content.state.set("stroke opacity", this.opacityOperator(true, 255)).set(
      "fill opacity",
      this.opacityOperator(false, 255),
    );
    this.#content.pen = null;
  }

  #set(part: string, operator: string): void {
    if (this.#content.state.get(part) === operator) return;
    this.#content.state.set(part, operator);
    this.write(operator);
  }

  /** The components of `color` in the device's colour model, and the operator that fills with them. */
  protected convertColor(color: Color): [components: number[], operator: string] {
    const [red, green, blue] = channelsOf(color).map((channel) => channel / 255), model = this.setup.colorModel;
    const light = Math.max(red, green, blue);
    return model === "gray"
      ? [[luminance(red, green, blue)], "g"]
      : model === "cmyk"
      ? [[...[red, green, blue].map((channel) => light > 0 ? 1 - channel / light : 0), 1 - light], "k"]
      : [[red, green, blue], "rg"];
  }

  #useColor(stroke: boolean, color: Color): void {
    const [values, operator] = this.convertColor(color);
    this.#set(
      stroke ? "stroke" : "fill",
      `${values.map(precise).join(" ")} ${stroke ? operator.toUpperCase() : operator}`,
    );
    this.#set(stroke ? "stroke opacity" : "fill opacity", this.opacityOperator(stroke, alphaOf(color)));
  }

  protected usePen(pen: Pen): void {
    if (pen === this.#content.pen) return;
    this.#content.pen = pen;
    if (isVisible(pen.fill)) this.#useColor(false, pen.fill);
    if (!isVisible(pen.color)) return;
    this.#useColor(true, pen.color);
    // Round and square ends lengthen each dash by a line width, which the pattern takes back.
    const cap = pen.end === "butt" ? 0 : Math.max(pen.width, 1) * POINTS_PER_LINE_WIDTH;
    const dashes = dashLengths(pen).map((length, i) => decimal(Math.max(0, length + (i & 1 ? cap : -cap))));
    const width = decimal(Math.max(pen.width * POINTS_PER_LINE_WIDTH, 0.01));
    this.#set(
      "line",
      `${width} w [${dashes.join(" ")}] 0 d ${CAPS[pen.end]} J ${JOINS[pen.join]} j ${decimal(pen.mitre)} M`,
    );
  }

  #startClip(operators: string): void {
    this.write(`Q q ${operators} n`);
    this.#forgetState();
    for (const operator of this.#content.lastingState.values()) this.write(operator);
  }

  clip(box: Box): void {
    this.#startClip(`${this.#boxOperators(box)} W`);
  }

  clipPath({ drawing, evenOdd }: ClipPath): void {
    const outline = traceDrawing(drawing, this.setup.typesetting);
    this.#startClip((outline.segments.length > 0 ? outlineOperators(outline) : "0 0 0 0 re ") + (evenOdd ? "W*" : "W"));
    for (const label of outline.labels) this.writeHiddenText(label);
  }

  /** Fills and strokes the path that `operators` construct. */
  #paint(operators: string, pen: Pen, evenOdd = false): void {
    if (pen.pattern) {
      this.writeOpaque(`${operators}${evenOdd ? "W*" : "W"} n ${this.patternOperators(pen.pattern)}`);
      if (!isVisible(pen.color)) return;
      pen = { ...pen, fill: TRANSPARENT, pattern: undefined };
    }
    this.usePen(pen);
    this.write(operators + paintOperator(pen, evenOdd));
  }

  paintPath(drawing: Drawing, pen: Pen, evenOdd: boolean): void {
    const outline = traceDrawing(drawing, this.setup.typesetting);
    if (outline.segments.length > 0) this.#paint(outlineOperators(outline), pen, evenOdd);
    for (const label of outline.labels) this.writeHiddenText(label);
  }

  glyphs(run: GlyphRun): void {
    this.paintPath([(surface) => surface.glyphs(run)], createFillPen(run.color), false);
  }

  #boxOperators({ left, right, bottom, top }: Box): string {
    return `${decimal(left)} ${decimal(bottom)} ${decimal(right - left)} ${decimal(top - bottom)} re`;
  }

  line(path: Path, pen: Pen): void {
    this.usePen(pen);
    this.write(pathOperators(path) + "S");
  }

  polygon(rings: readonly Path[], pen: Pen, evenOdd: boolean): void {
    this.#paint(rings.map((ring) => pathOperators(ring) + "h ").join(""), pen, evenOdd);
  }

  rectangle(box: Box, pen: Pen): void {
    this.#paint(`${this.#boxOperators(box)} `, pen);
  }

  circle(x: number, y: number, radius: number, pen: Pen): void {
    this.#paint(circleOperators(x, y, radius), pen);
  }

  mark(mark: Mark, x: number, y: number, pen: Pen): void {
    drawMarkParts(this, mark, x, y, pen);
  }

  #runOperators(run: Run, font: Font): string {
    if (run.kind !== "standard") {
      const shown = run.kind === "trueType" ? this.trueTypeOperators(run, font.size) : null;
      if (shown !== null) return shown;
      warn(`no font of this device has the characters '${run.text}': dots substituted`);
      return this.#runOperators(runsOf(".".repeat([...run.text].length), font)[0], font);
    }
    const glyphs = glyphsOf(run.text, run.source, this.setup.typesetting);
    const shown = glyphs.map(({ code, kern }) => (kern ? `) ${-kern} (` : "") + literal(code)).join("");
    return `/${this.standardFontName(run.source)} ${decimal(font.size)} Tf [(${shown})] TJ`;
  }

  text({ text, x, y, angle, anchor, font, color }: Label): void {
    const runs = runsOf(text, font), cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
    const back = anchor * runs.reduce((sum, run) => sum + runWidth(run, this.setup.typesetting), 0) * font.size / 1000;
    const shown = runs.map((run) => this.#runOperators(run, font)).join(" ");
    const matrix = [cos, sin, -sin, cos].map(precise).join(" ");
    if (isVisible(color)) this.usePen(createFillPen(color));
    this.write(`BT ${matrix} ${decimal(x - back * cos)} ${decimal(y - back * sin)} Tm ${shown} ET`);
  }

  picture(picture: Picture, { x, y, width, height, angle, interpolate }: Placement): void {
    const cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
    const matrix = [width * cos, width * sin, -height * sin, height * cos, x, y].map(precise).join(" ");
    this.writeOpaque(`${matrix} cm ${this.pictureOperators(picture, interpolate)}`);
  }

  /** A picture's colours without their alpha: one byte a pixel in the grey model, otherwise three. */
  protected samples(pixels: Uint8Array): Uint8Array {
    if (this.setup.colorModel !== "gray") return pixels.filter((_, i) => i % 4 !== 3);
    return new Uint8Array(pixels.length / 4).map((_, i) =>
      luminance(pixels[4 * i], pixels[4 * i + 1], pixels[4 * i + 2])
    );
  }
}
