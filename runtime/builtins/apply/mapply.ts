/** `mapply` and `.mapply`. */
import * as r from "../../api.ts";
import { arg, builtin, type Environment, RError, type RFunction, type RValue } from "../../api.ts";
import { bareStrings, codeFor, Elements, indexCall } from "./callee.ts";
import { simplifyAnswers } from "./simplify.ts";

function longestLength(sources: readonly Elements[]): number {
  let longest = 0;
  for (const { length } of sources) {
    if (length === 0) return 0;
    longest = Math.max(longest, length);
  }
  return longest;
}

function argumentNames(varying: r.ListLike | r.Null, fixed: r.ListLike | r.Null): r.ArgumentNames {
  if (r.namesOf(varying) === null && r.namesOf(fixed) === null) return null;
  return [varying, fixed].flatMap((part) =>
    r.getNameStrings(part)?.map((name) => name ?? "NA") ?? part.data.map(() => "")
  );
}

function mapOver(fn: RFunction, varying: RValue, fixed: RValue, env: Environment): r.List {
  if (fixed.type !== "NULL" && fixed.type !== "list" && fixed.type !== "pairlist") {
    throw new RError("argument 'MoreArgs' of 'mapply' is not a list or pairlist");
  }
  const inputs = r.asList(varying), sources = inputs.data.map((input) => new Elements(input));
  const count = longestLength(sources), width = sources.length;
  // Every call is the same object, `FUN(dots[[1L]][[k]], ...)`, whose subscripts k are updated in place.
  const positions = sources.map(() => r.integer(1));
  const codes = positions.map((position, k) =>
    codeFor(new r.Call(r.symbol("[["), [indexCall("[[", "dots", r.integer(k + 1)), position]))
  );
  const names = argumentNames(inputs, fixed);
  const call = r.retain(new r.Call(fn, [...codes.map((code) => code.expr), ...fixed.data], names));
  const fixedCodes = fixed.data.map((value) =>
    value.type === "symbol" || value.type === "language" ? codeFor(value) : null
  );
  const answers = r.allocVector("list", count);
  for (let i = 0; i < count; i++) {
    const args: r.Argument[] = [];
    for (let k = 0; k < width; k++) {
      const at = i % sources[k].length;
      positions[k].first = at + 1;
      positions[k].store = null;
      args.push(r.forcedPromise(codes[k], sources[k].at(at)));
    }
    for (let k = 0; k < fixedCodes.length; k++) {
      const code = fixedCodes[k];
      args.push(code === null ? fixed.data[k] : r.makePromise(code, env));
    }
    r.setElement(answers, i, r.applyFunction(fn, args, names, call, env));
  }
  if (sources.some(({ length }) => length > 0 && count % length !== 0)) {
    r.warn("longer argument not a multiple of length of shorter");
  }
  return answers;
}

function namesFromFirst(first: RValue, count: number): r.CharacterVector | null {
  const names = first.attrs === null && r.isVector(first) ? r.NULL : r.callNamed("names", [first]);
  const source = names.type === "character" ? names : first.type === "character" ? bareStrings(first) : null;
  if (source === null || source.length === count) return source;
  return r.gather(source, Array.from({ length: count }, (_, i) => i));
}

builtin(
  "mapply",
  "FUN, ..., MoreArgs = NULL, SIMPLIFY = TRUE, USE.NAMES = TRUE",
  [arg.fn, arg.dots, arg.value, arg.value, arg.flag, arg.ownEnv],
  (fn, { values, names }, fixed, simplify, useNames, env) => {
    const varying = r.list(values.slice(), names);
    env.set("dots", varying);
    const answers = mapOver(fn, varying, fixed, env);
    if (useNames && values.length > 0) r.withNames(answers, namesFromFirst(values[0], answers.length));
    return simplifyAnswers(answers, simplify);
  },
);

builtin(".mapply", "FUN, dots, MoreArgs", [arg.fn, arg.value, arg.value, arg.ownEnv], mapOver);
