/** `print.default` and `prmatrix`. */
import * as r from "../../api.ts";
import { arg, builtin, invalidArgument, RError, type RValue } from "../../api.ts";
import { matrixText } from "./arrays.ts";
import { atomicGrid } from "./grids.ts";
import { defaultSettings, type PrintSettings } from "./settings.ts";
import { printByMethod, printPlain } from "./values.ts";

const SETTING_NAMES = ["digits", "quote", "na.print", "print.gap", "right", "max", "width", "useSource"] as const;
type Given = { [Name in typeof SETTING_NAMES[number]]?: RValue };

function whole(value: RValue | undefined, fallback: number, least: number, most: number, problem: string): number {
  if (value === undefined || value.type === "NULL") return fallback;
  const number = r.firstInteger(value);
  if (number < least || number > most) throw new RError(problem.replace("%d", String(number)));
  return number;
}

function flag(value: RValue | undefined, fallback: boolean, name: string): boolean {
  return value === undefined ? fallback : arg.flag.coerce!(value, name);
}

function naText(value: RValue | undefined): string | null {
  if (value === undefined || value.type === "NULL") return null;
  if (value.type !== "character" || value.length !== 1) throw new RError("invalid 'na.print' specification");
  return r.stringAt(value, 0) ?? "NA";
}

function settingsFrom(given: Given, env: r.Environment, forwarded: r.Args): PrintSettings {
  const defaults = defaultSettings(env), quote = flag(given.quote, true, "quote"), na = naText(given["na.print"]);
  return {
    ...defaults,
    digits: whole(given.digits, defaults.digits, 1, 22, "invalid printing digits %d"),
    na: na ?? "NA",
    quote,
    naString: na ?? (quote ? "NA" : "<NA>"),
    gap: whole(given["print.gap"], 1, 0, Infinity, "'gap' must be non-negative integer"),
    right: flag(given.right, false, "right"),
    max: whole(given.max, defaults.max, 0, Infinity, invalidArgument("max").message),
    width: whole(given.width, defaults.width, 10, 10000, "invalid printing width"),
    useSource: flag(given.useSource, true, "useSource"),
    forwarded,
  };
}

const setting = arg.optional(arg.value);

builtin(
  "print.default",
  "x, digits = NULL, quote = TRUE, na.print = NULL, print.gap = NULL, right = FALSE, max = NULL, width = NULL, " +
    "useSource = TRUE, ...",
  [arg.value, setting, setting, setting, setting, setting, setting, setting, setting, arg.dots, arg.callerEnv],
  (x, digits, quote, naPrint, gap, right, max, width, useSource, dots, env) => {
    const given: Given = { digits, quote, "na.print": naPrint, "print.gap": gap, right, max, width, useSource };
    const supplied = SETTING_NAMES.filter((name) => given[name] !== undefined);
    const forwarded = {
      values: [...supplied.map((name) => given[name]!), ...dots.values],
      names: [...supplied, ...dots.names ?? dots.values.map(() => "")],
    };
    if (forwarded.values.length > 0) printPlain(x, "", settingsFrom(given, env, forwarded));
    else if (r.isS4(x) && r.isObject(x)) printByMethod(x, env, forwarded);
    else printPlain(x, "", defaultSettings(env));
    return x;
  },
  { visibility: "invisible" },
);

builtin(
  "prmatrix",
  "x, rowlab = dn[[1]], collab = dn[[2]], quote = TRUE, right = FALSE, na.print = NULL, ...",
  [arg.value, setting, setting, setting, setting, setting, arg.ignoredDots, arg.callerEnv],
  (value, rowLabels, columnLabels, quote, right, naPrint, _dots, env) => {
    const x = r.callNamed("as.matrix", [value]), dim = r.dimOf(x);
    if (!r.isAtomic(x) || dim === null) throw new RError("invalid matrix labels");
    const axes = [rowLabels, columnLabels].map((given, i) => {
      const labels = r.getStrings(r.asCharacter(given ?? r.dimnamesOf(x)?.data[i] ?? r.NULL));
      if (labels.length > 0 && labels.length < dim[i]) throw new RError(`too few ${["row", "column"][i]} labels`);
      return { extent: dim[i], labels: labels.length === 0 ? null : labels.slice(0, dim[i]), title: null };
    });
    const settings = settingsFrom({ quote, right, "na.print": naPrint }, env, { values: [], names: null });
    r.writeOutput(matrixText(atomicGrid(x, settings), axes, settings));
    return x;
  },
  { visibility: "invisible" },
);
