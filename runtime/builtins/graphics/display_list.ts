/** The builtins behind `dev.control`, `recordPlot`, `replayPlot` and `recordGraphics`. */
import { arg, bool, builtinsOf, evaluate, list, NULL, pairlist, protect, retain } from "../../api.ts";
import { getActiveDevice } from "./device_list.ts";

const builtin = builtinsOf("grDevices");

builtin("isRecording", "", [], () => bool(getActiveDevice().displayList !== null));

builtin("setRecording", "on", [arg.flag], (on) => {
  getActiveDevice().displayList = on ? [] : null;
  return NULL;
});

builtin("getDisplayList", "", [], () => pairlist([...getActiveDevice().displayList ?? []]));

/** Makes grid start from the root viewport when it next uses the device. */
builtin("resetGridState", "", [], () => {
  getActiveDevice().systemStates.delete("grid");
  return NULL;
});

/** Evaluates `expr` in `env`, and records that as one operation. `args` is `list(expr, variables, enclosure)`. */
builtin("evaluateRecorded", "expr, env, args", [arg.value, arg.env, arg.value], (expr, env, args) => {
  const device = getActiveDevice();
  device.suspensionCount++;
  const result = protect(() => evaluate(expr, env), () => device.suspensionCount--);
  if (device.isRecording) device.displayList!.push(retain(list([NULL, args])));
  return result;
});
