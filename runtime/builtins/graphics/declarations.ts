/** Declares every builtin of graphics and grDevices. They share the devices, so they load together. */
import "./annotations.ts";
import "./axis.ts";
import "./colors.ts";
import "./contours.ts";
import "./definitions.ts";
import "./device_list.ts";
import "./display_list.ts";
import "./file_devices.ts";
import "./images.ts";
import "./par.ts";
import "./points.ts";
import "./shapes.ts";
import "./window.ts";
