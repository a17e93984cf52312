"""Texts for DXF, in signs and styles that other programs can show.

LibreCAD has stroke fonts of its own, and draws a diamond for each sign that they lack. It takes the font that
has the name of the text's style. Other programs take the style's font file, which is the same in all styles.
"""

import re

from hoistcad.drawings.sheet.font import NARROW

LATIN, GREEK, OTHER = "ISO", "ISO3098", "UNICODE"
WIDTHS = {LATIN: NARROW, GREEK: 0.7, OTHER: NARROW}  # the font with Greek letters runs wider than the PDF's
# Typographic signs that those fonts lack, as they are typed without them.
PLAIN = str.maketrans(
    dict.fromkeys("−‐‑‒–—", "-")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("‘’‚′", "'")
    | {"…": "...", "↺": "CCW ", "⌀": "Ø", "€": "EUR", "™": "(TM)"}
)


def plain(text: str) -> str:
    """
    >>> plain("R0.16…0.25 −0.1")
    'R0.16...0.25 -0.1'
    """
    return text.translate(PLAIN)


def style_for(text: str) -> str:
    """The style that has all letters of a text. Of LibreCAD's fonts, only `ISO3098` has Greek ones."""
    if re.search("[\u0391-\u03c9]", text):
        return GREEK
    return OTHER if re.search("[^\x20-\xff≤≥]", text) else LATIN


def literal(text: str) -> str:
    """Escape a text for a TEXT entity, which knows `%%`, carets and `\\U+`, but no braces or `\\P`."""
    text = re.sub("%{2,}", lambda signs: "%%%" * len(signs[0]), text).replace("^", "^ ")
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text, flags=re.IGNORECASE)
