import assert from "node:assert";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

Deno.test("replacing a file keeps its owner, mode and links", () =>
  inFolder({ plain: "old", linked: "old" }, async (cwd) => {
    if (Deno.uid() === 0) Deno.chownSync(`${cwd}/plain`, 1234, 1234);
    Deno.chmodSync(`${cwd}/plain`, 0o666);
    Deno.linkSync(`${cwd}/linked`, `${cwd}/hard`);
    Deno.symlinkSync("plain", `${cwd}/symbolic`);
    const getOwnership = () => (({ uid, gid, mode }) => [uid, gid, mode])(Deno.statSync(`${cwd}/plain`));
    const expected = getOwnership();
    const code = 'saveRDS(1, "symbolic"); saveRDS(2, "linked"); cat(readRDS("plain"), readRDS("hard"))';
    assert.equal((await rinst(["-e", code], { cwd })).stdout, "1 2");
    assert.deepEqual(getOwnership(), expected);
  }));

Deno.test("download.file sends its URL unchanged, with the user agent of the options", () =>
  inFolder({}, async (cwd) => {
    const server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      ({ url, headers }) => new Response(`${new URL(url).search} ${headers.get("user-agent")}\n`),
    );
    const code = `options(HTTPUserAgent = "custom")
      download.file("http://127.0.0.1:${server.addr.port}/?q={a,b}&page[size]=1", "body", quiet = TRUE)
      cat(readLines("body"))`;
    const { stdout } = await rinst(["-e", code], { cwd, env: { no_proxy: "127.0.0.1" } });
    await server.shutdown();
    assert.equal(stdout, "?q={a,b}&page[size]=1 custom");
  }));

Deno.test("a gzip file may have trailing bytes, and a truncated one is an error only at its end", async () => {
  const { stdout } = await rinst([
    "-e",
    `con <- gzfile(path <- tempfile(), "w"); writeLines(as.character(1:1e5), con); close(con)
     bytes <- readBin(path, "raw", 1e6)
     writeBin(c(bytes, bytes, charToRaw("trailing text")), path)
     cat(length(readLines(path)), "")
     writeBin(bytes[1:1e5], path)
     cat(readLines(path, 2), sub(" in .*", "", tryCatch(readLines(path), error = conditionMessage)))`,
  ]);
  assert.equal(stdout, "200000 1 2 invalid or incomplete compressed data");
});

Deno.test("untar restores sparse members in each of GNU tar's formats", () =>
  inFolder({}, async (cwd) => {
    using file = Deno.createSync(`${cwd}/sparse`);
    for (let part = 1; part <= 30; part++) {
      file.seekSync(part << 16, Deno.SeekMode.Start);
      file.writeSync(Uint8Array.of(part));
    }
    const formats = [["--format=gnu"], ...["0.0", "0.1", "1.0"].map((v) => ["--format=pax", `--sparse-version=${v}`])];
    for (const [i, flags] of formats.entries()) {
      await runCommand(["tar", ...flags, "-Scf", `${i}.tar`, "sparse"], { cwd });
    }
    await rinst(["-e", 'for (i in 0:3) untar(paste0(i, ".tar"), exdir = paste(i), tar = "internal")'], { cwd });
    const expected = Deno.readFileSync(`${cwd}/sparse`);
    for (const i of formats.keys()) assert.deepEqual(Deno.readFileSync(`${cwd}/${i}/sparse`), expected);
  }));
