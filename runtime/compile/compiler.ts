/** Compiles a function's body, or a loop that is running, to JavaScript. */
import type { CompiledLoop, Loop, Progress } from "../eval/loops.ts";
import type { Binary } from "../eval/operators.ts";
import type { Scope } from "../eval/scope.ts";
import { codeStamp } from "../probe.ts";
import type { Environment, RValue } from "../values/mod.ts";
import { isTopLevel } from "../values/mod.ts";
import { fusedCode } from "./fusion/sites.ts";
import { isElementWise, operandsOf } from "./fusion/trees.ts";
import { Expressions } from "./general/expressions.ts";
import { framelessEntry } from "./general/entries.ts";
import { frameCode } from "./general/frames.ts";
import { Statements } from "./general/statements.ts";
import { kernelFor } from "./scalar/kernel_runs.ts";
import { Unit } from "./unit.ts";

/** How often the interpreter stands in for code that is out of date, which it may not stay, before that is replaced. */
const PATIENCE = 50;
/** A loop's code returns this often. V8 then uses its best version, rather than one made to enter in mid-loop. */
const ITERATIONS_PER_CALL = 200;

/** How often code meets what it did not foresee before it is compiled again. Each version bears more. */
const TOLERANCE = 2000;

/** The first environment beyond the scopes' frames if it lasts, as links keep it alive, and code that finds it. */
function rootOf(scope: Scope | null, env: Environment): [root: Environment | null, code: string] {
  let root: Environment | null = env, code = "env";
  for (; scope !== null && root !== null; scope = scope.parent, root = root.parent) code += ".parent";
  return [root !== null && isTopLevel(root) ? root : null, code];
}

/** A unit, and the condition under which its code may start. Without `isRooted` it may run under any root. */
function unitFor(scope: Scope | null, env: Environment, isRooted: boolean): [unit: Unit, isFit: string] {
  const [root, code] = rootOf(scope, env), unit = new Unit(env, isRooted ? root : null);
  const path = code.replace(/(?<=parent)\./g, "?.");
  return [unit, unit.root === null ? unit.isCurrent : unit.js`${unit.isCurrent} && ${path} === ${root}`];
}

/** Gives the scope its compiled code. `env` is the frame that is about to run. */
export function compileFunction(scope: Scope, env: Environment, isRooted = true, tolerance = TOLERANCE): void {
  const [unit, isFit] = unitFor(scope, env, isRooted), statements = new Statements(unit, scope, false);
  const body = statements.statement(scope.body, true), { stamp, surprises } = unit;
  let misses = 0;
  const standIn = (env: Environment): RValue => {
    if (surprises.count > tolerance) compileFunction(scope, env, isRooted, 8 * tolerance);
    else if (++misses === PATIENCE) compileFunction(scope, env, isRooted && stamp !== codeStamp.value, tolerance);
    return scope.body.eval(env);
  };
  unit.declare(unit.js`function body(env) {
    if (!(${isFit}) || ${surprises}.count > ${tolerance}) return ${standIn}(env);
    ${statements.expressions.preamble} ${framelessEntry(scope, unit)} ${body}
  }`);
  unit.declare(frameCode(scope, unit));
  [scope.run, scope.runFrame, scope.enter, scope.newSlots] = unit.build<
    [Scope["run"], Scope["runFrame"], Scope["enter"], Scope["newSlots"]]
  >("[body, runFrame, enter, newSlots]");
}

/** Code for an expression on long vectors, in code that runs too seldom to be compiled as a whole. */
export function compileExpression(node: Binary, env: Environment): (env: Environment) => RValue {
  const unit = new Unit(env, null), code = new Expressions(unit);
  if (!isElementWise(node) || !operandsOf(node).some(isElementWise)) return (env) => node.stepwise(env);
  const value = fusedCode(node, code);
  return unit.build(unit.js`function expression(env) {
    if (!(${unit.isCurrent})) return ${node}.stepwise(env);
    ${code.preamble}
    const result = ${value};
    state.visible = true;
    return result;
  }`);
}

export function compileLoop(loop: Loop, env: Environment, progress: Progress): CompiledLoop {
  return kernelFor(loop, env, progress, (sample) => generalLoop(loop, sample, true));
}

function generalLoop(loop: Loop, env: Environment, isRooted: boolean, tolerance = TOLERANCE): CompiledLoop {
  const { scope } = loop.context, [unit, isFit] = unitFor(scope, env, isRooted);
  const statements = new Statements(unit, scope, true),
    iteration = statements.iteration(loop),
    { stamp, surprises } = unit;
  const run = unit.build<(env: Environment, progress: Progress) => RValue | boolean>(`function loop(env, progress) {
    ${statements.expressions.preamble}
    loop: for (let round = 0;; round++) {
      if (pollFlags[0] !== 0) answerPoll();
      if (!(${isFit})) return false;
      if (round === ${ITERATIONS_PER_CALL}) return true;
      ${iteration}
    }
    return NULL;
  }`);
  let misses = 0;
  return (env, progress) => {
    let result: RValue | boolean;
    do result = surprises.count <= tolerance && run(env, progress); while (result === true);
    if (result !== false) return result;
    if (surprises.count > tolerance) loop.compiled = generalLoop(loop, env, isRooted, 8 * tolerance);
    else if (++misses === PATIENCE) {
      loop.compiled = generalLoop(loop, env, isRooted && stamp !== codeStamp.value, tolerance);
    }
    return null;
  };
}
