/** Lays out a plotmath expression, after the rules in appendix G of Knuth's The TeXbook. */
import {
  type Call,
  doubleToText,
  isAtomic,
  numberAt,
  RError,
  type RValue,
  stringAt,
  textAt,
} from "../../values/mod.ts";
import { capitalHeight, fromSymbolEncoding, smallLetterHeight, SYMBOL_FACE, textExtent, textWidth } from "../fonts.ts";
import type { Font, Typesetting } from "../surface.ts";
import { column, curve, gap, type MathBox, moved, overlay, row, rule, tallDelimiter } from "./boxes.ts";
import * as symbols from "./symbols.ts";

interface Setter {
  resolve(font: Font): Font;
  readonly typesetting: Typesetting;
}

const DISPLAY = 0, TEXT = 1, SCRIPT = 2, SMALLEST = 3;
/** In points. */
const RULE_THICKNESS = 1.08;
const DELIMITER_SCALE = 1.25;
const STYLE_SCALES = [1, 1, 0.7, 0.5];

const invalid = (): RError => new RError("invalid mathematical annotation");

export function layOutFormula(expression: RValue, font: Font, setter: Setter): MathBox {
  return new Style(setter, { ...font, face: 1 }, DISPLAY).layOut(expression);
}

/** A face and a level of smallness, and the layout of everything in them. */
class Style {
  readonly font: Font;
  readonly xHeight: number;
  /** The height of a fraction's bar. */
  readonly axis: number;

  constructor(readonly setter: Setter, readonly base: Font, readonly level: number) {
    this.font = setter.resolve({ ...base, size: base.size * STYLE_SCALES[level] });
    this.xHeight = smallLetterHeight(this.font, this.setter.typesetting);
    this.axis = this.font.size / 4;
  }

  at(level: number): Style {
    return new Style(this.setter, this.base, Math.min(level, SMALLEST));
  }

  get script(): Style {
    return this.at(Math.max(this.level + 1, SCRIPT));
  }

  word(text: string, font = this.font): MathBox {
    const width = textWidth(text, font, this.setter.typesetting);
    return {
      width,
      ...textExtent(text, font, this.setter.typesetting),
      pieces: [{ text, x: 0, y: 0, font }],
      rules: [],
    };
  }

  symbol(text: string, scale = 1): MathBox {
    return this.word(text, this.setter.resolve({ ...this.font, face: SYMBOL_FACE, size: this.font.size * scale }));
  }

  /** Space in eighteenths of the width of an m. Scripts get none. */
  space(eighteenths: number): MathBox {
    return gap(this.level >= SCRIPT ? 0 : this.word("m").width * eighteenths / 18);
  }

  layOut(x: RValue): MathBox {
    if (x.type === "language") return this.call(x);
    if (x.type === "symbol") {
      const symbol = symbols.NAMED_SYMBOLS.get(x.name);
      if (symbol === undefined) return this.text(x.name);
      return moved(this.symbol(symbol), 0, symbol === "…" && x.name !== "ldots" ? this.axis * 0.8 : 0);
    }
    if (x.type === "character") return this.text(x.length > 0 ? stringAt(x, 0) ?? "NA" : "");
    if (!isAtomic(x) || x.length === 0) return gap(0);
    const number = x.type === "double" ? doubleToText(numberAt(x, 0), 15) : textAt(x, 0) ?? "NA";
    return this.word(number, { ...this.font, face: 1 });
  }

  text(text: string): MathBox {
    const box = this.word(this.font.face === SYMBOL_FACE ? fromSymbolEncoding(text) : text);
    const slanted = this.font.face === 3 || this.font.face === 4;
    return slanted ? row(box, gap(0.15 * textExtent(text.slice(-1), this.font, this.setter.typesetting).ascent)) : box;
  }

  enclosed(open: string, body: MathBox, close: string): MathBox {
    return row(this.symbol(open, DELIMITER_SCALE), body, this.symbol(close, DELIMITER_SCALE));
  }

