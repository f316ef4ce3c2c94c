import "./signalling.ts";
import "./handlers.ts";
import "./restarts.ts";
