import { ALL_CAPABILITIES } from "../definitions.ts";
import type { Surface } from "../surface.ts";

const nothing = (): void => {};

/** The surface of `pdf(NULL)`. */
export const nullSurface: Surface = {
  capabilities: ALL_CAPABILITIES,
  newPage: nothing,
  clip: nothing,
  clipPath: nothing,
  mask: nothing,
  paintPath: nothing,
  group: nothing,
  glyphs: nothing,
  line: nothing,
  polygon: nothing,
  rectangle: nothing,
  circle: nothing,
  mark: nothing,
  text: nothing,
  picture: nothing,
  close: nothing,
};
