import type { Color } from "../color.ts";
import type { Gradient } from "../definitions.ts";
import { precise } from "./page_description.ts";
import { type Entries, formatDictionary } from "./pdf_document.ts";

const COLOR_SPACES: Record<number, string> = { 1: "/DeviceGray", 3: "/DeviceRGB", 4: "/DeviceCMYK" };

export const formatArray = (values: readonly number[]): string => `[${values.map(precise).join(" ")}]`;

/** The shading dictionary of a gradient from `unrollGradient`. `getComponents` selects the colour space. */
export function describeShading(gradient: Gradient, getComponents: (color: Color) => number[]): Entries {
  const { kind, start, end, stops } = gradient;
  const intervals = stops.slice(1).map((to, i) => ({ from: stops[i], to }))
    .filter(({ from, to }) => to.offset - from.offset > 1e-6);
  const functions = intervals.map(({ from, to }) => {
    const [C0, C1] = [from, to].map(({ color }) => formatArray(getComponents(color)));
    return formatDictionary({ FunctionType: 2, Domain: "[0 1]", C0, C1, N: 1 });
  });
  return {
    ShadingType: kind === "linear" ? 2 : 3,
    ColorSpace: COLOR_SPACES[getComponents(stops[0].color).length],
    Coords: formatArray(kind === "linear" ? [start[0], start[1], end[0], end[1]] : [...start, ...end]),
    Extend: "[true true]",
    Function: formatDictionary({
      FunctionType: 3,
      Domain: "[0 1]",
      Functions: `[${functions.join("\n")}]`,
      Bounds: `[${intervals.slice(1).map(({ from }) => from.offset.toFixed(6)).join(" ")}]`,
      Encode: `[${"0 1 ".repeat(intervals.length)}]`,
    }),
  };
}
