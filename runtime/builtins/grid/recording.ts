/** Pages, grid's display list, and the scope in which a grob is drawn. */
import { arg, bool, builtinsOf, forceArgument, list, NULL, protect, retain } from "../../api.ts";
import { getGridState, startPage } from "./state.ts";

const builtin = builtinsOf("grid");
const INVISIBLE = { visibility: "invisible" } as const;
const ELEMENT_OPERATION = { name: "gridDraw", packageName: "grid", functionName: "replayElement" };

builtin("startPage", "clearList", [arg.flag], (clearsList) => {
  const state = startPage();
  if (clearsList) state.displayList = [];
  return NULL;
}, INVISIBLE);

/** With `isolated`, viewports pushed by `expr` inherit no clipping region or mask. That suits a definition. */
builtin("withGrobScope", "expr, isolated = FALSE", [arg.lazy, arg.flag], (expr, isIsolated) => {
  const state = getGridState(), run = () => state.runInScope(() => forceArgument(expr));
  if (!isIsolated) return run();
  const node = state.current, { clip, mask } = node;
  node.clip = node.mask = null;
  return protect(run, () => Object.assign(node, { clip, mask }));
});

/** Adds a grob or a viewport operation to the engine's display list, and with `recording` to grid's. */
builtin("recordElement", "element, recording", [arg.value, arg.flag], (element, isRecorded) => {
  const state = getGridState();
  if (state.scopeDepth > 0) return NULL;
  if (isRecorded && state.isDisplayListOn) state.displayList.push(retain(element));
  if (state.device.isRecording && (state.isEngineListOn || state.isDisplayListOn)) {
    state.device.record(ELEMENT_OPERATION, list([element, bool(isRecorded)]));
  }
  return NULL;
}, INVISIBLE);

builtin("getDisplayList", "", [], () => list([...getGridState().displayList]));

builtin("setDisplayList", "elements", [arg.value], (elements) => {
  getGridState().displayList = elements.type === "list" ? elements.data.map(retain) : [];
  return NULL;
}, INVISIBLE);

builtin("setListRecording", "engine, on", [arg.flag, arg.flag], (isEngine, isOn) => {
  getGridState()[isEngine ? "isEngineListOn" : "isDisplayListOn"] = isOn;
  return NULL;
});

builtin("getGroups", "", [], () => getGridState().groups);

builtin("setGroups", "groups", [arg.value], (groups) => {
  getGridState().groups = retain(groups);
  return NULL;
}, INVISIBLE);

builtin("noteEnclosingTree", "x", [arg.value], (x) => {
  const state = getGridState();
  if (state.scopeDepth > 0) state.enclosingTrees.push(retain(x));
  return NULL;
});

builtin("getEnclosingTrees", "", [], () => list([...getGridState().enclosingTrees]));
