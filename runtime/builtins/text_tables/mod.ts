/** Tables as text, loaded on first use. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const load = onDemand(import.meta, () => import("./builtins.ts"));

builtinsOnDemand("base", "scan .dcfFields .noteInvalidText", load);
builtinsOnDemand("utils", "count.fields tableHead convertStrings writeTableText", load);
