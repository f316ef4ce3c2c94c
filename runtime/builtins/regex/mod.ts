import "./approximate.ts";
import "./edit_distance.ts";
import "./grep.ts";
import "./positions.ts";
import "./regmatches.ts";
import "./split.ts";
import "./substitute.ts";
