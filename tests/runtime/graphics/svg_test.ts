import assert from "node:assert/strict";
import { labelsOf, pagesOf, tagged } from "./drawn.ts";

/** Makes the user's coordinates those of the SVG page. */
const PAGE = `par(mar = rep(0, 4)); plot.new(); par(usr = c(0, 504, 504, 0))`;

Deno.test("a scatter plot has GNU R's geometry", async () => {
  const [page] = await pagesOf(`plot(1:3, c(10, 30, 20), main = "Title", xlab = "across", ylab = "up")`);
  assert.deepEqual(tagged(page, "circle").map(({ cx, cy, r }) => [cx, cy, r]), [
    ["74.4", "416.8", "2.7"],
    ["266.4", "72.8", "2.7"],
    ["458.4", "244.8", "2.7"],
  ]);
  assert.equal(tagged(page, "polygon")[0].points, "59.04,430.56 473.76,430.56 473.76,59.04 59.04,59.04");
  assert.equal(labelsOf(page).join(" "), "1.0 1.5 2.0 2.5 3.0 10 15 20 25 30 Title across up");
  const [title, across, up] = tagged(page, "text").slice(-3);
  assert.deepEqual([title.x, title.y, title["font-size"], title["font-weight"]], ["266.4", "34.69", "14.4", "bold"]);
  assert.deepEqual([across.y, up.transform], ["485.28", "rotate(-90 12.96 244.8)"]);
  const clip = page.find(({ clips }) => `url(#${clips})` === tagged(page, "circle")[0]["clip-path"]);
  assert.deepEqual([clip.x, clip.y, clip.width, clip.height], ["59.04", "59.04", "414.72", "371.52"]);
});

Deno.test("lines break at NA and keep their style, and far points are cut off", async () => {
  const [page] = await pagesOf(`${PAGE}
    lines(c(10, 20, NA, 30, 40), c(10, 20, 0, 30, 50), lty = "dashed", lwd = 2, col = "#FF000080")
    lines(c(100, 200), c(100, 200), type = "s")
    segments(1e100, 300, 0, 300)
    arrows(100, 400, 200, 400, length = 0.5, angle = 90)
    abline(v = 250)`);
  const lines = tagged(page, "polyline");
  assert.deepEqual(lines.map(({ points }) => points), [
    "10,10 20,20",
    "30,30 40,50",
    "100,100 200,100 200,200",
    "1008,300 0,300",
    "100,400 200,400",
    "200,436 200,400 200,364",
    "250,504 250,0",
  ]);
  const style = ["stroke", "stroke-opacity", "stroke-width", "stroke-dasharray"].map((name) => lines[0][name]);
  assert.deepEqual(style, ["#FF0000", "0.502", "1.5", "6,6"]);
});

Deno.test("bars, shading and symbols are filled as asked", async () => {
  const [bars, shapes] = await pagesOf(`barplot(c(a = 1, b = 2), col = c("red", "blue")); ${PAGE}
    rect(0, 0, 72, 71, density = 4, angle = 0, border = NA)
    points(c(100, 200, 300), rep(100, 3), pch = c(15, 21, 65), col = "red", bg = "blue", cex = 2)`);
  const [a, b] = tagged(bars, "rect").slice(1);
  assert.deepEqual([a.fill, b.fill, a.height, b.height], ["#FF0000", "#0000FF", "183.92", "367.84"]);
  assert.deepEqual(
    tagged(shapes, "polyline").map(({ points }) => points).sort(),
    [18, 36, 54].map((y) => `0,${y} 72,${y}`),
  );
  assert.equal(tagged(shapes, "polygon")[0].points, "94.6,105.4 105.4,105.4 105.4,94.6 94.6,94.6");
  const [{ fill, stroke, r }] = tagged(shapes, "circle");
  assert.deepEqual([fill, stroke, r, labelsOf(shapes)], ["#0000FF", "#FF0000", "5.4", ["A"]]);
});

