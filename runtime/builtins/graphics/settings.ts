/** The graphical parameters that are plain values, with how `par()` reads and shows each. */
import {
  type Args,
  bool,
  double,
  doubleVector,
  firstDouble,
  integer,
  integerVector,
  isAtomic,
  stringAt,
} from "../../api.ts";
import { lengthOf, NA, RError, type RValue, string, warn } from "../../api.ts";
import { BLACK, type Color, colorName, TRANSPARENT } from "../../graphics/color.ts";
import { LINE_ENDS, LINE_JOINS } from "../../graphics/surface.ts";
import { colorsOf, dashesOf, LINE_TYPES, numbersOf, symbolsOf } from "../../graphics/arguments.ts";

interface Setting<T> {
  readonly initial: T;
  /** `undefined` if the value is not valid. */
  read(value: RValue, background: Color): T | undefined;
  show(value: T): RValue;
  readonly length?: number;
}

function number(initial: number, isValid: (value: number) => boolean = Number.isFinite): Setting<number> {
  return { initial, read: (x) => isValid(firstDouble(x)) ? firstDouble(x) : undefined, show: double };
}

function whole(initial: number, least: number, most = Infinity): Setting<number> {
  const read = (x: RValue) =>
    firstDouble(x) >= least && firstDouble(x) <= most ? Math.trunc(firstDouble(x)) : undefined;
  return { initial, read, show: integer };
}

function letter(allowed: string): Setting<string> {
  const read = (x: RValue) =>
    x.type === "character" ? [...allowed].find((c) => stringAt(x, 0)?.startsWith(c)) : undefined;
  return { initial: allowed[0], read, show: string };
}

function choice<T extends string>(choices: readonly T[]): Setting<T> {
  const read = (x: RValue) =>
    x.type === "character" ? choices.find((c) => c === stringAt(x, 0)) : choices[firstDouble(x)];
  return { initial: choices[0], read, show: string };
}

const flag = (initial: boolean): Setting<boolean> => ({ initial, read: (x) => firstDouble(x) !== 0, show: bool });
const positive = (initial: number) => number(initial, (value) => value > 0 && value < Infinity);
const color = (initial: Color): Setting<Color> => ({
  initial,
  read: (x, background) => colorsOf(x, background)[0],
  show: (value) => string(colorName(value)),
});
const lengthOrNa = (initial: number): Setting<number> => ({
  initial,
  read: firstDouble,
  show: (value) => doubleVector([Number.isNaN(value) ? null : value]),
});

function triple(initial: number[], isValid: (value: number) => boolean, show: (values: number[]) => RValue) {
  const read = (x: RValue) => lengthOf(x) === 3 && numbersOf(x).every(isValid) ? [...numbersOf(x)] : undefined;
  return { initial, read, show, length: 3 } satisfies Setting<number[]>;
}

const lineType: Setting<string | null> = {
  initial: "",
  read: (x) => dashesOf(x)[0],
  show: (dashes) => string([...LINE_TYPES].find(([, pattern]) => pattern === dashes)?.[0] ?? dashes),
};

const symbol: Setting<number> = {
  initial: 1,
  read: (x) => Number.isNaN(symbolsOf(x)[0]) ? undefined : symbolsOf(x)[0],
  show: (code) => code >= 32 && code < 128 ? string(String.fromCodePoint(code)) : integer(code),
};

export type ClipRegion = "plot" | "figure" | "device";

const clipRegion: Setting<ClipRegion> = {
  initial: "plot",
  read: (x) => Number.isNaN(firstDouble(x)) ? "device" : firstDouble(x) ? "figure" : "plot",
  show: (region) => region === "device" ? NA : bool(region === "figure"),
};

const family: Setting<string> = {
  initial: "",
  read: (x) => x.type === "character" ? stringAt(x, 0) ?? "" : undefined,
  show: string,
};

