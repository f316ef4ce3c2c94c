import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import "./binary.ts";
import "./file_connections.ts";
import "./file_encoding.ts";
import "./lines.ts";
import "./memory_connections.ts";
import "./sinks.ts";
import "./state.ts";

builtinsOnDemand(
  "base",
  "socketConnection serverSocket socketAccept socketSelect socketTimeout",
  onDemand(import.meta, () => import("./sockets.ts")),
);
