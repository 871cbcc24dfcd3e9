// Setting LaTeX with KaTeX.
import katex from "katex";
import { element } from "./dom.js";

// A longer formula would hold up the page.
const LONGEST_FORMULA = 30_000;
const SHORT_FORMULA = 50;

/** What cannot be set is shown as its source. */
export function inline(latex: string): HTMLElement {
  if (latex.length > LONGEST_FORMULA) return element("code", `${latex.slice(0, LONGEST_FORMULA / 10)} …`);
  const span = element("span");
  try {
    katex.render(latex, span, { strict: "ignore", maxExpand: Infinity });
    return span;
  } catch {
    return element("code", latex);
  }
}

/** At full size, but not in KaTeX's display mode, which does not break lines. */
export function formula(latex: string): HTMLElement {
  return inline(`\\displaystyle ${latex}`);
}

/** Text with LaTeX between dollar signs. */
export function prose(text: string): (HTMLElement | string)[] {
  // A line must break neither before the punctuation after a formula, nor within a short formula.
  const joined = text.replace(/\$([^$]*)\$([.,:;]?)/g, (_, latex: string, mark: string) => {
    return `$${latex.length <= SHORT_FORMULA ? `{${latex}}` : latex}\\text{${mark}}$`;
  });
  return joined.split("$").map((piece, index) => (index % 2 === 0 ? piece : inline(piece)));
}
