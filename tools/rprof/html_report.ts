import {
  annotatedSource,
  embeddedData,
  figureCell,
  type Html,
  htmlPage,
  markupOf as h,
  sortableTable,
} from "../cli/html_page.ts";
import type { SourceFiles } from "../cli/source_files.ts";
import { formatBytes, formatCount } from "../cli/terminal.ts";
import { flameData } from "./flame_tree.ts";
import { describe, formatWeight } from "./text_report.ts";
import type { LineTotals, ProfileView } from "./view.ts";

function figureHeadings(view: ProfileView): string[] {
  const extra = !view.isTime ? ["Allocations"] : view.profile.hasMemory ? ["Memory"] : [];
  return ["Self", "Self %", "Total", "Total %", ...extra];
}

function figures(view: ProfileView, row: LineTotals): Html {
  const weights = [row.self, row.total].map((weight) => [
    figureCell(formatWeight(view, weight), weight),
    figureCell((100 * weight / view.weight).toFixed(1), weight, weight / view.weight),
  ]);
  const extra = !view.isTime
    ? figureCell(formatCount(row.totalCount), row.totalCount)
    : view.profile.hasMemory && figureCell(formatBytes(row.memory), row.memory);
  return h`${weights}${extra}`;
}

function lineSections(view: ProfileView, sources: SourceFiles): Html | undefined {
  const rows = view.lineRows();
  const files = [...new Set(rows.flatMap((row) => row.location ? [row.location.file] : []))];
  if (files.length === 0) return undefined;
  const tableRows = rows.slice(0, view.options.top).map((row) => {
    const { file, line } = row.location ?? { file: "", line: 0 };
    const label = sources.lines(file) ? h`<a href="#file${files.indexOf(file)}-${line}">${row.name}</a>` : row.name;
    return h`<td class="code">${label}</td><td class="code">${sources.text(file, line)}</td>${figures(view, row)}`;
  });
  const listings = files.map((file, i) => {
    const lines = sources.lines(file);
    if (!lines) return h`<h3>${file || "<console>"}</h3><p class="quiet">This source is not at hand.</p>`;
    const rowOfLine = new Map(
      rows.filter((row) => row.location?.file === file).map((row) => [row.location!.line, row]),
    );
    const figuresOf = (line: number) => rowOfLine.has(line) ? figures(view, rowOfLine.get(line)!) : undefined;
    return h`<h3>${file}</h3>${annotatedSource(`file${i}`, lines, figureHeadings(view), figuresOf)}`;
  });
  return h`<h2>Lines</h2>${sortableTable("lines", ["Line", "Source", ...figureHeadings(view)], tableRows, 2)}
<h2>Source</h2>${listings}`;
}

export function htmlReport(view: ProfileView, sources: SourceFiles): string {
  const { title, top } = view.options;
  const functionRows = view.functionRows().slice(0, top).map((row) =>
    h`<td class="code">${row.name}</td>${figures(view, row)}`
  );
  const body = h`<h1>Profile of ${title}</h1><p class="quiet">${describe(view).join(" ")}</p>
<h2>Flame graph</h2>
<div class="controls"><input id="search" type="search" placeholder="Search functions" aria-label="Search functions">
<button id="reset">Reset zoom</button><span id="matched" role="status"></span></div>
<p id="details" class="quiet">Callers are above their callees, and width is ${
    view.isTime ? "time" : "bytes"
  }. Click a box to zoom.</p>
<div class="scroll tall"><div id="flame"></div></div>
<h2>Functions</h2>${sortableTable("functions", ["Function", ...figureHeadings(view)], functionRows)}
${lineSections(view, sources)}${embeddedData("flame-data", flameData(view))}`;
  return htmlPage(`Profile of ${title}`, body, [
    "tools/rprof/assets/flame_graph.css",
    "tools/rprof/assets/flame_graph.js",
  ]);
}
