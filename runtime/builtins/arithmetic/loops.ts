/**
 * Element-wise loops, generated on first use: one per formula and pair of operand layouts, so that V8 sees a single
 * kind of array at each load and can inline the formula.
 */
import { DESCENDING, NA_INTEGER, naReal, type NumericVector } from "../../api.ts";
import { fillWide, SHORTEST_WIDE } from "./wide.ts";

type Loop = (out: Float64Array | Int32Array, x: NumericVector, y: NumericVector, n: number) => boolean;

const STORED = 0, SCALAR = 1, SEQUENCE = 2, RECYCLED = 3, INTEGERS = 4, LAYOUTS = 8;

function layoutOf(x: NumericVector, n: number): number {
  const shape = x.length === 1 ? SCALAR : x.length !== n ? RECYCLED : x.store === null ? SEQUENCE : STORED;
  return x.type === "double" ? shape : shape | INTEGERS;
}

/** The statements that bind `name` to each element of `vector`: before the loop and inside it. */
function reader(name: string, vector: string, layout: number, asDouble: boolean): [string, string] {
  const convert = (element: string): string =>
    asDouble && layout & INTEGERS ? `(held = ${element}) === NA ? naReal() : held` : element;
  const data = `const ${vector}Data = ${vector}.data;`;
  switch (layout & ~INTEGERS) {
    case SCALAR:
      // The `+` unboxes it, or V8 would box every result that might be this operand.
      return [
        `const ${name} = +(${convert(`(${vector}.store === null ? ${vector}.first : ${vector}.store[0])`)});`,
        "",
      ];
    case SEQUENCE:
      return [
        `const ${vector}First = ${vector}.first, ${vector}Step = ${vector}.flags & ${DESCENDING} ? -1 : 1;`,
        `const ${name} = ${vector}First + i * ${vector}Step;`,
      ];
    case RECYCLED:
      return [
        `${data} let ${vector}At = 0;`,
        `const ${name} = ${convert(`${vector}Data[${vector}At]`)};
         if (++${vector}At === ${vector}Data.length) ${vector}At = 0;`,
      ];
    default:
      return [data, `const ${name} = ${convert(`${vector}Data[i]`)};`];
  }
}

/**
 * A statement that sets `out[i]` from `a` and `b`, and may set `flagged`. With `"double"` operands integer NA reads as
 * `NA_real_`; with `"stored"` it stays `NA`.
 */
export class Formula {
  private loops: (Loop | undefined)[] | null = null;
  private postfix: string | null = null;

  constructor(
    private readonly operands: "double" | "stored",
    private readonly statement: string,
    private readonly helpers: Record<string, unknown> = {},
  ) {}

  /** Lets long vectors go to machine code, which does what `postfix` says (see `fillWide`). */
  orWide(postfix: string): this {
    this.postfix = postfix;
    return this;
  }

  /** Fills `out`, which may be an operand's own array, and tells whether the statement set `flagged`. */
  run(out: Float64Array | Int32Array, x: NumericVector, y: NumericVector): boolean {
    const n = out.length;
    if (n >= SHORTEST_WIDE && this.postfix !== null && fillWide(this.postfix, out, [x, y])) return false;
    const xLayout = layoutOf(x, n), yLayout = layoutOf(y, n);
    const loops = this.loops ??= new Array(LAYOUTS * LAYOUTS).fill(undefined);
    return (loops[xLayout * LAYOUTS + yLayout] ??= this.compile(xLayout, yLayout))(out, x, y, n);
  }

  private compile(xLayout: number, yLayout: number): Loop {
    const [xBefore, xInside] = reader("a", "x", xLayout, this.operands === "double");
    const [yBefore, yInside] = reader("b", "y", yLayout, this.operands === "double");
    // V8 shares feedback between functions with the same source, so the helpers' names are part of it.
    const source = `"use strict"; // ${Object.values(this.helpers).map((helper) => (helper as Loop).name)}
      const NA = ${NA_INTEGER};
      return function elementLoop(out, x, y, n) {
        let flagged = false, held = 0;
        ${xBefore} ${yBefore}
        for (let i = 0; i < n; i++) { ${xInside} ${yInside} ${this.statement} }
        return flagged;
      };`;
    return new Function("naReal", ...Object.keys(this.helpers), source)(naReal, ...Object.values(this.helpers));
  }
}
