/** A device that a package implements in C, as a surface of the drawing layer. */
import * as r from "../../api.ts";
import { numbersOf } from "../../graphics/arguments.ts";
import { type Color, hexCode, isVisible, TRANSPARENT } from "../../graphics/color.ts";
import { type Capabilities, type ClipPath, type Drawing, type GlyphRun } from "../../graphics/definitions.ts";
import { type Group, invertMatrix, type Mask, type Matrix, multiplyMatrices } from "../../graphics/definitions.ts";
import { OPERATORS, type Pattern, PATTERN_KINDS, replayDrawing, transformPoint } from "../../graphics/definitions.ts";
import { SYMBOL_FACE } from "../../graphics/fonts.ts";
import { callbackReferences } from "../../graphics/references.ts";
import { type Box, createFillPen, drawMarkParts, type Font, type Label, LINE_ENDS } from "../../graphics/surface.ts";
import { LINE_JOINS, type Mark, type Path, type Pen, type Picture, type Placement } from "../../graphics/surface.ts";
import { radians, type Surface, type TextExtent, type TextMetrics } from "../../graphics/surface.ts";
import { callShimRoutine } from "./calls.ts";

/** The first engine version with each feature. */
const DEFINITIONS_VERSION = 13, GROUPS_VERSION = 15, GLYPHS_VERSION = 16;
const CAPABILITY_COUNT = 13, FIRST_DEFINITION_CAPABILITY = 6;

export interface PackageDeviceTraits {
  /** From page coordinates to the device's. */
  readonly matrix: Matrix;
  readonly page: Box;
  readonly version: number;
  /** The device's `canHAdj`. */
  readonly justificationLevel: number;
  readonly takesUnicodeSymbols: boolean;
  readonly canCapture: boolean;
  readonly hasTransparency: boolean;
}

/** Converts between rinst's colours and the engine's, in either direction. */
export const swapRedAndBlue = (color: Color): Color => color & 0xFF00FF00 | color >> 16 & 0xFF | (color & 0xFF) << 16;

const callGrDevices = (name: string, ...args: r.RValue[]) => r.callNamed(`grDevices::${name}`, args);

export class PackageSurface implements Surface, TextMetrics {
  readonly capture?: () => Picture | null;
  #capabilities: Capabilities | undefined;
  #pen: Pen | null = null;
  #font: Font | null = null;
  #clip: Box | ClipPath;
  #mask: Mask | null = null;
  /** What the device returned for each definition of the current page. */
  #references = new Map<object, r.RValue>();

  constructor(readonly pointer: r.RValue, readonly traits: PackageDeviceTraits) {
    this.#clip = traits.page;
    if (traits.canCapture) this.capture = () => this.#readPixels();
  }