  call(call: Call): MathBox {
    const name = call.fn.type === "symbol" ? call.fn.name : "", args = call.args;
    const operand = (i: number): RValue => {
      if (i >= args.length) throw invalid();
      return args[i];
    };
    const part = (i: number): MathBox => this.layOut(operand(i));
    const infix = (sign: MathBox, space: MathBox) => {
      if (args.length > 2) throw invalid();
      return args.length === 1 ? row(sign, this.space(3), part(0)) : row(part(0), space, sign, space, part(1));
    };
    if (symbols.BINARY_OPERATORS.has(name)) {
      return infix(this.symbol(symbols.BINARY_OPERATORS.get(name)!), this.space(4));
    }
    if (symbols.RELATIONS.has(name)) return infix(this.symbol(symbols.RELATIONS.get(name)!), this.space(5));
    if (symbols.LARGE_OPERATORS.has(name) || symbols.WORD_OPERATORS.has(name)) return this.operator(name, args);
    if (symbols.STYLES.includes(name)) return this.at(symbols.STYLES.indexOf(name)).layOut(operand(0));
    if (symbols.FACES.has(name)) {
      return new Style(this.setter, { ...this.base, face: symbols.FACES.get(name)! }, this.level).layOut(operand(0));
    }
    switch (name) {
      case "*":
      case "paste":
        return row(...args.map((arg) => this.layOut(arg)));
      case "/":
        return infix(this.symbol("/"), gap(this.xHeight / 4));
      case ":":
        return infix(this.symbol(":"), gap(0));
      case "!":
        return row(this.symbol("¬"), part(0));
      case "~":
        return args.length === 1 ? row(this.symbol(" "), part(0)) : row(part(0), this.symbol(" "), part(1));
      case "{":
        return args.length > 0 ? part(0) : gap(0);
      case "(":
        return this.enclosed("(", part(0), ")");
      case "list":
        return this.list(args);
      case "[":
        return this.scripts(part(0), operand(1), null);
      case "^": {
        const nucleus = operand(0);
        const indexed = nucleus.type === "language" && nucleus.fn.type === "symbol" && nucleus.fn.name === "[";
        if (!indexed || nucleus.args.length < 2) return this.scripts(part(0), null, operand(1));
        return this.scripts(this.layOut(nucleus.args[0]), nucleus.args[1], operand(1));
      }
      case "frac":
      case "over":
      case "atop":
        return this.fraction(operand(0), operand(1), name !== "atop");
      case "sqrt":
      case "root":
        return this.root(part(0), args[1]);
      case "abs":
        return this.tallGroup("|", part(0), "|", 0);
      case "group":
        return this.enclosed(delimiterOf(operand(0)), part(1), delimiterOf(operand(2)));
      case "bgroup":
        return this.tallGroup(delimiterOf(operand(0)), part(1), delimiterOf(operand(2)), this.xHeight / 3);
      case "integral":
        return this.integral(args);
      case "phantom":
        return { ...part(0), pieces: [], rules: [] };
      case "vphantom":
        return { ...part(0), width: 0, pieces: [], rules: [] };
      case "underline": {
        const body = part(0), y = -body.descent - this.xHeight / 5;
        return overlay(body, rule([0, y, body.width, y]));
      }
      case "hat":
      case "tilde":
      case "dot":
      case "ring":
      case "bar":
      case "widehat":
      case "widetilde":
        return this.accent(name, part(0));
      default:
        return row(name ? this.text(name) : this.layOut(call.fn), this.enclosed("(", this.list(args), ")"));
    }
  }

  list(items: readonly RValue[]): MathBox {
    return row(...items.flatMap((item, i) => [...i > 0 ? [this.symbol(", ")] : [], this.layOut(item)]));
  }

  scripts(nucleus: MathBox, below: RValue | null, above: RValue | null): MathBox {
    const script = this.script, parts: MathBox[] = [];
    const compound = nucleus.pieces.length > 1 || nucleus.rules.length > 0;
    if (above) {
      const box = script.layOut(above), least = (this.level === DISPLAY ? 0.95 : 0.825) * this.xHeight;
      const rise = Math.max(
        least,
        compound ? nucleus.ascent - 0.42 * this.font.size : 0,
        box.descent + this.xHeight / 4,
      );
      parts.push(moved(box, 0, rise));
    }
    if (below) {
      const box = script.layOut(below), least = (above ? 0.62 : 0.35) * this.xHeight;
      parts.push(
        moved(
          box,
          0,
          -Math.max(
            least,
            compound ? nucleus.descent : 0,
            box.ascent - 0.8 * capitalHeight(this.font, this.setter.typesetting),
          ),
        ),
      );
    }
    return row(nucleus, overlay(...parts));
  }

