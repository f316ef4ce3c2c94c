import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import puppeteer, { type Page } from "puppeteer-core";
import { runCommand } from "./rinst_process.ts";

const search = await runCommand([
  "sh",
  "-c",
  "command -v chromium || command -v chromium-browser || command -v google-chrome",
]);
const executablePath = search.stdout.trim();

/** Options for a test that needs Chromium. Without one it is reported as ignored. */
export const withChromium = { ignore: executablePath === "", sanitizeOps: false, sanitizeResources: false };

/** Opens a file in headless Chromium. The page must raise no error and fetch nothing. */
export async function inBrowser(path: string, body: (page: Page) => Promise<void>) {
  const browser = await puppeteer.launch({ executablePath, args: ["--no-sandbox"], timeout: 90_000 });
  try {
    const page = await browser.newPage(), problems: unknown[] = [];
    await page.setViewport({ width: 1200, height: 900 });
    page.on("pageerror", (error) => problems.push(error));
    page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(request.url()));
    await page.goto(pathToFileURL(path).href);
    await body(page);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
  }
}
