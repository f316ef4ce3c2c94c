import "./distributions.ts";
import "./kinds.ts";
import "./sample.ts";
