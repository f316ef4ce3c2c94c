/** Code for a call that expects the function it called last. Any other function goes to the node. */
import type { CallNode } from "../../eval/calls.ts";
import { startsWithOption } from "../../eval/dispatch.ts";
import { matchFunction } from "../../eval/lookup.ts";
import { type Plan, TO_DOTS } from "../../eval/matching.ts";
import { type Recipe, recipeFor, type Step } from "../../eval/natives.ts";
import type { Node } from "../../eval/node.ts";
import type { Param } from "../../eval/params.ts";
import { definitionOf, type PrimitiveDefinition } from "../../eval/primitives.ts";
import { isSelfEvaluating, type Scope, scopeOf } from "../../eval/scope.ts";
import { Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import { fusedCode, SCRATCH } from "../fusion/sites.ts";
import type { Operation } from "../fusion/trees.ts";
import { Expressions, hasClass } from "./expressions.ts";
import { peekFunction } from "../scalar/peeks.ts";
import type { Unit } from "../unit.ts";

export function callCode(node: CallNode, code: Expressions): string | null {
  const { expr: call } = node, { unit } = code, { js } = unit, seen = node.seen ?? likelyCallee(node, unit);
  if (seen === null) return unit.unforeseen(js`${node}.eval(env)`);
  if (seen.type === "special" || call.args.includes(v.MISSING_ARG)) return null;
  if (seen.type !== "closure") return expecting(seen, node, code, () => primitiveCall(node, seen, code));
  const scope = scopeOf(seen), plan = node.dots === null ? scope.signature.planFor(call.args.length, call.names) : null;
  if (plan?.isIrregular) return null;
  const recipe = plan && scope.native && recipeFor(scope.native, plan);
  if (recipe) return expecting(seen, node, code, () => nativeCall(node, seen, recipe, unit));
  const fn = code.temporary(), isGeneral = plan === null || scope.keepsArguments;
  const test = isGeneral ? `${fn}.type === "closure"` : js`${fn}.cache === ${scope}`;
  const fast = isGeneral ? generalCall(node, fn, code) : directCall(node, fn, scope, plan, unit);
  let other = js`${node}.call(${fn}, env)`;
  if (node.scopesSeen <= 1) other = unit.unforeseen(other);
  else if (!isGeneral) other = `${fn}.type === "closure" ? ${generalCall(node, fn, code)} : ${other}`;
  return js`(${fn} = ${calleeCode(node, code)}, ${test} ? ${fast} : ${other})`;
}

/** Code that runs what `generate` gives if the function called is `expected`. */
function expecting(expected: v.RFunction, node: CallNode, code: Expressions, generate: () => string | null) {
  const { unit } = code, { js } = unit, link = node.reference && unit.linkOf(node.reference), fast = generate();
  if (fast === null) return null;
  if (link?.holds(expected)) {
    return js`(${link}.cell.value === ${link.cell.value} ? ${fast} : ${link}.call(${node}, env))`;
  }
  const fn = code.temporary();
  return js`((${fn} = ${calleeCode(node, code)}) === ${expected} ? ${fast} : ${node}.call(${fn}, env))`;
}

/** For a call that has not run yet. One of a builtin closure is often an error report, and is left to the node. */
function likelyCallee({ reference }: CallNode, { sample }: Unit): v.RFunction | null {
  const fn = reference && peekFunction(reference, sample);
  return fn?.type === "closure" && scopeOf(fn).native !== null ? null : fn;
}

function calleeCode(node: CallNode, code: Expressions): string {
  const { js } = code.unit, { reference } = node, general = js`${node}.callee(env)`;
  if (reference === null) return js`${node}.checked(${code.value(node.head!)})`;
  const [isValid, binding] = code.unit.shortcut(reference), link = code.unit.linkOf(reference);
  if (link !== null) return js`${binding} === ${reference}.fnBinding ? ${reference}.fn : ${link}.callee(${node}, env)`;
  if (reference.slot < 0) return js`${isValid} && ${binding} === ${reference}.fnBinding ? ${reference}.fn : ${general}`;
  const x = code.temporary();
  return `${isValid} && (${x} = settled(${binding})).type === "closure" ? ${x} : ${general}`;
}

/** The code of a promise for the argument. */
function promiseCode(node: Node, unit: Unit): string {
  if (node.expr.type !== "language") return unit.constant(node);
  const known = unit.promiseNames.get(node);
  if (known !== undefined) return known;
  const code = new Expressions(unit), name = unit.fresh("code"), value = code.value(node, true);
  unit.promiseNames.set(node, name);
  const body = unit.js`${code.preamble} return ${unit.isCurrent} ? ${value} : ${node}.eval(env);`;
  unit.declare(unit.js`const ${name} = { expr: ${node.expr}, eval(env) { ${body} } };`);
  return name;
}

function argumentCode(node: Node, unit: Unit): string {
  if (isSelfEvaluating(node.expr) && !unit.isTraced) return unit.constant(node.expr);
  return `makePromise(${promiseCode(node, unit)}, env)`;
}

function dotsCode({ args }: CallNode, plan: Plan, unit: Unit): string {
  const items = plan.dots.map((i) => argumentCode(args[i], unit));
  return unit.js`new Dots([${items}], ${unit.constant(plan.dotsNames)})`;
}

/** An `Args` object. */
function valuesCode(values: string[], names: v.ArgumentNames, unit: Unit): string {
  return unit.js`{ values: [${values}], names: ${unit.constant(names)} }`;
}

function coercion({ coerce }: Param<unknown>, value: string, name: string, expr: v.RValue, unit: Unit): string {
  if (coerce === null) return value;
  return unit.js`${coerce}(${[value, unit.constant(name), ...coerce === matchFunction ? [expr] : []]})`;
}

function generalCall(node: CallNode, fn: string, code: Expressions): string {
  const { unit } = code, { js } = unit, { expr: call } = node, dots = code.temporary();
  const args = node.args.map((given) => given.expr === v.DOTS_SYMBOL ? `...${dots}.items` : argumentCode(given, unit));
  if (node.dots === null) return js`applyClosure(${fn}, [${args}], ${unit.constant(call.names)}, ${call}, env)`;
  return js`(${dots} = ${node}.dotsIn(env), applyClosure(${fn}, [${args}], ${node}.namesWith(${dots}), ${call}, env))`;
}

/** Builds the callee's slots in one step. */
function directCall(node: CallNode, fn: string, scope: Scope, plan: Plan, unit: Unit): string {
  const { js, isTraced } = unit, slots = scope.template.map((initial) => unit.constant(initial));
  let needsDefaults = false;
  for (const { slot, shared } of scope.defaults) {
    if (plan.targets.includes(slot)) continue;
    if (shared === null || isTraced) needsDefaults = true;
    else slots[slot] = js`bound(${shared})`;
  }
  node.args.forEach((argument, i) => {
    if (plan.targets[i] === TO_DOTS) return;
    slots[plan.targets[i]] = isSelfEvaluating(argument.expr) || isTraced
      ? `bound(${argumentCode(argument, unit)})`
      : `boundPromise(${promiseCode(argument, unit)}, env)`;
  });
  if (plan.byDots > 0) slots[scope.signature.dotsAt] = `bound(${dotsCode(node, plan, unit)})`;
  const common = js`[${slots}], ${node.expr}, env`;
  return isTraced
    ? js`enterTraced(${fn}, ${scope}, ${common}, ${plan})`
    : js`${scope}.enter(${fn}, ${common}, ${needsDefaults})`;
}

/** The body's parameters for arguments whose values are in `values`, or `null` if they need the general way. */
function primitiveParameters(
  definition: PrimitiveDefinition,
  call: v.Call,
  values: string[],
  unit: Unit,
): string[] | null {
  if (definition.visibility === "own") return null;
  if (definition.takesOnlyDots) return [valuesCode(values, call.names, unit)];
  if (definition.arity >= 0 && (definition.arity !== values.length || call.names !== null)) return null;
  const { plan, fixed, steps } = definition.recipeFor(values.length, call.names);
  if (plan.isIrregular) return null;
  const parameters = fixed.map((value) => unit.constant(value));
  for (const { position, param, name, source } of steps) {
    if (param.mode === "callerEnv") parameters[position] = "env";
    else if (param.mode === "call") parameters[position] = unit.constant(call);
    else if (param.mode === "dots" || param.mode === "dotsOrEmpty") {
      parameters[position] = valuesCode(plan.dots.map((i) => values[i]), plan.dotsNames, unit);
    } else if (source < 0) return null;
    else parameters[position] = coercion(param, values[source], name, call.args[source], unit);
  }
  return parameters;
}

/** What `runPrimitive` does, unrolled. */
function primitiveRun(definition: PrimitiveDefinition, node: CallNode, values: string[], code: Expressions): string {
  const { unit } = code, { js } = unit, call = node.expr;
  if (definition.name === "list" && !unit.isTraced) return js`listWith([${values}], ${node.namesAttribute})`;
  const parameters = primitiveParameters(definition, call, values, unit), result = code.temporary();
  if (parameters === null) {
    return js`runPrimitive(${definition}, [${values}], ${unit.constant(call.names)}, ${call}, env)`;
  }
  const spent = definition.usesUpArguments ? values : [];
  return [
    js`frame.primitiveCall = ${call}, ${result} = ${definition.body}(${parameters})`,
    "pollFlags[0] !== 0 && answerPoll(), frame.primitiveCall = null",
    ...spent.map((value) => `${value} !== ${result} && discard(${value})`),
    `state.visible = ${definition.visibility === undefined}, ${result}`,
  ].join(", ");
}

function primitiveCall(node: CallNode, fn: v.Primitive, code: Expressions): string | null {
  const definition = definitionOf(fn), { args, expr: call } = node, { js } = code.unit;
  if (node.dots !== null || definition.dispatchesOnBoth || startsWithOption(call.names)) return null;
  const first = code.temporary();
  const { steps, names } = code.operands(args, (argument) => argument === args[0] ? first : code.value(argument));
  let run = js`(${[...steps, primitiveRun(definition, node, names, code)]})`;
  if (args.length === 0) return run;
  if (definition.dispatch) run = js`${hasClass(first)} ? ${node}.callGeneric(${definition}, ${first}, env) : ${run}`;
  const isUsedUp = args.length === 1 && definition.dispatch === "Summary" && code.isFused(args[0]);
  run = `(${first} = ${isUsedUp ? fusedCode(args[0] as Operation, code, SCRATCH) : code.value(args[0])}, ${run})`;
  const isEmpty = args.filter((argument, i) => definition.allowsEmpty && i > 0 && argument instanceof Variable)
    .map((argument) => js`isMissingNode(${argument}, env)`).join(" || ");
  return isEmpty === "" ? run : js`(${isEmpty} ? ${node}.call(${fn}, env) : ${run})`;
}

/** `hold` keeps a value until the call ends. Gives `null` for what needs the general way. */
function nativeParameter(
  step: Step,
  node: CallNode,
  plan: Plan,
  code: Expressions,
  hold: (value: string) => string,
): string | null {
  const { param, name, source, fallback } = step, { unit } = code, argument = node.args[source];
  switch (param.mode) {
    case "value":
    case "optional": {
      if (argument === undefined) return fallback && coercion(param, unit.constant(fallback), name, fallback, unit);
      const value = coercion(param, hold(code.value(argument)), name, argument.expr, unit);
      const mayBeMissing = param.mode === "optional" && argument instanceof Variable;
      return mayBeMissing ? unit.js`isMissingNode(${argument}, env) ? undefined : ${value}` : value;
    }
    case "lazy":
      return hold(argumentCode(argument, unit));
    case "dots":
      return valuesCode(plan.dots.map((i) => hold(code.value(node.args[i]))), plan.dotsNames, unit);
    case "lazyDots":
      return plan.byDots === 0 ? "NO_DOTS" : hold(dotsCode(node, plan, unit));
    case "callerEnv":
      return "env";
    default:
      return param.mode === "call" ? unit.constant(node.expr) : null;
  }
}

/** What `callNative` does, unrolled for one recipe. */
function nativeCall(node: CallNode, fn: v.Closure, recipe: Recipe, unit: Unit): string | null {
  const code = new Expressions(unit),
    { js } = unit,
    { body, visibility } = recipe.declaration,
    site = unit.fresh("site");
  const parameters = recipe.fixed.map((value) => unit.constant(value)), before: string[] = [], after: string[] = [];
  const hold = (value: string) => {
    const held = code.temporary();
    after.push(`if (${held} !== undefined) dropArgument(${held}, result);`);
    return `(${held} = bound(${value}))`;
  };
  if (unit.isTraced) before.push(js`if (codeStamp.value & 1) announceNative(${recipe}, true);`);
  for (const step of recipe.steps) {
    const value = nativeParameter(step, node, recipe.plan, code, hold);
    if (value === null) return null;
    before.push(`${parameters[step.position] = code.temporary()} = ${value};`);
  }
  (visibility === "own" ? before : after).push(`state.visible = ${visibility !== "invisible"};`);
  unit.declare(js`function ${site}(env) {
    state.frame = new Frame(${node.expr}, ${fn}, null, env, state.frame);
    ${code.preamble}
    let result;
    try {
      if (frame.depth > state.maxDepth) checkDepth(frame);
      ${before.join("\n")}
      result = ${body}(${parameters});
      if (pollFlags[0] !== 0) answerPoll();
    } catch (thrown) {
      return leaveByJump(frame, thrown);
    }
    state.frame = frame.parent;
    ${after.join("\n")}
    return result;
  }`);
  return `${site}(env)`;
}
