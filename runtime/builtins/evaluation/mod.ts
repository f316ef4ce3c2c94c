import "./syntax.ts";
import "./promises.ts";
import "./eval.ts";
import "./frames.ts";
import "./match.ts";
import "./dispatch.ts";
import "./packages.ts";
import "./top_level.ts";
