import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import "./order.ts";
import "./sort.ts";

builtinsOnDemand("base", "icuSetCollate icuGetCollate", onDemand(import.meta, () => import("./icu.ts")));
