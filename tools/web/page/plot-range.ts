// Which part of the plane a plot shows.

export type Range = [number, number];

const INTERVALS = 360;
const USUAL_WIDTH = 10;

function padded([low, high]: Range, share: number): Range {
  const margin = (high - low) * share;
  return [low - margin, high + margin];
}

function horizontalRange(bounds?: Range): Range {
  const low = Math.min(...(bounds ?? [NaN]));
  const high = Math.max(...(bounds ?? [NaN]));
  if (Number.isFinite(low) && Number.isFinite(high)) {
    return low < high ? padded([low, high], 0.2) : [low - 1, high + 1];
  }
  if (Number.isFinite(low)) return padded([low, low + 0.6 * USUAL_WIDTH], 0.04);
  if (Number.isFinite(high)) return padded([high - 0.6 * USUAL_WIDTH, high], 0.04);
  return [-USUAL_WIDTH / 2, USUAL_WIDTH / 2];
}

/** Evenly spaced, with the finite bounds among them so that the shading ends there. */
export function pointsToPlot(bounds?: Range): number[] {
  const [low, high] = horizontalRange(bounds);
  const even = Array.from({ length: INTERVALS + 1 }, (_, i) => low + ((high - low) * i) / INTERVALS);
  return [...new Set([...even, ...(bounds ?? []).filter(Number.isFinite)])].sort((a, b) => a - b);
}

// All the values, but for those near a pole or in a steep tail, which would flatten the rest.
function extentOf(values: number[]): Range {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))] ?? 0;
  const [low, high] = padded([Math.min(at(0.07), 0), Math.max(at(0.93), 0)], 1);
  return low === high ? [at(0), at(1)] : [Math.max(at(0), low), Math.min(at(1), high)];
}

/** It holds the horizontal axis. */
export function verticalRange(curves: number[][]): Range {
  const ends = curves.flatMap(extentOf);
  const [low, high] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  return low < high ? padded([low, high], 0.08) : [-1, 1];
}

/** Round numbers, about as many as asked for. */
export function ticksIn([low, high]: Range, count: number): number[] {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 1.4 >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.min(Math.floor(high / step) - first + 1, 3 * count);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
