/** Pushing viewports, and navigating their tree. */
import { fieldOf, firstDouble, firstLogical, firstString, type List, NA_INTEGER, NULL } from "../../values/mod.ts";
import { RError, type RValue, warn } from "../../values/mod.ts";
import { numbersOf } from "../arguments.ts";
import type { ClipRegion } from "../canvas.ts";
import { boxOf } from "../clipping.ts";
import { type Matrix, multiplyMatrices } from "../definitions.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import { radians } from "../surface.ts";
import { convertTerm, HEIGHT, type UnitContext, WIDTH, X_LOCATION, Y_LOCATION } from "./conversion.ts";
import { computeLayoutEdges } from "./layout.ts";
import type { GridState, ViewportNode } from "./state.ts";
import { getTerm, toUnit } from "./unit_values.ts";

const GEOMETRY_FIELDS = [["x", X_LOCATION], ["y", Y_LOCATION], ["width", WIDTH], ["height", HEIGHT]] as const;

/** The left, bottom, width and height of the layout cells `rows` and `columns`. `NULL` selects all. */
export function locateCells({ layoutEdges }: ViewportNode, rows: RValue, columns: RValue): number[] {
  if (!layoutEdges) throw new RError("there is no layout defined");
  const findEdges = (edges: Float64Array, range: RValue, argumentName: string) => {
    const indices = range === NULL ? [1, edges.length - 1] : numbersOf(range);
    const first = indices[0], last = indices[indices.length - 1];
    if (!(first >= 1 && last < edges.length)) throw new RError(`invalid '${argumentName}'`);
    return [edges[first - 1], edges[last]];
  };
  const [top, bottom] = findEdges(layoutEdges[1], rows, "layout.pos.row");
  const [left, right] = findEdges(layoutEdges[0], columns, "layout.pos.col");
  return [left, bottom, right - left, top - bottom];
}

/** The location and size of a viewport within its parent, followed by its justification. */
function locateViewport(context: UnitContext, parent: ViewportNode, description: List): number[] {
  const rows = fieldOf(description, "valid.pos.row"), columns = fieldOf(description, "valid.pos.col");
  if (parent.layoutEdges && (rows !== NULL || columns !== NULL)) return [...locateCells(parent, rows, columns), 0, 0];
  const geometry = GEOMETRY_FIELDS.map(([name, measure]) =>
    convertTerm(context, getTerm(toUnit(fieldOf(description, name)), 0), measure, 0)
  );
  return [...geometry, ...numbersOf(fieldOf(description, "valid.just"))];
}

function findClipRegion(state: GridState, node: ViewportNode, clip: RValue): ClipRegion {
  const setting = clip.type === "logical" ? firstLogical(clip) : 0;
  if (setting === NA_INTEGER) return null;
  if (setting === 0) return state.current.clip;
  if (node.rotation % 360 !== 0) {
    warn("cannot clip to rotated viewport");
    return state.current.clip;
  }
  const [left, bottom] = [node.matrix[4], node.matrix[5]], [width, height] = node.size;
  const [x0, y0, x1, y1] = [left, bottom, left + width, bottom + height].map((inches) => inches * POINTS_PER_INCH);
  return boxOf(x0, y0, x1, y1);
}

/** Pushes the R viewport `description`. A clipping path, a mask or a pattern fill is left to the caller. */
export function pushViewport(state: GridState, description: List): void {
  const parent = state.current, outerParameters = state.parameters;
  const parameters = outerParameters.inherit(fieldOf(description, "gp"));
  const context = { state, viewport: parent, parameters: outerParameters };
  const [x, y, width, height, hjust, vjust] = locateViewport(context, parent, description);
  if (!Number.isFinite(x + y + width + height)) throw new RError("non-finite location and/or size for viewport");
  const angle = firstDouble(fieldOf(description, "angle")), cos = Math.cos(radians(angle));
  const sin = Math.sin(radians(angle)), justification: Matrix = [1, 0, 0, 1, -hjust * width, -vjust * height];
  const mask = fieldOf(description, "mask"), layout = fieldOf(description, "layout");
  const node: ViewportNode = {
    description,
    name: firstString(fieldOf(description, "name")) ?? "NA",
    parent,
    children: new Map(),
    matrix: multiplyMatrices(multiplyMatrices(justification, [cos, sin, -sin, cos, x, y]), parent.matrix),
    rotation: parent.rotation + angle,
    size: [width, height],
    scales: [numbersOf(fieldOf(description, "xscale")), numbersOf(fieldOf(description, "yscale"))],
    outerParameters,
    parameters,
    clip: null,
    mask: mask.type === "logical" && firstLogical(mask) === 0 ? null : parent.mask,
    layoutEdges: null,
  };
  if (layout.type === "list") {
    // Grobs in the layout's units are measured with the new parameters.
    node.layoutEdges = state.runInScope(() => {
      state.parameters = parameters;
      return computeLayoutEdges({ state, viewport: node, parameters }, layout);
    });
  }
  node.clip = findClipRegion(state, node, fieldOf(description, "clip"));
  parent.children.set(node.name, node);
  state.select(node, parameters);
}

/** Moves `count` viewports towards the root, and returns the names of those left, from the top down. */
export function leaveViewports(state: GridState, count: number, isPop: boolean): string[] {
  const left: ViewportNode[] = [];
  for (let node = state.current; left.length < count; node = node.parent!) {
    if (node.parent === null) {
      const action = isPop ? "pop the" : "navigate up past the";
      throw new RError(`cannot ${action} top-level viewport ('grid' and 'graphics' output mixed?)`);
    }
    left.unshift(node);
  }
  if (count === 0) return [];
  const [{ parent, name, outerParameters }] = left;
  if (isPop) parent!.children.delete(name);
  state.select(parent!, outerParameters);
  return left.map((node) => node.name);
}

/** The viewports from below `ancestor` down to `node`. */
export function listLineage(node: ViewportNode, ancestor: ViewportNode): ViewportNode[] {
  const lineage: ViewportNode[] = [];
  for (; node !== ancestor; node = node.parent!) lineage.unshift(node);
  return lineage;
}

function followPath(node: ViewportNode | undefined, path: readonly string[]): ViewportNode | undefined {
  for (const name of path) node = node?.children.get(name);
  return node;
}

function searchPath(node: ViewportNode, path: readonly string[]): ViewportNode | undefined {
  let found = followPath(node, path);
  if (found || node.children.size === 0) return found;
  for (const name of [...node.children.keys()].sort()) {
    if ((found = searchPath(node.children.get(name)!, path))) break;
  }
  return found;
}

/** Moves down to the viewport at `path`, which must start at a child if `isStrict`. Returns the names passed. */
export function descendToViewport(state: GridState, path: readonly string[], isStrict: boolean): string[] {
  const start = state.current, node = (isStrict ? followPath : searchPath)(start, path);
  if (!node) throw new RError(`Viewport '${path.at(-1)}' was not found`);
  state.select(node, node.parameters);
  return listLineage(node, start).map(({ name }) => name);
}
