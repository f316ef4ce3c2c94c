import * as v from "../../api.ts";
import { arg, builtin, NULL, RError, type RValue } from "../../api.ts";
import { writeOutput } from "../../console.ts";
import { NativeDefinition } from "../../eval/natives.ts";
import { activeFrames, frameOf, state, TOP_LEVEL } from "../../eval/stack.ts";
import { browse, codeText, openBrowsers, type Tags } from "./browser.ts";
import { debugging, isMarked, mark, resume, unmark } from "./stepping.ts";

const INVISIBLE = { visibility: "invisible" } as const;

function tagsOf(text: RValue, condition: RValue): Tags {
  return { text: v.retain(text), condition: v.retain(condition) };
}

v.primitive(
  "browser",
  'text = "", condition = NULL, expr = TRUE, skipCalls = 0L',
  [arg.value, arg.value, arg.logical, arg.int, arg.callerEnv],
  (text, condition, isWanted, skipCalls, env) => {
    if (isWanted !== 1) return NULL;
    const caller = activeFrames(frameOf(env))[skipCalls] ?? TOP_LEVEL, tags = tagsOf(text, condition);
    writeOutput(`Called from: ${caller === TOP_LEVEL ? "top level " : codeText(caller.call)}\n`);
    state.frame.primitiveCall = null;
    resume(browse(env, tags, 0), env, tags);
    return NULL;
  },
  INVISIBLE,
);

function browserAt(n: number): Tags {
  if (n <= 0) throw new RError("number of contexts must be positive");
  if (openBrowsers.length === 0) throw new RError("a browser must have been called");
  if (n > openBrowsers.length) throw new RError("not that many browser contexts are active");
  return openBrowsers.at(-n)!;
}

builtin("browserText", "n = 1L", [arg.int], (n) => browserAt(n).text);
builtin("browserCondition", "n = 1L", [arg.int], (n) => browserAt(n).condition);

builtin("browserSetDebug", "n = 1L", [arg.int, arg.callerEnv], (n, env) => {
  const tags = browserAt(1), target = activeFrames(frameOf(env))[n]?.env;
  if (!target) throw new RError("not that many functions on the call stack");
  resume("next", target, tags);
  return NULL;
}, INVISIBLE);

function closureFor(fun: RValue, signature: RValue, env: v.Environment): v.Closure {
  if (signature !== NULL) throw v.notImplemented("debugging a method by its signature");
  const found = fun.type === "character"
    ? v.callNamed("get", [fun, env, v.string("function")], ["", "envir", "mode"])
    : fun;
  if (!v.isFunction(found)) throw new RError("argument must be a function");
  if (found.type !== "closure" || found.definition instanceof NativeDefinition) {
    throw v.notImplemented("debugging a function that is not written in R");
  }
  return found;
}

for (const [name, until] of [["debug", "undebug"], ["debugonce", "called"]] as const) {
  builtin(
    name,
    'fun, text = "", condition = NULL, signature = NULL',
    [arg.value, arg.value, arg.value, arg.value, arg.callerEnv],
    (fun, text, condition, signature, env) => {
      const closure = closureFor(fun, signature, env);
      if (!isMarked(closure)) mark(closure, tagsOf(text, condition), until);
      return NULL;
    },
    INVISIBLE,
  );
}

builtin("undebug", "fun, signature = NULL", [arg.value, arg.value, arg.callerEnv], (...args) => {
  const closure = closureFor(...args);
  if (isMarked(closure)) unmark(closure);
  else v.warn("argument is not being debugged");
  return NULL;
}, INVISIBLE);

builtin("isdebugged", "fun, signature = NULL", [arg.value, arg.value, arg.callerEnv], (fun, signature, env) => {
  if (v.isFunction(fun) && signature === NULL) return v.bool(fun.type === "closure" && isMarked(fun));
  return v.bool(isMarked(closureFor(fun, signature, env)));
});

builtin("debuggingState", "on = NULL", [arg.orNull(arg.flag)], (on) => {
  const wasOn = debugging.isOn;
  debugging.isOn = on ?? wasOn;
  return v.bool(wasOn);
});

for (const [name, target] of [[".primTrace", "trace"], [".primUntrace", "untrace"]]) {
  v.primitive(name, "obj", [arg.value, arg.call, arg.callerEnv], (_obj, call, env) => {
    v.evaluate(v.makeCall(v.baseEnv.get(target)!, [call.args[0]]), env);
    return NULL;
  }, INVISIBLE);
}
