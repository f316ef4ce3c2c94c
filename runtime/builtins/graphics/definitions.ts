/** Defines patterns, clipping paths, masks and groups on the active device. Locations are in device coordinates. */
import { arg, asList, builtinsOf, callFunction, fieldOf, firstDouble, firstInteger, getAttr } from "../../api.ts";
import { type List, matchChoice, NULL, protect, RError, type RValue, warn } from "../../api.ts";
import { colorsOf, numbersOf } from "../../graphics/arguments.ts";
import { boxOf } from "../../graphics/clipping.ts";
import { type Drawing, EXTEND_MODES, invertMatrix, type Matrix, multiplyMatrices } from "../../graphics/definitions.ts";
import { OPERATORS, type Pattern, PATTERN_KINDS, transformPoint } from "../../graphics/definitions.ts";
import type { OpenDevice } from "../../graphics/open_devices.ts";
import { clipPathReferences, groupReferences, maskReferences, patternReferences } from "../../graphics/references.ts";
import { callbackReferences } from "../../graphics/references.ts";
import { getActiveDevice } from "./device_list.ts";

const builtin = builtinsOf("grDevices");
const EVEN_ODD_RULE = 2, LUMINANCE_MASK = 2;

/** The shapes that the R function `draw` draws. */
function recordShapes(device: OpenDevice, draw: RValue, isPath = false): Drawing {
  if (draw.type !== "closure") throw new RError("the content of a definition must be a function");
  const finishRecording = device.canvas.startRecording(isPath);
  let drawing: Drawing = [];
  device.suspensionCount++;
  protect(() => callFunction(draw, []), () => {
    device.suspensionCount--;
    drawing = finishRecording();
  });
  return drawing;
}

function readPattern(device: OpenDevice, fields: List): Pattern {
  const getNumber = (name: string) => firstDouble(fieldOf(fields, name));
  const kind = PATTERN_KINDS[getNumber("type") - 1], extend = EXTEND_MODES[getNumber("extend") - 1];
  if (!kind || !extend) throw new RError("invalid 'pattern' argument");
  const locate = (x: number, y: number) => {
    if (!Number.isFinite(x + y)) throw new RError("non-finite location in 'pattern'");
    return transformPoint(invertMatrix(device.deviceMatrix), x, y);
  };
  if (kind === "tiling") {
    const [x, y, width, height] = ["x", "y", "width", "height"].map(getNumber);
    const box = boxOf(...locate(x, y), ...locate(x + width, y + height));
    return { kind, box, drawing: recordShapes(device, fieldOf(fields, "f")), extend };
  }
  const [start, end] = [1, 2].map((index): [number, number, number] => {
    if (kind === "linear") return [...locate(getNumber(`x${index}`), getNumber(`y${index}`)), 0];
    const radius = Math.abs(getNumber(`r${index}`)) / device.traits.unitsPerPoint;
    return [...locate(getNumber(`cx${index}`), getNumber(`cy${index}`)), radius];
  });
  const offsets = numbersOf(fieldOf(fields, "stops"));
  const stops = colorsOf(fieldOf(fields, "colours")).map((color, i) => ({ offset: offsets[i], color }));
  if (stops.length === 0 || !stops.every(({ offset }) => Number.isFinite(offset))) {
    throw new RError("a gradient needs a finite stop for each colour");
  }
  return { kind, start, end, stops, extend };
}

builtin(".setPattern", "pattern", [arg.custom(asList)], (fields) => {
  const device = getActiveDevice();
  return patternReferences.add(readPattern(device, fields));
});

/** `index` is `NULL`, or the result of an earlier call whose shapes are used again. */
builtin(".setClipPath", "path, index", [arg.value, arg.value], (path, index) => {
  const device = getActiveDevice();
  const definition = clipPathReferences.get(index) ??
    { drawing: recordShapes(device, path, true), evenOdd: firstInteger(getAttr(path, "rule")) === EVEN_ODD_RULE };
  device.canvas.clip(definition);
  return clipPathReferences.add(definition);
});

builtin(".setMask", "mask, ref", [arg.value, arg.value], (mask, reference) => {
  const device = getActiveDevice();
  if (mask === NULL) {
    device.canvas.mask = null;
    return NULL;
  }
  const kind = firstInteger(getAttr(mask, "type")) === LUMINANCE_MASK ? "luminance" : "alpha";
  return maskReferences.add(
    device.canvas.mask = maskReferences.get(reference) ?? { drawing: recordShapes(device, mask), kind },
  );
});

builtin(".defineGroup", "source, op, destination", [arg.value, arg.value, arg.value], (draw, op, drawDestination) => {
  const device = getActiveDevice(), operator = matchChoice(op, OPERATORS);
  const destination = drawDestination === NULL ? null : recordShapes(device, drawDestination);
  return groupReferences.add({ source: recordShapes(device, draw), operator, destination });
});

/** `trans` is `NULL`, or a 3 by 3 matrix that multiplies the row vector (x, y, 1). */
builtin(".useGroup", "ref, trans", [arg.value, arg.value], (reference, trans) => {
  const { canvas, deviceMatrix } = getActiveDevice(), group = groupReferences.get(reference), m = numbersOf(trans);
  if (trans !== NULL && (m.length !== 9 || !m.every(Number.isFinite))) throw new RError("invalid 'trans' argument");
  const matrix: Matrix = [m[0], m[3], m[1], m[4], m[2], m[5]];
  if (!group) warn("Unknown group to use");
  else if (trans === NULL) canvas.group(group, null);
  else canvas.group(group, [deviceMatrix, matrix, invertMatrix(deviceMatrix)].reduce(multiplyMatrices));
  return NULL;
}, { visibility: "invisible" });

builtin("runCallback", "reference", [arg.value], (reference) => {
  callbackReferences.get(reference)?.();
  return NULL;
});
