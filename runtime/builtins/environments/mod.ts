import "./bindings.ts";
import "./hierarchy.ts";
import "./listing.ts";
import "./search_path.ts";
import "./variables.ts";
