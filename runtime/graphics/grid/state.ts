/** The state of grid on one device: the viewport tree, the parameters in force and grid's display list. */
import { type List, NULL, type RValue } from "../../values/mod.ts";
import type { Canvas, ClipRegion } from "../canvas.ts";
import { IDENTITY_MATRIX, type Mask, type Matrix } from "../definitions.ts";
import type { OpenDevice } from "../open_devices.ts";
import { POINTS_PER_INCH } from "../regions.ts";
import type { Path } from "../surface.ts";
import { Parameters } from "./parameters.ts";

export const X = 0, Y = 1;
export type Axis = typeof X | typeof Y;

/** A pushed viewport. Lengths are in inches. */
export interface ViewportNode {
  /** The R object, or `null` for the root. */
  readonly description: List | null;
  readonly name: string;
  readonly parent: ViewportNode | null;
  readonly children: Map<string, ViewportNode>;
  /** From the viewport's bottom left corner to the page's. */
  readonly matrix: Matrix;
  readonly rotation: number;
  readonly size: readonly [width: number, height: number];
  readonly scales: readonly [x: ArrayLike<number>, y: ArrayLike<number>];
  /** The parameters in force when the viewport was pushed, which return when it is left. */
  readonly outerParameters: Parameters;
  parameters: Parameters;
  clip: ClipRegion;
  mask: Mask | null;
  /** The edges of the layout's columns from the left and of its rows from the top, as locations. */
  layoutEdges: readonly [columns: Float64Array, rows: Float64Array] | null;
}

/** What the layers above provide: calls of grid's R functions, and clean-up that respects R's handlers. */
export interface GridHost {
  call(functionName: string, ...args: RValue[]): RValue;
  protect<T>(body: () => T, cleanup: () => void): T;
}

export class GridState {
  readonly canvas: Canvas;
  root!: ViewportNode;
  current!: ViewportNode;
  parameters!: Parameters;
  displayList: RValue[] = [];
  isDisplayListOn = true;
  isEngineListOn = true;
  /** Above 0 while a grob is drawn or measured. Nothing is recorded then. */
  scopeDepth = 0;
  /** The gTrees being drawn, outermost first. A unit that names a grob searches them. */
  readonly enclosingTrees: RValue[] = [];
  /** Where `grid.move.to` or `grid.line.to` ended, in page coordinates. */
  lastLocation: Path = [0, 0];
  /** The R list of the groups that `grid.define` has named. */
  groups: RValue = NULL;

  constructor(readonly device: OpenDevice, readonly host: GridHost) {
    this.canvas = device.canvas;
    this.resetViewports();
  }

  resetViewports(): void {
    const { traits } = this.device, { right, top } = this.canvas.page, scale = traits.unitsPerPoint;
    const parameters = this.parameters = Parameters.createInitial(traits);
    this.root = {
      description: null,
      name: "ROOT",
      parent: null,
      children: new Map(),
      matrix: IDENTITY_MATRIX,
      rotation: 0,
      size: [right / POINTS_PER_INCH, top / POINTS_PER_INCH],
      scales: [[0, right * scale], traits.topDown ? [top * scale, 0] : [0, top * scale]],
      outerParameters: parameters,
      parameters,
      clip: null,
      mask: null,
      layoutEdges: null,
    };
    this.select(this.root, parameters);
  }

  /** Makes `node` the current viewport, with its clipping region and mask. */
  select(node: ViewportNode, parameters: Parameters): void {
    this.current = node;
    this.parameters = parameters;
    this.canvas.clip(node.clip);
    this.canvas.mask = node.mask;
  }

  /** Runs `body` with recording suspended, and restores the parameters afterwards. */
  runInScope<T>(body: () => T): T {
    const { parameters, device, enclosingTrees } = this, treeCount = enclosingTrees.length;
    this.scopeDepth++;
    device.suspensionCount++;
    return this.host.protect(body, () => {
      this.scopeDepth--;
      device.suspensionCount--;
      this.parameters = parameters;
      enclosingTrees.length = treeCount;
    });
  }

  /** From inches in the current viewport to page coordinates. */
  toPage(path: Path): number[] {
    const [a, b, c, d, e, f] = this.current.matrix, result = new Array<number>(path.length);
    for (let i = 0; i < path.length; i += 2) {
      result[i] = (a * path[i] + c * path[i + 1] + e) * POINTS_PER_INCH;
      result[i + 1] = (b * path[i] + d * path[i + 1] + f) * POINTS_PER_INCH;
    }
    return result;
  }
}
