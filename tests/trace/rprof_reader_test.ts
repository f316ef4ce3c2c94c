import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "fflate";
import { readProfile } from "../../trace/rprof/reader.ts";
import { inFolder } from "../rinst_process.ts";

function read(content) {
  return inFolder({ "p.out": content }, (folder) => readProfile([`${folder}/p.out`]));
}

function outline(profile) {
  const frame = ({ name, location }) => `${name ?? ""}${location ? `@${location.file}:${location.line}` : ""}`;
  return profile.stacks.filter((stack) => stack.count > 0)
    .map((stack) => [stack.frames.map(frame).join("|"), stack.weight, stack.memory]);
}

const HEADER = "sample.interval=10\n";
const LINES = "line profiling: sample.interval=10\n";
const MEMORY = "memory profiling: sample.interval=10\n";

Deno.test("names keep their quotes, spaces and newlines", async () => {
  const profile = await read(`${HEADER}"x[["a"]]" "my fun" "a\n\nb" "1#2" "" "<Anonymous>" \n`);
  assert.deepEqual(outline(profile), [['x[["a"]]|my fun|a\n\nb|1#2||<Anonymous>', 10, 0]]);
});

Deno.test("a location belongs to the next name, whenever its file is named", async () => {
  const profile = await read(`${LINES}#File 1: a b.R\n"<GC>" 1#7 "f" 12#3 \n#File 12: \n`);
  assert.deepEqual(outline(profile), [["<GC>|f@a b.R:7|@:3", 10, 0]]);
});

Deno.test("an appended run has its own interval, files and memory", async () => {
  const profile = await read(
    `memory profiling: ${LINES}#File 1: a.R\n:1:1:1:0:1#1 "f" \n:2:3:0:0:1#1 "f" \n:2:3:0:0:\n` +
      `memory profiling: line profiling: sample.interval=7\n#File 1: b.R\n:900:900:900:0:1#1 "f" \n${HEADER}"g" \n`,
  );
  assert.deepEqual(outline(profile), [["f@a.R:1", 20, 24], ["f@b.R:1", 7, 0], ["g", 10, 0]]);
  assert.deepEqual([profile.intervals, profile.stacklessSamples], [[10, 7], 1]);
});

Deno.test("files read alike however they were saved", async () => {
  const text = `${HEADER}"é" "g" \n"é" "g" \n`;
  const variants = [
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\r"),
    text.replaceAll(" \n", "\n"),
    text.trimEnd(),
    `\ufeff${text}\n`,
    Buffer.from(text, "latin1"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    gzipSync(Buffer.from(text)),
  ];
  for (const variant of variants) assert.deepEqual(outline(await read(variant)), [["é|g", 20, 0]]);
});

Deno.test("a line cut short is left out with a warning", async () => {
  for (const ending of [':1:1:1:0:"f" "ou', ":1:1", ':1:1:1:0:"f" 1#', `:1:1:1:0:"f" "ou${HEADER}`]) {
    const profile = await read(`${MEMORY}:1:1:1:0:"f" \n${ending}`);
    assert.deepEqual(outline(profile), [["f", 10, 0]]);
    assert.match(profile.warnings.join(), /p\.out:3: the line is cut short/);
  }
});

Deno.test("lines that span chunks are read whole", async () => {
  assert.deepEqual(outline(await read(HEADER + '"abc" "de" \r\n'.repeat(30000))), [["abc|de", 300000, 0]]);
});

Deno.test("an allocation log may join records and note new pages", async () => {
  const profile = await read('80048 :"inner" "outer" \nnew page:"f" \n320040 :80040 :"f"\n200 :\n');
  assert.deepEqual(outline(profile), [["inner|outer", 80048, 0], ["f", 80040, 0], ["", 320240, 0]]);
  assert.equal(profile.newPages, 1);
});

Deno.test("what is no profile is refused with the line at fault", async () => {
  await assert.rejects(read("a,b\n1,2\n"), /p\.out:1: not a profile.*a,b/);
  await assert.rejects(read(`${HEADER}"f" \nhello\n"f" \n`), /p\.out:3: not a sample.*hello/);
  await assert.rejects(read(`${HEADER}"f" "g\n"f" \n`), /p\.out:2: not a sample/);
  await assert.rejects(read(`${LINES}2#1 "f" \n`), /p\.out:2: no '#File 2:'/);
  await assert.rejects(read(""), /is empty/);
  await assert.rejects(read("BZh91AY"), /compressed with bzip2/);
});
