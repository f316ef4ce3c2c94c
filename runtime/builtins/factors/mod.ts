import "./cells.ts";
import "./encode.ts";
import "./crossing.ts";
import "./methods.ts";
