/** `par()` and `layout()`. */
import {
  arg,
  bool,
  builtinsOf,
  double,
  doubleVector,
  firstLogical,
  getNameAt,
  integerVector,
  lengthOf,
  list,
  stringAt,
} from "../../api.ts";
import { NULL, RError, type RValue, setVisible, string, warn } from "../../api.ts";
import { fractionsOf, gridLayout, heightOf, type Layout, POINTS_PER_INCH, spanOf } from "../../graphics/regions.ts";
import { widthOf } from "../../graphics/regions.ts";
import type { Box } from "../../graphics/surface.ts";
import { tickRange } from "../../graphics/ticks.ts";
import { numbersOf } from "../../graphics/arguments.ts";
import { type Device, type Direction, X, Y } from "./device.ts";
import { currentDevice } from "./device_list.ts";
import { drawing } from "./drawing.ts";
import { invalidSetting, isSetting, SETTING_NAMES, showSetting, withSetting, wrongLength } from "./settings.ts";

/** A parameter that is tied to the regions or the scales. One with no `set` is read-only. */
interface Derived {
  show(device: Device): RValue;
  set?(device: Device, value: RValue, name: string): void;
}

/** A setter that takes finite numbers. */
function taking(
  lengths: number[],
  isValid: (values: number[]) => boolean,
  set: (device: Device, values: number[]) => void,
): Derived["set"] {
  return (device, value, name) => {
    if (!lengths.includes(lengthOf(value))) throw wrongLength(name);
    const values = [...numbersOf(value)];
    if (!values.every(Number.isFinite) || !isValid(values)) throw invalidSetting(name);
    set(device, values);
  };
}

const notNegative = (values: number[]) => values.every((value) => value >= 0);
const areFractions = (values: number[]) => values.every((value) => value >= 0 && value <= 1 + 1e-12);
const inches = (points: readonly number[]) => doubleVector(points.map((value) => value / POINTS_PER_INCH));
const sizeOf = (box: Box) => inches([widthOf(box), heightOf(box)]);
const characterSize = (device: Device) => [0.9 * device.traits.pointSize, device.characterHeight];

function margins(which: "margins" | "outer", unit: "lines" | "inches"): Derived {
  return {
    show({ regionSettings, regions }) {
      if (regionSettings[which].unit === unit) return doubleVector(regionSettings[which].values);
      const points = which === "outer" ? regions.outerMargins : regions.margins;
      return doubleVector(points.map((value) => value / (unit === "lines" ? regions.line : POINTS_PER_INCH)));
    },
    set: taking([4], notNegative, (device, values) => {
      if (which === "margins") device.arrange({ margins: { unit, values }, plot: null });
      else device.arrange({ outer: { unit, values }, figureNumber: device.regionSettings.layout.count });
    }),
  };
}

function useLayout(device: Device, layout: Layout): void {
  const rows = layout.rows.length, columns = layout.columns.length;
  const cex = rows > 2 || columns > 2 ? 0.66 : rows === 2 && columns === 2 ? 0.83 : 1;
  device.settings = { ...device.settings, cex, mex: 1 };
  device.arrange({ layout, figure: null, figureNumber: layout.count });
}

function grid(byRow: boolean): Derived {
  return {
    show: ({ regionSettings: { layout } }) => integerVector([layout.rows.length, layout.columns.length]),
    set: taking([2], (values) => values.every((value) => value >= 1), (device, [rows, columns]) => {
      useLayout(device, gridLayout(Math.trunc(rows), Math.trunc(columns), byRow));
    }),
  };
}

function chooseFigure(device: Device, [row, column, rows, columns]: number[]): void {
  const { layout } = device.regionSettings;
  if (row < 1 || row > layout.rows.length) throw new RError(`parameter "i" in "mfg" is out of range`);
  if (column < 1 || column > layout.columns.length) throw new RError(`parameter "j" in "mfg" is out of range`);
  if (rows && rows !== layout.rows.length) warn(`value of 'nr' in "mfg" is wrong and will be ignored`);
  if (columns && columns !== layout.columns.length) warn(`value of 'nc' in "mfg" is wrong and will be ignored`);
  const figure = layout.cells[Math.trunc(row) - 1 + (Math.trunc(column) - 1) * layout.rows.length];
  device.arrange({ figureNumber: figure || layout.count });
  device.overlay = true;
  device.forgetClip();
}

