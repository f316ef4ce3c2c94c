/** The table of open devices, which base graphics, grid and devices written in C share. */
import { baseEnv, list, NULL, pairlist, RError, retain, type RValue, setAttr, string } from "../values/mod.ts";
import { namedList } from "../values/mod.ts";
import type { Canvas } from "./canvas.ts";
import type { Color } from "./color.ts";
import type { Matrix } from "./definitions.ts";

const MAX_DEVICE_COUNT = 63;

export interface DeviceTraits {
  readonly name: string;
  readonly file: string | null;
  readonly pointSize: number;
  readonly background: Color;
  readonly foreground: Color;
  /** The device's own units per point, and whether its y runs down the page. */
  readonly unitsPerPoint: number;
  readonly topDown: boolean;
  /** Whether every polygon is filled by the even-odd rule. */
  readonly fillsEvenOdd?: boolean;
}

/** How to repeat an operation: a function of a namespace, and the name by which evaluate and knitr classify it. */
export interface Operation {
  readonly name: string;
  readonly packageName: string;
  readonly functionName: string;
}

export class OpenDevice {
  /** The operations of the current page as `recordPlot` returns them, or `null` if recording is off. */
  displayList: RValue[] | null = null;
  /** Above 0 while a recorded operation runs, so that the operations within it are not recorded again. */
  suspensionCount = 0;
  /** The state of each graphics system that has used the device. */
  readonly systemStates = new Map<"graphics" | "grid", object>();

  constructor(readonly canvas: Canvas, readonly traits: DeviceTraits) {}

  get isRecording(): boolean {
    return this.displayList !== null && this.suspensionCount === 0;
  }

  /** From page coordinates to the device's own. */
  get deviceMatrix(): Matrix {
    const { unitsPerPoint: scale, topDown } = this.traits;
    return topDown ? [scale, 0, 0, -scale, 0, scale * this.canvas.page.top] : [scale, 0, 0, scale, 0, 0];
  }

  /** Adds a call of `operation` with the list `args` to the display list, if the device is recording. */
  record({ name, packageName, functionName }: Operation, args: RValue): void {
    if (!this.isRecording) return;
    const routine = namedList({ name: string(name), package: string(packageName), fun: string(functionName) });
    this.displayList!.push(retain(list([NULL, list([routine, args])])));
  }

  /** Empties the display list at the start of a page. */
  restartDisplayList(): void {
    if (this.displayList) this.displayList = [];
  }
}

/** By device number less one. Index 0 is the null device. */
const devices: (OpenDevice | null)[] = [null];
let activeIndex = 0;

export const getOpenDevices = (): readonly (OpenDevice | null)[] => devices;
export const getActiveIndex = (): number => activeIndex;
export const tryGetActiveDevice = (): OpenDevice | null => devices[activeIndex];

/** Updates `.Devices` and `.Device`. The bindings are locked against R code, so their cells are set directly. */
function publishDevices(): void {
  const describe = (device: OpenDevice | null, index: number): RValue => {
    const name = string(device?.traits.name ?? (index === 0 ? "null device" : ""));
    return device?.traits.file ? setAttr(name, "filepath", string(device.traits.file)) : name;
  };
  baseEnv.cell(".Devices")!.value = retain(pairlist(devices.map(describe)));
  baseEnv.cell(".Device")!.value = retain(describe(devices[activeIndex], activeIndex));
}

export function selectDevice(index: number): void {
  activeIndex = index;
  publishDevices();
}

/** The first unused index. Throws if the table is full. */
export function findFreeIndex(): number {
  const index = devices.includes(null, 1) ? devices.indexOf(null, 1) : devices.length;
  if (index >= MAX_DEVICE_COUNT) throw new RError("too many open devices");
  return index;
}

/** Adds `device` and makes it active. `atSessionEnd` registers the handler that closes the devices left open. */
export function addDevice(device: OpenDevice, atSessionEnd: (handler: () => void) => void): void {
  const index = findFreeIndex();
  if (devices.length === 1) atSessionEnd(() => devices.forEach((_, index) => closeDevice(index)));
  devices[index] = device;
  selectDevice(index);
}

/** The index of the next or previous open device, cyclically, or 0 if none is open. */
export function findAdjacentIndex(index: number, step: 1 | -1): number {
  const open = devices.flatMap((device, i) => device ? [i] : []);
  return (step > 0 ? open.find((i) => i > index) ?? open[0] : open.findLast((i) => i < index) ?? open.at(-1)) ?? 0;
}

export function closeDevice(index: number): void {
  const device = devices[index];
  if (!device) return;
  devices[index] = null;
  selectDevice(index === activeIndex ? findAdjacentIndex(index, 1) : activeIndex);
  device.canvas.surface.close();
}

/** The active device. If there is none, `openDefault` is called first. */
export function requireActiveDevice(openDefault: () => void): OpenDevice {
  if (activeIndex === 0) openDefault();
  if (activeIndex === 0) throw new RError('no active device and default getOption("device") is invalid');
  return devices[activeIndex]!;
}
