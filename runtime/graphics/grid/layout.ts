/** Divides a viewport into the columns and rows of a `grid.layout`. */
import { fieldOf, firstInteger, type List } from "../../values/mod.ts";
import { numbersOf } from "../arguments.ts";
import { convertTerm, evaluateGrobSize, HEIGHT, type Measure, reduceOperands } from "./conversion.ts";
import { type UnitContext, WIDTH } from "./conversion.ts";
import { X, Y } from "./state.ts";
import { getOperands, getTerm, isArithmeticCode, type Term, toUnit, UNIT_CODES } from "./unit_values.ts";

/** The size of a column or row: inches, or else a share of the remaining space if all its units are null units. */
interface TrackSize {
  readonly inches: number;
  readonly share: number | null;
}

function measureTrack(context: UnitContext, term: Term, measure: Measure): TrackSize {
  const { amount, code } = term;
  if (code === UNIT_CODES.null) return { inches: 0, share: amount };
  if (code === UNIT_CODES.grobwidth || code === UNIT_CODES.grobheight) {
    const { inches, share } = evaluateGrobSize(context.state, term, measureTrack);
    return { inches: amount * inches, share: share === null ? null : amount * share };
  }
  if (!isArithmeticCode(code)) return { inches: convertTerm(context, term, measure, 0), share: null };
  const operands = getOperands(term).map((operand) => measureTrack(context, operand, measure));
  if (operands.every(({ share }) => share !== null)) {
    return { inches: 0, share: amount * reduceOperands(code, operands.map(({ share }) => share!)) };
  }
  return { inches: amount * reduceOperands(code, operands.map(({ inches }) => inches)), share: null };
}

/** The columns or the rows of a layout. */
interface Tracks {
  readonly sizes: readonly TrackSize[];
  readonly isRespected: readonly boolean[];
  /** The inches that the absolute sizes leave. */
  readonly remainder: number;
  readonly totalShare: number;
}

const sumValues = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

function measureTracks(context: UnitContext, layout: List, measure: Measure): Tracks {
  const isColumn = measure.axis === X, unit = toUnit(fieldOf(layout, isColumn ? "widths" : "heights"));
  const rowCount = firstInteger(fieldOf(layout, "nrow")), columnCount = firstInteger(fieldOf(layout, "ncol"));
  const length = isColumn ? columnCount : rowCount, respect = firstInteger(fieldOf(layout, "valid.respect"));
  const isRespected = new Array<boolean>(length).fill(respect === 1);
  if (respect === 2) {
    numbersOf(fieldOf(layout, "respect.mat")).forEach((flag, cell) => {
      if (flag !== 0) isRespected[isColumn ? Math.floor(cell / rowCount) : cell % rowCount] = true;
    });
  }
  const sizes = Array.from({ length }, (_, i) => measureTrack(context, getTerm(unit, i), measure));
  const remainder = context.viewport.size[measure.axis] - sumValues(sizes.map(({ inches }) => inches));
  return { sizes, isRespected, remainder, totalShare: sumValues(sizes.map(({ share }) => share ?? 0)) };
}

/** The inches of each track. A respected share has the same size on both axes, which `other` limits. */
function allocateSpace(tracks: Tracks, other: Tracks): number[] {
  const { sizes, isRespected, remainder, totalShare } = tracks;
  const isLimiting = other.totalShare === 0 || remainder * other.totalShare <= other.remainder * totalShare;
  const limiting = isLimiting ? tracks : other;
  const respectedScale = limiting.totalShare === 0 ? 0 : limiting.remainder / limiting.totalShare;
  const sumShares = (respected: boolean) =>
    sumValues(sizes.map(({ share }, i) => isRespected[i] === respected ? share ?? 0 : 0));
  const freeShare = sumShares(false);
  const freeScale = freeShare > 0 ? Math.max(0, remainder - respectedScale * sumShares(true)) / freeShare : 0;
  return sizes.map(({ inches, share }, i) =>
    share === null ? inches : share * (isRespected[i] ? respectedScale : freeScale)
  );
}

function accumulateEdges(start: number, sizes: readonly number[], direction: 1 | -1): Float64Array {
  const edges = new Float64Array(sizes.length + 1).fill(start);
  sizes.forEach((size, i) => edges[i + 1] = edges[i] + direction * size);
  return edges;
}

/** The locations of the edges of the columns from the left, and of the rows from the top, in inches. */
export function computeLayoutEdges(context: UnitContext, layout: List): [Float64Array, Float64Array] {
  const columns = measureTracks(context, layout, WIDTH), rows = measureTracks(context, layout, HEIGHT);
  const widths = allocateSpace(columns, rows), heights = allocateSpace(rows, columns);
  const justification = numbersOf(fieldOf(layout, "valid.just")), { size } = context.viewport;
  const left = justification[X] * (size[X] - sumValues(widths));
  const top = size[Y] - (1 - justification[Y]) * (size[Y] - sumValues(heights));
  return [accumulateEdges(left, widths, 1), accumulateEdges(top, heights, -1)];
}
