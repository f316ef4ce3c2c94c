/** Converts units to inches and back, within a viewport. */
import { asCharacter, double, lengthOf, RError, type RValue, string, stringAt } from "../../values/mod.ts";
import type { Annotation } from "../canvas.ts";
import { invertMatrix, multiplyMatrices, transformPoint } from "../definitions.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import type { Parameters } from "./parameters.ts";
import { type Axis, type GridState, type ViewportNode, X, Y } from "./state.ts";
import { getOperands, getSimpleCode, getTerm, isArithmeticCode, isGrobCode, isStringCode } from "./unit_values.ts";
import { type Term, toUnit, type Unit, UNIT_CODES } from "./unit_values.ts";

/** What the meaning of a unit depends on. */
export interface UnitContext {
  readonly state: GridState;
  readonly viewport: Pick<ViewportNode, "size" | "scales">;
  readonly parameters: Parameters;
}

/** A location and a dimension differ only in native units, whose scale need not start at 0. */
export interface Measure {
  readonly axis: Axis;
  readonly isLocation: boolean;
}

export const X_LOCATION: Measure = { axis: X, isLocation: true }, Y_LOCATION: Measure = { axis: Y, isLocation: true };
export const WIDTH: Measure = { axis: X, isLocation: false }, HEIGHT: Measure = { axis: Y, isLocation: false };

const UNITS_PER_INCH: Readonly<Record<number, number | undefined>> = {
  [UNIT_CODES.cm]: 2.54,
  [UNIT_CODES.inches]: 1,
  [UNIT_CODES.mm]: 25.4,
  [UNIT_CODES.points]: 72.27,
  [UNIT_CODES.picas]: 72.27 / 12,
  [UNIT_CODES.bigpts]: 72,
  [UNIT_CODES.dida]: 72.27 * 1157 / 1238,
  [UNIT_CODES.cicero]: 72.27 * 1157 / 1238 / 12,
  [UNIT_CODES.scaledpts]: 72.27 * 65536,
};

const DETAILS_FUNCTIONS: Readonly<Record<number, string>> = {
  [UNIT_CODES.grobwidth]: "widthDetails",
  [UNIT_CODES.grobheight]: "heightDetails",
  [UNIT_CODES.grobascent]: "ascentDetails",
  [UNIT_CODES.grobdescent]: "descentDetails",
};

export function getCurrentContext(state: GridState): UnitContext {
  return { state, viewport: state.current, parameters: state.parameters };
}

/** Converts an amount of a unit without data. `index` selects the font size. */
function convertAmount(context: UnitContext, amount: number, code: number, measure: Measure, index: number): number {
  const { viewport: { size, scales }, parameters } = context, { axis } = measure;
  switch (code) {
    case UNIT_CODES.npc:
      return amount * size[axis];
    case UNIT_CODES.native: {
      const from = scales[axis][0], to = scales[axis][1];
      return (measure.isLocation ? amount - from : amount) / (to - from) * size[axis];
    }
    case UNIT_CODES.snpc:
      return amount * Math.min(size[X], size[Y]);
    case UNIT_CODES.null:
      return 0;
    case UNIT_CODES.lines:
    case UNIT_CODES.mylines:
      return amount * parameters.getLineHeight(index) / POINTS_PER_INCH;
    case UNIT_CODES.char:
    case UNIT_CODES.mychar:
      return amount * parameters.getFontSize(index) / POINTS_PER_INCH;
  }
  const unitsPerInch = UNITS_PER_INCH[code];
  if (unitsPerInch === undefined) throw new RError("invalid unit or unit not yet implemented");
  return amount / unitsPerInch;
}

function readAnnotation(data: RValue): Annotation {
  if (lengthOf(data) === 0) return "";
  if (data.type === "expression") return data.data[0];
  return data.type === "language" || data.type === "symbol" ? data : stringAt(asCharacter(data), 0) ?? "NA";
}

function measureString({ state: { canvas }, parameters }: UnitContext, { data, code }: Term, index: number): number {
  const annotation = readAnnotation(data), style = parameters.getFontStyle(index);
  if (code === UNIT_CODES.strascent) return canvas.extent(annotation, style).ascent;
  if (code === UNIT_CODES.strdescent) return canvas.extent(annotation, style).descent;
  const isWidth = code === UNIT_CODES.strwidth || code === UNIT_CODES.mystrwidth;
  return isWidth ? canvas.width(annotation, style) : canvas.height(annotation, style);
}

/** Calls `inspect` with the grob of a unit, in the viewports and with the parameters that it is drawn with. */
function inspectGrob<T>(state: GridState, data: RValue, inspect: (grob: RValue) => T): T {
  return state.runInScope(() => {
    const grob = state.host.call("enterMeasuredGrob", data), result = inspect(grob);
    state.host.call("postDraw", grob);
    return result;
  });
}

