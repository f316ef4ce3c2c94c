/** The device-independent layer: it sets text, culls and cuts geometry, and hands what is left to a surface. */
import { decodeUtf8, encodeUtf8, isUtf8Locale, type RValue } from "../values/mod.ts";
import { clipLine, clipRing, intersection, isNear } from "./clipping.ts";
import { type Color, isVisible, TRANSPARENT } from "./color.ts";
import type { ClipPath, Drawing, GlyphRun, Group, Mask, Matrix } from "./definitions.ts";
import { capitalHeight, fromSymbolEncoding, SYMBOL_FACE, textExtent, textWidth } from "./fonts.ts";
import { layOutFormula } from "./plotmath/layout.ts";
import type { MathBox } from "./plotmath/boxes.ts";
import { RecordingSurface } from "./recording.ts";
import type { Box, Font, Mark, Path, Pen, Picture, Placement, Surface, TextExtent, Typesetting } from "./surface.ts";
import { radians } from "./surface.ts";

/** Text, which may have several lines, or a plotmath expression. */
export type Annotation = string | RValue;

export interface TextStyle {
  readonly font: Font;
  readonly color: Color;
  /** The distance between baselines. */
  readonly leading: number;
}

/** The clipping region. `null` clips to the page, and inside a recording not at all. */
export type ClipRegion = Box | ClipPath | null;

/** Where shapes go, and the state that has been set there. */
interface Target {
  readonly surface: Surface;
  readonly bounds: Box;
  /** Far enough around `bounds` that a cut edge never shows. */
  readonly limit: Box;
  /** Only outlines matter, so shapes with invisible colours are kept. */
  readonly isPath: boolean;
  clip: ClipRegion;
  visible: Box | null;
  mask: Mask | null;
  sentClip: Box | ClipPath | null;
  sentMask: Mask | null;
}

/** How many page sizes a recording extends on each side of the page. A transformation can bring that into view. */
const RECORDING_MARGIN = 10;

function extendBox({ right, top }: Box, margin: number): Box {
  return { left: -margin * right, right: (1 + margin) * right, bottom: -margin * top, top: (1 + margin) * top };
}

function createTarget(surface: Surface, bounds: Box, limit: Box, isPath: boolean): Target {
  return { surface, bounds, limit, isPath, clip: null, visible: bounds, mask: null, sentClip: null, sentMask: null };
}

function isSameBox(a: Box, b: Box | ClipPath | null): boolean {
  return b !== null && "left" in b && a.left === b.left && a.right === b.right && a.bottom === b.bottom &&
    a.top === b.top;
}

export class Canvas {
  readonly page: Box;
  pageCount = 0;
  #target: Target;

  constructor(readonly surface: Surface, width: number, height: number, readonly typesetting: Typesetting) {
    this.page = { left: 0, right: width, bottom: 0, top: height };
    this.#target = createTarget(surface, this.page, extendBox(this.page, 1), false);
  }

  newPage(background: Color): void {
    this.surface.newPage(background);
    this.pageCount++;
    this.#target.sentClip = this.#target.sentMask = this.#target.mask = null;
  }

  get clipRegion(): ClipRegion {
    return this.#target.clip;
  }

  clip(region: ClipRegion): void {
    const target = this.#target;
    if (target.isPath) return;
    target.clip = region;
    target.visible = region !== null && "left" in region ? intersection(region, target.bounds) : target.bounds;
  }

  get mask(): Mask | null {
    return this.#target.mask;
  }

  set mask(mask: Mask | null) {
    if (!this.#target.isPath) this.#target.mask = mask;
  }

  get isRecordingPath(): boolean {
    return this.#target.isPath;
  }

  /**
   * Collects later shapes, unclipped and unmasked, in place of drawing them. The caller must call the returned
   * function, even after an error: it ends the recording and returns it.
   */
  startRecording(isPath: boolean): () => Drawing {
    const outer = this.#target, recorder = new RecordingSurface(this.surface.capabilities);
    const bounds = extendBox(this.page, RECORDING_MARGIN);
    this.#target = { ...createTarget(recorder, bounds, bounds, isPath), sentClip: bounds };
    return () => {
      this.#target = outer;
      return recorder.commands;
    };
  }

  /** The surface with the clipping region and mask in force, or `null` if nothing can show. */
  #clipped(): Surface | null {
    const target = this.#target, { surface, clip, visible: box } = target;
    if (box === null || box.right - box.left < 0.02 || box.top - box.bottom < 0.02) return null;
    if (clip !== null && "drawing" in clip) {
      if (clip !== target.sentClip) surface.clipPath(target.sentClip = clip);
    } else if (box !== target.sentClip) {
      if (!isSameBox(box, target.sentClip)) surface.clip(box);
      target.sentClip = box;
    }
    if (target.mask !== target.sentMask) surface.mask(target.sentMask = target.mask);
    return surface;
  }

