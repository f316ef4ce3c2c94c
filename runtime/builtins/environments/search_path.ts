/** The search path. `attach` and `detach` themselves are in `library/base/search_path.R`. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { assignElements, searchName, searchPath } from "./coercion.ts";

builtin("search", "", [], () => r.characterVector(searchPath().map(searchName)));

function copyOfDatabase(what: RValue): r.Environment {
  const env = r.newEnvironment(r.emptyEnv);
  if (what.type === "environment") {
    for (const name of what.names()) env.set(name, what.binding(name));
  } else if (what.type === "list") {
    const named = what.length === 0 || r.namesOf(what)?.every((name) => name !== "");
    if (!named) throw new RError("all elements of a list must be named");
    assignElements(what, env);
  } else if (what !== r.NULL) throw new RError("'attach' only works for lists, data frames and environments");
  return env;
}

builtin(".attachCopy", "what, pos, name", [arg.value, arg.int, arg.string], (what, pos, name) => {
  const env = r.retain(r.setAttr(copyOfDatabase(what), "name", r.string(name)));
  const path = searchPath();
  const before = path[Math.min(Math.max(pos, 2), path.length) - 2];
  env.setParent(before.parent!);
  before.setParent(env);
  return env;
});

builtin(".detachPosition", "pos", [arg.int], (pos) => {
  const path = searchPath();
  if (pos === path.length) throw new RError('detaching "package:base" is not allowed');
  if (pos < 2 || pos > path.length) throw r.invalidArgument("pos");
  const env = path[pos - 1];
  path[pos - 2].setParent(env.parent!);
  env.setParent(r.baseEnv);
  return env;
});
