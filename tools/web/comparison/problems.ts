// Reads files of problems: suite files (.m), definite integrals (.jsonl), or one integrand a line.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";

// {integrand, variable, ...}
function fromSuite(line: string): string | undefined {
  if (!line.startsWith("{")) return undefined;
  let depth = 0;
  let commas = 0;
  for (let i = 1; i < line.length; ++i) {
    const character = line.charAt(i);
    if ("([{".includes(character)) ++depth;
    if (")]}".includes(character)) --depth;
    if (character === "," && depth === 0 && ++commas === 2) return `Int[${line.slice(1, i)}]`;
  }
  throw new Error(`not a problem: ${line}`);
}

function fromDefinite(line: string): string {
  const { integrand, lower, upper, assume } = JSON.parse(line) as Record<string, string | undefined>;
  if (!integrand || !lower || !upper) throw new Error(`not a definite integral: ${line}`);
  const integral = `Int[${integrand}, {x, ${lower}, ${upper}}]`;
  return assume ? `Assuming[${assume}, ${integral}]` : integral;
}

const READERS = new Map([
  [".m", fromSuite],
  [".jsonl", fromDefinite],
]);

/** Each as a line for `integrum batch`. Of a folder, it reads the .m and .jsonl files at any depth. */
export function problemsIn(path: string): string[] {
  if (statSync(path).isDirectory()) {
    const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => READERS.has(extname(name)));
    return names.sort().flatMap((name) => problemsIn(join(path, name)));
  }
  const read = READERS.get(extname(path)) ?? ((line: string) => line);
  const lines = readFileSync(path, "utf8").split("\n");
  return lines.filter((line) => line.trim() !== "").flatMap((line) => read(line) ?? []);
}

/** Evenly spaced, so that every run takes the same. */
export function sampleOf(problems: string[], count: number): string[] {
  const share = count / problems.length;
  return problems.filter((_, i) => Math.floor((i + 1) * share + 1e-9) > Math.floor(i * share + 1e-9));
}
