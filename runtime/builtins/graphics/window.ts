/** Starting a plot, setting its scales, and converting between coordinate systems. */
import {
  arg,
  builtinsOf,
  doubleVector,
  isNumeric,
  lengthOf,
  list,
  NULL,
  RError,
  type RValue,
  string,
  stringAt,
  warn,
} from "../../api.ts";
import { boxOf } from "../../graphics/clipping.ts";
import { heightOf, POINTS_PER_INCH, widthOf } from "../../graphics/regions.ts";
import { tickRange, ticksOf } from "../../graphics/ticks.ts";
import { numbersOf } from "../../graphics/arguments.ts";
import { type Device, type Direction, edgesOf, type Scale, X, Y } from "./device.ts";
import { currentDevice } from "./device_list.ts";
import { drawing, inline } from "./drawing.ts";
import { type Settings, withInlineSettings } from "./settings.ts";

function scaleOf(limits: readonly number[], log: boolean, settings: Settings, direction: Direction): Scale {
  let [from, to] = log ? limits.map(Math.log10) : limits;
  const size = Math.max(Math.abs(from), Math.abs(to)), style = direction === X ? settings.xaxs : settings.yaxs;
  if (size === 0) [from, to] = [-1, 1];
  else if (Math.abs(to - from) < size * 16 * Number.EPSILON) {
    const room = size * (from === to ? 0.4 : 0.01);
    [from, to] = [from - room, to + room];
  }
  if (style !== "r" && style !== "i") throw new RError(`axis style "${style}" unimplemented`);
  const spare = style === "i" ? 0 : Number.isFinite(to - from) ? 0.04 * (to - from) : 0.04 * to - 0.04 * from;
  const most = log ? 308.254715559 : Number.MAX_VALUE, least = log ? -307.65 : -most;
  [from, to] = [from - spare, to + spare].map((limit) => Math.min(Math.max(limit, least), most));
  return { log, from, to, ticks: tickRange(from, to, settings.lab[direction], log) };
}

const RESTORE_OPERATION = { name: "C_par", packageName: "graphics", functionName: "restoreParameters" };

function startFigure(device: Device): void {
  if (device.owner.displayList && device.startsNewPage) {
    device.owner.restartDisplayList();
    device.owner.record(RESTORE_OPERATION, list([string(device.serialize())]));
  }
  device.advance();
  device.scales = [scaleOf([0, 1], false, device.settings, X), scaleOf([0, 1], false, device.settings, Y)];
  device.fitWindow();
}

drawing("startFigure", "", [], startFigure);

builtinsOf("graphics")("restoreParameters", "json", [arg.string], (json) => {
  currentDevice().restore(json);
  return NULL;
});

function limitsOf(x: RValue, name: string): number[] {
  if (!isNumeric(x) || x.length !== 2) throw new RError(`invalid '${name}' value`);
  if (!numbersOf(x).every(Number.isFinite)) throw new RError(`need finite '${name}' values`);
  return [...numbersOf(x)];
}

/** Widens the limits of one axis so that a unit of y is `ratio` times as long as a unit of x. */
function withAspect(limits: number[][], ratio: number, device: Device): number[][] {
  const lengths = [widthOf(device.regions.plot), heightOf(device.regions.plot) / ratio];
  const unitsPerPoint = Math.max(...limits.map(([from, to], i) => Math.abs(to - from) / lengths[i]));
  return limits.map(([from, to], i) => {
    const extra = unitsPerPoint === 0
      ? (Math.abs(limits[0][0]) || 1) * 0.4 * (i === X ? ratio : 1)
      : (lengths[i] * unitsPerPoint - Math.abs(to - from)) / 2 * (to < from ? -1 : 1);
    return [from - extra, to + extra];
  });
}

