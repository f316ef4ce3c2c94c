/** The debugger, loaded on first use. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

builtinsOnDemand(
  "base",
  "browser browserText browserCondition browserSetDebug debug debugonce undebug isdebugged debuggingState " +
    ".primTrace .primUntrace",
  onDemand(import.meta, () => import("./builtins.ts")),
);
