/**
 * The plane rotations of a QR iteration, applied to the columns of a matrix. For a large one, those of many sweeps are
 * gathered into small orthogonal blocks, so that matrix products do the work (Lang, 1998).
 */
import { Matrix } from "./matrix.ts";
import { addProduct, Block } from "./multiply.ts";
import { rotate, rotateColumns, type Rotation } from "./rotations.ts";

const FEWEST_GATHERED_ROWS = 150, SWEEPS = 24;

export class RotationQueue {
  /** The cosine and sine for each sweep and place along it; NaN where there is no rotation. */
  private readonly turns: Float64Array | null;
  private sweep = -1;
  private lastPlace = Infinity;
  private way = 1;

  constructor(readonly matrix: Matrix) {
    const gathers = matrix.rows >= FEWEST_GATHERED_ROWS && !matrix.complex;
    this.turns = gathers ? new Float64Array(2 * SWEEPS * matrix.columns).fill(NaN) : null;
  }

  /** `rotateColumns`, for neighbours. The matrix is up to date only after `flush`. */
  add(i: number, j: number, turn: Rotation, way = j - i): void {
    const { turns, matrix } = this;
    if (turns === null) return rotateColumns(matrix, i, j, turn);
    const place = way > 0 ? Math.min(i, j) : matrix.columns - 1 - Math.max(i, j);
    if (way !== this.way || place <= this.lastPlace && this.sweep === SWEEPS - 1) this.flush();
    if (place <= this.lastPlace) this.sweep++;
    const at = 2 * (this.sweep * matrix.columns + place);
    turns[at] = turn.cos;
    turns[at + 1] = j - i === way ? turn.sin : -turn.sin;
    this.way = way;
    this.lastPlace = place;
  }

  /** A rotation on its own, which suits sweeps in either direction. */
  addSingle(i: number, j: number, turn: Rotation): void {
    this.add(i, j, turn, this.way);
  }

  flush(): void {
    if (this.turns === null || this.sweep < 0) return;
    const scratch = new Float64Array(2 * SWEEPS * this.matrix.rows);
    for (let from = 0; from < this.matrix.columns + SWEEPS; from += SWEEPS) this.applyBand(this.turns, from, scratch);
    this.turns.fill(NaN);
    this.sweep = -1;
    this.lastPlace = Infinity;
  }

  /** Applies the rotations whose place and sweep add up to between `from` and `from + SWEEPS`. */
  private applyBand(turns: Float64Array, from: number, scratch: Float64Array): void {
    const { rows, columns, re } = this.matrix, { way } = this, turn = { cos: 0.5, sin: 0.5 };
    const first = Math.max(from - this.sweep, 0), width = Math.min(from + SWEEPS + 1, columns) - first;
    let block: Matrix | undefined;
    for (let sweep = 0; sweep <= this.sweep; sweep++) {
      for (let place = Math.max(from - sweep, 0); place < Math.min(from + SWEEPS - sweep, columns - 1); place++) {
        turn.cos = turns[2 * (sweep * columns + place)];
        turn.sin = turns[2 * (sweep * columns + place) + 1];
        if (turn.cos !== turn.cos) continue;
        const column = way > 0 ? place - first : width - 1 - place + first;
        rotate((block ??= Matrix.identity(width)).re, column * width, (column + way) * width, width, 1, turn);
      }
    }
    if (block === undefined) return;
    const start = (way > 0 ? first : columns - first - width) * rows, part = re.subarray(start, start + width * rows);
    scratch.set(part);
    addProduct(new Block(part.fill(0), rows, width), new Block(scratch, rows, width), block.block);
  }
}
