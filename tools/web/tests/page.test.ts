// The page, as a visitor uses it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { closingOf, expectFormula, expectText, open, pageTest, site } from "./browser.js";

const tex = String.raw;

async function pathOf(page: Page, name: string): Promise<string> {
  return (await page.locator(`#figure[aria-busy=false] path.${name}`).getAttribute("d")) ?? "";
}

async function tabTo(page: Page, selector: string): Promise<void> {
  for (let presses = 0; presses < 30; ++presses) {
    await page.keyboard.press("Tab");
    if ((await page.locator(`${selector}:focus`).count()) > 0) return;
  }
  assert.fail(`the Tab key does not reach ${selector}`);
}

test("the whole folder is under 3 MB compressed", (context) => {
  const folder = fileURLToPath(new URL("../site", import.meta.url));
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => extname(name) !== "");
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length, 0);
  context.diagnostic(`${bytes} bytes with gzip`);
  assert.ok(bytes < 3e6);
});

pageTest("it opens with a checked answer, and a folded derivation", async (page) => {
  await page.goto(site);
  await expectFormula(page, "result", tex`2 x \sin\left(x\right) + C`);
  await expectText(page, "check", "Checked by differentiation");
  assert.equal(await page.locator("#steps li:visible").count(), 0);
  await page.getByText("Derivation").click();
  await expectFormula(page, "steps", tex`\int x^{2} \sin\left(x\right)`);
  assert.equal(await page.locator("#steps code").count(), 0);
});

pageTest("it answers text and LaTeX as they are typed, and shows how it read them", async (page) => {
  await open(page, {});
  await page.locator("#integrand:focus").waitFor();
  await page.keyboard.type("3e^(3x)");
  await expectFormula(page, "result", tex`\mathrm{e}^{3 x} + C`);
  await page.fill("#integrand", tex`\int_0^1 \frac{4\,dt}{1+t^2}`);
  await expectFormula(page, "question", tex`\int_{0}^{1} \frac{4}{1 + t^{2}}`);
  await expectFormula(page, "result", tex`\pi`);
  await expectFormula(page, "decimal", "3.14159265358979");
});

pageTest("answers are real until that is turned off", async (page) => {
  await open(page, { f: "1/x" });
  await expectFormula(page, "result", tex`\left|x\right|`);
  await page.getByLabel("Real answer").uncheck();
  await expectFormula(page, "result", tex`\ln\left(x\right)`);
});

pageTest("the fields make the problem, and the address holds it", async (page) => {
  await open(page, {});
  const typed = { integrand: "exp(-k t)", variable: "t", lower: "0", upper: "+inf", assume: "k > 0 && k < 9" };
  for (const [id, text] of Object.entries(typed)) await page.fill(`#${id}`, text);
  await page.waitForURL(/assume=/);
  await page.reload();
  await expectFormula(page, "result", tex`\frac{1}{k}`);
  for (const [id, text] of Object.entries(typed)) assert.equal(await page.inputValue(`#${id}`), text);
});

pageTest("an error points to its place", async (page) => {
  await open(page, { f: "𝑥 + sin(x" });
  await expectText(page, "error", "never closed");
  assert.equal(await page.textContent("#error mark"), "(");
  await open(page, { f: "x", from: "0", to: "2]" });
  await page.locator("#upper[aria-invalid=true]").waitFor();
  assert.equal(await page.textContent("#error mark"), "]");
  assert.equal(await page.locator("[aria-invalid=true]").count(), 1);
  assert.ok(await page.isHidden("#answer"));
});

pageTest("a divergent integral gets its reason, and no value", async (page) => {
  await open(page, { f: "1/x^2", from: "-1", to: "1" });
  await expectText(page, "verdict", "diverges");
  await expectText(page, "message", "x = 0");
  assert.ok((await page.isHidden("#result")) && (await page.isHidden("#copy")));
  await page.getByText("Derivation").click();
  await expectFormula(page, "steps", tex`= \infty`);
  assert.equal(await page.locator("#steps code").count(), 0);
});

