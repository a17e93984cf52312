"""Charts with matplotlib, as SVG in the reader's language. Sizes are in points, each one unit of the SVG."""

import re
import warnings
from collections.abc import Iterable
from html import escape
from io import StringIO
from typing import Any

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox

from hoistcad.graphics.charts.style import BLUE, GREY, PALE, SMALL
from hoistcad.graphics.svg import FONT, INK, PAPER, Point, legal
from hoistcad.text.language import Language

STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "hoistcad",  # ids follow from the content, and are the same on every run
    "text.parse_math": False,
    "text.color": INK,
    "font.size": SMALL,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titley": 1.0,  # saves the search for a free height
    "axes.titlelocation": "left",
    "axes.titlesize": SMALL + 0.5,
    "grid.color": "#dde1e6",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "legend.borderpad": 0,
    "legend.columnspacing": 0.8,
    "legend.handletextpad": 0.4,
}
# Where a label may stand beside its point, the best first.
ASIDE = [(x * reach, y * reach) for reach in (1, 2.2, 3.6) for x, y in ((1, 1), (-1, 1), (1, -1), (-1, -1))]

# This decorates each function that draws. It also shuts out the user's own matplotlibrc.
styled = style.context(STYLE, after_reset=True)


def panels(
    width: float, height: float, language: Language, rows: int = 1, columns: int = 1, **grid: Any
) -> tuple[Figure, list[Axes]]:
    """A figure filled by a grid of charts, with their titles and numbers outside it. Columns share x."""
    figure = Figure((width / 72, height / 72), dpi=72)
    FigureCanvasAgg(figure)  # measures the labels
    grid |= {"left": 0, "right": 1, "bottom": 0, "top": 1}
    charts = list(figure.subplots(rows, columns, sharex=columns == 1, squeeze=False, gridspec_kw=grid).flat)
    for axis in (axis for chart in charts for axis in (chart.xaxis, chart.yaxis)):
        axis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10], min_n_ticks=3))
        axis.set_major_formatter(lambda value, _: language.number(value + 0.0, ".10g").replace("-", "−"))
    return figure, charts


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten that enclose a range."""
    return [float(f"{tick:.12g}") for tick in MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high)]


def line(chart: Axes, points: Iterable[Point], colour: str = BLUE, dashes: str = "-", name: str = "") -> None:
    chart.plot(*zip(*points, strict=True), c=colour, ls=dashes, lw=1.6 if dashes == "-" else 1.2, label=name)


def area(chart: Axes, points: Iterable[Point]) -> None:
    """Shade the area between a line and zero."""
    xs, ys = zip(*points, strict=True)
    chart.fill_between(xs, ys, fc=PALE)


def dots(chart: Axes, points: Iterable[Point], colour: str = BLUE, hollow: bool = False) -> None:
    fill = PAPER if hollow else colour
    chart.plot(*zip(*points, strict=True), "o", c=colour, mfc=fill, ms=6.5, mew=1.3, clip_on=False, zorder=3)


def legend(chart: Axes) -> None:
    """List the named lines above the chart's right corner."""
    chart.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=3, borderaxespad=0.3)


def label(chart: Axes, point: Point, text: str, colour: str = INK) -> None:
    """Write a text in the best free place beside a point. Draw the lines and set the limits first."""
    x, y = chart.transData.transform(point)
    note = chart.annotate(text, point, (0, 0), textcoords="offset points", color=colour, va="center")
    others = [Text.get_window_extent(other) for other in chart.texts if other is not note]
    paths = [chart.transData.transform_path(drawn.get_path()) for drawn in chart.lines]
    width = note.get_window_extent().width

    def cost(aside: Point) -> tuple[bool, bool, int]:
        left = x + 6 * aside[0] - (width if aside[0] < 0 else 0)
        box = Bbox.from_bounds(left, y + 11 * aside[1] - SMALL / 2, width, SMALL)
        outside = chart.bbox.count_contains(box.corners()) < 4
        crossed = (
            p.intersects_bbox(box, False) or box.padded(4).count_contains(p.vertices) > 0 for p in paths
        )
        return box.padded(1).count_overlaps(others) > 0, outside, sum(crossed)

    across, up = min(ASIDE, key=cost)
    note.set(position=(6 * across, 11 * up), ha="left" if across > 0 else "right")
    note.get_window_extent()  # moves the text, so that the next label finds it in its place
    if abs(up) > 1:
        leader = chart.transData.inverted().transform([(x, y), (x + 6 * across, y + 11 * up)])
        chart.plot(*leader.T, c=GREY, lw=0.5, scalex=False, scaley=False)


@styled
def svg(figure: Figure, title: str) -> str:
    """Write the figure as SVG. As on our canvas, only the root names a font, so that a PDF can replace it."""
    with StringIO() as file, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the reader's own fonts draw the text
        metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        figure.savefig(file, format="svg", bbox_inches="tight", metadata=metadata)
        root, _, body = file.getvalue().partition("<svg ")[2].partition(">")
    root = root.replace('pt"', '"') + f' role="img" aria-label="{escape(title)}" font-family="{FONT}"'
    return legal(f"<svg {root}>" + re.sub(r'(<text [^>]*?); font-family: [^;"]*', r"\1", body))
