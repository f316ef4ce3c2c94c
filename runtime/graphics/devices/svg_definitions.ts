/** The SVG markup of paints, outlines, patterns and masks. `pageHeight` turns page coordinates upside down. */
import { alphaOf, type Color, hexCode, isVisible } from "../color.ts";
import { type Mask, type Pattern, replayDrawing } from "../definitions.ts";
import type { Outline } from "../outline.ts";
import { createTilingCell, unrollGradient } from "../patterns.ts";
import { type Box, decimal, type Surface } from "../surface.ts";

interface PageSize {
  readonly width: number;
  readonly height: number;
}

const SEGMENT_COMMANDS = { m: "M", l: "L", c: "C", h: "Z" };

export function formatPaint(property: "fill" | "stroke", color: Color): string {
  if (!isVisible(color)) return `${property}="none"`;
  const opacity = alphaOf(color) < 255 ? ` ${property}-opacity="${(alphaOf(color) / 255).toFixed(3)}"` : "";
  return `${property}="${hexCode(color)}"${opacity}`;
}

export function formatBox({ left, right, bottom, top }: Box, pageHeight: number): string {
  return `x="${decimal(left)}" y="${decimal(pageHeight - top)}" ` +
    `width="${decimal(right - left)}" height="${decimal(top - bottom)}"`;
}

export function formatOutline({ segments }: Outline, pageHeight: number): string {
  return segments.map(({ kind, points }) =>
    SEGMENT_COMMANDS[kind] + points.map((value, i) => decimal(i & 1 ? pageHeight - value : value)).join(" ")
  ).join("");
}

/** `render` returns the markup of what its argument draws. */
export function formatPattern(
  id: string,
  pattern: Pattern,
  { width, height }: PageSize,
  render: (draw: (surface: Surface) => void) => string,
): string {
  const page = { left: 0, right: width, bottom: 0, top: height };
  if (pattern.kind === "tiling") {
    const { box, drawing } = createTilingCell(pattern, page);
    const content = render((surface) => replayDrawing(drawing, surface));
    return `<pattern id="${id}" patternUnits="userSpaceOnUse" ${formatBox(box, height)}>\n` +
      `<g transform="translate(${decimal(-box.left)} ${decimal(box.top - height)})">\n${content}\n</g>\n</pattern>`;
  }
  const { start, end, stops } = unrollGradient(pattern, page);
  const [x1, y1, x2, y2] = [start[0], height - start[1], end[0], height - end[1]].map(decimal);
  const geometry = pattern.kind === "linear"
    ? `x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"`
    : `fx="${x1}" fy="${y1}" cx="${x2}" cy="${y2}" r="${decimal(end[2])}"`;
  const elements = stops.map(({ offset, color }) =>
    `<stop offset="${+offset.toFixed(6)}" stop-color="${hexCode(color)}"` +
    (alphaOf(color) < 255 ? ` stop-opacity="${(alphaOf(color) / 255).toFixed(3)}"/>` : "/>")
  ).filter((element, i, all) => element !== all[i - 1]);
  return `<${pattern.kind}Gradient id="${id}" gradientUnits="userSpaceOnUse" ${geometry}>\n` +
    `${elements.join("\n")}\n</${pattern.kind}Gradient>`;
}

/** A luminance mask, which every viewer has. For the other kinds a filter turns `content` white or black. */
export function formatMask(id: string, { kind }: Mask, { width, height }: PageSize, content: string): string {
  const area = formatBox({ left: 0, right: width, bottom: 0, top: height }, height);
  const start = `<mask id="${id}" maskUnits="userSpaceOnUse" ${area}>\n`;
  if (kind === "luminance") return `${start}${content}\n</mask>`;
  const level = kind === "alpha" ? 1 : 0;
  return `<filter id="${id}-filter" filterUnits="userSpaceOnUse" ${area} color-interpolation-filters="sRGB">` +
    `<feColorMatrix values="${`0 0 0 0 ${level} `.repeat(3)}0 0 0 1 0"/></filter>\n${start}` +
    (kind === "inverse" ? `<rect ${area} fill="#FFFFFF"/>\n` : "") +
    `<g filter="url(#${id}-filter)">\n${content}\n</g>\n</mask>`;
}
