/** Records GNU R's `00check.log` for the named fixtures, or for all. */
import { fixtureNames, FIXTURES, portableLog, unpackFixture } from "./fixture.ts";
import { gnuCheck } from "./gnu_check.ts";

for (const name of Deno.args.length > 0 ? Deno.args : fixtureNames()) {
  const cwd = Deno.realPathSync(Deno.makeTempDirSync());
  gnuCheck(["--no-manual", ...unpackFixture(name, cwd), name], cwd);
  const log = Deno.readTextFileSync(`${cwd}/${name}.Rcheck/00check.log`);
  Deno.writeTextFileSync(`${FIXTURES}${name}.log`, portableLog(log, cwd));
  Deno.removeSync(cwd, { recursive: true });
}
