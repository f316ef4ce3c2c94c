/** Lets R code in the tools package call the checker, which is loaded when it first does. */
import { builtinsOnDemand } from "../../runtime/eval/declare.ts";
import { onDemand } from "../../runtime/host/on_demand.ts";

builtinsOnDemand("tools", "checkRules", onDemand(import.meta, () => import("./r_functions.ts")));
