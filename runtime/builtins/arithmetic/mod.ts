import "./bits.ts";
import "./comparison.ts";
import "./logic.ts";
import "./operators.ts";
