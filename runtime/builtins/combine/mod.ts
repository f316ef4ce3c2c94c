import "./bind.ts";
import "./choose.ts";
import "./concatenate.ts";
import "./differences.ts";
import "./ranges.ts";
import "./repeat.ts";
import "./seq.ts";
import "./split.ts";
