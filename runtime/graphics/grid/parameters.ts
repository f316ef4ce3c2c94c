/** The graphical parameters in force, and the pens and text styles that follow from them. */
import { asCharacter, double, doubleVector, getNameStrings, getStrings, integer, lengthOf } from "../../values/mod.ts";
import { RError, type RValue, string } from "../../values/mod.ts";
import { colorsOf, dashesOf, numbersOf, type Recycled, recycled } from "../arguments.ts";
import type { TextStyle } from "../canvas.ts";
import { alphaOf, BLACK, type Color, colorName, TRANSPARENT } from "../color.ts";
import type { DeviceTraits } from "../open_devices.ts";
import { LINE_ENDS, LINE_JOINS, type Pen } from "../surface.ts";

// deno-fmt-ignore
const PARAMETER_NAMES = [
  "fill", "col", "lty", "lwd", "cex", "fontsize", "lineheight", "font", "fontfamily", "alpha", "lineend", "linejoin",
  "linemitre", "lex",
] as const;

type ParameterName = typeof PARAMETER_NAMES[number];

const isParameterName = (name: string | null): name is ParameterName => PARAMETER_NAMES.includes(name as ParameterName);
/** The distance between baselines for a `lineheight` of 1, as a multiple of the font size. */
const LEADING_RATIO = 1.2;

function multiplyRecycled(a: Float64Array, b: Float64Array): Float64Array {
  const products = new Float64Array(Math.max(a.length, b.length));
  for (let i = 0; i < products.length; i++) products[i] = a[i % a.length] * b[i % b.length];
  return products;
}

function readChoices<Choice extends string>(x: RValue, choices: readonly Choice[], description: string): Choice[] {
  const values = x.type === "character"
    ? getStrings(x).map((text) => choices.find((choice) => choice === text))
    : Array.from(numbersOf(x), (code) => choices[code]);
  if (values.includes(undefined)) throw new RError(`invalid ${description}`);
  return values as Choice[];
}

function applyAlpha(color: Color, alpha: number): Color {
  return alpha === 1 ? color : Math.floor(alphaOf(color) * alpha) << 24 | color & 0xFFFFFF;
}

/** Every parameter is a vector that is recycled over the shapes of a grob. Instances are immutable. */
export class Parameters {
  #fontSizes: Float64Array | undefined;
  #colors: Color[] | undefined;

  constructor(readonly values: Readonly<Record<ParameterName, RValue>>) {}

  static createInitial({ background, foreground, pointSize }: DeviceTraits): Parameters {
    return new Parameters({
      fill: string(colorName(background)),
      col: string(colorName(foreground)),
      lty: string("solid"),
      lwd: double(1),
      cex: double(1),
      fontsize: double(pointSize),
      lineheight: double(1.2),
      font: integer(1),
      fontfamily: string(""),
      alpha: double(1),
      lineend: string("round"),
      linejoin: string("round"),
      linemitre: double(10),
      lex: double(1),
    });
  }

  /** These parameters overridden by the `gpar` object `settings`. `cex`, `alpha` and `lex` multiply. */
  inherit(settings: RValue): Parameters {
    const names = getNameStrings(settings);
    if (settings.type !== "list" || !names?.length) return this;
    const values = { ...this.values };
    settings.data.forEach((value, i) => {
      const name = names[i];
      if (!isParameterName(name) || lengthOf(value) === 0) return;
      const isCumulative = name === "cex" || name === "alpha" || name === "lex";
      values[name] = isCumulative ? doubleVector(multiplyRecycled(numbersOf(value), numbersOf(values[name]))) : value;
    });
    return new Parameters(values);
  }

  #getNumber(name: ParameterName, index: number): number {
    const numbers = numbersOf(this.values[name]);
    return numbers[index % numbers.length];
  }

  /** In points, with `cex` applied. */
  getFontSize(index: number): number {
    const sizes = this.#fontSizes ??= multiplyRecycled(numbersOf(this.values.fontsize), numbersOf(this.values.cex));
    return sizes[index % sizes.length];
  }

  /** `cex`. */
  getScale(index: number): number {
    return this.#getNumber("cex", index);
  }

  getLineHeight(index: number): number {
    return this.getFontSize(index) * this.#getNumber("lineheight", index);
  }

  getColor(index: number): Color {
    const colors = this.#colors ??= colorsOf(this.values.col);
    return applyAlpha(colors[index % colors.length], this.#getNumber("alpha", index));
  }

  /** A style for measuring, which needs no valid colour. */
  getFontStyle(index: number): TextStyle {
    const families = getStrings(asCharacter(this.values.fontfamily)), faces = this.values.font;
    const face = faces.type === "integer" ? faces.data[index % faces.length] : this.#getNumber("font", index);
    const font = { family: families[index % families.length] ?? "", face, size: this.getFontSize(index) };
    return { font, color: BLACK, leading: LEADING_RATIO * this.getLineHeight(index) };
  }

  getTextStyle(index: number): TextStyle {
    return { ...this.getFontStyle(index), color: this.getColor(index) };
  }

  /** Whether `fill` is a pattern or a list of patterns. */
  get hasPatternFill(): boolean {
    return this.values.fill.type === "list";
  }

  /** The pen of each shape. A pattern fill is left transparent. Consecutive equal pens are one object. */
  createPens(): Recycled<Pen> {
    const { values } = this, colors = recycled(this.#colors ??= colorsOf(values.col), BLACK);
    const fills = recycled(this.hasPatternFill ? [] : colorsOf(values.fill), TRANSPARENT);
    const alphas = recycled(numbersOf(values.alpha), 1), dashPatterns = recycled(dashesOf(values.lty), "");
    const widths = recycled(multiplyRecycled(numbersOf(values.lwd), numbersOf(values.lex)), 1);
    const ends = recycled(readChoices(values.lineend, LINE_ENDS, "line end"), "round");
    const joins = recycled(readChoices(values.linejoin, LINE_JOINS, "line join"), "round");
    const mitres = recycled(numbersOf(values.linemitre), 10);
    let last: Pen | null = null;
    return (i) => {
      const alpha = alphas(i), pattern = dashPatterns(i), lineWidth = widths(i);
      if (lineWidth < 0 || lineWidth === Infinity) throw new RError("'lwd' must be non-negative and finite");
      const isBlank = pattern === null || Number.isNaN(lineWidth);
      const color = isBlank ? TRANSPARENT : applyAlpha(colors(i), alpha), fill = applyAlpha(fills(i), alpha);
      const width = isBlank ? 1 : lineWidth, dashes = pattern ?? "", end = ends(i), join = joins(i), mitre = mitres(i);
      if (
        last?.color === color && last.fill === fill && last.width === width && last.dashes === dashes &&
        last.end === end && last.join === join && last.mitre === mitre
      ) return last;
      return last = { color, fill, width, dashes, end, join, mitre };
    };
  }
}
