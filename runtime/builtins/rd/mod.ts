import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const load = onDemand(import.meta, () => import("./functions.ts"));

builtinsOnDemand("tools", "readRd remarksOnRd codeOfExamples textOfRd", load);
builtinsOnDemand("tools", "renderRdAsHtml renderRdAsLatex", onDemand(import.meta, () => import("./renderers.ts")));
