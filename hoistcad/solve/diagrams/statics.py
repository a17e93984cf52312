"""A body's diagrams: the free body, and for a beam its shear and moment lines."""

from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from hoist.ledger import ROUNDING
from hoist.solving.statics.beam import largest, peaks
from hoist.solving.statics.body import Body, Piece
from hoistcad.graphics.charts import chart
from hoistcad.graphics.svg import INK
from hoistcad.solve.diagrams.free_body import free_body, trimmed
from hoistcad.text.language import Language

WIDTH, HEIGHT = 480.0, 155.0
SAMPLES = 25
MOST_LABELS = 8


def figures(exhibit: Body, language: Language) -> list[tuple[str, str, str]]:
    caption = language.say("Free-body diagram. Each arrow points the way in which its force acts.")
    found = [("free-body", caption, free_body(exhibit, language).svg(caption))]
    if exhibit.pieces:
        caption = language.say("Internal forces along the beam. Tension and a sagging moment are positive.")
        found.append(("beam-lines", caption, chart.svg(beam_lines(exhibit.pieces, language), caption)))
    return found


@chart.styled
def beam_lines(pieces: tuple[Piece, ...], language: Language) -> Figure:
    say = language.say
    most = {line: abs(largest(peaks(pieces, line)).value) for line in ("tension", "shear", "moment")}
    lines = [
        ("tension", say("Axial force"), "N", 1.0),
        ("shear", say("Shear force"), "N", 1.0),
        ("moment", say("Bending moment"), "N·m", 1e-3),
    ]
    lines = lines if most["tension"] > ROUNDING * most["shear"] else lines[1:]
    start, end = pieces[0].start, pieces[-1].end
    figure, panels = chart.panels(WIDTH, HEIGHT * len(lines), language, len(lines), hspace=0.25)
    panels[-1].set(xlabel="x in mm", xlim=(start - (end - start) / 40, end + (end - start) / 40))
    for panel, (line, title, unit, factor) in zip(panels, lines, strict=True):
        if most[line] * factor >= 1e4:
            unit, factor = f"k{unit}", factor / 1000
        noise = max(most[line], 1.0) * ROUNDING
        curve = [
            (float(x), float(getattr(piece, line)(x - piece.start)))
            for piece in pieces
            for x in np.linspace(piece.start, piece.end, SAMPLES if getattr(piece, line).degree() > 1 else 2)
        ]
        points = [(x, value * factor if abs(value) > noise else 0.0) for x, value in curve]
        chart.area(panel, points)
        panel.axhline(0, c=INK, lw=0.7)
        chart.line(panel, [(start, 0.0), *points, (end, 0.0)])
        panel.set(title=f"{title} in {unit}", ymargin=0.2)
        panel.autoscale_view()
        for x, value in _worth_a_label(pieces, line, noise):
            chart.dots(panel, [(x, value * factor)])
            chart.label(panel, (x, value * factor), trimmed(value * factor, language))
    return figure


def _worth_a_label(pieces: tuple[Piece, ...], line: str, noise: float) -> list[tuple[float, float]]:
    """The points of a line that get a label: its largest peaks, and only one of each level stretch."""
    found = peaks(pieces, line)
    new = [found[0], *(peak for before, peak in pairwise(found) if abs(peak.value - before.value) > noise)]
    kept = sorted((peak for peak in new if abs(peak.value) > noise), key=lambda peak: -abs(peak.value))
    return [(peak.x, peak.value) for peak in kept[:MOST_LABELS]]
