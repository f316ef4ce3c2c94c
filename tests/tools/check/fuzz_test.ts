/** Damaged files may draw any findings, but must not make a step fail, and every finding must be inside its file. */
import assert from "node:assert/strict";
import { checkPackage } from "../../../tools/check/checker.ts";
import { Libraries } from "../../../tools/check/libraries/installed.ts";
import { parseOptions } from "../../../tools/check/options.ts";
import { reportedStep } from "../../../tools/check/report/findings.ts";
import { Selection } from "../../../tools/check/selection.ts";
import { Package } from "../../../tools/check/source/package.ts";
import { inFolder } from "../../rinst_process.ts";
import { unpackFixture } from "./fixture.ts";

const ROUNDS = Number(Deno.env.get("RINST_FUZZ_ROUNDS") ?? 25);
const PIECES = String
  .raw`{ } ( ) \ % " ' , : # = <- é \item \link[ \method{a}{b} \newcommand{\m}{\m} \m \usage{ if function`
  .split(" ").concat(
    "\n",
    "\n#ifdef unix\n",
    "\n#endif\n",
    "\0",
    "`if`()",
    "`function`(1)",
    "`<-`()",
    "local()",
    "constructor",
  );

function generator(seed: number) {
  return (limit: number) => Math.floor((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32 * limit);
}

for (const name of ["manual", "code", "loading"]) {
  Deno.test(`the static steps survive damage to the files of ${name}`, () =>
    inFolder({}, async (folder) => {
      unpackFixture(name, folder);
      const root = `${folder}/${name}`, random = generator(name.length);
      const location = {
        root,
        shownRoot: root,
        folderName: name,
        checkFolder: folder,
        isTarball: false,
        asBuilt: true,
      };
      const options = parseOptions(["--no-install", "--no-manual"], false), libraries = new Libraries([]);
      const { tree } = new Package(location, options, libraries);
      const originals = tree.files.map(({ path }) => tree.source(path));
      for (let round = 0; round < ROUNDS; round++) {
        for (const { name: file, text } of originals) {
          const at = random(text.length), piece = random(4) === 0 ? "" : PIECES[random(PIECES.length)];
          const damaged = text.slice(0, at) + piece + text.slice(at + random(3) * random(12));
          Deno.writeTextFileSync(`${root}/${file}`, random(2) === 0 ? damaged : text);
        }
        const pkg = new Package(location, options, libraries);
        for await (const result of checkPackage(pkg, new Selection(options))) {
          assert.equal(result.reason, "", `round ${round}: ${result.title}`);
          for (const { place: { file, line, column }, message } of result.findings) {
            const text = pkg.tree.source(file).text.split("\n")[line - 1];
            assert.ok(text !== undefined && column >= 1, `round ${round}: ${file}:${line}:${column}: ${message}`);
          }
          assert.ok(reportedStep(result, pkg).findings.every(({ hint }) => hint !== ""));
        }
      }
    }));
}
