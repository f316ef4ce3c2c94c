/** Whole vectors of dates and times, from one representation to another. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { buildBrokenDown, isRepresentable, readBrokenDown } from "./broken_down.ts";
import { dayNumber, modulo, Moment, normalize, SECONDS_PER_DAY, setDate } from "./calendar.ts";
import { compileFormat } from "./strftime.ts";
import { expandFormat, parseMoment } from "./strptime.ts";
import { countSkippedSeconds, findZone, instantOf, setLocalTime } from "./zones.ts";

export { zoneDirectory } from "./zones.ts";

function zoneNamed(tz: RValue) {
  if (tz.type !== "character" || tz.length !== 1) throw new RError("invalid 'tz' value");
  return findZone(r.stringAt(tz, 0) ?? "NA");
}

export function secondsToFields(x: RValue, tz: RValue): RValue {
  const seconds = r.asDouble(x).data, zone = zoneNamed(tz);
  return buildBrokenDown(seconds.length, zone, r.namesOf(x), (moment, i) => {
    if (!Number.isFinite(seconds[i])) return seconds[i];
    setLocalTime(moment, seconds[i], zone);
    return true;
  });
}

export function daysToFields(x: RValue): RValue {
  const days = r.asDouble(x).data;
  return buildBrokenDown(days.length, findZone("UTC"), r.namesOf(x), (moment, i) => {
    if (!Number.isFinite(days[i])) return days[i];
    setDate(moment, Math.floor(days[i]));
    return true;
  });
}

/** Brings every field into its range by the calendar alone, without regard to the time zone. */
export function balanceFields(x: RValue): RValue {
  const fields = readBrokenDown(x);
  return buildBrokenDown(fields.length, findZone("UTC"), fields.names, (moment, i) => {
    const outcome = fields.read(moment, i);
    if (outcome === true) normalize(moment);
    return outcome;
  });
}

function mapFields(x: RValue, dateOnly: boolean, value: (moment: Moment) => number): RValue {
  const fields = readBrokenDown(x, dateOnly), moment = new Moment();
  const result = r.allocDouble(fields.length), data = result.data;
  for (let i = 0; i < data.length; i++) {
    const outcome = fields.read(moment, i);
    data[i] = outcome === true ? value(moment) : outcome;
  }
  return r.withNames(result, fields.names);
}

export function fieldsToSeconds(x: RValue, tz: RValue): RValue {
  const zone = zoneNamed(tz);
  return mapFields(x, false, (moment) => {
    const instant = instantOf(moment, zone);
    return countSkippedSeconds(moment, instant, zone) >= SECONDS_PER_DAY ? r.naReal() : instant + modulo(moment.sec, 1);
  });
}

export function fieldsToDays(x: RValue): RValue {
  return mapFields(x, true, (moment) => {
    normalize(moment);
    return dayNumber(moment.year, moment.mon, moment.mday);
  });
}

function formatsOf(format: RValue): readonly r.RString[] {
  if (format.type !== "character" || format.length === 0) throw r.invalidArgument("format");
  return r.getStrings(format);
}

export function parseTimes(x: r.CharacterVector, format: RValue, tz: RValue, names: RValue): RValue {
  const formats = formatsOf(format).map((text) => text && expandFormat(text)), zone = zoneNamed(tz);
  const texts = r.getStrings(x), today = new Moment();
  setLocalTime(today, Date.now() / 1000, zone);
  const length = texts.length && Math.max(texts.length, formats.length);
  return buildBrokenDown(length, zone, names.type === "character" ? names.data : null, (moment, i) => {
    const text = texts[i % texts.length], format = formats[i % formats.length];
    return (text !== null && format !== null && parseMoment(moment, text, format, zone, today)) || r.naReal();
  });
}

export function formatFields(x: RValue, format: RValue, usesZone: boolean, secondDigits: number): RValue {
  const fields = readBrokenDown(x), formats = formatsOf(format), moment = new Moment();
  const writers = formats.map((text) => text === null ? null : compileFormat(text, secondDigits));
  const zoneNames = r.getStrings(r.asCharacter(r.getAttr(x, "tzone")));
  const zone = formats.some((text) => /%[-_0^#\d]*[zZ]/.test(text ?? "")) ? findZone(zoneNames[0] ?? "") : null;
  const result = r.allocCharacter(fields.length && Math.max(fields.length, formats.length)), data = result.data;
  for (let i = 0; i < data.length; i++) {
    const outcome = fields.read(moment, i % fields.length), write = writers[i % writers.length];
    if (outcome !== true) {
      data[i] = r.isNaReal(outcome) ? null : r.doubleToText(outcome);
      continue;
    }
    normalize(moment);
    if (!fields.hasZone) moment.zone = zoneNames[zoneNames.length === 3 ? moment.isdst + 1 : 0] ?? "";
    if (zone !== null && moment.gmtoff !== moment.gmtoff) moment.gmtoff = zone.typeAt(instantOf(moment, zone)).offset;
    const suffix = usesZone && moment.zone ? " " + moment.zone : "";
    data[i] = write && isRepresentable(moment) ? r.toNativeElement(write(moment) + suffix) : null;
  }
  return r.withNames(result, fields.names?.length === data.length ? fields.names : null);
}
