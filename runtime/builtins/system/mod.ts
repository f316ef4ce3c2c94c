import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import "./environment_variables.ts";
import "./memory.ts";
import "./process.ts";

builtinsOnDemand("base", "setTimeLimit setSessionTimeLimit", onDemand(import.meta, () => import("./time_limits.ts")));

builtinsOnDemand("base", "memory.profile", onDemand(import.meta, () => import("./memory_profile.ts")));