function logFlag(direction: Direction): Derived {
  return {
    show: ({ scales }) => bool(scales[direction].log),
    set(device, value, name) {
      if (lengthOf(value) !== 1) throw wrongLength(name);
      device.scales[direction] = { ...device.scales[direction], log: firstLogical(value) === 1 };
    },
  };
}

function ticks(direction: Direction): Derived {
  return {
    show: ({ scales }) => doubleVector(scales[direction].ticks),
    set: taking([3], ([, , kind]) => kind !== 0, (device, [first, last, kind]) => {
      device.scales[direction] = { ...device.scales[direction], ticks: [first, last, Math.trunc(kind)] };
    }),
  };
}

function setLimits(device: Device, limits: number[]): void {
  for (const direction of [X, Y] as const) {
    const [from, to] = limits.slice(2 * direction), { log } = device.scales[direction];
    device.scales[direction] = { log, from, to, ticks: tickRange(from, to, device.settings.lab[direction], log) };
  }
  device.fitWindow();
}

const oneFigure = { layout: gridLayout(1, 1, true), figureNumber: 1 };

const DERIVED: Record<string, Derived> = {
  xlog: logFlag(X),
  ylog: logFlag(Y),
  cin: { show: (device) => inches(characterSize(device)) },
  cra: { show: (device) => doubleVector(characterSize(device).map((size) => size * device.traits.unitsPerPoint)) },
  csi: { show: ({ regions, settings }) => double(regions.line / settings.mex / POINTS_PER_INCH) },
  cxy: {
    show(device) {
      const lengths = [widthOf(device.regions.plot), heightOf(device.regions.plot)];
      return doubleVector(
        device.scales.map(({ from, to }, i) => Math.abs(to - from) * characterSize(device)[i] / lengths[i]),
      );
    },
  },
  din: { show: ({ canvas }) => sizeOf(canvas.page) },
  fig: {
    show: ({ regions, regionSettings: { figure } }) =>
      doubleVector(figure?.unit === "fraction" ? figure.values : fractionsOf(regions.figure, regions.inner)),
    set: taking([4], (v) => areFractions(v) && v[0] < v[1] && v[2] < v[3], (device, values) => {
      device.arrange({ ...oneFigure, figure: { unit: "fraction", values } });
    }),
  },
  fin: {
    show: ({ regions }) => sizeOf(regions.figure),
    set: taking(
      [2],
      notNegative,
      (device, values) => device.arrange({ ...oneFigure, figure: { unit: "inches", values } }),
    ),
  },
  mai: margins("margins", "inches"),
  mar: margins("margins", "lines"),
  mfcol: grid(false),
  mfg: {
    show({ regionSettings: { layout, figureNumber } }) {
      const { rows, columns } = spanOf(layout, figureNumber);
      return integerVector([rows[0] + 1, columns[0] + 1, layout.rows.length, layout.columns.length]);
    },
    set: taking([2, 4], notNegative, chooseFigure),
  },
  mfrow: grid(true),
  new: {
    show: ({ overlay }) => bool(overlay),
    set(device, value) {
      if (device.hasPlot) device.overlay = firstLogical(value) === 1;
      else if (firstLogical(value) === 1) warn("calling par(new=TRUE) with no plot");
    },
  },
  oma: margins("outer", "lines"),
  omd: {
    show: ({ regions, canvas }) => doubleVector(fractionsOf(regions.inner, canvas.page)),
    set: taking([4], areFractions, (device, values) => {
      device.arrange({ outer: { unit: "fraction", values }, figureNumber: device.regionSettings.layout.count });
    }),
  },
  omi: margins("outer", "inches"),
  page: { show: (device) => bool(device.startsNewPage) },
  pin: {
    show: ({ regions }) => sizeOf(regions.plot),
    set: taking([2], notNegative, (device, values) => {
      const { right, top } = device.canvas.page;
      if (values[0] * POINTS_PER_INCH > right + 1e-3 || values[1] * POINTS_PER_INCH > top + 1e-3) {
        throw new RError("plot region too large");
      }
      device.arrange({ plot: { unit: "inches", values } });
    }),
  },
  plt: {
    show: ({ regions, regionSettings: { plot } }) =>
      doubleVector(plot?.unit === "fraction" ? plot.values : fractionsOf(regions.plot, regions.figure)),
    set: taking([4], () => true, (device, values) => device.arrange({ plot: { unit: "fraction", values } })),
  },
  pty: {
    show: ({ regionSettings }) => string(regionSettings.square ? "s" : "m"),
    set(device, value, name) {
      const shape = value.type === "character" ? stringAt(value, 0)?.[0] : null;
      if (shape !== "m" && shape !== "s") throw invalidSetting(name);
      device.arrange({ square: shape === "s", plot: null });
    },
  },
  usr: {
    show: ({ scales }) => doubleVector(scales.flatMap(({ from, to }) => [from, to])),
    set: taking([4], (limits) => limits[0] !== limits[1] && limits[2] !== limits[3], setLimits),
  },
  xaxp: ticks(X),
  yaxp: ticks(Y),
};

