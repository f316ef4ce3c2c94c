/** The builtins that query, select and close devices. */
import { arg, bool, builtinsOf, callNamed, characterVector, doubleVector, integer, integerVector } from "../../api.ts";
import { namedList, NULL, RError, type RValue, withClass, withDim, withNames } from "../../api.ts";
import { closeDevice, findAdjacentIndex, getActiveIndex, getOpenDevices } from "../../graphics/open_devices.ts";
import { type OpenDevice, requireActiveDevice, selectDevice } from "../../graphics/open_devices.ts";
import { Device } from "./device.ts";

const builtin = builtinsOf("grDevices");

/** The active device. The default one is opened if there is none. */
export function getActiveDevice(): OpenDevice {
  return requireActiveDevice(() => callNamed("grDevices::openDefaultDevice", []));
}

/** The state of base graphics on the active device. */
export function currentDevice(): Device {
  const owner = getActiveDevice();
  if (!owner.systemStates.has("graphics")) owner.systemStates.set("graphics", new Device(owner));
  return owner.systemStates.get("graphics") as Device;
}

function describeDevice(index: number): RValue {
  return withNames(integer(index + 1), [getOpenDevices()[index]?.traits.name ?? "null device"]);
}

builtin("dev.cur", "", [], () => describeDevice(getActiveIndex()));
builtin("dev.next", "which = dev.cur()", [arg.int], (which) => describeDevice(findAdjacentIndex(which - 1, 1)));
builtin("dev.prev", "which = dev.cur()", [arg.int], (which) => describeDevice(findAdjacentIndex(which - 1, -1)));

builtin("dev.set", "which = dev.next()", [arg.int], (which) => {
  selectDevice(which === 1 ? 0 : getOpenDevices()[which - 1] ? which - 1 : findAdjacentIndex(which - 1, 1));
  getActiveDevice();
  return describeDevice(getActiveIndex());
});

builtin("dev.off", "which = dev.cur()", [arg.int], (which) => {
  if (which === 1) throw new RError("cannot shut down device 1 (the null device)");
  closeDevice(which - 1);
  return describeDevice(getActiveIndex());
});

builtin("deviceNames", "", [], () => characterVector(getOpenDevices().map((device) => device?.traits.name ?? null)));

/** The width and height in points, the device's units per point, and 1 if its y runs down the page. */
builtin("deviceSize", "", [], () => {
  const { canvas: { page }, traits } = getActiveDevice();
  return doubleVector([page.right, page.top, traits.unitsPerPoint, +traits.topDown]);
});

builtin("getCapabilities", "", [], () => {
  const { capabilities, capture } = getActiveDevice().canvas.surface;
  const fields = Object.entries({ ...capabilities, capture: capture !== undefined })
    .map(([name, value]) => [name, typeof value === "boolean" ? bool(value) : characterVector([...value])]);
  return namedList(Object.fromEntries(fields));
});

/** The current page as a `"nativeRaster"`, or `NULL` if the device cannot read its pixels. */
builtin("capturePage", "", [], () => {
  const picture = getActiveDevice().canvas.surface.capture?.();
  if (!picture) return NULL;
  const colors = integerVector(new Int32Array(picture.pixels.slice().buffer));
  return withClass(withDim(colors, [picture.rows, picture.columns]), "nativeRaster");
});
