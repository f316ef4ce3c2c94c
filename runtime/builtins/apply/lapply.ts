/** `lapply`, `sapply` and `vapply`. */
import * as r from "../../api.ts";
import { arg, builtin, type Dots, type Environment, RError, type RFunction, type RValue } from "../../api.ts";
import { bareStrings, Callee, codeFor, type ElementCall, elementCall, Elements } from "./callee.ts";
import { indexCall, iterable, namesValue } from "./callee.ts";
import { simplifyAnswers, storeAt } from "./simplify.ts";

let shape: ElementCall | undefined;

function calleeOver(items: RValue, given: RValue, fn: RFunction, dots: Dots, env: Environment): Callee {
  shape ??= elementCall(r.symbol("FUN"), indexCall("[[", "X", r.symbol("i")));
  if (items !== given) env.set("X", items);
  env.set("FUN", fn);
  return new Callee(fn, shape, dots, env).exposeIndex();
}

builtin("lapply", "X, FUN, ...", [arg.value, arg.fn, arg.lazyDots, arg.ownEnv], (x, fn, dots, env) => {
  const items = iterable(x), elements = new Elements(items, false), callee = calleeOver(items, x, fn, dots, env);
  const answers = r.allocVector("list", elements.length);
  for (let i = 0; i < elements.length; i++) {
    callee.index = i;
    r.setElement(answers, i, callee.on(elements.at(i)));
  }
  return items.attrs === null ? answers : r.withNames(answers, namesValue(items));
});

let lapplyCall: { call: r.Call; x: r.Evaluable; fn: r.Evaluable } | undefined;

/** `sapply` really calls `lapply`, because code that counts frames expects both. */
function callLapply(x: RValue, fn: RFunction, dots: Dots, env: Environment): r.List {
  lapplyCall ??= {
    call: r.retain(new r.Call(r.symbol("lapply"), [r.symbol("X"), r.symbol("FUN"), r.DOTS_SYMBOL], ["X", "FUN", ""])),
    x: codeFor(r.symbol("X")),
    fn: codeFor(r.symbol("FUN")),
  };
  const args = [r.forcedPromise(lapplyCall.x, x), r.forcedPromise(lapplyCall.fn, fn), ...dots.items];
  const names = dots.names && ["X", "FUN", ...dots.names];
  return r.applyFunction(r.baseEnv.get("lapply") as RFunction, args, names, lapplyCall.call, env) as r.List;
}

builtin(
  "sapply",
  "X, FUN, ..., simplify = TRUE, USE.NAMES = TRUE",
  [arg.value, arg.fn, arg.lazyDots, arg.value, arg.flag, arg.ownEnv],
  (x, fn, dots, simplify, useNames, env) => {
    const answers = callLapply(x, fn, dots, env);
    if (useNames && x.type === "character" && answers.attrs === null) r.withNames(answers, bareStrings(x));
    return simplifyAnswers(answers, simplify);
  },
);

const NUMBER_RANK: Partial<Record<string, number>> = { logical: 1, integer: 2, double: 3, complex: 4 };

function checkAgainstTemplate(value: RValue, template: r.AnyVector, index: number): void {
  const culprit = `but FUN(X[[${index + 1}]]) result is`;
  if (r.lengthOf(value) !== template.length) {
    throw new RError(`values must be length ${template.length},\n ${culprit} length ${r.lengthOf(value)}`);
  }
  if (value.type === template.type || (NUMBER_RANK[value.type] ?? 5) < (NUMBER_RANK[template.type] ?? 0)) return;
  throw new RError(`values must be type '${template.type}',\n ${culprit} type '${value.type}'`);
}

/** The names of a vector, or the dimnames of an array, as the leading dimnames of the result. */
function leadingLabels(value: RValue, isArray: boolean): readonly RValue[] | null {
  if (isArray) return r.dimnamesOf(value)?.data ?? null;
  const names = namesValue(value);
  return names && [names];
}

function shapeLikeTemplate(result: RValue, template: RValue, first: RValue, count: number, names: RValue | null) {
  const dim = r.dimOf(template), extents = dim ? [...dim] : [r.lengthOf(template)];
  r.withDim(result, [...extents, count]);
  if (names === null) return result;
  const labels = leadingLabels(template, dim !== null) ?? leadingLabels(first, dim !== null);
  if (labels === null && names === r.NULL) return result;
  if (labels !== null && labels.length !== extents.length) {
    throw new RError(`dimnames(<value>) is neither NULL nor list of matching length ${extents.length}`);
  }
  return r.setAttr(result, "dimnames", r.list([...labels ?? extents.map(() => r.NULL), count > 0 ? names : r.NULL]));
}

builtin(
  "vapply",
  "X, FUN, FUN.VALUE, ..., USE.NAMES = TRUE",
  [arg.value, arg.fn, arg.value, arg.lazyDots, arg.logical, arg.ownEnv],
  (x, fn, template, dots, useNames, env) => {
    if (!r.isVector(template) || template.type === "pairlist") throw new RError("'FUN.VALUE' must be a vector");
    if (useNames === r.NA_INTEGER) throw new RError("invalid 'USE.NAMES' value");
    const items = iterable(x), elements = new Elements(items, false), callee = calleeOver(items, x, fn, dots, env);
    const count = elements.length, width = template.length, result = r.allocVector(template.type, count * width);
    let first: RValue = r.NULL;
    for (let i = 0; i < count; i++) {
      callee.index = i;
      const value = callee.on(elements.at(i));
      if (value.type !== template.type || value.length !== width) checkAgainstTemplate(value, template, i);
      if (i === 0) first = value;
      storeAt(result, i * width, value as r.AnyVector);
    }
    const names = useNames ? namesValue(items) ?? (items.type === "character" ? bareStrings(items) : null) : null;
    if (width === 1) return names === null ? result : r.withNames(result, names);
    return shapeLikeTemplate(result, template, first, count, useNames ? names ?? r.NULL : null);
  },
);
