import "./binning.ts";
import "./extremes.ts";
import "./group.ts";
import "./margins.ts";
import "./mean.ts";
