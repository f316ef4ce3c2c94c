/** The proleptic Gregorian calendar, with days counted from 1970-01-01. */

export const SECONDS_PER_DAY = 86400;

export const MONTH_NAMES = "January February March April May June July August September October November December"
  .split(" ");
export const DAY_NAMES = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** A clock reading, in the fields of a `POSIXlt` but with the year in full. */
export class Moment {
  sec = 0;
  min = 0;
  hour = 0;
  mday = 1;
  mon = 0;
  year = 1970;
  wday = 0;
  yday = 0;
  isdst = 0;
  zone = "";
  /** Seconds east of Greenwich; NaN when unknown. */
  gmtoff = NaN;
}

export const modulo = (x: number, by: number): number => x - Math.floor(x / by) * by;

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export const daysInYear = (year: number): number => isLeapYear(year) ? 366 : 365;

export function daysInMonth(year: number, month: number): number {
  return month === 1 ? (isLeapYear(year) ? 29 : 28) : 31 - (month % 7) % 2;
}

export const weekdayOf = (day: number): number => modulo(day + 4, 7);

const DAYS_PER_ERA = 146097;
/** From 0000-03-01 to 1970-01-01. Years that start in March end with their leap day. */
const EPOCH_FROM_MARCH = 719468;

/** The month counts from 0. It and the day may lie outside their ranges. */
export function dayNumber(year: number, month: number, mday: number): number {
  const marchYear = year + Math.floor((month - 2) / 12), marchMonth = modulo(month - 2, 12);
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return 365 * marchYear + leapDays + Math.floor((153 * marchMonth + 2) / 5) + mday - 1 - EPOCH_FROM_MARCH;
}

export function setDate(moment: Moment, day: number): void {
  const era = Math.floor((day + EPOCH_FROM_MARCH) / DAYS_PER_ERA);
  const ofEra = (day + EPOCH_FROM_MARCH - era * DAYS_PER_ERA) | 0;
  const years = (ofEra - (ofEra / 1460 | 0) + (ofEra / 36524 | 0) - (ofEra / 146096 | 0)) / 365 | 0;
  const ofYear = ofEra - (365 * years + (years >> 2) - (years / 100 | 0));
  const marchMonth = (5 * ofYear + 2) / 153 | 0;
  moment.mday = ofYear - ((153 * marchMonth + 2) / 5 | 0) + 1;
  moment.mon = (marchMonth + 2) % 12;
  moment.year = era * 400 + years + (marchMonth >= 10 ? 1 : 0);
  moment.wday = weekdayOf(day);
  moment.yday = marchMonth >= 10 ? ofYear - 306 : ofYear + (isLeapYear(years) ? 60 : 59);
}

/** Sets the date and the time of day from seconds on the local clock. */
export function setClock(moment: Moment, seconds: number): void {
  const whole = Math.floor(seconds), day = Math.floor(whole / SECONDS_PER_DAY);
  const ofDay = (whole - day * SECONDS_PER_DAY) | 0;
  setDate(moment, day);
  moment.hour = ofDay / 3600 | 0;
  moment.min = (ofDay / 60 | 0) % 60;
  moment.sec = ofDay % 60 + (seconds - whole);
}

/** Whole seconds on the local clock since 1970. */
export function clockSeconds({ year, mon, mday, hour, min, sec }: Moment): number {
  return dayNumber(year, mon, mday) * SECONDS_PER_DAY + hour * 3600 + min * 60 + Math.floor(sec);
}

/** Carries fields that are out of range into the larger ones. A leap second stays. */
export function normalize(moment: Moment): void {
  const seconds = moment.sec, isInRange = seconds >= 0 && seconds < 61;
  if (isInRange) moment.sec = 0;
  setClock(moment, clockSeconds(moment));
  moment.sec = isInRange ? seconds : moment.sec + modulo(seconds, 1);
}
