"""Units that a workbook shows by a number format such as 0.0 "t", and does not store in the cell."""

import re
from dataclasses import dataclass
from typing import Any

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.styles.numbers import BUILTIN_FORMATS_MAX_SIZE as FIRST_OWN

# Text in quotes, escaped or as a currency; then padding, colours and conditions, which show nothing.
TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|(General|[Ee][+-]|.)')
DIGIT = ("0", "#", "?", "General")


@dataclass(frozen=True)
class WithUnit:
    """Not a text, since its point says nothing about the decimal mark of the texts beside it."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


def shown_units(book: Any) -> dict[str, tuple[str, int]]:
    """The result of `shown_unit` for each cell style that has a unit."""
    own = {FIRST_OWN + index: shown_unit(code) for index, code in enumerate(book._number_formats)}
    return {str(i): unit for i, style in enumerate(book._cell_styles) if (unit := own.get(style.numFmtId))}


def percent_styles(book: Any) -> set[str]:
    """The cell styles that show 0.4 as 40 %."""
    codes = dict(BUILTIN_FORMATS) | dict(enumerate(book._number_formats, FIRST_OWN))
    percent = {key for key, code in codes.items() if any(t[4] == "%" for t in TOKEN.finditer(code[:255]))}
    return {str(i) for i, style in enumerate(book._cell_styles) if style.numFmtId in percent}


def shown_unit(code: str) -> tuple[str, int] | None:
    """The unit after a format's digits, and what the stored number is divided by to show it.

    >>> shown_unit('#,##0.0 "kN"'), shown_unit('0.0," t"'), shown_unit('0.00 "€"')
    (('kN', 1), ('t', 1000), None)
    """
    text, divisor, digits = "", 1, False
    for token in TOKEN.finditer(code[:255]):  # Excel's own limit
        if token[4] == ";":
            break
        if token[4] in DIGIT:
            text, divisor, digits = "", 1, True
        elif token[4] == "," and not text:
            divisor *= 1000
        else:
            text += "".join(filter(None, token.groups()))
    return (text.strip(), divisor) if digits and re.match(r" *(?:[^\W\d]|1?/|%)", text.lstrip()) else None
