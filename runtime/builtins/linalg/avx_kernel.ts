/** The kernel of the matrix product for x86-64, whose vectors are two or four times as wide as WebAssembly's. */
import { addressOfBuffer } from "../../host/shared_library.ts";
import * as x86 from "../../host/x86.ts";
import {
  add,
  addConstant,
  type Code,
  countDown,
  move,
  R10,
  R11,
  R8,
  R9,
  RAX,
  RCX,
  RDI,
  RDX,
  RSI,
} from "../../host/x86.ts";
import { HEIGHT, LEFT, MEMORY_LENGTH, type ProductKernel, STRIP } from "./product_kernel.ts";

/** The places of the kernel's arguments in the array it is given. Steps are in bytes. */
const LEFT_AT = 0,
  RIGHT_AT = 1,
  TERMS = 2,
  TILES = 3,
  PANELS = 4,
  COLUMN_STEP = 5,
  STRIP_STEP = 6,
  PANEL_STEP = 7,
  PANEL_BACK = 8;

/** A tile is `vectors` registers high. */
function assemble(unit: x86.VectorUnit, vectors: number, columns: number): Code[] {
  const strip = RSI, left = RDX, term = RAX, termsLeft = RCX, tiles = R8, tile = R9, column = R10, panels = R11;
  const given = (place: number) => [RDI, 8 * place] as const;
  const bytes = 8 * unit.lanes, factor = vectors, product = vectors + 1, firstSum = vectors + 2;
  const loads = [move(column, tile)], stores = [move(column, tile)], step: Code[] = [];
  for (let i = 0; i < vectors; i++) step.push(unit.load(i, [left, i * bytes]));
  for (let j = 0; j < columns; j++) {
    step.push(unit.broadcast(factor, [term, 8 * j]));
    for (let i = 0; i < vectors; i++) {
      const sum = firstSum + j * vectors + i, place = [column, i * bytes] as const;
      loads.push(unit.load(sum, place));
      step.push(unit.multiply(product, i, factor), unit.add(sum, sum, product));
      stores.push(unit.store(place, sum));
    }
    for (const walk of [loads, stores]) walk.push(add(column, given(COLUMN_STEP)));
  }
  const eachTile = countDown(
    tiles,
    ...loads,
    move(termsLeft, given(TERMS)),
    countDown(termsLeft, ...step, addConstant(left, vectors * bytes), addConstant(term, 8 * columns)),
    ...stores,
    add(term, given(PANEL_BACK)),
    addConstant(tile, vectors * bytes),
  );
  const eachPanel = countDown(
    panels,
    move(left, given(LEFT_AT)),
    move(tiles, given(TILES)),
    move(tile, strip),
    eachTile,
    add(term, given(PANEL_STEP)),
    add(strip, given(STRIP_STEP)),
  );
  return [move(term, given(RIGHT_AT)), move(panels, given(PANELS)), eachPanel];
}

export function avxKernel(unit: x86.VectorUnit): ProductKernel {
  const [vectors, tileColumns] = unit.lanes === 8 ? [3, 8] : [2, 6];
  const code = x86.vectorFunction(["buffer", "buffer"], ...assemble(unit, vectors, tileColumns));
  // Vectors that straddle a cache line load at half the speed.
  const buffer = new ArrayBuffer(8 * MEMORY_LENGTH + 64), start = addressOfBuffer(buffer);
  const gap = Number(-start & 63n), memory = new Float64Array(buffer, gap, MEMORY_LENGTH);
  const given = new BigInt64Array(PANEL_BACK + 1), strip = memory.subarray(STRIP);
  given[LEFT_AT] = start + BigInt(gap + 8 * LEFT);
  const addInPlace: ProductKernel["addInPlace"] = (c, columnStep, right, depth, tiles, panels) => {
    given[RIGHT_AT] = start + BigInt(gap + 8 * right);
    given[TERMS] = BigInt(depth);
    given[TILES] = BigInt(tiles);
    given[PANELS] = BigInt(panels);
    given[COLUMN_STEP] = BigInt(8 * columnStep);
    given[STRIP_STEP] = BigInt(8 * columnStep * tileColumns);
    given[PANEL_BACK] = -(given[PANEL_STEP] = BigInt(8 * depth * tileColumns));
    code.call(given, c as Float64Array<ArrayBuffer>);
  };
  return {
    tileRows: vectors * unit.lanes,
    tileColumns,
    unroll: 1,
    memory,
    addToStrip: (right, depth, tiles) => addInPlace(strip, HEIGHT, right, depth, tiles, 1),
    addInPlace,
  };
}
