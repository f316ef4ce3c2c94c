/** Pieces of a formula, measured in points from the left end of their baseline. */
import { type Font, type Path, shifted } from "../surface.ts";

export interface MathBox {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly pieces: readonly { readonly text: string; readonly x: number; readonly y: number; readonly font: Font }[];
  readonly rules: readonly Path[];
}

export const gap = (width: number): MathBox => ({ width, ascent: 0, descent: 0, pieces: [], rules: [] });

export function moved(box: MathBox, x: number, y: number): MathBox {
  return {
    width: box.width + x,
    ascent: box.ascent + y,
    descent: box.descent - y,
    pieces: box.pieces.map((piece) => ({ ...piece, x: piece.x + x, y: piece.y + y })),
    rules: box.rules.map((path) => shifted(path, x, y)),
  };
}

/** Boxes that share an origin, as one. */
export function overlay(...boxes: MathBox[]): MathBox {
  return {
    width: Math.max(0, ...boxes.map((box) => box.width)),
    ascent: Math.max(0, ...boxes.map((box) => box.ascent)),
    descent: Math.max(0, ...boxes.map((box) => box.descent)),
    pieces: boxes.flatMap((box) => box.pieces),
    rules: boxes.flatMap((box) => box.rules),
  };
}

export function row(...boxes: MathBox[]): MathBox {
  return boxes.reduce((left, right) => overlay(left, moved(right, left.width, 0)), gap(0));
}

/** Boxes centred on one vertical line, each raised by its own amount. */
export function column(...parts: [box: MathBox, rise: number][]): MathBox {
  const width = Math.max(...parts.map(([box]) => box.width));
  return overlay(...parts.map(([box, rise]) => moved(box, (width - box.width) / 2, rise)));
}

export function rule(path: Path): MathBox {
  const xs = path.filter((_, i) => i % 2 === 0), ys = path.filter((_, i) => i % 2 === 1);
  return { width: Math.max(...xs), ascent: Math.max(...ys), descent: -Math.min(...ys), pieces: [], rules: [path] };
}

/** Points along a curve given for t from 0 to 1. */
export function curve(point: (t: number) => [number, number]): MathBox {
  return rule(Array.from({ length: 25 }, (_, i) => point(i / 24)).flat());
}

/** A delimiter drawn with lines, so that it can have any height. `null` if there is no such delimiter. */
export function tallDelimiter(delimiter: string, bottom: number, top: number, width: number): MathBox | null {
  const closing = ")]}⌉⌋⟩".includes(delimiter), height = top - bottom;
  const x = (fromBack: number) => width * (closing ? 0.85 - 0.7 * fromBack : 0.15 + 0.7 * fromBack);
  const shape = (): MathBox | null => {
    if ("()".includes(delimiter)) return curve((t) => [x(Math.abs(2 * t - 1) ** 2.5), bottom + t * height]);
    if ("[]".includes(delimiter)) return rule([x(1), bottom, x(0), bottom, x(0), top, x(1), top]);
    if ("⌈⌉".includes(delimiter)) return rule([x(0), bottom, x(0), top, x(1), top]);
    if ("⌊⌋".includes(delimiter)) return rule([x(1), bottom, x(0), bottom, x(0), top]);
    if ("⟨⟩".includes(delimiter)) return rule([x(1), bottom, x(0), bottom + height / 2, x(1), top]);
    if ("{}".includes(delimiter)) {
      return curve((t) => [x(0.5 + 0.5 * (2 * Math.abs(2 * t - 1) - 1) ** 7), bottom + t * height]);
    }
    if (delimiter === "|") return rule([x(0.5), bottom, x(0.5), top]);
    return delimiter === "||"
      ? overlay(rule([x(0.2), bottom, x(0.2), top]), rule([x(0.8), bottom, x(0.8), top]))
      : null;
  };
  const drawn = shape();
  return drawn && { ...drawn, width };
}
