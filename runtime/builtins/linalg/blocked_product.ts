/** The large matrix product: operands are packed into panels that fit the caches, and handed to a vector kernel. */
import { vectorUnits } from "../../host/x86.ts";
import { avxKernel } from "./avx_kernel.ts";
import type { Block } from "./multiply.ts";
import { DEPTH, HEIGHT, LEFT, type ProductKernel, RIGHT, STRIP, WIDTH } from "./product_kernel.ts";
import { wasmKernel } from "./wasm_kernel.ts";

const fastestKernel = vectorUnits().length > 0 ? avxKernel(vectorUnits()[0]) : wasmKernel();

function copyScaled(
  to: Float64Array,
  at: number,
  step: number,
  from: Float64Array,
  start: number,
  n: number,
  sign: number,
) {
  for (let i = start; i < start + n; i++, at += step) to[at] = sign * from[i];
}

/** Copies `n` elements in pieces of `width`, which start `size` apart. */
function spread(
  to: Float64Array,
  at: number,
  width: number,
  size: number,
  from: Float64Array,
  start: number,
  n: number,
  sign: number,
) {
  const end = start + n;
  for (; width === 8 && start + 8 <= end; start += 8, at += size) {
    to[at] = sign * from[start], to[at + 1] = sign * from[start + 1];
    to[at + 2] = sign * from[start + 2], to[at + 3] = sign * from[start + 3];
    to[at + 4] = sign * from[start + 4], to[at + 5] = sign * from[start + 5];
    to[at + 6] = sign * from[start + 6], to[at + 7] = sign * from[start + 7];
  }
  for (; start < end; start += width, at += size) {
    copyScaled(to, at, 1, from, start, Math.min(width, end - start), sign);
  }
}

/** Copies the rows of `from` into panels of `width` rows and `depth` terms. Padding is zero, and is never stored back. */
function pack(memory: Float64Array, to: number, from: Block, depth: number, width: number, sign: number): void {
  const { data, rows, columns, offset, rowStep, columnStep } = from;
  const panels = Math.ceil(rows / width), size = width * depth;
  memory.fill(0, depth > columns ? to : to + Math.floor(rows / width) * size, to + panels * size);
  // Either way round, the source is read in the order it is stored.
  for (let k = 0; rowStep === 1 && k < columns; k++) {
    spread(memory, to + k * width, width, size, data, offset + k * columnStep, rows, sign);
  }
  for (let i = 0; rowStep !== 1 && i < rows; i++) {
    const source = offset + i * rowStep, target = to + Math.floor(i / width) * size + i % width;
    if (columnStep === 1) copyScaled(memory, target, width, data, source, columns, sign);
    else for (let k = 0; k < columns; k++) memory[target + k * width] = sign * data[source + k * columnStep];
  }
}

function copy(to: Float64Array, at: number, from: Float64Array, start: number, n: number): void {
  if (n > 60) to.set(from.subarray(start, start + n), at);
  else for (let i = 0; i < n; i++) to[at + i] = from[start + i];
}

function addThroughStrip(kernel: ProductKernel, c: Block, j: number, depth: number, band: number): void {
  const { data, offset, columnStep } = c, { memory, tileRows, tileColumns } = kernel;
  const end = Math.min(j + tileColumns, c.columns), rows = Math.min(c.rows, end + band);
  if (rows <= 0) return;
  for (let q = j; q < end; q++) copy(memory, STRIP + (q - j) * HEIGHT, data, offset + q * columnStep, rows);
  kernel.addToStrip(RIGHT + j * depth, depth, Math.ceil(rows / tileRows));
  for (let q = j; q < end; q++) copy(data, offset + q * columnStep, memory, STRIP + (q - j) * HEIGHT, rows);
}

/** Adds the product of the packed operands to `c`, and may leave out what lies more than `band` rows below its diagonal. */
function multiplyPanels(kernel: ProductKernel, c: Block, depth: number, band: number): void {
  const { tileRows, tileColumns } = kernel;
  let j = Math.max(0, Math.floor(-band / tileColumns)) * tileColumns;
  const panels = Math.floor((c.columns - j) / tileColumns);
  if (kernel.addInPlace !== undefined && panels > 0 && c.rows % tileRows === 0) {
    const corner = c.data.subarray(c.offset + j * c.columnStep);
    kernel.addInPlace(corner, c.columnStep, RIGHT + j * depth, depth, c.rows / tileRows, panels);
    j += panels * tileColumns;
  }
  for (; j < c.columns; j += tileColumns) addThroughStrip(kernel, c, j, depth, band);
}

export function addBlockedProduct(c: Block, a: Block, b: Block, sign: number, upper: boolean, kernel = fastestKernel) {
  const { memory, unroll } = kernel;
  for (let left = 0; left < c.columns; left += WIDTH) {
    const n = Math.min(WIDTH, c.columns - left);
    for (let term = 0; term < a.columns; term += DEPTH) {
      const terms = Math.min(DEPTH, a.columns - term), depth = Math.ceil(terms / unroll) * unroll;
      pack(memory, RIGHT, b.part(term, left, terms, n).transposed(), depth, kernel.tileColumns, sign);
      for (let top = 0, m = 0; top < (upper ? left + n : c.rows); top += m) {
        m = Math.min(HEIGHT, c.rows - top);
        if (m > kernel.tileRows) m -= m % kernel.tileRows;
        pack(memory, LEFT, a.part(top, term, m, terms), depth, kernel.tileRows, 1);
        multiplyPanels(kernel, c.part(top, left, m, n), depth, upper ? left - top : m);
      }
    }
  }
}
