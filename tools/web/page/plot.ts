// Draws the curves in SVG.
import { svgElement } from "./dom.js";
import { type Range, ticksIn, verticalRange } from "./plot-range.js";
import type { Curves } from "./protocol.js";

type Point = [number, number];

const LEFT_MARGIN = 44;
const BOTTOM_MARGIN = 24;

/** The stretches between gaps and poles. At a pole or a jump, a long step goes against the slope on both sides. */
function stretchesOf(points: Point[], height: number): Point[][] {
  const riseTo = (i: number) => (points[i]?.[1] ?? NaN) - (points[i - 1]?.[1] ?? NaN);
  const stretches: Point[][] = [];
  points.forEach((point, i) => {
    if (Number.isNaN(point[1])) return;
    const rise = riseTo(i);
    const isJump = Math.abs(rise) > height / 4 && rise * riseTo(i - 1) <= 0 && rise * riseTo(i + 1) <= 0;
    if (Number.isNaN(rise) || isJump) stretches.push([]);
    stretches.at(-1)?.push(point);
  });
  return stretches;
}

function label(value: number): string {
  const isLong = value !== 0 && (Math.abs(value) >= 1e5 || Math.abs(value) < 1e-3);
  return (isLong ? value.toExponential() : String(value)).replace("-", "−");
}

export function drawPlot(svg: SVGSVGElement, curves: Curves): void {
  const width = svg.clientWidth - LEFT_MARGIN;
  const height = svg.clientHeight - BOTTOM_MARGIN;
  if (width <= 0) return;
  const { points, bounds } = curves;
  const isWithin = (x: number) => bounds === undefined || (Math.min(...bounds) <= x && x <= Math.max(...bounds));
  const within = (values: number[]) => values.filter((_, i) => isWithin(points[i] ?? NaN));
  const across: Range = [points[0] ?? 0, points.at(-1) ?? 1];
  const up = verticalRange([within(curves.integrand), within(curves.antiderivative)]);

  const column = (x: number) => ((x - across[0]) / (across[1] - across[0])) * width;
  // Browsers do not draw lines to points that are very far away.
  const row = (y: number) => Math.max(-20, Math.min(20, (up[1] - y) / (up[1] - up[0]))) * height;
  const pathOf = (stretch: Point[]) =>
    `M${stretch.map(([x, y]) => `${column(x).toFixed(1)} ${row(y).toFixed(1)}`).join("L")}`;
  const paired = (values: number[]) => values.map((y, i): Point => [points[i] ?? NaN, y]);
  const curve = (name: "integrand" | "antiderivative") => {
    const stretches = stretchesOf(paired(curves[name]), up[1] - up[0]);
    return svgElement("path", { class: `curve ${name}`, d: stretches.map(pathOf).join("") });
  };

  const shaded = bounds === undefined ? [] : paired(curves.integrand).filter(([x]) => isWithin(x));
  const area = stretchesOf(shaded, Infinity)
    .map((stretch) => `${pathOf([[stretch[0]?.[0] ?? 0, 0], ...stretch])}V${row(0)}Z`)
    .join("");

  const frame = svgElement("svg", { x: LEFT_MARGIN, width, height });
  const labels: SVGElement[] = [];
  for (const x of ticksIn(across, Math.max(3, width / 80))) {
    frame.append(svgElement("path", { class: x === 0 ? "axis" : "grid", d: `M${column(x)} 0V${height}` }));
    if (column(x) > width - 3 * label(x).length) continue;
    labels.push(svgElement("text", { x: LEFT_MARGIN + column(x), y: height + 16, "text-anchor": "middle" }, label(x)));
  }
  for (const y of ticksIn(up, 5)) {
    frame.append(svgElement("path", { class: y === 0 ? "axis" : "grid", d: `M0 ${row(y)}H${width}` }));
    const baseline = Math.max(10, row(y) + 4);
    labels.push(svgElement("text", { x: LEFT_MARGIN - 6, y: baseline, "text-anchor": "end" }, label(y)));
  }
  frame.append(svgElement("path", { class: "area", d: area }), curve("antiderivative"), curve("integrand"));
  svg.replaceChildren(frame, ...labels);
}