pageTest("the answer copies in each format", async (page) => {
  await open(page, { f: "2^x log(2) + pi" });
  const copies = { LaTeX: tex`2^{x} + \pi x`, Wolfram: "2^x + Pi*x", SymPy: "2**x + pi*x", Maxima: "2^x + %pi*x" };
  for (const [name, text] of Object.entries(copies)) {
    await page.getByRole("button", { name }).click();
    await expectText(page, "copied", name);
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
  }
});

pageTest("the plot shades a definite integral, breaks at poles, and follows its sliders", async (page) => {
  await open(page, { f: "1/(x - 1/3)" });
  assert.equal((await pathOf(page, "integrand")).match(/M/g)?.length, 2);
  assert.equal(await pathOf(page, "area"), "");

  await open(page, { f: "sin(k x)", from: "0", to: "b", assume: "k > 0" });
  await page.getByRole("slider", { name: "b" }).waitFor();
  assert.equal(await page.getByRole("slider").count(), 2);
  const before = await pathOf(page, "area");
  assert.notEqual(before, "");
  assert.notEqual(await pathOf(page, "antiderivative"), "");
  await page.getByRole("slider", { name: "k" }).fill("-2");
  await expectText(page, "plot-note", "against the assumptions");
  assert.notEqual(await pathOf(page, "area"), before);
});

pageTest("every example has an answer", async (page) => {
  const links = page.locator("#examples a");
  await open(page, {});
  assert.ok((await links.count()) > 0);
  for (const link of await links.all()) {
    await page.fill("#integrand", "");
    await expectText(page, "progress", "Type an integrand");
    await link.click();
    await page.locator("#result .katex").waitFor();
    await expectText(page, "check", "Checked");
  }
});

pageTest("long work can be stopped, by the button or by typing", async (page) => {
  // This takes even the native engine half a minute. A worker closes only if it is stopped.
  const long = { f: "PolyLog[1/3, Sin[x^x]/2]", from: "1", to: "50" };
  const [worker] = await Promise.all([page.waitForEvent("worker"), open(page, long)]);
  await Promise.all([closingOf(worker), page.getByRole("button", { name: "Stop" }).click()]);
  await expectText(page, "progress", "Stopped");
  const [next] = await Promise.all([page.waitForEvent("worker"), page.press("#integrand", "Enter")]);
  await expectText(page, "progress", "Working");
  await Promise.all([closingOf(next), page.fill("#integrand", "3x^2")]);
  await expectFormula(page, "result", "124999");
});

pageTest("typed text stays text, from the address too", async (page) => {
  const markup = '"><img src=x id=made><b id=made>';
  for (const key of ["f", "var", "to", "assume"]) {
    await page.goto("about:blank");
    await open(page, { f: "x", from: "0", to: "1", [key]: markup });
    await page.locator("#error").waitFor();
    assert.equal(await page.inputValue("[aria-invalid=true]"), markup);
    assert.equal(await page.locator("#made").count(), 0);
  }
});

pageTest("it works by keyboard alone", async (page) => {
  await open(page, {});
  await page.locator("#integrand:focus").waitFor();
  await page.keyboard.type("a cos(x)");
  await expectFormula(page, "result", tex`a \sin`);
  await page.getByRole("slider", { name: "a" }).waitFor();
  await tabTo(page, "button[value=sympy]");
  await page.keyboard.press("Enter");
  await expectText(page, "copied", "SymPy");
  await tabTo(page, "summary");
  await page.keyboard.press("Enter");
  await page.locator("#steps li").first().waitFor();
  await tabTo(page, "[type=range]");
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.textContent("#sliders output"), "2.05");
  await tabTo(page, "#examples a");
  await page.keyboard.press("Enter");
  await expectFormula(page, "question", tex`x^{2} \sin`);
});

pageTest(
  "it fits a phone, and is dark when that is preferred",
  async (page) => {
    await open(page, { f: "1/(a + b x^5)" });
    await page.getByText("Derivation").click();
    await pathOf(page, "integrand");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.ok(background.match(/\d+/g)?.every((channel) => Number(channel) < 64), background);
  },
  { viewport: { width: 340, height: 700 }, colorScheme: "dark" },
);
