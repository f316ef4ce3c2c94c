import "./deparse.ts";
import "./names.ts";
import "./parse.ts";
