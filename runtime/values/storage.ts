/** Zeroed typed arrays. Short ones are views onto shared slabs, twenty times cheaper than a buffer of their own. */
import { RError } from "./errors.ts";

const SLAB_BYTES = 1 << 14;
const LARGEST_VIEW_BYTES = SLAB_BYTES / 16;
/** V8 aborts rather than throws when a plain array outgrows this. */
export const LONGEST_ARRAY = 2 ** 27 - 8;
const LONGEST_PREALLOCATED_ARRAY = 2 ** 25;

let slab = new ArrayBuffer(SLAB_BYTES);
let used = 0;

function reserve(bytes: number): number {
  if (used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** Vectors of at least this many elements have their buffers used again. */
export const LARGE_LENGTH = 129;
const MOST_SPARE_BUFFERS = 12, MOST_SPARE_BYTES = 1 << 28;
/** How much fresh memory a program takes before it is worth tuning the allocator. */
const HEAVY_USE_BYTES = 1 << 22, LEAST_HEAVY_BYTES = 1 << 16;

/** A fresh buffer costs page faults and is cold in the cache, which takes longer than arithmetic on it. */
const spareBuffers: ArrayBuffer[] = [];
let spareBytes = 0, freshBytes = 0;
let allocateHeavily = (bytes: number) => new ArrayBuffer(bytes);

/** `allocate` makes each large fresh buffer of a program that uses many. */
export function onHeavyUse(allocate: typeof allocateHeavily): void {
  allocateHeavily = allocate;
}

/** Is told before each long vector is made, and may refuse it by throwing. */
let beforeLongVector: (bytes: number) => void = () => {};
const LONG_VECTOR_BYTES = 1 << 22;

export function onLongVector(check: (bytes: number) => void): void {
  beforeLongVector = check;
}

/** Sizes come in steps of at most a sixteenth, so that a vector that is growing finds a spare buffer too. */
function bufferSize(bytes: number): number {
  if (bytes >= 2 ** 30) return bytes;
  const step = 1 << (27 - Math.clz32(bytes));
  return (bytes + step - 1) & -step;
}

const POISON_BYTE = 0x5a;
let poisonsBuffers = false;

/** Overwrites each buffer when it is recycled, so that code which still reads it gives visibly wrong numbers. */
export function poisonRecycledBuffers(): void {
  poisonsBuffers = true;
}

export function releaseBufferPool(): void {
  spareBuffers.length = spareBytes = 0;
}

/** Takes back an array that nothing will touch again, and says whether it did. */
export function recycle(data: Float64Array | Int32Array): boolean {
  const { buffer, byteLength } = data;
  if (byteLength <= LARGEST_VIEW_BYTES || data.byteOffset !== 0 || bufferSize(byteLength) !== buffer.byteLength) {
    return false;
  }
  if (poisonsBuffers) new Uint8Array(buffer).fill(POISON_BYTE);
  spareBuffers.push(buffer as ArrayBuffer);
  spareBytes += buffer.byteLength;
  while (spareBuffers.length > MOST_SPARE_BUFFERS || spareBytes > MOST_SPARE_BYTES) {
    spareBytes -= spareBuffers.shift()!.byteLength;
  }
  return true;
}

function ownBuffer(bytes: number, isZeroed: boolean): ArrayBuffer {
  const size = bufferSize(bytes);
  for (let i = spareBuffers.length - 1; i >= 0; i--) {
    const buffer = spareBuffers[i];
    if (buffer.byteLength !== size) continue;
    spareBuffers.copyWithin(i, i + 1).pop();
    spareBytes -= size;
    if (isZeroed) new Uint8Array(buffer).fill(0);
    return buffer;
  }
  if (size >= LONG_VECTOR_BYTES) beforeLongVector(size);
  try {
    const isHeavy = size >= LEAST_HEAVY_BYTES && (freshBytes += size) > HEAVY_USE_BYTES;
    return isHeavy ? allocateHeavily(size) : new ArrayBuffer(size);
  } catch {
    throw allocationError(bytes);
  }
}

export function allocationError(bytes: number): RError {
  const size = bytes > 2 ** 30 ? `${(bytes / 2 ** 30).toFixed(1)} Gb` : `${(bytes / 2 ** 20).toFixed(1)} Mb`;
  return new RError(`cannot allocate vector of size ${size}`);
}

/** A caller that sets every element can say that it need not be `isZeroed`. */
export function newDoubles(length: number, isZeroed = true): Float64Array {
  if (length * 8 > LARGEST_VIEW_BYTES) return new Float64Array(ownBuffer(length * 8, isZeroed), 0, length);
  const offset = reserve(length * 8);
  return new Float64Array(slab, offset, length);
}

export function newIntegers(length: number, isZeroed = true): Int32Array {
  if (length * 4 > LARGEST_VIEW_BYTES) return new Int32Array(ownBuffer(length * 4, isZeroed), 0, length);
  const offset = reserve(length * 4);
  return new Int32Array(slab, offset, length);
}

export function newBytes(length: number): Uint8Array {
  if (length > LARGEST_VIEW_BYTES) return new Uint8Array(ownBuffer(length, true), 0, length);
  const offset = reserve(length);
  return new Uint8Array(slab, offset, length);
}

/** A plain array for strings or list elements. Use it wherever R code chooses the length. */
export function newArray<T>(length: number, fill: T): T[] {
  if (length > LONGEST_ARRAY) throw allocationError(length * 8);
  if (length * 8 >= LONG_VECTOR_BYTES) beforeLongVector(length * 8);
  if (length > LONGEST_PREALLOCATED_ARRAY) {
    return newArray(LONGEST_PREALLOCATED_ARRAY, fill).concat(newArray(length - LONGEST_PREALLOCATED_ARRAY, fill));
  }
  const array = new Array<T>(length);
  for (let i = 0; i < length; i++) array[i] = fill;
  return array;
}
