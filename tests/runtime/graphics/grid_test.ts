import assert from "node:assert/strict";
import { unzlibSync } from "fflate";
import { packagedPath } from "../../../runtime/host/packaged_files.ts";
import { filesDrawnBy, labelsOf, latin1, pagesOf, tagged } from "./drawn.ts";

const drawPage = async (code: string) => (await pagesOf(`library(grid)\n${code}`))[0];
const getBox = ({ x, y, width, height }) => [x, y, width, height].map(Number);

/** The red, green and blue of a pixel, by column and row, of a bitmap 100 pixels square. */
async function drawBitmap(code: string) {
  const { stderr, files } = await filesDrawnBy(`library(grid); png("a.png", 100, 100)\n${code}`);
  assert.equal(stderr, "");
  const bytes = files["a.png"], rows = unzlibSync(bytes.subarray(latin1(bytes).indexOf("IDAT") + 4, -16));
  return (column: number, row: number) => [...rows.subarray(301 * row + 1 + 3 * column, 301 * row + 4 + 3 * column)];
}

Deno.test("primitives are placed through layouts, justification and rotation", async () => {
  const page = await drawPage(`
    pushViewport(viewport(layout = grid.layout(2, 2, widths = unit(c(1, 1), c("in", "null")))))
    pushViewport(viewport(layout.pos.row = 1, layout.pos.col = 2, xscale = c(0, 6), gp = gpar(fill = "red")))
    grid.rect(unit(1, "native"), 0, unit(2, "native"), 0.5, just = c("left", "bottom"))
    grid.lines(c(0, 0.5, NA, 0.75, 1), c(0, 1, 1, 0, 0))
    grid.text("<a> & b", vp = viewport(angle = 90))
    grid.circle(r = 0.5)`);
  const rectangle = tagged(page, "rect").at(-1), [text] = tagged(page, "text");
  assert.deepEqual([getBox(rectangle), rectangle.fill], [[144, 126, 144, 126], "#FF0000"]);
  assert.deepEqual(tagged(page, "polyline").map(({ points }) => points), ["72,252 288,0", "396,252 504,252"]);
  assert.deepEqual([text.text, text.transform], ["&lt;a&gt; &amp; b", "rotate(-90 292.31 126)"]);
  assert.equal(tagged(page, "circle")[0].r, "126");
});

Deno.test("parameters are recycled over shapes, and alpha accumulates", async () => {
  const page = await drawPage(`pushViewport(viewport(gp = gpar(alpha = 0.5)))
    grid.points(unit(1:2, "in"), unit(1:2, "in"), pch = 19, gp = gpar(col = c("red", "blue"), fontsize = c(8, 16)))`);
  assert.deepEqual(
    tagged(page, "circle").map((circle) => [circle.r, circle.fill, circle["fill-opacity"]]),
    [["3", "#FF0000", "0.498"], ["6", "#0000FF", "0.498"]],
  );
});

Deno.test("arrow heads, overlapping labels and clipping", async () => {
  const page = await drawPage(`pushViewport(viewport(width = 0.5, clip = "on"))
    grid.segments(0, 0.5, 1, 0.5, arrow = arrow(45, unit(sqrt(2), "in"), type = "closed"))
    grid.text(c("first", "second", "third"), c(0.5, 0.51, 0.9), check.overlap = TRUE)`);
  assert.equal(tagged(page, "polygon")[0].points, "306,324 378,252 306,180");
  assert.deepEqual(labelsOf(page), ["first", "third"]);
  assert.deepEqual(getBox(page.find(({ clips }) => clips)), [126, 0, 252, 504]);
});

Deno.test("a gradient spans its grob, or each shape", async () => {
  const page = await drawPage(`for (group in c(TRUE, FALSE)) {
    grid.rect(c(0.25, 0.75), width = 0.5, gp = gpar(fill = linearGradient(y1 = 0.5, y2 = 0.5, group = group)))
  }`);
  assert.deepEqual(tagged(page, "linearGradient").map(({ x1, x2 }) => [+x1, +x2]), [[0, 504], [0, 252], [252, 504]]);
});