  fraction(top: RValue, bottom: RValue, ruled: boolean): MathBox {
    const inner = this.at(this.level + 1), above = inner.layOut(top), below = inner.layOut(bottom);
    const display = this.level === DISPLAY, clearance = (display ? 3.5 : 1.5) * RULE_THICKNESS, { size } = this.font;
    const rise = this.axis + clearance + Math.max(above.descent, (display ? 0.26 : 0.08) * size);
    const drop = clearance - this.axis + Math.max(below.ascent, (display ? 0.74 : 0.52) * size);
    const stack = column([above, rise], [below, -drop]);
    return ruled ? overlay(stack, rule([0, this.axis, stack.width, this.axis])) : stack;
  }

  root(body: MathBox, order: RValue | undefined): MathBox {
    const width = 0.6 * capitalHeight(this.font, this.setter.typesetting), pad = 0.4 * this.xHeight;
    const top = body.ascent + pad, middle = (body.ascent - body.descent) / 2, end = width + body.width + pad;
    const sign = rule([0, 0.8 * middle, 0.3 * width, middle, 0.6 * width, -body.descent, width, top, end, top]);
    const radical = overlay(sign, moved(body, width + pad / 2, 0));
    if (!order) return radical;
    const index = this.script.layOut(order), rise = Math.max(top - index.ascent, middle + pad / 2 + index.descent);
    return overlay(moved(index, 0, rise), moved(radical, Math.max(0, index.width - 0.4 * width), 0));
  }

  tallGroup(open: string, body: MathBox, close: string, overhang: number): MathBox {
    const side = (delimiter: string): MathBox => {
      if (delimiter === "") return gap(0);
      return tallDelimiter(delimiter, -body.descent - overhang, body.ascent + overhang, this.font.size * 0.4)!;
    };
    return row(side(open), body, side(close));
  }

  operator(name: string, [body, lower, upper]: readonly RValue[]): MathBox {
    const large = symbols.LARGE_OPERATORS.get(name), clearance = 0.12 * this.font.size;
    const plain = large ? this.symbol(large, this.level === DISPLAY ? 1.25 : 1) : this.word(name);
    const sign = large ? moved(plain, 0, this.axis - (plain.ascent - plain.descent) / 2) : plain;
    const parts: [MathBox, number][] = [[sign, 0]];
    if (lower) {
      const box = this.script.layOut(lower);
      parts.push([box, -sign.descent - clearance - box.ascent]);
    }
    if (upper) {
      const box = this.script.layOut(upper);
      parts.push([box, sign.ascent + clearance + box.descent]);
    }
    return body ? row(column(...parts), this.at(TEXT).space(3), this.layOut(body)) : sign;
  }

  integral([body, lower, upper]: readonly RValue[]): MathBox {
    const plain = this.symbol("∫", this.level === DISPLAY ? 1.9 : 1);
    const sign = moved(plain, 0, this.axis - (plain.ascent - plain.descent) / 2), limits: MathBox[] = [];
    if (lower) limits.push(moved(this.script.layOut(lower), 0, -sign.descent));
    if (upper) limits.push(moved(this.script.layOut(upper), this.xHeight / 3, sign.ascent - this.xHeight / 2));
    return row(sign, overlay(...limits), this.space(3), body ? this.layOut(body) : gap(0));
  }

  accent(name: string, body: MathBox): MathBox {
    const y = body.ascent + 0.3 * this.xHeight, height = 0.35 * this.xHeight;
    const width = name === "hat" || name === "tilde" ? 0.8 * this.xHeight : body.width;
    const ring = (r: number) => curve((t) => [r + r * Math.cos(2 * Math.PI * t), r + r * Math.sin(2 * Math.PI * t)]);
    const sign = name === "bar"
      ? rule([0, 0, width, 0])
      : name.endsWith("hat")
      ? rule([0, 0, width / 2, height, width, 0])
      : name.endsWith("tilde")
      ? curve((t) => [t * width, height / 3 * (1 + Math.sin(2 * Math.PI * t))])
      : ring(this.xHeight * (name === "ring" ? 0.22 : 0.06));
    return column([body, 0], [sign, y]);
  }
}

function delimiterOf(x: RValue): string {
  const given = x.type === "symbol"
    ? symbols.NAMED_DELIMITERS.get(x.name)
    : x.type === "character"
    ? stringAt(x, 0)
    : null;
  if (given === "" || given === ".") return "";
  if (!given || !/^([()[\]{}|⌈⌉⌊⌋⟨⟩]|\|\|)$/.test(given)) throw new RError("invalid group delimiter");
  return given;
}
