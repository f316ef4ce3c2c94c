import "./cat.ts";
import "./object_size.ts";
import "./print_default.ts";
