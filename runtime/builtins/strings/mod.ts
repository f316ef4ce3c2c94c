import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import "./abbreviate.ts";
import "./bits.ts";
import "./case.ts";
import "./codes.ts";
import "./encoding.ts";
import "./length.ts";
import "./locale.ts";
import "./paste.ts";
import "./paths.ts";
import "./substring.ts";
import "./wrap.ts";

builtinsOnDemand("base", "iconv iconvlist", onDemand(import.meta, () => import("./iconv.ts")));
builtinsOnDemand("base", ".translations .forgetCatalogues", onDemand(import.meta, () => import("./catalogues.ts")));
