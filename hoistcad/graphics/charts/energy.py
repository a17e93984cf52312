"""The energy flow through a chain of links, as a band that narrows by each loss."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import mul

from hoistcad.graphics.charts.style import BLUE, GREY, ORANGE, PALE, SMALL, WIDER, rounded
from hoistcad.graphics.svg import PAPER, THIN, Bounds, Canvas, Pen, text_width
from hoistcad.text.language import Language

BAND = 70.0  # the height of the power that enters
LOSS = "#f6dcc0"
LINE = 14.0


@dataclass(frozen=True)
class Link:
    """`details` stand under its name, and `after` over the band that leaves it."""

    name: str
    efficiency: float
    details: Sequence[str] = ()
    after: Sequence[str] = ()


def energy_flow(
    source: Sequence[str], links: Sequence[Link], sink: str, power: float | None, language: Language
) -> str:
    """`power` enters the first link, in kW; if it is not known, shares of it are given.

    The first text of `source` names it; the others stand over the first band.
    """
    canvas = Canvas()
    shares = list(accumulate((link.efficiency for link in links), mul, initial=1.0))

    def amount(share: float) -> str:
        if power is None:
            return f"{rounded(100 * share, language)} %"
        return (
            f"{rounded(share * power, language)} kW"
            if power >= 1
            else f"{rounded(1e3 * share * power, language)} W"
        )

    def band(left: float, share: float, above: Sequence[str]) -> float:
        width = max(text_width(text, SMALL, bold=True) for text in (amount(share), *above)) + 14
        canvas.rect(Bounds(left, 0, left + width, BAND * share), None, PALE)
        canvas.text((left + width / 2, -10), amount(share), size=SMALL, colour=BLUE, bold=True)
        for row, text in enumerate(reversed(above), 1):
            canvas.text((left + width / 2, -10 - row * LINE), text, size=SMALL, colour=GREY)
        return left + width

    canvas.text((-6, BAND / 2), source[0], "end", bold=True)
    x = band(0, 1.0, source[1:])
    for link, before, after in zip(links, shares, shares[1:], strict=False):
        lines = [*link.details, f"η = {rounded(link.efficiency, language)}"]
        widths = (text_width(text, SMALL) for text in (*lines, amount(before - after)))
        width = WIDER * max(text_width(link.name, bold=True), *widths) + 10
        middle, bottom = x + width / 2, max(BAND, LINE * (len(lines) + 1)) + 4
        if after < before:
            half = max(BAND * (before - after) / 2, 0.5)
            neck, tip = bottom + 14, bottom + 24
            right = (half, bottom), (half, neck), (half + 4, neck)
            outline = *right, (0, tip), *((-dx, y) for dx, y in reversed(right))
            canvas.polygon(*((middle + dx, y) for dx, y in outline), pen=Pen(0.7, ORANGE), fill=LOSS)
            canvas.text((middle, tip + 10), amount(before - after), size=SMALL, colour=ORANGE)
        canvas.rect(Bounds(x, -4, x + width, bottom), THIN, PAPER)
        top = (bottom - 4 - LINE * len(lines)) / 2
        canvas.text((middle, top), link.name, bold=True)
        for row, text in enumerate(lines, 1):
            canvas.text((middle, top + row * LINE), text, size=SMALL)
        x = band(x + width, after, link.after)
    height = BAND * shares[-1]
    canvas.polygon((x - 0.3, 0), (x + 16, height / 2), (x - 0.3, height), pen=None, fill=PALE)
    canvas.text((x + 20, height / 2), sink, "start", bold=True)
    return canvas.svg(language.say("Energy flow"))
