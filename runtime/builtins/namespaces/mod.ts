/** What loading a namespace needs beyond R code. The rest is in `library/base/namespace_*.R`. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

// Bindings are copied as they are, so that importing a name does not fetch its value.
builtin(
  "importIntoEnv",
  "impenv, impnames, expenv, expnames",
  [arg.env, arg.character, arg.env, arg.character],
  (target, targetNames, source, sourceNames) => {
    if (targetNames.length !== sourceNames.length) throw new RError("length of import and export names must match");
    const info = source.get(".__NAMESPACE__.");
    const exports = info?.type === "environment" ? info.get("exports") : undefined;
    r.getStrings(sourceNames).forEach((exported, i) => {
      const renamed = exports?.type === "environment" ? exports.get(exported!) : undefined;
      const name = renamed?.type === "character" ? r.stringAt(renamed, 0)! : exported!;
      const holder = source.where(name);
      if (holder === null) throw new RError(`exported symbol '${name}' has no value`);
      target.set(r.stringAt(targetNames, i)!, holder.binding(name));
    });
    return r.NULL;
  },
  { visibility: "invisible" },
);

// `names %in% names(env)` would work out GNU R's order of all the variables.
builtin(".hasVariables", "env, names", [arg.env, arg.value], (env, names) => {
  return r.logicalVector(r.getStrings(r.asCharacter(names)).map((name) => name !== null && env.has(name)));
});

const home = onDemand(import.meta, () => import("../../host/home.ts"));
let homeFolder: string | undefined;

builtin(".homeFolder", "", [], () => r.string(homeFolder ??= home().homeFolder()));

const librarySearch = onDemand(import.meta, () => import("../../host/library_search.ts"));

builtin(".searchLibraries", "", [], () => {
  const { userLibraries, siteLibraries } = librarySearch().searchLibraries();
  return r.namedList({
    user: r.characterVector(userLibraries),
    site: r.characterVector(siteLibraries),
    default: r.characterVector(librarySearch().listDefaultLibraries()),
  });
});
