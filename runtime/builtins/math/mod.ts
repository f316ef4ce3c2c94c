import "./complex_parts.ts";
import "./cumulative.ts";
import "./group.ts";
import "./special.ts";
