/** Making calls, names, expressions and formulas, and listing the names in them. */
import * as v from "../../api.ts";
import { arg, builtin, MISSING_ARG, primitive, RError, type RValue, special } from "../../api.ts";

const LONGEST_NAME = 10000;

function symbolFrom(name: string): v.RSymbol {
  if (name === "") throw new RError("attempt to use zero-length variable name");
  if (name.length > LONGEST_NAME) throw new RError(`variable names are limited to ${LONGEST_NAME} bytes`);
  return v.symbol(name);
}

special("call", "name, ...", ({ args, names }, env) => {
  if (args.length === 0) throw new RError("'name' is missing");
  if (names?.[0] && !"name".startsWith(names[0])) {
    throw new RError(`supplied argument name '${names[0]}' does not match 'name'`);
  }
  const name = v.evaluate(args[0], env);
  if (name.type !== "character" || name.length !== 1) throw new RError("first argument must be a character string");
  const values: RValue[] = [];
  for (let i = 1; i < args.length; i++) values.push(v.evaluate(args[i], env));
  v.setVisible(true);
  return v.makeCall(symbolFrom(v.stringAt(name, 0) ?? "NA"), values, names && names.slice(1));
});

primitive("as.call", "x", [arg.value], (x) => {
  if (x.type === "language") return x;
  if (x.type === "character") throw new RError("as.call(<character>) not feasible; consider str2lang(<char.>)");
  if (!v.isListLike(x)) throw new RError("invalid argument list");
  if (x.length === 0) throw new RError("invalid length 0 argument");
  return v.callOfElements(x.data, v.namesOf(x)?.with(0, "") ?? null);
}, { dispatch: "internal" });

special("expression", "...", ({ args, names }) => {
  v.setVisible(true);
  return v.expression(args.slice(), names);
});

builtin("alist", "...", [arg.lazyDots, arg.call], (_dots, { args, names }) => v.list(args.slice(), names));

special("~", "", (call, env) => {
  v.setVisible(true);
  if (v.isObject(call)) return call;
  return v.setAttr(v.withClass(v.clone(call), "formula"), ".Environment", env);
});

function asName(x: RValue): RValue {
  if (x.type === "symbol") return x;
  if (v.isObject(x)) return v.callNamed("as.vector", [x, v.string("symbol")]);
  if (x.type === "language") throw new RError("'language' object cannot be coerced to type 'symbol'");
  if (v.isAtomic(x)) {
    if (x.length === 0) throw new RError(`invalid data of mode '${x.type}' (too short)`);
    return symbolFrom(v.textAt(x, 0) ?? "NA");
  }
  if (v.isListLike(x) || x.type === "NULL") {
    throw new RError(`invalid type/length (symbol/${x.length}) in vector allocation`);
  }
  const call = v.makeCall("as.vector", [v.symbol("x"), v.string("symbol")]);
  throw new RError(`cannot coerce type '${x.type}' to vector of type 'symbol'`, { call });
}

builtin("as.name", "x", [arg.value], asName);
builtin("as.symbol", "x", [arg.value], asName);

function collectNames(x: RValue, functions: boolean, found: string[]): void {
  if (x.type === "symbol") {
    if (x !== MISSING_ARG) found.push(x.name);
  } else if (x.type === "language") {
    if (functions) collectNames(x.fn, functions, found);
    for (const argument of x.args) collectNames(argument, functions, found);
  } else if (x.type === "expression") {
    for (const element of x.data) collectNames(element, functions, found);
  }
}

function allNames(expr: RValue, functions: number, most: RValue, unique: number): RValue {
  const found: string[] = [];
  collectNames(expr, functions === 1, found);
  const names = unique === 0 ? found : [...new Set(found)];
  const limit = v.firstInteger(most);
  return v.characterVector(limit === -1 ? names : names.slice(0, Math.max(limit, 0)));
}

const NAME_PARAMS = [arg.value, arg.logical, arg.value, arg.logical] as const;
builtin("all.names", "expr, functions = TRUE, max.names = -1L, unique = FALSE", NAME_PARAMS, allNames);
builtin("all.vars", "expr, functions = FALSE, max.names = -1L, unique = TRUE", NAME_PARAMS, allNames);
