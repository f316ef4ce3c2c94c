/** Reading and building `POSIXlt` lists, one `Moment` at a time. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RValue } from "../../api.ts";
import { Moment } from "./calendar.ts";
import type { NamedZone } from "./zones.ts";

const FIELDS = ["sec", "min", "hour", "mday", "mon", "year", "wday", "yday", "isdst", "zone", "gmtoff"];

/** The names and class. */
let sharedAttributes: r.Attributes | null = null;

/** Whether the year fits the integer field. */
export const isRepresentable = (moment: Moment): boolean => Math.abs(moment.year - 1900) <= r.MAX_INTEGER;

/** `fill` sets the moment and returns `true`, or returns the NA, NaN or infinity that stands in its place. */
export function buildBrokenDown(
  length: number,
  zone: NamedZone,
  names: readonly r.StringElement[] | null,
  fill: (moment: Moment, index: number) => true | number,
): r.List {
  const seconds = r.allocDouble(length), sec = seconds.data, fields: RValue[] = [seconds], moment = new Moment();
  const next = () => (fields[fields.length] = r.allocInteger(length)).data;
  const min = next(),
    hour = next(),
    mday = next(),
    mon = next(),
    year = next(),
    wday = next(),
    yday = next(),
    isdst = next();
  const zoneNames = r.allocCharacter(length), offsets = r.allocInteger(length);
  for (let i = 0; i < length; i++) {
    const outcome = fill(moment, i), isKnown = outcome === true && isRepresentable(moment);
    if (isKnown) {
      sec[i] = moment.sec;
      min[i] = moment.min;
      hour[i] = moment.hour;
      mday[i] = moment.mday;
      mon[i] = moment.mon;
      year[i] = moment.year - 1900;
      wday[i] = moment.wday;
      yday[i] = moment.yday;
      isdst[i] = moment.isdst;
    } else {
      sec[i] = outcome === true ? r.naReal() : outcome;
      min[i] =
        hour[i] =
        mday[i] =
        mon[i] =
        year[i] =
        wday[i] =
        yday[i] =
          NA_INTEGER;
      isdst[i] = -1;
    }
    if (zone.isUtc) {
      zoneNames.data[i] = zone.name;
      offsets.data[i] = 0;
      continue;
    }
    if (isKnown) zoneNames.data[i] = moment.zone;
    offsets.data[i] = isKnown && moment.gmtoff === moment.gmtoff ? moment.gmtoff : NA_INTEGER;
  }
  r.withNames(fields[5], names?.length === length ? names : null);
  fields.push(zoneNames, offsets);
  const result = r.list(fields);
  result.attrs = sharedAttributes ??= r.withClass(r.withNames(r.list([]), FIELDS), "POSIXlt", "POSIXt").attrs;
  r.setAttr(result, "tzone", r.characterVector(zone.isUtc ? [zone.name] : [zone.name, ...zone.names]));
  return r.setAttr(result, "balanced", r.TRUE);
}

function validateFields(x: RValue): asserts x is r.List {
  const fail = (requirement: string) => new RError(`a valid "POSIXlt" object ${requirement}`);
  if (x.type !== "list" || x.length < 9) throw fail("is a list of at least 9 elements");
  const names = r.namesOf(x), count = Math.min(x.length, FIELDS.length);
  if (names === null) throw fail("has names");
  for (let k = 0; k < count; k++) {
    if (names[k] !== FIELDS[k]) {
      throw fail(`has element ${k + 1} with name '${names[k]}' which should be '${FIELDS[k]}'`);
    }
    const { type } = x.data[k], isZone = FIELDS[k] === "zone";
    if (isZone ? type !== "character" : type !== "integer" && type !== "double" && type !== "logical") {
      throw fail(`has a ${isZone ? "character" : "numeric"} element ${FIELDS[k]}`);
    }
  }
  const zoneLength = r.lengthOf(r.getAttr(x, "tzone"));
  if (zoneLength === 2 || zoneLength > 3) throw new RError('attr(x, "tzone") should have length 1 or 3');
}

export interface BrokenDown {
  readonly length: number;
  readonly names: readonly r.StringElement[] | null;
  readonly hasZone: boolean;
  /** Sets the moment and returns `true`, or returns the NA, NaN or infinity that stands in its place. */
  read(moment: Moment, index: number): true | number;
}

/** Fields of unequal length are recycled. With `dateOnly`, the time of day may be missing. */
export function readBrokenDown(x: RValue, dateOnly = false): BrokenDown {
  validateFields(x);
  const sec = r.asDouble(x.data[0]).data;
  const field = (k: number) => r.asInteger(x.data[k]).data;
  const min = field(1), hour = field(2), mday = field(3), mon = field(4), year = field(5), isdst = field(8);
  let length = 0, empty = 0;
  for (let k = 8; k >= 0; k--) {
    length = Math.max(length, r.lengthOf(x.data[k]));
    if (r.lengthOf(x.data[k]) === 0) empty = k + 1;
  }
  if (length > 0 && empty > 0) throw new RError(`zero-length component [[${empty}]] in non-empty "POSIXlt" structure`);
  const zoneField = x.data[9] ?? r.NULL;
  const zones = r.getStrings(r.asCharacter(zoneField)), offsets = r.asInteger(x.data[10] ?? r.NULL).data;
  const names = r.namesOf(x.data[5]);
  return {
    length,
    names: names?.length === length ? names : null,
    hasZone: zones.length > 0,
    read(moment, i) {
      const seconds = sec[i % sec.length], years = year[i % year.length];
      moment.min = min[i % min.length];
      moment.hour = hour[i % hour.length];
      moment.mday = mday[i % mday.length];
      moment.mon = mon[i % mon.length];
      const hasDate = moment.mday !== NA_INTEGER && moment.mon !== NA_INTEGER && years !== NA_INTEGER;
      const hasTime = Number.isFinite(seconds) && moment.min !== NA_INTEGER && moment.hour !== NA_INTEGER;
      if (!hasDate || !(hasTime || dateOnly)) return Number.isFinite(seconds) ? r.naReal() : seconds;
      if (!hasTime) moment.min = moment.hour = 0;
      moment.sec = hasTime ? seconds : 0;
      moment.year = years + 1900;
      moment.isdst = Math.max(-1, isdst[i % isdst.length]);
      moment.zone = zones.length > 0 ? zones[i % zones.length] ?? "" : "";
      const offset = offsets.length > 0 ? offsets[i % offsets.length] : NA_INTEGER;
      moment.gmtoff = offset === NA_INTEGER ? NaN : offset;
      return true;
    },
  };
}
