/** Assembles the portable kernel of the matrix product, in WebAssembly with 128-bit SIMD. */
import { HEIGHT, LEFT, MEMORY_LENGTH, type ProductKernel, STRIP } from "./product_kernel.ts";

const TILE_ROWS = 6, TILE_COLUMNS = 3, UNROLL = 4;

/** Adds to the tile at byte `c` the product of the packed panels at `a` and `b`, until `a` reaches `end`. */
type AddToTile = (a: number, b: number, c: number, end: number) => void;

type Code = number[];

function unsigned(value: number): Code {
  return value < 128 ? [value] : [value & 127 | 128, ...unsigned(value >>> 7)];
}

const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const section = (id: number, ...entries: Code[]): Code => [id, ...sized([entries.length, ...entries.flat()])];
const name = (text: string): Code => sized([...text].map((letter) => letter.charCodeAt(0)));
const simd = (opcode: number): Code => [0xfd, ...unsigned(opcode)];

const I32 = 0x7f, V128 = 0x7b, FUNCTION_TYPE = 0x60, LOOP = [0x03, 0x40], END = 0x0b, REPEAT_IF = [0x0d, 0];
const I32_ADD = 0x6a, I32_LESS = 0x49, F64X2_ADD = simd(0xf0), F64X2_MULTIPLY = simd(0xf2);
const get = (local: number): Code => [0x20, local];
const set = (local: number): Code => [0x21, local];
const load = (offset: number): Code => [...simd(0x00), 4, ...unsigned(offset)];
const loadTwice = (offset: number): Code => [...simd(0x0a), 3, ...unsigned(offset)];
const store = (offset: number): Code => [...simd(0x0b), 4, ...unsigned(offset)];
/** For steps below 8192, as a two-byte signed constant. */
const advance = (local: number, step: number): Code => [
  ...get(local),
  ...[0x41, step & 127 | 128, step >> 7],
  I32_ADD,
  ...set(local),
];

function kernelBody(): Code {
  const pairs = TILE_ROWS / 2, sums = pairs * TILE_COLUMNS;
  const a = 0, b = 1, c = 2, end = 3, factor = 4, firstPair = 5, firstSum = firstPair + pairs;
  const code = [1, 1 + pairs + sums, V128];
  const place = (sum: number) => 8 * HEIGHT * Math.floor(sum / pairs) + 16 * (sum % pairs);
  for (let i = 0; i < sums; i++) code.push(...get(c), ...load(place(i)), ...set(firstSum + i));
  code.push(...LOOP);
  for (let term = 0; term < UNROLL; term++) {
    for (let i = 0; i < pairs; i++) code.push(...get(a), ...load(16 * (term * pairs + i)), ...set(firstPair + i));
    for (let j = 0; j < TILE_COLUMNS; j++) {
      code.push(...get(b), ...loadTwice(8 * (term * TILE_COLUMNS + j)), ...set(factor));
      for (let i = 0; i < pairs; i++) {
        const sum = firstSum + j * pairs + i;
        code.push(...get(sum), ...get(firstPair + i), ...get(factor), ...F64X2_MULTIPLY, ...F64X2_ADD, ...set(sum));
      }
    }
  }
  code.push(...advance(a, 8 * UNROLL * TILE_ROWS), ...advance(b, 8 * UNROLL * TILE_COLUMNS));
  code.push(...get(a), ...get(end), I32_LESS, ...REPEAT_IF, END);
  for (let i = 0; i < sums; i++) code.push(...get(c), ...get(firstSum + i), ...store(place(i)));
  return [...code, END];
}

export function wasmKernel(): ProductKernel {
  const bytes = Uint8Array.from([
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, [FUNCTION_TYPE, 4, I32, I32, I32, I32, 0]),
    ...section(3, [0]),
    ...section(5, [0, ...unsigned(Math.ceil(MEMORY_LENGTH / 8192))]),
    ...section(7, [...name("kernel"), 0, 0], [...name("memory"), 2, 0]),
    ...section(10, sized(kernelBody())),
  ]);
  const { kernel, memory } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  return {
    tileRows: TILE_ROWS,
    tileColumns: TILE_COLUMNS,
    unroll: UNROLL,
    memory: new Float64Array((memory as WebAssembly.Memory).buffer),
    addToStrip(right, depth, tiles) {
      for (let i = 0; i < tiles * TILE_ROWS; i += TILE_ROWS) {
        const left = LEFT + i * depth;
        (kernel as AddToTile)(8 * left, 8 * right, 8 * (STRIP + i), 8 * (left + TILE_ROWS * depth));
      }
    },
  };
}
