/** Colours, their names and the palette. */
import { readAsset } from "../host/assets.ts";
import { RError } from "../values/mod.ts";

/** 0xAARRGGBB as a signed 32-bit integer. */
export type Color = number;

export const rgba = (red: number, green: number, blue: number, alpha = 255): Color =>
  alpha << 24 | red << 16 | green << 8 | blue;
export const alphaOf = (color: Color): number => color >>> 24;
export const channelsOf = (color: Color): number[] => [color >> 16 & 255, color >> 8 & 255, color & 255];
export const isVisible = (color: Color): boolean => color >>> 24 !== 0;

export const TRANSPARENT: Color = rgba(255, 255, 255, 0);
export const BLACK: Color = rgba(0, 0, 0);

export const DEFAULT_PALETTE: readonly Color[] = [
  0,
  0xDF536B,
  0x61D04F,
  0x2297E6,
  0x28E2E5,
  0xCD0BBC,
  0xF5C710,
  0x9E9E9E,
]
  .map((rgb) => rgb | BLACK);
export const palette = { colors: DEFAULT_PALETTE };

let named: Map<string, Color> | undefined;

export function namedColors(): ReadonlyMap<string, Color> {
  return named ??= new Map(
    readAsset("runtime/graphics/assets/color_names.txt").trim().split("\n").map((line) => {
      const [name, code] = line.split(" ");
      return [name, parseHex(code)];
    }),
  );
}

function parseHex(code: string): Color {
  if (code.length === 4 || code.length === 5) code = `#${code.slice(1).replace(/./g, "$&$&")}`;
  if (code.length !== 7 && code.length !== 9) throw new RError("invalid RGB specification");
  const wrong = /[^0-9a-f]/i.exec(code.slice(1));
  if (wrong) throw new RError(`invalid hex digit ${wrong[0]} in 'color' or 'lty'`);
  return (code.length === 9 ? parseInt(code.slice(7), 16) : 255) << 24 | parseInt(code.slice(1, 7), 16);
}

/** A palette entry. Number 0 is the background. */
export function colorFromNumber(index: number, background: Color): Color {
  if (!Number.isFinite(index)) return TRANSPARENT;
  const whole = Math.trunc(index);
  if (whole < 0) throw new RError(`numerical color values must be >= 0, found ${whole}`);
  return whole === 0 ? background : palette.colors[(whole - 1) % palette.colors.length];
}

export function colorFromText(text: string | null, background: Color): Color {
  if (text === null || text === "NA" || text === "transparent") return TRANSPARENT;
  if (text[0] === "#") return parseHex(text);
  if (text[0] >= "0" && text[0] <= "9") return colorFromNumber(parseFloat(text), background);
  if (text === "black") return BLACK;
  const color = namedColors().get(text) ?? namedColors().get(text.replaceAll(" ", "").toLowerCase());
  if (color === undefined) throw new RError(`invalid color name '${text}'`);
  return color;
}

/** `#RRGGBB`, or `#RRGGBBAA`. */
export function hexCode(color: Color, withAlpha = false): string {
  const code = (color & 0xFFFFFF).toString(16).padStart(6, "0");
  return "#" + (withAlpha ? code + alphaOf(color).toString(16).padStart(2, "0") : code).toUpperCase();
}

/** The first name of a colour, or its code if it has none. */
export function colorName(color: Color): string {
  if (!isVisible(color)) return "transparent";
  if (alphaOf(color) < 255) return hexCode(color, true);
  if (color === BLACK) return "black";
  for (const [name, candidate] of namedColors()) if (candidate === color) return name;
  return hexCode(color);
}
