import assert from "node:assert/strict";
import { inFolder, rinst } from "../../rinst_process.ts";
import { Terminal } from "../../terminal.ts";

const UP = "\x1b[A", LEFT = "\x1b[D", CTRL_A = "\x01", CTRL_C = "\x03", CTRL_D = "\x04", CTRL_R = "\x12";

function atPrompt(files, body) {
  return inFolder(files, async (cwd) => {
    const terminal = new Terminal(["--vanilla"], cwd);
    await terminal.type("", /Type q\(\) to quit[^]*> /);
    await body(terminal, cwd);
  });
}

Deno.test("the prompt continues, edits and remembers lines, and outlives errors", () =>
  atPrompt({ history: "6 * 7\n" }, async (terminal, cwd) => {
    await terminal.type(`${UP}\r`, /\[1\] 42\n/);
    await terminal.type("f <- function(x) {\r", /\n\+ /);
    await terminal.type("x + 1 # kept é\r}\rf\r", /function\(x\) \{\nx \+ 1 # kept é\n\}\n> /);
    await terminal.type(`(13)${LEFT}${LEFT}2${CTRL_A}f\r`, /\[1\] 124/);
    await terminal.type("stop('no')\r", /Error: no\n> /);
    await terminal.type("1 +* 2\r", /unexpected '\*'/);
    await terminal.type("toupper(readline('name? '))\r", /\n.*name\? /);
    await terminal.type("ann\r", /"ANN"/);
    await terminal.type("interactive()\r", /TRUE\n> /);
    assert.equal(await terminal.finish(CTRL_D), 0);
    const history = Deno.readTextFileSync(`${cwd}/history`);
    assert.ok(history.includes("\nf(123)\n") && !history.includes("ann"));
  }));

Deno.test("Ctrl-R finds earlier lines, and R code can save and load them", () =>
  atPrompt({ history: "6 * 7\n6 * 8\n1 + 1\n", other: "9 * 9\n" }, async (terminal, cwd) => {
    // Until the editor answers, the terminal itself would take the Ctrl-R.
    await terminal.type(UP, /1 \+ 1/);
    await terminal.type(`${CTRL_R}6 *`, /search\)`6 \*': 6 \* 8/);
    await terminal.type(`${CTRL_R}\r`, /\[1\] 42\n> /);
    await terminal.type(UP, /6 \* 7/);
    await terminal.type(`${CTRL_R}+${CTRL_A}1\r`, /\[1\] 12\n> /);
    await terminal.type("savehistory(); loadhistory('other'); 0\r", /\[1\] 0\n> /);
    await terminal.type(`${UP}\r`, /\[1\] 81\n/);
    assert.match(Deno.readTextFileSync(`${cwd}/.Rhistory`), /^6 \* 7\n[^]*\n11 \+ 1\nsavehistory/);
    assert.equal(await terminal.finish("q()\r"), 0);
  }));

Deno.test("scan and read.table number the lines they ask for, and stop at a blank one", async () => {
  const stdin = "scan(quiet = TRUE)\n1 2\n3\n\ndim(read.table(stdin()))\n1 2\n3 4\n\n";
  const { stdout } = await rinst(["--vanilla", "-q", "--interactive"], { stdin });
  assert.match(stdout, /\n1: 1 2\n3: 3\n4: \n\[1\] 1 2 3\n.*\n0: 1 2\n1: 3 4\n2: \n\[1\] 2 2\n/);
});

Deno.test("Tab completes names, arguments, elements, exports and files", () =>
  atPrompt({ "some_data.txt": "" }, async (terminal) => {
    await terminal.type(
      "long_name <- list(inner = list(element = 5)); add <- function(amount) amount + 1; 0\r",
      // The terminal may echo the line itself, so only the value shows that it has run.
      /\[1\] 0\n> /,
    );
    const steps = [["long_n", "long_name"], ["$in", "inner"], ["$e", "element"], [" * ad", ""], ["d(am", "amount="]];
    for (const [keys, completed] of steps) {
      await terminal.type(keys, new RegExp(`${RegExp.escape(keys)}$`));
      if (completed) await terminal.type("\t", new RegExp(`${completed.slice(-2)}$`));
    }
    await terminal.type("1)\r", /\[1\] 10\n/);
    for (
      const [keys, end, rest, result] of [
        ["stats::media", /n$/, "(1:5)", /\] 3/],
        ["nchar('some_", /txt$/, "')", /13/],
        ["require(spli", /nes$/, ")", /Loading/],
      ]
    ) {
      await terminal.type(keys, new RegExp(`${RegExp.escape(keys)}$`));
      await terminal.type("\t", end);
      await terminal.type(`${rest}\r`, result);
    }
    assert.equal(await terminal.finish("q(status = 3)\r"), 3);
  }));

Deno.test("Ctrl-C stops a loop, a sleep or a half-typed line, and keeps the workspace", () =>
  atPrompt({}, async (terminal) => {
    await terminal.type(
      "x <- 5; f <- function() { on.exit(cat('left\\n')); cat('in\\n'); repeat {} }; f()\r",
      /\nin\n/,
    );
    await terminal.type(CTRL_C, /left\n[^]*> /);
    await terminal.type("c(1,\r", /\n.*\+ /);
    await terminal.type(`2${CTRL_C}`, /> /);
    await terminal.type("tryCatch({ cat('in\\n'); Sys.sleep(99) }, interrupt = function(i) x * 2)\r", /\nin\n/);
    await terminal.type(CTRL_C, /\[1\] 10/);
    assert.equal(await terminal.finish("q()\r"), 0);
  }));

Deno.test("browser() shows a frame, steps through it, and outlives errors", () =>
  atPrompt({}, async (terminal) => {
    await terminal.type(
      "f <- function(x) {\rbrowser()\ry <- x * 2\ry + 1\r}\rf(4)\r",
      /Called from: f\(4\)\n.*Browse\[1\]> /,
    );
    await terminal.type("nothing\r", /not found\n.*Browse\[1\]> /);
    await terminal.type("x <- 10\rn\r", /debug at #3: y <- x \* 2\n.*Browse\[2\]> /);
    await terminal.type("c\r", /\[1\] 21\n/);
    assert.equal(await terminal.finish("q()\r"), 0);
  }));

Deno.test("the debugger says what GNU R's does", async () => {
  const fixture = (name) => Deno.readTextFileSync(`${import.meta.dirname}/fixtures/${name}`);
  const { stdout } = await rinst(["--vanilla", "-q", "--interactive"], { stdin: fixture("debugging.in") });
  assert.equal(stdout, fixture("debugging.out"));
});

Deno.test("a traced run on a terminal says how to view the trace", () =>
  inFolder({}, async (cwd) => {
    const terminal = new Terminal(["--tracedir", "my out", "-e", "1"], cwd);
    await terminal.type("", /view it with: rinst trace report 'my out'\n/);
    assert.equal(await terminal.finish(), 0);
  }));
