import assert from "node:assert/strict";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const hasDownloader = (await runCommand(["sh", "-c", "command -v curl || command -v wget"])).code === 0;

function respond({ url, headers }) {
  if (url.endsWith("/table.csv")) return new Response("a,b\n1,é\n");
  return url.endsWith("/token") ? new Response(`${headers.get("token")}\n`) : new Response("", { status: 404 });
}

Deno.test("addresses are downloaded and read", { ignore: !hasDownloader }, async () => {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, respond);
  const program = `
    at <- function(name) paste0("http://127.0.0.1:${server.addr.port}/", name)
    writeLines(read.csv(at("table.csv"))$b)
    writeLines(readLines(con <- url(at("token"), headers = c(Token = "it's $HOME")))); close(con)
    download.file(at("table.csv"), "a", quiet = TRUE)
    writeLines(tryCatch(download.file(at("none"), "a"), warning = function(w) sub(".*404.*", "404", w$message)))
    download.file(paste0("file://", getwd(), "/a"), "b")
    writeLines(readLines("b"))
    readLines(at("none"))`;
  const { stdout, stderr } = await inFolder({}, (cwd) => rinst(["-e", program], { cwd, env: { no_proxy: "*" } }));
  assert.equal(stdout, "é\nit's $HOME\n404\na,b\n1,é\n", stderr);
  assert.match(stderr, /cannot open the connection to 'http:.*none'/);
});
