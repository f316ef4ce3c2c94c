/** The session as R code sees it. */
import * as v from "../../api.ts";
import { arg, builtin, primitive, RError } from "../../api.ts";
import { Quit, Unwind } from "../../eval/jumps.ts";
import { printDeferredWarnings } from "../../eval/reports.ts";
import { state, TOP_LEVEL } from "../../eval/stack.ts";
import { restoreArgumentBytes } from "../../host/byte_environment.ts";
import { session } from "../../session.ts";

primitive("interactive", "", [], () => v.bool(state.interactive));

builtin("commandArgs", "trailingOnly = FALSE", [arg.flag], (trailingOnly) => {
  const all = restoreArgumentBytes(session.commandArgs).map((argument) => v.toNativeElement(argument)),
    marker = all.indexOf("--args");
  return v.characterVector(all.slice(!trailingOnly ? 0 : marker < 0 ? all.length : marker + 1));
});

for (const name of ["quit", "q"]) {
  builtin(
    name,
    'save = "default", status = 0, runLast = TRUE',
    [arg.value, arg.value, arg.logical],
    (save, status, runLast) => {
      if (save.type !== "character") throw new RError('one of "yes", "no", "ask" or "default" expected.');
      if (!["yes", "no", "ask", "default"].includes(v.firstString(save) ?? "")) {
        throw new RError("unrecognized value of 'save'");
      }
      const code = v.firstInteger(status);
      if (code === v.NA_INTEGER) v.warn("unknown 'status', 0 assumed");
      const asks = v.firstString(save) === "ask" && state.interactive;
      const answer = v.firstString(
        asks ? v.callNamed("readline", [v.string("Save workspace image? [y/n/c]: ")]) : save,
      );
      if (asks && !/^[yn]/i.test(answer ?? "")) throw new Unwind(TOP_LEVEL, v.NULL);
      if (/^y/i.test(answer ?? "")) v.callNamed("save.image", []);
      printDeferredWarnings();
      throw new Quit(code === v.NA_INTEGER ? 0 : code, runLast === 1);
    },
  );
}

builtin(".watchTopLevel", "on", [arg.flag], (on) => v.bool(session.hasTaskCallbacks = on));
