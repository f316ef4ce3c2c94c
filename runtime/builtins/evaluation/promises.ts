/** Looking inside arguments: `substitute`, the `...` functions and `delayedAssign`. */
import * as v from "../../api.ts";
import { arg, builtin, type Environment, primitive, RError, type RValue, special } from "../../api.ts";
import { nodeFor } from "../../eval/build.ts";
import { dotsElement, findDots } from "../../eval/lookup.ts";
import { Signature } from "../../eval/matching.ts";
import { parseFormals } from "../../eval/natives.ts";
import { environmentIn, environmentParam } from "../environments/coercion.ts";

function substituteCall(call: v.Call, env: Environment): RValue {
  const args: RValue[] = [], names: string[] = [];
  let isChanged = false;
  const add = (expr: RValue, name: string) => {
    const dots = expr === v.DOTS_SYMBOL ? env.binding("...") : v.UNBOUND;
    if (dots.type === "...") {
      dots.items.forEach((item, i) => {
        args.push(v.expressionOf(item));
        names.push(dots.names?.[i] ?? "");
      });
    } else if (dots !== v.MISSING_ARG && dots !== v.NULL) {
      args.push(substitute(expr, env));
      names.push(name);
    }
    if (dots !== v.UNBOUND || args.at(-1) !== expr) isChanged = true;
  };
  add(call.fn, "");
  call.args.forEach((argument, i) => add(argument, call.names?.[i] ?? ""));
  if (!isChanged) return call;
  // `...()` is the idiom for the list of the expressions in `...`.
  if (call.fn === v.DOTS_SYMBOL) return v.pairlist(args, names);
  const result = v.makeCall(args[0], args.slice(1), names.slice(1));
  result.attrs = call.attrs;
  return result;
}

export function substitute(expr: RValue, env: Environment): RValue {
  if (expr.type === "language") return substituteCall(expr, env);
  if (expr.type !== "symbol" || expr === v.MISSING_ARG) return expr;
  const binding = env.binding(expr.name);
  if (binding === v.UNBOUND || binding.type === "...") return expr;
  if (binding === v.MISSING_ARG) return binding;
  return binding.type === "promise" ? binding.expr : v.valueOfBinding(binding)!;
}

const signatures = new Map<string, Signature>();

/** A special's arguments in the order of its formals, with `undefined` for those left out. */
export function matchedArguments(call: v.Call, formals: string): (RValue | undefined)[] {
  let signature = signatures.get(formals);
  if (signature === undefined) signatures.set(formals, signature = new Signature(parseFormals(formals)));
  const plan = signature.planFor(call.args.length, call.names), matched: (RValue | undefined)[] = [];
  if (plan.isIrregular) plan.complain(call.args, call);
  call.args.forEach((argument, i) => matched[plan.targets[i]] = argument === v.MISSING_ARG ? undefined : argument);
  return matched;
}

function substitutions(source: RValue, call: v.Call): Environment {
  if (source.type === "NULL" || (source.type === "list" && source.attrs?.names == null)) return v.emptyEnv;
  if (source.type === "list" || source.type === "pairlist") return listEnvironment(source, v.emptyEnv);
  const env = environmentIn(source);
  if (env === null) throw new RError("invalid environment specified", { call });
  return env;
}

/** An environment with the list's named elements. The first of a name wins. */
export function listEnvironment(list: v.ListLike, parent: Environment): Environment {
  const env = v.newEnvironment(parent, 0), names = v.getNameStrings(list), { data } = list;
  names?.forEach((name, i) => name && !env.has(name) && env.set(name, data[i]));
  return env;
}

special("substitute", "expr, env", (call, caller) => {
  const [expr = v.MISSING_ARG, source] = call.args.length === 1 && call.names === null
    ? call.args
    : matchedArguments(call, "expr, env");
  const env = source === undefined ? caller : substitutions(nodeFor(source).eval(caller), call);
  v.setVisible(true);
  if (env === v.globalEnv) return expr;
  const dots = expr === v.DOTS_SYMBOL ? env.binding("...") : v.UNBOUND;
  if (dots.type === "...") return dots.items.length === 0 ? v.NULL : v.expressionOf(dots.items[0]);
  return substitute(expr, env);
});

function requireDots(env: Environment): v.Dots {
  const dots = findDots(env);
  if (dots === null) throw new RError("incorrect context: the current call has no '...' to look in");
  return dots;
}

primitive("...length", "", [arg.callerEnv], (env) => v.integer(requireDots(env).items.length));

primitive("...names", "", [arg.callerEnv], (env) => {
  const { names } = requireDots(env);
  return names === null ? v.NULL : v.characterVector(names.slice());
});

primitive("...elt", "n", [arg.value, arg.callerEnv], (n, env) => {
  if (!v.isNumeric(n) || n.length !== 1) throw new RError("indexing '...' with an invalid index");
  const position = v.firstInteger(n);
  if (position <= 0) throw new RError(`indexing '...' with non-positive index ${position}`);
  return dotsElement(position, env);
}, { visibility: "own" });

builtin(
  "delayedAssign",
  "x, value, eval.env = parent.frame(1), assign.env = parent.frame(1)",
  [
    arg.value,
    arg.lazy,
    arg.optional(environmentParam("invalid 'eval.env' argument")),
    arg.optional(environmentParam("invalid 'assign.env' argument")),
    arg.callerEnv,
  ],
  (name, value, evalEnv, assignEnv, caller) => {
    if (name.type !== "character" || name.length === 0) throw new RError("invalid first argument");
    if (name.length > 1) v.warn("only the first element is used as variable name");
    const promise = v.makePromise(nodeFor(v.expressionOf(value)), v.retain(evalEnv ?? caller));
    (assignEnv ?? caller).set(v.stringAt(name, 0) ?? "NA", promise);
    return v.NULL;
  },
  { visibility: "invisible" },
);
