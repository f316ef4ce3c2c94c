/** Declares the builtins of grid that use a device. */
import "./conversion.ts";
import "./drawing.ts";
import "./recording.ts";
import "./viewports.ts";
