// Shows an answer or an error.
import type { Answer, Explanation, Format, Status } from "../library/types.js";
import { byId, element, part } from "./dom.js";
import { FIELDS, inputOf } from "./form.js";
import { formula, prose } from "./maths.js";

const VERDICTS: Record<Status, string> = {
  solved: "Answer",
  numeric: "Numerical value",
  partial: "Partial answer",
  unsolved: "No answer was found",
  divergent: "The integral diverges",
  limit: "A limit was reached",
  error: "Error",
};

const MOST_STEPS = 300;

function sentence(text: string): string {
  return text.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/[^.?]$/u, "$&.");
}

function stepItem({ depth, sentence, equation }: Explanation): HTMLElement {
  const line = element("div", ...(equation === "" ? [] : [formula(equation)]));
  line.className = "formula";
  const item = element("li", element("p", ...prose(sentence)), line);
  item.style.setProperty("--depth", String(depth));
  return item;
}

function checkText({ verification, indefinite }: Answer): string {
  if (verification === undefined) return "";
  if (verification === "failed") return "✗ The check failed";
  if (verification === "inconclusive") return "The check was inconclusive";
  return indefinite ? "✓ Checked by differentiation" : "✓ Checked numerically";
}

function resultLatex({ status, indefinite }: Answer, latex: string): string {
  if (status === "numeric") return `\\approx ${latex}`;
  if (status !== "solved" || !indefinite) return latex;
  return `${latex} + ${/\bC\b/.test(latex) ? "\\text{constant}" : "C"}`;
}

export class AnswerView {
  private readonly derivation = byId("derivation", HTMLDetailsElement);
  private answer: Answer | undefined;

  constructor() {
    this.derivation.addEventListener("toggle", () => {
      this.showSteps();
    });
    for (const button of part("copy").querySelectorAll("button")) {
      button.addEventListener("click", () => void this.copy(button));
    }
  }

  clear(): void {
    this.answer = undefined;
    part("answer").hidden = part("error").hidden = true;
    for (const field of FIELDS) inputOf(field).removeAttribute("aria-invalid");
  }

  showError(message: string, place?: Answer["place"]): void {
    this.clear();
    part("error").hidden = false;
    part("error-message").textContent = sentence(message);
    part("error-place").replaceChildren();
    if (place === undefined || place.field === "options") return;
    const input = inputOf(place.field);
    input.setAttribute("aria-invalid", "true");
    if (place.column === 0) return;
    const characters = Array.from(input.value);
    part("error-place").append(
      characters.slice(0, place.column - 1).join(""),
      element("mark", characters[place.column - 1] ?? " "),
      characters.slice(place.column).join(""),
    );
  }

  show(answer: Answer): void {
    const { status, question, result, value } = answer;
    if (question === undefined || result === undefined || status === "error") {
      this.showError(answer.message, answer.place);
      return;
    }
    this.clear();
    this.answer = answer;
    const hasResult = status === "solved" || status === "partial" || status === "numeric";
    const hasDecimal = status === "solved" && value !== undefined && !/^-?\d+$/.test(result.wolfram);
    part("answer").hidden = false;
    part("question").replaceChildren(formula(question.latex));
    part("warnings").replaceChildren(...answer.warnings.map((warning) => element("li", sentence(warning))));
    part("verdict").textContent = VERDICTS[status];
    part("result").replaceChildren(...(hasResult ? [formula(resultLatex(answer, result.latex))] : []));
    part("decimal").replaceChildren(...(hasDecimal ? [formula(`\\approx ${value.latex}`)] : []));
    part("message").textContent = sentence(answer.message);
    part("check").textContent = checkText(answer);
    part("check").className = answer.verification ?? "";
    part("copy").hidden = !hasResult;
    part("copied").textContent = "";
    this.derivation.hidden = answer.explanation.length === 0;
    this.showSteps();
  }

  // Setting them takes longer than finding them, so it waits until they are unfolded.
  private showSteps(): void {
    const steps = this.derivation.open ? (this.answer?.explanation ?? []) : [];
    part("steps").replaceChildren(...steps.slice(0, MOST_STEPS).map(stepItem));
    const unshown = steps.length - MOST_STEPS;
    if (unshown > 0) part("steps").append(element("li", `${unshown} more steps are not shown.`));
  }

  private async copy(button: HTMLButtonElement): Promise<void> {
    const text = this.answer?.result?.[button.value as Format] ?? "";
    try {
      await navigator.clipboard.writeText(text);
      part("copied").textContent = `Copied as ${button.textContent}`;
    } catch {
      // A browser keeps the clipboard from a page that came without HTTPS.
      part("copied").replaceChildren("Copy this: ", element("code", text));
    }
  }
}
