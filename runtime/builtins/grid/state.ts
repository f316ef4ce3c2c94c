/** Finds grid's state on the active device. */
import { bool, callNamed, list, protect } from "../../api.ts";
import { type GridHost, GridState } from "../../graphics/grid/state.ts";
import { setUnitUpgrader } from "../../graphics/grid/unit_values.ts";
import { type OpenDevice, requireActiveDevice } from "../../graphics/open_devices.ts";

/** evaluate and knitr treat an operation of this name as one that draws nothing, as an empty page does not. */
const PAGE_OPERATION = { name: "palette2", packageName: "grid", functionName: "startPage" };

const host: GridHost = { call: (name, ...args) => callNamed(`grid::${name}`, args), protect };

setUnitUpgrader((x) => host.call("upgradeUnit", x));

const getActiveDevice = (): OpenDevice => requireActiveDevice(() => callNamed("grDevices::openDefaultDevice", []));

function openPage(device: OpenDevice): void {
  device.canvas.newPage(device.traits.background);
  device.restartDisplayList();
  device.record(PAGE_OPERATION, list([bool(true)]));
}

function attachState(device: OpenDevice): GridState {
  if (!device.systemStates.has("grid")) device.systemStates.set("grid", new GridState(device, host));
  return device.systemStates.get("grid") as GridState;
}

/** As in GNU R, any use of grid starts the first page of a device, and otherwise continues on the current page. */
export function getGridState(): GridState {
  const device = getActiveDevice();
  if (device.canvas.pageCount === 0) openPage(device);
  return attachState(device);
}

/** Starts a page with only the root viewport. */
export function startPage(): GridState {
  const device = getActiveDevice(), state = attachState(device);
  openPage(device);
  state.resetViewports();
  return state;
}
