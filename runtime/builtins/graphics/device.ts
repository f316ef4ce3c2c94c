/** The state of base graphics on a device: its graphical parameters and the coordinate systems that follow from them. */
import { RError } from "../../api.ts";
import type { Canvas, TextStyle } from "../../graphics/canvas.ts";
import { type Color, palette, TRANSPARENT } from "../../graphics/color.ts";
import type { DeviceTraits, OpenDevice } from "../../graphics/open_devices.ts";
import { computeRegions, faultOf, fractionsOf, INITIAL_REGIONS, partOf } from "../../graphics/regions.ts";
import type { Regions, RegionSettings } from "../../graphics/regions.ts";
import type { Box, Pen } from "../../graphics/surface.ts";
import type { TickRange } from "../../graphics/ticks.ts";
import { type ClipRegion, INITIAL_SETTINGS, type Settings } from "./settings.ts";

/** One direction of the user's coordinates. `from` and `to` are logarithms on a log axis. */
export interface Scale {
  readonly log: boolean;
  readonly from: number;
  readonly to: number;
  readonly ticks: TickRange;
}

export const X = 0, Y = 1;
export type Direction = typeof X | typeof Y;

const UNIT_SCALE: Scale = { log: false, from: 0, to: 1, ticks: [0, 1, 5] };

export class Device {
  settings: Settings;
  regionSettings: RegionSettings = INITIAL_REGIONS;
  regions!: Regions;
  scales: [Scale, Scale] = [UNIT_SCALE, UNIT_SCALE];
  /** The part of the figure that the scales span. Changing the margins does not move a plot that is already drawn. */
  #window!: readonly number[];
  /** `par("new")`: the next plot goes over this one. */
  overlay = false;
  hasPlot = false;
  #usable = false;
  /** As in GNU R, the clipping region is set anew only when `xpd` changes or a plot starts. */
  #clippedTo: ClipRegion | null = null;
  readonly canvas: Canvas;
  readonly traits: DeviceTraits;

  constructor(readonly owner: OpenDevice) {
    const traits = this.traits = owner.traits;
    this.canvas = owner.canvas;
    const { background, foreground, pointSize } = traits;
    this.settings = { ...INITIAL_SETTINGS, bg: background, fg: foreground, col: foreground, ps: pointSize };
    this.arrange({});
    this.fitWindow();
  }

  /** The height of a line of text at the device's own size. */
  get characterHeight(): number {
    return 1.2 * this.traits.pointSize;
  }

  arrange(changes: Partial<RegionSettings>): void {
    this.regionSettings = { ...this.regionSettings, ...changes };
    const line = this.settings.mex * this.settings.cex * this.characterHeight;
    this.regions = computeRegions(this.canvas.page, this.regionSettings, line);
  }

  /** Makes the scales span the present plot region. */
  fitWindow(): void {
    this.#window = fractionsOf(this.regions.plot, this.regions.figure);
  }

  get window(): Box {
    return partOf(this.regions.figure, this.#window);
  }

  get startsNewPage(): boolean {
    return !this.hasPlot || !this.overlay && this.regionSettings.figureNumber >= this.regionSettings.layout.count;
  }

  /** Moves on to the next figure, and to a new page after the last. */
  advance(): void {
    const newPage = this.startsNewPage, { figureNumber } = this.regionSettings;
    if (newPage) this.canvas.newPage(this.settings.bg);
    this.hasPlot = true;
    this.arrange({ figureNumber: this.overlay ? figureNumber : newPage ? 1 : figureNumber + 1 });
    this.forgetClip();
    const fault = faultOf(this.canvas.page, this.regions);
    this.#usable = fault === null;
    if (fault) throw new RError(fault);
  }

  /** The parameters and the palette as JSON, for `restore`. */
  serialize(): string {
    const { settings, regionSettings, scales } = this;
    return JSON.stringify(
      { settings, regionSettings, scales, colors: palette.colors },
      (_, value) => typeof value === "number" && !Number.isFinite(value) ? { nonFinite: `${value}` } : value,
    );
  }

  /** Takes the parameters and the palette from the result of `serialize`. The next plot starts a page. */
  restore(json: string): void {
    const { settings, regionSettings, scales, colors } = JSON.parse(
      json,
      (_, value) => value?.nonFinite ? Number(value.nonFinite) : value,
    );
    Object.assign(this, { settings, scales, overlay: false });
    palette.colors = colors;
    this.arrange({ ...regionSettings, figureNumber: regionSettings.layout.count });
  }

  forgetClip(): void {
    this.#clippedTo = null;
  }

  /** Prepares to draw within a region. */
  begin(region: ClipRegion): Canvas {
    if (!this.hasPlot) throw new RError("plot.new has not been called yet");
    if (!this.#usable) throw new RError("invalid graphics state");
    this.overlay = false;
    if (region !== this.#clippedTo) this.canvas.clip(this.boxOf(region));
    this.#clippedTo = region;
    return this.canvas;
  }

  boxOf(region: ClipRegion): Box {
    return region === "device" ? this.canvas.page : this.regions[region];
  }

  #stretch(direction: Direction): [origin: number, slope: number] {
    const { from, to } = this.scales[direction], [start, end] = edgesOf(this.window, direction);
    return [start, (end - start) / 2 / (to / 2 - from / 2)];
  }

  /** From the user's coordinates to points. Values that have no place give NaN or an infinity. */
  toPage(direction: Direction): (value: number) => number {
    const [origin, slope] = this.#stretch(direction), { log, from } = this.scales[direction];
    if (log) return (value) => origin + (Math.log10(value) - from) * slope;
    return (value) => origin + (value / 2 - from / 2) * slope * 2;
  }

  fromPage(direction: Direction): (position: number) => number {
    const [origin, slope] = this.#stretch(direction), { log, from } = this.scales[direction];
    return (position) => log ? 10 ** (from + (position - origin) / slope) : from + (position - origin) / slope;
  }

  /** `cex` is absolute here: callers multiply by `par("cex")` where it applies. */
  textStyle(settings: Settings, cex: number, face: number, color: Color): TextStyle {
    const size = settings.ps * cex;
    return { font: { family: settings.family, face, size }, color, leading: 1.2 * size * settings.lheight };
  }
}

export function edgesOf(box: Box, direction: Direction): [number, number] {
  return direction === X ? [box.left, box.right] : [box.bottom, box.top];
}

/** A blank line type or a width of NA draws no line. */
export function penOf(settings: Settings, color: Color, fill: Color, dashes: string | null, width: number): Pen {
  const { lend: end, ljoin: join, lmitre: mitre } = settings;
  if (dashes === null || !(width >= 0 && width < Infinity)) {
    return { color: TRANSPARENT, fill, width: 1, dashes: "", end, join, mitre };
  }
  return { color, fill, width, dashes, end, join, mitre };
}
