"""Draws, as SVG, the share of problems that each system answers within a given time: a panel for each set."""

import math
from dataclasses import dataclass
from html import escape

from summary import Comparison, Run, ratio_text
from tables import duration

WIDTH, MARGIN, HEADING_HEIGHT = 840, 20, 92
MOST_COLUMNS, PANEL_HEIGHT, PLOT_HEIGHT = 3, 232, 140
SHORTEST_POWER = -5  # The axis starts at 10 µs.
COLOURS = {"Integrum": "#2f81f7", "Maxima": "#d9730d", "Giac": "#1f9d6b", "FriCAS": "#c061cb", "SymPy": "#858b94"}
# The chart has its own background, so it can be read even where the page and the system differ in theme.
STYLE = """text{font:13px sans-serif;fill:#3d444d} .strong{font-weight:bold} .title{font-size:17px}
.small{font-size:11px} .page{fill:#fff} .grid{stroke:#858b94;stroke-opacity:.25}
@media (prefers-color-scheme:dark){text{fill:#d1d7e0} .page{fill:#0d1117}}"""


def _text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(words)}</text>'


@dataclass(frozen=True)
class _Plot:
    left: float
    right: float
    top: float
    limit: float

    def x(self, seconds: float) -> float:
        decades = math.log10(max(seconds, 10.0**SHORTEST_POWER)) - SHORTEST_POWER
        return self.left + (self.right - self.left) * decades / (math.log10(self.limit) - SHORTEST_POWER)

    def y(self, share: float) -> float:
        return self.top + PLOT_HEIGHT * (1 - share)

    def axes(self) -> list[str]:
        parts = []
        for power in range(SHORTEST_POWER, math.floor(math.log10(self.limit)) + 1):
            x = self.x(10.0**power)
            parts.append(f'<path class="grid" d="M{x:.0f} {self.top:.0f}v{PLOT_HEIGHT}"/>')
            if power % 2 == 0:
                parts.append(_text(x, self.y(0) + 15, duration(10.0**power), 'class="small" text-anchor="middle"'))
        for share in (0, 0.5, 1):
            parts.append(f'<path class="grid" d="M{self.left:.0f} {self.y(share):.0f}H{self.right:.0f}"/>')
            parts.append(_text(self.left - 5, self.y(share) + 4, f"{share:.0%}", 'class="small" text-anchor="end"'))
        return parts

    def curve(self, run: Run) -> str:
        times = sorted(attempt.median_seconds() for attempt in run.answered())
        # One step for each column of pixels.
        steps = {round(self.x(seconds)): self.y(count / len(run.attempts)) for count, seconds in enumerate(times, 1)}
        path = f"M{min(steps, default=self.left):.0f} {self.y(0):.0f}"
        path += "".join(f"H{x}V{y:.1f}" for x, y in steps.items())
        return _line(f"{path}H{self.right:.0f}", run)


def _line(path: str, run: Run) -> str:
    return f'<path d="{path}" fill="none" stroke="{COLOURS[run.system]}" stroke-width="2.2" stroke-linejoin="round"/>'


def _panel(comparison: Comparison, left: float, top: float, width: float, limit: float) -> list[str]:
    plot = _Plot(left + 36, left + width - 18, top + 46, limit)
    parts = [_text(left, top + 12, f"{comparison.name} ({comparison.sample()})", 'class="strong"'), *plot.axes()]
    if peer := comparison.fastest_peer():
        parts.append(_text(left, top + 30, f"{ratio_text(comparison.ratio(peer))} times as fast as {peer.system}"))
    return parts + [plot.curve(run) for run in reversed(comparison.runs()) if run.was_asked()]


def _legend(runs: list[Run]) -> list[str]:
    parts = []
    for index, run in enumerate(runs):
        left = MARGIN + index * (WIDTH - 2 * MARGIN) // len(COLOURS)
        parts += [_line(f"M{left} 69h22", run), _text(left + 28, 73, run.title())]
    return parts


def draw_chart(comparisons: list[Comparison], limit: float, caption: str) -> str:
    title = "Share of integrals answered within a given time"
    note = "Time is logarithmic. Each ratio is to the fastest peer, and is the median over problems that both answer."
    if any(len(peer.attempts) < len(each.own.attempts) for each in comparisons for peer in each.peers):
        note += " A slow peer is given fewer."
    columns = min(len(comparisons), MOST_COLUMNS)
    width = (WIDTH - 2 * MARGIN) / columns
    height = HEADING_HEIGHT + PANEL_HEIGHT * math.ceil(len(comparisons) / columns) + 12
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" role="img">',
        f"<title>{title}</title><style>{STYLE}</style>",
        f'<rect class="page" width="{WIDTH}" height="{height}" rx="8"/>',
        _text(MARGIN, 28, title, 'class="strong title"'),
        _text(MARGIN, 48, caption),
        _text(MARGIN, height - 16, note, 'class="small"'),
        *_legend(comparisons[0].runs()),
    ]
    for index, comparison in enumerate(comparisons):
        row, column = divmod(index, columns)
        parts += _panel(comparison, MARGIN + column * width, HEADING_HEIGHT + row * PANEL_HEIGHT, width, limit)
    return "\n".join([*parts, "</svg>\n"])
