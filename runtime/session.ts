/** The top level of an R session: what a front end needs to run a program. */
import { installCompiler } from "./compile/mod.ts";
import { printValue, writeMessage } from "./console.ts";
import { echoLines } from "./echo.ts";
import { nodeFor } from "./eval/build.ts";
import { settle, UNHANDLED_ERROR } from "./eval/conditions.ts";
import { locationOf, reach } from "./eval/control.ts";
import { runExitFinalizers, setTorture } from "./eval/finalizers.ts";
import { callFunction, callNamed } from "./eval/invoke.ts";
import { Interruption, LoopJump, Quit, Unwind } from "./eval/jumps.ts";
import { installLibrary } from "./eval/library.ts";
import { answerPoll, pollFlags } from "./eval/poll.ts";
import { continuesAfterError, printDeferredWarnings, setBaseVariable } from "./eval/reports.ts";
import { state, TOP_LEVEL } from "./eval/stack.ts";
import { allocateLargeBuffer } from "./host/allocator.ts";
import { onDemand } from "./host/on_demand.ts";
import { initializeLocales, setCurrentLocale } from "./host/locales.ts";
import { ClosedPipe, flushOutput } from "./host/output.ts";
import { flagOption, integerOption, watchOption } from "./options.ts";
import { Parser, type ParserOptions, RSyntaxError, SourceReferences } from "./syntax/mod.ts";
import * as v from "./values/mod.ts";
import { globalEnv, NULL, RError, type RValue, type SourceFile } from "./values/mod.ts";

export interface SessionOptions {
  /** What `commandArgs()` returns. */
  readonly commandArgs: string[];
  readonly interactive?: boolean;
  /** Take the native encoding from the environment, as GNU R does. Otherwise it is UTF-8. */
  readonly followsLocale?: boolean;
}

export interface Outcome {
  /** `"completed"`, or why the program stopped early. An error has already been printed. */
  readonly ending: "completed" | "error" | "quit" | "signal" | "closed pipe";
  /** The exit status this ending calls for. */
  readonly status: number;
  /** The value of the last expression that completed. */
  readonly value: RValue;
}

export const session = {
  commandArgs: [] as string[],
  /** The handlers that every top-level expression starts with. */
  globalHandlers: null as typeof state.handlers,
  hasTaskCallbacks: false,
  beforeEachExpression: null as (() => void) | null,
  /** Takes the next line of the running program, which then is not run. */
  nextScriptLine: (): string | null => null,
};

const isVerifying = Deno.env.has("RINST_VERIFY");
const verification = onDemand(import.meta, () => import("./eval/verification.ts"));
const endActions: (() => void)[] = [];
let lastValue: RValue = NULL;
let runsLast = true;

function reportLocaleFailures(categories: readonly string[]): void {
  if (categories.length === 0) return;
  const isSingle = categories.length === 1;
  const lines = categories.map((name, i) => `${isSingle ? "" : `${i + 1}: `}Setting ${name} failed, using "C" \n`);
  writeMessage(`During startup - Warning message${isSingle ? "" : "s"}:\n${lines.join("")}`);
}

/** Installs the library, with every builtin declared so far. Call it once. */
export function startSession({ commandArgs, interactive = false, followsLocale = false }: SessionOptions): void {
  const failedCategories = initializeLocales();
  if (followsLocale) reportLocaleFailures(failedCategories);
  else if (!v.isUtf8Locale) setCurrentLocale("LC_CTYPE", "C.UTF-8");
  session.commandArgs = commandArgs;
  state.interactive = interactive;
  watchOption("expressions", () => state.maxDepth = integerOption("expressions", 5000));
  v.onHeavyUse(allocateLargeBuffer);
  installCompiler();
  installLibrary();
  const tortureStep = Number(Deno.env.get("R_GCTORTURE"));
  if (tortureStep > 0) setTorture(tortureStep, Number(Deno.env.get("R_GCTORTURE_WAIT")) || tortureStep);
  if (isVerifying) v.poisonRecycledBuffers();
}

/** Runs `action` at the top level. Gives `null` if it completes, or else the jump that ended it. */
export function atTopLevel(action: () => void): Unwind | Quit | ClosedPipe | null {
  let jump: ReturnType<typeof settle> | null = null;
  state.handlers = session.globalHandlers;
  try {
    action();
    printDeferredWarnings();
  } catch (thrown) {
    jump = settle(thrown instanceof LoopJump ? new RError("no loop for break/next, jump to top level") : thrown);
  }
  v.clearTransientCaches();
  state.frame = TOP_LEVEL;
  state.restarts = TOP_LEVEL.primitiveCall = null;
  return jump;
}

