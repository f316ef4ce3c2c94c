import "./inspection.ts";
import "./listing.ts";
import "./manipulation.ts";
import "./temporary.ts";
