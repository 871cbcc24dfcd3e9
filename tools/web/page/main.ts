// Joins the form, the address, the engine and the views.
import { AnswerView } from "./answer-view.js";
import { part } from "./dom.js";
import { FIRST_EXAMPLE, showExamples } from "./examples.js";
import { Figure } from "./figure.js";
import { addressOf, entryAt, fillForm, inputOf, readForm } from "./form.js";
import { RemoteEngine, Stopped } from "./remote-engine.js";

const TYPING_PAUSE_MS = 120;
const PATIENCE_MS = 300;
const OPTIONS = { exponentialE: true, verify: true, explain: true, timeLimit: 60 };

const engine = new RemoteEngine();
const view = new AnswerView();
const figure = new Figure(engine);
let latestTurn = 0;
let typingTimer: number | undefined;

function showProgress(text: string, canStop: boolean): void {
  view.clear();
  figure.hide();
  part("progress").hidden = false;
  part("progress-text").textContent = text;
  if (!canStop && document.activeElement === part("stop")) inputOf("integrand").focus();
  part("stop").hidden = !canStop;
}

async function solve(): Promise<void> {
  const turn = ++latestTurn;
  const isLatest = () => turn === latestTurn;
  const { integrand, ...rest } = readForm();
  figure.detach();
  await engine.makeIdle();
  if (!isLatest()) return;
  if (integrand === undefined) {
    showProgress("Type an integrand, or choose an example.", false);
    return;
  }

  const patience = setTimeout(() => {
    if (isLatest()) showProgress("Working…", true);
  }, PATIENCE_MS);
  try {
    const answer = await engine.call("integrate", { integrand, ...rest, ...OPTIONS });
    if (!isLatest()) return;
    part("progress").hidden = true;
    view.show(answer);
    void figure.show();
  } catch (error) {
    if (!isLatest()) return;
    showProgress("Stopped. Press Enter in a field to try again.", false);
    if (error instanceof Stopped) return;
    part("progress").hidden = true;
    view.showError(`the engine failed: ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    clearTimeout(patience);
  }
}

function solveForm(): void {
  clearTimeout(typingTimer);
  history.replaceState(null, "", addressOf(readForm()));
  void solve();
}

function solveAddress(): void {
  clearTimeout(typingTimer);
  fillForm(location.hash === "" ? FIRST_EXAMPLE : entryAt(location.hash));
  void solve();
}

part("problem").addEventListener("input", () => {
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(solveForm, TYPING_PAUSE_MS);
});
part("problem").addEventListener("keydown", ({ key }) => {
  if (key === "Enter") solveForm();
});
part("stop").addEventListener("click", () => {
  engine.stop();
});
addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && !part("progress").hidden) engine.stop();
});
addEventListener("hashchange", () => {
  solveAddress();
  scrollTo(0, 0);
});

solveAddress();
if (location.hash === "") inputOf("integrand").select(); // Typing replaces the example.
showExamples();
