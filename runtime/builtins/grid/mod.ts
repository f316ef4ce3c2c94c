/** The builtins of grid, which are loaded when one of them is first used. Units alone need no device. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

builtinsOnDemand(
  "grid",
  `unit unit.c unit.pmin unit.pmax unit.psum absolute.size as.unit addUnits scaleUnit summarizeUnits getUnitAmounts
   getUnitNames`,
  onDemand(import.meta, () => import("./units.ts")),
);

builtinsOnDemand(
  "grid",
  `startPage withGrobScope recordElement getDisplayList setDisplayList setListRecording getGroups setGroups
   noteEnclosingTree getEnclosingTrees getParameters setParameters enterViewport keepViewportContext leaveViewports
   descendToViewport getViewportLineage getViewportTree getRootScales getViewportTransform getLayoutRegion convertUnit
   convertX convertY convertWidth convertHeight convertToDevice drawPrimitive measurePrimitive locatePrimitiveEdge
   outlinePrimitive calcStringMetric computeTicks paintPath drawGlyphs`,
  onDemand(import.meta, () => import("./declarations.ts")),
);
