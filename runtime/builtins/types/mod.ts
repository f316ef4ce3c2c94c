import "./conversion.ts";
import "./identical.ts";
import "./missing_values.ts";
import "./predicates.ts";
import "./s4_flag.ts";
