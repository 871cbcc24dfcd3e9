// The npm package, packed and installed as a user would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Library from "../library/index.js";

const project = mkdtempSync(join(tmpdir(), "integrum-"));
const installed = join(project, "node_modules/integrum");
after(() => {
  rmSync(project, { recursive: true });
});

function run(command: string, ...options: string[]): string {
  return execFileSync(command, options, { cwd: project, encoding: "utf8" }).trim();
}

function write(name: string, text: string): string {
  writeFileSync(join(project, name), text);
  return join(project, name);
}

write("package.json", '{"type": "module"}');
const tarball = run("npm", "pack", "--silent", fileURLToPath(new URL("../package", import.meta.url)));
run("npm", "install", "--silent", "--offline", "--no-audit", `./${tarball}`);
const { load } = (await import(pathToFileURL(write("again.js", 'export * from "integrum";')).href)) as typeof Library;
const engine = await load();

test("the example of its README compiles under strict types, and prints what it says", () => {
  const example = /```js\n(.*?)```/s.exec(readFileSync(join(installed, "README.md"), "utf8"))?.[1] ?? "";
  write("example.ts", `${example}\n// @ts-expect-error: there is no such format.\nanswer.result?.fortran;`);
  const tsc = fileURLToPath(new URL("node_modules/.bin/tsc", import.meta.url));
  run(tsc, "--strict", "--module", "nodenext", "--target", "es2022", "example.ts");
  assert.equal(run("node", "example.js"), /\/\/ (.*)/.exec(example)?.[1]);
});

test("it has the engine's version, and the licences", async () => {
  const manifest = JSON.parse(readFileSync(join(installed, "package.json"), "utf8")) as { version: string };
  assert.equal(manifest.version, await engine.version());
  for (const name of ["integrum", "gmp", "mpfr4", "flint", "flint-arb", "LGPL-3"]) {
    assert.ok(existsSync(join(installed, `licences/${name}.txt`)), name);
  }
});

test("it reaches GMP, FLINT's factoring and Arb", async () => {
  const wolfram = async (integrand: string) => (await engine.integrate({ integrand, verify: true })).result?.wolfram;
  assert.equal(await wolfram("3^50 x^2"), `${3n ** 49n}*x^3`);
  assert.equal(await wolfram("(x + a)/(x^2 + (a + b) x + a b)"), "Log[b + x]");
  const { status, value } = await engine.integrate({ integrand: "x^x", lower: "0", upper: "1", digits: 25 });
  assert.deepEqual([status, value?.re], ["numeric", "0.7834305107121344070592644"]);
});

test("an error names its field and column", async () => {
  const placeOf = async (problem: Partial<Library.Problem>) =>
    (await engine.integrate({ integrand: "x", ...problem })).place;
  assert.deepEqual(await placeOf({ integrand: "𝑥 + sin(x" }), { field: "integrand", column: 8 });
  assert.deepEqual(await placeOf({ lower: "0", upper: "1)" }), { field: "upper", column: 2 });
  assert.deepEqual(await placeOf({ upper: "1" }), { field: "lower", column: 0 });
  assert.deepEqual(await placeOf({ assume: "a >> 0" }), { field: "assume", column: 4 });
  assert.deepEqual(await placeOf({ variable: "Pi" }), { field: "variable", column: 0 });
  assert.deepEqual(await placeOf({ digits: 0 }), { field: "options", column: 0 });
  assert.deepEqual(await placeOf({ integrand: 7 as never }), { field: "integrand", column: 0 });
});

test("it works on after input that is too deep or too long", async () => {
  for (const integrand of [`${"sin(".repeat(5000)}x${")".repeat(5000)}`, "x+".repeat(10_000_000)]) {
    assert.match((await engine.integrate({ integrand })).status, /limit|error/);
    assert.equal((await engine.integrate({ integrand: "2x" })).result?.sympy, "x**2");
  }
});

test("it samples the latest problem, within its assumptions", async () => {
  await engine.integrate({ integrand: "a/sqrt(x)", lower: "Pi", upper: "inf", assume: "a < 0" });
  assert.deepEqual(await engine.parameters(), [{ name: "a", latex: "a", value: -1 }]);
  assert.deepEqual(await engine.sample([-1, 0, 4], { a: -3 }), {
    integrand: [NaN, NaN, -1.5],
    antiderivative: [NaN, 0, -12],
    assumed: true,
    bounds: [Math.PI, Infinity],
  });
  assert.deepEqual((await engine.sample([4], { a: 3 }))?.antiderivative, []);
  await engine.integrate({ integrand: "Assuming[x > 0, Int[Sqrt[x^2], x]]" });
  assert.deepEqual((await engine.sample([-2, 2]))?.antiderivative, [NaN, 2]);
  await engine.integrate({ integrand: "(" });
  assert.equal(await engine.sample([4]), null);
});
