/** Shared libraries, and calls into them. */
import { builtinsOnDemand } from "../api.ts";
import { onDemand } from "../host/on_demand.ts";

builtinsOnDemand("base", ".C .Fortran", onDemand(import.meta, () => import("./dot_c.ts")));
builtinsOnDemand(
  "base",
  ".Call .External .External2 .callLibR .writeStandardOutput",
  onDemand(import.meta, () => import("./dot_call.ts")),
);
builtinsOnDemand(
  "base",
  "dyn.load dyn.unload is.loaded getLoadedDLLs getNativeSymbolInfo .registeredRoutines",
  onDemand(import.meta, () => import("./loading.ts")),
);
