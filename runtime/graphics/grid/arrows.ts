import { fieldOf, type RValue } from "../../values/mod.ts";
import { numbersOf, recycled } from "../arguments.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import { type Path, type Pen, radians } from "../surface.ts";
import { convertTerm, getCurrentContext, HEIGHT, WIDTH } from "./conversion.ts";
import type { GridState } from "./state.ts";
import { getTerm, toUnit } from "./unit_values.ts";

const FIRST_END = 1, LAST_END = 2, CLOSED_TYPE = 2;

/** Draws the heads of line `index`, in page coordinates. A broken line allows only the heads at its true ends. */
export type ArrowPainter = (path: Path, index: number, pen: Pen, hasStart: boolean, hasEnd: boolean) => void;

/** `arrow` is the result of `arrow()`, or `NULL`. */
export function createArrowPainter(state: GridState, arrow: RValue): ArrowPainter | null {
  if (arrow.type !== "list") return null;
  const [getAngle, getEnds, getType] = ["angle", "ends", "type"].map((name) =>
    recycled(numbersOf(fieldOf(arrow, name)), NaN)
  );
  const lengths = toUnit(fieldOf(arrow, "length")), context = getCurrentContext(state);
  return (path, index, pen, hasStart, hasEnd) => {
    const term = getTerm(lengths, index), spread = radians(getAngle(index));
    const length = POINTS_PER_INCH *
      Math.min(...[WIDTH, HEIGHT].map((side) => convertTerm(context, term, side, index)));
    const drawHead = (tip: number, step: number) => {
      const x = path[tip], y = path[tip + 1];
      let neighbour = tip + step;
      while (path[neighbour] === x && path[neighbour + 1] === y && path[neighbour + step] !== undefined) {
        neighbour += step;
      }
      const direction = Math.atan2(path[neighbour + 1] - y, path[neighbour] - x);
      const locateBarb = (angle: number) => [x + length * Math.cos(angle), y + length * Math.sin(angle)];
      const head = [...locateBarb(direction + spread), x, y, ...locateBarb(direction - spread)];
      if (!head.every(Number.isFinite)) return;
      if (getType(index) === CLOSED_TYPE) state.canvas.polygon([head], pen);
      else state.canvas.line(head, pen);
    };
    if (hasStart && getEnds(index) !== LAST_END) drawHead(0, 2);
    if (hasEnd && getEnds(index) !== FIRST_END) drawHead(path.length - 2, -2);
  };
}
