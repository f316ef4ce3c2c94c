/** Writes a moment by a `strftime` format, with the GNU flags and widths, in the C locale. */
import { DAY_NAMES, daysInYear, modulo, type Moment, MONTH_NAMES } from "./calendar.ts";
import { findZone, instantOf } from "./zones.ts";

type Writer = (moment: Moment) => string;

export const COMPOSITES: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

/** The year and week of ISO 8601, in which a week belongs to the year of its Thursday. */
function isoWeek({ year, yday, wday }: Moment): [year: number, week: number] {
  let thursday = yday - (wday + 6) % 7 + 3;
  if (thursday < 0) thursday += daysInYear(--year);
  else if (thursday >= daysInYear(year)) thursday -= daysInYear(year++);
  return [year, Math.floor(thursday / 7) + 1];
}

const NUMBERS: Readonly<Record<string, [width: number, pad: string, value: (moment: Moment) => number]>> = {
  C: [1, "0", (m) => Math.floor(m.year / 100)],
  d: [2, "0", (m) => m.mday],
  e: [2, " ", (m) => m.mday],
  g: [2, "0", (m) => modulo(isoWeek(m)[0], 100)],
  G: [1, "0", (m) => isoWeek(m)[0]],
  H: [2, "0", (m) => m.hour],
  I: [2, "0", (m) => m.hour % 12 || 12],
  j: [3, "0", (m) => m.yday + 1],
  k: [2, " ", (m) => m.hour],
  l: [2, " ", (m) => m.hour % 12 || 12],
  m: [2, "0", (m) => m.mon + 1],
  M: [2, "0", (m) => m.min],
  s: [1, " ", (m) => instantOf(m, findZone(""))],
  S: [2, "0", (m) => Math.floor(m.sec)],
  u: [1, "0", (m) => m.wday || 7],
  U: [2, "0", (m) => Math.floor((m.yday + 7 - m.wday) / 7)],
  V: [2, "0", (m) => isoWeek(m)[1]],
  w: [1, "0", (m) => m.wday],
  W: [2, "0", (m) => Math.floor((m.yday + 7 - (m.wday + 6) % 7) / 7)],
  y: [2, "0", (m) => modulo(m.year, 100)],
  Y: [1, "0", (m) => m.year],
};

function offsetText({ gmtoff, isdst }: Moment): string {
  if (isdst < 0) return "";
  const minutes = Math.trunc(Math.abs(gmtoff || 0) / 60);
  return (gmtoff < 0 ? "-" : "+") + String(Math.floor(minutes / 60) * 100 + minutes % 60).padStart(4, "0");
}

const WORDS: Readonly<Record<string, Writer>> = {
  a: (m) => DAY_NAMES[m.wday].slice(0, 3),
  A: (m) => DAY_NAMES[m.wday],
  b: (m) => MONTH_NAMES[m.mon].slice(0, 3),
  B: (m) => MONTH_NAMES[m.mon],
  h: (m) => MONTH_NAMES[m.mon].slice(0, 3),
  n: () => "\n",
  p: (m) => m.hour < 12 ? "AM" : "PM",
  P: (m) => m.hour < 12 ? "am" : "pm",
  t: () => "\t",
  z: offsetText,
  Z: (m) => m.zone,
  "%": () => "%",
};

const TWO_DIGITS = Array.from({ length: 100 }, (_, i) => String(i).padStart(2, "0"));

function numberWriter(letter: string, flags: string, width: number): Writer {
  const [usualWidth, usualPad, value] = NUMBERS[letter], padFlag = flags.match(/[-_0]/g)?.at(-1);
  const size = Math.max(width, padFlag === "-" ? 0 : usualWidth);
  const pad = padFlag === undefined ? usualPad : padFlag === "0" ? "0" : " ";
  if (size === 2 && pad === "0") return (moment) => TWO_DIGITS[value(moment)] ?? String(value(moment));
  return (moment) => {
    const number = value(moment);
    return number < 0 && pad === "0"
      ? "-" + String(-number).padStart(size - 1, pad)
      : String(number).padStart(size, pad);
  };
}

/** Seconds are cut, never rounded up. */
function fractionalSeconds(digits: number): Writer {
  const scale = 10 ** digits;
  return ({ sec }) => (Math.floor(sec * scale) / scale).toFixed(digits).padStart(digits > 0 ? digits + 3 : 2, "0");
}

function conversionWriter(whole: string, flags: string, width: number, letter: string): Writer {
  if (letter in NUMBERS) return numberWriter(letter, flags, width);
  const write = letter in COMPOSITES ? compileFormat(COMPOSITES[letter], 0) : WORDS[letter] ?? (() => whole);
  if (flags === "" && width === 0) return write;
  const lowers = flags.includes("#") && "pZ".includes(letter), raises = /[#^]/.test(flags) && letter !== "P";
  return (moment) => {
    const text = write(moment).padStart(width, flags.includes("0") ? "0" : " ");
    return lowers ? text.toLowerCase() : raises ? text.toUpperCase() : text;
  };
}

const MOST_CACHED = 500;
const compiled = new Map<string, Writer>();

/** `secondDigits` is the precision of a `%OS` that gives none. */
export function compileFormat(format: string, secondDigits: number): Writer {
  const key = secondDigits === 0 ? format : `${secondDigits}\0${format}`;
  if (compiled.size === MOST_CACHED) compiled.clear();
  if (!compiled.has(key)) compiled.set(key, compile(format, secondDigits));
  return compiled.get(key)!;
}

function compile(format: string, secondDigits: number): Writer {
  const writers = [...format.matchAll(/%OS(\d?)|%([-_0^#]*)(\d{0,3})[EO]?([^]?)|[^%]+/g)].map(
    ([whole, digits, flags, width, letter]): Writer => {
      if (digits !== undefined) return fractionalSeconds(Math.min(6, digits ? Number(digits) : secondDigits));
      return letter === undefined ? () => whole : conversionWriter(whole, flags, Number(width), letter);
    },
  );
  return (moment) => {
    let text = "";
    for (let i = 0; i < writers.length; i++) text += writers[i](moment);
    return text;
  };
}
