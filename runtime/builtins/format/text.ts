/** Strings as the console shows them: padded to a display width. */
import { displayWidth } from "./width.ts";

export type Justification = "left" | "right" | "centre" | "none";

export function spaces(count: number): string {
  return count > 0 ? " ".repeat(count) : "";
}

/** Adds `slack` spaces around a text. */
export function padBy(text: string, slack: number, justify: Justification): string {
  if (slack <= 0 || justify === "none") return text;
  if (justify === "centre") return spaces(slack >> 1) + text + spaces(slack - (slack >> 1));
  return justify === "left" ? text + spaces(slack) : spaces(slack) + text;
}

export function pad(text: string, width: number, justify: Justification): string {
  return padBy(text, width - displayWidth(text), justify);
}

export function widest(texts: readonly string[]): number {
  let width = 0;
  for (let i = 0; i < texts.length; i++) width = Math.max(width, displayWidth(texts[i]));
  return width;
}
