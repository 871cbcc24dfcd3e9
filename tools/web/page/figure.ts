// The plot with its sliders.
import type { Parameter } from "../library/types.js";
import { byId, element, part } from "./dom.js";
import { inline } from "./maths.js";
import { drawPlot } from "./plot.js";
import type { Curves } from "./protocol.js";
import type { RemoteEngine } from "./remote-engine.js";

function sliderFor({ name, latex, value }: Parameter, onMove: (value: number) => void): HTMLElement {
  const reach = Math.max(5, 2 * Math.abs(value));
  const input = element("input");
  Object.assign(input, { type: "range", min: -reach, max: reach, step: 0.05, value });
  input.setAttribute("aria-label", name);
  const shown = element("output", String(value));
  input.addEventListener("input", () => {
    shown.value = input.value;
    onMove(input.valueAsNumber);
  });
  return element("label", inline(latex), input, shown);
}

function noteOn(curves: Curves): string {
  if (!curves.assumed) return "These values are against the assumptions.";
  return curves.integrand.every(Number.isNaN) ? "The integrand has no real values here." : "";
}

export class Figure {
  private readonly svg = byId("plot", SVGSVGElement);
  private curves: Curves | undefined;
  // The sliders' values. Each problem has a record of its own, by which a late reply is known.
  private values: Record<string, number> | undefined;

  constructor(private readonly engine: RemoteEngine) {
    new ResizeObserver(() => {
      if (this.curves) drawPlot(this.svg, this.curves);
    }).observe(part("figure"));
  }

  /** Asks no more of the engine, which is about to have another problem. */
  detach(): void {
    this.values = undefined;
  }

  hide(): void {
    this.detach();
    part("figure").hidden = true;
  }

  /** Plots the engine's latest problem. */
  async show(): Promise<void> {
    const values: Record<string, number> = {};
    this.values = values;
    part("figure").ariaBusy = "true";
    const parameters = await this.engine.call("parameters", null).catch(() => null);
    if (this.values !== values) return;

    // However fast a slider moves, one plot at a time is worked out, for its latest place.
    let queue = Promise.resolve();
    let isQueued = false;
    const sliders = (parameters ?? []).map((parameter) => {
      values[parameter.name] = parameter.value;
      return sliderFor(parameter, (value) => {
        values[parameter.name] = value;
        if (isQueued) return;
        isQueued = true;
        queue = queue.then(() => {
          isQueued = false;
          return this.redraw(values);
        });
      });
    });
    await this.redraw(values);
    if (this.values !== values) return;
    part("sliders").replaceChildren(...sliders);
    part("figure").ariaBusy = "false";
  }

  private async redraw(values: Record<string, number>): Promise<void> {
    if (this.values !== values) return;
    const curves = await this.engine.call("curves", values).catch(() => null);
    if (this.values !== values) return;
    part("figure").hidden = curves === null;
    if (curves === null) return;
    this.curves = curves;
    part("antiderivative-key").hidden = curves.antiderivative.every(Number.isNaN);
    part("plot-note").textContent = noteOn(curves);
    drawPlot(this.svg, curves);
  }
}
