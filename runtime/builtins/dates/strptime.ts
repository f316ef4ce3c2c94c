/** Reads a moment by a `strptime` format, in the C locale. */
import { RError, warn } from "../../api.ts";
import * as calendar from "./calendar.ts";
import { DAY_NAMES, dayNumber, type Moment, MONTH_NAMES, SECONDS_PER_DAY } from "./calendar.ts";
import { COMPOSITES } from "./strftime.ts";
import { countSkippedSeconds, instantOf, type NamedZone, setLocalTime } from "./zones.ts";

const UNSET = -1;
const isSpace = (code: number) => code === 32 || (code >= 9 && code <= 13);

/** Spells out the conversions that stand for several, and drops the modifiers that mean nothing in this locale. */
export function expandFormat(format: string): string {
  if (!/%[^YmdHMS]/.test(format)) return format;
  return format.replace(/%(OS\d?|[EO]?[^])/g, (whole, conversion: string) => {
    if (conversion.startsWith("OS")) return whole;
    const letter = conversion.at(-1)!;
    return letter === "x" || letter === "D" ? "%y/%m/%d" : COMPOSITES[letter] ?? `%${letter}`;
  });
}

class Reading {
  at = 0;
  failed = false;
  year = UNSET;
  century = UNSET;
  hasShortYear = false;
  mon = UNSET;
  mday = UNSET;
  yday = UNSET;
  wday = UNSET;
  week = UNSET;
  firstWeekday = 0;
  hour = 0;
  isTwelveHour = false;
  isAfternoon = false;
  min = 0;
  sec = 0;
  offset: number | null = null;
  instant: number | null = null;

  constructor(readonly text: string) {}

  skipSpace(): void {
    while (isSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  number(lowest: number, highest: number, digits: number): number {
    const text = this.text;
    while (text.charCodeAt(this.at) === 32) this.at++;
    const start = this.at;
    let value = 0;
    for (; this.at < start + digits; this.at++) {
      const digit = text.charCodeAt(this.at) - 48;
      if (!(digit >= 0 && digit <= 9)) break;
      value = value * 10 + digit;
    }
    if (this.at === start || value < lowest || value > highest) this.failed = true;
    return value;
  }

  /** The position of the name that comes next, in full or in three letters. */
  name(names: readonly string[]): number {
    const ahead = this.text.slice(this.at, this.at + 9).toLowerCase();
    const index = names.findIndex((name) => ahead.startsWith(name.slice(0, 3).toLowerCase()));
    if (index < 0) this.failed = true;
    else this.at += ahead.startsWith(names[index].toLowerCase()) ? names[index].length : 3;
    return index;
  }

  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.text);
    if (found) this.at = sticky.lastIndex;
    return found;
  }

  zoneOffset(): void {
    const [whole, sign, hours = "0", minutes = "0"] = this.match(/ *([+-])(\d\d)([0-5]\d)/y) ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60;
    if (size > 14 * 3600) warn("values for %z outside +/-1400 are an error");
    this.failed = whole === undefined || size > 14 * 3600;
    this.offset = sign === "-" ? 0 - size : size;
  }

  fractionalSeconds(): void {
    const seconds = Number(this.match(/\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy)?.[0] ?? 0);
    if (seconds >= 0 && seconds <= 61) this.sec = seconds;
  }

  convert(letter: string): unknown {
    switch (letter) {
      case "Y":
        this.hasShortYear = false;
        return this.year = this.number(0, 9999, 4);
      case "m":
        return this.mon = this.number(1, 12, 2) - 1;
      case "d":
      case "e":
        return this.mday = this.number(1, 31, 2);
      case "H":
      case "k":
        this.isTwelveHour = false;
        return this.hour = this.number(0, 24, 2);
      case "M":
        return this.min = this.number(0, 59, 2);
      case "S":
        return this.sec = this.number(0, 61, 2);
      case "y":
        this.hasShortYear = true;
        return this.year = 1969 + (this.number(0, 99, 2) + 31) % 100;
      case "C":
        return this.century = this.number(0, 99, 2);
      case "I":
      case "l":
        this.isTwelveHour = true;
        return this.hour = this.number(1, 12, 2) % 12;
      case "p":
        return this.isAfternoon = this.match(/[ap]m/iy)?.[0].toLowerCase().startsWith("p") ?? (this.failed = true);
      case "a":
      case "A":
        return this.wday = this.name(DAY_NAMES);
      case "b":
      case "B":
      case "h":
        return this.mon = this.name(MONTH_NAMES);
      case "j":
        return this.yday = this.number(1, 366, 3) - 1;
      case "u":
        return this.wday = this.number(1, 7, 1) % 7;
      case "w":
        return this.wday = this.number(0, 6, 1);
      case "U":
      case "W":
        this.firstWeekday = letter === "W" ? 1 : 0;
        return this.week = this.number(0, 53, 2);
      case "g":
        return this.number(0, 99, 2);
      case "G":
        return this.number(0, Infinity, Infinity);
      case "V":
        return this.number(0, 53, 2);
      case "s":
        return this.instant = this.number(0, Infinity, Infinity);
      case "n":
      case "t":
        return this.skipSpace();
      case "z":
        return this.zoneOffset();
      case "Z":
        throw new RError("use of %Z for input is not supported");
      default:
        return this.failed = letter !== "%" || this.text[this.at++] !== "%";
    }
  }

