import "./construct.ts";
import "./diagonal.ts";
import "./drop.ts";
import "./permute.ts";
import "./row_maxima.ts";
