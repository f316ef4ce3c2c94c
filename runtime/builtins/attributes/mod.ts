import "./classes.ts";
import "./general.ts";
import "./row_names.ts";
import "./shape.ts";
