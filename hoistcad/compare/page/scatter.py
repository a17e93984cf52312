"""The positions of the alternative designs in the comparison page's plots of mass against cost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from hoistcad.compare.records import Entry
from hoistcad.graphics.charts.chart import ticks
from hoistcad.model.alternatives import Listed

MOST_TICKS = 5  # their labels must fit a phone
MARGIN, LEAST_MARGIN = 0.08, 0.005  # round the points: of their spread, and of the highest value
SMALLEST, LARGEST = 20.0, 38.0  # px across; the smallest still holds its label


@dataclass(frozen=True)
class Dot:
    """A design in the plot of mass against cost. `x` and `y` are in per cent, from the lower left corner."""

    concept: str
    listed: Listed
    x: float
    y: float
    diameter: float


@dataclass(frozen=True)
class Plot:
    concept: str  # empty if it shows all
    costs: list[tuple[float, float]]  # each tick's value and place
    masses: list[tuple[float, float]]
    dots: list[Dot]  # the largest first, so that it hides no other

    @property
    def key(self) -> list[Dot]:
        """The smallest and the largest dot, which the plot's legend shows as the scale of sizes."""
        smallest, largest = self.dots[-1], self.dots[0]
        return [smallest, largest] if smallest.diameter < largest.diameter else [largest]


def plots(entries: Sequence[Entry]) -> list[Plot]:
    """The plots of mass against cost: one of all concepts, then one for each concept at its own scale."""
    having = [entry for entry in entries if entry.alternatives]
    if not having:
        return []
    return [_plot("", having), *(_plot(entry.concept, [entry]) for entry in having if len(having) > 1)]


def _plot(concept: str, entries: Sequence[Entry]) -> Plot:
    points = [(entry.concept, each) for entry in entries for each in entry.plotted]
    points.sort(key=lambda point: -point[1].size)
    costs, masses = _ticks([each.cost for _, each in points]), _ticks([each.mass for _, each in points])
    sizes = points[-1][1].size, points[0][1].size
    dots = [
        Dot(name, each, _place(each.cost, costs), _place(each.mass, masses), _diameter(each.size, *sizes))
        for name, each in points
    ]
    across, up = ([(tick, _place(tick, marks)) for tick in marks] for marks in (costs, masses))
    return Plot(concept, across, up, dots)


def _ticks(values: Sequence[float]) -> list[float]:
    low, high = min(values), max(values)
    margin = max(MARGIN * (high - low), LEAST_MARGIN * high)
    return ticks(max(low - margin, 0), high + margin, MOST_TICKS)


def _place(value: float, marks: Sequence[float]) -> float:
    return round(100 * (value - marks[0]) / (marks[-1] - marks[0]), 2)


def _diameter(size: float, least: float, most: float) -> float:
    """The diameter in px of a design's dot. Its area rises linearly with the design's volume."""
    share = (size - least) / (most - least) if most > least else 0.5
    return round(math.sqrt(SMALLEST**2 + share * (LARGEST**2 - SMALLEST**2)), 1)
