"""`sweep.svg`: four results over one varied key, with a line for each combination of the others."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from matplotlib.lines import Line2D

from hoistcad.graphics.charts import chart
from hoistcad.graphics.charts.style import BLUE, GREEN, ORANGE, RED
from hoistcad.graphics.svg import INK, PAPER, Point
from hoistcad.sweep.keys import Key
from hoistcad.sweep.table import Line
from hoistcad.text.language import Language

Lines = Callable[[], Iterable[Line]]  # read afresh for each pass, so that they need not be held

COLOURS = (BLUE, ORANGE, GREEN, "#7b4fa3", "#0f8f9e", "#8a5a3b", "#c2479b", INK)
MOST_NAMES = 6  # along an axis
MOST_JOINED = 400  # variants; more are a cloud of dots
COLUMNS, ROWS = 90, 48  # dots in one cell of this grid are drawn once, which bounds the file's size
LONGEST_NAME, LONGEST_LABEL = 12, 120


@dataclass(frozen=True)
class Abscissa:
    title: str
    span: float  # from the least value to the greatest
    place: Callable[[Line], float | None]
    key: int | None = None  # which of the keys
    names: Sequence[str] = ()


@chart.styled
def plot(keys: Sequence[Key], lines: Lines, language: Language) -> str:
    say = language.say
    titles = {
        "gearbox_mass_kg": say("Gear unit, estimated mass in kg"),
        "gearbox_cost": say("Gear unit, estimated cost"),
        "motor_power_kw": say("Rated power of the motor in kW"),
        "drum_diameter_mm": say("Drum diameter in mm"),
    }
    x = _abscissa(keys, lines, language)
    series = _series(keys, lines, x)
    highest, total, drawn = dict.fromkeys(titles, 0.0), 0, 0
    for line in lines():
        values = _values(line, x, titles)
        highest |= {column: max(highest[column], value) for column, value in values.items()}
        total, drawn = total + 1, drawn + bool(values)

    figure, panels = chart.panels(790, 455, language, 2, 2, wspace=0.2, hspace=0.4)
    for panel, (column, title) in zip(panels, titles.items(), strict=True):
        top = 1.1 * highest[column] or 1.0
        paths: dict[str, list[Point]] = {}
        cells: dict[tuple[bool, str], dict[Point, Point]] = {}
        for line in lines():
            for value in _values(line, x, [column]).values():
                place, fails = x.place(line) or 0.0, line.result.status != "ok"
                colour = RED if fails else series.get(_label(keys, line, x), BLUE)
                cell = place * COLUMNS // x.span, value * ROWS // top
                cells.setdefault((fails, colour), {})[cell] = place, value
                if series and not x.names and not fails:
                    paths.setdefault(colour, []).append((place, value))
        for colour, points in paths.items():
            chart.line(panel, sorted(points), colour)
        for (fails, colour), dots in sorted(cells.items()):  # failures on top
            chart.dots(panel, dots.values(), colour, hollow=fails)
        panel.set(title=title, xlabel=x.title, ylim=(0, top))
        if x.names:
            panel.set_xticks(range(len(x.names)), [_cut(name, LONGEST_NAME) for name in x.names])
            panel.set_xlim(-0.5, len(x.names) - 0.5)
        elif x.key is None:
            panel.locator_params("x", integer=True)

    notes = [(label, colour, colour) for label, colour in series.items() if label]
    notes.append((say("A check fails"), RED, PAPER))
    figure.legend(
        [Line2D([], [], marker="o", ls="", c=colour, mfc=fill) for _, colour, fill in notes],
        [_cut(label, LONGEST_LABEL) for label, _, _ in notes],
        title=say("{drawn} of {total} variants have a result", drawn=drawn, total=total),
        alignment="left",
        loc="upper left",
        bbox_to_anchor=(0, -0.09),
    )
    return chart.svg(figure, say("Results of the variants"))


def _values(line: Line, x: Abscissa, columns: Iterable[str]) -> dict[str, float]:
    cells = line.result.cells if x.place(line) is not None else {}
    return {column: cell for column in columns if isinstance(cell := cells.get(column), int | float)}


def _abscissa(keys: Sequence[Key], lines: Lines, language: Language) -> Abscissa:
    """The numeric key with the most values; else a key with a few names; else the variant's number."""
    seen: list[dict[str, None]] = [{} for _ in keys]
    ranges: dict[int, tuple[float, float]] = {}
    worded, last = set(), 1
    for line in lines():
        last = line.variant.number
        for at, typed in enumerate(line.variant.values if line.result.cells else ()):
            if len(seen[at]) <= MOST_JOINED:
                seen[at][typed] = None
            if (value := keys[at].number(typed)) is None:
                worded.add(at)
            else:
                low, high = ranges.get(at, (value, value))
                ranges[at] = min(low, value), max(high, value)
    order = sorted((at for at in range(len(keys)) if len(seen[at]) > 1), key=lambda at: -len(seen[at]))
    if numeric := [at for at in order if at not in worded]:
        at, key = numeric[0], keys[numeric[0]]
        title, (low, high) = f"{key} in {key.unit}" if key.unit else str(key), ranges[at]
        return Abscissa(title, high - low or 1.0, lambda line: key.number(line.variant.values[at]), at)
    if order and len(seen[at := order[0]]) <= MOST_NAMES:
        places = {name: place for place, name in enumerate(seen[at])}
        return Abscissa(
            str(keys[at]), len(places), lambda line: places.get(line.variant.values[at]), at, list(places)
        )
    return Abscissa(language.say("Variant"), last, lambda line: line.variant.number)


def _series(keys: Sequence[Key], lines: Lines, x: Abscissa) -> dict[str, str]:
    """The colour of each label; none if there are too many to tell apart."""
    labels = Counter[str]()
    for line in lines():
        if line.result.cells:
            labels[_label(keys, line, x)] += 1
        if len(labels) > len(COLOURS) or labels.total() > MOST_JOINED:
            return {}
    return dict(zip(labels, COLOURS, strict=False))


def _label(keys: Sequence[Key], line: Line, x: Abscissa) -> str:
    pairs = enumerate(zip(keys, line.variant.values, strict=True))
    return ", ".join(f"{key} = {typed}" for at, (key, typed) in pairs if typed and at != x.key)


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"
