import "./bquote.ts";
import "./calls.ts";
import "./functions.ts";
import "./stopifnot.ts";