  #reaches(x: number, y: number, distance: number): boolean {
    const { visible } = this.#target;
    return visible !== null && isNear(visible, x, y, distance);
  }

  #shows(color: Color): boolean {
    return isVisible(color) || this.#target.isPath;
  }

  #paints(pen: Pen): boolean {
    return isVisible(pen.fill) || this.#shows(pen.color);
  }

  paintPath(drawing: Drawing, pen: Pen, evenOdd: boolean): void {
    if (this.#paints(pen)) this.#clipped()?.paintPath(drawing, pen, evenOdd);
  }

  group(group: Group, matrix: Matrix | null): void {
    this.#clipped()?.group(group, matrix);
  }

  glyphs(run: GlyphRun): void {
    if (this.#shows(run.color)) this.#clipped()?.glyphs(run);
  }

  line(path: Path, pen: Pen, isPolyline = false): void {
    if (!this.#shows(pen.color) || path.length < 4) return;
    for (const stretch of clipLine(path, this.#target.limit)) this.#clipped()?.line(stretch, pen, isPolyline);
  }

  polygon(rings: readonly Path[], pen: Pen, evenOdd = false): void {
    const kept = rings.map((ring) => clipRing(ring, this.#target.limit)).filter((ring) => ring.length >= 4);
    if (this.#paints(pen) && kept.length > 0) this.#clipped()?.polygon(kept, pen, evenOdd);
  }

  rectangle(box: Box, pen: Pen): void {
    const kept = intersection(box, this.#target.limit);
    if (kept && this.#paints(pen)) this.#clipped()?.rectangle(kept, pen);
  }

  circle(x: number, y: number, radius: number, pen: Pen): void {
    if (this.#paints(pen) && this.#reaches(x, y, radius + pen.width)) this.#clipped()?.circle(x, y, radius, pen);
  }

  mark(mark: Mark, x: number, y: number, pen: Pen): void {
    if (this.#paints(pen) && this.#reaches(x, y, mark.reach + pen.width)) this.#clipped()?.mark(mark, x, y, pen);
  }

  picture(picture: Picture, placement: Placement): void {
    const { x, y, width, height } = placement;
    if (width !== 0 && height !== 0 && this.#reaches(x, y, Math.hypot(width, height))) {
      this.#clipped()?.picture(picture, placement);
    }
  }

  /** The font that the device really uses. */
  #resolve = ({ family, face, size }: Font): Font => ({
    family: family || this.typesetting.family,
    face: face >= 1 && face <= SYMBOL_FACE ? face : 1,
    size: this.typesetting.postscript ? Math.floor(size + 0.5) : size,
  });

  #linesOf(text: string, font: Font): string[] {
    // Devices draw Unicode in every locale, so the bytes of an undeclared string are read as UTF-8.
    if (!isUtf8Locale) text = decodeUtf8(encodeUtf8(text));
    return (font.face === SYMBOL_FACE ? fromSymbolEncoding(text) : text).split("\n");
  }

  formula(expression: RValue, font: Font): MathBox {
    return layOutFormula(expression, font, { resolve: this.#resolve, typesetting: this.typesetting });
  }

  width(annotation: Annotation, style: TextStyle): number {
    if (typeof annotation !== "string") return this.formula(annotation, style.font).width;
    const font = this.#resolve(style.font);
    return Math.max(...this.#linesOf(annotation, font).map((line) => textWidth(line, font, this.typesetting)));
  }

  height(annotation: Annotation, style: TextStyle): number {
    if (typeof annotation === "string") {
      const lineCount = annotation.split("\n").length;
      return (lineCount - 1) * style.leading + capitalHeight(this.#resolve(style.font), this.typesetting);
    }
    const box = this.formula(annotation, style.font);
    return box.ascent + box.descent;
  }

  /** How far the ink reaches above and below the baseline of the last line. */
  extent(annotation: Annotation, style: TextStyle): TextExtent {
    if (typeof annotation !== "string") return this.formula(annotation, style.font);
    const font = this.#resolve(style.font), lines = this.#linesOf(annotation, font);
    return {
      ascent: Math.max(0, textExtent(lines[0], font, this.typesetting).ascent) + (lines.length - 1) * style.leading,
      descent: Math.max(0, textExtent(lines.at(-1)!, font, this.typesetting).descent),
    };
  }

  /** `across` and `up` say which point of the text lies at (x, y), from 0 to 1. NaN for `up` centres the ink. */
  text(
    annotation: Annotation,
    x: number,
    y: number,
    across: number,
    up: number,
    angle: number,
    style: TextStyle,
  ): void {
    if (!this.#shows(style.color) || !Number.isFinite(x + y + angle)) return;
    const cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
    const place = (dx: number, dy: number): [number, number] => [x + dx * cos - dy * sin, y + dx * sin + dy * cos];
    const anchor = Number.isFinite(across) ? across : 0.5, color = style.color;
    const label = (text: string, [x, y]: [number, number], anchor: number, font: Font) => {
      if (text !== "" && font.size > 0 && this.#reaches(x, y, font.size * (text.length + 1))) {
        this.#clipped()?.text({ text, x, y, angle, anchor, font, color });
      }
    };
    if (typeof annotation !== "string") {
      const box = this.formula(annotation, style.font);
      const left = -anchor * box.width,
        base = box.descent - (Number.isFinite(up) ? up : 0.5) * (box.ascent + box.descent);
      const pen: Pen = { color, fill: TRANSPARENT, width: 1, dashes: "", end: "round", join: "round", mitre: 10 };
      for (const piece of box.pieces) label(piece.text, place(left + piece.x, base + piece.y), 0, piece.font);
      for (const rule of box.rules) {
        this.line(rule.flatMap((dx, i) => i & 1 ? [] : place(left + dx, base + rule[i + 1])), pen);
      }
      return;
    }
    const font = this.#resolve(style.font), lines = this.#linesOf(annotation, font);
    let drop = (Number.isFinite(up) ? up : 1 / 3) * capitalHeight(font, this.typesetting);
    if (!Number.isFinite(up) && lines.length === 1) {
      const { ascent, descent } = textExtent(lines[0], font, this.typesetting);
      drop = (ascent - descent) / 2;
    }
    const first = (1 - (Number.isFinite(up) ? up : 0.5)) * (lines.length - 1);
    lines.forEach((line, i) => label(line, place(0, (first - i) * style.leading - drop), anchor, font));
  }
}