function evaluateAndPrint(expr: RValue): void {
  session.beforeEachExpression?.();
  const location = locationOf(expr);
  if (location !== null) reach(location);
  const value = v.retain(nodeFor(expr).eval(globalEnv)), { visible } = state;
  setBaseVariable(".Last.value", lastValue = value);
  if (visible) printValue(value, globalEnv);
  // `.Last.value` counts as a reference only if it is the only one, or every assigned vector would be copied once.
  value.refs = Math.max(value.refs - 2, 1);
  if (isVerifying) verification().verifyReferenceCounts();
  if (!session.hasTaskCallbacks) return;
  printDeferredWarnings();
  callNamed(".runTaskCallbacks", [expr, value, v.TRUE, v.bool(visible)]);
}

/** As at the prompt, each expression is its own source file. */
function withSourceIfKept(expr: RValue, text: string): RValue {
  if (!flagOption("keep.source")) return expr;
  const file = callNamed("srcfilecopy", [v.string(""), v.characterVector(text.split("\n"))]) as v.Environment;
  return new Parser({ name: "", text }, { references: new SourceReferences(text, file) }).next()!;
}

export interface ProgramOptions extends ParserOptions {
  readonly mayEcho?: boolean;
  /** For a source that is only the next part of a program: takes a line that follows it. */
  readonly readLine?: () => string | null;
}

/** Parses and runs a program one expression at a time, printing values, warnings and errors as Rscript does. */
export function runProgram(source: SourceFile, options: ProgramOptions = {}): Outcome {
  const parser = new Parser(source, { ...options, locations: true, isNative: !v.isUtf8Locale });
  session.nextScriptLine = () => parser.takeLine() ?? options.readLine?.() ?? null;
  for (let isAtEnd = false; !isAtEnd;) {
    const jump = atTopLevel(() => {
      let expr: RValue | null;
      const from = parser.offset;
      try {
        expr = parser.next();
        if (options.mayEcho) echoLines(source.text, from, parser, expr === null && options.readLine === undefined);
      } catch (thrown) {
        if (options.mayEcho) echoLines(source.text, from, parser, false);
        isAtEnd = !parser.skipRestOfLine();
        throw thrown instanceof RSyntaxError ? thrown.toRError(thrown.message, NULL) : thrown;
      }
      if (pollFlags[0] !== 0) answerPoll();
      if (expr === null) isAtEnd = true;
      else {evaluateAndPrint(
          options.references ? expr : withSourceIfKept(expr, source.text.slice(parser.start, parser.end)),
        );}
    });
    if (jump === null) continue;
    const goesOn = jump instanceof Unwind && !(jump.reason instanceof Interruption) && continuesAfterError();
    if (state.interactive || !goesOn) return endingOf(jump);
    // The rest of the line is dropped, as it would be at the prompt.
    parser.skipRestOfLine();
  }
  return { ending: "completed", status: 0, value: lastValue };
}

export function endingOf(jump: Unwind | Quit | ClosedPipe): Outcome {
  if (jump instanceof Quit) {
    runsLast = jump.runsLast;
    return { ending: "quit", status: jump.status, value: lastValue };
  }
  if (!(jump instanceof Unwind)) return { ending: "closed pipe", status: 0, value: lastValue };
  const signal = jump.reason instanceof Interruption ? jump.reason : null;
  atTopLevel(() => {
    if (signal !== null) writeMessage("\n");
    if (jump.reason !== UNHANDLED_ERROR) printDeferredWarnings();
    if (!state.interactive) writeMessage("Execution halted\n");
  });
  if (signal?.endsSession) return { ending: "signal", status: 128 + signal.signal, value: lastValue };
  return { ending: "error", status: 1, value: lastValue };
}

/** Registers work for the end of the session, such as closing files. The last registered runs first. */
export function atSessionEnd(action: () => void): void {
  endActions.push(action);
}

/** Runs `.Last` if the ending calls for it, then the registered actions, and flushes the output. */
export function endSession({ ending }: Outcome): void {
  const last = runsLast && (ending === "completed" || ending === "quit") ? globalEnv.binding(".Last") : NULL;
  if (last.type === "closure") atTopLevel(() => callFunction(last, [], null, new v.Call(v.symbol(".Last"), [])));
  atTopLevel(runExitFinalizers);
  for (let action = endActions.pop(); action !== undefined; action = endActions.pop()) atTopLevel(action);
  atTopLevel(flushOutput);
}
