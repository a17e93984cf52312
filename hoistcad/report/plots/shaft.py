"""A shaft's outline over its bending moment, its torque and the safeties of its sections."""

import math
from collections.abc import Iterator
from itertools import pairwise

from hoist.elements.beam import SAME_PLACE, Beam
from hoist.kinds import Torque, unit_of
from hoist.ledger import Check, Ledger
from hoist.shapes import Shaft
from hoist.sizing.components.shafts.proof import ProvenShaft
from hoist.sizing.design import Design
from hoistcad.graphics.charts.chart import BLUE, GREEN, GREY, ORANGE, RED, SMALL, Axis, Chart, rounded, ticks
from hoistcad.graphics.svg import INK, PAPER, THIN, Box, Canvas, Pen, Point
from hoistcad.text.language import Language

WIDTH, TALLEST = 620.0, 110.0  # a stout shaft is drawn slimmer
SHOWN_SAFETY = 6.0  # higher ones are drawn at this
SAMPLES = 8  # between two stations
STEEL, TEETH = "#e7eaee", "#c5ccd6"
NEWTON_METRE = unit_of(Torque).factor


def shafts(design: Design, language: Language) -> dict[str, str]:
    """By the shaft's scope in the ledger."""
    return {
        scope: shaft_plot(proven, design.ledger, scope, language).svg(language.say("Moments and safeties"))
        for scope, proven in design.ledger.exhibits.items()
        if isinstance(proven, ProvenShaft)
    }


def shaft_plot(proven: ProvenShaft, ledger: Ledger, scope: str, language: Language) -> Canvas:
    canvas, length = Canvas(), proven.shaft.length
    marks = [z for z in ticks(0, length, 10) if z <= length]
    _outline(canvas, proven, language)
    top = canvas.bounds.bottom + 28
    if proven.beams:
        _moments(canvas, Box(0, top, WIDTH, top + 105), Axis("", 0, length, marks), proven.beams, language)
        top += 135
    checks = [
        (z, proof, ledger.checks[key])
        for name, z in proven.places.items()
        for proof in ("fatigue", "yield")
        for case in ("", "braking.", "stopping.")
        if (key := f"{scope}.{case}{name}.{proof}") in ledger.checks
    ]
    _safeties(canvas, Box(0, top, WIDTH, top + 90), Axis("z, mm", 0, length, marks), checks, language)
    return canvas


def _outside(shaft: Shaft) -> Iterator[float]:
    for section in shaft.sections:
        teeth = section.teeth
        yield section.diameter + ((1 + teeth.dedendum) * 2 * teeth.module if teeth else 0)


def _outline(canvas: Canvas, proven: ProvenShaft, language: Language) -> None:
    shaft = proven.shaft
    scale = WIDTH / shaft.length
    across = min(scale, TALLEST / max(_outside(shaft)))

    def box(start: float, end: float, height: float) -> Box:
        return Box(scale * start, -across * height / 2, scale * end, across * height / 2)

    for section, outside, span in zip(shaft.sections, _outside(shaft), pairwise(shaft.edges), strict=True):
        canvas.rect(box(*span, outside), THIN, TEETH if section.teeth else STEEL)
        if section.bore:
            canvas.rect(box(*span, section.bore), THIN, PAPER)
    for keyway in shaft.keyways:
        canvas.rect(box(keyway.start, keyway.start + keyway.length, keyway.key.width), THIN, PAPER)
    for groove in shaft.grooves:
        seat = shaft.section_at(groove.start).diameter
        canvas.rect(box(groove.start, groove.start + groove.ring.groove_width, seat), None, INK)
    canvas.line((-6, 0), (scale * shaft.length + 6, 0), pen=Pen(0.5, GREY, "9 2 2 2"))

    def skin(z: float) -> float:
        section = shaft.section_at(min(max(z, 0), shaft.length))
        return across * list(_outside(shaft))[shaft.sections.index(section)] / 2

    def write(x: float, y: float, step: float, text: str, colour: str) -> None:
        row = next(
            y + i * step for i in range(99) if canvas.is_free(Box.at((x, y + i * step), 6.5 * len(text), 11))
        )
        canvas.text((x, row), text, size=SMALL, colour=colour)

    for z, locating in zip(proven.supports, (True, False), strict=False):
        x, y = scale * z, skin(z)
        canvas.polygon((x, y), (x - 6, y + 10), (x + 6, y + 10), pen=THIN, fill=INK if locating else PAPER)
        write(x, y + 19, 6, f"z = {rounded(z, language)}", GREY)
    for z, force in _largest_loads(proven).items():
        x, y = scale * z, -skin(z)
        canvas.arrow((x, y - 20), (x, y), pen=Pen(1.4, ORANGE))
        write(x, y - 29, -6, f"{rounded(force, language)} N, z = {rounded(z, language)}", ORANGE)
    if across < scale:
        write(WIDTH / 2, TALLEST / 2 + 12, 6, language.say("diameters not to scale"), GREY)


