import assert from "node:assert/strict";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const hasCompiler = (await runCommand(["sh", "-c", "command -v cc && command -v make"])).code === 0;

const SCRIPT = `dyn.load("device.so"); invisible(.Call("open_device")); library(grid)
cat(names(dev.cur()), dev.size("px"), "\\n")
grid.rect(width = 0.5, gp = gpar(col = "red", lty = "13", fill = linearGradient(c("red", "green"))))
grid.rect(gp = gpar(fill = pattern(rectGrob(height = 0.5), extend = "repeat")))
grid.text("abcd", gp = gpar(cex = 2))
par(mar = c(0, 0, 0, 0), xaxs = "i", yaxs = "i"); plot.new()
rect(0, 0, 0.5, 0.25)
cat(strwidth("abc", "inches") * 144, "\\n")
`;

Deno.test("a device written in C receives base and grid graphics", { ignore: !hasCompiler }, async () => {
  const source = await Deno.readTextFile(`${import.meta.dirname}/fixtures/logging_device.c`);
  await inFolder({ "device.c": source, "script.R": SCRIPT }, async (cwd) => {
    assert.equal((await rinst(["CMD", "SHLIB", "device.c"], { cwd })).code, 0);
    const { stdout, stderr } = await rinst(["script.R"], { cwd });
    assert.equal(stderr, "");
    assert.deepEqual(stdout.trim().split(/ ?\n/), [
      "logging 200 100",
      "page FFFF0000",
      "gradient to 150 FF00FF00",
      "rect 50 100 150 0 col FF0000FF lty 31 pattern 1",
      "rect 0 75 200 25 col FF000000 lty 0 pattern 0",
      "rect 0 100 200 0 col FF000000 lty 0 pattern 3",
      "text abcd 80 60 size 24",
      "page FFFF0000",
      "rect 0 100 100 75 col FF000000 lty 0 pattern 0",
      "30",
      "close",
    ]);
  });
});
