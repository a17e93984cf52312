"""`sweep.svg`: four results over one varied key, with a line for each combination of the others."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from hoistcad.graphics.charts.chart import BLUE, GREEN, GREY, ORANGE, RED, SMALL, Axis, Chart
from hoistcad.graphics.svg import INK, PAPER, Box, Canvas, Pen
from hoistcad.sweep.keys import Key
from hoistcad.sweep.table import Line
from hoistcad.text.language import Language

Lines = Callable[[], Iterable[Line]]  # read afresh for each pass, so that they need not be held

COLOURS = (BLUE, ORANGE, GREEN, "#7b4fa3", "#0f8f9e", "#8a5a3b", "#c2479b", INK)
WIDTH, HEIGHT, ACROSS, DOWN = 360, 190, 430, 265  # of a chart, and from one to the next
MOST_NAMES = 6  # along an axis
MOST_JOINED = 400  # variants; more are a cloud of dots
GRAIN = 4  # pixels within which dots are one
LONGEST_NAME, LONGEST_LABEL = 12, 120


@dataclass(frozen=True)
class Abscissa:
    axis: Axis
    place: Callable[[Line], float | None]
    key: int | None = None  # which of the keys
    names: Sequence[str] = ()


def plot(keys: Sequence[Key], lines: Lines, language: Language) -> str:
    say = language.say
    titles = {
        "gearbox_mass_kg": say("Gear unit, estimated mass in kg"),
        "gearbox_cost": say("Gear unit, estimated cost"),
        "motor_power_kw": say("Rated power of the motor in kW"),
        "drum_diameter_mm": say("Drum diameter in mm"),
    }
    canvas, x = Canvas(), _abscissa(keys, lines, language)
    series = _series(keys, lines, x)
    highest, total, drawn = dict.fromkeys(titles, 0.0), 0, 0
    for line in lines():
        values = _values(line, x, titles)
        highest |= {column: max(highest[column], value) for column, value in values.items()}
        total, drawn = total + 1, drawn + bool(values)

    charts = {}
    for number, (column, title) in enumerate(titles.items()):
        left, top = number % 2 * ACROSS, number // 2 * DOWN
        y = Axis.over(title, [1.03 * highest[column]])
        chart = charts[column] = Chart(
            canvas, Box(left, top, left + WIDTH, top + HEIGHT), x.axis, y, language
        )
        for place, name in enumerate(x.names):
            canvas.text((chart.at(place, 0)[0], top + HEIGHT + 11), _cut(name, LONGEST_NAME), size=SMALL)
        if x.names and x.key is not None:
            canvas.text((left + WIDTH / 2, top + HEIGHT + 27), str(keys[x.key]), size=SMALL + 0.5)
    _draw(charts, keys, lines, x, series)

    notes = [(label, colour, False) for label, colour in series.items() if label]
    notes.append((say("A check fails"), RED, True))
    for number, (label, colour, hollow) in enumerate(notes):
        level = 2 * DOWN - 15 + 16 * number
        canvas.circle((4, level), 3.5, Pen(1.3, colour), PAPER if hollow else colour)
        canvas.text((14, level), _cut(label, LONGEST_LABEL), "start", SMALL)
    count = say("{drawn} of {total} variants have a result", drawn=drawn, total=total)
    canvas.text((0, 2 * DOWN - 15 + 16 * len(notes)), count, "start", SMALL, GREY)
    return canvas.svg(say("Results of the variants"))


def _draw(
    charts: dict[str, Chart], keys: Sequence[Key], lines: Lines, x: Abscissa, series: dict[str, str]
) -> None:
    paths: dict[tuple[str, str], list[tuple[float, float]]] = {}
    dots = {}
    for line in lines():
        place, fails = x.place(line) or 0.0, line.result.status != "ok"
        colour = series.get(_label(keys, line, x), BLUE)
        for column, value in _values(line, x, charts).items():
            across, down = charts[column].at(place, value)
            dots[fails, column, colour, across // GRAIN, down // GRAIN] = place, value
            if series and not x.names and not fails:
                paths.setdefault((column, colour), []).append((place, value))
    for (column, colour), points in paths.items():
        charts[column].line(sorted(points), colour, width=1.2)
    for (fails, column, colour, _, _), point in sorted(dots.items()):  # failures on top
        charts[column].dot(point, RED if fails else colour, hollow=fails)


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
        axis = Axis.over(f"{key} in {key.unit}" if key.unit else str(key), ranges[at])
        return Abscissa(axis, lambda line: key.number(line.variant.values[at]), at)
    if order and len(seen[at := order[0]]) <= MOST_NAMES:
        places = {name: place for place, name in enumerate(seen[at])}
        axis = Axis("", -0.5, len(places) - 0.5, range(len(places)))
        return Abscissa(axis, lambda line: places.get(line.variant.values[at]), at, list(places))
    axis = Axis.over(language.say("Variant"), [max(last, 5)])
    return Abscissa(axis, lambda line: line.variant.number)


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
