import assert from "node:assert/strict";
import { zoneFromIntl } from "../../runtime/builtins/dates/zone_files.ts";

Deno.test("without a tz database, zones come from the JavaScript engine", () => {
  const zone = zoneFromIntl("America/New_York");
  assert.deepEqual(zone.typeAt(0), { offset: -18000, isDst: false, name: "EST" });
  assert.deepEqual(zone.typeAt(1e9), { offset: -14400, isDst: true, name: "EDT" });
  assert.equal(zoneFromIntl("Asia/Kathmandu").typeAt(1e9).offset, 20700);
  assert.equal(zoneFromIntl("No/Where"), null);
});