const RED = [255, 0, 0], BLUE = [0, 0, 255], WHITE = [255, 255, 255];
const HALVES = `left <- rectGrob(0, width = 0.6, just = "left", gp = gpar(col = NA, fill = "red"))
  right <- rectGrob(1, width = 0.6, just = "right", gp = gpar(col = NA, fill = "blue"))\n`;

for (
  const [name, code, expected] of [
    ["a clipping path", `grid.draw(editGrob(left, vp = viewport(clip = right)))`, [WHITE, RED, WHITE]],
    ["a mask", `grid.draw(editGrob(right, vp = viewport(mask = left)))`, [WHITE, BLUE, WHITE]],
    ["xor", `grid.group(left, "xor", right)`, [RED, WHITE, BLUE]],
    ["multiply", `grid.group(left, "multiply", right)`, [RED, [0, 0, 0], BLUE]],
    ["a reused group", `grid.define(left, name = "g"); grid.use("g", vp = viewport(angle = 180))`, [WHITE, RED, RED]],
    ["a filled path", `grid.fill(grobTree(left, right), rule = "evenodd", gp = gpar(fill = "red"))`, [RED, WHITE, RED]],
    [
      "a tiling",
      `grid.rect(gp = gpar(fill = pattern(left, x = 0.6, width = 0.3, extend = "repeat")))`,
      [RED, RED, RED],
    ],
  ]
) {
  Deno.test(`a bitmap shows ${name}`, async () => {
    const getPixel = await drawBitmap(HALVES + code);
    assert.deepEqual([20, 50, 80].map((column) => getPixel(column, 50)), expected);
  });
}

Deno.test("glyphs are drawn from their font file", async () => {
  const file = packagedPath("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"), capitalI = 44;
  const getPixel = await drawBitmap(`fonts <- glyphFontList(glyphFont("${file}", 0, "DejaVu Sans", 400, "normal"))
    grid.glyph(glyphInfo(${capitalI}, 0, 0, 1, 100, fonts, 29.5, 73, col = "red"))`);
  assert.deepEqual([getPixel(50, 50), getPixel(30, 50)], [RED, WHITE]);
});

Deno.test("a PDF holds patterns, masks and groups, and the pages before an error", async () => {
  const { code, stderr, files } = await filesDrawnBy(`library(grid); pdf("a.pdf", compress = FALSE)\n${HALVES}
    grid.rect(gp = gpar(fill = radialGradient()), vp = viewport(mask = left))
    grid.group(left, "multiply", right)
    grid.stroke(textGrob("outlined"))
    grid.newpage()
    grid.rect(x = unit(1, "furlongs"))`);
  assert.equal(code, 1);
  assert.match(stderr, /Invalid unit/);
  const pdf = latin1(files["a.pdf"]);
  for (const part of ["/ShadingType 3", "/S /Alpha", "/BM /Multiply", "(outlined)", "/Count 2", "%%EOF"]) {
    assert.ok(pdf.includes(part), part);
  }
});

Deno.test("bitmaps stay correct and memory stays level after many pages", async () => {
  const { stdout, files } = await filesDrawnBy(`
    get_megabytes <- function() scan("/proc/self/statm", quiet = TRUE)[2] / 256
    draw_pages <- function(file, count) for (i in seq_len(count)) { png(file, 1000, 1000); plot.new(); box(); dev.off() }
    draw_pages("first.png", 1); draw_pages("last.png", 12)
    before <- get_megabytes()
    draw_pages("last.png", 25)
    cat(get_megabytes() - before < 60)`);
  assert.equal(stdout, "TRUE");
  assert.deepEqual(files["last.png"], files["first.png"]);
});

Deno.test("a device's fillOddEven fills polygons by that rule, and svg warns when pages replace each other", async () => {
  const { stderr, files } = await filesDrawnBy(`pdf("a.pdf", compress = FALSE, fillOddEven = TRUE)
    grid::grid.polygon(gp = grid::gpar(fill = "red"))
    svg("a.svg", onefile = TRUE); plot.new(); plot.new()`);
  assert.match(latin1(files["a.pdf"]), /h B\*/);
  assert.match(stderr, /an SVG file holds one page/);
});
