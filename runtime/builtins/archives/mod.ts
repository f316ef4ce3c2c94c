/** tar and zip archives, loaded on first use. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const load = onDemand(import.meta, () => import("./builtins.ts"));

builtinsOnDemand("utils", "readTarArchive writeArchive zipListing extractZipArchive", load);
