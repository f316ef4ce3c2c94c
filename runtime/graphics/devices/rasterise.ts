import { renderSvg } from "../../host/svg_renderer.ts";

/** The pixels of an SVG document of that size: red, green, blue and alpha, with the colours multiplied by alpha. */
export function rasterise(
  svg: string,
  pixelCount: number,
  fontFiles: readonly string[] = [],
  loadSystemFonts = false,
): Uint8Array {
  return renderSvg(svg, JSON.stringify({ font: { fontFiles, loadSystemFonts }, logLevel: "off" }), 4 * pixelCount);
}

/** Divides colours by their alpha, in place. */
export function unpremultiply(pixels: Uint8Array): Uint8Array {
  for (let i = 0; i < pixels.length; i += 4) {
    const alpha = pixels[i + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let j = i; j < i + 3; j++) pixels[j] = Math.min(255, Math.round(pixels[j] * 255 / alpha));
  }
  return pixels;
}
