/** The builtins of graphics and grDevices, which are loaded when one of them is first used. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const load = onDemand(import.meta, () => import("./declarations.ts"));

builtinsOnDemand(
  "graphics",
  `par setLayout startFigure plot.window clip grconvertX grconvertY plot.xy segments arrows box axis title mtext
   strwidth strheight drawText drawStraightLines drawRectangles drawPolygons drawHatching drawCircles drawCells
   drawRaster drawContours restoreParameters flattenSpline .filled.contour`,
  load,
);

builtinsOnDemand(
  "grDevices",
  `openDevice dev.cur dev.next dev.prev dev.set dev.off deviceNames deviceSize isRecording setRecording getDisplayList
   resetGridState evaluateRecorded getCapabilities capturePage .setPattern .setClipPath .setMask .defineGroup .useGroup
   runCallback
   tickRange tickPositions traceContours colorNames colorChannels colorCodes
   paletteColors setPalette paletteTable`,
  load,
);
