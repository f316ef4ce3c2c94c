import "./format_c.ts";
import "./format_default.ts";
import "./pretty_num.ts";
import "./sprintf.ts";
