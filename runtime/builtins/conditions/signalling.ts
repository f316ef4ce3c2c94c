/** `stop`, `warning`, `message` and `signalCondition`. */
import * as v from "../../api.ts";
import { arg, type Args, builtin, NULL, RError, type RValue } from "../../api.ts";
import * as conditions from "../../eval/conditions.ts";
import { interrupts, pollFlags } from "../../eval/poll.ts";
import { lastErrorMessage, printDeferredWarnings, setErrorMessage } from "../../eval/reports.ts";
import { callOfFunction, state } from "../../eval/stack.ts";

const INVISIBLE = { visibility: "invisible" } as const;

function messageText({ values }: Args): string {
  let text = "";
  for (const value of values) {
    const strings = v.asCharacter(
      v.isObject(value) || !v.isAtomic(value) ? v.callNamed("as.character", [value]) : value,
    );
    for (let i = 0; i < strings.length; i++) text += v.getNativeText(v.getStringElement(strings, i)) ?? "NA";
  }
  return text;
}

function givenCondition({ values }: Args): RValue | null {
  return values.length === 1 && v.isObject(values[0]) && v.dispatchClassOf(values[0]).includes("condition")
    ? values[0]
    : null;
}

function conditionMessage(condition: RValue): string {
  const message = v.callNamed("conditionMessage", [condition]);
  if (message.type !== "character" || message.length === 0) throw new RError("bad error message");
  return v.stringAt(message, 0) ?? "NA";
}

/** The call of the function that called the running builtin. */
function callersCall(): RValue {
  return callOfFunction(state.frame.parent!);
}

// Messages are never translated, so every `domain` gives the same text.
builtin("stop", "..., call. = TRUE, domain = NULL", [arg.dots, arg.logical, arg.lazy], (dots, hasCall) => {
  const condition = givenCondition(dots);
  if (condition === null) {
    throw conditions.raise(new RError(messageText(dots), { call: hasCall ? callersCall() : NULL }));
  }
  const jump = conditions.signal(condition);
  if (jump !== null) throw jump;
  throw conditions.failToTopLevel(conditionMessage(condition), v.callNamed("conditionCall", [condition]));
});

builtin(
  "warning",
  "..., call. = TRUE, immediate. = FALSE, noBreaks. = FALSE, domain = NULL",
  [arg.dots, arg.logical, arg.logical, arg.logical, arg.lazy],
  (dots, hasCall, immediate, noBreaks) => {
    const condition = givenCondition(dots),
      message = condition === null ? messageText(dots) : conditionMessage(condition);
    const style = { immediate: immediate === 1, noBreaks: noBreaks === 1 };
    if (condition === null) conditions.signalWarning(message, hasCall ? callersCall() : NULL, style);
    else {
      const warn = () => conditions.defaultWarning(message, v.callNamed("conditionCall", [condition]), style);
      conditions.signalMuffled(condition, "muffleWarning", conditions.muffledWarningCall(), warn);
    }
    return v.string(message);
  },
  INVISIBLE,
);

const muffledMessageCall = conditions.shownCall("withRestarts(expr, muffleMessage = function() NULL)");

builtin(
  "message",
  "..., domain = NULL, appendLF = TRUE",
  [arg.dots, arg.lazy, arg.flag, arg.call],
  (dots, _, appendLF, call) => {
    const given = givenCondition(dots), text = given === null ? messageText(dots) + (appendLF ? "\n" : "") : "";
    const write = () =>
      v.writeMessage(given === null ? text : v.asCharacter(v.callNamed("conditionMessage", [given])).data.join(""));
    if (state.handlers === null) write();
    else {
      const condition = given ?? conditions.makeCondition(text, call, ["simpleMessage", "message"]);
      conditions.signalMuffled(condition, "muffleMessage", muffledMessageCall(), write);
    }
    return NULL;
  },
  INVISIBLE,
);

builtin("signalCondition", "cond", [arg.value], (condition) => {
  const jump = conditions.signal(condition);
  if (jump !== null) throw jump;
  return NULL;
});

builtin("geterrmessage", "", [], () => v.string(lastErrorMessage()));
builtin(".setErrorMessage", "message", [arg.string], (message) => (setErrorMessage(message), NULL), INVISIBLE);
builtin(".printDeferredWarnings", "", [], () => (printDeferredWarnings("In addition: "), NULL), INVISIBLE);

for (const [name, suspends] of [["suspendInterrupts", true], ["allowInterrupts", false]] as const) {
  const suspend = (on: boolean) => {
    interrupts.areSuspended = on;
    pollFlags[0] = 1;
  };
  builtin(name, "expr", [arg.lazy], (expr) => {
    const before = interrupts.areSuspended;
    suspend(suspends);
    return v.protect(() => v.forceArgument(expr), () => suspend(before));
  }, { visibility: "own" });
}
