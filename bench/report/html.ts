import { figureCell, type Html, htmlPage, markupOf as h, sortableTable } from "../../tools/cli/html_page.ts";
import type { ProgramResult, Report, VmResult } from "../results.ts";
import { cellsOf, conclusionsOf, describeSetting, formatRatio, headingsOf, notesOn } from "./wording.ts";

const COLOURS = 4;

function longest(results: readonly VmResult[]): number {
  return Math.max(...results.map(({ status, statistics }) => status === "ok" ? statistics!.max : 0));
}

function bars(report: Report, { program, results }: ProgramResult, most: number): Html {
  const percent = (value = 0) => `${(100 * Math.max(0, value) / (most || 1)).toFixed(2)}%`;
  const lines = results.map((result, i) => {
    const { median, min, max } = result.status === "ok" ? result.statistics! : { median: 0, min: 0, max: 0 };
    const text = result.failure ? "failed" : cellsOf(report, result)[report.columns.indexOf(report.headline)];
    const ratio = result.ratio !== undefined && !result.ratio_is_noise && ` (${formatRatio(result.ratio)})`;
    const whisker = max > min && h`<u style="left:${percent(min)};width:${percent(max - min)}"></u>`;
    return h`<div class="bar" title="${result.vm}"><i class="vm${i % COLOURS}" style="width:${
      percent(median)
    }"></i>${whisker}
<span style="left:${percent(max)}">${text}${ratio}</span></div>`;
  });
  return h`<div class="name">${program}</div><div>${lines}</div>`;
}

/** VMs are compared within a program, so each program then has its own scale. */
function chart(report: Report): Html {
  const { programs, vms, runs } = report, overall = longest(programs.flatMap(({ results }) => results));
  const legend = vms.map((vm, i) => h`<span><i class="vm${i % COLOURS}"></i>${vm}</span>`);
  const scale = vms.length > 1 && " Each program has its own scale.", whiskers = runs > 1 && " Lines span all runs.";
  return h`<p class="legend">${legend}<span class="quiet">Shorter is better.${scale}${whiskers}</span></p>
<div id="chart">${programs.map((each) => bars(report, each, vms.length > 1 ? longest(each.results) : overall))}</div>`;
}

function table(report: Report): Html {
  const headings = headingsOf(report);
  const rows = report.programs.flatMap(({ program, results }) =>
    results.map((result) => {
      const values: Record<string, number | undefined> = {
        ...result.figures,
        "peak memory": result.peak_bytes,
        ratio: result.ratio,
      };
      const cells = cellsOf(report, result)
        .map((text, i) => figureCell(text, values[headings[i]] ?? (parseFloat(text.replaceAll(",", "")) || 0)));
      return h`<td>${program}</td><td>${result.vm}</td>${cells}`;
    })
  );
  return sortableTable("results", ["program", "VM", ...headings], rows, 2);
}

export function htmlReport(report: Report): string {
  const notes = report.programs.flatMap(({ program, results }) => {
    const lines = results.flatMap((result) => notesOn(report, result));
    return lines.length === 0 ? [] : h`<h3>${program}</h3><pre>${lines.join("\n")}</pre>`;
  });
  const title = `Benchmarks: ${report.vms.join(", ")}`;
  const body = h`<h1>${title}</h1><p class="quiet">${describeSetting(report)}. ${report.platform}</p>
${conclusionsOf(report).map((line) => h`<p><b>${line}</b></p>`)}
<h2>Median ${report.headline} per iteration</h2>${chart(report)}
${notes.length > 0 && h`<h2>Notes</h2>${notes}`}<h2>Figures</h2>${table(report)}`;
  return htmlPage(title, body, ["bench/assets/report.css"]);
}
