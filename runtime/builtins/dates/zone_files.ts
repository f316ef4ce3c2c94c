/** The compiled files of the tz database (TZif, RFC 8536), and JavaScript's own copy for machines that lack them. */
import { type LocalType, type Zone, zoneFromRule } from "./zone_rules.ts";

const HEADER_SIZE = 44;

function countsAt(view: DataView, header: number) {
  const [universal, standard, leaps, changes, types, letters] = [0, 1, 2, 3, 4, 5]
    .map((i) => view.getUint32(header + 20 + 4 * i));
  const size = (timeSize: number) => changes * (timeSize + 1) + types * 6 + letters + leaps * (timeSize + 4);
  return { changes, types, end: (timeSize: number) => header + HEADER_SIZE + size(timeSize) + standard + universal };
}

/** `null` if the bytes are not a whole TZif file of version 2 or later. */
export function zoneFromFile(bytes: Uint8Array): Zone | null {
  const text = (from: number, to: number) => new TextDecoder().decode(bytes.subarray(from, to));
  if (bytes.length < HEADER_SIZE || !/^TZif[2-9]/.test(text(0, 5))) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length), header = countsAt(view, 0).end(4);
  if (header + HEADER_SIZE > bytes.length) return null;
  const counts = countsAt(view, header), timesAt = header + HEADER_SIZE;
  if (counts.end(8) > bytes.length || counts.types === 0) return null;
  const indicesAt = timesAt + 8 * counts.changes, typesAt = indicesAt + counts.changes;
  const types = Array.from({ length: counts.types }, (_, i): LocalType => {
    const at = typesAt + 6 * i, nameAt = typesAt + 6 * counts.types + bytes[at + 5];
    return { offset: view.getInt32(at), isDst: bytes[at + 4] !== 0, name: text(nameAt, bytes.indexOf(0, nameAt)) };
  });
  const times = Float64Array.from({ length: counts.changes }, (_, i) => Number(view.getBigInt64(timesAt + 8 * i)));
  const after = Array.from(bytes.subarray(indicesAt, typesAt), (index) => types[index] ?? types[0]);
  const footer = text(counts.end(8), bytes.length).trim(), future = footer ? zoneFromRule(footer) : null;
  const standardName = (after.findLast((type) => !type.isDst) ?? types[0]).name;
  return {
    names: [standardName, after.findLast((type) => type.isDst)?.name ?? standardName],
    typeAt(instant) {
      let low = 0, high = times.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (times[middle] <= instant) low = middle + 1;
        else high = middle;
      }
      if (low === 0) return types[0];
      return low === times.length && future ? future.typeAt(instant) : after[low - 1];
    },
  };
}

const HALF_YEAR = 183 * 86400;
const LATEST_DATE = 8.6e12;

/** It knows fewer abbreviations than the database, and writes the others as offsets. `null` for an unknown name. */
export function zoneFromIntl(timeZone: string): Zone | null {
  const formatter = (locale: string, timeZoneName: "short" | "longOffset") => {
    const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
    return (instant: number) =>
      format.format(Math.max(-LATEST_DATE, Math.min(LATEST_DATE, instant)) * 1000).split(" ").at(-1)!;
  };
  try {
    formatter("en-US", "short");
  } catch {
    return null;
  }
  const offsetText = formatter("en-US", "longOffset");
  const abbreviations = ["en-US", "en-GB", "en-AU", "en-IN"].map((locale) => formatter(locale, "short"));
  const offsetAt = (instant: number) => {
    const [hours, minutes = 0, seconds = 0] = offsetText(instant).slice(4).split(":").map(Number);
    return (offsetText(instant)[3] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
  };
  const typeAt = (instant: number): LocalType => {
    const offset = offsetAt(instant);
    const name = abbreviations.map((format) => format(instant)).find((text) => /^[A-Z]+$/.test(text)) ??
      offsetText(instant).slice(3).replace(/:(00)?/g, "");
    const isDst = [-1, -0.5, 0.5, 1].some((part) => offsetAt(instant + part * HALF_YEAR) < offset);
    return { offset, isDst, name };
  };
  const now = Date.now() / 1000, seasons = [typeAt(now), typeAt(now + HALF_YEAR)].sort((a, b) => a.offset - b.offset);
  return { names: [seasons[0].name, seasons[1].name], typeAt };
}
