/** The rewriting of `lhs |> f(...)` into a plain call. */
import { Call, constant, NULL, type RValue, string } from "../values/mod.ts";
import { stringConstant } from "./literals.ts";
import { RSyntaxError } from "./syntax_error.ts";

/** What `_` parses to, until its pipe replaces it. */
export const PLACEHOLDER: RValue = constant(stringConstant("_"));

const SYNTAX_FUNCTIONS = "if while for repeat break next return function ( { + - * / ^ %% %/% %*% == != < <= > >= " +
  "& | && || ! <- <<- = $ [[ [ $<- [[<- [<- ? |> ~ @ => : :: :::";

export function containsPlaceholder(x: RValue): boolean {
  if (x.type === "pairlist") return x.data.some(containsPlaceholder);
  if (x.type !== "language") return x === PLACEHOLDER;
  return containsPlaceholder(x.fn) || x.args.some(containsPlaceholder);
}

const EXTRACTORS = ["$", "[", "[[", "@"];

/** The calls of a chain of extractions from the placeholder, outermost first; `null` if `rhs` is no such chain. */
function findExtractionChain(rhs: RValue): Call[] | null {
  const chain: Call[] = [];
  for (
    ;
    rhs.type === "language" && rhs.fn.type === "symbol" && EXTRACTORS.includes(rhs.fn.name);
    rhs = rhs.args[0] ?? NULL
  ) {
    chain.push(rhs);
  }
  return rhs === PLACEHOLDER ? chain : null;
}

/** `offset` is where `rhs` starts in `text`. */
export function pipeInto(lhs: RValue, rhs: RValue, text: string, offset: number): Call {
  const createError = (subclass: string, problem: string, call = rhs, value?: RValue) =>
    new RSyntaxError(problem, { call, condition: { subclass, text, offset, value } });
  const createRepetitionError = () => createError("tooManyPlaceholders", "pipe placeholder may only appear once");
  if (rhs.type !== "language") throw createError("RHSnotFnCall", "The pipe operator requires a function call as RHS");
  if (containsPlaceholder(rhs.fn)) {
    throw createError("placeholderInRHSFn", "pipe placeholder cannot be used in the RHS function", NULL);
  }
  const chain = findExtractionChain(rhs);
  if (chain !== null) {
    if (chain.some(({ args }) => args.slice(1).some(containsPlaceholder))) throw createRepetitionError();
    return chain.reduceRight<RValue>(
      (inner, { fn, args, names }) => new Call(fn, args.with(0, inner), names),
      lhs,
    ) as Call;
  }
  const index = rhs.args.indexOf(PLACEHOLDER);
  if (index >= 0) {
    if (!rhs.names?.[index]) {
      throw createError("placeholderNotNamed", "pipe placeholder can only be used as a named argument");
    }
    if (rhs.args.lastIndexOf(PLACEHOLDER) !== index) throw createRepetitionError();
    return new Call(rhs.fn, rhs.args.with(index, lhs), rhs.names);
  }
  if (rhs.fn.type === "symbol" && SYNTAX_FUNCTIONS.split(" ").includes(rhs.fn.name)) {
    const { name } = rhs.fn;
    throw createError("unsupportedInPipe", `function '${name}' not supported in RHS call of a pipe`, rhs, string(name));
  }
  return new Call(rhs.fn, [lhs, ...rhs.args], rhs.names && ["", ...rhs.names]);
}
