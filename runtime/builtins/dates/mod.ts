/** The conversions beneath the date and time classes, which are in `library/base/`. */
import * as r from "../../api.ts";
import { arg, primitive } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const conversions = onDemand(import.meta, () => import("./conversions.ts"));
const { value } = arg;

primitive(".secondsToFields", "x, tz", [value, value], (x, tz) => conversions().secondsToFields(x, tz));
primitive(".fieldsToSeconds", "x, tz", [value, value], (x, tz) => conversions().fieldsToSeconds(x, tz));
primitive(".daysToFields", "x", [value], (x) => conversions().daysToFields(x));
primitive(".balanceFields", "x", [value], (x) => conversions().balanceFields(x));
primitive("unCfillPOSIXlt", "x", [value], (x) => r.callNamed("balancePOSIXlt", [x, r.TRUE, r.FALSE]));
primitive(".fieldsToDays", "x", [value], (x) => conversions().fieldsToDays(x));

r.builtin("strptime", 'x, format, tz = ""', [value, value, value], (x, format, tz) => {
  const text = r.asCharacter(r.isObject(x) ? r.callNamed("as.character", [x]) : x);
  return conversions().parseTimes(text, format, tz, r.isObject(x) ? r.callNamed("names", [x]) : r.getAttr(x, "names"));
});

primitive(
  ".formatFields",
  "x, format, usetz, digits",
  [value, value, arg.flag, arg.int],
  (x, format, usesZone, digits) => conversions().formatFields(x, format, usesZone, digits),
);

primitive(".zoneDirectory", "", [], () => r.string(conversions().zoneDirectory() ?? null));
primitive(".builtInZoneNames", "", [], () => r.characterVector(["GMT", ...Intl.supportedValuesOf("timeZone"), "UTC"]));

r.builtin("Sys.time", "", [], () => {
  // The precise clock does not follow changes to the system's, so it supplies only the microseconds.
  const precise = performance.timeOrigin + performance.now(), coarse = Date.now();
  return r.withClass(r.double((Math.abs(precise - coarse) < 1000 ? precise : coarse) / 1000), "POSIXct", "POSIXt");
});
