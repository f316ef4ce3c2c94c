/**
 * GNU R keeps many intermediate results in the x87 `long double`, with 64 significant bits. These helpers imitate it
 * with a pair of doubles, a head and a tail.
 */

/** What rounding dropped from `sum = a + b` (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const share = sum - a;
  return (a - (sum - share)) + (b - share);
}

/** What rounding dropped from `product = a * b` (Dekker); 0 where the split would overflow. */
export function productError(a: number, b: number, product: number): number {
  const aSplit = 134217729 * a, aHigh = aSplit - (aSplit - a), aLow = a - aHigh;
  const bSplit = 134217729 * b, bHigh = bSplit - (bSplit - b), bLow = b - bHigh;
  const error = ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
  return error - error === 0 ? error : 0;
}

/** Rump's unit in the first place of `head`, scaled so that adding it pushes the unwanted bits out of a tail. */
export function tailShift(head: number): number {
  const spread = head * 4503599627370497;
  return Math.abs(spread - spread * 0.9999999999999999) * 0.000732421875;
}

/** Rounds `tail` so that `head + tail` has 64 significant bits; 0 where the head is not finite or nearly so. */
export function roundTail(head: number, tail: number): number {
  const shift = tailShift(head), rounded = (tail + shift) - shift;
  return rounded === rounded ? rounded : 0;
}

/** A mutable `long double`. */
export class Extended {
  head = 0.5;
  tail = 0.5;

  constructor(value = 0) {
    this.set(value);
  }

  get value(): number {
    return this.head + this.tail;
  }

  set(head: number, tail = 0): this {
    this.head = head;
    this.tail = tail;
    return this;
  }

  private setRounded(head: number, tail: number): this {
    if (head - head !== 0) return this.set(head);
    const sum = head + tail;
    return this.set(sum, roundTail(sum, sumError(head, tail, sum)));
  }

  add(head: number, tail = 0): this {
    const sum = this.head + head;
    return this.setRounded(sum, sumError(this.head, head, sum) + (this.tail + tail));
  }

  multiply(head: number, tail = 0): this {
    const product = this.head * head;
    return this.setRounded(product, productError(this.head, head, product) + (this.tail * head + this.head * tail));
  }

  divide(head: number, tail = 0): this {
    const quotient = this.head / head, back = quotient * head;
    if (back - back !== 0) return this.set(quotient);
    const rest = (this.head - back) - productError(quotient, head, back) + this.tail - quotient * tail;
    return this.setRounded(quotient, rest / head);
  }

  sqrt(): this {
    const root = Math.sqrt(this.head), back = root * root;
    if (root === 0) return this.set(root);
    return this.setRounded(root, ((this.head - back) - productError(root, root, back) + this.tail) / (2 * root));
  }
}

/** Partial sums of terms divided by this power of two cannot overflow, as those of a `long double` do not. */
export const SUM_SCALE = 2 ** 64;

const EXPONENT_STEP = 2 ** 400;

/** The power of `EXPONENT_STEP` to divide a number of magnitude `size` by, so that products of two stay in range. */
export function countExponentSteps(size: number): number {
  if (size > EXPONENT_STEP) return size === Infinity ? 0 : size > EXPONENT_STEP ** 2 ? 2 : 1;
  return size < 1 / EXPONENT_STEP && size > 0 ? (size < EXPONENT_STEP ** -2 ? -2 : -1) : 0;
}

/** `value * EXPONENT_STEP ** steps`, where the power itself may be out of range. */
export function applyExponentSteps(value: number, steps: number): number {
  if (steps === 0) return value;
  for (let i = Math.min(Math.abs(steps), 6); i > 0; i--) value *= steps > 0 ? EXPONENT_STEP : 1 / EXPONENT_STEP;
  return value;
}

/** A product with a separate exponent, because a `long double` has a far wider range than a double. */
export class WideProduct {
  readonly significand = new Extended(1);
  private steps = 0;

  get value(): number {
    return applyExponentSteps(this.significand.value, this.steps);
  }

  multiply(factor: number): void {
    const factorSteps = countExponentSteps(Math.abs(factor));
    const ownSteps = countExponentSteps(
      Math.abs(this.significand.multiply(applyExponentSteps(factor, -factorSteps)).head),
    );
    if (ownSteps !== 0) this.significand.multiply(EXPONENT_STEP ** -ownSteps);
    this.steps += factorSteps + ownSteps;
  }
}
