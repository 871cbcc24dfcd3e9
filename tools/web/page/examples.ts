// The examples to click. The first is shown when the address holds no problem.
import { element, part } from "./dom.js";
import { addressOf, type Entry } from "./form.js";
import { formula } from "./maths.js";

const tex = String.raw;

export const FIRST_EXAMPLE: Entry = { integrand: "x^2 sin(x)" };

const EXAMPLES: [string, Entry][] = [
  [tex`\int x^2 \sin x\,dx`, FIRST_EXAMPLE],
  [tex`\int \tan x\,dx`, { integrand: "tan(x)" }],
  [tex`\int \frac{x + 3}{x^2 - 1}\,dx`, { integrand: "(x+3)/(x^2-1)" }],
  [tex`\int \sqrt{a^2 - x^2}\,dx`, { integrand: "sqrt(a^2 - x^2)", assume: "a > 0" }],
  [tex`\int_0^\pi \sin^3 t\,dt`, { integrand: tex`\int_0^\pi \sin^3 t \, dt` }],
  [tex`\int_0^\infty x e^{-a x}\,dx`, { integrand: "x e^(-a x)", lower: "0", upper: "inf", assume: "a > 0" }],
  [tex`\int_{-\infty}^\infty e^{-x^2}\,dx`, { integrand: "e^(-x^2)", lower: "-inf", upper: "inf" }],
  [tex`\int_0^1 x^x\,dx`, { integrand: "x^x", lower: "0", upper: "1" }],
];

export function showExamples(): void {
  for (const [latex, entry] of EXAMPLES) {
    const link = element("a", formula(latex));
    link.href = addressOf(entry);
    part("examples").append(link);
  }
}
