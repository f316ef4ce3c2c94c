/** Conversion between doubles and the 16 bytes of x86's 80-bit `long double`, little-endian. */

export const LONG_DOUBLE_SIZE = 16;
const BIAS = 16383, NON_FINITE_EXPONENT = 0x7fff, INTEGER_BIT = 1n << 63n, FRACTION_MASK = (1n << 52n) - 1n;

export function encodeLongDoubles(values: Float64Array): Uint8Array {
  const bytes = new Uint8Array(values.length * LONG_DOUBLE_SIZE), view = new DataView(bytes.buffer);
  new BigUint64Array(values.slice().buffer).forEach((bits, i) => {
    const biased = Number(bits >> 52n & 0x7ffn);
    let significand = (bits & FRACTION_MASK) << 11n, exponent = biased === 0x7ff ? NON_FINITE_EXPONENT : 0;
    if (biased > 0) significand |= INTEGER_BIT;
    if (exponent === 0 && significand > 0n) {
      for (exponent = Math.max(biased, 1) - 1023 + BIAS; significand < INTEGER_BIT; exponent--) significand <<= 1n;
    }
    view.setBigUint64(i * LONG_DOUBLE_SIZE, significand, true);
    view.setUint16(i * LONG_DOUBLE_SIZE + 8, Number(bits >> 63n) << 15 | exponent, true);
  });
  return bytes;
}

export function decodeLongDoubles(bytes: Uint8Array): Float64Array {
  const values = new Float64Array(bytes.length / LONG_DOUBLE_SIZE), bits = new BigUint64Array(values.buffer);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = 0; i < values.length; i++) {
    const significand = view.getBigUint64(i * LONG_DOUBLE_SIZE, true),
      head = view.getUint16(i * LONG_DOUBLE_SIZE + 8, true);
    const exponent = head & NON_FINITE_EXPONENT, half = (exponent - BIAS) >> 1;
    if (exponent === NON_FINITE_EXPONENT) bits[i] = 0x7ffn << 52n | significand >> 11n & FRACTION_MASK;
    else values[i] = Number(significand) * 2 ** -63 * 2 ** half * 2 ** (exponent - BIAS - half);
    bits[i] |= BigInt(head >> 15) << 63n;
  }
  return values;
}
