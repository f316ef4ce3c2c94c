/** Unit conversion, text metrics and tick marks. */
import { arg, asCharacter, builtinsOf, doubleVector, getStrings, list, namedList, NULL, RError } from "../../api.ts";
import type { RValue } from "../../api.ts";
import { transformPoint } from "../../graphics/definitions.ts";
import { convertToInches, convertUnit, getCurrentContext, HEIGHT } from "../../graphics/grid/conversion.ts";
import { type Measure, WIDTH, X_LOCATION, Y_LOCATION } from "../../graphics/grid/conversion.ts";
import { readAnnotations } from "../../graphics/grid/geometry.ts";
import { createSimpleUnit, createUnit, parseUnitName, toUnit } from "../../graphics/grid/unit_values.ts";
import { POINTS_PER_INCH } from "../../graphics/regions.ts";
import { tickRange, ticksOf } from "../../graphics/ticks.ts";
import { getGridState } from "./state.ts";

const builtin = builtinsOf("grid");
const unitArgument = arg.custom((x) => toUnit(x, "Not a unit object"));

function convert(x: RValue, unitTo: RValue, from: Measure, to: Measure, isValueOnly: boolean): RValue {
  const unit = toUnit(x, "Not a unit object"), codes = getStrings(asCharacter(unitTo)).map(parseUnitName);
  if (codes.length === 0) throw new RError("'units' must be of length > 0");
  const amounts = convertUnit(getCurrentContext(getGridState()), unit, codes, from, to);
  if (isValueOnly) return doubleVector(amounts);
  if (codes.length === 1) return createSimpleUnit(doubleVector(amounts), codes[0]);
  return createUnit(Array.from(amounts, (amount, i) => ({ amount, data: NULL, code: codes[i % codes.length] })));
}

function parseMeasure(axis: string, type: string): Measure {
  const measure = { xlocation: X_LOCATION, ylocation: Y_LOCATION, xdimension: WIDTH, ydimension: HEIGHT }[axis + type];
  if (!measure) throw new RError("invalid 'axis' or 'type'");
  return measure;
}

builtin(
  "convertUnit",
  `x, unitTo, axisFrom = "x", typeFrom = "location", axisTo = axisFrom, typeTo = typeFrom, valueOnly = FALSE`,
  [arg.value, arg.value, arg.string, arg.string, arg.optional(arg.string), arg.optional(arg.string), arg.flag],
  (x, unitTo, axisFrom, typeFrom, axisTo = axisFrom, typeTo = typeFrom, isValueOnly) =>
    convert(x, unitTo, parseMeasure(axisFrom, typeFrom), parseMeasure(axisTo, typeTo), isValueOnly),
);

for (const [suffix, measure] of Object.entries({ X: X_LOCATION, Y: Y_LOCATION, Width: WIDTH, Height: HEIGHT })) {
  builtin(
    `convert${suffix}`,
    "x, unitTo, valueOnly = FALSE",
    [arg.value, arg.value, arg.flag],
    (x, unitTo, isValueOnly) => convert(x, unitTo, measure, measure, isValueOnly),
  );
}

/** Pairs of locations or dimensions relative to the page, in inches or with `device` in the device's units. */
builtin(
  "convertToDevice",
  "x, y, location, device",
  [unitArgument, unitArgument, arg.flag, arg.flag],
  (x, y, isLocation, isDeviceUnit) => {
    const state = getGridState(), context = getCurrentContext(state), count = Math.max(x.length, y.length);
    const xs = convertToInches(context, x, isLocation ? X_LOCATION : WIDTH, count);
    const ys = convertToInches(context, y, isLocation ? Y_LOCATION : HEIGHT, count);
    const locate = (x: number, y: number) => {
      const [pageX, pageY] = transformPoint(state.current.matrix, x, y);
      if (!isDeviceUnit) return [pageX, pageY];
      return transformPoint(state.device.deviceMatrix, pageX * POINTS_PER_INCH, pageY * POINTS_PER_INCH);
    };
    const origin = isLocation ? [0, 0] : locate(0, 0), points = Array.from(xs, (x, i) => locate(x, ys[i]));
    return list([0, 1].map((axis) => doubleVector(Float64Array.from(points, (point) => point[axis] - origin[axis]))));
  },
);

builtin("calcStringMetric", "text", [arg.value], (text) => {
  const { canvas, parameters } = getGridState();
  const metrics = readAnnotations(text).map((annotation, i) => {
    const style = parameters.getFontStyle(i), { ascent, descent } = canvas.extent(annotation, style);
    return { ascent, descent, width: canvas.width(annotation, style) };
  });
  const collect = (name: keyof typeof metrics[0]) => doubleVector(metrics.map((item) => item[name] / POINTS_PER_INCH));
  return namedList({ ascent: collect("ascent"), descent: collect("descent"), width: collect("width") });
});

builtin("computeTicks", "from, to, n", [arg.number, arg.number, arg.int], (from, to, count) => {
  if (!Number.isFinite(from + to)) throw new RError(`non-finite axis extents [GEPretty(${from},${to}, n=${count})]`);
  if (count <= 0) throw new RError(`invalid axis extents [GEPretty(.,.,n=${count})`);
  return doubleVector(from === to ? [from] : ticksOf(tickRange(from, to, count, false), false, [from, to], count));
});
