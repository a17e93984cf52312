"""The font of the drawings, and how much room a text takes in it."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

Align = Literal["left", "centre", "right"]

TEXT, SMALL, LARGE = 3.5, 2.5, 5.0  # heights of capitals
FONT, CAP_HEIGHT, DESCENT = "DejaVuSans", 0.729, 0.28  # of the font's size; of the capitals' height
NARROW = 0.8  # brings the font near to the widths of ISO 3098


@cache
def font() -> str:
    """The name of the font, which is then known to the PDF library."""
    package = find_spec("matplotlib")  # importing it would take half a second
    assert package and package.origin
    pdfmetrics.registerFont(TTFont(FONT, Path(package.origin).parent / f"mpl-data/fonts/ttf/{FONT}.ttf"))
    return FONT


def text_width(text: str, height: float = TEXT) -> float:
    return float(pdfmetrics.stringWidth(text, font(), height / CAP_HEIGHT)) * NARROW


def one_line(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def shortened(text: str, width: float, height: float) -> str:
    text = one_line(text)[:400]
    while len(text) > 1 and text_width(text, height) > width:
        text = text[:-2] + "…"
    return text


def wrapped(text: str, width: float, height: float = TEXT) -> list[str]:
    lines: list[str] = []
    for word in one_line(text).split():
        if lines and text_width(f"{lines[-1]} {word}", height) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, width, height))
    return lines or [""]