  #call(routine: string, ...args: r.RValue[]): r.RValue {
    return callShimRoutine(`rinst_device_${routine}`, this.pointer, ...args);
  }

  #draw(routine: string, values: readonly number[], object: r.RValue = r.NULL): void {
    this.#call(routine, r.doubleVector(values), object);
  }

  #supports(version: number, feature: string): boolean {
    if (this.traits.version < version) r.warn(`${feature} are not supported on this device`);
    return this.traits.version >= version;
  }

  get capabilities(): Capabilities {
    if (this.#capabilities) return this.#capabilities;
    const defaults = r.list(Array.from({ length: CAPABILITY_COUNT }, () => r.integer(0)));
    const [patterns, clipping, masks, compositing, transformations, paths, glyphs] = r
      .asList(this.#call("get_capabilities", defaults)).data.slice(FIRST_DEFINITION_CAPABILITY).map(numbersOf);
    const decode = <T>(codes: Float64Array, names: readonly T[]) => [...codes].flatMap((code) => names[code - 1] ?? []);
    return this.#capabilities = {
      semiTransparency: this.traits.hasTransparency,
      patterns: decode(patterns, PATTERN_KINDS),
      clippingPaths: clipping[0] === 1,
      masks: decode(masks, ["alpha", "luminance"] as const),
      compositing: decode(compositing, OPERATORS),
      transformations: transformations[0] === 1,
      paths: paths[0] === 1,
      glyphs: glyphs[0] === 1,
    };
  }

  /** All the x coordinates of `path` on the device, then all its y coordinates. */
  #convertPath(path: Path): number[] {
    const [xScale, , , yScale, left, bottom] = this.traits.matrix, count = path.length / 2;
    return path.map((_, i) => i < count ? left + xScale * path[2 * i] : bottom + yScale * path[2 * (i - count) + 1]);
  }

  #convertBox({ left, right, bottom, top }: Box): number[] {
    return this.#convertPath([left, bottom, right, top]);
  }

  #usePen(pen: Pen): void {
    if (pen === this.#pen) return;
    const pattern = pen.pattern ? this.#definePattern(pen.pattern) : r.NULL;
    const lineType = pen.dashes ? parseInt([...pen.dashes].reverse().join(""), 16) : 0;
    const colors = [pen.color, pen.pattern ? TRANSPARENT : pen.fill].map(swapRedAndBlue);
    const shape = [LINE_ENDS.indexOf(pen.end) + 1, LINE_JOINS.indexOf(pen.join) + 1, pen.mitre];
    this.#draw("set_pen", [...colors, pen.width, lineType, ...shape], pattern);
    this.#pen = pen;
  }

  #useFont(font: Font): void {
    const { family, face, size } = font, last = this.#font;
    if (family === last?.family && face === last.face && size === last.size) return;
    const deviceFace = face === SYMBOL_FACE && !this.traits.takesUnicodeSymbols ? 1 : face;
    this.#draw("set_font", [deviceFace, size], r.string(family));
    this.#font = font;
  }

  measureWidth(text: string, font: Font): number {
    this.#useFont(font);
    return r.firstDouble(this.#call("measure_width", r.string(text))) / Math.abs(this.traits.matrix[0]);
  }

  measureCharacter(codePoint: number, font: Font): TextExtent {
    this.#useFont(font);
    const metrics = numbersOf(this.#call("measure_character", r.integer(codePoint > 127 ? -codePoint : codePoint)));
    const scale = Math.abs(this.traits.matrix[3]);
    return { ascent: metrics[0] / scale, descent: metrics[1] / scale };
  }

  newPage(background: Color): void {
    this.mask(null);
    this.#references = new Map();
    this.#usePen(createFillPen(background));
    this.#draw("new_page", []);
    this.#clip = this.traits.page;
  }

  close(): void {
    this.#call("close");
  }

  #readPixels(): Picture | null {
    const image = this.#call("capture"), [rows, columns] = r.dimOf(image) ?? [];
    return image.type === "integer" ? { pixels: new Uint8Array(image.data.slice().buffer), rows, columns } : null;
  }

  line(path: Path, pen: Pen, isPolyline = false): void {
    this.#usePen(pen);
    this.#draw(isPolyline || path.length > 4 ? "polyline" : "line", this.#convertPath(path));
  }

  polygon(rings: readonly Path[], pen: Pen, evenOdd: boolean): void {
    this.#usePen(pen);
    if (rings.length === 1 && !evenOdd) return this.#draw("polygon", this.#convertPath(rings[0]));
    const layout = r.integerVector([+!evenOdd, ...rings.map((ring) => ring.length / 2)]);
    this.#draw("path", this.#convertPath(rings.flat()), layout);
  }

  rectangle(box: Box, pen: Pen): void {
    this.#usePen(pen);
    this.#draw("rectangle", this.#convertBox(box));
  }

  circle(x: number, y: number, radius: number, pen: Pen): void {
    this.#usePen(pen);
    this.#draw("circle", [...this.#convertPath([x, y]), radius * Math.abs(this.traits.matrix[0])]);
  }

  mark(mark: Mark, x: number, y: number, pen: Pen): void {
    drawMarkParts(this, mark, x, y, pen);
  }

  text({ text, x, y, angle, anchor, font, color }: Label): void {
    const level = this.traits.justificationLevel;
    const isJustifiable = level === 2 ? anchor >= 0 && anchor <= 1 : level === 1 && [0, 0.5, 1].includes(anchor);
    const offset = isJustifiable || anchor === 0 ? 0 : anchor * this.measureWidth(text, font);
    const origin = this.#convertPath([x - offset * Math.cos(radians(angle)), y - offset * Math.sin(radians(angle))]);
    this.#usePen({ ...createFillPen(TRANSPARENT), color });
    this.#useFont(font);
    this.#draw("text", [...origin, angle, isJustifiable ? anchor : 0], r.string(text));
  }

  picture({ pixels, columns, rows }: Picture, { x, y, width, height, angle, interpolate }: Placement): void {
    const [xScale, , , yScale] = this.traits.matrix, colors = r.integerVector(new Int32Array(pixels.slice().buffer));
    const placement = [...this.#convertPath([x, y]), width * xScale, height * yScale, angle, +interpolate];
    this.#draw("raster", [columns, rows, ...placement], colors);
  }

  /** An R function that draws `drawing`. Except in a path, it starts with no clipping and no mask. */
  #createCallback(drawing: Drawing, isPath: boolean): r.RValue {
    const draw = () => {
      const clip = this.#clip, mask = this.#mask;
      if (!isPath) {
        this.clip(this.traits.page);
        this.mask(null);
      }
      replayDrawing(drawing, this);
      if (!isPath) this.mask(null);
      this.#clip = clip;
      this.#mask = mask;
    };
    return callGrDevices("createCallback", callbackReferences.add(draw));
  }

  /** Calls `define` once for each page, and then sets again the clipping region and mask that drawing has changed. */
  #define(definition: object, define: () => r.RValue): r.RValue {
    if (!this.#references.has(definition)) {
      this.#references.set(definition, r.retain(define()));
      if ("drawing" in this.#clip) this.clipPath(this.#clip);
      else this.clip(this.#clip);
      if (this.#mask) this.mask(this.#mask);
    }
    return this.#references.get(definition)!;
  }

  #describePattern(pattern: Pattern): r.RValue {
    const extend = r.string(pattern.extend);
    if (pattern.kind === "tiling") {
      const [x0, x1, y0, y1] = this.#convertBox(pattern.box), draw = this.#createCallback(pattern.drawing, false);
      return callGrDevices(".tilingPattern", draw, ...[x0, y0, x1 - x0, y1 - y0].map(r.double), extend);
    }
    const { kind, start, end, stops } = pattern, { matrix } = this.traits;
    const geometry = [start, end].flatMap(([x, y, radius]) => {
      return [...transformPoint(matrix, x, y), ...kind === "radial" ? [radius * Math.abs(matrix[0])] : []];
    });
    const colors = r.characterVector(stops.map(({ color }) => hexCode(color, true)));
    const offsets = r.doubleVector(stops.map(({ offset }) => offset));
    return callGrDevices(`.${kind}GradientPattern`, colors, offsets, ...geometry.map(r.double), extend);
  }

  #definePattern(pattern: Pattern): r.RValue {
    if (!this.#supports(DEFINITIONS_VERSION, "pattern fills")) return r.NULL;
    return this.#define(pattern, () => this.#call("set_pattern", this.#describePattern(pattern)));
  }

  clip(box: Box): void {
    this.#draw("clip", this.#convertBox(this.#clip = box));
  }

  clipPath(path: ClipPath): void {
    if (!this.#supports(DEFINITIONS_VERSION, "clipping paths")) return;
    const rule = r.string(path.evenOdd ? "evenodd" : "winding");
    const draw = callGrDevices(".clipPath", this.#createCallback(path.drawing, true), rule);
    this.#references.set(path, r.retain(this.#call("set_clip_path", draw, this.#references.get(path) ?? r.NULL)));
    this.#clip = path;
  }

  mask(mask: Mask | null): void {
    if (mask === null && this.#mask === null || !this.#supports(DEFINITIONS_VERSION, "masks")) return;
    const hadMask = this.#mask !== null;
    this.#mask = null;
    if (hadMask) this.#call("set_mask", r.NULL, r.NULL);
    if (mask === null) return;
    const draw = callGrDevices(".mask", this.#createCallback(mask.drawing, false), r.string(mask.kind));
    const known = this.#references.get(mask);
    if (known) this.#call("set_mask", draw, known);
    else this.#define(mask, () => this.#call("set_mask", draw, r.NULL));
    this.#mask = mask;
  }

  paintPath(drawing: Drawing, pen: Pen, evenOdd: boolean): void {
    if (!this.#supports(GROUPS_VERSION, "stroked and filled paths")) return;
    this.#usePen(pen);
    const actions = [+isVisible(pen.color), +isVisible(pen.fill), evenOdd ? 2 : 1];
    this.#draw("paint_path", actions, this.#createCallback(drawing, true));
  }

  group(group: Group, matrix: Matrix | null): void {
    if (!this.#supports(GROUPS_VERSION, "groups")) return;
    const { source, operator, destination } = group, toDevice = this.traits.matrix;
    const reference = this.#define(group, () => {
      const drawDestination = destination ? this.#createCallback(destination, false) : r.NULL;
      const code = r.integer(OPERATORS.indexOf(operator) + 1);
      return this.#call("define_group", this.#createCallback(source, false), code, drawDestination);
    });
    if (reference === r.NULL) return r.warn("Group definition failed");
    const m = matrix && [invertMatrix(toDevice), matrix, toDevice].reduce(multiplyMatrices);
    const transform = m ? r.withDim(r.doubleVector([m[0], m[2], m[4], m[1], m[3], m[5], 0, 0, 1]), [3, 3]) : r.NULL;
    this.#draw("use_group", [], r.list([reference, transform]));
  }

  glyphs({ ids, origins, font, size, color, angle }: GlyphRun): void {
    if (!this.#supports(GLYPHS_VERSION, "glyphs")) return;
    const description = r.namedList({
      file: r.string(font.file),
      index: r.integer(font.index),
      family: r.string(font.family),
      weight: r.double(font.weight),
      style: r.integer(font.style),
      PSname: r.string(font.postscriptName),
    });
    const style = r.doubleVector([size, swapRedAndBlue(color), angle]);
    this.#draw("glyphs", this.#convertPath(origins), r.list([r.integerVector(ids), description, style]));
  }
}