drawing(
  "plot.window",
  `xlim, ylim, log = "", asp = NA, ...`,
  [arg.value, arg.value, arg.value, arg.value, arg.dots],
  (device, xlim, ylim, log, asp, dots) => {
    if (log.type !== "character") throw new RError(`"log=" specification must be character`);
    const logged = stringAt(log, 0) ?? "",
      ratio = numbersOf(asp)[0],
      settings = withInlineSettings(device.settings, dots);
    if (/[^xy]/.test(logged)) throw new RError(`invalid "log=${logged}" specification`);
    let limits = [limitsOf(xlim, "xlim"), limitsOf(ylim, "ylim")];
    if (logged === "" && ratio > 0 && ratio < Infinity) limits = withAspect(limits, ratio, device);
    for (const direction of [X, Y] as const) {
      const isLog = logged.includes("xy"[direction]);
      if (isLog && Math.min(...limits[direction]) < 0) throw new RError("Logarithmic axis must have positive limits");
      if (isLog && limits[direction].includes(0)) {
        warn(`nonfinite axis=${direction + 1} limits: 0 has no place on a log axis -- corrected now`);
        limits[direction] = limits[direction].map((limit) => limit || 1e-320);
      }
      const scale = scaleOf(limits[direction], isLog, settings, direction),
        asked = inline(dots, `${"xy"[direction]}axp`);
      device.scales[direction] = lengthOf(asked) === 3 ? { ...scale, ticks: tickRangeOf(asked) } : scale;
    }
    device.fitWindow();
    device.forgetClip();
  },
);

export function tickRangeOf(x: RValue): Scale["ticks"] {
  const [first, last, kind] = numbersOf(x);
  if (!Number.isFinite(first + last + kind)) throw new RError("'axp' must be three finite numbers");
  return [first, last, kind];
}

drawing("clip", "x1, x2, y1, y2", [arg.number, arg.number, arg.number, arg.number], (device, ...limits) => {
  const wrong = limits.findIndex((limit) => !Number.isFinite(limit));
  if (wrong >= 0) throw new RError(`invalid '${["x1", "x2", "y1", "y2"][wrong]}' argument`);
  const [x1, x2, y1, y2] = limits.map((limit, i) => device.toPage(i < 2 ? X : Y)(limit));
  device.begin(device.settings.xpd).clip(boxOf(x1, y1, x2, y2));
});

const units = arg.choice("device", "ndc", "nic", "nfc", "user", "inches", "lines", "chars", "npc");

/** Where 0 and 1 of a unit other than the user's lie. */
function unitSpan(device: Device, unit: string, direction: Direction): [number, number] {
  const { regions, canvas: { page }, traits, settings } = device;
  const box = { ndc: page, nic: regions.inner, nfc: regions.figure, npc: regions.plot }[unit];
  if (box) return edgesOf(box, direction);
  if (unit === "device" && traits.topDown && direction === Y) return [page.top, page.top - 1 / traits.unitsPerPoint];
  const length = { inches: POINTS_PER_INCH, lines: regions.line, chars: settings.cex * device.characterHeight }[unit];
  return [0, length ?? 1 / traits.unitsPerPoint];
}

for (const direction of [X, Y] as const) {
  const formals = `${"xy"[direction]}, from = "user", to = "user"`;
  builtinsOf("graphics")(`grconvert${"XY"[direction]}`, formals, [arg.doubles, units, units], (x, from, to) => {
    const device = currentDevice(), toPage = device.toPage(direction), fromPage = device.fromPage(direction);
    const [source, target] = [from, to].map((unit) => unitSpan(device, unit, direction));
    return doubleVector(x.data.map((value) => {
      const position = from === "user" ? toPage(value) : source[0] + value * (source[1] - source[0]);
      return to === "user" ? fromPage(position) : (position - target[0]) / (target[1] - target[0]);
    }));
  });
}

const builtin = builtinsOf("grDevices");

builtin("tickRange", "usr, log, intervals", [arg.doubles, arg.flag, arg.int], ({ data }, log, intervals) => {
  if (data.length !== 2 || !data.every(Number.isFinite)) throw new RError("'usr' must be two finite numbers");
  if (intervals < 1) throw new RError(`invalid axis extents [GEPretty(.,.,n=${intervals})`);
  return doubleVector(tickRange(data[0], data[1], intervals, log));
});

builtin("tickPositions", "axp, log, limits, intervals", [arg.value, arg.flag, arg.value, arg.number], (...args) => {
  const [range, log, limits, intervals] = args;
  return doubleVector(ticksOf(tickRangeOf(range), log, limits === NULL ? [] : [...numbersOf(limits)], intervals));
});
