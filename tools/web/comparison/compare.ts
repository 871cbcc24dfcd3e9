// Gives the same problems to the WebAssembly engine and to a native command. Exits with 1 if any answers differ.
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import type * as Library from "../library/index.js";
import { problemsIn, sampleOf } from "./problems.js";

const USAGE = "usage: tools/web/compare [--sample N] [--real] COMMAND FILE-OR-FOLDER...";
// Generous, so that the slower engine does not differ by its speed alone.
const SECONDS = 60;

interface Outcome {
  status: string;
  result?: string | null;
  value?: { re: string; im: string };
  micros: number;
}

function summary({ status, result, value }: Outcome): string {
  return `${status}: ${result ?? ""}${value ? ` = (${value.re}, ${value.im})` : ""}`;
}

function nativeOutcomes(command: string, problems: string[], real: boolean): Outcome[] {
  const options = ["batch", "--timeout", String(SECONDS), ...(real ? ["--real"] : []), "-"];
  const output = execFileSync(command, options, { input: problems.join("\n"), encoding: "utf8", maxBuffer: Infinity });
  const lines = output.trimEnd().split("\n");
  if (lines.length !== problems.length) throw new Error(`${command} did not answer each line once`);
  return lines.map((line) => JSON.parse(line) as Outcome);
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    options: { sample: { type: "string" }, real: { type: "boolean" } },
    allowPositionals: true,
  });
  const [command, ...paths] = positionals;
  if (command === undefined || paths.length === 0) throw new Error(USAGE);
  if (values.sample !== undefined && !/^[1-9]\d*$/.test(values.sample)) throw new Error("--sample takes a count");
  const all = paths.flatMap(problemsIn);
  const problems = sampleOf(all, Number(values.sample ?? all.length));
  if (problems.length === 0) throw new Error("the files hold no problem");

  const real = values.real ?? false;
  const { load } = (await import(new URL("../package/index.js", import.meta.url).href)) as typeof Library;
  const engine = await load();
  let differences = 0;
  let nativeSeconds = 0;
  let ownSeconds = 0;
  for (const [i, native] of nativeOutcomes(command, problems, real).entries()) {
    const integrand = problems[i] ?? "";
    const start = performance.now();
    const answer = await engine.integrate({ integrand, real, timeLimit: SECONDS });
    const own = { ...answer, result: answer.result?.wolfram, micros: 1e3 * (performance.now() - start) };
    nativeSeconds += native.micros / 1e6;
    ownSeconds += own.micros / 1e6;
    if (summary(own) === summary(native)) continue;
    ++differences;
    console.log(`${integrand}\n  native       ${summary(native)}\n  WebAssembly  ${summary(own)} ${answer.message}`);
  }
  console.log(`${problems.length - differences} of ${problems.length} answers are the same.`);
  console.log(`Native: ${nativeSeconds.toFixed(1)} s. WebAssembly: ${ownSeconds.toFixed(1)} s.`);
  return differences === 0 ? 0 : 1;
}

process.exitCode = await main().catch((error: unknown) => {
  console.error(`tools/web/compare: ${error instanceof Error ? error.message : String(error)}`);
  return 2;
});