def _largest_loads(proven: ProvenShaft) -> dict[float, float]:
    """The resultant across the axis at each place, in the load case where it is largest."""
    largest: dict[float, float] = {}
    for case in proven.cases:
        for z in {load.z for load in case.loads}:
            force = abs(sum(complex(*load.force[:2]) for load in case.loads if load.z == z))
            largest[z] = max(force, largest.get(z, 0.0))
    return {z: force for z, force in sorted(largest.items()) if force >= 0.01 * max(largest.values()) > 0}


def envelopes(beams: tuple[Beam, ...]) -> tuple[list[Point], list[Point]]:
    """The largest resultant bending moment and the largest torque along the shaft, in N·m."""
    stations = sorted({z for beam in beams for z in beam.stations})
    inset = 10 * SAME_PLACE  # just beside a station, so that a jump is drawn upright
    places = [
        start + inset + (end - start - 2 * inset) * i / SAMPLES
        for start, end in pairwise(stations)
        if end - start > 2 * inset
        for i in range(SAMPLES + 1)
    ]
    return (
        [(z, NEWTON_METRE * max(beam.moment(z) for beam in beams)) for z in places],
        [(z, NEWTON_METRE * max(abs(beam.torque(z)) for beam in beams)) for z in places],
    )


def _moments(canvas: Canvas, box: Box, x: Axis, beams: tuple[Beam, ...], language: Language) -> None:
    say, (bending, torsion) = language.say, envelopes(beams)
    y = Axis.over(say("At rated load, N·m"), (1.2 * value for _, value in (*bending, *torsion)), 4)
    chart = Chart(canvas, box, x, y, language)
    chart.area(bending)
    chart.line(torsion, GREEN, "5 3", 1.4)
    chart.line(bending, BLUE, width=1.4)
    for line, colour in ((bending, BLUE), (torsion, GREEN)):
        highest = max(line, key=lambda point: point[1])
        chart.label(highest, rounded(highest[1], language), colour)
    chart.legend((say("bending moment"), BLUE, ""), (say("torque"), GREEN, "5 3"))


def _safeties(
    canvas: Canvas, box: Box, x: Axis, checks: list[tuple[float, str, Check]], language: Language
) -> None:
    say = language.say
    top = max([SHOWN_SAFETY, *(2.0 * math.ceil(check.required) for _, _, check in checks)])
    title = say("Safety, drawn up to {top:g}", top=top)
    chart = Chart(canvas, box, x, Axis(title, 0, top, [0, top / 2, top]), language)
    colours, lowest = {"fatigue": BLUE, "yield": ORANGE}, {}
    for proof, colour in colours.items():
        own = [(z, check) for z, kind, check in checks if kind == proof]
        if own:
            lowest[proof] = min(own, key=lambda each: each[1].actual)
            chart.line([(x.low, own[0][1].required), (x.high, own[0][1].required)], colour, "2 3", 0.9)
        for z, check in own:
            chart.dot((z, min(check.actual, top)), colour if check.ok else RED, hollow=check.actual > top)
    for proof, (z, check) in lowest.items():
        chart.label((z, min(check.actual, top)), rounded(check.actual, language), colours[proof])
    chart.legend((say("fatigue"), BLUE, ""), (say("yield"), ORANGE, ""), (say("required"), GREY, "2 3"))
