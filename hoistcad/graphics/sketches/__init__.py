"""The principle sketch of a design, as SVG. A concept needs a module with `draw` and a line here."""

from collections.abc import Callable

from hoist.sizing.design import Design
from hoistcad.graphics.sketches import planetary, spur, worm
from hoistcad.graphics.sketches.legend import draw as draw_legend
from hoistcad.graphics.sketches.sheet import Sheet
from hoistcad.text.language import Language

CONCEPTS: dict[str, Callable[[Sheet, Design], None]] = {
    "spur3": spur.draw,
    "spur2": spur.draw,
    "planetary": planetary.draw,
    "worm": worm.draw,
    "worm-spur": worm.draw,
    "spur-worm": worm.draw,
}


def sketch(design: Design, language: Language, legend: bool = True) -> str:
    """One `<svg>` element that can stand alone, in a page or in a PDF."""
    title = language.say("Principle sketch of {concept}", concept=design.concept)
    return draw(design, language, legend).svg(title)


def draw(design: Design, language: Language, legend: bool = True) -> Sheet:
    sheet = Sheet(language)
    CONCEPTS[design.concept](sheet, design)
    sheet.place_labels()
    if legend:
        with sheet.group(part="legend"):
            draw_legend(sheet)
    return sheet