Deno.test("labels stay text, whatever they hold", async () => {
  const [page] = await pagesOf(`${PAGE}
    text(100, 100, '</text><script>"&\\001', family = 'a"><b')
    text(200, 200, "Žluť\\nκόσμε", adj = c(1, 0))`);
  assert.deepEqual(labelsOf(page), ["&lt;/text&gt;&lt;script&gt;&quot;&amp;", "Žluť", "κόσμε"]);
  assert.deepEqual(new Set(page.map(({ tag }) => tag)), new Set(["svg", "rect", "text"]));
  assert.deepEqual(tagged(page, "text").slice(1).map((line) => [line.y, line["text-anchor"]]), [
    ["185.6", "end"],
    ["200", "end"],
  ]);
});

Deno.test("plotmath raises, lowers and stacks its parts", async () => {
  const [page] = await pagesOf(`${PAGE}; text(200, 200, quote(alpha[i]^2 <= frac(a, sqrt(b))))`);
  const part = Object.fromEntries(tagged(page, "text").map((label) => [label.text, label]));
  assert.deepEqual(labelsOf(page), ["α", "2", "i", "≤", "a", "b"]);
  for (const [above, below] of ["2α", "αi", "a≤", "≤b"]) assert.ok(Number(part[above].y) < Number(part[below].y));
  assert.deepEqual([part.i["font-size"], part.i.x, tagged(page, "polyline").length], ["8.4", part[2].x, 2]);
});

Deno.test("each kind of plot is drawn with its labels", async () => {
  const expected = {
    "plot(dist ~ speed, cars, log = 'y')": "speed dist 2 5 10 20 50",
    "plot(sin, -1, 1)": "x sin -1.0",
    "plot(factor(c('u', 'v', 'v')))": "u v 2.0",
    "plot(table(c(2, 2, 5)))": "2 5",
    "plot(Titanic)": "Titanic Crew Female Adult Class",
    "plot(trees)": "Girth Height Volume",
    "plot(as.Date('2020-01-10') + 0:150, 0:150)": "Feb Mar Apr",
    "plot(EuStockMarkets)": "DAX FTSE Time 1994",
    "plot(density(precip))": "Density",
    "plot(ecdf(1:4))": "Fn(x) ecdf(1:4)",
    "plot(hclust(dist(USArrests[1:4, ])))": "Alaska Height",
    "plot(as.dendrogram(hclust(dist(USArrests[1:4, ]))), horiz = TRUE)": "Arizona",
    "par(mfrow = c(2, 2)); plot(lm(mpg ~ wt, mtcars)); par(mfrow = c(1, 1))": "Scale-Location Leverage Residuals",
    "hist(precip, labels = TRUE)": "Frequency precip 25",
    "boxplot(count ~ spray, InsectSprays)": "A F count spray",
    "pie(c(left = 1, right = 2))": "left right",
    "dotchart(VADeaths)": "50-54",
    "matplot(cbind(1:2, 3:4)); legend('top', c('p', 'q'), pch = 1)": "1 2 p q",
    "image(volcano); contour(volcano, add = TRUE)": "0.4 150",
    "filled.contour(volcano)": "180",
    "qqnorm(precip); qqline(precip)": "-2 60",
    "biplot(prcomp(USArrests))": "PC1 Assault Texas",
    "acf(lh)": "ACF Lag",
    "coplot(mpg ~ wt | factor(cyl), mtcars)": "mpg wt 8",
  };
  const pages = await pagesOf(Object.keys(expected).join("\n"));
  assert.equal(pages.length, Object.keys(expected).length);
  Object.entries(expected).forEach(([code, words], i) => {
    const labels = labelsOf(pages[i]).map((label) => label.trim());
    assert.deepEqual(words.split(" ").filter((word) => !labels.includes(word)), [], code);
  });
});

Deno.test("a recorded page is drawn again", async () => {
  const [first, other, again] = await pagesOf(`dev.control("enable")
    par(mfrow = 1:2); plot(1:3, col = 2); hist(precip); page <- recordPlot()
    par(mfrow = c(1, 1)); plot(0); replayPlot(page)`);
  assert.deepEqual(again, first);
  assert.notDeepEqual(other, first);
});
