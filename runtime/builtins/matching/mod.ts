import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import "./duplicates.ts";
import "./match.ts";
import "./sets.ts";

builtinsOnDemand(
  "utils",
  "hashtab is.hashtab numhash typhash gethash sethash remhash maphash clrhash",
  onDemand(import.meta, () => import("./hash_tables.ts")),
);
