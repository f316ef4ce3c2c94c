/** `match.arg`, `match.call` and `match.fun`. */
import * as v from "../../api.ts";
import { arg, builtin, type Environment, MISSING_ARG, NULL, RError, type RValue } from "../../api.ts";
import { nodeFor } from "../../eval/build.ts";
import { findDots, matchFunction, missingArgumentError } from "../../eval/lookup.ts";
import { TO_DOTS } from "../../eval/matching.ts";
import { constantDefault } from "../../eval/natives.ts";
import { isSelfEvaluating, scopeOf } from "../../eval/scope.ts";
import { frameOf, state, TOP_LEVEL } from "../../eval/stack.ts";
import { deparseLine } from "../../syntax/mod.ts";
import { frameAt, parentFrame, parentNumber } from "./frames.ts";

const optional = arg.optional(arg.value);
const constantChoices = new WeakMap<RValue, RValue | null>();

/** The frame of the function that called the running builtin, as `sys.parent()` finds it. */
function callingFrame() {
  const number = parentNumber(state.frame);
  return number === 0 ? TOP_LEVEL : frameAt(number, state.frame);
}

function defaultOf(formal: RValue, caller: Environment): RValue {
  const { fn } = callingFrame(), signature = fn?.type === "closure" ? scopeOf(fn).signature : null;
  const expr = signature
    ?.defaults[signature.names.indexOf(formal.type === "symbol" ? formal.name : deparseLine(formal))];
  if (expr === undefined) return NULL;
  if (!constantChoices.has(expr)) constantChoices.set(expr, constantDefault(expr));
  return constantChoices.get(expr) ?? nodeFor(expr).eval(caller);
}

function choicePosition(given: v.RString, choices: readonly v.RString[]): number {
  const exact = given === "" ? -1 : choices.indexOf(given);
  if (exact >= 0 || !given) return exact;
  const starts = (choice: v.RString) => choice?.startsWith(given) === true, first = choices.findIndex(starts);
  return first === choices.findLastIndex(starts) ? first : -1;
}

builtin(
  "match.arg",
  "arg, choices, several.ok = FALSE",
  [arg.lazy, optional, arg.flag, arg.callerEnv],
  (argument, supplied, severalOk, caller) => {
    if (argument === MISSING_ARG) throw missingArgumentError("arg");
    const choices = supplied ?? defaultOf(v.expressionOf(argument), caller), given = v.forceArgument(argument);
    const pick = (positions: number[]) =>
      choices.type === "character" && choices.attrs === null
        ? positions.length === 1 && choices.length > 0
          ? v.elementAt(choices, positions[0])
          : v.gather(choices, positions)
        : v.callNamed("[", [choices, v.integerVector(positions.map((position) => position + 1))]);
    if (given === NULL) return pick([0]);
    if (given.type !== "character") throw new RError("'arg' must be NULL or a character vector");
    const texts = v.getStrings(v.asCharacter(choices));
    if (!severalOk) {
      const isAll = choices.type === "character" && given.length === texts.length &&
        v.getStrings(given).every((text, i) => text === texts[i]);
      if (isAll) return pick([0]);
      if (given.length !== 1) throw new RError("'arg' must be of length 1");
    } else if (given.length === 0) throw new RError("'arg' must be of length >= 1");
    const positions = v.getStrings(given).map((text) => choicePosition(text, texts)).filter((position) =>
      position >= 0
    );
    if (positions.length > 0) return pick(positions);
    const distinct = v.characterVector([...new Set(texts)].filter((text) => text !== ""));
    const shown = v.asCharacter(v.callNamed("dQuote", [distinct])).data;
    throw new RError(`'arg' should be ${shown.length === 1 ? "" : "one of "}${shown.join(", ")}`);
  },
);

/** The call with `...` replaced by what it holds in `env`: constants as they are, the rest as `..1` and so on. */
function withDotsSpelled(call: v.Call, env: () => Environment): v.Call {
  const at = call.args.indexOf(v.DOTS_SYMBOL);
  if (at < 0) return call;
  const { items, names } = findDots(env()) ?? v.NO_DOTS;
  const spelled = items.map(v.expressionOf).map((expr, i) =>
    isSelfEvaluating(expr) || expr === MISSING_ARG ? expr : v.symbol(`..${i + 1}`)
  );
  const allNames = (call.names ?? call.args.map(() => "")).toSpliced(at, 1, ...names ?? items.map(() => ""));
  return new v.Call(call.fn, call.args.toSpliced(at, 1, ...spelled), allNames);
}

function matchCall(definition: v.Closure, call: v.Call, expandsDots: boolean): v.Call {
  const { signature } = scopeOf(definition), plan = signature.planFor(call.args.length, call.names);
  if (plan.isIrregular) plan.complain(call.args, state.frame.call);
  const args: RValue[] = [], names: string[] = [];
  signature.names.forEach((name, position) => {
    if (position === signature.dotsAt) {
      const extra = call.args.filter((_, i) => plan.targets[i] === TO_DOTS);
      if (extra.length === 0) return;
      args.push(...expandsDots ? extra : [v.pairlist(extra, plan.dotsNames)]);
      names.push(...expandsDots ? plan.dotsNames ?? extra.map(() => "") : ["..."]);
    } else if ((call.args[plan.targets.indexOf(position)] ?? MISSING_ARG) !== MISSING_ARG) {
      args.push(call.args[plan.targets.indexOf(position)]);
      names.push(name);
    }
  });
  return v.makeCall(call.fn, args, names);
}

builtin(
  "match.call",
  "definition = sys.function(sys.parent()), call = sys.call(sys.parent()), expand.dots = TRUE, envir = parent.frame(2L)",
  [optional, optional, arg.flag, optional, arg.callerEnv],
  (definition, given, expandsDots, envir, caller) => {
    const frame = callingFrame(), fn = definition === undefined || definition === NULL ? frame.fn : definition;
    if (fn === null) throw new RError("match.call() was called from outside a function");
    const call = given?.type === "expression" ? given.data[0] : given ?? (frame === TOP_LEVEL ? NULL : frame.call);
    if (call?.type !== "language") throw v.invalidArgument("call");
    if (fn.type !== "closure") throw v.invalidArgument("definition");
    if (envir !== undefined && envir.type !== "environment") throw new RError("'envir' must be an environment");
    return matchCall(fn, withDotsSpelled(call, () => envir ?? parentFrame(1, caller)), expandsDots);
  },
);

builtin("match.fun", "FUN, descend = TRUE", [arg.lazy, arg.flag, arg.callerEnv], (argument, descends, caller) => {
  if (argument === MISSING_ARG) throw missingArgumentError("FUN");
  const value = v.forceArgument(argument);
  if (v.isFunction(value)) return value;
  const written = v.expressionOf(argument), passed = written.type === "symbol" ? caller.binding(written.name) : written;
  const expr = passed.type === "promise" ? passed.expr : value, env = frameOf(caller).callerEnv;
  if (descends) return matchFunction(value, "FUN", expr, env);
  const isName = value.type === "character" || value.type === "symbol";
  const name = isName ? v.firstString(value) ?? "NA" : deparseLine(passed.type === "promise" ? expr : written),
    found = env.lookup(name);
  if (found === undefined) throw new RError(`object '${name}' not found`);
  if (!v.isFunction(found)) throw new RError(`found non-function '${name}'`);
  return found;
});
