/** Time zones written as POSIX `TZ` strings, such as `EST5EDT,M3.2.0,M11.1.0`. */
import { dayNumber, daysInMonth, isLeapYear, modulo, Moment, SECONDS_PER_DAY, setDate, weekdayOf } from "./calendar.ts";

export interface LocalType {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly isDst: boolean;
  readonly name: string;
}

export interface Zone {
  /** The abbreviations of standard and of summer time. */
  readonly names: readonly [string, string];
  typeAt(instant: number): LocalType;
}

const NAME = "([A-Za-z]{3,}|<[A-Za-z0-9+-]{3,}>)";
const CLOCK = "([+-]?\\d+(?::\\d+){0,2})";
const CHANGE = `(?:,(J?\\d+|M\\d+\\.\\d\\.\\d)(?:/${CLOCK})?)?`;
const RULE = new RegExp(`^${NAME}(?:${CLOCK}(?:${NAME}${CLOCK}?${CHANGE}${CHANGE})?)?`);

function secondsOf(clock: string): number {
  const [hours, minutes = 0, seconds = 0] = clock.replace(/^[+-]/, "").split(":").map(Number);
  return (clock[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

function dayOfChange(rule: string, year: number): number {
  if (rule[0] === "M") {
    const [month, week, weekday] = rule.slice(1).split(".").map(Number);
    const first = dayNumber(year, month - 1, 1);
    const later = modulo(weekday - weekdayOf(first), 7) + 7 * (week - 1);
    return first + (later >= daysInMonth(year, month - 1) ? later - 7 : later);
  }
  if (rule[0] !== "J") return dayNumber(year, 0, Number(rule) + 1);
  const day = Number(rule.slice(1));
  return dayNumber(year, 0, day >= 60 && isLeapYear(year) ? day + 1 : day);
}

export function fixedZone(name: string, offset = 0, summerName = name): Zone {
  const type = { offset, isDst: false, name };
  return { names: [name, summerName], typeAt: () => type };
}

/** As in the C library, text that is no rule names a zone at Greenwich. */
export function zoneFromRule(text: string): Zone {
  const [
    ,
    name = "",
    west,
    summerName,
    summerWest,
    start = "M3.2.0",
    startClock = "2",
    end = "M11.1.0",
    endClock = "2",
  ] = RULE.exec(text) ?? [];
  const bare = (quoted: string) => quoted.replace(/[<>]/g, "");
  if (west === undefined) return fixedZone(bare(name), 0, "");
  if (summerName === undefined) return fixedZone(bare(name), 0 - secondsOf(west));
  const standard = { offset: 0 - secondsOf(west), isDst: false, name: bare(name) };
  const summerOffset = summerWest === undefined ? standard.offset + 3600 : 0 - secondsOf(summerWest);
  const summer = { offset: summerOffset, isDst: true, name: bare(summerName) };
  const date = new Moment();
  let year = NaN, begins = 0, ends = 0;
  return {
    names: [standard.name, summer.name],
    typeAt(instant) {
      setDate(date, Math.floor(instant / SECONDS_PER_DAY));
      if (date.year !== year) {
        year = date.year;
        begins = dayOfChange(start, year) * SECONDS_PER_DAY + secondsOf(startClock) - standard.offset;
        ends = dayOfChange(end, year) * SECONDS_PER_DAY + secondsOf(endClock) - summer.offset;
      }
      const isSummer = begins > ends ? instant < ends || instant >= begins : instant >= begins && instant < ends;
      return isSummer ? summer : standard;
    },
  };
}
