/** The outlines of recorded shapes and text as one path, for clipping paths and for stroking and filling. */
import { FALLBACK_FONT_FILE } from "../host/packaged_files.ts";
import { TRANSPARENT } from "./color.ts";
import { ALL_CAPABILITIES, type Drawing, type GlyphRun, type Group, IDENTITY_MATRIX } from "./definitions.ts";
import { type Matrix, multiplyMatrices, replayDrawing, transformPoint } from "./definitions.ts";
import { textWidth, trueTypeFile } from "./fonts.ts";
import type { Box, Label, Mark, Path, Pen, Surface, Typesetting } from "./surface.ts";
import { drawMarkParts, radians } from "./surface.ts";
import { type FontFile, type FontGlyph, openFontFile, openShippedFont } from "./truetype.ts";

/** `kind` is the PDF operator: move, line, cubic curve or close. */
export interface Segment {
  readonly kind: "m" | "l" | "c" | "h";
  readonly points: Path;
}

export interface Outline {
  readonly segments: readonly Segment[];
  /** The text whose glyphs are among the segments, in a transparent colour. */
  readonly labels: readonly Label[];
}

/** How far the control points of a quarter circle of radius 1 lie from its ends. */
export const CIRCLE_CONTROL_DISTANCE = 0.5523;

class OutlineTracer implements Surface, Outline {
  readonly capabilities = ALL_CAPABILITIES;
  readonly segments: Segment[] = [];
  readonly labels: Label[] = [];
  #matrix = IDENTITY_MATRIX;

  constructor(readonly typesetting: Typesetting) {}

  newPage(): void {}
  close(): void {}
  clip(): void {}
  clipPath(): void {}
  mask(): void {}
  picture(): void {}

  #add(kind: Segment["kind"], points: Path, matrix = this.#matrix): void {
    this.segments.push({
      kind,
      points: points.flatMap((x, i) => i & 1 ? [] : transformPoint(matrix, x, points[i + 1])),
    });
  }

  line(path: Path): void {
    for (let i = 0; i < path.length; i += 2) this.#add(i === 0 ? "m" : "l", [path[i], path[i + 1]]);
  }

  polygon(rings: readonly Path[]): void {
    for (const ring of rings) {
      this.line(ring);
      this.#add("h", []);
    }
  }

  /** Rectangles and circles run anticlockwise, so that the winding rule gives their union. */
  rectangle({ left, right, bottom, top }: Box): void {
    this.polygon([[left, bottom, right, bottom, right, top, left, top]]);
  }

  circle(x: number, y: number, radius: number): void {
    this.#add("m", [x + radius, y]);
    for (const [cos, sin] of [[radius, 0], [0, radius], [-radius, 0], [0, -radius]]) {
      const quarter = [1, CIRCLE_CONTROL_DISTANCE, CIRCLE_CONTROL_DISTANCE, 1, 0, 1];
      this.#add("c", quarter, multiplyMatrices([cos, sin, -sin, cos, x, y], this.#matrix));
    }
    this.#add("h", []);
  }

  mark(mark: Mark, x: number, y: number, pen: Pen): void {
    drawMarkParts(this, mark, x, y, pen);
  }

  paintPath(drawing: Drawing): void {
    replayDrawing(drawing, this);
  }

  group({ source, destination }: Group, matrix: Matrix | null): void {
    const outer = this.#matrix;
    if (matrix) this.#matrix = multiplyMatrices(matrix, outer);
    replayDrawing([...destination ?? [], ...source], this);
    this.#matrix = outer;
  }

  #addGlyph(glyph: FontGlyph, font: FontFile, size: number, angle: number, x: number, y: number): void {
    const scale = size / font.unitsPerEm,
      cos = scale * Math.cos(radians(angle)),
      sin = scale * Math.sin(radians(angle));
    const matrix = multiplyMatrices([cos, sin, -sin, cos, x, y], this.#matrix);
    let current: readonly number[] = [0, 0];
    for (const { command, args } of glyph.path.commands) {
      if (command === "quadraticCurveTo") {
        const controls = [...current, ...args.slice(2)].map((value, i) => (value + 2 * args[i & 1]) / 3);
        this.#add("c", [...controls, ...args.slice(2)], matrix);
      } else {
        const kind = command === "moveTo" ? "m" : command === "lineTo" ? "l" : command === "closePath" ? "h" : "c";
        this.#add(kind, args, matrix);
      }
      if (args.length > 0) current = args.slice(-2);
    }
  }

  text(label: Label): void {
    const { text, x, y, angle, anchor, font } = label, cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
    const start = -anchor * textWidth(text, font, this.typesetting), preferred = openShippedFont(trueTypeFile(font));
    let prefix = "";
    for (const character of text) {
      const codePoint = character.codePointAt(0)!;
      const file = preferred.hasGlyphForCodePoint(codePoint) ? preferred : openShippedFont(FALLBACK_FONT_FILE);
      prefix += character;
      const offset = start + textWidth(prefix, font, this.typesetting) - textWidth(character, font, this.typesetting);
      this.#addGlyph(file.glyphForCodePoint(codePoint), file, font.size, angle, x + offset * cos, y + offset * sin);
    }
    if (this.#matrix === IDENTITY_MATRIX) this.labels.push({ ...label, color: TRANSPARENT });
  }

  glyphs({ ids, origins, font, size, angle }: GlyphRun): void {
    const file = openFontFile(font.file, font.index);
    ids.forEach((id, i) => this.#addGlyph(file.getGlyph(id), file, size, angle, origins[2 * i], origins[2 * i + 1]));
  }
}

export function traceDrawing(drawing: Drawing, typesetting: Typesetting): Outline {
  const tracer = new OutlineTracer(typesetting);
  replayDrawing(drawing, tracer);
  return tracer;
}
