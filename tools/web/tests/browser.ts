// Serves the built page, and opens it in Chromium.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { type BrowserContextOptions, chromium, type Page, type Worker } from "playwright-core";

const server = spawn(fileURLToPath(new URL("../../tools/web/serve", import.meta.url)), ["0"], {
  stdio: ["ignore", "pipe", "ignore"],
});
process.on("exit", () => server.kill());
export const site = `http://127.0.0.1:${/port (\d+)/.exec(String(await once(server.stdout, "data")))?.[1] ?? ""}/`;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(async () => {
  await browser.close();
  server.kill();
});

/** Also fails on any error in the page, and on any request to another host. */
export function pageTest(name: string, body: (page: Page) => Promise<void>, options: BrowserContextOptions = {}): void {
  test(name, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const faults: string[] = [];
    context.on("request", (request) => request.url().startsWith(site) || faults.push(request.url()));
    context.on("weberror", (fault) => faults.push(fault.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    try {
      await body(await context.newPage());
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

export async function open(page: Page, problem: Record<string, string>): Promise<void> {
  await page.goto(`${site}#${new URLSearchParams(problem).toString()}`);
}

/** Waits until KaTeX has set this LaTeX within an element. */
export async function expectFormula(page: Page, id: string, latex: string): Promise<void> {
  const sources = page.locator(`#${id}:visible annotation`);
  try {
    await sources.filter({ hasText: latex }).first().waitFor({ state: "attached" });
  } catch {
    assert.fail(`#${id} shows ${JSON.stringify(await sources.allTextContents())}, not ${latex}`);
  }
}

/** Gives up when Playwright's own waits would. */
export function closingOf(worker: Worker): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker.once("close", resolve);
    setTimeout(reject, 30_000, new Error("the worker goes on")).unref();
  });
}

export async function expectText(page: Page, id: string, text: string): Promise<void> {
  await page.locator(`#${id}`, { hasText: text }).waitFor();
}
