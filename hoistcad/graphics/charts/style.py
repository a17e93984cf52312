"""The colours, text size and rounding that charts and diagrams share."""

import math

from hoistcad.text.language import Language

BLUE, ORANGE, GREEN, RED, GREY = "#1f5fa8", "#c96a12", "#2b7a4b", "#c0262d", "#6b7480"
PALE = "#d9e6f5"
SMALL = 10.5
WIDER = 1.12  # the PDF's font against the one that the canvas measures


def rounded(value: float, language: Language, digits: int = 3) -> str:
    """Round to so many significant digits, but never with an exponent or fewer than all whole digits."""
    if not value or not math.isfinite(value):
        return f"{value + 0.0:g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    return language.number(value, f".{decimals}f").replace("-", "−")
