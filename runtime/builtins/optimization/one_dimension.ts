/** Brent's (1973) searches for a minimum and for a zero. */
import { EPSILON } from "./problem.ts";

const GOLDEN = (3 - Math.sqrt(5)) / 2;

export function brentMinimum(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number,
  { relative, limit } = { relative: Math.sqrt(EPSILON), limit: Infinity },
): number {
  let x = a + GOLDEN * (b - a), second = x, third = x, fx = f(x), fSecond = fx, fThird = fx, step = 0, older = 0;
  for (let turn = 1;; turn++) {
    const middle = (a + b) / 2, least = relative * Math.abs(x) + tolerance / 3;
    if (Math.abs(x - middle) <= 2 * least - (b - a) / 2 || turn > limit) return x;
    const near = (x - second) * (fx - fThird), far = (x - third) * (fx - fSecond);
    const q = Math.abs(2 * (far - near)), p = ((x - third) * far - (x - second) * near) * (far > near ? -1 : 1);
    if (Math.abs(older) > least && Math.abs(p) < Math.abs(q * 0.5 * older) && p > q * (a - x) && p < q * (b - x)) {
      [older, step] = [step, p / q];
      if (x + step - a < 2 * least || b - (x + step) < 2 * least) step = x < middle ? least : -least;
    } else step = GOLDEN * (older = (x < middle ? b : a) - x);
    const u = x + (Math.abs(step) >= least ? step : step > 0 ? least : -least), fu = f(u);
    if (fu <= fx) {
      [a, b] = u < x ? [a, x] : [x, b];
      [third, fThird, second, fSecond, x, fx] = [second, fSecond, x, fx, u, fu];
      continue;
    }
    [a, b] = u < x ? [u, b] : [a, u];
    if (fu <= fSecond || second === x) [third, fThird, second, fSecond] = [second, fSecond, u, fu];
    else if (fu <= fThird || third === x || third === second) [third, fThird] = [u, fu];
  }
}

/** The root, the iterations and the width of the last bracket; the last two are -1 if it does not converge. */
export function brentZero(
  f: (x: number) => number,
  a: number,
  b: number,
  fa: number,
  fb: number,
  tolerance: number,
  limit: number,
) {
  if (fa === 0 || fb === 0) return [fa === 0 ? a : b, 0, 0];
  for (let turn = 0, c = a, fc = fa; turn <= limit; turn++) {
    const previous = b - a;
    if (Math.abs(fc) < Math.abs(fb)) [a, b, c, fa, fb, fc] = [b, c, b, fb, fc, fb];
    const least = 2 * EPSILON * Math.abs(b) + tolerance / 2, width = c - b;
    let step = width / 2;
    if (Math.abs(step) <= least || fb === 0) return [b, turn, Math.abs(width)];
    if (Math.abs(previous) >= least && Math.abs(fa) > Math.abs(fb)) {
      const ac = fa / fc, bc = fb / fc, ba = fb / fa;
      const top = a === c ? width * ba : ba * (width * ac * (ac - bc) - (b - a) * (bc - 1));
      const p = Math.abs(top), q = (a === c ? 1 - ba : (ac - 1) * (bc - 1) * (ba - 1)) * (top > 0 ? -1 : 1);
      if (p < 0.75 * width * q - Math.abs(least * q) / 2 && p < Math.abs(previous * q / 2)) step = p / q;
    }
    [a, fa] = [b, fb];
    fb = f(b += Math.abs(step) >= least ? step : step > 0 ? least : -least);
    if (Math.sign(fb) * Math.sign(fc) > 0) [c, fc] = [a, fa];
  }
  return [b, -1, -1];
}
