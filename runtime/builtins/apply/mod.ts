import "./lapply.ts";
import "./mapply.ts";
import "./margins.ts";
import "./rapply.ts";
import "./reduce.ts";