  follow(format: string): void {
    for (let i = 0; i < format.length && !this.failed; i++) {
      const code = format.charCodeAt(i);
      if (isSpace(code)) this.skipSpace();
      else if (code !== 37) this.failed = this.text.charCodeAt(this.at++) !== code;
      else if (format[++i] !== "O") this.convert(format[i]);
      else {
        this.fractionalSeconds();
        i++;
      }
    }
  }

  /** The day that was read, with what is missing taken from today; `undefined` if there is no such day. */
  day(today: Moment): number | undefined {
    let { year, yday } = this;
    if (this.century !== UNSET) year = this.century * 100 + (this.hasShortYear ? year % 100 : 0);
    if (year === UNSET) year = today.year;
    const hasMonthDay = this.mon !== UNSET && this.mday !== UNSET;
    if (!hasMonthDay && this.week !== UNSET && this.wday !== UNSET && yday === UNSET) {
      const firstStart = calendar.modulo(this.firstWeekday - calendar.weekdayOf(dayNumber(year, 0, 1)), 7);
      yday = firstStart + (this.week - 1) * 7 + calendar.modulo(this.wday - this.firstWeekday, 7);
      if (yday >= 0 && yday < calendar.daysInYear(year)) return dayNumber(year, 0, yday + 1);
      return void warn(`(0-based) yday ${yday} in year ${year} is invalid`);
    }
    if (!hasMonthDay && yday !== UNSET) {
      if (yday < calendar.daysInYear(year)) return dayNumber(year, 0, yday + 1);
      return void warn(`day-of-year ${yday + 1} in year ${year} is invalid`);
    }
    if (this.mon !== UNSET && this.mday === UNSET) return undefined;
    const mon = this.mon === UNSET ? today.mon : this.mon, mday = this.mday === UNSET ? today.mday : this.mday;
    return mday <= calendar.daysInMonth(year, mon) ? dayNumber(year, mon, mday) : undefined;
  }
}

/** Sets `moment` and says whether the text was valid. The format comes from `expandFormat`. */
export function parseMoment(moment: Moment, text: string, format: string, zone: NamedZone, today: Moment): boolean {
  const reading = new Reading(text);
  reading.follow(format);
  if (reading.failed) return false;
  if (reading.instant !== null) {
    setLocalTime(moment, reading.instant, zone);
    moment.gmtoff = NaN;
    return true;
  }
  const day = reading.day(today), { min, sec, offset } = reading;
  const hour = reading.hour + (reading.isTwelveHour && reading.isAfternoon ? 12 : 0);
  if (day === undefined || sec >= 61 || (hour === 24 && (min > 0 || sec >= 1))) return false;
  const minuteStart = day * SECONDS_PER_DAY + hour * 3600 + min * 60;
  if (offset !== null) setLocalTime(moment, minuteStart - offset, zone);
  else calendar.setClock(moment, minuteStart);
  moment.sec = sec;
  moment.gmtoff = NaN;
  if (offset !== null) moment.zone = "";
  if (offset === null && !zone.isUtc) {
    moment.isdst = -1;
    const instant = instantOf(moment, zone), type = zone.typeAt(instant);
    const isSkipped = countSkippedSeconds(moment, instant, zone) > 0;
    moment.isdst = isSkipped ? -1 : +type.isDst;
    moment.zone = isSkipped ? "" : type.name;
  }
  return true;
}