/** Calls `evaluate` with the size that the grob of `term` reports, within the grob's context. */
export function evaluateGrobSize<T>(
  state: GridState,
  { data, code }: Term,
  evaluate: (context: UnitContext, size: Term, measure: Measure) => T,
): T {
  return inspectGrob(state, data, (grob) => {
    const size = getTerm(toUnit(state.host.call("callDetails", string(DETAILS_FUNCTIONS[code]), grob)), 0);
    return evaluate(getCurrentContext(state), size, code === UNIT_CODES.grobwidth ? WIDTH : HEIGHT);
  });
}

function locateGrobEdge(state: GridState, { amount: angle, data, code }: Term): number {
  const toViewport = invertMatrix(state.current.matrix);
  return inspectGrob(state, data, (grob) => {
    const [x, y] = [X_LOCATION, Y_LOCATION].map((measure) => {
      const generic = string(measure.axis === X ? "xDetails" : "yDetails");
      const location = toUnit(state.host.call("callDetails", generic, grob, double(angle)));
      return convertTerm(getCurrentContext(state), getTerm(location, 0), measure, 0);
    });
    return transformPoint(multiplyMatrices(state.current.matrix, toViewport), x, y)[code === UNIT_CODES.grobx ? X : Y];
  });
}

export function reduceOperands(code: number, values: readonly number[]): number {
  if (code === UNIT_CODES.sum) return values.reduce((sum, value) => sum + value, 0);
  return values.reduce((a, b) => code === UNIT_CODES.min ? Math.min(a, b) : Math.max(a, b), values[0] ?? 0);
}

/** `term` in inches. `index` selects among the vectors of parameters. */
export function convertTerm(context: UnitContext, term: Term, measure: Measure, index: number): number {
  const { amount, code } = term;
  if (isArithmeticCode(code)) {
    return amount * reduceOperands(code, getOperands(term).map((part) => convertTerm(context, part, measure, index)));
  }
  if (isStringCode(code)) return amount * measureString(context, term, index) / POINTS_PER_INCH;
  if (!isGrobCode(code)) return convertAmount(context, amount, code, measure, index);
  if (code === UNIT_CODES.grobx || code === UNIT_CODES.groby) return locateGrobEdge(context.state, term);
  return amount * evaluateGrobSize(context.state, term, (inner, size, along) => convertTerm(inner, size, along, 0));
}

/** The first `count` values of `unit`, which is recycled, in inches. */
export function convertToInches(context: UnitContext, unit: Unit, measure: Measure, count = unit.length): Float64Array {
  const inches = new Float64Array(count);
  if (unit.type === "double" && unit.length > 0) {
    const amounts = unit.data, code = getSimpleCode(unit);
    for (let i = 0; i < count; i++) inches[i] = convertAmount(context, amounts[i % amounts.length], code, measure, i);
  } else {
    for (let i = 0; i < count; i++) inches[i] = convertTerm(context, getTerm(unit, i), measure, i);
  }
  return inches;
}

/** A length in inches as an amount of the unit `code`. */
export function convertFromInches(
  context: UnitContext,
  inches: number,
  code: number,
  measure: Measure,
  index: number,
): number {
  const { size, scales } = context.viewport, { axis } = measure;
  if (code === UNIT_CODES.npc || code === UNIT_CODES.native) {
    if (Math.abs(size[axis]) < 1e-7 && inches !== 0) throw new RError("Viewport has zero dimension(s)");
    const fraction = inches === 0 ? 0 : inches / size[axis], from = scales[axis][0];
    return code === UNIT_CODES.npc ? fraction : (measure.isLocation ? from : 0) + fraction * (scales[axis][1] - from);
  }
  if (code === UNIT_CODES.lines) return inches * POINTS_PER_INCH / context.parameters.getLineHeight(index);
  if (code === UNIT_CODES.char) return inches * POINTS_PER_INCH / context.parameters.getFontSize(index);
  const unitsPerInch = UNITS_PER_INCH[code];
  if (unitsPerInch === undefined) throw new RError("invalid unit or unit not yet implemented");
  return inches * unitsPerInch;
}

/** Converts `unit` to the units `codes`, which are recycled. */
export function convertUnit(
  context: UnitContext,
  unit: Unit,
  codes: number[],
  from: Measure,
  to: Measure,
): Float64Array {
  const isRelative = (code: number) => code === UNIT_CODES.npc || code === UNIT_CODES.native;
  // Between npc and native the size cancels, so a viewport without width or height is given one.
  const hasNoSize = from.axis === to.axis && Math.abs(context.viewport.size[from.axis]) < 1e-7;
  if (hasNoSize && unit.type === "double" && isRelative(getSimpleCode(unit)) && codes.every(isRelative)) {
    context = { ...context, viewport: { size: [1, 1], scales: context.viewport.scales } };
  }
  return convertToInches(context, unit, from)
    .map((inches, i) => convertFromInches(context, inches, codes[i % codes.length], to, i));
}
