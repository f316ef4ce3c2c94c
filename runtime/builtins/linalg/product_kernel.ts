/**
 * What the blocked product asks of a kernel. A kernel keeps a tile of the result in vector registers and adds the terms
 * in order, without fused multiplication, so every element has the bits that the reference BLAS gives.
 */

/** The most terms, rows and columns that are packed at a time. Every kernel's tile divides the last two. */
export const DEPTH = 512, HEIGHT = 120, WIDTH = 1200;
/** Where the packed operands and a strip of the result lie in a kernel's memory. The strip has `HEIGHT` rows. */
export const LEFT = 0, RIGHT = HEIGHT * DEPTH, STRIP = RIGHT + WIDTH * DEPTH, MEMORY_LENGTH = STRIP + 8 * HEIGHT;

export interface ProductKernel {
  readonly tileRows: number;
  readonly tileColumns: number;
  /** Panels are padded to a multiple of this many terms. */
  readonly unroll: number;
  readonly memory: Float64Array;
  /** Adds to the strip the product of the first `tiles` panels on the left and the panel at `right`. */
  addToStrip(right: number, depth: number, tiles: number): void;
  /** The same for several panels on the right, straight into whole tiles of `c`, if the kernel can reach it. */
  addInPlace?(c: Float64Array, columnStep: number, right: number, depth: number, tiles: number, panels: number): void;
}
