/** The operations of the graphics engine. Those that return several numbers leave them in `numbers`. */
import * as r from "../../api.ts";
import { colorsOf, numbersOf } from "../../graphics/arguments.ts";
import { Canvas } from "../../graphics/canvas.ts";
import { colorName } from "../../graphics/color.ts";
import { addDevice, getActiveIndex, getOpenDevices, OpenDevice } from "../../graphics/open_devices.ts";
import { POINTS_PER_INCH } from "../../graphics/regions.ts";
import { atSessionEnd } from "../../session.ts";
import { valueAt } from "./from_c.ts";
import { type NodeId, numbers } from "./nodes.ts";
import { PackageSurface, swapRedAndBlue } from "./package_surface.ts";
import { nodeOfText, textAt } from "./strings.ts";

/** Adds the device that `GEaddDevice2f` describes, and returns its index. */
export function addPackageDevice(description: NodeId): number {
  const [pointer, name, file, fields] = (valueAt(description) as r.List).data;
  const [left, right, bottom, top, xInches, yInches, pointSize, foreground, background, isRecorded, ...features] =
    numbersOf(fields);
  const [justificationLevel, version, takesUnicodeSymbols, canCapture, hasTransparency] = features;
  const xScale = Math.sign(right - left) / (xInches * POINTS_PER_INCH);
  const yScale = Math.sign(top - bottom) / (yInches * POINTS_PER_INCH);
  const width = (right - left) / xScale, height = (top - bottom) / yScale;
  const surface = new PackageSurface(r.retain(pointer), {
    matrix: [xScale, 0, 0, yScale, left, bottom],
    page: { left: 0, right: width, bottom: 0, top: height },
    version,
    justificationLevel,
    takesUnicodeSymbols: takesUnicodeSymbols !== 0,
    canCapture: canCapture !== 0,
    hasTransparency: hasTransparency !== 0,
  });
  const typesetting = { family: "", postscript: false, kerning: true, metrics: surface };
  const device = new OpenDevice(new Canvas(surface, width, height, typesetting), {
    name: r.firstString(name) ?? "",
    file: file === r.NULL ? null : r.firstString(file),
    pointSize,
    background: swapRedAndBlue(background),
    foreground: swapRedAndBlue(foreground),
    unitsPerPoint: Math.abs(xScale),
    topDown: yScale < 0,
  });
  if (isRecorded) device.displayList = [];
  addDevice(device, atSessionEnd);
  return getActiveIndex();
}

/** Returns 0 if device `index` is not open. Otherwise gives its right, bottom, top, inches per unit and point size. */
export function describeDevice(index: number): number {
  const device = getOpenDevices()[index];
  if (!device) return 0;
  const { unitsPerPoint, topDown, pointSize } = device.traits, { right, top } = device.canvas.page;
  const limits = [right, topDown ? top : 0, topDown ? 0 : top].map((points) => points * unitsPerPoint);
  numbers.set([...limits, 1 / (unitsPerPoint * POINTS_PER_INCH), pointSize]);
  return 1;
}

/** Takes the face, size and line height, and gives the ascent, descent, width and height in device units. */
export function measureText(index: number, textNode: NodeId, family: NodeId): void {
  const device = getOpenDevices()[index], [face, size, lineHeight] = numbers, text = textAt(textNode);
  if (!device) throw new r.RError("invalid graphical device number");
  const style = { font: { family: textAt(family), face, size }, color: 0, leading: 1.2 * size * lineHeight };
  const { canvas, traits } = device, { ascent, descent } = canvas.extent(text, style);
  const metrics = [ascent, descent, canvas.width(text, style), canvas.height(text, style)];
  numbers.set(metrics.map((points) => points * traits.unitsPerPoint));
}

/** Takes an index and the background, and gives that element of `colors`. */
export function convertColor(colors: NodeId): void {
  const [index, background] = numbers, values = valueAt(colors);
  if (!r.isAtomic(values) || index >= values.length) throw new r.RError("invalid color specification");
  numbers[0] = swapRedAndBlue(colorsOf(r.elementAt(values, index), swapRedAndBlue(background))[0]);
}

export function nameColor(): NodeId {
  return nodeOfText(colorName(swapRedAndBlue(numbers[0])));
}
