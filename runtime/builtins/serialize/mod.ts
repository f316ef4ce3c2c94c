/** Serialization, loaded on first use. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const load = onDemand(import.meta, () => import("./builtins.ts"));

builtinsOnDemand("base", "serialize unserialize readRDS infoRDS saveRDS load .saveVariables", load);
builtinsOnDemand("base", "lazyLoadDBfetch .lazyLoadDBflush .lazyLoadDBentry .bindLazily", load);
builtinsOnDemand("base", ".variablesAsList .bindVariables", load);
