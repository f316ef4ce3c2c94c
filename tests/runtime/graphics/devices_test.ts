import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import tiff from "utif2";
import { filesDrawnBy, latin1 } from "./drawn.ts";

/** A PDF's text with its streams inflated, after a check that its table of objects is right. */
function pdfText(bytes) {
  const text = latin1(bytes), table = text.slice(Number(/startxref\n(\d+)\n%%EOF\s*$/.exec(text)[1]));
  assert.match(table, /^xref/);
  [...table.matchAll(/(\d{10}) 00000 n/g)].forEach(([, at], i) =>
    assert.ok(text.startsWith(`${i + 1} 0 obj`, Number(at)))
  );
  const inflate = (_, data) => latin1(inflateSync(Buffer.from(data, "latin1")));
  return text.replace(/FlateDecode[^>]*>>\nstream\n(.*?)\nendstream/gs, inflate).replace(/\) -?\d+ \(/g, "");
}

const pageCount = (bytes) => pdfText(bytes).match(/\/Type \/Page\b/g)?.length ?? 0;

function readPng(bytes) {
  const data = Buffer.from(bytes), [width, height] = [16, 20].map((at) => data.readUInt32BE(at));
  const start = data.indexOf("IDAT"), channels = data[25] === 6 ? 4 : 3;
  const rows = inflateSync(data.subarray(start + 4, start + 4 + data.readUInt32BE(start - 4)));
  const at = (x, y) => [...rows.subarray(y * (1 + width * channels) + 1 + x * channels).subarray(0, channels)];
  return { width, height, at, rows };
}

Deno.test("the default device writes Rplots.pdf, with its labels as text", async () => {
  const { files } = await filesDrawnBy(`plot(1:99, main = "Wave (a)"); plot(1, xlab = "Жук", col = "#00000080")`);
  assert.deepEqual(Object.keys(files), ["Rplots.pdf"]);
  const text = pdfText(files["Rplots.pdf"]);
  assert.equal(pageCount(files["Rplots.pdf"]), 2);
  for (const part of ["[(Wave \\(a\\))] TJ", "/BaseFont /Helvetica-Bold", "/FontFile2", "<0416>", "/CA 0.5"]) {
    assert.ok(text.includes(part), part);
  }
});

Deno.test("a script that fails leaves valid files for the pages it drew", async () => {
  const { code, files } = await filesDrawnBy(`
    pdf("a.pdf"); plot(1); plot(2)
    svg("b.svg"); plot(1)
    png("c%d.png"); plot(1); plot(2)
    postscript("d.ps"); plot(1)
    dir.create("elsewhere"); setwd("elsewhere"); stop("no more")`);
  assert.equal(code, 1);
  assert.deepEqual(Object.keys(files).sort(), ["a.pdf", "b.svg", "c1.png", "c2.png", "d.ps"]);
  assert.equal(pageCount(files["a.pdf"]), 2);
  assert.match(latin1(files["b.svg"]), /<circle.*<\/svg>\n$/s);
  assert.equal(readPng(files["c2.png"]).width, 480);
  assert.match(latin1(files["d.ps"]), /^%!PS.*%%Pages: 1\n.*showpage\n.*%%EOF\n$/s);
});

Deno.test("a file that cannot be written is an R error, and an old file stays until the device closes", async () => {
  const { stdout, files } = await filesDrawnBy(
    `attempt <- function(expr) writeLines(tryCatch(expr, error = conditionMessage))
     attempt(pdf("none/a.pdf")); attempt(svg("none/a.svg")); attempt({ png("none/a.png"); plot(1) })
     attempt(png(width = 1e6)); attempt(pdf("a%s.pdf"))
     pdf("old.pdf"); plot(1); writeLines(readLines("old.pdf")); pdf(NULL); plot(1)`,
    { "old.pdf": "earlier\n" },
  );
  assert.deepEqual(stdout.trim().split("\n"), [
    "cannot open file 'none/a.pdf'",
    "cannot open file 'none/a.svg'",
    "could not open file 'none/a.png'",
    "unable to start device 'png': cannot make an image of 1000000 by 480 pixels",
    "invalid 'file' argument 'a%s.pdf'",
    "earlier",
  ]);
  assert.deepEqual([Object.keys(files), pageCount(files["old.pdf"])], [["old.pdf"], 1]);
});

