/** The matrix product on plain arrays. Every embedded path adds the terms in the same order. */
import { onDemand } from "../../host/on_demand.ts";
import { tryAddProduct } from "./blas_products.ts";

const blocked = onDemand(import.meta, () => import("./blocked_product.ts"));
const FEWEST_BLOCKED_TERMS = 40000;

/** From this many terms, a product inside another routine goes to an optimised BLAS. */
const MIN_BLAS_TERMS = 8e6;

/** A rectangle of an array, which may be transposed. */
export class Block {
  constructor(
    readonly data: Float64Array,
    readonly rows: number,
    readonly columns: number,
    readonly offset = 0,
    readonly rowStep = 1,
    readonly columnStep = rows,
  ) {}

  part(top: number, left: number, rows: number, columns: number): Block {
    const offset = this.offset + top * this.rowStep + left * this.columnStep;
    return new Block(this.data, rows, columns, offset, this.rowStep, this.columnStep);
  }

  transposed(): Block {
    return new Block(this.data, this.columns, this.rows, this.offset, this.columnStep, this.rowStep);
  }
}

/** For a left operand stored by columns: four of them are added at a time. */
function addScaledColumns(c: Block, a: Block, b: Block, sign: number): void {
  const out = c.data, x = a.data, y = b.data, m = c.rows, depth = a.columns, step = a.columnStep, down = b.rowStep;
  for (let j = 0; j < c.columns; j++) {
    const target = c.offset + j * c.columnStep;
    let k = 0, source = a.offset, at = b.offset + j * b.columnStep;
    for (; k + 4 <= depth; k += 4, source += 4 * step, at += 4 * down) {
      const f0 = sign * y[at], f1 = sign * y[at + down], f2 = sign * y[at + 2 * down], f3 = sign * y[at + 3 * down];
      for (let i = 0, p = source; i < m; i++, p++) {
        out[target + i] = out[target + i] + f0 * x[p] + f1 * x[p + step] + f2 * x[p + 2 * step] + f3 * x[p + 3 * step];
      }
    }
    for (; k < depth; k++, source += step, at += down) {
      const factor = sign * y[at];
      for (let i = 0; i < m; i++) out[target + i] += factor * x[source + i];
    }
  }
}

/** For a left operand stored by rows: two inner products run side by side. */
function addInnerProducts(c: Block, a: Block, b: Block, sign: number, upper: boolean): void {
  const out = c.data, x = a.data, y = b.data, depth = a.columns, across = a.columnStep, down = b.rowStep;
  for (let j = 0; j < c.columns; j++) {
    const m = upper ? j + 1 : c.rows, target = c.offset + j * c.columnStep;
    for (let i = 0; i < m; i += 2) {
      const other = i + 1 < m ? 1 : 0, gap = other * a.rowStep;
      let first = out[target + i], second = out[target + i + other];
      let p = a.offset + i * a.rowStep, q = b.offset + j * b.columnStep;
      for (let k = 0; k < depth; k++, p += across, q += down) {
        const factor = sign * y[q];
        first += x[p] * factor;
        second += x[p + gap] * factor;
      }
      out[target + i] = first;
      out[target + i + other] = second;
    }
  }
}

/** `c += sign * a * b`, where `c` is not transposed. With `upper`, what lies below the diagonal is left undefined. */
export function addProduct(c: Block, a: Block, b: Block, sign = 1, upper = false): void {
  if (c.rows >= 6 && c.columns >= 6 && a.columns >= 8 && c.rows * c.columns * a.columns >= FEWEST_BLOCKED_TERMS) {
    if (c.rows * c.columns * a.columns >= MIN_BLAS_TERMS && tryAddProduct(c, a, b, sign)) return;
    blocked().addBlockedProduct(c, a, b, sign, upper);
  } else if (a.rowStep === 1 && c.rows > 2) addScaledColumns(c, a, b, sign);
  else addInnerProducts(c, a, b, sign, upper);
}

/** Copies the upper triangle of a square matrix onto the lower one. */
export function mirrorUpper(data: Float64Array, n: number): void {
  for (let left = 0; left < n; left += 32) {
    for (let i = left + 1; i < n; i++) {
      for (let j = left, end = Math.min(left + 32, i); j < end; j++) data[i + j * n] = data[j + i * n];
    }
  }
}
