/** Single random numbers in scalar code. A statement that fails puts the generator back, so that it can be redone. */
import { drawExponential, drawNormal, drawUniform } from "../../builtins/random/distributions.ts";
import { canRewind, markDraws, MOST_REWOUND_DRAWS, rewindDraws } from "../../builtins/random/rewinding.ts";
import { uniformIndex } from "../../builtins/random/uniform.ts";
import type { CallNode } from "../../eval/calls.ts";
import { Constant, type Node } from "../../eval/node.ts";
import { plainNumber } from "../../eval/operators.ts";
import { scopeOf } from "../../eval/scope.ts";
import { Variable } from "../../eval/variables.ts";
import { baseEnv, type Closure, lengthOf, MAX_INTEGER, NULL } from "../../values/mod.ts";
import { UNFIT } from "../unit.ts";
import { peekFunction, tagOf } from "./peeks.ts";
import { isRange, rangeOf } from "./ranges.ts";
import type { ScalarCode } from "./scalars.ts";
import { DOUBLE, INTEGER, LOGICAL, type Scalar } from "./tags.ts";

const DRAWS = new Map<string, (...parameters: number[]) => number>([
  ["runif", drawUniform],
  ["rnorm", drawNormal],
  ["rexp", drawExponential],
]);

/** The arguments by the position of their formal, with the defaults of those that have one. */
function argumentsOf(node: CallNode, fn: Closure): (Node | undefined)[] {
  const { signature, defaults } = scopeOf(fn), plan = signature.planFor(node.args.length, node.expr.names);
  if (plan.isIrregular) throw UNFIT;
  return signature.names.map((_, slot) =>
    node.args[plan.targets.indexOf(slot)] ?? defaults.find((given) => given.slot === slot)?.node
  );
}

/** `share` is how many usual draws the words that it may take are worth. */
function prepareDraw(count: Node | undefined, share: number, code: ScalarCode): void {
  const { surroundings, unit } = code;
  if (!(count instanceof Constant) || plainNumber(count.expr) !== 1) throw UNFIT;
  if (surroundings.isJournalled || code.draws + share > MOST_REWOUND_DRAWS) throw UNFIT;
  if (code.draws === 0) {
    const mark = unit.fresh("mark");
    surroundings.require(unit.js`${canRewind}()`);
    code.prepare(unit.js`const ${mark} = ${markDraws}();`, unit.js`${rewindDraws}(${mark});`);
  }
  code.draws += share;
}

/** `sample(n, 1)`, `sample(a:b, 1)` or `sample(x, 1)`. An index is drawn by rejection, which may take many tries. */
function sampleCode([x, size, replace, prob]: (Node | undefined)[], isOfIntegers: boolean, code: ScalarCode): Scalar {
  if (x === undefined || tagOf(replace!.expr) !== LOGICAL || prob!.expr !== NULL) throw UNFIT;
  prepareDraw(size, MOST_REWOUND_DRAWS / 2, code);
  const indexAmong = (count: string, least: number) => {
    code.failIf(`!(${count} >= ${least} && ${count} <= ${MAX_INTEGER})`);
    return code.copied(code.unit.js`${uniformIndex}(${count})`);
  };
  if (!isOfIntegers && isRange(x)) {
    const { first, last, step } = rangeOf(x, code), sign = code.named(step);
    const index = indexAmong(code.copied(`(${last} - ${first}) * ${sign} + 1`), 2);
    return { tag: INTEGER, number: `(${first} + ${index} * ${sign} | 0)`, isSound: true };
  }
  if (!isOfIntegers && x instanceof Variable && lengthOf(code.surroundings.sampleOf(x.expr)) > 1) {
    const index = indexAmong(code.copied(`peekLength(${code.boxed(x)})`), 2);
    return code.surroundings.element(x.expr, [`(${index} + 1)`], code);
  }
  const { tag, number } = code.sound(code.scalar(x));
  code.failIf(`${tag} === ${LOGICAL}`);
  return { tag: INTEGER, number: `(${indexAmong(code.copied(`floor(${number})`), 1)} + 1 | 0)`, isSound: true };
}

/** `null` for a call of anything else. */
export function drawCode(node: CallNode, code: ScalarCode): Scalar | null {
  const { surroundings, unit } = code, { symbol } = node.reference!, { name } = symbol, draw = DRAWS.get(name);
  if ((name === "sample" || name === "sample.int") && surroundings.assumeBase(symbol)) {
    if (node.args.length > 3 || node.expr.names?.includes("useHash")) throw UNFIT;
    return sampleCode(argumentsOf(node, baseEnv.get(name) as Closure), name === "sample.int", code);
  }
  const fn = draw && peekFunction(node.reference!, unit.sample);
  if (fn?.type !== "closure" || scopeOf(fn).native?.declaration.name !== name) return null;
  const [count, ...parameters] = argumentsOf(node, fn);
  if (!surroundings.assume(symbol, fn)) throw UNFIT;
  prepareDraw(count, 1, code);
  const numbers = parameters.map((parameter) => code.sound(code.scalar(parameter!)).number);
  return { tag: DOUBLE, number: code.copied(unit.js`${draw}(${numbers})`), isSound: false };
}
