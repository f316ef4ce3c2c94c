/** `options`, `getOption` and `.Options`. */
import * as r from "../../api.ts";
import { arg, builtin, optionTable, RError, type RValue } from "../../api.ts";
import { completeDefaults, setDefaultOptions } from "./defaults.ts";
import { validated } from "./validation.ts";

setDefaultOptions();

function optionNamed(name: string): RValue {
  if (name === "str" || name === "device") completeDefaults();
  return r.getOption(name);
}

function allOptions(): r.List {
  completeDefaults();
  const names = r.asCharacter(r.callNamed("sort", [r.characterVector([...optionTable.keys()])])).data as string[];
  return r.list(names.map(r.getOption), names);
}

/** A single unnamed list stands for the arguments themselves. */
function requestsOf({ values, names }: r.Args): { values: readonly RValue[]; names: readonly r.RString[] | null } {
  const [first] = values;
  if (values.length !== 1 || names?.[0] || (first.type !== "list" && first.type !== "pairlist" && first !== r.NULL)) {
    return { values, names };
  }
  if (first.length > 0 && r.namesOf(first) === null) throw new RError("list argument has no valid names");
  return { values: first.data, names: r.getNameStrings(first) };
}

builtin("options", "...", [arg.dots], (args) => {
  if (args.values.length === 0) {
    const all = allOptions();
    r.setVisible(true);
    return all;
  }
  const { values, names } = requestsOf(args), keys: string[] = [];
  let queried = false;
  const previous = values.map((value, i) => {
    let name = names?.[i] ?? "";
    const isSetting = name !== "";
    if (!isSetting && value.type !== "NULL") {
      if (value.type !== "character" || value.length === 0) throw new RError("invalid argument");
      name = r.stringAt(value, 0) ?? "NA";
      queried = true;
    }
    const old = optionNamed(name);
    if (isSetting) r.setOption(name, validated(name, value));
    keys.push(name);
    return old;
  });
  r.setVisible(queried);
  return r.list(previous, keys);
}, { visibility: "own" });

builtin("getOption", "x, default = NULL", [arg.value, arg.lazy], (name, fallback) => {
  if (name.type !== "character" || name.length !== 1) throw new RError("'x' must be a character string");
  const value = optionNamed(r.stringAt(name, 0) ?? "NA");
  return value.type === "NULL" ? r.forceArgument(fallback) : value;
});

function optionPairs(): RValue {
  completeDefaults();
  return r.pairlist([...optionTable.values()], [...optionTable.keys()]);
}

r.baseEnv.set(
  ".Options",
  new r.ActiveBinding(r.makeClosure(r.NULL, r.makeCall("options", []), r.baseNamespace), optionPairs, () => {
    throw new RError("cannot change value of locked binding for '.Options'");
  }),
);
