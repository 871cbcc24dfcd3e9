"""Draws, as SVG, the share of problems that each system answers within a given time."""

import math
import statistics
from html import escape

from summary import Run
from tables import duration

WIDTH, HEIGHT = 840, 400
LEFT, RIGHT, TOP, BOTTOM = 60, 610, 72, 345
SHORTEST_POWER = -5  # The axis starts at 10 µs.
LABEL_HEIGHT = 36
COLOURS = {"Integrum": "#2f81f7", "Maxima": "#d9730d", "Giac": "#1f9d6b", "FriCAS": "#c061cb", "SymPy": "#858b94"}
# The chart has its own background, so it can be read even where the page and the system differ in theme.
STYLE = """text{font:13px sans-serif;fill:#3d444d} .strong{font-weight:bold} .title{font-size:17px}
.page{fill:#fff} .grid{stroke:#858b94;stroke-opacity:.25}
@media (prefers-color-scheme:dark){text{fill:#d1d7e0} .page{fill:#0d1117}}"""


def _text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(words)}</text>'


def _x(seconds: float, limit: float) -> float:
    power = math.log10(max(seconds, 10.0**SHORTEST_POWER))
    return LEFT + (RIGHT - LEFT) * (power - SHORTEST_POWER) / (math.log10(limit) - SHORTEST_POWER)


def _y(share: float) -> float:
    return BOTTOM - (BOTTOM - TOP) * share


def _share(run: Run) -> float:
    return len(run.answered()) / len(run.attempts)


def _axes(limit: float) -> list[str]:
    parts = [_text((LEFT + RIGHT) / 2, BOTTOM + 42, "time for one problem (logarithmic)", 'text-anchor="middle"')]
    for power in range(SHORTEST_POWER, math.floor(math.log10(limit)) + 1):
        x = _x(10.0**power, limit)
        parts.append(f'<path class="grid" d="M{x:.0f} {TOP}V{BOTTOM}"/>')
        parts.append(_text(x, BOTTOM + 20, duration(10.0**power), 'text-anchor="middle"'))
    for share in (0, 0.25, 0.5, 0.75, 1):
        parts.append(f'<path class="grid" d="M{LEFT} {_y(share):.0f}H{RIGHT}"/>')
        parts.append(_text(LEFT - 8, _y(share) + 4, f"{share:.0%}", 'text-anchor="end"'))
    return parts


def _curve(run: Run, limit: float, label_y: float) -> list[str]:
    times = sorted(attempt.seconds for attempt in run.answered())
    # One step for each column of pixels.
    steps = {round(_x(seconds, limit)): _y(count / len(run.attempts)) for count, seconds in enumerate(times, 1)}
    path = f"M{min(steps, default=LEFT)} {BOTTOM}" + "".join(f"H{x}V{y:.1f}" for x, y in steps.items())
    colour = COLOURS[run.system]
    figures = f"{_share(run):.0%} of {len(run.attempts)}"
    if times:
        figures += f", median {duration(statistics.median(times))}"
    return [
        f'<path d="{path}H{RIGHT}" fill="none" stroke="{colour}" stroke-width="2.5" stroke-linejoin="round"/>',
        f'<path d="M{RIGHT} {_y(_share(run)):.1f}L{RIGHT + 18} {label_y:.0f}" stroke="{colour}"/>',
        _text(RIGHT + 22, label_y + 4, run.title(), f'class="strong" style="fill:{colour}"'),
        _text(RIGHT + 22, label_y + 20, figures),
    ]


def draw_chart(runs: list[Run], limit: float, caption: str) -> str:
    title = "Share of integrals answered within a given time"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" role="img">',
        f"<title>{title}</title><style>{STYLE}</style>",
        f'<rect class="page" width="{WIDTH}" height="{HEIGHT}" rx="8"/>',
        _text(20, 28, title, 'class="strong title"'),
        _text(20, 48, caption),
        *_axes(limit),
    ]
    label_y = -math.inf
    for rank, run in enumerate(sorted(runs, key=_share, reverse=True)):
        lowest = BOTTOM - LABEL_HEIGHT * (len(runs) - 1 - rank)
        label_y = min(max(_y(_share(run)), label_y + LABEL_HEIGHT), lowest)
        parts += _curve(run, limit, label_y)
    return "\n".join([*parts, "</svg>\n"])
