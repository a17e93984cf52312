"""Recognises the word with which a table marks its row of totals."""

import re
from collections.abc import Sequence

from hoist.files import units

LABEL = re.compile(
    r"(?:(?:grand )?totals?|sums?|subtotal|(?:zwischen|tages)?summen?"
    r"|(?:ins)?gesamt(?:summe|ergebnis)?|endsumme|ergebnis|σ|∑)"
    r"(?!\w).{0,60}"
)


def is_labelled(cells: Sequence[object]) -> bool:
    return any(map(is_label, cells))


def is_label(cell: object) -> bool:
    return isinstance(cell, str) and bool(LABEL.fullmatch(units.tidy(cell[:100]).lower()))
