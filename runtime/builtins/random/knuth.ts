/** Knuth's lagged Fibonacci generator (The Art of Computer Programming, 3.6), with its 1997 and 2002 seedings. */
const LONG_LAG = 100, SHORT_LAG = 37, MODULUS = 1 << 30, SEPARATION = 70;
/** Where `.Random.seed` keeps the number of values used. */
const POSITION = LONG_LAG + 1;

const difference = (x: number, y: number): number => (x - y) & (MODULUS - 1);

/** Moves the state on by `count` values. */
function advance(state: Int32Array, count: number): void {
  const values = new Int32Array(count + LONG_LAG);
  values.set(state.subarray(1, POSITION));
  for (let j = LONG_LAG; j < values.length; j++) values[j] = difference(values[j - LONG_LAG], values[j - SHORT_LAG]);
  state.set(values.subarray(count), 1);
}

export function stepKnuth(state: Int32Array): number {
  if (state[POSITION] >= LONG_LAG) {
    advance(state, 1009);
    state[POSITION] = 0;
  }
  return state[++state[POSITION]] * 9.31322574615479e-10;
}

/** Raises a polynomial to a power given by the seed; `square` is the step in which the two editions differ. */
function start(state: Int32Array, scrambled: number, square: (x: Int32Array) => void, onlyOdd: boolean): void {
  const seed = (scrambled >>> 0) % 1073741821, x = new Int32Array(2 * LONG_LAG - 1);
  for (let j = 0, bits = (seed + 2) & (MODULUS - 2); j < LONG_LAG; j++) {
    x[j] = bits;
    bits *= 2;
    if (bits >= MODULUS) bits -= MODULUS - 2;
  }
  x[1]++;
  for (let bits = seed, rounds = SEPARATION - 1; rounds > 0; bits > 0 ? bits >>= 1 : rounds--) {
    square(x);
    for (let j = x.length - 1; j >= LONG_LAG; j--) {
      if (onlyOdd && !(x[j] & 1)) continue;
      x[j - LONG_LAG + SHORT_LAG] = difference(x[j - LONG_LAG + SHORT_LAG], x[j]);
      x[j - LONG_LAG] = difference(x[j - LONG_LAG], x[j]);
    }
    if (!(bits & 1)) continue;
    x.copyWithin(1, 0, LONG_LAG);
    x[0] = x[LONG_LAG];
    if (!onlyOdd || x[0] & 1) x[SHORT_LAG] = difference(x[SHORT_LAG], x[0]);
  }
  for (let j = 0; j < LONG_LAG; j++) state[1 + (j + LONG_LAG - SHORT_LAG) % LONG_LAG] = x[j];
  state[POSITION] = LONG_LAG;
}

export function seedKnuth1997(state: Int32Array, seed: number): void {
  start(state, seed, (x) => {
    for (let j = LONG_LAG - 1; j > 0; j--) x[2 * j] = x[j];
    for (let j = x.length - 1; j > LONG_LAG - SHORT_LAG; j -= 2) x[x.length - j] = x[j] & (MODULUS - 2);
  }, true);
}

export function seedKnuth2002(state: Int32Array, seed: number): void {
  start(state, seed, (x) => {
    for (let j = LONG_LAG - 1; j > 0; j--) x[2 * j] = x[j], x[2 * j - 1] = 0;
  }, false);
  for (let round = 0; round < 10; round++) advance(state, 2 * LONG_LAG - 1);
}
