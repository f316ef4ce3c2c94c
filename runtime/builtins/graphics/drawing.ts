/** Declares the graphics builtins that change a device, so that its display list can repeat them. */
import {
  type Args,
  bool,
  builtinsOf,
  double,
  list,
  MISSING_ARG,
  NULL,
  type Param,
  type RValue,
  string,
} from "../../api.ts";
import type { Color } from "../../graphics/color.ts";
import type { Pen } from "../../graphics/surface.ts";
import { colorsOf, dashesOf, numbersOf, type Recycled, recycled } from "../../graphics/arguments.ts";
import { blamingCaller } from "./blame.ts";
import { type Device, penOf } from "./device.ts";
import { currentDevice } from "./device_list.ts";
import type { Settings } from "./settings.ts";

const builtin = builtinsOf("graphics");

type Params = readonly Param<unknown>[];
type Body<P extends Params> = (
  device: Device,
  ...args: { [K in keyof P]: P[K] extends Param<infer T> ? T : never }
) => RValue | void;

/** The names that GNU R gives the operations that draw nothing. evaluate and knitr look for them. */
const ENGINE_NAMES: Record<string, string> = {
  "plot.window": "C_plot_window",
  "startFigure": "C_plot_new",
  "setLayout": "C_layout",
};

/** The R value that a parameter converted to `argument`. `...` becomes a list, and a missing argument the empty name. */
function restoreArgument(argument: unknown): RValue {
  if (argument === undefined) return MISSING_ARG;
  if (argument === null) return NULL;
  if (typeof argument === "number") return double(argument);
  if (typeof argument === "string") return string(argument);
  if (typeof argument === "boolean") return bool(argument);
  if ("type" in (argument as object)) return argument as RValue;
  const { values, names } = argument as Args;
  return list([...values], names?.map((name) => name ?? "") ?? null);
}

/**
 * Like `builtin`, but the body gets the device first. The result is invisible, and `NULL` by default.
 * A name in camel case is private to the package.
 */
export function drawing<const P extends Params>(name: string, formals: string, params: P, body: Body<P>): void {
  const isPrivate = /[A-Z]/.test(name);
  const operation = { name: ENGINE_NAMES[name] ?? `C_${name}`, packageName: "graphics", functionName: name };
  builtin(name, formals, params as Params, (...args) => {
    const draw = () => {
      const device = currentDevice(), result = (body as unknown as Body<Params>)(device, ...args);
      if (device.owner.isRecording) device.owner.record(operation, list(args.map(restoreArgument)));
      return result ?? NULL;
    };
    return isPrivate ? blamingCaller(draw) : draw();
  }, { visibility: "invisible" });
}

/** The value that `...` gives a name, or `NULL`. */
export function inline({ values, names }: Args, name: string): RValue {
  return values[names?.indexOf(name) ?? -1] ?? NULL;
}

export function recycledColors(device: Device, x: RValue, fallback: Color): Recycled<Color> {
  return recycled(colorsOf(x, device.settings.bg), fallback);
}

/** Pens for a run of shapes. Neighbours that are alike share a pen, which devices notice. */
export function recycledPens(
  settings: Settings,
  color: Recycled<Color>,
  fill: Recycled<Color>,
  lty: RValue,
  lwd: RValue,
): Recycled<Pen> {
  const dashes = recycled(dashesOf(lty), settings.lty), width = recycled(numbersOf(lwd), settings.lwd);
  let last: Pen | null = null;
  return (i) => {
    if (last?.color === color(i) && last.fill === fill(i) && last.dashes === dashes(i) && last.width === width(i)) {
      return last;
    }
    return last = penOf(settings, color(i), fill(i), dashes(i), width(i));
  };
}
