/** Finding a time zone by name, and moving between instants and its clock. */
import { Failure, isDirectory, readFile } from "../../host/file_system.ts";
import { environmentVariable } from "../../host/process_state.ts";
import { clockSeconds, type Moment, SECONDS_PER_DAY, setClock } from "./calendar.ts";
import { zoneFromFile, zoneFromIntl } from "./zone_files.ts";
import { fixedZone, type Zone, zoneFromRule } from "./zone_rules.ts";

export interface NamedZone extends Zone {
  /** As it was asked for; empty for the machine's own zone. */
  readonly name: string;
  readonly isUtc: boolean;
}

const zones = new Map<string, NamedZone>();

export function zoneDirectory(): string | undefined {
  return [environmentVariable("TZDIR"), "/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/lib/zoneinfo"]
    .find((path) => path && isDirectory(path));
}

function fromPath(path: string): Zone | null {
  const bytes = readFile(path);
  return bytes instanceof Failure ? null : zoneFromFile(bytes);
}

function load(name: string): Zone {
  if (name === "") return fromPath("/etc/localtime") ?? fixedZone("UTC");
  if (name[0] === ":") return load(name.slice(1));
  if (name[0] === "/") return fromPath(name) ?? zoneFromRule(name);
  const directory = zoneDirectory();
  const found = directory ? fromPath(`${directory}/${name}`) : name.includes("/") ? zoneFromIntl(name) : null;
  return found ?? zoneFromRule(name);
}

/** The empty name stands for the session's zone. */
export function findZone(name: string): NamedZone {
  name ||= environmentVariable("TZ") ?? "";
  let zone = zones.get(name);
  if (zone === undefined) {
    const isUtc = name === "UTC" || name === "GMT";
    zones.set(name, zone = { ...isUtc ? fixedZone(name) : load(name), name, isUtc });
  }
  return zone;
}

export function setLocalTime(moment: Moment, instant: number, zone: Zone): void {
  const type = zone.typeAt(instant);
  setClock(moment, instant + type.offset);
  moment.isdst = +type.isDst;
  moment.zone = type.name;
  moment.gmtoff = type.offset;
}

/** Like the C library, read a repeated hour with the offset found last, so that a series of times stays in step. */
let lastOffset = 0;

/** The whole seconds since 1970 at which the zone's clock shows `moment`, heeding its `isdst` unless negative. */
export function instantOf(moment: Moment, zone: NamedZone): number {
  const clock = clockSeconds(moment);
  if (zone.isUtc) return clock;
  let assumed = zone.typeAt(clock - lastOffset), found = zone.typeAt(clock - assumed.offset);
  if (found.offset !== assumed.offset) {
    [assumed, found] = [found, zone.typeAt(clock - found.offset)];
    // The clock skipped this reading: take it as the time before the change.
    if (found.offset < assumed.offset) [assumed, found] = [found, assumed];
  }
  let offset = assumed.offset;
  const wantsDst = moment.isdst > 0;
  if (moment.isdst >= 0 && assumed.isDst !== wantsDst) {
    offset = nearbyOffset(clock - offset, wantsDst, zone) ?? offset + (wantsDst ? 3600 : -3600);
  }
  lastOffset = offset;
  return clock - offset;
}

/** The length of the gap if the zone's clock skipped the reading `moment`, whose `instantOf` is `instant`; else 0. */
export function countSkippedSeconds(moment: Moment, instant: number, zone: NamedZone): number {
  return zone.isUtc ? 0 : Math.abs(instant + zone.typeAt(instant).offset - clockSeconds(moment));
}

const WEEK = 7 * SECONDS_PER_DAY;
const WEEKS_SEARCHED = 380;

function nearbyOffset(instant: number, isDst: boolean, zone: Zone): number | undefined {
  for (let weeks = 1; weeks <= WEEKS_SEARCHED; weeks++) {
    for (const direction of [-1, 1]) {
      const type = zone.typeAt(instant + direction * weeks * WEEK);
      if (type.isDst === isDst) return type.offset;
    }
  }
}