const derived = (name: string): Derived | undefined => Object.hasOwn(DERIVED, name) ? DERIVED[name] : undefined;

function showParameter(device: Device, name: string): RValue {
  if (isSetting(name)) return showSetting(device.settings, name);
  if (name && !derived(name)) warn(`"${name}" is not a graphical parameter`);
  return derived(name)?.show(device) ?? NULL;
}

function setParameter(device: Device, name: string, value: RValue): void {
  if (isSetting(name)) {
    device.settings = withSetting(device.settings, name, value, true);
    if (name === "fg") device.settings = { ...device.settings, col: device.settings.fg };
    if (name === "bg") device.overlay = false;
    if (name === "mex") device.arrange({});
  } else if (derived(name)?.set) derived(name)!.set!(device, value, name);
  else if (derived(name)) warn(`graphical parameter "${name}" cannot be set`);
}

function allNames(settableOnly: boolean): string[] {
  const [xlog, ylog, ...others] = Object.keys(DERIVED).filter((name) => !settableOnly || DERIVED[name].set);
  return [xlog, ylog, ...[...others, ...SETTING_NAMES].sort()];
}

const PAR_OPERATION = { name: "C_par", packageName: "graphics", functionName: "par" };

builtinsOf("graphics")("par", "..., no.readonly = FALSE", [arg.dots, arg.flag], (dots, settableOnly) => {
  const device = currentDevice(), first = dots.values[0];
  let requests = dots.values.map((value, i): [string, RValue] => [dots.names?.[i] ?? "", value]);
  if (requests.length === 0) requests = allNames(settableOnly).map((name) => ["", string(name)]);
  else if (requests.length === 1 && !requests[0][0] && (first.type === "list" || first.type === "NULL")) {
    requests = first.data.map((value, i) => [getNameAt(first, i) ?? "", value]);
  }
  const single = requests.length === 1 && !requests[0][0] && first.type === "character" && first.length === 1;
  const names: string[] = [], values: RValue[] = [];
  requests.forEach(([name, value], i) => {
    const asked = name ? [name] : value.type === "character" ? value.data.map(String) : [""];
    if (asked[0] === "") warn(`argument ${i + 1} does not name a graphical parameter`);
    names.push(...asked);
    values.push(...asked.map((each) => showParameter(device, each)));
    if (!name) return;
    setParameter(device, name, value);
    device.owner.record(PAR_OPERATION, list([list([value], [name]), bool(false)]));
  });
  setVisible(!requests.some(([name]) => name));
  return single ? values[0] : list(values, names);
}, { visibility: "own" });

drawing(
  "setLayout",
  "cells, sizes, inCentimetres, respected, rows",
  [arg.integers, arg.doubles, arg.integers, arg.integers, arg.int],
  (device, cells, sizes, inCentimetres, respected, rows) => {
    const tracks = Array.from(sizes.data, (size, i) => {
      return { size, inCentimetres: inCentimetres.data[i] === 1, respected: respected.data[i] === 1 };
    });
    const count = Math.max(...cells.data);
    useLayout(device, { rows: tracks.slice(0, rows), columns: tracks.slice(rows), cells: [...cells.data], count });
  },
);
