import "./construct.ts";
import "./extract.ts";
import "./join.ts";
import "./replace.ts";
import "./stack.ts";
