/** The charts of the HTML report. They are plain markup, so they need no script and follow the page's colours. */
import type { ReadSummary } from "../../trace/files/read_summary.ts";
import { type Html, markupOf as h } from "../cli/html_page.ts";
import { formatBytes, formatCount } from "../cli/terminal.ts";

type Bar = readonly [label: string, value: number];
const MOST_COLUMNS = 120;
const MOST_LABELS = 9;

function figure(id: string, title: string, note: string, body: Html): Html {
  return h`<figure id="${id}"><figcaption><b>${title}</b> <span class="quiet">${note}</span></figcaption>
${body}</figure>`;
}

function share(value: number, most: number): string {
  return `--share:${value === 0 ? 0 : Math.max(0.7, 100 * value / most).toFixed(1)}%`;
}

function largest(bars: readonly Bar[]): number {
  return bars.reduce((most, [, value]) => Math.max(most, value), 0);
}

function rowChart(bars: readonly Bar[], format: (value: number) => string): Html {
  const most = largest(bars);
  const rows = bars.map(([label, value]) =>
    h`<span>${label}</span><i style="${share(value, most)}"></i><span class="amount">${format(value)}</span>`
  );
  return h`<div class="rows">${rows}</div>`;
}

function columnChart(bars: readonly Bar[], format: (value: number) => string): Html {
  const most = largest(bars), step = Math.ceil(bars.length / MOST_LABELS);
  if (most === 0) return h`<p class="quiet">None.</p>`;
  const columns = bars.map(([label, value], i) =>
    h`<i style="${share(value, most)}" title="${label}: ${format(value)}"><span>${i % step === 0 && label}</span></i>`
  );
  return h`<div class="peak quiet">${format(most)}</div><div class="columns">${columns}</div>`;
}

/** Without the empty bars at either end. */
function trimmed(bars: readonly Bar[]): Bar[] {
  const isUsed = ([, value]: Bar) => value > 0;
  return bars.slice(bars.findIndex(isUsed), bars.findLastIndex(isUsed) + 1);
}

function memoryBars({ PeakMemory = [], MallocmeasureQuantum = 1 }: ReadSummary): Bar[] {
  const step = Math.ceil(PeakMemory.length / MOST_COLUMNS), bars: Bar[] = [];
  for (let i = 0; i < PeakMemory.length; i += step) {
    const peak = Math.max(...PeakMemory.slice(i, i + step).map((row) => row.memory));
    bars.push([`${PeakMemory[i].time * MallocmeasureQuantum} s`, peak]);
  }
  return bars;
}

function kindBars(summary: ReadSummary): Bar[] {
  const kinds = {
    "Large vectors": summary.AllocatedLargeVectors?.size,
    "Small vectors": summary.AllocatedSmallVectors?.size,
    "Scalars": summary.AllocatedOneVectors?.size,
    "Promises": summary.AllocatedPromises,
    "Environments": summary.AllocatedEnv,
    "Pairlist cells": summary.AllocatedCons,
    "Other nodes": summary.AllocatedSXP,
    "S4 objects": summary.AllocatedNonCons,
    "Scratch memory": summary.AllocatedExternal,
    "String buffers": summary.AllocatedStringBuffer?.size,
  };
  return Object.entries(kinds).flatMap(([label, bytes]): Bar[] => bytes ? [[label, bytes]] : [])
    .sort((a, b) => b[1] - a[1]);
}

function shortCount(count: number): string {
  return count >= 2 ** 20 ? `${count / 2 ** 20}M` : count >= 2 ** 10 ? `${count / 2 ** 10}K` : String(count);
}

export function charts(summary: ReadSummary): Html {
  const bins = (summary.VectorAllocBin ?? []).map((bin) => ({
    ...bin,
    label: shortCount(bin.lower_limit) + (bin.upper_limit > bin.lower_limit ? "+" : ""),
  }));
  const levels = (summary.PromiseLevelDifference ?? []).map((row): Bar => [`${row.level_difference}`, row.count]);
  const counts = (bars: Bar[]) => columnChart(bars, formatCount);
  return h`<div class="charts">${[
    figure("memory", "Memory over time", "peak in each interval", columnChart(memoryBars(summary), formatBytes)),
    figure("kinds", "Allocation by kind", "bytes", rowChart(kindBars(summary), formatBytes)),
    figure("sizes", "Vector sizes", "vectors by length", counts(bins.map((bin) => [bin.label, bin.allocs]))),
    figure(
      "bytes",
      "Vector bytes",
      "bytes by length",
      columnChart(bins.map((bin) => [bin.label, bin.size]), formatBytes),
    ),
    figure("depths", "Promise depth", "calls between making and evaluating", counts(trimmed(levels))),
    figure(
      "arguments",
      "Arguments",
      "calls by number supplied",
      counts(summary.ArgCount.map((row) => [`${row.count}`, row.calls])),
    ),
  ]}</div>`;
}