const SETTINGS = {
  adj: number(0.5, (value) => value >= 0 && value <= 1),
  ann: flag(true),
  ask: flag(false),
  bg: color(TRANSPARENT),
  bty: letter("oOlL7cC[]uUn"),
  cex: positive(1),
  "cex.axis": positive(1),
  "cex.lab": positive(1),
  "cex.main": positive(1.2),
  "cex.sub": positive(1),
  col: color(BLACK),
  "col.axis": color(BLACK),
  "col.lab": color(BLACK),
  "col.main": color(BLACK),
  "col.sub": color(BLACK),
  crt: number(0),
  err: whole(0, -1, 0),
  family,
  fg: color(BLACK),
  font: whole(1, 1),
  "font.axis": whole(1, 1),
  "font.lab": whole(1, 1),
  "font.main": whole(2, 1),
  "font.sub": whole(1, 1),
  lab: triple([5, 5, 7], (value) => value >= 0, integerVector),
  las: whole(0, 0, 3),
  lend: choice(LINE_ENDS),
  lheight: positive(1),
  ljoin: choice(LINE_JOINS),
  lmitre: number(10, (value) => value >= 1),
  lty: lineType,
  lwd: number(1, (value) => value >= 0 && value < Infinity),
  mex: positive(1),
  mgp: triple([3, 1, 0], Number.isFinite, doubleVector),
  mkh: positive(0.001),
  pch: symbol,
  ps: whole(12, 0),
  smo: number(1),
  srt: number(0),
  tck: lengthOrNa(NaN),
  tcl: lengthOrNa(-0.5),
  xaxs: letter("riesd"),
  xaxt: letter("sltn"),
  xpd: clipRegion,
  yaxs: letter("riesd"),
  yaxt: letter("sltn"),
  ylbias: number(0.2),
};

export type SettingName = keyof typeof SETTINGS;
export type Settings = { readonly [Name in SettingName]: typeof SETTINGS[Name]["initial"] };

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];
export const INITIAL_SETTINGS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, SETTINGS[name].initial]),
) as Settings;
export const isSetting = (name: string): name is SettingName => Object.hasOwn(SETTINGS, name);

export const invalidSetting = (name: string) => new RError(`invalid value specified for graphical parameter "${name}"`);
export const wrongLength = (name: string) => new RError(`graphical parameter "${name}" has the wrong length`);

export function showSetting(settings: Settings, name: SettingName): RValue {
  return (SETTINGS[name] as Setting<unknown>).show(settings[name]);
}

export function withSetting(settings: Settings, name: SettingName, value: RValue, checkLength: boolean): Settings {
  const setting: Setting<unknown> = SETTINGS[name];
  if (checkLength && lengthOf(value) !== (setting.length ?? 1)) throw wrongLength(name);
  const read = isAtomic(value) ? setting.read(value, settings.bg) : undefined;
  if (read === undefined) throw invalidSetting(name);
  const changed: Settings = { ...settings, [name]: read };
  // Only one of the two tick lengths is in force.
  if (name === "tck") {
    return { ...changed, tcl: !Number.isNaN(read) ? NaN : changed.tcl || (changed.tcl === 0 ? 0 : -0.5) };
  }
  if (name === "tcl") {
    return { ...changed, tck: !Number.isNaN(read) ? NaN : changed.tck || (changed.tck === 0 ? 0 : -0.01) };
  }
  return changed;
}

/** What `...` may carry past a drawing call: arguments of high-level functions, and what only `par()` sets. */
const PASSED_OVER = new Set(
  ("asp main line outer sub log xlab xlim ylab ylim plot axes type xaxp yaxp ask cex fig fin lheight mai mar mex " +
    "mfcol mfg mfrow new oma omd omi pin plt ps pty usr xlog ylog ylbias cin cra csi cxy din page").split(" "),
);
const VECTOR_SETTINGS = new Set(["pch", "lwd", "font"]);

/** The settings for one drawing call. `cex` is left alone, because in a call it is a multiplier. */
export function withInlineSettings(settings: Settings, { values, names }: Args): Settings {
  return values.reduce((result: Settings, value, i) => {
    const name = names?.[i] ?? "";
    if (name === "" || lengthOf(value) === 0 || PASSED_OVER.has(name)) return result;
    if (!isSetting(name)) warn(`"${name}" is not a graphical parameter`);
    else if (!VECTOR_SETTINGS.has(name) || symbolsOf(value).slice(0, 1).every(Number.isFinite)) {
      return withSetting(result, name, value, false);
    }
    return result;
  }, settings);
}
