/** This process, its clocks, and the commands it runs. */
import * as r from "../../api.ts";
import { answerPoll } from "../../eval/poll.ts";
import { arg, builtin, characterVector, RError, warn } from "../../api.ts";
import { assetPath } from "../../host/assets.ts";
import { processorTimes, systemIdentity } from "../../host/posix.ts";
import { pause, processId, runShell, secondsSinceStart } from "../../host/process_state.ts";
import { eventLoop } from "../../host/signals.ts";

const COMMAND_NOT_FOUND = 127, TIMED_OUT = 124;

builtin("Sys.getpid", "", [], () => r.integer(processId()));

builtin("Sys.info", "", [], () => {
  const fields = systemIdentity();
  return r.withNames(characterVector(Object.values(fields)), Object.keys(fields));
});

builtin(".installationFolder", "", [], () => r.string(assetPath("runtime")));

r.primitive("proc.time", "", [], () => {
  const [user, system, childUser, childSystem] = processorTimes();
  const seconds = [user, system, secondsSinceStart(), childUser, childSystem].map((time) =>
    Math.floor(time * 1e3) / 1e3
  );
  const names = ["user.self", "sys.self", "elapsed", "user.child", "sys.child"];
  return r.withClass(r.withNames(r.doubleVector(seconds), names), "proc_time");
});

const SLEEP_SLICE_SECONDS = 0.25;

builtin("Sys.sleep", "time", [arg.custom(r.firstDouble)], (seconds) => {
  if (!(seconds >= 0)) throw new RError("invalid 'time' value");
  // Sleeping in slices lets Ctrl-C and the tracer's clock in.
  for (const end = secondsSinceStart() + seconds; secondsSinceStart() < end; answerPoll()) {
    (eventLoop.run ?? pause)(Math.max(0, Math.min(SLEEP_SLICE_SECONDS, end - secondsSinceStart())));
  }
  return r.NULL;
}, { visibility: "invisible" });

builtin(
  ".runCommand",
  "command, intern, timeout, call",
  [arg.string, arg.flag, arg.int, arg.value],
  (command, intern, timeout, call) => {
    const { status, output } = runShell(command, intern, timeout);
    if (status === COMMAND_NOT_FOUND && intern) throw new RError("error in running command", { call });
    if (status === COMMAND_NOT_FOUND) warn("error in running command", call);
    else if (status === TIMED_OUT && timeout > 0) warn(`command '${command}' timed out after ${timeout}s`, call);
    else if (status !== 0 && intern) warn(`running command '${command}' had status ${status}`, call);
    r.setVisible(intern);
    if (!intern) return r.integer(status);
    const text = r.decodeUtf8(output), lines = text.split("\n");
    if (lines[lines.length - 1] === "") lines.pop();
    return r.setAttr(
      characterVector(r.toNativeElements(r.detachParts(lines, text))),
      "status",
      status === 0 ? r.NULL : r.integer(status),
    );
  },
  { visibility: "own" },
);
