/** What the graphics engine in `libR.so` asks of the runtime. The drawing layer loads on the first request. */
import { onDemand } from "../../host/on_demand.ts";
import type { Operation } from "./calls.ts";

const loadEngine = onDemand(import.meta, () => import("./graphics_engine.ts"));

export const DEVICE_OPERATIONS: Record<string, Operation> = {
  addDevice: (description) => loadEngine().addPackageDevice(description),
  describeDevice: (index) => loadEngine().describeDevice(index),
  measureText: (index, text, family) => loadEngine().measureText(index, text, family),
  convertColor: (colors) => loadEngine().convertColor(colors),
  nameColor: () => loadEngine().nameColor(),
};
