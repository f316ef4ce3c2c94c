import type { Capabilities, ClipPath, Drawing, GlyphRun, Group, Mask, Matrix } from "./definitions.ts";
import type { Box, Label, Mark, Path, Pen, Picture, Placement, Surface } from "./surface.ts";

/** Collects the calls that it receives as a `Drawing`. */
export class RecordingSurface implements Surface {
  readonly commands: ((surface: Surface) => void)[] = [];

  constructor(readonly capabilities: Capabilities) {}

  newPage(): void {}

  close(): void {}

  clip(box: Box): void {
    this.commands.push((surface) => surface.clip(box));
  }

  clipPath(path: ClipPath): void {
    this.commands.push((surface) => surface.clipPath(path));
  }

  mask(mask: Mask | null): void {
    this.commands.push((surface) => surface.mask(mask));
  }

  line(path: Path, pen: Pen, isPolyline?: boolean): void {
    this.commands.push((surface) => surface.line(path, pen, isPolyline));
  }

  polygon(rings: readonly Path[], pen: Pen, evenOdd: boolean): void {
    this.commands.push((surface) => surface.polygon(rings, pen, evenOdd));
  }

  rectangle(box: Box, pen: Pen): void {
    this.commands.push((surface) => surface.rectangle(box, pen));
  }

  circle(x: number, y: number, radius: number, pen: Pen): void {
    this.commands.push((surface) => surface.circle(x, y, radius, pen));
  }

  mark(mark: Mark, x: number, y: number, pen: Pen): void {
    this.commands.push((surface) => surface.mark(mark, x, y, pen));
  }

  text(label: Label): void {
    this.commands.push((surface) => surface.text(label));
  }

  picture(picture: Picture, placement: Placement): void {
    this.commands.push((surface) => surface.picture(picture, placement));
  }

  paintPath(drawing: Drawing, pen: Pen, evenOdd: boolean): void {
    this.commands.push((surface) => surface.paintPath(drawing, pen, evenOdd));
  }

  group(group: Group, matrix: Matrix | null): void {
    this.commands.push((surface) => surface.group(group, matrix));
  }

  glyphs(run: GlyphRun): void {
    this.commands.push((surface) => surface.glyphs(run));
  }
}
