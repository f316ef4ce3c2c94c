import type { Row } from "../../trace/files/tables.ts";
import { annotatedSource, figureCell, type Html, htmlPage, markupOf as h, sortableTable } from "../cli/html_page.ts";
import { formatBytes, formatCount } from "../cli/terminal.ts";
import { charts } from "./charts.ts";
import { type Place, placeLabel } from "./sources.ts";
import { formatSeconds, PROCESS_MEASURES, processesOf, totalsOf } from "./totals.ts";
import { NO_LINE, NO_TABLES_NOTE, type TraceView } from "./view.ts";

type Column<Key> = readonly [heading: string, key: Key, format: (value: number) => string];
type NumberKey<Record> = { [Key in keyof Record]: Record[Key] extends number ? Key : never }[keyof Record];

const LINE_COLUMNS: Column<NumberKey<Row<"lines">>>[] = [
  ["Runs", "executions", formatCount],
  ["Time", "seconds", formatSeconds],
  ["Allocated", "bytes", formatBytes],
  ["Copies", "copies", formatCount],
  ["Copied", "copied_bytes", formatBytes],
  ["Calls", "calls", formatCount],
];

const FUNCTION_COLUMNS: Column<NumberKey<Row<"functions">>>[] = [
  ["Calls", "calls", formatCount],
  ["Self time", "self_seconds", formatSeconds],
  ["Total time", "total_seconds", formatSeconds],
  ["Self bytes", "self_bytes", formatBytes],
  ["Total bytes", "total_bytes", formatBytes],
  ["Vectors", "self_vectors", formatCount],
  ["Copies", "copies", formatCount],
  ["Promises", "promises", formatCount],
  ["Unevaluated", "unevaluated", formatCount],
];

/** Draws a row's figures, each with a bar that is full for the largest in its column. */
function figurePainter<Key extends string>(columns: Column<Key>[], rows: Record<Key, number>[]) {
  const most = columns.map(([, key]) => rows.reduce((most, row) => Math.max(most, row[key]), 0));
  return (row: Record<Key, number>) =>
    h`${columns.map(([, key, format], i) => figureCell(format(row[key]), row[key], row[key] / most[i]))}`;
}

function link({ sources }: TraceView, place: Place): Html {
  const index = [...sources.files.keys()].indexOf(place.file);
  return index < 0 ? h`${placeLabel(place)}` : h`<a href="#file${index}-${place.line}">${placeLabel(place)}</a>`;
}

function findings(view: TraceView): Html {
  const cards = view.findings.slice(0, view.top).map((finding) =>
    h`<li><p><code>${link(view, finding)}</code> <b>${finding.problem}</b></p>
<p class="code">${view.sources.text(finding)}</p>
<p><span class="quiet">Cost:</span> ${finding.cost}. <span class="quiet">Fix:</span> ${finding.fix}</p></li>`
  );
  return h`<h2>Findings</h2>${cards.length > 0 ? h`<ul id="findings">${cards}</ul>` : h`<p class="quiet">None.</p>`}`;
}

function attribution(view: TraceView): Html {
  if (view.trace.tables === undefined) return h`<p class="quiet">${NO_TABLES_NOTE}</p>`;
  const lineFigures = figurePainter(LINE_COLUMNS, view.lines), lineHeadings = LINE_COLUMNS.map(([text]) => text);
  const listings = [...view.sources.files].map(([file, text], i) => {
    const rows = new Map(view.lines.filter((row) => row.file === file).map((row) => [row.line, lineFigures(row)]));
    return h`<h3>${file}</h3>${annotatedSource(`file${i}`, text, lineHeadings, (line) => rows.get(line))}`;
  });
  const lineRows = view.lines.slice(0, view.top).map((row) =>
    h`<td class="code">${row.line === 0 ? NO_LINE : link(view, row)}</td>
<td class="code">${view.sources.text(row)}</td>${lineFigures(row)}`
  );
  const functionFigures = figurePainter(FUNCTION_COLUMNS, view.functions);
  const functionRows = view.functions.slice(0, view.top).map((row) =>
    h`<td class="code">${row.name}</td><td class="code">${link(view, row)}</td>${functionFigures(row)}`
  );
  return h`${findings(view)}<h2>Source</h2>${listings}
<h2>Lines</h2>${sortableTable("lines", ["Line", "Source", ...lineHeadings], lineRows, 2)}
<h2>Functions</h2>${
    sortableTable("functions", ["Function", "Defined at", ...FUNCTION_COLUMNS.map(([text]) => text)], functionRows, 2)
  }`;
}

function processes({ trace }: TraceView): Html | undefined {
  if (trace.children.length === 0) return undefined;
  const rows = processesOf(trace).map(({ name, summary }) =>
    h`<td>${name}</td>${
      PROCESS_MEASURES.map(({ of, format }) => figureCell(format(of(summary) ?? 0), of(summary) ?? 0))
    }`
  );
  return h`<h2>Processes</h2><p class="quiet">The totals include the children; the charts show the parent.</p>
${sortableTable("processes", ["process", ...PROCESS_MEASURES.map(({ label }) => label)], rows)}`;
}

function externalCalls({ trace, top }: TraceView): Html | undefined {
  const rows = trace.externalCalls?.slice(0, top).map((symbol) =>
    h`<td class="code">${symbol.name}</td><td class="code">${symbol.interface}</td>
<td class="code">${symbol.library}</td>
${figureCell(formatCount(symbol.calls), symbol.calls)}`
  );
  return rows && h`<h2>Native code</h2>${sortableTable("native", ["Symbol", "Through", "Library", "Calls"], rows, 3)}`;
}

export function htmlReport(view: TraceView): string {
  const { path, summary } = view.trace, title = `Trace ${path}`;
  const tiles = totalsOf(view.trace)
    .map(({ measure, value }) =>
      h`<div><dd>${measure.format(value)}</dd><dt class="quiet">${measure.label}</dt></div>`
    );
  const setting = [summary.TraceDate, summary.Workdir, summary.Args].filter(Boolean).join(" · ");
  const body = h`<h1>${title}</h1><p class="quiet">${setting}</p><dl id="totals">${tiles}</dl>
${attribution(view)}${processes(view)}${externalCalls(view)}<h2>The whole run</h2>${charts(summary)}`;
  return htmlPage(title, body, ["tools/trace/assets/report.css"]);
}