Deno.test("bitmaps have the size and the pixels asked for", async () => {
  const { stderr, files } = await filesDrawnBy(`
    draw <- function() {
      par(mar = rep(0, 4)); plot.new(); par(usr = c(0, 1, 0, 1))
      rect(0, 0.5, 0.5, 1, col = "red", border = NA)
      rasterImage(matrix(c("blue", "green"), 1), 0.5, 0, 1, 0.5, interpolate = FALSE)
      text(0.75, 0.75, "-", cex = 6, font = 2, col = "yellow")
    }
    png("a.png", 2, 1, units = "in", res = 100, bg = "transparent"); draw()
    jpeg("a.jpeg", 200, 100, quality = 100); draw()
    bmp("a.bmp", 200, 100); draw()
    tiff("a.tiff", 200, 100); draw()`);
  assert.equal(stderr, "");
  const { width, height, at } = readPng(files["a.png"]);
  assert.deepEqual([width, height], [200, 100]);
  assert.deepEqual([at(50, 25), at(50, 75), at(125, 75), at(175, 75), at(150, 25)], [
    [255, 0, 0, 255],
    [0, 0, 0, 0],
    [0, 0, 255, 255],
    [0, 255, 0, 255],
    [255, 255, 0, 255],
  ]);
  const photo = jpeg.decode(files["a.jpeg"]);
  assert.ok(photo.width === 200 && photo.data[0] > 250 && photo.data[1] < 5);
  assert.deepEqual([...files["a.bmp"].subarray(54 + 99 * 600).subarray(0, 3)], [0, 0, 255]);
  assert.deepEqual([...files["a.tiff"].subarray(24, 28)], [255, 0, 0, 255]);
});

Deno.test("many symbols are stamped to look as they do when drawn one by one", async () => {
  const { files } = await filesDrawnBy(`
    set.seed(1); x <- runif(2400); y <- runif(2400)
    png("%d.png"); add <- function(i) points(x[i], y[i], pch = 21, col = "blue", bg = "#FF000060")
    plot(x, y, type = "n"); add(1:2400)
    plot(x, y, type = "n"); add(1:1200); segments(0, 0, 0, 0, col = "#00000001"); add(1201:2400)`);
  const [stamped, direct] = ["1.png", "2.png"].map((name) => readPng(files[name]).rows);
  const difference = stamped.reduce((sum, value, i) => sum + Math.abs(value - direct[i]), 0) / stamped.length;
  assert.ok(difference > 0 && difference < 3, `the mean difference is ${difference}`);
});

Deno.test("a setting that a device cannot honour gives a warning, and the usual ones give none", async () => {
  const { stderr } = await filesDrawnBy(`
    options(warn = 1)
    pdf(NULL, useDingbats = FALSE, encoding = "ISOLatin1.enc", fonts = "serif"); png(type = "cairo-png"); svg()
    pdf(NULL, useDingbats = TRUE, encoding = "KOI8-R", fonts = "Palatino"); png(type = "Xlib"); svg(symbolfamily = "X")`);
  const named = [...stderr.matchAll(/a device's '(\w+)' is not implemented/g)].map(([, name]) => name);
  assert.deepEqual(named, ["useDingbats", "encoding", "fonts", "type", "symbolfamily"]);
});

Deno.test("each compression of TIFF holds the same picture", async () => {
  const { files } = await filesDrawnBy(`
    for (method in c("none", "rle", "lzw", "zip", "lzw+p", "zip+p")) {
      tiff(method, 300, 300, compression = method); set.seed(1); plot(runif(900), col = rainbow(90)); dev.off()
    }`);
  const pixels = files.none.subarray(24, 24 + 4 * 300 * 300);
  for (const [method, bytes] of Object.entries(files)) {
    const { buffer } = bytes.slice(), [page] = tiff.decode(buffer);
    tiff.decodeImage(buffer, page);
    assert.ok(Buffer.from(page.data).equals(pixels), method);
    assert.ok(method === "none" || bytes.length < pixels.length / 2, method);
  }
});
