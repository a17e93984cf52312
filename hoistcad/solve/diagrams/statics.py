"""A body's diagrams: the free body, and for a beam its shear and moment lines."""

from itertools import pairwise

import numpy as np

from hoist.ledger import ROUNDING
from hoist.solving.statics.beam import largest, peaks
from hoist.solving.statics.body import Body, Piece
from hoistcad.graphics.charts.chart import Axis, Chart, ticks
from hoistcad.graphics.svg import Box, Canvas
from hoistcad.solve.diagrams.free_body import free_body, trimmed
from hoistcad.text.language import Language

WIDTH, HEIGHT, GAP = 480.0, 130.0, 38.0
SAMPLES = 25
MOST_LABELS = 8


def figures(exhibit: Body, language: Language) -> list[tuple[str, str, str]]:
    caption = language.say("Free-body diagram. Each arrow points the way in which its force acts.")
    found = [("free-body", caption, free_body(exhibit, language).svg(caption))]
    if exhibit.pieces:
        caption = language.say("Internal forces along the beam. Tension and a sagging moment are positive.")
        found.append(("beam-lines", caption, beam_lines(exhibit.pieces, language).svg(caption)))
    return found


def beam_lines(pieces: tuple[Piece, ...], language: Language) -> Canvas:
    say, canvas = language.say, Canvas()
    most = {line: abs(largest(peaks(pieces, line)).value) for line in ("tension", "shear", "moment")}
    lines = [
        ("tension", say("Axial force"), "N", 1.0),
        ("shear", say("Shear force"), "N", 1.0),
        ("moment", say("Bending moment"), "N·m", 1e-3),
    ]
    lines = lines if most["tension"] > ROUNDING * most["shear"] else lines[1:]
    start, end = pieces[0].start, pieces[-1].end
    marks = [mark for mark in ticks(start, end, 8) if start <= mark <= end]
    margin = (end - start) / 40
    for row, (line, title, unit, factor) in enumerate(lines):
        if most[line] * factor >= 1e4:
            unit, factor = f"k{unit}", factor / 1000
        noise = max(most[line], 1.0) * ROUNDING
        curve = [
            (float(x), float(getattr(piece, line)(x - piece.start)))
            for piece in pieces
            for x in np.linspace(piece.start, piece.end, SAMPLES if getattr(piece, line).degree() > 1 else 2)
        ]
        points = [(x, value * factor if abs(value) > noise else 0.0) for x, value in curve]
        x_axis = Axis("x in mm" if row == len(lines) - 1 else "", start - margin, end + margin, marks)
        y_axis = Axis.over(f"{title} in {unit}", [1.25 * value for _, value in points], 5)
        top = row * (HEIGHT + GAP)
        chart = Chart(canvas, Box(0, top, WIDTH, top + HEIGHT), x_axis, y_axis, language)
        chart.area(points)
        chart.line([(start, 0.0), *points, (end, 0.0)])
        for x, value in _worth_a_label(pieces, line, noise):
            chart.dot((x, value * factor))
            chart.label((x, value * factor), trimmed(value * factor, language))
    return canvas


def _worth_a_label(pieces: tuple[Piece, ...], line: str, noise: float) -> list[tuple[float, float]]:
    """The largest corners and turns, with a level stretch named once."""
    found = peaks(pieces, line)
    new = [found[0], *(peak for before, peak in pairwise(found) if abs(peak.value - before.value) > noise)]
    kept = sorted((peak for peak in new if abs(peak.value) > noise), key=lambda peak: -abs(peak.value))
    return [(peak.x, peak.value) for peak in kept[:MOST_LABELS]]
