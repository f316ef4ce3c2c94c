/** Trigonometric functions of multiples of pi, exact at whole and half numbers. */

export function sinPi(x: number): number {
  let turn = x % 2;
  if (turn <= -1) turn += 2;
  else if (turn > 1) turn -= 2;
  if (turn === 0 || turn === 1) return 0;
  return Math.abs(turn) === 0.5 ? 2 * turn : Math.sin(Math.PI * turn);
}

export function cosPi(x: number): number {
  const turn = Math.abs(x) % 2;
  if (turn % 1 === 0.5) return 0;
  return turn === 1 ? -1 : Math.cos(Math.PI * turn);
}

export function tanPi(x: number): number {
  let turn = x % 1;
  if (turn <= -0.5) turn++;
  else if (turn > 0.5) turn--;
  if (turn === 0) return 0;
  return turn === 0.5 ? NaN : Math.abs(turn) === 0.25 ? 4 * turn : Math.tan(Math.PI * turn);
}
