/** The viewport tree and the graphical parameters in force. */
import { arg, asList, bool, builtinsOf, characterVector, doubleVector, fieldOf, getStrings, list } from "../../api.ts";
import { namedList, NULL, retain, type RValue, withClass } from "../../api.ts";
import type { ViewportNode } from "../../graphics/grid/state.ts";
import { descendToViewport, leaveViewports, listLineage } from "../../graphics/grid/viewports.ts";
import { locateCells, pushViewport } from "../../graphics/grid/viewports.ts";
import { getGridState } from "./state.ts";

const builtin = builtinsOf("grid");

builtin("getParameters", "", [], () => withClass(namedList(getGridState().parameters.values), "gpar"));

/** Returns whether the fill is now a pattern. */
builtin("setParameters", "gp", [arg.value], (settings) => {
  const state = getGridState();
  state.parameters = state.parameters.inherit(retain(settings));
  return bool(state.parameters.hasPatternFill);
});

/** Returns whether the viewport may have a clipping path, a mask or a pattern, which the caller must then set. */
builtin("enterViewport", "vp", [arg.value], (vp) => {
  const state = getGridState(), description = retain(vp.type === "list" ? vp : asList(vp));
  pushViewport(state, description);
  const hasDefinition = ["clip", "mask"].some((name) => fieldOf(description, name).type === "list");
  return bool(hasDefinition || state.parameters.hasPatternFill);
});

/** Stores the clipping region, mask and parameters in force in the current viewport. */
builtin("keepViewportContext", "", [], () => {
  const { current, canvas, parameters } = getGridState();
  Object.assign(current, { clip: canvas.clipRegion, mask: canvas.mask, parameters });
  return NULL;
});

/** An `n` of 0 moves to the root. */
builtin("leaveViewports", "n, pop", [arg.int, arg.flag], (count, isPop) => {
  const state = getGridState();
  return characterVector(leaveViewports(state, count || listLineage(state.current, state.root).length, isPop));
});

builtin("descendToViewport", "path, strict", [arg.character, arg.flag], (path, isStrict) => {
  return characterVector(descendToViewport(getGridState(), getStrings(path).map((name) => name ?? "NA"), isStrict));
});

/** The viewports from below the root down to the current one, by name. */
builtin("getViewportLineage", "", [], () => {
  const { current, root } = getGridState(), lineage = listLineage(current, root);
  return list(lineage.map(({ description }) => description!), lineage.map(({ name }) => name));
});

function describeTree({ description, children }: ViewportNode): RValue {
  return list([description ?? NULL, list([...children.values()].map(describeTree), [...children.keys()])]);
}

/** `list(viewport, children)` for the root, whose viewport is `NULL`, or for the current viewport. */
builtin(
  "getViewportTree",
  "all",
  [arg.flag],
  (isEntire) => describeTree(getGridState()[isEntire ? "root" : "current"]),
);

builtin(
  "getRootScales",
  "",
  [],
  () => list(getGridState().root.scales.map((scale) => doubleVector(Array.from(scale)))),
);

/** The six coefficients of the current transformation, then the total rotation. */
builtin("getViewportTransform", "", [], () => {
  const { matrix, rotation } = getGridState().current;
  return doubleVector([...matrix, rotation]);
});

builtin("getLayoutRegion", "rows, columns", [arg.value, arg.value], (rows, columns) => {
  return doubleVector(locateCells(getGridState().current, rows, columns));
});
